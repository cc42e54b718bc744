import { BoundedCache } from '../../core/bounded-cache';
import { AM_PM } from '../../core/calendar/fields';
import type { LocaleId } from '../../core/locale/locale-id';
import type { NumberStyle } from '../../core/number/style';
import type { NameMatcher } from '../../core/pattern/name-matcher';
import type { Profile } from '../../profile/profile';
import { dateNumberStyle } from './number-style';

/** What a calendar has said about its names so far. */
export interface NameTables {
  readonly matchers: NameMatcher<number>[];
  /** Null if a field's value alone may not decide its name. */
  readonly texts: (string | null)[] | null;
}

/** What all the formatters of one locale share. */
export interface LocaleTables extends NameTables {
  readonly numberStyle: NumberStyle;
}

/** Four forms of up to twelve values, for each field up to the last that has names. */
const TEXT_SLOTS = 4 * 12 * (AM_PM + 1);

const caches = /* @__PURE__ */ new WeakMap<Profile, BoundedCache<LocaleId, LocaleTables>>();
let last: { profile: Profile; locale: LocaleId; tables: LocaleTables } | undefined;

export function localeTables(profile: Profile, locale: LocaleId): LocaleTables {
  if (last?.profile === profile && last.locale === locale) return last.tables;
  let cache = caches.get(profile);
  if (cache === undefined) {
    cache = new BoundedCache(256, (id) => ({
      numberStyle: dateNumberStyle(profile, id),
      matchers: [],
      // Filled, or V8 would keep so sparse an array as a hash table.
      texts: new Array<string | null>(TEXT_SLOTS).fill(null),
    }));
    caches.set(profile, cache);
  }
  last = { profile, locale, tables: cache.get(locale) };
  return last.tables;
}
