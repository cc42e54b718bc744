import { DateFormat, dateFormats } from '../text/date-format';
import { SimpleDateFormat } from '../text/simple-date-format';
import { localeDateText } from '../util/date';

dateFormats.supply((pattern, locale) => new SimpleDateFormat(pattern, locale));
localeDateText.supply((date) => DateFormat.getDateTimeInstance().format(date));

export { StringBuffer } from '../lang/string-buffer';
export { StringBuilder } from '../lang/string-builder';
export { type CharSequence, NegativeArraySizeException } from '../lang/text-builder';
export {
  AttributedCharacterIterator,
  CharacterIterator,
} from '../text/attributed-character-iterator';
export { DateFormatSymbols } from '../text/date-format-symbols';
export { FieldPosition } from '../text/field-position';
export { Format } from '../text/format';
export { ParsePosition } from '../text/parse-position';
export { Locale } from '../util/locale';
export { IllformedLocaleException, MissingResourceException } from '../util/locale-exceptions';
export { DateFormat, SimpleDateFormat };
