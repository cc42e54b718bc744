import { unreported } from '../diagnostics/listeners';
import { withClockAt } from '../lang/clock';
import { type Profile, withProfile } from '../profile/profile';
import { Locale } from '../util/locale';
import { TimeZone } from '../util/time-zone';
import { allClasses } from './script/classes';
import { runCalls } from './script/interpreter';
import { defaultsPrelude } from './script/prelude';

/**
 * Runs `action` as the referee runs a case, then gives the caller's process its own defaults back.
 * Cases meet pitfalls on purpose, so the caller's listeners hear of none.
 */
export function inSandbox<T>(profile: Profile, now: number | undefined, action: () => T): T {
  return unreported(() => withOwnDefaults(profile, now, action));
}

function withOwnDefaults<T>(profile: Profile, now: number | undefined, action: () => T): T {
  const restore = saveDefaults();
  try {
    return withProfile(profile, () =>
      withClockAt(now, () => {
        runCalls(defaultsPrelude, allClasses);
        return action();
      }),
    );
  } finally {
    restore();
  }
}

function saveDefaults(): () => void {
  const zone = TimeZone.getDefault();
  const locale = Locale.getDefault();
  const categories = Locale.Category.values().map(
    (category) => [category, Locale.getDefault(category)] as const,
  );
  return () => {
    // A default that was never set goes on following the host and the profile.
    TimeZone.setDefault(null);
    if (!TimeZone.getDefault().equals(zone)) TimeZone.setDefault(zone);
    Locale.setDefault(locale);
    for (const [category, value] of categories) Locale.setDefault(category, value);
  };
}
