import {
  DateFormat,
  DateFormatSymbols,
  DateTimePatternGenerator,
  DisplayContext,
  Output,
  SimpleDateFormat,
  TimeZoneFormat,
  TimeZoneNames,
} from '../../../icu/text';
import { ULocale } from '../../../icu/util';
import type { ScriptClass } from '../script-class';
import { icuMessagesClasses } from './icu-messages';

function icu(path: string, type: object, showsText: boolean = false): ScriptClass {
  const name = `icu.${path.slice(path.indexOf('.') + 1).replace('$', '.')}`;
  return { javaName: `com.ibm.icu.${path}`, name, type, showsText };
}

export const icuTextClasses: readonly ScriptClass[] = [
  icu('util.ULocale', ULocale, true),
  icu('util.ULocale$AvailableType', ULocale.AvailableType, true),
  icu('util.ULocale$Builder', ULocale.Builder),
  icu('util.ULocale$Category', ULocale.Category, true),
  icu('util.ULocale$Minimize', ULocale.Minimize, true),
  icu('util.ULocale$Type', ULocale.Type),
  icu('text.DateFormat', DateFormat),
  icu('text.DateFormat$BooleanAttribute', DateFormat.BooleanAttribute, true),
  icu('text.DateFormat$Field', DateFormat.Field, true),
  icu('text.DateFormat$HourCycle', DateFormat.HourCycle, true),
  icu('text.DateFormatSymbols', DateFormatSymbols),
  icu('text.DateTimePatternGenerator', DateTimePatternGenerator),
  icu('text.DateTimePatternGenerator$DisplayWidth', DateTimePatternGenerator.DisplayWidth, true),
  icu('text.DateTimePatternGenerator$PatternInfo', DateTimePatternGenerator.PatternInfo),
  icu('text.DisplayContext', DisplayContext, true),
  icu('text.DisplayContext$Type', DisplayContext.Type, true),
  icu('text.SimpleDateFormat', SimpleDateFormat),
  icu('text.TimeZoneFormat', TimeZoneFormat),
  icu('text.TimeZoneFormat$GMTOffsetPatternType', TimeZoneFormat.GMTOffsetPatternType, true),
  icu('text.TimeZoneFormat$ParseOption', TimeZoneFormat.ParseOption, true),
  icu('text.TimeZoneFormat$Style', TimeZoneFormat.Style, true),
  icu('text.TimeZoneFormat$TimeType', TimeZoneFormat.TimeType, true),
  icu('text.TimeZoneNames', TimeZoneNames),
  icu('text.TimeZoneNames$NameType', TimeZoneNames.NameType, true),
  icu('util.Output', Output, true),
  ...icuMessagesClasses,
];
