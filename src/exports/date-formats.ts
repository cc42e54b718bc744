export { StringBuffer } from '../lang/string-buffer';
export { StringBuilder } from '../lang/string-builder';
export { type CharSequence, NegativeArraySizeException } from '../lang/text-builder';
export {
  AttributedCharacterIterator,
  CharacterIterator,
} from '../text/attributed-character-iterator';
export { FieldPosition } from '../text/field-position';
export { Format } from '../text/format';
export { ParsePosition } from '../text/parse-position';
export { Locale } from '../util/locale';
export { IllformedLocaleException, MissingResourceException } from '../util/locale-exceptions';
