import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeLocaleId } from '../core/locale/locale-id';
import { readProfileFile } from '../golden/profile-file';
import { PROFILE_VERSION, checksumOf } from './captured-profile';
import { dateSymbols } from './date-texts';
import { chosenProfile, currentProfile, useProfile, withProfile, resolveProfile } from './profile';
import { PROBES } from './switches';
import { zoneStrings } from './zone-names';

const read = (path: string) =>
  JSON.parse(readFileSync(join(__dirname, '../../data', path), 'utf8'));
const locale = (language: string) => makeLocaleId(language, '', '', '');

/** What `capture --locales de` gives on the compat JVM, less all sections but one. */
function captured() {
  const chunk = (name: string) => {
    const shipped = read(`locales/dateTexts/${name}.json`);
    return { ...shipped, locales: { captured: shipped.locales.compat } };
  };
  const sections = { dateTexts: { und: chunk('und'), de: chunk('de') } };
  const data = { only: 'de', zones: read('tzdb/2025a.json'), sections };
  const head = { format: 'jvm-dates-profile', version: PROFILE_VERSION };
  return { ...head, ...read('profiles/compat.json'), checksum: checksumOf(data), data };
}

test('with no call, the profile is jdk25 with the latest zones', () => {
  withProfile(resolveProfile('compat'), () => expect(currentProfile().name).toBe('compat'));
  expect(chosenProfile()).toBeUndefined();
  expect(currentProfile().name).toBe('jdk25');
  expect(currentProfile().zones.version).toBe(read('tzdb/latest.json').version);
});

test.each([
  ['jdk25', '2026a'],
  ['jdk17', '2025a'],
  ['compat', '2025a'],
] as const)('%s pins tzdb %s, and has every switch', (name, tzdb) => {
  useProfile(name);
  expect(currentProfile().zones.version).toBe(tzdb);
  expect(Object.keys(currentProfile().switches)).toEqual(Object.keys(PROBES).sort());
  useProfile(name, { tzdb: 'latest' });
  expect(currentProfile().name).toBe(name);
  expect(currentProfile().zones.version).toBe(read('tzdb/latest.json').version);
});

test('a captured profile gives its data, and names what it lacks', () => {
  useProfile(captured());
  const profile = currentProfile();
  expect(dateSymbols(profile, locale('de')).shortMonths[2]).toBe('Mär');
  expect(dateSymbols(profile, locale('xx')).months[0]).toBe('January');
  expect(profile.zones.version).toBe('2025a');
  expect(() => dateSymbols(profile, locale('fr'))).toThrow('captured without "fr"');
  expect(() => zoneStrings(profile, locale('de'))).toThrow('no zoneNames data');
});

test.each<[string, () => unknown[], string]>([
  ['an unknown name', () => ['__proto__'], 'Unknown profile "__proto__"'],
  ['null', () => [null], 'must be a name'],
  ['a misspelled option', () => ['jdk25', { tzDb: 'latest' }], 'options must be'],
  ['another tzdb', () => ['jdk25', { tzdb: '2020a' }], 'options must be'],
  ['other JSON', () => [{ version: 1 }], 'not a profile'],
  ['a newer format', () => [{ ...captured(), version: 99 }], 'Upgrade jvm-dates'],
  ['no data', () => [{ ...captured(), data: undefined }], 'incomplete or damaged'],
  [
    'edited data',
    () => [JSON.parse(JSON.stringify(captured()).replace('Januar"', 'X"'))],
    'damaged',
  ],
  ['a switch that is text', () => [{ ...captured(), switches: { a: 'no' } }], 'true or false'],
])('%s is refused, and changes nothing', (_, makeArguments, message) => {
  useProfile('jdk17');
  expect(() => Reflect.apply(useProfile, undefined, makeArguments())).toThrow(message);
  expect(currentProfile().name).toBe('jdk17');
});

test('a profile file that cannot be used is named in the error', () => {
  const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-'));
  const path = join(folder, 'profile.json');
  try {
    expect(() => readProfileFile(path)).toThrow(`${path}: It cannot be read (ENOENT)`);
    expect(() => readProfileFile(folder)).toThrow('not a file');
    writeFileSync(path, JSON.stringify(captured()));
    expect(readProfileFile(path).version).toBe(PROFILE_VERSION);
    truncateSync(path, 5000);
    expect(() => readProfileFile(path)).toThrow('truncated');
    truncateSync(path, 65 * 2 ** 20);
    expect(() => readProfileFile(path)).toThrow('profileBytes limit');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("a browser's default manifest says the same as jdk25's", () => {
  const { jvm, switches, languages } = jest.requireActual('../../data/profiles/jdk25.json');
  const off = Object.keys(switches).filter((name) => !switches[name]);
  expect(jest.requireActual('../../data/starter/manifest.json')).toEqual({ jvm, off, languages });
});
