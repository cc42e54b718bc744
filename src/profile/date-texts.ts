/** A locale's `DateFormatSymbols` and style patterns. */
import { type LocaleId, makeLocaleId } from '../core/locale/locale-id';
import { type CalendarType, calendarType, partFor } from './calendar-type';
import type { Profile } from './profile';
import { dateTexts } from './starters';
import { withRegionOverride } from './store/fallback';
import { LocaleSection } from './store/locale-section';

export interface DateSymbols {
  readonly eras: readonly string[];
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  readonly amPmStrings: readonly string[];
  readonly localPatternChars: string;
}

/** Each list is indexed by style. */
interface StylePatterns {
  readonly dates: readonly string[];
  readonly times: readonly string[];
  /** By date style, then time style. `{1}` stands for the date and `{0}` for the time. */
  readonly joins: readonly (readonly string[])[];
  /** The pattern of `new SimpleDateFormat()`, where it is not that of the `SHORT` styles. */
  readonly plain?: string;
}

interface DateTexts {
  readonly symbols: DateSymbols;
  readonly patterns: Readonly<Record<CalendarType, StylePatterns>>;
}

const section = /* @__PURE__ */ new LocaleSection<DateTexts>('dateTexts', dateTexts);

export function dateSymbols(profile: Profile, locale: LocaleId): DateSymbols {
  return section.get(profile, withRegionOverride(locale)).symbols;
}

/** The pattern of `DateFormat`'s factories. A style is `FULL` to `SHORT`, or -1 for none. */
export function stylePattern(
  profile: Profile,
  locale: LocaleId,
  dateStyle: number,
  timeStyle: number,
): string {
  const regional = withRegionOverride(locale);
  // A JVM picks the provider before it applies -u-rg, and these locales' providers ignore regions.
  const { language, script, country, variant } = locale;
  const keepsRegion = ['', 'jaJPJP', 'thTHTH'].includes(language + script + country + variant);
  const { patterns } = section.get(profile, keepsRegion ? locale : regional);
  return joined(partFor(patterns, calendarType(profile, regional)), dateStyle, timeStyle);
}

function joined(
  { dates, times, joins }: StylePatterns,
  dateStyle: number,
  timeStyle: number,
): string {
  if (timeStyle < 0) return dates[dateStyle];
  if (dateStyle < 0) return times[timeStyle];
  return joins[dateStyle][timeStyle].replace(/\{[01]\}/g, (slot) =>
    slot === '{1}' ? dates[dateStyle] : times[timeStyle],
  );
}

const SHORT = 3;

/** The pattern of `new SimpleDateFormat()`. Unlike the factories, it ignores `-u-rg` and second providers. */
export function plainPattern(profile: Profile, locale: LocaleId): string {
  const { language, script, country, variant } = locale;
  const isServed = /^([a-z]{2,8})?$/.test(language) && language + script + country + variant !== '';
  // An unknown language has the first provider's root data; the root itself may have another's.
  const { patterns } = section.get(profile, isServed ? locale : makeLocaleId('zz', '', '', ''));
  const own = partFor(patterns, calendarType(profile, locale));
  return own.plain ?? joined(own, SHORT, SHORT);
}
