/**
 * Regenerates data/locales, data/starter and the profiles' language lists from the reference JVMs.
 * `--section NAME`, which can be repeated, limits the work to those sections.
 */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, compileJava, referenceJvm } from '../compat-tests/harness/java';
import { captureData } from '../src/cli/capture-data';
import { DEFAULT_PROFILE, PROFILE_NAMES } from '../src/profile/manifest';
import { starterHas } from '../src/profile/starter-scope';
import type { Observation } from '../src/profile/store/locale-tables';
import { packSection } from '../src/profile/store/pack-section';
import { ValueGraph, remembered } from '../src/profile/store/value-graph';
import { updateManifest } from './manifests';

const LOCALES = join(ROOT, 'data/locales');
const STARTER = join(ROOT, 'data/starter');

/** Too large for every browser bundle to carry. `jvm-dates/locale/en` brings them. */
const NOT_IN_STARTER = [
  'currencySymbols',
  'localeLists',
  'localeNames',
  'numberSystems',
  'shortZoneIds',
];

/** Capture runs long enough to repay the optimizing compiler. */
const OPTIMIZING = '-XX:TieredStopAtLevel=4';

type Observations = Map<string, Observation[]>;

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { section: { type: 'string', multiple: true } } });
  const classPath = compileJava('jvm/src/jvmdates/capture');
  const graph = new ValueGraph();
  const sections = new Map<string, Observations>();
  for (const profile of PROFILE_NAMES) {
    const data = await captureData({ ...referenceJvm(profile, [OPTIMIZING]), classPath }, graph, {
      sections: values.section,
      onProgress: (section, fraction) => fraction === 1 && console.log(`${profile}: ${section}`),
    });
    updateManifest(profile, { languages: data.languages.join(' ') });
    for (const [section, observations] of data.sections) {
      remembered(sections, section, () => new Map()).set(profile, observations);
    }
  }
  const missing = values.section?.find((section) => !sections.has(section));
  if (missing !== undefined) throw new Error(`Sections.java has no section named ${missing}`);
  for (const [section, profiles] of sections) {
    writeSection(section, profiles);
    if (!NOT_IN_STARTER.includes(section)) writeStarter(section, profiles);
  }
  const folders = readdirSync(LOCALES).filter((name) => !name.includes('.'));
  writeIndex(LOCALES, folders, (section) => `${section}/index.js`);
}

function writeSection(section: string, profiles: Observations): void {
  const chunks = packSection(profiles);
  const folder = join(LOCALES, section);
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync(folder)) {
    if (!(basename(file, '.json') in chunks) && file !== 'index.js') rmSync(join(folder, file));
  }
  for (const name in chunks) {
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(chunks[name])}\n`);
  }
  writeIndex(folder, Object.keys(chunks), (name) => `${name}.json`);
}

function writeStarter(section: string, profiles: Observations): void {
  const english = (profiles.get(DEFAULT_PROFILE) ?? []).filter((locale) =>
    starterHas(section, locale),
  );
  mkdirSync(STARTER, { recursive: true });
  const chunks = packSection(new Map([[DEFAULT_PROFILE, english]]));
  writeFileSync(join(STARTER, `${section}.json`), `${JSON.stringify(chunks)}\n`);
}

/** A function that loads a file by name. Its paths are spelled out, for bundlers to find. */
function writeIndex(folder: string, names: string[], fileOf: (name: string) => string): void {
  const cases = names.sort().map((name) => `case '${name}': return require('./${fileOf(name)}');`);
  const lines = ['module.exports = (name) => { switch (name) {', ...cases, '} };'];
  writeFileSync(join(folder, 'index.js'), `${lines.join('\n')}\n`);
}

void main();
