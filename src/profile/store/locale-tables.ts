/** Learns a JVM's fallback: keeps only the locales whose data the plain search would miss. */
import { IMPLIED_SCRIPT, type LocaleParts, OTHER, findInTable, tableKey } from './fallback';
import { type Value, remembered } from './value-graph';

/** What a JVM answered for one locale, whose parts may be `OTHER`. */
export interface Observation extends LocaleParts {
  readonly value: Value;
}

/** `undefined` marks an implied script. */
export type LearnedTable = Map<string, Value | undefined>;

type Table = Record<string, number>;

/** The entries from which `findInTable` gives every observed value. */
export function learnTable(observations: readonly Observation[]): LearnedTable {
  const families = new Map<string, Observation[]>();
  const values = new Map<number, Value>();
  for (const observation of observations) {
    remembered(families, observation.language, () => []).push(observation);
    values.set(observation.value.id, observation.value);
  }
  const unknown = familyTable(families.get(OTHER) ?? []);
  const entries: LearnedTable = new Map();
  for (const [language, family] of families) {
    const isLikeUnknown = family.every(
      (locale) => findInTable(unknown, { ...locale, language: OTHER }) === locale.value.id,
    );
    if (isLikeUnknown && language !== OTHER) continue;
    for (const [key, id] of Object.entries(familyTable(family))) entries.set(key, values.get(id));
  }
  return entries;
}

function familyTable(family: readonly Observation[]): Table {
  const table: Table = Object.create(null);
  for (const script of impliedScripts(family)) {
    table[`${family[0].language}-${script}`] = IMPLIED_SCRIPT;
  }
  // A new entry can hide the one that an earlier locale relied on.
  for (let settled = false; !settled;) {
    settled = true;
    for (const locale of family) {
      if (findInTable(table, locale) === locale.value.id || tableKey(locale) in table) continue;
      table[tableKey(locale)] = locale.value.id;
      settled = false;
    }
  }
  return table;
}

/** The scripts that change nothing, in a family where an unknown script does. */
function impliedScripts(family: readonly Observation[]): Set<string> {
  const values = new Map(family.map((locale) => [tableKey(locale), locale.value]));
  const implied = new Set(family.map(({ script }) => script).filter((script) => script !== ''));
  for (const locale of family) {
    if (values.get(tableKey({ ...locale, script: '' })) !== locale.value) {
      implied.delete(locale.script);
    }
  }
  return implied.has(OTHER) ? new Set() : implied;
}
