/**
 * Types that `jvm-dates/icu` uses but does not export by name. Reach a nested class through its
 * outer one, as in `ULocale.Builder`.
 *
 * @module jvm-dates/icu (supporting types)
 */
export type { PrecedenceTable } from '../../src/core/icu-calendar/precedence';
export { BooleanAttribute, DisplayWidth, HourCycle } from '../../src/icu/text/date-format-enums';
export { DateFormatField } from '../../src/icu/text/date-format-field';
export { PatternInfo } from '../../src/icu/text/date-time-pattern-generator';
export { DisplayContextType } from '../../src/icu/text/display-context';
export { MessageField } from '../../src/icu/text/message-field';
export { NumberField } from '../../src/icu/text/number-field';
export {
  NameType,
  OffsetPatternType,
  ParseOption,
  TimeType,
  TimeZoneStyle,
} from '../../src/icu/text/time-zone-enums';
export { CalculationType } from '../../src/icu/util/islamic-calendar';
export { LocalOption } from '../../src/icu/util/local-option';
export { SystemTimeZoneType } from '../../src/icu/util/system-time-zone-type';
export { ULocaleBuilder } from '../../src/icu/util/u-locale-builder';
export {
  AvailableType,
  Minimize,
  ULocaleCategory,
  ULocaleType,
} from '../../src/icu/util/u-locale-enums';
export { FormatConfiguration } from '../../src/icu/util/format-configuration';
export { WeekData } from '../../src/icu/util/week-data';
