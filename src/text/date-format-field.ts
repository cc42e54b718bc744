import { FIELD_COUNT } from '../core/calendar/fields';
import { IllegalArgumentException } from '../core/exceptions';
import { PATTERN_LETTERS } from '../core/pattern/date-pattern';
import { checkInt } from '../lang/checks';
import { FormatField } from './format-field';

/** In the order of `DateFormat`'s `*_FIELD` constants. */
const constants: DateFormatField[] = [];
const CONSTANT_COUNT = 18;

/** Names a part of a formatted date: `DateFormat.Field`. */
export class DateFormatField extends FormatField {
  /** @internal */
  static override readonly javaName: string = 'java.text.DateFormat$Field';

  /** `G` */
  static readonly ERA: DateFormatField = new DateFormatField('era', 0);
  /** `y` and `Y` */
  static readonly YEAR: DateFormatField = new DateFormatField('year', 1);
  /** `M` and `L` */
  static readonly MONTH: DateFormatField = new DateFormatField('month', 2);
  /** `d` */
  static readonly DAY_OF_MONTH: DateFormatField = new DateFormatField('day of month', 5);
  /** `k` */
  static readonly HOUR_OF_DAY1: DateFormatField = new DateFormatField('hour of day 1', -1);
  /** `H` */
  static readonly HOUR_OF_DAY0: DateFormatField = new DateFormatField('hour of day', 11);
  /** `m` */
  static readonly MINUTE: DateFormatField = new DateFormatField('minute', 12);
  /** `s` */
  static readonly SECOND: DateFormatField = new DateFormatField('second', 13);
  /** `S` */
  static readonly MILLISECOND: DateFormatField = new DateFormatField('millisecond', 14);
  /** `E` and `u` */
  static readonly DAY_OF_WEEK: DateFormatField = new DateFormatField('day of week', 7);
  /** `D` */
  static readonly DAY_OF_YEAR: DateFormatField = new DateFormatField('day of year', 6);
  /** `F` */
  static readonly DAY_OF_WEEK_IN_MONTH: DateFormatField = new DateFormatField(
    'day of week in month',
    8,
  );
  /** `w` */
  static readonly WEEK_OF_YEAR: DateFormatField = new DateFormatField('week of year', 3);
  /** `W` */
  static readonly WEEK_OF_MONTH: DateFormatField = new DateFormatField('week of month', 4);
  /** `a` */
  static readonly AM_PM: DateFormatField = new DateFormatField('am pm', 9);
  /** `h` */
  static readonly HOUR1: DateFormatField = new DateFormatField('hour 1', -1);
  /** `K` */
  static readonly HOUR0: DateFormatField = new DateFormatField('hour', 10);
  /** `z`, `Z` and `X` */
  static readonly TIME_ZONE: DateFormatField = new DateFormatField('time zone', -1);

  private readonly calendarField: number;

  protected constructor(name: string, calendarField: number = -1) {
    super(name);
    this.calendarField = checkInt(calendarField, 'new DateFormat.Field', 'calendarField');
    if (constants.length < CONSTANT_COUNT) constants.push(this);
  }

  /** The constant for a `Calendar` field, or null for the two offsets. */
  static ofCalendarField(calendarField: number): DateFormatField | null {
    const field = checkInt(calendarField, 'DateFormat.Field.ofCalendarField', 'calendarField');
    if (field < 0 || field >= FIELD_COUNT) {
      throw new IllegalArgumentException(`Unknown Calendar constant ${field}`);
    }
    return constants.find((constant) => constant.calendarField === field) ?? null;
  }

  /** The `Calendar` field with the same values, or -1. */
  getCalendarField(): number {
    return this.calendarField;
  }
}

/** The `*_FIELD` constant and the attribute of a pattern letter. @internal */
export function fieldOfLetter(letter: string): { field: number; attribute: DateFormatField } {
  // The newer letters share those of older ones.
  const field = PATTERN_LETTERS.indexOf('zyEzM'['ZYuXL'.indexOf(letter)] ?? letter);
  return { field, attribute: constants[field] };
}
