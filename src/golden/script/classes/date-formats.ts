import { StringBuffer } from '../../../lang/string-buffer';
import { StringBuilder } from '../../../lang/string-builder';
import { AttributedCharacterIterator } from '../../../text/attributed-character-iterator';
import { FieldPosition } from '../../../text/field-position';
import { ParsePosition } from '../../../text/parse-position';
import { Locale } from '../../../util/locale';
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
];
