import { type OutputOptions, compareOutput } from './output';
import { describeMismatch, describeResult } from './reports/text';
import { type VerifyOptions, verifyFile } from './verify';

/** What `expect.extend(goldenMatchers)` adds. Extend Vitest's or `@jest/globals`' `Matchers` with it. */
export interface GoldenMatchers<Result = void> {
  /** Every case in the golden table or script at the received path matches the library. */
  toMatchJvm(options?: VerifyOptions): Result;
  /** The received text is what the Java original printed to `file`. */
  toMatchJvmOutput(file: string, options?: OutputOptions): Result;
}

export interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

const MISMATCHES_SHOWN = 10;

/** For `expect.extend` in Jest and Vitest. An unusable file throws, so `.not` cannot pass on one. */
export const goldenMatchers = {
  toMatchJvm(file: unknown, options?: VerifyOptions): MatcherResult {
    if (typeof file !== 'string')
      throw new TypeError("toMatchJvm: give expect() a golden file's path.");
    const result = verifyFile(file, { maxMismatches: MISMATCHES_SHOWN, ...options });
    return {
      pass: result.mismatchCount === 0,
      message: () =>
        [
          describeResult(result),
          ...result.mismatches.map((mismatch) => describeMismatch(mismatch)),
        ].join('\n\n'),
    };
  },

  toMatchJvmOutput(output: unknown, file: string, options?: OutputOptions): MatcherResult {
    const mismatches = compareOutput(output as string, file, options);
    return {
      pass: mismatches.length === 0,
      message: () =>
        mismatches
          .slice(0, MISMATCHES_SHOWN)
          .map((mismatch) => describeMismatch(mismatch))
          .join('\n\n') || `The output is the same as ${file}.`,
    };
  },
};

declare global {
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into Jest's types
    interface Matchers<R> extends GoldenMatchers<R> {}
  }
}
