import { UnsupportedOperationException } from '../core/exceptions';
import type { Manifest, ProfileName } from './manifest';
import type { Chunk } from './store/chunk';
import type { ZoneDatabaseData } from './zone-database';

/** What importing `jvm-dates/locale/<tag>` or `jvm-dates/profile/<name>` brings. */
export interface DataImport {
  /** By chunk name, then by section. */
  readonly chunks?: Readonly<Record<string, Readonly<Record<string, Chunk>>>>;
  readonly profile?: {
    readonly name: ProfileName;
    readonly manifest: Manifest;
    readonly zones: ZoneDatabaseData;
  };
}

export function notLoaded(what: string, path: string): Error {
  return new UnsupportedOperationException(
    `${what} is not loaded. Add: import 'jvm-dates/${path}';`,
  );
}
