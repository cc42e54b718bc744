import type { ScriptClass } from '../../src/golden/script/script-class';
import {
  DateFormat,
  type DateTimePatternGenerator,
  type DisplayContext,
  SimpleDateFormat,
  TimeZoneFormat,
} from '../../src/icu/text';
import { NumberFormat } from '../../src/icu/text/number-format';
import { Calendar, type TimeZone, ULocale } from '../../src/icu/util';
import { currentTimeMillis } from '../../src/lang/clock';
import type { StringBuffer } from '../../src/lang/string-buffer';
import { FieldPosition } from '../../src/text/field-position';
import type { ParsePosition } from '../../src/text/parse-position';
import { Date } from '../../src/util/date';

const IcuSteps = {
  calendarAt(zone: TimeZone, locale: ULocale, date: Date): Calendar {
    const calendar = Calendar.getInstance(zone, locale);
    calendar.setTime(date);
    return calendar;
  },
  noonIn: (days: number): Date =>
    new Date((Math.floor(currentTimeMillis() / 86_400_000) + days + 0.5) * 86_400_000),
  describe: (info: DateTimePatternGenerator.PatternInfo): string =>
    `${info.status} ${info.conflictingPattern}`,
  options: (allStyles: boolean): Set<TimeZoneFormat.ParseOption> =>
    new Set(allStyles ? [TimeZoneFormat.ParseOption.ALL_STYLES] : []),
  keywords: (locale: ULocale): string[] | null => locale.getKeywords(),
};

class JulianDayFormat extends DateFormat {
  constructor(locale: ULocale) {
    super();
    this.calendar = Calendar.getInstance(locale);
  }

  // @ts-expect-error One overload alone, as in Java.
  override format(source: Calendar, out: StringBuffer, _pos: FieldPosition): StringBuffer {
    return out.append('JD').append(source.get(Calendar.JULIAN_DAY));
  }

  // @ts-expect-error One overload alone, as in Java.
  override parse(text: string, target: Calendar, pos: ParsePosition): void {
    if (!/^JD\d{1,9}$/.test(text)) return pos.setErrorIndex(1);
    target.set(Calendar.JULIAN_DAY, Number(text.slice(2)));
    pos.setIndex(text.length);
  }
}

class MarkingIcuFormat extends SimpleDateFormat {
  private quarterMatchCount: number = 0;

  // @ts-expect-error One overload alone, as in Java.
  protected override subFormat(
    out: StringBuffer,
    letter: string,
    count: number,
    offset: number,
    index: number,
    context: DisplayContext,
    pos: FieldPosition,
    reported: string,
    source: Calendar,
  ): void {
    super.subFormat(
      out,
      letter === 'k' ? 'H' : letter,
      count,
      offset,
      index,
      context,
      pos,
      reported,
      source,
    );
    if (letter === 'd') out.append('.');
  }

  // @ts-expect-error One overload alone, as in Java.
  protected override zeroPaddingNumber(
    format: NumberFormat,
    out: StringBuffer,
    value: number,
    min: number,
    max: number,
  ): void {
    super.zeroPaddingNumber(format, out, value, Math.max(min, 2), Math.max(max, 2));
  }

  protected override patternCharToDateFormatField(letter: string): DateFormat.Field | null {
    return super.patternCharToDateFormatField(letter === 'y' ? 'G' : letter);
  }

  protected override matchQuarterString(
    text: string,
    start: number,
    field: number,
    names: readonly string[],
    target: Calendar,
  ): number {
    this.quarterMatchCount++;
    return super.matchQuarterString(text, start, field, names, target);
  }

  override getNumberFormat(letter: string): NumberFormat {
    return letter === 'm'
      ? NumberFormat.getInstance(new ULocale('en@numbers=thai'))
      : super.getNumberFormat(letter);
  }

  override getBooleanAttribute(attribute: DateFormat.BooleanAttribute): boolean {
    return (
      attribute !== DateFormat.BooleanAttribute.PARSE_ALLOW_WHITESPACE &&
      super.getBooleanAttribute(attribute)
    );
  }

  quarterMatches(): number {
    return this.quarterMatchCount;
  }

  field(letter: string, count: number): string {
    return super.subFormat(
      letter,
      count,
      0,
      new FieldPosition(0),
      this.getSymbols(),
      this.calendar,
    );
  }

  padded(value: number, min: number, max: number): string {
    return super.zeroPaddingNumber(value, min, max);
  }

  readField(
    text: string,
    start: number,
    letter: string,
    count: number,
    obeyCount: boolean,
  ): number {
    return this.subParse(text, start, letter, count, obeyCount, !obeyCount, [false], this.calendar);
  }

  readMonth(text: string, start: number): number {
    return this.matchString(
      text,
      start,
      Calendar.MONTH,
      this.getSymbols().getMonths(),
      this.calendar,
    );
  }
}

export const icuStepsClass: ScriptClass = { javaName: 'subclasses.IcuSteps', type: IcuSteps };
export const icuFormatSubclasses: readonly ScriptClass[] = [
  { javaName: 'subclasses.JulianDayFormat', type: JulianDayFormat },
  { javaName: 'subclasses.MarkingIcuFormat', type: MarkingIcuFormat },
];
