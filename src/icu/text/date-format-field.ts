import { IllegalArgumentException } from '../../core/exceptions';
import { BASE_FIELD_COUNT } from '../../core/icu-calendar/fields';
import { checkInt } from '../../lang/checks';
import { FormatField } from '../../text/format-field';

const byLetter = /* @__PURE__ */ new Map<string, DateFormatField>();

/** Names a part of a formatted date: ICU's `DateFormat.Field`. */
export class DateFormatField extends FormatField {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.DateFormat$Field';

  /** What `a` writes. */
  static readonly AM_PM: DateFormatField = DateFormatField.#define('am pm', 9, 'a');
  /** What `d` writes. */
  static readonly DAY_OF_MONTH: DateFormatField = DateFormatField.#define('day of month', 5, 'd');
  /** What `E`, `c` write. */
  static readonly DAY_OF_WEEK: DateFormatField = DateFormatField.#define('day of week', 7, 'Ec');
  /** What `F` writes. */
  static readonly DAY_OF_WEEK_IN_MONTH: DateFormatField = DateFormatField.#define(
    'day of week in month',
    8,
    'F',
  );
  /** What `D` writes. */
  static readonly DAY_OF_YEAR: DateFormatField = DateFormatField.#define('day of year', 6, 'D');
  /** What `G` writes. */
  static readonly ERA: DateFormatField = DateFormatField.#define('era', 0, 'G');
  /** What `H` writes. */
  static readonly HOUR_OF_DAY0: DateFormatField = DateFormatField.#define('hour of day', 11, 'H');
  /** What `k` writes. */
  static readonly HOUR_OF_DAY1: DateFormatField = DateFormatField.#define('hour of day 1', -1, 'k');
  /** What `K` writes. */
  static readonly HOUR0: DateFormatField = DateFormatField.#define('hour', 10, 'K');
  /** What `h` writes. */
  static readonly HOUR1: DateFormatField = DateFormatField.#define('hour 1', -1, 'h');
  /** What `S` writes. */
  static readonly MILLISECOND: DateFormatField = DateFormatField.#define('millisecond', 14, 'S');
  /** What `m` writes. */
  static readonly MINUTE: DateFormatField = DateFormatField.#define('minute', 12, 'm');
  /** What `M`, `L` write. */
  static readonly MONTH: DateFormatField = DateFormatField.#define('month', 2, 'ML');
  /** What `s` writes. */
  static readonly SECOND: DateFormatField = DateFormatField.#define('second', 13, 's');
  /** What `z`, `Z`, `v`, `V`, `O`, `X`, `x` write. */
  static readonly TIME_ZONE: DateFormatField = DateFormatField.#define('time zone', -1, 'zZvVOXx');
  /** What `W` writes. */
  static readonly WEEK_OF_MONTH: DateFormatField = DateFormatField.#define('week of month', 4, 'W');
  /** What `w` writes. */
  static readonly WEEK_OF_YEAR: DateFormatField = DateFormatField.#define('week of year', 3, 'w');
  /** What `y`, `U` write. */
  static readonly YEAR: DateFormatField = DateFormatField.#define('year', 1, 'yU');
  /** What `e` writes. */
  static readonly DOW_LOCAL: DateFormatField = DateFormatField.#define(
    'local day of week',
    18,
    'e',
  );
  /** What `u` writes. */
  static readonly EXTENDED_YEAR: DateFormatField = DateFormatField.#define(
    'extended year',
    19,
    'u',
  );
  /** What `g` writes. */
  static readonly JULIAN_DAY: DateFormatField = DateFormatField.#define('Julian day', 20, 'g');
  /** What `A` writes. */
  static readonly MILLISECONDS_IN_DAY: DateFormatField = DateFormatField.#define(
    'milliseconds in day',
    21,
    'A',
  );
  /** What `Y` writes. */
  static readonly YEAR_WOY: DateFormatField = DateFormatField.#define(
    'year for week of year',
    17,
    'Y',
  );
  /** What `Q`, `q` write. */
  static readonly QUARTER: DateFormatField = DateFormatField.#define('quarter', -1, 'Qq');
  /** @deprecated Internal to ICU. What `r` writes. */
  static readonly RELATED_YEAR: DateFormatField = DateFormatField.#define('related year', -1, 'r');
  /** What `b` writes. */
  static readonly AM_PM_MIDNIGHT_NOON: DateFormatField = DateFormatField.#define(
    'am/pm/midnight/noon',
    -1,
    'b',
  );
  /** What `B` writes. */
  static readonly FLEXIBLE_DAY_PERIOD: DateFormatField = DateFormatField.#define(
    'flexible day period',
    -1,
    'B',
  );
  /** @deprecated Internal to ICU. No pattern letter writes this. */
  static readonly TIME_SEPARATOR: DateFormatField = DateFormatField.#define(
    'time separator',
    -1,
    '',
  );

  readonly #calendarField: number;

  protected constructor(name: string, calendarField: number = -1) {
    super(name);
    this.#calendarField = checkInt(calendarField, 'new DateFormat.Field', 'calendarField');
  }

  static #define(name: string, calendarField: number, letters: string): DateFormatField {
    const field = new DateFormatField(name, calendarField);
    for (const letter of letters) byLetter.set(letter, field);
    return field;
  }

  /** The part that shows a `Calendar` field, or null if none does. */
  static ofCalendarField(calendarField: number): DateFormatField | null {
    checkInt(calendarField, 'DateFormat.Field.ofCalendarField', 'calendarField');
    if (calendarField < 0 || calendarField >= BASE_FIELD_COUNT) {
      throw new IllegalArgumentException('Calendar field number is out of range');
    }
    return [...byLetter.values()].find((field) => field.#calendarField === calendarField) ?? null;
  }

  /** The `Calendar` field that this part shows, or -1. */
  getCalendarField(): number {
    return this.#calendarField;
  }
}

/** @internal */
export function fieldOfLetter(letter: string): DateFormatField | null {
  return byLetter.get(letter) ?? null;
}
