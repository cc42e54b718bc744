/** The shipped profiles' data, for browsers: English is bundled, and imports register the rest. */
import starterManifest from '../../data/starter/manifest.json';
import { DEFAULT_PROFILE, type Manifest, type ProfileName } from './manifest';
import { type DataImport, notLoaded } from './data-import';
import { starterHas } from './starter-scope';
import { type Chunk, type Chunks, ROOT_CHUNK, SectionReader } from './store/chunk';
import { type LocaleParts, chunkNameOf } from './store/fallback';
import { addZoneDatabase } from './zone-database-files';

/** Most switches are on by default, and every bundle would pay for their names. */
const defaultManifest: Manifest = {
  ...starterManifest,
  switches: new Proxy({}, { get: (_, name: string) => !starterManifest.off.includes(name) }),
};
const manifests = new Map<string, Manifest>();
/** By chunk name, then by section. */
const imported = new Map<string, Readonly<Partial<Record<string, Chunk>>>>();
const readers = new Map<string | Chunks, SectionReader>();

/** @internal Called by `jvm-dates/locale/<tag>` and `jvm-dates/profile/<name>`. */
export function registerData({ chunks, profile }: DataImport): void {
  for (const name in chunks) imported.set(name, chunks[name]);
  if (profile === undefined) return;
  manifests.set(profile.name, profile.manifest);
  addZoneDatabase(profile.manifest.jvm.tzdb, profile.zones);
}

export function shippedManifest(name: ProfileName): Manifest {
  const manifest = name === DEFAULT_PROFILE ? defaultManifest : manifests.get(name);
  if (manifest === undefined) throw notLoaded(`The profile ${name}`, `profile/${name}`);
  return manifest;
}

export function openShippedSection(
  section: string,
  locale: LocaleParts,
  starter?: Chunks,
): SectionReader {
  const name = chunkNameOf(locale.language);
  if (imported.has(name)) return readerOf(section, (chunk) => imported.get(chunk)?.[section]);
  if (starter && starterHas(section, locale)) {
    return readerOf(starter, (chunk) => starter[chunk]);
  }
  const tag = name === ROOT_CHUNK ? name : locale.language;
  throw notLoaded(`The ${section} data for "${tag}"`, `locale/${tag}`);
}

function readerOf(key: string | Chunks, load: (name: string) => Chunk | undefined): SectionReader {
  if (!readers.has(key)) readers.set(key, new SectionReader(load));
  return readers.get(key) as SectionReader;
}
