import { fieldOf, sameAnswer } from '../../src/golden/script/answers';
import type { KnownDifference } from '../harness/suite';

const RETIRED = '(?:adp|cnr|drh|drw|jw|mo|prp|scc|scr|sh|tl|tnf)';
const ILL_FORMED = '"(?:[^"]*[_./-][^"]*|.|\\d\\d|USA)"';
const RETIRED_WITH_ODD_PART = new RegExp(
  `"args":\\["${RETIRED}(?:-[A-Z][a-z]{3}[-"]|",(?:"[^"]*",)?${ILL_FORMED})`,
);

export const knownDifferences: KnownDifference[] = [
  {
    cause: 'Zone names that depend on which locales the JVM used before',
    explanation:
      'Where CLDR has no name for a zone, a JVM makes one up, and while it stays cached gives it ' +
      "to that locale's children too: after a lookup in Locale.ROOT, French says GMT+03:00 for " +
      'UTC+03:00. The library answers as a JVM that has used no other locale. The comparisons ' +
      'switch that cache off in the referee, and check some locales on untouched JVMs.',
    matches: ({ calls, index, expected, actual }) =>
      expected === 'GMT+03:00' &&
      actual === 'UTC+03:00' &&
      JSON.stringify(calls.slice(0, index)).includes('"field":"ROOT"'),
  },
  {
    cause: 'The order of getAvailableLocales',
    explanation:
      'Java promises no order, and on JDK 25 it changes from one start to the next. The library ' +
      'gives the same locales, sorted by language tag.',
    matches: ({ calls, index, expected, actual }) =>
      Reflect.get(calls[index], 'call') === 'getAvailableLocales' &&
      Array.isArray(expected) &&
      Array.isArray(actual) &&
      sameAnswer({ set: expected }, { set: actual }),
  },
  {
    cause: 'A retired language code with a script or an ill-formed part',
    explanation:
      'A JVM recognizes some retired codes (tl, sh, mo, jw, cnr) only in certain steps of its ' +
      'search, so tl-Latn or new Locale("sh", "12") gets a mix of that language and the root. The ' +
      'library gives such a locale the data of the same code with an unknown script or region.',
    matches: ({ calls, expected, actual }) =>
      RETIRED_WITH_ODD_PART.test(JSON.stringify(calls[0])) &&
      [expected, actual].every((answer) => fieldOf(answer, 'throws') === undefined),
  },
];
