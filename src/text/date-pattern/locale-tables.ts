import { BoundedCache } from '../../core/bounded-cache';
import type { LocaleId } from '../../core/locale/locale-id';
import type { NumberStyle } from '../../core/number/style';
import type { NameMatcher } from '../../core/pattern/name-matcher';
import type { Profile } from '../../profile/profile';
import { localeStyle } from '../number-styles';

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

const caches = /* @__PURE__ */ new WeakMap<Profile, BoundedCache<LocaleId, LocaleTables>>();

export function localeTables(profile: Profile, locale: LocaleId): LocaleTables {
  let cache = caches.get(profile);
  if (cache === undefined) {
    cache = new BoundedCache(256, (id) => ({
      numberStyle: localeStyle('date', profile, id),
      matchers: [],
      texts: [],
    }));
    caches.set(profile, cache);
  }
  return cache.get(locale);
}
