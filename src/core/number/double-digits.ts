/** The digits that the JVM finds for a double, which are not always the fewest. */
import { type Digits, integerDigits, makeDigits, shortestDigits } from './digits';

export function doubleBits(value: number): bigint {
  return new BigUint64Array(Float64Array.of(value).buffer)[0];
}

/** The magnitude as significand × 2^exponent, where 2^exponent is the gap to the next double. */
export function binaryParts(value: number): [significand: bigint, exponent: number] {
  const bits = doubleBits(Math.abs(value));
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0 ? [fraction, -1074] : [fraction + 2n ** 52n, biased - 1075];
}

/** 2^twos × 5^fives, leaving out a factor whose power is negative. */
function scale(twos: number, fives: number): bigint {
  return (5n ** BigInt(Math.max(fives, 0))) << BigInt(Math.max(twos, 0));
}

/** The sign of a double's exact magnitude minus `decimal`. */
export function excessOver(value: number, decimal: Digits): number {
  const [significand, exponent] = binaryParts(value);
  const tens = decimal.point - decimal.digits.length;
  const difference =
    significand * scale(exponent - tens, -tens) -
    BigInt(decimal.digits) * scale(tens - exponent, tens);
  return Math.sign(Number(difference));
}

/** What DecimalFormat works from, and before JDK 19 Double.toString too: 2e23 is 1.99…98e23. */
export function classicDigits(value: number): Digits {
  const magnitude = Math.abs(value);
  const shortest = shortestDigits(magnitude);
  if (magnitude === 0 || (shortest.digits.length < 16 && magnitude > 1e-30 && magnitude < 1e15)) {
    return shortest;
  }
  if (Number.isInteger(magnitude) && magnitude < 2 ** 63) {
    // Whole numbers that fit a long are written out, less a digit from 2^58 and two from 2^61.
    const unit = magnitude < 2 ** 58 ? 1n : magnitude < 2 ** 61 ? 10n : 100n;
    return integerDigits(((BigInt(magnitude) + unit / 2n) / unit) * unit);
  }
  return digitsWithinMargin(magnitude, shortest.point);
}

/** Long division that stops once the digits so far, or their successor, are near enough. */
function digitsWithinMargin(value: number, point: number): Digits {
  const [significand, exponent] = binaryParts(value);
  const tens = point - 1;
  // Half the gap to the next double, but a quarter on both sides of a power of two.
  const halvings = (significand & (significand - 1n)) === 0n ? 2 : 1;
  const twos = exponent - halvings - tens;
  const unit = scale(-twos, tens);
  let margin = scale(twos, -tens);
  let rest = (significand << BigInt(halvings)) * margin;
  const inLongs = unit * 10n < 2n ** 62n && rest < 2n ** 62n;
  // Where scientific notation would be used there is always a second digit.
  const fewest = tens < -3 || tens >= 8 ? 2 : 1;
  for (let digits = ''; ; rest *= 10n, margin *= 10n) {
    digits += rest / unit;
    rest %= unit;
    const reach = (rest + margin) * 10n;
    const downFits = rest < margin;
    const upFits = inLongs ? reach > unit * 10n && reach < 2n ** 63n : reach >= unit * 10n;
    const overflows = inLongs && margin * 10n >= 2n ** 63n;
    if (digits.length < fewest || !(downFits || upFits || overflows)) continue;
    const odd = Number(digits.at(-1)) % 2 === 1;
    const nearerUp = 2n * rest > unit || (2n * rest === unit && odd);
    const up = overflows || (downFits && upFits) ? nearerUp : upFits;
    const found = String(BigInt(digits) + (up ? 1n : 0n));
    return makeDigits(found, point + found.length - digits.length);
  }
}
