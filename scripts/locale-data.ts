/**
 * Regenerates data/locales, data/starter and the profiles' language lists from the reference JVMs.
 * `--section NAME` and `--language CODE`, which can be repeated, limit what is captured again.
 */
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, compileJava, referenceJvm } from '../compat-tests/harness/java';
import { captureData } from '../src/cli/capture-data';
import type { Json } from '../src/core/call-script';
import { DEFAULT_PROFILE, PROFILE_NAMES } from '../src/profile/manifest';
import { starterHas } from '../src/profile/starter-scope';
import { type Chunk, type ChunkReader, SectionReader } from '../src/profile/store/chunk';
import { IMPLIED_SCRIPT, languageOfKey } from '../src/profile/store/fallback';
import { type LearnedTable, learnTable } from '../src/profile/store/locale-tables';
import { packSection } from '../src/profile/store/pack-section';
import { type Value, ValueGraph, remembered } from '../src/profile/store/value-graph';
import { updateManifest } from './manifests';
import { writeStarterZoneNames } from './starter-zone-names';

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

/** By profile. */
type Tables = Map<string, LearnedTable>;

async function main(): Promise<void> {
  const list = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({ options: { section: list, language: list } });
  const classPath = compileJava('jvm/src/jvmdates/capture');
  const graph = new ValueGraph();
  const sections = new Map<string, Tables>();
  const starters = new Map<string, LearnedTable>();
  for (const profile of PROFILE_NAMES) {
    const data = await captureData({ ...referenceJvm(profile, [OPTIMIZING]), classPath }, graph, {
      sections: values.section,
      languages: values.language,
      onProgress: (section, fraction) => fraction === 1 && console.log(`${profile}: ${section}`),
    });
    updateManifest(profile, { languages: data.languages.join(' ') });
    for (const [section, observations] of data.sections) {
      // These are learned from all the languages together.
      if (values.language && section === 'timeTables') continue;
      const captured = new Set(observations.map(({ language }) => language));
      const others = values.language ? storedEntries(section, profile, graph) : [];
      const kept = others.filter(([key]) => !captured.has(languageOfKey(key)));
      const table = new Map([...kept, ...learnTable(observations)]);
      remembered(sections, section, () => new Map()).set(profile, table);
      if (profile === DEFAULT_PROFILE && (values.language?.includes('en') ?? true)) {
        const english = observations.filter((at) => starterHas(section, at));
        const trimmed = english.map((at) => ({ ...at, value: gregorianPart(at.value, graph) }));
        starters.set(
          section,
          learnTable(/^(calendarNames|dateTexts)$/.test(section) ? trimmed : english),
        );
      }
    }
  }
  const missing = values.section?.find((section) => !sections.has(section));
  if (missing !== undefined) throw new Error(`Sections.java has no section named ${missing}`);
  for (const [section, tables] of sections) writeSection(section, tables);
  for (const [section, table] of starters) {
    if (section === 'zoneNames') writeStarterZoneNames();
    else if (!NOT_IN_STARTER.includes(section)) writeStarter(section, table);
  }
  const folders = readdirSync(LOCALES).filter((name) => !name.includes('.'));
  writeIndex(LOCALES, folders, (section) => `${section}/index.js`);
}

/** Without the names and patterns of the calendars that a bundle does not start with. */
function gregorianPart(value: Value, graph: ValueGraph): Value {
  const jsonOf = ({ scalar, keys, parts }: Value): Json => {
    if (scalar !== undefined) return scalar;
    if (keys === undefined) return parts.map(jsonOf);
    const kept = [...keys].filter(([key]) => key !== 'buddhist' && key !== 'japanese');
    return Object.fromEntries(kept.map(([key, index]) => [key, jsonOf(parts[index])]));
  };
  return graph.add(jsonOf(value));
}

function storedEntries(
  section: string,
  profile: string,
  graph: ValueGraph,
): [string, Value | undefined][] {
  const folder = join(LOCALES, section);
  const reader = new SectionReader(
    (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')) as Chunk,
  );
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => reader.chunk(basename(file, '.json')) as ChunkReader)
    .flatMap((chunk) =>
      Object.entries(chunk.chunk.locales[profile] ?? {}).map(
        ([key, number]): [string, Value | undefined] => [
          key,
          number === IMPLIED_SCRIPT ? undefined : graph.add(chunk.value(number)),
        ],
      ),
    );
}

function writeSection(section: string, tables: Tables): void {
  const chunks = packSection(tables);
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

function writeStarter(section: string, english: LearnedTable): void {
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
