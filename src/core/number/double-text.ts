/** Doubles to and from text, as `java.lang.Double` does it. */
import { NumberFormatException } from '../exceptions';
import { digitRun, type Digits, makeDigits, shortestDigits } from './digits';
import { classicDigits } from './double-digits';

/** The digits of `Double.toString`, which became the shortest ones in JDK 19. */
export function textDigits(value: number, shortest: boolean): Digits {
  if (!shortest) return classicDigits(value);
  const digits = shortestDigits(value);
  if (digits.digits.length !== 1) return digits;
  // Two digits are printed anyway, so the nearest two are taken: 4.9E-324, not 5.0E-324.
  const [mantissa, exponent] = Math.abs(value).toExponential(1).split('e');
  return makeDigits(mantissa.replace('.', ''), Number(exponent) + 1);
}

export function doubleText(value: number, shortest: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const found = textDigits(value, shortest);
  const { digits, point } = found;
  if (point < -2 || point > 7) return `${sign}${digits[0]}.${digits.slice(1) || 0}E${point - 1}`;
  const fraction = digitRun(found, point, digits.length - point);
  return `${sign}${digitRun(found, 0, point) || 0}.${fraction || 0}`;
}

/** Java's `String.trim`, which drops control characters and keeps other spaces. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

/** `Double.parseDouble`. Its errors were `reworded` in JDK 25. */
export function parseDouble(source: string, reworded: boolean): number {
  const text = javaTrim(source);
  if (text === '') throw new NumberFormatException('empty String');
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const decimal = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(text);
  if (decimal) return Number(decimal[1]);
  const hex = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i.exec(text);
  if (hex) {
    const [, sign, whole, fraction = '', power] = hex;
    const magnitude = scaled(BigInt(`0x${whole}${fraction}`), Number(power) - 4 * fraction.length);
    return sign === '-' ? -magnitude : magnitude;
  }
  const twoPoints =
    /^[+-]?\d*\.\d*\./.test(text) || (reworded && /^[+-]?0x[\da-f]*\.[\da-f]*\./i.test(text));
  throw new NumberFormatException(
    twoPoints ? 'multiple points' : `For input string: "${reworded ? source : text}"`,
  );
}

/** significand × 2^power, rounded once by way of its exact decimal form. */
function scaled(significand: bigint, power: number): number {
  const bits = significand.toString(2).length;
  if (significand === 0n || bits + power < -1100) return 0;
  if (bits + power > 1100) return Infinity;
  if (power >= 0) return Number(significand << BigInt(power));
  return Number(`${significand * 5n ** BigInt(-power)}e${power}`);
}
