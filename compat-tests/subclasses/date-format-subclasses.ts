/** The twins of the Java subclasses of the same names. Each overrides just what its twin does. */
import { ParseException } from '../../src/core/exceptions';
import type { ScriptClass } from '../../src/golden/script/script-class';
import {
  Calendar,
  Date,
  DateFormat,
  DateFormatSymbols,
  DecimalFormat,
  type FieldPosition,
  Format,
  GregorianCalendar,
  Locale,
  NumberFormat,
  ParsePosition,
  SimpleDateFormat,
  type StringBuffer,
  type TimeZone,
} from '../../src/index';

class EpochDateFormat extends DateFormat {
  constructor(equipped: boolean) {
    super();
    if (!equipped) return;
    this.calendar = Calendar.getInstance();
    this.numberFormat = NumberFormat.getIntegerInstance(Locale.US);
  }

  // @ts-expect-error -- Java's single overload, as plain JavaScript would have it.
  override format(date: Date, out: StringBuffer, pos: FieldPosition): StringBuffer {
    this.calendar.setTime(date);
    pos.setBeginIndex(out.length());
    out.append(this.numberFormat.format(this.calendar.get(Calendar.YEAR)));
    pos.setEndIndex(out.length());
    return out.append('#').append(this.calendar.get(Calendar.DAY_OF_YEAR));
  }

  // @ts-expect-error -- As above.
  override parse(text: string, pos: ParsePosition): Date | null {
    const start = pos.getIndex();
    if (start < 0 || !text.startsWith('epoch', start)) {
      pos.setErrorIndex(start + 1);
      return null;
    }
    pos.setIndex(start + 5);
    return new Date(0);
  }
}

class BracketDateFormat extends SimpleDateFormat {
  private changes = 0;

  // @ts-expect-error -- As above.
  override format(date: Date, out: StringBuffer, pos: FieldPosition): StringBuffer {
    const recent = new Date(date.getTimeBigInt() % 1_000_000_000_000n);
    return super.format(recent, out.append('['), pos).append(']');
  }

  // @ts-expect-error -- As above.
  override parse(text: string, pos: ParsePosition): Date | null {
    if (text.startsWith('[') && pos.getIndex() === 0) pos.setIndex(1);
    return super.parse(text, pos);
  }

  override setTimeZone(zone: TimeZone): void {
    this.changes++;
    super.setTimeZone(zone);
  }

  override isLenient(): boolean {
    return !this.calendar.isLenient();
  }

  zoneChanges(): number {
    return this.changes;
  }
}

class WholeTextDateFormat extends SimpleDateFormat {
  override parse(text: string): Date {
    const pos = new ParsePosition(0);
    (this as SimpleDateFormat).parse(text, pos);
    if (pos.getIndex() < text.length) throw new ParseException('Left over', pos.getIndex());
    return super.parse(text);
  }
}

class Quarter extends DateFormat.Field {
  constructor(calendarField: number) {
    super('quarter', calendarField);
  }

  describe(): string {
    return `${this.getName()} ${this.getCalendarField()} ${this.equals(Quarter.ofCalendarField(2))}`;
  }
}

class QuotingFormat extends Format {
  private mark = "'";

  static describeField(calendarField: number): string {
    return new Quarter(calendarField).describe();
  }

  setMark(mark: string): void {
    this.mark = mark;
  }

  // @ts-expect-error -- As above.
  override format(value: unknown, out: StringBuffer, pos: FieldPosition): StringBuffer {
    return out.append(this.mark).append(value).append(this.mark).append(pos.getField());
  }

  // @ts-expect-error -- As above.
  override parseObject(text: string, pos: ParsePosition): unknown {
    pos.setErrorIndex(text.length);
    if (!text.startsWith(this.mark)) return null;
    pos.setIndex(text.length);
    return text.slice(this.mark.length);
  }
}

class ShoutingSymbols extends DateFormatSymbols {
  override getShortMonths(): string[] {
    return super.getShortMonths().map((name) => `${name}!`);
  }

  override getZoneStrings(): string[][] {
    return [['Asia/Tokyo', 'TOKYO!', 'PST', 'SUMMER!', 'S!']];
  }
}

class MarkedNumberFormat extends DecimalFormat {
  constructor() {
    super('0');
  }

  // @ts-expect-error -- As above.
  override format(number: number, out: StringBuffer, pos: FieldPosition): StringBuffer {
    return super.format(number, out.append('#'), pos);
  }

  // @ts-expect-error -- As above.
  override parse(text: string, pos: ParsePosition): number | null {
    if (text.startsWith('#', pos.getIndex())) pos.setIndex(pos.getIndex() + 1);
    return super.parse(text, pos);
  }
}

class NamelessCalendar extends GregorianCalendar {
  static override readonly javaName: string = 'subclasses.NamelessCalendar';

  override getDisplayName(): null {
    return null;
  }

  override getDisplayNames(): null {
    return null;
  }
}

export const dateFormatSubclasses: readonly ScriptClass[] = [
  EpochDateFormat,
  BracketDateFormat,
  WholeTextDateFormat,
  QuotingFormat,
  ShoutingSymbols,
  MarkedNumberFormat,
  NamelessCalendar,
].map((type) => ({ javaName: `subclasses.${type.name}`, type }));
