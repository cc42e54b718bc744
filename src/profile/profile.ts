import { IllegalArgumentException } from '../core/exceptions';
import {
  CAPTURED,
  type ProfileData,
  capturedLocaleData,
  checkCapturedProfile,
} from './captured-profile';
import { DEFAULT_PROFILE, PROFILE_NAMES, type ProfileName } from './manifest';
import { openShippedSection, shippedManifest } from './shipped-data';
import { LocaleData } from './store/locale-data';
import type { Switches } from './switches';
import { ZoneDatabase } from './zone-database';
import { shippedZoneDatabase } from './zone-database-files';

export { PROFILE_NAMES, type ProfileData, type ProfileName };

/** One JVM's behaviour and data. The same choice of profile always gives the same object. */
export class Profile {
  /** For messages. Behaviour depends on `switches`, never on this. */
  readonly name: string;
  readonly switches: Switches;
  readonly localeData: LocaleData;
  readonly #loadZones: () => ZoneDatabase;
  #zones: ZoneDatabase | undefined;
  #withLatestZones: Profile | undefined;

  constructor(name: string, switches: object, data: LocaleData, loadZones: () => ZoneDatabase) {
    this.name = name;
    this.switches = switches as Switches;
    this.localeData = data;
    this.#loadZones = loadZones;
  }

  get zones(): ZoneDatabase {
    return (this.#zones ??= this.#loadZones());
  }

  get withLatestZones(): Profile {
    return (this.#withLatestZones ??= new Profile(this.name, this.switches, this.localeData, () =>
      shippedZoneDatabase('latest'),
    ));
  }
}

/** How {@link useProfile} departs from the profile's JVM. */
export interface ProfileOptions {
  /** Use the newest tz database shipped, instead of the JVM's own. */
  readonly tzdb?: 'latest';
}

const shipped = new Map<ProfileName, Profile>();
const captured = new WeakMap<object, Profile>();
let chosen: Profile | undefined;
let byDefault: Profile | undefined;

export function currentProfile(): Profile {
  return chosen ?? (byDefault ??= shippedProfile(DEFAULT_PROFILE).withLatestZones);
}

/** `undefined` until `useProfile` is called. */
export function chosenProfile(): Profile | undefined {
  return chosen;
}

/**
 * Selects the JVM that objects made from now on behave as: a shipped one by name, or a captured
 * one by its parsed JSON. Until this is called, that is `jdk25` with the newest tz database.
 */
export function useProfile(profile: ProfileName | ProfileData, options: ProfileOptions = {}): void {
  chosen = resolveProfile(profile, options);
}

/** The profile that `useProfile` would select. */
export function resolveProfile(
  profile: ProfileName | ProfileData,
  options: ProfileOptions = {},
): Profile {
  const { tzdb, ...others } = options ?? {};
  const hasOthers = typeof options !== 'object' || Object.keys(others).length > 0;
  if (hasOthers || (tzdb !== undefined && tzdb !== 'latest')) {
    throw new TypeError("useProfile: options must be { tzdb: 'latest' } or left out");
  }
  const pinned = typeof profile === 'string' ? shippedProfile(profile) : capturedProfile(profile);
  return tzdb === undefined ? pinned : pinned.withLatestZones;
}

/** Runs `action` under a profile that an object kept, or that a tool was asked to use. */
export function withProfile<Result>(profile: Profile, action: () => Result): Result {
  const before = chosen;
  chosen = profile;
  try {
    return action();
  } finally {
    chosen = before;
  }
}

export function shippedProfile(name: ProfileName): Profile {
  let profile = shipped.get(name);
  if (profile === undefined) {
    if (!PROFILE_NAMES.includes(name)) {
      throw new IllegalArgumentException(
        `Unknown profile "${name.slice(0, 80)}". Use ${PROFILE_NAMES.join(', ')}, or the parsed JSON of a captured profile.`,
      );
    }
    const { jvm, switches, languages } = shippedManifest(name);
    const localeData = new LocaleData(name, languages, openShippedSection);
    profile = new Profile(name, switches, localeData, () => shippedZoneDatabase(jvm.tzdb));
    shipped.set(name, profile);
  }
  return profile;
}

function capturedProfile(value: ProfileData): Profile {
  if (typeof value !== 'object' || value === null) {
    throw new TypeError("useProfile: profile must be a name or a captured profile's parsed JSON");
  }
  let profile = captured.get(value);
  if (profile === undefined) {
    const file = checkCapturedProfile(value);
    const loadZones = (): ZoneDatabase => new ZoneDatabase(file.data.zones);
    profile = new Profile(CAPTURED, { ...file.switches }, capturedLocaleData(file), loadZones);
    captured.set(value, profile);
  }
  return profile;
}
