import { type Place, errorAt } from './input-error';

/** The JVM that filled in a golden file's answers, and when. */
export interface Recording {
  readonly vendor: string;
  readonly version: string;
  /** Its `java.locale.providers` property. */
  readonly localeProviders: string | null;
  readonly tzdb: string;
  /** Epoch milliseconds. Verifying sets the clock to this, which keeps the two-digit-year window. */
  readonly now: number;
  /** Where that window started, in ISO 8601. For readers only. */
  readonly twoDigitYearStart?: string;
}

/** Tables and scripts are each at this version. */
export const FORMAT_VERSION: number = 1;

export function checkVersion(version: unknown, place: Place): void {
  if (version === FORMAT_VERSION) return;
  throw errorAt(
    place,
    typeof version === 'number' && version > FORMAT_VERSION
      ? `this file has format version ${version}, and this jvm-dates reads up to ${FORMAT_VERSION}. Upgrade jvm-dates.`
      : `the format version must be ${FORMAT_VERSION}.`,
  );
}

export function checkRecording(value: unknown, place: Place): Recording {
  const {
    vendor,
    version,
    localeProviders = null,
    tzdb,
    now,
  } = Object(value) as Record<string, unknown>;
  if (
    typeof vendor === 'string' &&
    typeof version === 'string' &&
    typeof tzdb === 'string' &&
    (typeof localeProviders === 'string' || localeProviders === null) &&
    typeof now === 'number' &&
    Number.isSafeInteger(now)
  ) {
    return { vendor, version, localeProviders, tzdb, now };
  }
  throw errorAt(
    place,
    'the note of the recording JVM needs its vendor, version, tzdb and now. Record the file again.',
  );
}
