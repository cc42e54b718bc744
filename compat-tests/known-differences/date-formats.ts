import type { KnownDifference } from '../harness/suite';

export const knownDifferences: KnownDifference[] = [
  {
    cause: 'The name of a -u-rg region in a language that lacks it',
    explanation:
      "Where a language has no name for a country, `Locale.getDisplayName` shows the English one, but for the value of `-u-rg` the JVM shows the code (`rg: thzzzz`). The captured names do not tell a language's own from the borrowed ones, so the English name is shown there too.",
    matches: ({ expected, actual }) => {
      if (typeof expected !== 'string' || typeof actual !== 'string') return false;
      const [before, after] = expected.split(/(?<![-\w])[a-z]{2}zzzz\b/);
      if (after === undefined || !actual.startsWith(before) || !actual.endsWith(after))
        return false;
      return /^[A-Z][A-Za-z ]+$/.test(actual.slice(before.length, actual.length - after.length));
    },
  },
];
