/** The shipped tz databases, for browsers: the newest is bundled, and a profile brings its own. */
import latest from '../../data/tzdb/latest.json';
import { UnsupportedOperationException } from '../core/exceptions';
import { ZoneDatabase, type ZoneDatabaseData } from './zone-database';

const databases = new Map<string, ZoneDatabase>();

export function addZoneDatabase(name: string, data: ZoneDatabaseData): void {
  if (!databases.has(name)) databases.set(name, new ZoneDatabase(data));
}

/** `name` is `latest` or a shipped profile's version, such as `2026a`. */
export function shippedZoneDatabase(name: string): ZoneDatabase {
  if (name === 'latest') addZoneDatabase(name, latest);
  const database = databases.get(name);
  if (database !== undefined) return database;
  throw new UnsupportedOperationException(
    `tzdb ${name} is not loaded. It comes with: import 'jvm-dates/profile/<name>';`,
  );
}
