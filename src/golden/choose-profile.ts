import { existsSync } from 'node:fs';
import {
  PROFILE_NAMES,
  type Profile,
  type ProfileData,
  type ProfileName,
  chosenProfile,
  currentProfile,
  resolveProfile,
} from '../profile/profile';
import { InputError } from './input-error';
import { readProfileFile } from './profile-file';
import type { Recording } from './recording';
import { quoted } from './visible';

/** Which JVM the library runs as while it checks a file. */
export interface ProfileChoice {
  /**
   * A shipped profile's name, a captured profile's path, or its data. By default: the one given to
   * `useProfile`, or else the shipped one for the JVM that recorded the file, or else the default.
   */
  readonly profile?: string | ProfileData;
  /** Use the newest shipped tzdb in place of the profile's own. */
  readonly tzdb?: 'latest';
}

export function chooseProfile({ profile, tzdb }: ProfileChoice, recording?: Recording): Profile {
  const wanted =
    profile ?? (chosenProfile() ? undefined : recording && shippedProfileOf(recording));
  const chosen =
    wanted === undefined
      ? currentProfile()
      : resolveProfile(typeof wanted === 'string' ? loadProfile(wanted) : wanted);
  return tzdb === 'latest' ? chosen.withLatestZones : chosen;
}

export function loadProfile(nameOrPath: string): ProfileName | ProfileData {
  const name = PROFILE_NAMES.find((candidate) => candidate === nameOrPath);
  if (name === undefined && !existsSync(nameOrPath)) {
    throw new InputError(
      `The profile ${quoted(nameOrPath)} is neither a file nor one of ${PROFILE_NAMES.join(', ')}.`,
    );
  }
  return name ?? readProfileFile(nameOrPath);
}

function shippedProfileOf({ version, localeProviders }: Recording): ProfileName | undefined {
  const release = parseInt(version, 10);
  if (release === 17) return /^(COMPAT|JRE)/i.test(localeProviders ?? '') ? 'compat' : 'jdk17';
  return release === 25 ? 'jdk25' : undefined;
}
