import type { LocaleId } from '../core/locale/locale-id';
import type { ParsedNumber } from '../core/number/parse';
import { Provider } from '../lang/provider';
import type { Profile } from '../profile/profile';
import type { DecimalFormat } from './decimal-format';
import type { NumberFormat } from './number-format';
import type { StyleKind } from './number-styles';

/** What `NumberFormat`'s factories and the date formats need of `DecimalFormat`. */
export interface DecimalSupport {
  readonly type: typeof DecimalFormat;
  forLocale(kind: StyleKind, profile: Profile, locale: LocaleId): DecimalFormat;
  /** The last result of `parse` that was no safe integer, as it was before rounding. */
  lastParsedBy(format: NumberFormat): ParsedNumber | undefined;
}

/** Supplied as `DecimalFormat` loads, which in a browser it need not for dates alone. */
export const decimalSupport: Provider<DecimalSupport> = /* @__PURE__ */ new Provider(
  'jvm-dates/locale/en',
);
