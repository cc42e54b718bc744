import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROFILE_FORMAT, PROFILE_VERSION, checksumOf } from '../src/profile/captured-profile';

const read = (path: string) => JSON.parse(readFileSync(join(__dirname, '../data', path), 'utf8'));

/** The text of a captured profile, made without Java: the compat JVM's zones and no locale data. */
export function smallProfile(): string {
  const data = { only: null, zones: read('tzdb/2025a.json'), sections: {} };
  const head = {
    format: PROFILE_FORMAT,
    version: PROFILE_VERSION,
    ...read('profiles/compat.json'),
  };
  return JSON.stringify({ ...head, checksum: checksumOf(data), data });
}
