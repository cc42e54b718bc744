/** What messages and format strings need of java.time. `jvm-dates/time` supplies it. */
import { Provider } from '../lang/provider';
import { loadTime } from '../lang/time-loader';
import type { Locale } from '../util/locale';
import type { Format } from './format';

/** The fields that `%t` conversions read, by their `ChronoField` names. */
export type MomentField =
  | 'HOUR_OF_DAY'
  | 'MINUTE_OF_HOUR'
  | 'SECOND_OF_MINUTE'
  | 'NANO_OF_SECOND'
  | 'OFFSET_SECONDS'
  | 'DAY_OF_WEEK'
  | 'DAY_OF_MONTH'
  | 'DAY_OF_YEAR'
  | 'MONTH_OF_YEAR'
  | 'YEAR_OF_ERA';

/** A calendar or a java.time value. Each member gives null for what the value does not have. */
export interface Moment {
  readonly className: string;
  get(field: MomentField): number | null;
  /** The year that newer JVMs' `%tF` writes with a sign. A `Calendar` has none. */
  signedYear(): number | null;
  epochMillis(): bigint | null;
  epochSeconds(): bigint | null;
  zoneName(locale: Locale): string | null;
}

export interface TemporalText {
  /** Null for what is no `TemporalAccessor`. */
  momentOf(value: unknown): Moment | null;
  /** For a message's `dtf_date`, `dtf_time` and `dtf_datetime`, and the formatters' constants. */
  formatFor(type: string, style: string, locale: Locale | null): Format;
}

export const temporalTextProvider: Provider<TemporalText> = /* @__PURE__ */ new Provider(
  'jvm-dates/time',
);

export function temporalText(): TemporalText {
  loadTime();
  return temporalTextProvider.get();
}
