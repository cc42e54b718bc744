import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  ChoiceFormat,
  DecimalFormat,
  DecimalFormatSymbols,
  Double,
  IllegalArgumentException,
  Locale,
  Long,
  NumberFormat,
  ParsePosition,
  UnsupportedOperationException,
} from '..';

beforeAll(() => Locale.setDefault(Locale.US));

test('bigints and the long limits are exact', () => {
  const format = new DecimalFormat('#,##0');
  expect(format.format(Long.MAX_VALUE)).toBe('9,223,372,036,854,775,807');
  expect(format.format(10n ** 21n + 1n)).toBe('1,000,000,000,000,000,000,001');
  expect(format.format(Double.valueOf(2 ** 63))).toBe('9,223,372,036,854,776,000');
});

test('what javac would reject is a TypeError that changes nothing', () => {
  const format = new DecimalFormat('0.0');
  expect(() => format.format(undefined)).toThrow(TypeError);
  expect(() => format.setMaximumFractionDigits(1.5)).toThrow(/setMaximumFractionDigits: count/);
  expect(() => format.applyPattern(5 as never)).toThrow(TypeError);
  expect(() => format.setRoundingMode('UP' as never)).toThrow(TypeError);
  expect(() => new DecimalFormatSymbols().setZeroDigit('00')).toThrow(/a char/);
  expect(() => new ChoiceFormat(['0' as never], ['a'])).toThrow(TypeError);
  expect(format).toEqual(new DecimalFormat('0.0'));
});

test('what is unsupported is refused', () => {
  expect(() => NumberFormat.getCompactNumberInstance()).toThrow(UnsupportedOperationException);
  expect(() => new DecimalFormat().setParseBigDecimal(true)).toThrow(/BigDecimal/);
});

test('huge digit counts return at once or are refused', () => {
  const format = new DecimalFormat('0');
  format.setMinimumIntegerDigits(2 ** 31 - 1);
  expect(format.format(1)).toHaveLength(309);
  expect(() => format.toPattern()).toThrow(/formatWidth limit/);
  expect(() => format.format(10n ** 30n)).toThrow(/formatWidth limit/);
  expect(() => new DecimalFormat('#'.repeat(1_000_001))).toThrow(/patternLength limit/);
});

test('long patterns and texts are read to their end', () => {
  expect(new DecimalFormat('0'.repeat(300_000)).getMinimumIntegerDigits()).toBe(300_000);
  expect(new DecimalFormat('0').parse('1'.repeat(300_000))).toBe(Infinity);
  expect(new ChoiceFormat(`0#${'a'.repeat(300_000)}`).format(0)).toHaveLength(300_000);
});

test('toEqual, console.log and JSON see the settings', () => {
  expect(new DecimalFormat('0.0')).not.toEqual(new DecimalFormat('0.00'));
  expect(new ChoiceFormat('0#a')).not.toEqual(new ChoiceFormat('0#b'));
  expect(new DecimalFormatSymbols(Locale.US)).not.toEqual(new DecimalFormatSymbols(Locale.GERMANY));
  expect(inspect(new DecimalFormat('0.0'))).toBe('DecimalFormat(#0.0)');
  expect(JSON.parse(JSON.stringify(new DecimalFormatSymbols(Locale.GERMANY)))).toMatchObject({
    decimal: ',',
    locale: 'de-DE',
  });
});

test('any pattern and text give a result or the documented error', () => {
  const text = fc.string({ unit: fc.constantFrom(..."#0019,.;E-%¤'x") });
  const property = fc.property(text, text, fc.double(), (pattern, source, value) => {
    try {
      const format = new DecimalFormat(pattern);
      format.parse(source, new ParsePosition(0));
      return typeof format.format(value) === 'string';
    } catch (error) {
      return error instanceof IllegalArgumentException;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
