/** What a locale says about calendars: which system, and how weeks run. */
import regions from '../../../data/icu/regions.json';
import { BoundedCache } from '../../core/bounded-cache';
import { ULocale } from './u-locale';
import { WeekData } from './week-data';

type WeekValues = [number, number, number, number, number, number];

export interface LocaleCalendar {
  /** In lower case. It may be a type that ICU does not know. */
  readonly type: string;
  readonly week: WeekData;
  /** What `getLocale` reports: no variant, and no keyword but `calendar`. */
  readonly locale: ULocale;
}

function forRegion<T>(table: Readonly<Record<string, T>>, region: string | null): T {
  return table[region !== null && Object.hasOwn(table, region) ? region : '001'];
}

export function regionWeekData(region: string | null): WeekData {
  return new WeekData(...(forRegion(regions.weeks, region) as WeekValues));
}

export function calendarTypes(locale: ULocale, commonOnly: boolean): string[] {
  const preferred = forRegion(
    regions.calendars,
    ULocale.getRegionForSupplementalData(locale, true),
  );
  return [...new Set(commonOnly ? preferred : [...preferred, ...regions.allCalendars])];
}

function preferredType(canonical: ULocale): string {
  return canonical.getKeywordValue('calendar') ?? calendarTypes(canonical, true)[0];
}

function describe(name: string): LocaleCalendar {
  const locale = new ULocale(name);
  const keyword = locale.getKeywordValue('calendar');
  const type = keyword ?? preferredType(ULocale.createCanonical(name));
  const parts = [locale.getScript(), locale.getCountry()].filter((part) => part !== '');
  const plainName =
    [locale.getLanguage(), ...parts].join('_') + (keyword === null ? '' : `@calendar=${keyword}`);
  const isPlain = locale.getVariant() === '' && !name.includes('@');
  return {
    type: type.toLowerCase(),
    week: regionWeekData(ULocale.getRegionForSupplementalData(locale, true)),
    locale: isPlain ? locale : new ULocale(plainName),
  };
}

const described = /* @__PURE__ */ new BoundedCache(256, describe);

export function calendarOf(locale: ULocale): LocaleCalendar {
  return described.get(locale.getName());
}
