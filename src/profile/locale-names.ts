/** What locales are called, which ones a JVM lists, and the ISO codes. */
import type { LocaleId } from '../core/locale/locale-id';
import type { Profile } from './profile';
import { LocaleSection } from './store/locale-section';

type Names = Readonly<Partial<Record<string, string>>>;

/** A code that is missing has no name, and shows as itself. */
export interface LocaleNames {
  readonly languages: Names;
  readonly scripts: Names;
  readonly countries: Names;
  readonly variants: Names;
  /** By `-u-` key, a pattern in which `{1}` is the value. */
  readonly keys: Names;
  /** The whole text for a key and its value, such as `ca-japanese`. */
  readonly types: Names;
  /** For any other key `{0}` and value `{1}`. Empty if the JVM does not show keywords. */
  readonly keywordPattern: string;
  /** Such as `{0} ({1})`. */
  readonly qualifierPattern: string;
  /** Such as `{0}, {1}`. */
  readonly listPattern: string;
}

export interface IsoCodes {
  /** Three-letter codes by two-letter ones. */
  readonly languages: Names;
  readonly countries: Names;
  /** `getISOLanguages()` and `getISOCountries()`. */
  readonly languageList: readonly string[];
  readonly countryList: readonly string[];
  /** ISO 3166-3. */
  readonly formerCountries: readonly string[];
}

export type LocalizedClass =
  | 'Locale'
  | 'Calendar'
  | 'DateFormat'
  | 'DateFormatSymbols'
  | 'NumberFormat'
  | 'DecimalFormatSymbols';

interface LocaleLists {
  readonly available: Readonly<Record<LocalizedClass, string>>;
  readonly iso: IsoCodes;
}

const names = /* @__PURE__ */ new LocaleSection<LocaleNames>('localeNames');
const lists = /* @__PURE__ */ new LocaleSection<LocaleLists>('localeLists');

export function localeNames(profile: Profile, inLocale: LocaleId): LocaleNames {
  return names.get(profile, inLocale);
}

/** What the class's `getAvailableLocales` gives, as sorted tags that `forLanguageTag` reads back. */
export function availableLocaleTags(profile: Profile, owner: LocalizedClass): string[] {
  return lists.get(profile).available[owner].split(' ');
}

export function isoCodes(profile: Profile): IsoCodes {
  return lists.get(profile).iso;
}
