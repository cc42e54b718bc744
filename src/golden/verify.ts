import type { Profile } from '../profile/profile';
import { pitfallCauses } from './causes/pitfalls';
import { profileCauses } from './causes/profiles';
import { textCauses } from './causes/text';
import { type ProfileChoice, chooseProfile } from './choose-profile';
import type { Check, Mismatch } from './mismatch';
import { type OpenFile, noCases, openGoldenFile } from './open';
import type { Recording } from './recording';
import { inSandbox } from './sandbox';
import { checkOfScript } from './script/check';
import { RowChecker } from './table/check';
import { errorAt } from './input-error';
import { readCase } from './table/row';

export interface VerifyOptions extends ProfileChoice {
  /** The code page of a file that is neither UTF-8 nor UTF-16, such as `windows-1252`. */
  readonly encoding?: string;
  /** How many mismatches the result keeps; 1,000 by default. All are counted. */
  readonly maxMismatches?: number;
  /** Gets every mismatch as it is found. */
  readonly onMismatch?: (mismatch: Mismatch) => void;
  /** Gets the number of cases checked so far, now and then. */
  readonly onProgress?: (cases: number) => void;
}

export interface VerifyResult {
  readonly file: string;
  /** The profile that the library ran as. */
  readonly profile: string;
  readonly tzdb: string;
  /** Absent for a file that `record` did not write. */
  readonly recording?: Recording;
  readonly cases: number;
  readonly mismatchCount: number;
  readonly mismatches: readonly Mismatch[];
}

/**
 * Checks a golden table or call script against the library, streaming it. The profile and the
 * default zone and locale are as before afterwards.
 *
 * @throws InputError if the file cannot be used, or has no cases.
 */
export function verifyFile(file: string, options: VerifyOptions = {}): VerifyResult {
  const source = openGoldenFile(file, options.encoding);
  try {
    const { recording } = source.header;
    const profile = chooseProfile(options, recording);
    const mismatches: Mismatch[] = [];
    let [cases, mismatchCount] = [0, 0];
    for (const checks of checksOf(file, source)) {
      const found = inSandbox(profile, recording?.now, () =>
        checks.flatMap((check) => mismatchOf(check, profile, recording) ?? []),
      );
      for (const mismatch of found) {
        if (mismatchCount++ < (options.maxMismatches ?? 1000)) mismatches.push(mismatch);
        options.onMismatch?.(mismatch);
      }
      cases += checks.length;
      options.onProgress?.(cases);
    }
    if (cases === 0) throw noCases(file);
    return {
      file,
      profile: profile.name,
      tzdb: profile.zones.version,
      recording,
      cases,
      mismatchCount,
      mismatches,
    };
  } finally {
    source.close();
  }
}

function* checksOf(file: string, source: OpenFile): Generator<Check[]> {
  if (source.kind === 'script') {
    for (const batch of source.batches) yield batch.map(checkOfScript);
    return;
  }
  const { header } = source;
  for (const column of ['instant', 'text'] as const) {
    if (header.columns[column] !== undefined) continue;
    throw errorAt(
      { file, line: header.line },
      `the header has no ${column} column. If the table is not recorded yet, run jvm-dates record.`,
    );
  }
  const checker = new RowChecker();
  for (const rows of source.batches)
    yield rows.map((row) => checker.checkOf(readCase(row, header), row));
}

function mismatchOf(
  check: Check,
  profile: Profile,
  recording: Recording | undefined,
): Mismatch | undefined {
  const disagreement = check.run();
  if (disagreement === undefined) return undefined;
  const causes = [
    ...profileCauses(check, profile, recording),
    ...textCauses(disagreement.expected, disagreement.actual),
    ...pitfallCauses(check),
  ];
  return { file: check.place.file, line: check.place.line, ...disagreement, causes };
}
