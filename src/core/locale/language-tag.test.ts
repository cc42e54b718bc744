import fc from 'fast-check';
import { nameOf, parseName } from '../icu-locale/name';
import { parseLanguageTag, toLanguageTag } from './language-tag';

const RUNS = { seed: 1, numRuns: 500 };
const matching = (pattern: RegExp) => fc.stringMatching(pattern);

test('a tag in normal form is written as it was read', () => {
  const tags = matching(
    /^q[a-t][a-z](-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?(-[a-z]{5,8}){0,2}(-a-[a-z]{2,8})?(-u-[a-z]{2}-[a-z]{3,8})?(-x-[a-z]{1,7})?$/,
  );
  const property = fc.property(tags, (tag) => toLanguageTag(parseLanguageTag(tag).id) === tag);
  fc.assert(property, RUNS);
});

test('an ICU name in normal form is written as it was read', () => {
  const names = matching(
    /^q[a-t][a-z](_[A-Z][a-z]{3})?(_[A-Z]{2}(_[A-Z]{5,8})?)?(@a[a-z]{1,7}=[a-z]{1,8}(;b[a-z]{1,7}=[A-Z]{1,8})?)?$/,
  );
  fc.assert(
    fc.property(names, (name) => nameOf(parseName(name)) === name),
    RUNS,
  );
});
