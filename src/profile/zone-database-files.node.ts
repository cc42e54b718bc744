/** The shipped tz databases, for Node: each is read on first use. */
import { UnsupportedOperationException } from '../core/exceptions';
import { ZoneDatabase, type ZoneDatabaseData } from './zone-database';

const databases = new Map<string, ZoneDatabase>();

export function addZoneDatabase(name: string, data: ZoneDatabaseData): void {
  if (!databases.has(name)) databases.set(name, new ZoneDatabase(data));
}

/** `name` is `latest` or a shipped profile's version, such as `2026a`. */
export function shippedZoneDatabase(name: string): ZoneDatabase {
  if (!databases.has(name)) addZoneDatabase(name, read(name));
  return databases.get(name) as ZoneDatabase;
}

function read(name: string): ZoneDatabaseData {
  if (name === 'latest') return require('../../data/tzdb/latest.json');
  if (name === '2026a') return require('../../data/tzdb/2026a.json');
  if (name === '2025a') return require('../../data/tzdb/2025a.json');
  throw new UnsupportedOperationException(`jvm-dates does not ship tzdb ${name}`);
}
