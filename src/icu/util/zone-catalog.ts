/** ICU's own zone data. It does not follow `useProfile`. */
import facts from '../../../data/icu/zone-facts.json';
import zones from '../../../data/icu/zones.json';
import { ZoneDatabase } from '../../profile/zone-database';

export const UNKNOWN_ID = 'Etc/Unknown';
export const WORLD = '001';

export interface ZoneFacts {
  readonly canonicalId: string;
  /** Null only for `Etc/Unknown`. */
  readonly region: string | null;
  readonly windowsId: string | null;
  /** The IDs with the same rules, this one among them, or none if it has no aliases. */
  readonly equivalents: readonly string[];
}

let database: ZoneDatabase | undefined;
let factsById: Map<string, ZoneFacts> | undefined;

export function zoneDatabase(): ZoneDatabase {
  return (database ??= new ZoneDatabase(zones));
}

/** The file refers to zones by their place among the sorted IDs. */
function readFacts(): Map<string, ZoneFacts> {
  const { ids } = zoneDatabase();
  const regions = facts.regions.split(' ');
  const canonical: Readonly<Record<number, number>> = facts.canonical;
  const groups: string[][] = [];
  for (const members of facts.equivalents) {
    for (const member of members) groups[member] = members.map((index) => ids[index]);
  }
  return new Map(
    ids.map((id, i) => [
      id,
      {
        canonicalId: ids[canonical[i] ?? i],
        region: regions[i] || null,
        windowsId: facts.windowsIds[facts.windowsIdOf[i]] ?? null,
        equivalents: groups[i] ?? [],
      },
    ]),
  );
}

export function zoneFacts(id: string): ZoneFacts | undefined {
  return (factsById ??= readFacts()).get(id);
}

/** CLDR spells IDs with colons, and ICU takes those too, keeping the colons of a canonical one. */
export function canonicalSystemId(id: string): string | null {
  const slashed = id.replaceAll(':', '/');
  const canonicalId = zoneFacts(slashed)?.canonicalId ?? null;
  return canonicalId === slashed ? id : canonicalId;
}

export function zoneForWindowsId(windowsId: string, region: string | null): string | null {
  const byRegion = facts.windowsZones[facts.windowsIds.indexOf(windowsId)] as object | undefined;
  if (byRegion === undefined) return null;
  const key = region !== null && Object.hasOwn(byRegion, region) ? region : WORLD;
  return zoneDatabase().ids[Reflect.get(byRegion, key) as number];
}
