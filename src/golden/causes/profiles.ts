/** Causes found by asking again as another JVM. */
import { PROFILE_NAMES, Profile, resolveProfile, withProfile } from '../../profile/profile';
import type { ZoneDatabase } from '../../profile/zone-database';
import { InputError } from '../input-error';
import type { Check } from '../mismatch';
import type { Recording } from '../recording';

export function profileCauses(
  check: Check,
  profile: Profile,
  recording: Recording | undefined,
): string[] {
  const passesWith = (other: Profile): boolean => {
    try {
      return withProfile(other, () => check.run()) === undefined;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const shipped = PROFILE_NAMES.map((name) => resolveProfile(name));
  const causes = shipped
    .filter((other) => other !== profile && passesWith(other))
    .map(({ name }) => `matches profile ${name}`);

  const own = profile.zones.version;
  const databases = new Set(
    [...shipped, resolveProfile('jdk25', { tzdb: 'latest' })].map(({ zones }) => zones),
  );
  const fitting = [...databases].filter(
    (zones) => zones.version !== own && passesWith(withZones(profile, zones)),
  );
  if (fitting.length > 0) {
    causes.unshift(
      `a tzdb difference: matches tzdb ${fitting.map(({ version }) => version).join(' and ')}, and the profile has ${own}`,
    );
  } else if (
    causes.length === 0 &&
    recording !== undefined &&
    recording.tzdb !== own &&
    check.row?.icu !== true
  ) {
    causes.push(
      `perhaps a tzdb difference: recorded with ${recording.tzdb}, and the profile has ${own}; jvm-dates capture gives that JVM's own profile`,
    );
  }
  return causes;
}

const mixes = new WeakMap<Profile, Map<ZoneDatabase, Profile>>();

/** Always the same object, since formatters are cached by profile. */
function withZones(profile: Profile, zones: ZoneDatabase): Profile {
  const known = mixes.get(profile) ?? new Map<ZoneDatabase, Profile>();
  const mix =
    known.get(zones) ??
    new Profile(profile.name, profile.switches, profile.localeData, () => zones);
  mixes.set(profile, known.set(zones, mix));
  return mix;
}
