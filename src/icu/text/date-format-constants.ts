import { UFormat } from './u-format';

/** The constants of ICU's {@link DateFormat}, which inherits them. */
export abstract class DateFormatConstants extends UFormat {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.DateFormat';

  /** Asks a `FieldPosition` for `G`. */
  static readonly ERA_FIELD: number = 0;
  /** Asks a `FieldPosition` for `y`. */
  static readonly YEAR_FIELD: number = 1;
  /** Asks a `FieldPosition` for `M`. */
  static readonly MONTH_FIELD: number = 2;
  /** Asks a `FieldPosition` for `d`. */
  static readonly DATE_FIELD: number = 3;
  /** Asks a `FieldPosition` for `k`. */
  static readonly HOUR_OF_DAY1_FIELD: number = 4;
  /** Asks a `FieldPosition` for `H`. */
  static readonly HOUR_OF_DAY0_FIELD: number = 5;
  /** Asks a `FieldPosition` for `m`. */
  static readonly MINUTE_FIELD: number = 6;
  /** Asks a `FieldPosition` for `s`. */
  static readonly SECOND_FIELD: number = 7;
  /** Asks a `FieldPosition` for `S`. */
  static readonly FRACTIONAL_SECOND_FIELD: number = 8;
  /** Asks a `FieldPosition` for `E`. */
  static readonly DAY_OF_WEEK_FIELD: number = 9;
  /** Asks a `FieldPosition` for `D`. */
  static readonly DAY_OF_YEAR_FIELD: number = 10;
  /** Asks a `FieldPosition` for `F`. */
  static readonly DAY_OF_WEEK_IN_MONTH_FIELD: number = 11;
  /** Asks a `FieldPosition` for `w`. */
  static readonly WEEK_OF_YEAR_FIELD: number = 12;
  /** Asks a `FieldPosition` for `W`. */
  static readonly WEEK_OF_MONTH_FIELD: number = 13;
  /** Asks a `FieldPosition` for `a`. */
  static readonly AM_PM_FIELD: number = 14;
  /** Asks a `FieldPosition` for `h`. */
  static readonly HOUR1_FIELD: number = 15;
  /** Asks a `FieldPosition` for `K`. */
  static readonly HOUR0_FIELD: number = 16;
  /** Asks a `FieldPosition` for `z`. */
  static readonly TIMEZONE_FIELD: number = 17;
  /** Asks a `FieldPosition` for `Y`. */
  static readonly YEAR_WOY_FIELD: number = 18;
  /** Asks a `FieldPosition` for `e`. */
  static readonly DOW_LOCAL_FIELD: number = 19;
  /** Asks a `FieldPosition` for `u`. */
  static readonly EXTENDED_YEAR_FIELD: number = 20;
  /** Asks a `FieldPosition` for `g`. */
  static readonly JULIAN_DAY_FIELD: number = 21;
  /** Asks a `FieldPosition` for `A`. */
  static readonly MILLISECONDS_IN_DAY_FIELD: number = 22;
  /** Asks a `FieldPosition` for `Z`. */
  static readonly TIMEZONE_RFC_FIELD: number = 23;
  /** Asks a `FieldPosition` for `v`. */
  static readonly TIMEZONE_GENERIC_FIELD: number = 24;
  /** Asks a `FieldPosition` for `c`. */
  static readonly STANDALONE_DAY_FIELD: number = 25;
  /** Asks a `FieldPosition` for `L`. */
  static readonly STANDALONE_MONTH_FIELD: number = 26;
  /** Asks a `FieldPosition` for `Q`. */
  static readonly QUARTER_FIELD: number = 27;
  /** Asks a `FieldPosition` for `q`. */
  static readonly STANDALONE_QUARTER_FIELD: number = 28;
  /** Asks a `FieldPosition` for `V`. */
  static readonly TIMEZONE_SPECIAL_FIELD: number = 29;
  /** Asks a `FieldPosition` for `U`. */
  static readonly YEAR_NAME_FIELD: number = 30;
  /** Asks a `FieldPosition` for `O`. */
  static readonly TIMEZONE_LOCALIZED_GMT_OFFSET_FIELD: number = 31;
  /** Asks a `FieldPosition` for `X`. */
  static readonly TIMEZONE_ISO_FIELD: number = 32;
  /** Asks a `FieldPosition` for `x`. */
  static readonly TIMEZONE_ISO_LOCAL_FIELD: number = 33;
  /** Asks a `FieldPosition` for `b`. */
  static readonly AM_PM_MIDNIGHT_NOON_FIELD: number = 35;
  /** Asks a `FieldPosition` for `B`. */
  static readonly FLEXIBLE_DAY_PERIOD_FIELD: number = 36;
  /** The same as `FRACTIONAL_SECOND_FIELD`. */
  static readonly MILLISECOND_FIELD: number = 8;
  /** @deprecated No pattern letter writes this; there is no replacement. */
  static readonly TIME_SEPARATOR: number = 37;
  /** @deprecated The number of fields varies by version; there is no replacement. */
  static readonly FIELD_COUNT: number = 38;

  /** No date, or no time. */
  static readonly NONE: number = -1;
  /** The longest style, with the weekday and the zone's full name. */
  static readonly FULL: number = 0;
  /** The style with the month's full name. */
  static readonly LONG: number = 1;
  /** The style with the month's short name. */
  static readonly MEDIUM: number = 2;
  /** The style in digits. */
  static readonly SHORT: number = 3;
  /** The same as `MEDIUM`. */
  static readonly DEFAULT: number = 2;
  /** Added to a style, says "yesterday", "today" and "tomorrow". */
  static readonly RELATIVE: number = 128;
  /** `FULL`, with words for the days around today. */
  static readonly RELATIVE_FULL: number = 128;
  /** `LONG`, with words for the days around today. */
  static readonly RELATIVE_LONG: number = 129;
  /** `MEDIUM`, with words for the days around today. */
  static readonly RELATIVE_MEDIUM: number = 130;
  /** `SHORT`, with words for the days around today. */
  static readonly RELATIVE_SHORT: number = 131;
  /** `DEFAULT`, with words for the days around today. */
  static readonly RELATIVE_DEFAULT: number = 130;

  /** The skeleton for `2019`. */
  static readonly YEAR: string = 'y';
  /** The skeleton for `2nd quarter`. */
  static readonly QUARTER: string = 'QQQQ';
  /** The skeleton for `Q2`. */
  static readonly ABBR_QUARTER: string = 'QQQ';
  /** The skeleton for `2nd quarter 2019`. */
  static readonly YEAR_QUARTER: string = 'yQQQQ';
  /** The skeleton for `Q2 2019`. */
  static readonly YEAR_ABBR_QUARTER: string = 'yQQQ';
  /** The skeleton for `April`. */
  static readonly MONTH: string = 'MMMM';
  /** The skeleton for `Apr`. */
  static readonly ABBR_MONTH: string = 'MMM';
  /** The skeleton for `4`. */
  static readonly NUM_MONTH: string = 'M';
  /** The skeleton for `April 2019`. */
  static readonly YEAR_MONTH: string = 'yMMMM';
  /** The skeleton for `Apr 2019`. */
  static readonly YEAR_ABBR_MONTH: string = 'yMMM';
  /** The skeleton for `4/2019`. */
  static readonly YEAR_NUM_MONTH: string = 'yM';
  /** The skeleton for `30`. */
  static readonly DAY: string = 'd';
  /** The skeleton for `April 30, 2019`. */
  static readonly YEAR_MONTH_DAY: string = 'yMMMMd';
  /** The skeleton for `Apr 30, 2019`. */
  static readonly YEAR_ABBR_MONTH_DAY: string = 'yMMMd';
  /** The skeleton for `4/30/2019`. */
  static readonly YEAR_NUM_MONTH_DAY: string = 'yMd';
  /** The skeleton for `Tuesday`. */
  static readonly WEEKDAY: string = 'EEEE';
  /** The skeleton for `Tue`. */
  static readonly ABBR_WEEKDAY: string = 'E';
  /** The skeleton for `Tuesday, April 30, 2019`. */
  static readonly YEAR_MONTH_WEEKDAY_DAY: string = 'yMMMMEEEEd';
  /** The skeleton for `Tue, Apr 30, 2019`. */
  static readonly YEAR_ABBR_MONTH_WEEKDAY_DAY: string = 'yMMMEd';
  /** The skeleton for `Tue, 4/30/2019`. */
  static readonly YEAR_NUM_MONTH_WEEKDAY_DAY: string = 'yMEd';
  /** The skeleton for `April 30`. */
  static readonly MONTH_DAY: string = 'MMMMd';
  /** The skeleton for `Apr 30`. */
  static readonly ABBR_MONTH_DAY: string = 'MMMd';
  /** The skeleton for `4/30`. */
  static readonly NUM_MONTH_DAY: string = 'Md';
  /** The skeleton for `Tuesday, April 30`. */
  static readonly MONTH_WEEKDAY_DAY: string = 'MMMMEEEEd';
  /** The skeleton for `Tue, Apr 30`. */
  static readonly ABBR_MONTH_WEEKDAY_DAY: string = 'MMMEd';
  /** The skeleton for `Tue, 4/30`. */
  static readonly NUM_MONTH_WEEKDAY_DAY: string = 'MEd';
  /** @deprecated Internal to ICU. The date skeletons above. */
  static readonly DATE_SKELETONS: readonly string[] = /* @__PURE__ */ Object.freeze(
    'y QQQQ QQQ yQQQQ yQQQ MMMM MMM M yMMMM yMMM yM d yMMMMd yMMMd yMd EEEE E yMMMMEEEEd yMMMEd yMEd MMMMd MMMd Md MMMMEEEEd MMMEd MEd'.split(
      ' ',
    ),
  );

  /** The skeleton for `1 PM`. */
  static readonly HOUR: string = 'j';
  /** The skeleton for `13`. */
  static readonly HOUR24: string = 'H';
  /** The skeleton for `25`. */
  static readonly MINUTE: string = 'm';
  /** The skeleton for `1:25 PM`. */
  static readonly HOUR_MINUTE: string = 'jm';
  /** The skeleton for `13:25`. */
  static readonly HOUR24_MINUTE: string = 'Hm';
  /** The skeleton for `59`. */
  static readonly SECOND: string = 's';
  /** The skeleton for `1:25:59 PM`. */
  static readonly HOUR_MINUTE_SECOND: string = 'jms';
  /** The skeleton for `13:25:59`. */
  static readonly HOUR24_MINUTE_SECOND: string = 'Hms';
  /** The skeleton for `25:59`. */
  static readonly MINUTE_SECOND: string = 'ms';
  /** @deprecated Internal to ICU. The time skeletons above. */
  static readonly TIME_SKELETONS: readonly string[] = /* @__PURE__ */ Object.freeze(
    'j H m jm Hm s jms Hms ms'.split(' '),
  );

  /** The skeleton for `Los Angeles Time`. */
  static readonly LOCATION_TZ: string = 'VVVV';
  /** The skeleton for `Pacific Time`. */
  static readonly GENERIC_TZ: string = 'vvvv';
  /** The skeleton for `PT`. */
  static readonly ABBR_GENERIC_TZ: string = 'v';
  /** The skeleton for `Pacific Daylight Time`. */
  static readonly SPECIFIC_TZ: string = 'zzzz';
  /** The skeleton for `PDT`. */
  static readonly ABBR_SPECIFIC_TZ: string = 'z';
  /** The skeleton for `GMT-07:00`. */
  static readonly ABBR_UTC_TZ: string = 'ZZZZ';
  /** @deprecated Internal to ICU. The zone skeletons above. */
  static readonly ZONE_SKELETONS: readonly string[] = /* @__PURE__ */ Object.freeze(
    'VVVV vvvv v zzzz z ZZZZ'.split(' '),
  );

  /** @deprecated Use `MONTH`. */
  static readonly STANDALONE_MONTH: string = 'LLLL';
  /** @deprecated Use `ABBR_MONTH`. */
  static readonly ABBR_STANDALONE_MONTH: string = 'LLL';
  /** @deprecated Use `HOUR_MINUTE + ABBR_GENERIC_TZ`. */
  static readonly HOUR_MINUTE_GENERIC_TZ: string = 'jmv';
  /** @deprecated Use `HOUR_MINUTE + ABBR_SPECIFIC_TZ`. */
  static readonly HOUR_MINUTE_TZ: string = 'jmz';
  /** @deprecated Use `HOUR + ABBR_GENERIC_TZ`. */
  static readonly HOUR_GENERIC_TZ: string = 'jv';
  /** @deprecated Use `HOUR + ABBR_SPECIFIC_TZ`. */
  static readonly HOUR_TZ: string = 'jz';

  /** @deprecated Internal to ICU. The current Japanese era's name in the root locale. */
  static readonly JP_ERA_2019_ROOT: string = 'Reiwa';
  /** @deprecated Internal to ICU. The current Japanese era's name in Japanese. */
  static readonly JP_ERA_2019_JA: string = '令和';
  /** @deprecated Internal to ICU. The current Japanese era's narrow name. */
  static readonly JP_ERA_2019_NARROW: string = 'R';
}
