import fc from 'fast-check';
import {
  ChoiceFormat,
  Date,
  Double,
  IllegalArgumentException,
  IllegalFormatException,
  Locale,
  MessageFormat,
  String,
  TimeZone,
  UnsupportedOperationException,
} from '..';

beforeAll(() => {
  Locale.setDefault(Locale.US);
  TimeZone.setDefault(TimeZone.getTimeZone('UTC'));
});

describe('MessageFormat', () => {
  test('takes a native Date', () => {
    const pattern = '{0} {0,date,yyyy}';
    expect(MessageFormat.format(pattern, new globalThis.Date(0))).toBe(
      MessageFormat.format(pattern, new Date(0)),
    );
  });

  test('refuses undefined, and the types that it lacks', () => {
    expect(() => MessageFormat.format('{0}', undefined)).toThrow(/argument 0 must be a value/);
    expect(() => new MessageFormat('{0,list}')).toThrow(UnsupportedOperationException);
    expect(() => new MessageFormat('{0,number,compact_short}')).toThrow(/compact_short/);
  });

  test('stops at the nesting limit', () => {
    const nested = `${'{0,choice,0#'.repeat(2)}x${'}'.repeat(2)}`;
    const format = new MessageFormat('{0}');
    format.setFormat(0, new ChoiceFormat([0], [nested]));
    expect(format.format([0])).toBe('x');
    const deep = `${'{0,choice,0#'.repeat(200)}x${'}'.repeat(200)}`;
    expect(() => MessageFormat.format(deep, 0)).toThrow(/messageNesting limit/);
  });

  test('toEqual tells patterns apart', () => {
    expect(new MessageFormat('a {0,date}')).toEqual(new MessageFormat('a {0,date}'));
    expect(new MessageFormat('a {0}')).not.toEqual(new MessageFormat('a {1}'));
  });

  test('any pattern gives a format or the documented error', () => {
    const unit = fc.constantFrom(..."{}',0#|<a", 'choice', 'number', '{0,');
    const property = fc.property(fc.string({ unit }), (pattern) => {
      try {
        return typeof new MessageFormat(pattern).toPattern() === 'string';
      } catch (error) {
        return error instanceof IllegalArgumentException;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('String', () => {
  test("still is JavaScript's String", () => {
    expect([String(5), String(), String(Symbol('a'))]).toEqual(['5', '', 'Symbol(a)']);
    expect(String.fromCharCode(65) + String.raw`\n`).toBe('A\\n');
    expect(new String('a')).toBeInstanceOf(globalThis.String);
    expect(Object('a')).toBeInstanceOf(String);
    expect([1, 2].map(String)).toEqual(['1', '2']);
  });

  test('a bigint is a long, and a boxed number a double', () => {
    expect(String.format('%x %x', -1, -1n)).toBe('ffffffff ffffffffffffffff');
    expect(String.format('%s %s %.1f', 2, Double.valueOf(2), 2)).toBe('2 2.0 2.0');
    expect(() => String.format('%f', 2n)).toThrow('f != java.lang.Long');
  });

  test('prints collections as Java does', () => {
    expect(String.format('%s %s', [1.5, null], new Map([['a', new Set([1])]]))).toBe(
      '[1.5, null] {a=[1]}',
    );
  });

  test('refuses undefined and huge widths', () => {
    expect(() => String.format('%s', undefined)).toThrow(TypeError);
    expect(() => String.format('%2000000000s', 'a')).toThrow(/formatWidth limit/);
    expect(() => String.format('%.2000000000f', 1)).toThrow(/formatWidth limit/);
    expect(() => String.format(`%${'0'.repeat(500_000)}`)).toThrow(IllegalFormatException);
  });
});
