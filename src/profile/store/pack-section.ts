import { type Chunk, type LocaleTable, ROOT_CHUNK } from './chunk';
import { ChunkWriter } from './chunk-writer';
import { IMPLIED_SCRIPT, chunkNameOf, languageOfKey } from './fallback';
import type { LearnedTable } from './locale-tables';
import { type Value, remembered } from './value-graph';

/** What this many languages have in common goes in the root chunk. */
const COMMON_FROM = 8;

/** By profile. */
type Tables = Map<string, LearnedTable>;

/**
 * Packs one section of several profiles, whose values must come from one `ValueGraph`. The result
 * does not depend on the order of languages or locales.
 */
export function packSection(profiles: ReadonlyMap<string, LearnedTable>): Record<string, Chunk> {
  const chunks = new Map<string, Tables>([[ROOT_CHUNK, new Map()]]);
  for (const [profile, table] of profiles) {
    for (const key of [...table.keys()].sort()) {
      const tables = remembered(chunks, chunkNameOf(languageOfKey(key)), () => new Map());
      remembered(tables, profile, () => new Map()).set(key, table.get(key));
    }
  }
  const common = commonValues(chunks.values());
  const root = new ChunkWriter();
  const writers = Array.from(chunks, ([name, tables]) => {
    const writer = name === ROOT_CHUNK ? root : new ChunkWriter(root, common);
    for (const value of valuesOf(tables)) writer.add(value);
    return { name, tables, writer };
  });
  const packed: Record<string, Chunk> = {};
  for (const { name, tables, writer } of writers) {
    const first = packed[ROOT_CHUNK]?.shared.length ?? 0;
    const shared = writer.finish(first);
    const locales = Array.from(tables, ([profile, table]) => [profile, numbered(table, writer)]);
    packed[name] = { locales: Object.fromEntries(locales), first, shared };
  }
  return packed;
}

function valuesOf(tables: Tables): Value[] {
  return [...tables.values()].flatMap((table) =>
    [...table.values()].filter((value) => value !== undefined),
  );
}

function commonValues(chunks: Iterable<Tables>): Set<Value> {
  const counts = new Map<Value, number>();
  for (const tables of chunks) {
    // A set's iterator also visits what is added on the way.
    const reached = new Set(valuesOf(tables));
    for (const value of reached) {
      counts.set(value, (counts.get(value) ?? 0) + 1);
      for (const part of value.parts) reached.add(part);
    }
  }
  return new Set([...counts].filter(([, count]) => count >= COMMON_FROM).map(([value]) => value));
}

function numbered(table: LearnedTable, writer: ChunkWriter): LocaleTable {
  return Object.fromEntries(
    Array.from(table, ([key, value]) => [
      key,
      value ? (writer.numberOf(value) as number) : IMPLIED_SCRIPT,
    ]),
  );
}
