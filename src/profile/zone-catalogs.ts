import { ZoneCatalog } from '../core/zone/zone-catalog';
import type { Profile } from './profile';

const catalogs = /* @__PURE__ */ new WeakMap<Profile, ZoneCatalog>();

/** The profile's tz database, whichever version it is, read with that profile's logic. */
export function zoneCatalog(profile: Profile): ZoneCatalog {
  let catalog = catalogs.get(profile);
  if (catalog === undefined) {
    const { estIsRegion, zoneTablesReach2100 } = profile.switches;
    catalog = new ZoneCatalog(profile.zones, estIsRegion, zoneTablesReach2100 ? 2100 : 2037);
    catalogs.set(profile, catalog);
  }
  return catalog;
}
