/** What a `Calendar` takes from its locale: its kind, its week rule and its names. */
import { ERA } from '../core/calendar/fields';
import type { LocaleId } from '../core/locale/locale-id';
import { type CalendarType, partFor } from './calendar-type';
import type { Profile } from './profile';
import { calendarNames as namesStarter, week, weekByRegion } from './starters';
import { OTHER, withRegionOverride } from './store/fallback';
import { LocaleSection } from './store/locale-section';

export { type CalendarType, calendarType } from './calendar-type';

export interface WeekData {
  readonly firstDayOfWeek: number;
  readonly minimalDays: number;
}

/** By style. */
interface FieldNames {
  readonly names: Readonly<Record<number, readonly (string | null)[]>>;
  /** The names, and their values separated by commas. */
  readonly maps: Readonly<Record<number, readonly [readonly string[], string] | null>>;
}

type CalendarNames = Readonly<Record<CalendarType, Partial<Record<number, FieldNames>>>>;

/** Rules are two digits: the first day and the minimal days. `null` leaves it to the region. */
const localeWeeks = /* @__PURE__ */ new LocaleSection<string | null>('week', week);
const regionWeeks = /* @__PURE__ */ new LocaleSection<Record<string, string>>(
  'weekByRegion',
  weekByRegion,
);
const names = /* @__PURE__ */ new LocaleSection<CalendarNames>('calendarNames', namesStarter);

const SHORT = 1;
const LONG = 2;

const FIRST_DAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

export function weekData(profile: Profile, locale: LocaleId): WeekData {
  const regional = withRegionOverride(locale);
  const byRegion = regionWeeks.get(profile);
  const rule = localeWeeks.get(profile, regional) ?? byRegion[regional.country] ?? byRegion[OTHER];
  const asked = FIRST_DAYS.indexOf(locale.keywords.get('fw') ?? '') + 1;
  return { firstDayOfWeek: asked || Number(rule[0]), minimalDays: Number(rule[1]) };
}

/** What `getDisplayName` gives while the field has this value. */
export function calendarName(
  profile: Profile,
  locale: LocaleId,
  type: CalendarType,
  field: number,
  style: number,
  value: number,
): string | null {
  return fieldNames(profile, locale, type, field, style)?.names[style][value] ?? null;
}

/** What `getDisplayNames` gives, in the JVM's order. */
export function calendarNames(
  profile: Profile,
  locale: LocaleId,
  type: CalendarType,
  field: number,
  style: number,
): Map<string, number> | null {
  const entries = fieldNames(profile, locale, type, field, style)?.maps[style];
  if (!entries) return null;
  const values = entries[1].split(',');
  return new Map(entries[0].map((name, index) => [name, Number(values[index])]));
}

function fieldNames(
  profile: Profile,
  locale: LocaleId,
  type: CalendarType,
  field: number,
  style: number,
): FieldNames | undefined {
  // Only the names that a calendar shares with DateFormatSymbols follow -u-rg.
  const isSymbol =
    field === ERA
      ? type === 'gregory' && style === LONG
      : type !== 'japanese' && (style === SHORT || style === LONG);
  return partFor(names.get(profile, isSymbol ? withRegionOverride(locale) : locale), type)[field];
}
