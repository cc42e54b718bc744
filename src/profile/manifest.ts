/** Which JVM a profile was captured from. */
export interface ProfileOrigin {
  readonly vendor: string;
  readonly version: string;
  /** The value of `java.locale.providers`, if it was set. */
  readonly localeProviders: string | null;
  /** The version of its tz database, such as `2026a`. */
  readonly tzdb: string;
}

/** What every profile has, shipped or captured. */
export interface Manifest {
  readonly jvm: ProfileOrigin;
  readonly switches: Readonly<Record<string, boolean>>;
  /** The language codes that the JVM has data for, separated by spaces. */
  readonly languages: string;
}

/** The names of the shipped profiles. */
export type ProfileName = 'jdk25' | 'jdk17' | 'compat';

export const PROFILE_NAMES: readonly ProfileName[] = ['jdk25', 'jdk17', 'compat'];

export const DEFAULT_PROFILE: ProfileName = 'jdk25';
