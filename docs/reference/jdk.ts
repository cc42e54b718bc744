/**
 * Types that `jvm-dates` uses but does not export by name. Reach a nested class through its
 * outer one, as in `Calendar.Builder`.
 *
 * @module jvm-dates (supporting types)
 */
export type { Int64 } from '../../src/core/integers';
export { BoxedDouble } from '../../src/lang/numbers';
export { TextBuilder } from '../../src/lang/text-builder';
export { DateFormatField } from '../../src/text/date-format-field';
export { Attribute, FormatField } from '../../src/text/format-field';
export { MessageField } from '../../src/text/message-field';
export { NumberField } from '../../src/text/number-field';
export { CalendarBuilder } from '../../src/util/calendar-builder';
export { LocaleBuilder } from '../../src/util/locale-builder';
export { IsoCountryCode, LocaleCategory } from '../../src/util/locale-enums';
