import { fieldOf } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

/** Refusals of a type that JavaScript cannot tell from one that the conversion takes. */
const INDISTINCT = /^[efga] != java\.lang\.(Integer|Long)$| != java\.lang\.Character$/;
const INT_AS_DATE = /^(\w) != java\.lang\.Integer$/;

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
];
