import fc from 'fast-check';
import { IllegalArgumentException } from '../exceptions';
import { LIMITS } from '../limits';
import { compileDatePattern, scanDatePattern } from './date-pattern';

describe('scanDatePattern', () => {
  it('gives each token its place, quotes included', () => {
    const { tokens } = scanDatePattern("yyyy-'o''c'HH");
    expect(
      tokens.map(({ letter, count, text, start, end }) => [letter, count, text, start, end]),
    ).toEqual([
      ['y', 4, '', 0, 4],
      ['', 0, "-o'c", 4, 11],
      ['H', 2, '', 11, 13],
    ]);
  });

  it.each([
    ['h:mm A', 5, 6],
    ["d 'of", 1, 5],
    ['y XXXX', 2, 6],
  ])('places the error in %s', (pattern, start, end) => {
    expect(scanDatePattern(pattern).error).toMatchObject({ start, end });
  });

  it('covers any pattern without gaps, up to its error', () => {
    const patterns = fc.string({ unit: fc.constantFrom(..."yMdXb'' -é") });
    fc.assert(
      fc.property(patterns, (source) => {
        const { tokens, error } = scanDatePattern(source);
        const covered = tokens.map(({ start, end }) => source.slice(start, end)).join('');
        expect(covered).toBe(error ? source.slice(0, covered.length) : source);
      }),
      { seed: 1 },
    );
  });
});

describe('compileDatePattern', () => {
  it('takes a pattern at the limit and refuses a longer one', () => {
    const longest = 'y-'.repeat(LIMITS.patternLength / 2);
    expect(compileDatePattern(longest).tokens).toHaveLength(LIMITS.patternLength);
    expect(() => compileDatePattern(`${longest}y`)).toThrow(IllegalArgumentException);
  });
});
