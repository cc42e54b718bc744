import { fieldOf } from '../../src/golden/script/answers';
import type { Difference, KnownDifference } from '../harness/suite';

function refusesRange({ reference, actual }: Difference): boolean {
  return (
    reference === 'icu' &&
    fieldOf(actual, 'throws') === 'java.lang.UnsupportedOperationException' &&
    /^The (chinese|dangi|astronomical Islamic) calendar is supported /.test(
      String(fieldOf(actual, 'message')),
    )
  );
}

export const knownDifferences: KnownDifference[] = [
  {
    cause: "Far-off years of ICU's astronomical calendars",
    explanation:
      'The Chinese and Dangi calendars are exact for the Gregorian years -2700 to 4700, and the astronomical Islamic one within 10,000 years of AH 1. Outside, they throw `UnsupportedOperationException` where ICU extrapolates, or hangs.',
    matches: refusesRange,
  },
  {
    cause: 'ICU zone IDs with a negative hour or minute',
    explanation:
      'ICU accepts an ID such as `GMT+-1:00`, and then returns whichever such zone it made first under the same cache key. Here the ID alone decides.',
    matches: ({ reference, calls, expected, actual }) =>
      reference === 'icu' &&
      fieldOf(expected, 'throws') === undefined &&
      fieldOf(actual, 'throws') === undefined &&
      /"gmt[+-]([^"]*:)? *-/i.test(JSON.stringify(calls)),
  },
  {
    cause: 'ICU zone IDs with punctuation in their numbers',
    explanation:
      "ICU reads the digits of an ID such as `GMT+5,30` with the default locale's number format, so the separators, signs and exponents that it accepts depend on that locale. Here they are always those of English.",
    matches: ({ reference, calls }) => {
      const text = JSON.stringify(calls);
      return (
        reference === 'icu' &&
        /"class":"(icu\.U)?Locale","call":"setDefault"/.test(text) &&
        /"gmt[+-][^"]*[ ,.'+e-][^"]*"/i.test(text)
      );
    },
  },
];
