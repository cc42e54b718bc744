/**
 * `java.util`, `java.text`, and the parts of `java.lang` that they need.
 *
 * @module jvm-dates
 */
import './providers';

export {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
  NumberFormatException,
  ParseException,
  RuntimeException,
  StringIndexOutOfBoundsException,
  Throwable,
  UnsupportedOperationException,
} from './core/exceptions';
export {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatCodePointException,
  IllegalFormatConversionException,
  IllegalFormatException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
  UnknownFormatFlagsException,
} from './core/printf/exceptions';

export { Double } from './lang/double';
export { Integer } from './lang/integer';
export { Long } from './lang/long';
export type { JavaNumber } from './lang/numbers';
export { RoundingMode } from './lang/rounding-mode';
export { StringBuffer } from './lang/string-buffer';
export { StringBuilder } from './lang/string-builder';
export { System } from './lang/system';
export { type CharSequence, NegativeArraySizeException } from './lang/text-builder';

export { Calendar } from './util/calendar';
export { Currency } from './util/currency';
export { Date, Date as JavaDate, type DateLike } from './util/date';
export { GregorianCalendar } from './util/gregorian-calendar';
export { type JapaneseEraDeclaration, declareJapaneseEra } from './util/japanese-era-declaration';
export { Locale } from './util/locale';
export { IllformedLocaleException, MissingResourceException } from './util/locale-exceptions';
export { SimpleTimeZone } from './util/simple-time-zone';
export { TimeUnit } from './util/time-unit';
export { TimeZone } from './util/time-zone';

export {
  AttributedCharacterIterator,
  CharacterIterator,
} from './text/attributed-character-iterator';
export { ChoiceFormat } from './text/choice-format';
export { DateFormat } from './text/date-format';
export { DateFormatSymbols } from './text/date-format-symbols';
export { DecimalFormat } from './text/decimal-format';
export { DecimalFormatSymbols } from './text/decimal-format-symbols';
export { FieldPosition } from './text/field-position';
export { Format } from './text/format';
export { JavaString, type JavaStringConstructor, JavaString as String } from './text/java-string';
export { MessageFormat } from './text/message-format';
export { NumberFormat } from './text/number-format';
export { ParsePosition } from './text/parse-position';
export { SimpleDateFormat } from './text/simple-date-format';

export { type PitfallEvent, type PitfallHandler, onPitfall } from './diagnostics/listeners';
export type { PitfallId } from './pitfalls/catalogue';
export {
  type ProfileData,
  type ProfileName,
  type ProfileOptions,
  useProfile,
} from './profile/profile';
