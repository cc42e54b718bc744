import { localeNumberFormat } from '../text/decimal-format';
import { numberFormats } from '../text/number-format';

numberFormats.supply(localeNumberFormat);

export { Double } from '../lang/double';
export type { JavaNumber } from '../lang/numbers';
export { RoundingMode } from '../lang/rounding-mode';
export { DecimalFormat } from '../text/decimal-format';
export { DecimalFormatSymbols } from '../text/decimal-format-symbols';
export { NumberFormat } from '../text/number-format';
export { Currency } from '../util/currency';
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
} from '../core/printf/exceptions';
export { ChoiceFormat } from '../text/choice-format';
export { JavaString, type JavaStringConstructor, JavaString as String } from '../text/java-string';
export { MessageFormat } from '../text/message-format';
