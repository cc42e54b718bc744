import { FormatField } from './format-field';

/** Names a part of a formatted number: `NumberFormat.Field`. */
export class NumberField extends FormatField {
  /** @internal */
  static override readonly javaName: string = 'java.text.NumberFormat$Field';

  /** The digits before the point, with their grouping separators. */
  static readonly INTEGER: NumberField = new NumberField('integer');
  /** The digits after the point. */
  static readonly FRACTION: NumberField = new NumberField('fraction');
  /** The exponent's digits. */
  static readonly EXPONENT: NumberField = new NumberField('exponent');
  /** The point. */
  static readonly DECIMAL_SEPARATOR: NumberField = new NumberField('decimal separator');
  /** The minus sign. */
  static readonly SIGN: NumberField = new NumberField('sign');
  /** A separator between groups of digits. */
  static readonly GROUPING_SEPARATOR: NumberField = new NumberField('grouping separator');
  /** The `E`. */
  static readonly EXPONENT_SYMBOL: NumberField = new NumberField('exponent symbol');
  /** The percent sign. */
  static readonly PERCENT: NumberField = new NumberField('percent');
  /** The per mille sign. */
  static readonly PERMILLE: NumberField = new NumberField('per mille');
  /** The currency's symbol or code. */
  static readonly CURRENCY: NumberField = new NumberField('currency');
  /** The exponent's minus sign. */
  static readonly EXPONENT_SIGN: NumberField = new NumberField('exponent sign');
  /** A compact number's prefix. No format here marks it. */
  static readonly PREFIX: NumberField = new NumberField('prefix');
  /** A compact number's suffix. No format here marks it. */
  static readonly SUFFIX: NumberField = new NumberField('suffix');
}
