import fc from 'fast-check';
import type { Json } from '../../core/call-script';
import { makeLocaleId } from '../../core/locale/locale-id';
import type { Profile } from '../profile';
import { type Chunks, SectionReader } from './chunk';
import { LocaleData } from './locale-data';
import { LocaleSection } from './locale-section';
import { learnTable } from './locale-tables';
import { packSection } from './pack-section';
import { ValueGraph } from './value-graph';

/** Keys are language, script, country and variant, joined by hyphens. */
function pack(values: Record<string, Json>): Chunks {
  const graph = new ValueGraph();
  const observations = Object.entries(values).map(([key, json]) => {
    const [language, script = '', country = '', variant = ''] = key.split('-');
    return { language, script, country, variant, isExtended: false, value: graph.add(json) };
  });
  return JSON.parse(JSON.stringify(packSection(new Map([['test', learnTable(observations)]]))));
}

function reader(chunks: Chunks, languages: string, loaded: string[] = []) {
  const section = new SectionReader((name) => (loaded.push(name), chunks[name]));
  const profile = { localeData: new LocaleData('test', languages, () => section) } as Profile;
  return (key: string) => {
    const [language, script = '', country = '', variant = ''] = key.split('-');
    return new LocaleSection('test').get(profile, makeLocaleId(language, script, country, variant));
  };
}

test('any values read back as they were packed', () => {
  // Few keys and texts make values alike, so that they are shared and patched.
  const key = fc.constantFrom('a', 'b', 'c', '2', '10', 'length', 'base', '__proto__');
  const text = fc.constantFrom(
    '',
    'x',
    'a text long enough to be shared',
    'another long enough text',
  );
  const { value } = fc.letrec<{ value: Json }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer({ min: -2, max: 2 }), fc.boolean(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { minKeys: 3 }),
    ),
  }));
  const languages = [...'abcdefghij'].map((letter) => `x${letter}`);
  const keys = ['*', ...languages, 'xa--AA', 'xa--BB', 'xb-Latn'];
  const pools = fc.array(value, { minLength: 1, maxLength: keys.length });
  fc.assert(
    fc.property(pools, (pool) => {
      const values = Object.fromEntries(keys.map((key, i) => [key, pool[i % pool.length]]));
      const read = reader(pack(values), languages.join(' '));
      for (const key of keys.slice(1)) expect(read(key)).toEqual(values[key]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('unlisted locales get what their stand-ins were observed to get', () => {
  const read = reader(
    pack({
      '*': 'root',
      en: 'en',
      'en--*': 'en',
      'en--GB': 'GB',
      'en--US-POSIX': 'POSIX',
      'en--US-*': 'en',
      'en-*': 'root',
      'en-*-GB': 'root',
      'en-Latn': 'en',
      'en-Latn-GB': 'GB',
    }),
    'en',
  );
  const keys = 'en--DE en--GB-WIN en-Cyrl-GB en-Latn-GB en--US-POSIX_WIN xx--GB __proto__ ../x';
  expect(keys.split(' ').map(read).join(' ')).toBe('en GB root GB POSIX root root root');
});

test('a language loads only its own chunk, and has none if it is like the root', () => {
  const chunks = pack({ '*': 'root', de: 'de', fr: 'fr', la: 'root' });
  const loaded: string[] = [];
  expect(reader(chunks, 'de fr la', loaded)('de--AT')).toBe('de');
  expect(loaded).toEqual(['de']);
  expect(Object.keys(chunks)).toEqual(['und', 'de', 'fr']);
});
