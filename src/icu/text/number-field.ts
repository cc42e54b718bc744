import { FormatField } from '../../text/format-field';

/** Names a part of a formatted number: ICU's `NumberFormat.Field`. */
export class NumberField extends FormatField {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.NumberFormat$Field';

  /** A plus or minus sign. */
  static readonly SIGN: NumberField = /* @__PURE__ */ new NumberField('sign');
  /** The whole part, with its separators. */
  static readonly INTEGER: NumberField = /* @__PURE__ */ new NumberField('integer');
  /** The part after the point. */
  static readonly FRACTION: NumberField = /* @__PURE__ */ new NumberField('fraction');
  /** The power of ten. */
  static readonly EXPONENT: NumberField = /* @__PURE__ */ new NumberField('exponent');
  /** The sign of the power of ten. */
  static readonly EXPONENT_SIGN: NumberField = /* @__PURE__ */ new NumberField('exponent sign');
  /** What stands before the power of ten. */
  static readonly EXPONENT_SYMBOL: NumberField = /* @__PURE__ */ new NumberField('exponent symbol');
  /** The point. */
  static readonly DECIMAL_SEPARATOR: NumberField = /* @__PURE__ */ new NumberField(
    'decimal separator',
  );
  /** A separator in the whole part. */
  static readonly GROUPING_SEPARATOR: NumberField = /* @__PURE__ */ new NumberField(
    'grouping separator',
  );
  /** A percent sign. */
  static readonly PERCENT: NumberField = /* @__PURE__ */ new NumberField('percent');
  /** A per mille sign. */
  static readonly PERMILLE: NumberField = /* @__PURE__ */ new NumberField('per mille');
  /** A currency symbol or code. */
  static readonly CURRENCY: NumberField = /* @__PURE__ */ new NumberField('currency');
}
