import type { Answer } from '../../src/core/call-script';
import { fieldOf, sameAnswer } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

/** Refusals of a type that JavaScript cannot tell from one that the conversion takes. */
const INDISTINCT = /^[efga] != java\.lang\.(Integer|Long)$| != java\.lang\.Character$/;
const INT_AS_DATE = /^(\w) != java\.lang\.Integer$/;

/** The answer with the nearest double in place of each `BigDecimal`. */
function withoutBigDecimals(answer: Answer): Answer {
  return JSON.parse(JSON.stringify(answer), (_, part: Answer) => {
    if (fieldOf(part, 'object') !== 'BigDecimal') return part;
    const value = Number(fieldOf(part, 'text'));
    if (Object.is(value, -0)) return { double: '-0' };
    return Number.isSafeInteger(value) ? value : { double: String(value) };
  });
}

export const knownDifferences: KnownDifference[] = [
  {
    cause: 'Java types that are one type in JavaScript',
    explanation:
      '`String.format` cannot tell `2` from `2L` or `2.0`, nor a `char` from a string of length 1, so it takes whichever suits the conversion. `%f` of an `int` and `%tY` of an `int` give text where Java throws, and the error for a `char` names `String`.',
    matches: ({ calls, index, expected }) => {
      if (fieldOf(expected, 'throws') !== 'java.util.IllegalFormatConversionException')
        return false;
      const message = String(fieldOf(expected, 'message'));
      const letter = INT_AS_DATE.exec(message)?.[1];
      const isDate =
        letter && new RegExp(`%[^a-zA-Z]*[tT]${letter}`).test(JSON.stringify(calls[index]));
      return Boolean(isDate) || INDISTINCT.test(message);
    },
  },
  {
    cause: 'No BigDecimal',
    explanation:
      "Where ICU's `DecimalFormat` parses a `BigDecimal`, the library gives the nearest `number`.",
    matches: ({ reference, expected, actual }) =>
      reference === 'icu' && sameAnswer(withoutBigDecimals(expected), actual),
  },
];
