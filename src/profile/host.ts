/** What the host supplies: the default locale and zone, by name. Nothing else is asked of `Intl`. */

type Environment = Readonly<Record<string, string | undefined>>;

interface HostProcess {
  readonly env?: Environment;
  getBuiltinModule?(name: 'fs'): { readlinkSync(path: string): string };
}

function hostProcess(): HostProcess | undefined {
  return (globalThis as { process?: HostProcess }).process;
}

function environment(): Environment {
  return hostProcess()?.env ?? {};
}

/** The zone that `/etc/localtime` links to, which is where a JVM on Unix looks. */
function linkedZoneId(): string | undefined {
  try {
    const target = hostProcess()?.getBuiltinModule?.('fs').readlinkSync('/etc/localtime');
    return /\/zoneinfo\/(?:posix\/|right\/)?(.+)/.exec(target ?? '')?.[1];
  } catch {
    // It is missing, or no link.
    return undefined;
  }
}

function resolvedOptions(): Partial<Intl.ResolvedDateTimeFormatOptions> {
  try {
    return new Intl.DateTimeFormat().resolvedOptions();
  } catch {
    // Some engines have no Intl, and a polyfill throws until it has data.
    return {};
  }
}

/** The host's locale as a language tag. `en-US` if it has none, as for a JVM under `LANG=C`. */
export function hostLocaleTag(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = environment();
  const posixName = LC_ALL || LC_MESSAGES || LANG;
  // Starting Intl takes longer than loading this library, so the environment is tried first.
  if (posixName) {
    const match = /^([a-z]{2,3})(?:_([A-Z]{2}|\d{3}))?(?:[.@]|$)/.exec(posixName);
    if (match) return match[2] ? `${match[1]}-${match[2]}` : match[1];
    if (/^(C|POSIX)(\.|$)/.test(posixName)) return 'en-US';
  }
  // A JVM takes no -u- preferences from its host.
  const tag = resolvedOptions().locale?.replace(/-u-.*/, '');
  return tag && tag !== 'und' ? tag : 'en-US';
}

/** The ID of the host's zone, or `GMT` if it has none. It may be one that no profile knows. */
export function hostZoneId(): string {
  const fromEnvironment = environment().TZ?.replace(/^:?(.*\/zoneinfo\/)?(posix\/)?/, '');
  if (fromEnvironment && !fromEnvironment.startsWith('/')) return fromEnvironment;
  const linked = fromEnvironment === undefined ? linkedZoneId() : undefined;
  return linked ?? (resolvedOptions().timeZone || 'GMT');
}
