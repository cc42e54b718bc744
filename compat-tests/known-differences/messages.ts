import type { Answer } from '../../src/core/call-script';
import { fieldOf, sameAnswer } from '../../src/golden/script/answers';
import type { Difference, KnownDifference } from '../harness/suite';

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

/** The latest parse call up to the difference, as JSON, if the difference is its result or position. */
function icuParseCall({ reference, calls, index }: Difference): string {
  const parse = calls
    .slice(Math.max(index - 1, 0), index + 1)
    .findLast((call) => 'call' in call && call.call.startsWith('parse'));
  return reference === 'icu' && parse !== undefined ? JSON.stringify(parse) : '';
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
  {
    cause: "ICU's rough conversion of doubles",
    explanation:
      "ICU first converts a double roughly, and the sixteenth digit may be wrong. Under `ROUND_UNNECESSARY` it shows that in its error, and may throw for a value such as 7.6e73 that needs no rounding; its scientific format prints 1e23 as `0.09999999999999999E24`. The library uses the double's true digits.",
    matches: ({ reference, calls, index, expected, actual }) => {
      if (/^Rounding is required on .* -?\d{15,}E/.test(String(fieldOf(expected, 'message'))))
        return true;
      const script = JSON.stringify(calls.slice(0, index + 1));
      const showsIt =
        /Scientific|#E0|setRoundingMode/.test(script) ||
        fieldOf(actual, 'throws') === 'java.lang.ArithmeticException';
      const printed = JSON.stringify(
        calls.findLast((call, at) => at <= index && /"call":"format/.test(JSON.stringify(call))),
      );
      return reference === 'icu' && showsIt && /1e\+23"/.test(printed);
    },
  },
  {
    cause: "A format's toString in a -u-cu locale",
    explanation:
      "On JDK 25 it holds the locale's display name, and so the currency's name, which the library does not have. It throws `UnsupportedOperationException`.",
    matches: ({ expected, actual }) =>
      /^(Decimal|Message)Format \[locale: /.test(String(expected)) &&
      /names of currencies/.test(String(fieldOf(actual, 'message'))),
  },
  {
    cause: 'Stale fields after an affix is set',
    explanation:
      'A `DecimalFormat` that has printed a suffix or a negative prefix goes on marking its sign, percent and currency fields after a setter has replaced it, and `formatToCharacterIterator` may then throw. The library marks none in such plain text, as the JVM does otherwise.',
    matches: ({ calls, index, expected, actual }) => {
      const earlier = JSON.stringify(calls.slice(0, index));
      const marks = (answer: Answer): number =>
        JSON.stringify(answer).match(
          /Field\((sign|percent|per mille|currency)\)(?!,beginIndex=0,endIndex=0)/g,
        )?.length ?? 0;
      const overruns = fieldOf(expected, 'throws') === 'java.lang.StringIndexOutOfBoundsException';
      const isStale = /"call":"format.*"set(NegativePrefix|\w+Suffix)"/.test(earlier);
      const call = calls[index];
      const endsSooner =
        'call' in call && call.call === 'getRunLimit' && Number(expected) < Number(actual);
      return isStale && (overruns || endsSooner || marks(expected) > marks(actual));
    },
  },
  {
    cause: 'Number patterns of two billion digits',
    explanation:
      "Where unlimited digits make the JVM's `DecimalFormat.toPattern` run out of memory, the library refuses at its `formatWidth` limit.",
    matches: ({ expected, actual }) =>
      fieldOf(expected, 'throws') === 'java.lang.OutOfMemoryError' &&
      /formatWidth limit/.test(String(fieldOf(actual, 'message'))),
  },
  {
    cause: "ICU's parsing of a choice that has quotes",
    explanation:
      "ICU's `MessageFormat.parse` compares every part of a choice's text between apostrophes at one position, so it seldom finds such a choice. The library compares the text that the choice prints.",
    matches: (difference) =>
      icuParseCall(difference) !== '' &&
      /choice,[^"]*'/.test(JSON.stringify(difference.calls.slice(0, difference.index))),
  },
  {
    cause: "ICU's parsing of misplaced separators",
    explanation:
      "In text that starts with a separator and has another, or has two in a row, such as `0,.5`, ICU's lenient `DecimalFormat` may stop at another place than the library.",
    matches: (difference) =>
      JSON.stringify(difference.calls[0]).match(/icu\.(Decimal|Number)Format/) !== null &&
      /"args":\["([^"]*[,.\s]{2}|[^"\d]*[,.\s][^"]*[,.\s])/.test(icuParseCall(difference)),
  },
];
