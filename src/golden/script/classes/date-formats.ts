import {
  AttributedCharacterIterator,
  DateFormat,
  DateFormatSymbols,
  FieldPosition,
  Format,
  Locale,
  ParsePosition,
  SimpleDateFormat,
  StringBuffer,
  StringBuilder,
} from '../../../index';
import type { ScriptClass } from '../script-class';

export const dateFormatsClasses: readonly ScriptClass[] = [
  { javaName: 'java.util.Locale', type: Locale, showsText: true },
  { javaName: 'java.util.Locale$Builder', type: Locale.Builder },
  { javaName: 'java.util.Locale$Category', type: Locale.Category, showsText: true },
  { javaName: 'java.util.Locale$IsoCountryCode', type: Locale.IsoCountryCode, showsText: true },
  { javaName: 'java.lang.StringBuffer', type: StringBuffer, showsText: true },
  { javaName: 'java.lang.StringBuilder', type: StringBuilder, showsText: true },
  { javaName: 'java.text.ParsePosition', type: ParsePosition, showsText: true },
  { javaName: 'java.text.FieldPosition', type: FieldPosition, showsText: true },
  { javaName: 'java.text.AttributedCharacterIterator', type: AttributedCharacterIterator },
  {
    javaName: 'java.text.AttributedString$AttributedStringIterator',
    name: 'AttributedStringIterator',
    type: AttributedCharacterIterator,
  },
  { javaName: 'java.text.Format', type: Format },
  { javaName: 'java.text.DateFormat', type: DateFormat },
  { javaName: 'java.text.DateFormat$Field', type: DateFormat.Field, showsText: true },
  { javaName: 'java.text.SimpleDateFormat', type: SimpleDateFormat },
  { javaName: 'java.text.DateFormatSymbols', type: DateFormatSymbols },
];
