import { inspect } from 'node:util';
import fc from 'fast-check';
import { Locale } from '../index';

describe('Locale', () => {
  it('compares by its parts under toEqual', () => {
    expect(Locale.forLanguageTag('EN-us')).toEqual(Locale.US);
    expect(Locale.forLanguageTag('en-US-u-ca-japanese')).not.toEqual(Locale.US);
  });

  it('shows its tag', () => {
    expect(inspect(Locale.UK)).toBe('Locale(en-GB)');
    expect(JSON.stringify(Locale.UK)).toBe('"en-GB"');
  });

  it.each(['__proto__', 'constructor', '../x'])('takes %s for an unknown name', (name) => {
    expect(Locale.of(name, '', name).getDisplayLanguage(Locale.US)).toBe(name);
    expect(Locale.US.getDisplayName(Locale.of(name, name, name))).toBe(
      Locale.US.getDisplayName(Locale.of('xx')),
    );
  });

  it('refuses what javac would have', () => {
    expect(() => Locale.of(undefined as never)).toThrow('language must be a String');
    expect(() => Locale.setDefault('en' as never)).toThrow('Locale.forLanguageTag(tag)');
  });

  it('reads any text as a tag that then stays as it is', () => {
    const subtags = fc.array(fc.constantFrom('en', 'Latn', 'US', 'u', 'x', 'ca', 'POSIX', '', 'é'));
    fc.assert(
      fc.property(subtags, (parts) => {
        const tag = Locale.forLanguageTag(parts.join('-')).toLanguageTag();
        expect(Locale.forLanguageTag(tag).toLanguageTag()).toBe(tag);
      }),
      { seed: 1 },
    );
  });

  it('reads a tag of a hundred thousand subtags', () => {
    expect(Locale.forLanguageTag(`en${'-a-bc'.repeat(50_000)}`).toLanguageTag()).toBe('en-a-bc');
  });
});
