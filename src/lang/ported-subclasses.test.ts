/** Subclasses as a port would write them. The expected values are what their Java originals gave. */
import * as icu from '../icu';
import {
  ChoiceFormat,
  Date,
  DecimalFormat,
  Exception,
  FieldPosition,
  GregorianCalendar,
  Locale,
  MessageFormat,
  SimpleDateFormat,
  SimpleTimeZone,
  String,
  StringBuffer,
  TimeUnit,
  TimeZone,
  useProfile,
} from '../index';

beforeEach(() => {
  useProfile('jdk25');
  TimeZone.setDefault(TimeZone.getTimeZone('UTC'));
  Locale.setDefault(Locale.US);
});

test('null checks, comments and strings do not make an override take every form', () => {
  class Loud extends SimpleDateFormat {
    override format(date: Date, out?: StringBuffer, pos?: FieldPosition): never {
      /* check the arguments */
      if (out != null) out.append('arguments ');
      return super.format(date, out!, pos!).append('!') as never;
    }
  }
  expect(new Loud('yyyy').format(new Date(0))).toBe('arguments 1970!');
});

test("the short forms of a zone's getDisplayName reach an override of the long one", () => {
  class Named extends SimpleTimeZone {
    override getDisplayName(_daylight?: unknown, style?: number, _locale?: Locale): string {
      return style === TimeZone.LONG ? 'Foo Time' : 'FT';
    }
  }
  const zone: TimeZone = new Named(3_600_000, 'Foo');
  expect([
    zone.getDisplayName(),
    zone.getDisplayName(Locale.US),
    zone.getDisplayName(false, TimeZone.SHORT),
  ]).toEqual(['Foo Time', 'Foo Time', 'FT']);
});

test('an ICU zone that has only the six-argument getOffset answers the other forms', () => {
  class Own extends icu.TimeZone {
    override getOffset(
      _era: unknown,
      _year?: unknown,
      month?: unknown,
      _day?: number,
      _weekday?: number,
      _millis?: number,
    ): never {
      return (Number(month) >= 3 && Number(month) < 9 ? 7_200_000 : 3_600_000) as never;
    }
    getRawOffset = () => 3_600_000;
    setRawOffset = () => undefined;
    useDaylightTime = () => true;
    inDaylightTime = () => false;
  }
  expect(new Own('Own').getOffset(1_556_712_345_678)).toBe(7_200_000);
});

test("ICU's isWeekend(date) moves to the date, and asks an override of isWeekend()", () => {
  class Fridays extends icu.GregorianCalendar {
    override isWeekend() {
      return this.get(icu.Calendar.DAY_OF_WEEK) === icu.Calendar.FRIDAY;
    }
  }
  const calendar: icu.Calendar = new Fridays();
  expect([1, 2].map((day) => calendar.isWeekend(new Date(day * 86_400_000)))).toEqual([
    true,
    false,
  ]);
});

test("a format takes any field's name from a calendar subclass", () => {
  class Naming extends GregorianCalendar {
    override getDisplayName(field: number, style: number) {
      return `<${field},${style}>`;
    }
  }
  const format = new SimpleDateFormat('yy Y M dddd k S u Z');
  format.setCalendar(new Naming());
  expect(format.format(new Date(0))).toBe('70<1,1> 1970 1 <5,2> <11,1> <14,1> 4 +0000');
});

test.each([
  ['jdk17', ['message', 'choice', 'setChoices']],
  ['jdk25', []],
] as const)('the overrides that constructors call on %s', (profile, expected) => {
  useProfile(profile);
  const called: string[] = [];
  class Message extends MessageFormat {
    override applyPattern(pattern: string) {
      called.push('message');
      super.applyPattern(pattern);
    }
  }
  class Choice extends ChoiceFormat {
    override applyPattern(pattern: string) {
      called.push('choice');
      super.applyPattern(pattern);
    }
    override setChoices(limits: number[], formats: string[]) {
      called.push('setChoices');
      super.setChoices(limits, formats);
    }
  }
  const formats = [new Message('a'), new Choice('0#a'), new Choice([0], ['a'])];
  expect(called).toEqual(expected);
  expect(formats.map((format) => format.toPattern())).toEqual(['a', '0.0#a', '0.0#a']);
});

test("a subclass's fields with everyday names are its own", () => {
  class Amount extends DecimalFormat {
    style = 'mine';
  }
  class Message extends MessageFormat {
    text = 'mine';
    locale = Locale.FRANCE;
  }
  expect(new Amount('0.0').format(1.5)).toBe('1.5');
  expect(new Message('a {0} b').format([2.5])).toBe('a 2.5 b');
});

test('%d takes what ported integer arithmetic gives', () => {
  expect(String.format('%02d:%02d', -1, -60 % 60)).toBe('-1:00');
  expect(String.format('%d', TimeUnit.MILLISECONDS.toNanos(1_700_000_000_000))).toBe(
    '1700000000000000000',
  );
});

test('a cause is given once', () => {
  expect(() => new Exception('a', null).initCause(null)).toThrow(
    "Can't overwrite cause with a null",
  );
  const error = new Exception('a');
  expect(() => error.initCause(error)).toThrow('Self-causation not permitted');
  expect(error.initCause('why').getCause()).toBe('why');
});
