import { inspect } from 'node:util';
import { IllegalArgumentException, UnsupportedOperationException } from '../../core/exceptions';
import { LIMITS } from '../../core/limits';
import type { StringBuffer } from '../../lang/string-buffer';
import type { FieldPosition } from '../../text/field-position';
import { ParsePosition } from '../../text/parse-position';
import { Date } from '../../util/date';
import { type Calendar, ChineseCalendar, JapaneseCalendar, TimeZone, ULocale } from '../util';
import {
  DateFormat,
  DateFormatSymbols,
  DateTimePatternGenerator,
  DisplayContext,
  NumberFormat,
  SimpleDateFormat,
  TimeZoneNames,
} from '.';

function utcFormat(pattern: string, locale = 'en_US') {
  const format = new SimpleDateFormat(pattern, new ULocale(locale));
  format.setTimeZone(TimeZone.getTimeZone('UTC'));
  return format;
}

describe('JavaScript manners', () => {
  test('toEqual goes by the settings, not by what was last formatted', () => {
    const used = utcFormat('y z');
    used.format(new Date(0));
    expect(used).toEqual(utcFormat('y z'));
    expect(used.clone()).toEqual(used);
    expect(used).not.toEqual(utcFormat('y'));
    expect(used).not.toEqual(utcFormat('y z', 'ja'));
    expect(new ULocale('EN-us')).toEqual(ULocale.US);
    expect(ULocale.UK).not.toEqual(ULocale.US);
  });

  test('toEqual agrees with equals', () => {
    const relative = () =>
      DateFormat.getDateTimeInstance(DateFormat.RELATIVE_LONG, DateFormat.SHORT);
    const changes: ((format: DateFormat) => unknown)[] = [
      (format) => format.format(new Date()),
      (format) => format instanceof SimpleDateFormat && format.applyPattern(format.toPattern()),
      (format) => format.getCalendar().setFirstDayOfWeek(4),
      (format) => format.setTimeZone(TimeZone.getTimeZone('Asia/Kabul')),
      (format) => format.setContext(DisplayContext.CAPITALIZATION_FOR_STANDALONE),
      (format) => format.setNumberFormat(NumberFormat.getInstance(new ULocale('ar_EG'))),
    ];
    for (const make of [() => utcFormat('y'), relative]) {
      changes.forEach((change, index) => {
        const format = make();
        change(format);
        expect(format.equals(make())).toBe(index < 2);
        (index < 2 ? expect(format) : expect(format).not).toEqual(make());
      });
    }
  });

  test('an override that tests for its last argument gets the shorter form too', () => {
    class Blank extends SimpleDateFormat {
      // @ts-expect-error Two overloads of three.
      override parse(text: string, pos?: ParsePosition) {
        if (pos === undefined) return text === '' ? null : super.parse(text);
        return super.parse(text, pos);
      }
    }
    expect(new Blank('y').parse('')).toBeNull();
    expect(new Blank('y').parse('1999')).toEqual(new SimpleDateFormat('y').parse('1999'));
  });

  test('a null check or a default value does not draw other forms to an override', () => {
    class Marked extends SimpleDateFormat {
      // @ts-expect-error One overload alone, as in Java.
      override format(calendar: Calendar, out: StringBuffer, pos: FieldPosition) {
        pos?.setBeginIndex(0);
        return super.format(calendar, out.append('<'), pos);
      }

      // @ts-expect-error Two overloads of three.
      override parse(text: string, pos = new ParsePosition(0)) {
        return super.parse(text.slice(1), pos);
      }
    }
    const format = new Marked('y', ULocale.US) as unknown as DateFormat;
    expect(format.format(format.parse('<1999'))).toBe('<1999');
  });

  test('numerals that go by rules are equal after use', () => {
    const used = utcFormat('y d', 'ja@numbers=jpan');
    used.format(new Date(0));
    expect(used).toEqual(utcFormat('y d', 'ja@numbers=jpan'));
  });

  test('symbols with other names are not equal', () => {
    const changed = new DateFormatSymbols(ULocale.US);
    expect(changed).toEqual(new DateFormatSymbols(ULocale.US));
    changed.setEras(['a', 'b']);
    expect(changed).not.toEqual(new DateFormatSymbols(ULocale.US));
  });

  test('logs show the settings', () => {
    expect(inspect(utcFormat('y', 'ja@calendar=japanese'))).toContain('"calendar":"japanese"');
    expect(JSON.stringify({ locale: ULocale.JAPAN })).toBe('{"locale":"ja_JP"}');
  });

  test('a native date is taken', () => {
    expect(utcFormat('y-MM-dd').format(new globalThis.Date(0))).toBe('1970-01-01');
  });

  test("a calendar's class chooses its names", () => {
    const symbols = (calendar: typeof JapaneseCalendar | typeof ChineseCalendar) =>
      new DateFormatSymbols(calendar, ULocale.US);
    expect(symbols(JapaneseCalendar)).toEqual(
      new DateFormatSymbols(new JapaneseCalendar(), ULocale.US),
    );
    expect(symbols(ChineseCalendar)).toEqual(
      new DateFormatSymbols(new ChineseCalendar(), ULocale.US),
    );
  });
});

describe('what javac would have rejected', () => {
  test.each([
    ['a tag for a locale', () => new SimpleDateFormat('y', 'ja' as never)],
    ['no pattern', () => new SimpleDateFormat(undefined, ULocale.US)],
    ['a fractional style', () => DateFormat.getDateInstance(1.5)],
    ['no date', () => utcFormat('y').format(undefined as never)],
    ['a number for a text', () => utcFormat('y').parse(2019 as never)],
    ['a number for a name', () => new ULocale(1 as never)],
    [
      'no skeleton',
      () => DateTimePatternGenerator.getInstance().getBestPattern(undefined as never),
    ],
  ])('%s', (_, action) => {
    expect(action).toThrow(TypeError);
  });

  test('changes nothing', () => {
    const symbols = new DateFormatSymbols(ULocale.US);
    expect(() => symbols.setEras(['a', 1 as never])).toThrow(TypeError);
    expect(symbols).toEqual(new DateFormatSymbols(ULocale.US));
  });
});

describe('limits', () => {
  test('an overlong pattern or skeleton is refused', () => {
    const long = 'y'.repeat(LIMITS.patternLength + 1);
    expect(() => utcFormat(long)).toThrow(IllegalArgumentException);
    expect(() => DateTimePatternGenerator.getInstance().getBestPattern(long)).toThrow(
      IllegalArgumentException,
    );
  });

  test.each(['en', 'he@numbers=hebr', 'zh@numbers=hans'])(
    'a long text that is no date is soon given up in %s',
    (locale) => {
      for (const filler of ['1', ' ', '一', '十', 'א', 'GMT+']) {
        const pos = new ParsePosition(0);
        utcFormat('yMd zzzz', locale).parse(filler.repeat(200_000), pos);
        expect(pos.getIndex()).toBeLessThan(200);
      }
    },
  );

  test.each([
    '__proto__',
    '../x',
    'constructor',
    'en@calendar=__proto__;numbers=constructor;hours=toString',
  ])('%s is just an unknown name', (name) => {
    expect(utcFormat('y-MM-dd', name).format(new Date(0))).toBe('1970-01-01');
  });
});

test('what is not supported says so by name', () => {
  expect(() => ULocale.acceptLanguage('en')).toThrow(/acceptLanguage/);
  expect(() => TimeZoneNames.getTZDBInstance(ULocale.US)).toThrow(/getTZDBInstance/);
  expect(() => new ULocale('en@currency=EUR').getDisplayName()).toThrow(
    UnsupportedOperationException,
  );
});
