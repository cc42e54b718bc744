/** The shipped profiles' data, for Node: each file is read on first use. */
import type { DataImport } from './data-import';
import type { Manifest, ProfileName } from './manifest';
import { type Chunk, type Chunks, SectionReader } from './store/chunk';
import type { LocaleParts } from './store/fallback';

/** Generated. Its paths are static, so that bundlers find every file. */
type SectionIndex = (section: string) => (name: string) => Chunk | undefined;

const readers = new Map<string, SectionReader>();

/** @internal Everything can be read already. */
export function registerData(_data: DataImport): void {}

export function shippedManifest(name: ProfileName): Manifest {
  if (name === 'jdk17') return require('../../data/profiles/jdk17.json');
  if (name === 'compat') return require('../../data/profiles/compat.json');
  return require('../../data/profiles/jdk25.json');
}

export function openShippedSection(
  section: string,
  _locale: LocaleParts,
  _starter?: Chunks,
): SectionReader {
  let reader = readers.get(section);
  if (reader === undefined) {
    const index: SectionIndex = require('../../data/locales/index.js');
    readers.set(section, (reader = new SectionReader(index(section))));
  }
  return reader;
}
