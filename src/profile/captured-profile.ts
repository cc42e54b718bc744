/** The file that `jvm-dates capture` writes. */
import { IllegalArgumentException, UnsupportedOperationException } from '../core/exceptions';
import { checkLimit } from '../core/limits';
import type { Manifest } from './manifest';
import { type Chunks, ROOT_CHUNK, SectionReader } from './store/chunk';
import { chunkNameOf } from './store/fallback';
import { LocaleData } from './store/locale-data';
import type { ZoneDatabaseData } from './zone-database';

export const PROFILE_FORMAT = 'jvm-dates-profile';

/** Raise it whenever a section's values or the packing change their shape. */
export const PROFILE_VERSION = 1;

/** The name of a captured profile, and of its locale tables. */
export const CAPTURED = 'captured';

/** A captured profile: the parsed JSON of a file written by `jvm-dates capture`. */
export interface ProfileData {
  /** Always `jvm-dates-profile`. */
  readonly format: string;
  /** The version of the file format. */
  readonly version: number;
}

export interface CapturedProfile extends ProfileData, Manifest {
  /** Of `data`, which cannot usefully be edited. The switches can. */
  readonly checksum: string;
  readonly data: {
    /** The language codes that were captured, separated by spaces; `null` for all. */
    readonly only: string | null;
    readonly zones: ZoneDatabaseData;
    readonly sections: Readonly<Partial<Record<string, Chunks>>>;
  };
}

const AGAIN = 'Run "jvm-dates capture" again.';

/** FNV-1a of the JSON text. It detects damage, not forgery. */
export function checksumOf(data: unknown): string {
  const text = JSON.stringify(data);
  checkLimit('profileBytes', text.length);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

export function checkCapturedProfile(value: object): CapturedProfile {
  const { format, version, jvm, switches, languages, checksum, data } =
    value as Partial<CapturedProfile>;
  if (format !== PROFILE_FORMAT || !Number.isInteger(version)) {
    throw new IllegalArgumentException('This is not a profile written by "jvm-dates capture".');
  }
  if (version !== PROFILE_VERSION) {
    const advice = Number(version) > PROFILE_VERSION ? 'Upgrade jvm-dates.' : AGAIN;
    throw new IllegalArgumentException(
      `The profile has format version ${version}, and this jvm-dates reads ${PROFILE_VERSION}. ${advice}`,
    );
  }
  if (!jvm || !switches || typeof languages !== 'string' || !isIntact(data, checksum)) {
    throw new IllegalArgumentException(`The profile is incomplete or damaged. ${AGAIN}`);
  }
  // A switch that is newer than the profile is absent, and so off.
  if (Object.values(switches).some((state) => typeof state !== 'boolean')) {
    throw new IllegalArgumentException("Each of the profile's switches must be true or false.");
  }
  return value as CapturedProfile;
}

function isIntact(data: unknown, checksum: unknown): boolean {
  try {
    return data !== undefined && checksumOf(data) === checksum;
  } catch (error) {
    if (error instanceof IllegalArgumentException) throw error;
    // It is circular, or nested deeply enough to overflow the stack.
    return false;
  }
}

export function capturedLocaleData({ languages, data }: CapturedProfile): LocaleData {
  const only = data.only?.split(' ');
  const readers = new Map<string, SectionReader>();
  for (const [section, chunks] of Object.entries(data.sections)) {
    readers.set(section, new SectionReader((name) => chunks?.[name]));
  }
  return new LocaleData(CAPTURED, languages, (section, { language }) => {
    if (only && chunkNameOf(language) !== ROOT_CHUNK && !only.includes(language)) {
      throw new UnsupportedOperationException(
        `The profile was captured without "${language}". Add it to --locales, and capture again.`,
      );
    }
    const reader = readers.get(section);
    if (reader !== undefined) return reader;
    throw new UnsupportedOperationException(`The profile has no ${section} data. ${AGAIN}`);
  });
}
