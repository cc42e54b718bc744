/**
 * Golden files from code: record on a JVM, verify here, and match in Jest or Vitest. Node only.
 *
 * @module jvm-dates/golden
 */
export type { ProfileChoice } from './choose-profile';
export { InputError, type Place } from './input-error';
export { type GoldenMatchers, type MatcherResult, goldenMatchers } from './matchers';
export type { Disagreement, Mismatch } from './mismatch';
export { type OutputOptions, compareOutput } from './output';
export { type RecordOptions, type RecordResult, recordFile } from './record';
export type { Recording } from './recording';
export { type FileOutcome, type UnusableFile, jsonReport, junitReport } from './reports/machine';
export { describeMismatch } from './reports/text';
export { type VerifyOptions, type VerifyResult, verifyFile } from './verify';
