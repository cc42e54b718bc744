import fc from 'fast-check';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
} from '../../core/exceptions';
import { DecimalFormat, MessageFormat, MessagePattern, NumberFormat, TimeZone, ULocale } from '..';

beforeAll(() => {
  ULocale.setDefault(ULocale.US);
  TimeZone.setDefault(TimeZone.getTimeZone('UTC'));
});

test('works with no Intl at all', () => {
  const { Intl } = globalThis;
  Reflect.deleteProperty(globalThis, 'Intl');
  try {
    const pattern = '{n,plural,one{# день}few{# дня}other{# дней}} {d,date,yyyy-MM-dd}';
    const format = new MessageFormat(pattern, new ULocale('ru'));
    expect(format.format({ n: 22, d: new Date(0) })).toBe('22 дня 1970-01-01');
  } finally {
    globalThis.Intl = Intl;
  }
});

test('a plain object gives only its own properties', () => {
  expect(MessageFormat.format('{a} {toString} {__proto__}', { a: '{a}' })).toBe(
    '{a} {toString} {__proto__}',
  );
  expect(() => MessageFormat.format('{a}', { a: undefined })).toThrow(TypeError);
  expect(() => MessageFormat.format('{a}', { a: undefined })).toThrow(/argument a must be/);
});

test.each([
  ['spellout', () => new MessageFormat('{0,spellout}')],
  ['duration', () => new MessageFormat('{0,duration}')],
  ['number skeletons', () => new MessageFormat('{0,number,::percent}')],
  ['padding', () => new DecimalFormat('*x##0')],
  ['rounding increments', () => new DecimalFormat('0.05')],
  ['currency names', () => new DecimalFormat('¤¤¤0')],
  ['1.5', () => NumberFormat.getInstance(new ULocale('en@numbers=roman')).format(1.5)],
])('%s is refused by name', (name, make) => {
  expect(make).toThrow(UnsupportedOperationException);
  expect(make).toThrow(name);
});

test('stops at the nesting limit', () => {
  const deep = `${'{0,select,other{'.repeat(200)}${'}}'.repeat(200)}`;
  expect(() => new MessageFormat(deep)).toThrow(/messageNesting limit/);
});

test('toEqual tells patterns apart, whatever has been formatted', () => {
  const used = new MessageFormat('{0}');
  used.format([new Date(0)]);
  expect(used).toEqual(new MessageFormat('{0}'));
  expect(used).not.toEqual(new MessageFormat('{1}'));
  used.setFormat(0, new DecimalFormat('0.0'));
  expect(used).not.toEqual(new MessageFormat('{0}'));
  expect(used).toEqual(used.clone());
});

test('the constructor and the mode go through an overridden applyPattern', () => {
  class Printf extends MessageFormat {
    override applyPattern(pattern: string) {
      if (pattern === '') throw new Error('No pattern');
      super.applyPattern(pattern.replace('%s', '{0}'));
    }
  }
  const format: MessageFormat = new Printf('a %s');
  expect(format.clone()).toBeInstanceOf(Printf);
  expect(format.clone().format(['b'])).toBe('a b');
  format.applyPattern("it's' %s", MessagePattern.ApostropheMode.DOUBLE_REQUIRED);
  expect(format.format(['b'])).toBe('its b');
});

test('any pattern gives text or the documented error', () => {
  const unit = fc.constantFrom(..."{}',0#|=a ", '{0,plural,', '{0,choice,', 'other{', 'offset:');
  const property = fc.property(fc.string({ unit, maxLength: 14 }), (pattern) => {
    try {
      return typeof MessageFormat.format(pattern, { 0: 1 }) === 'string';
    } catch (error) {
      return (
        error instanceof IllegalArgumentException || error instanceof IndexOutOfBoundsException
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
