/**
 * Root and English zone names in the form that every browser bundle carries. The rows follow the
 * IDs of the bundled tz database, which saves listing those again and puts like rows together.
 */
import { HOUR_MILLIS } from '../core/millis';
import { customId } from '../core/zone/custom-id';
import { unpackHistory } from '../core/zone/zone-unpacking';
import type { Chunk, Chunks } from './store/chunk';
import type { ZoneDatabaseData } from './zone-database';
import { byHash, idsOfRuns } from './zone-order';

export interface StarterZoneNames {
  /** The IDs that have names but are not in the tz database, separated by spaces. */
  readonly otherIds: string;
  /** Rows are joined by `;`, and `-` is none. */
  readonly root: string;
  readonly english: string;
  /** Runs in all the IDs, sorted `byHash`. */
  readonly rootOrder: string;
  readonly englishOrder: string;
}

/** Each ID with its packed history, if it has one. */
export function starterZones(zones: ZoneDatabaseData, otherIds: string): [string, string?][] {
  return [...zones.names, otherIds].flatMap((ids, at) =>
    ids.split(' ').map((id): [string, string?] => [id, zones.histories[at]]),
  );
}

/** The zone's present standard offset, and an hour more, as names. */
export function offsetNames(history: string | undefined): string[] {
  const offset = 1000 * (history ? (unpackHistory(history).standard.at(-1) as number) : 0);
  return [offset, offset + HOUR_MILLIS].map((millis) => customId(millis, false));
}

/**
 * A row has three parts: the words that its long names share, a short name, and the names with `$`
 * and `=` for those. An empty part is that of the row before. `<` and `>` are the `offsetNames`.
 */
export function unpackRows(rows: string, zones: [string, string?][]): Record<string, string> {
  const names: Record<string, string> = {};
  let parts = ['', '', ''];
  rows.split(';').forEach((row, at) => {
    if (row === '-') return;
    const [id, history] = zones[at];
    parts = parts.map((part, index) => row.split('~')[index] || part);
    const text = parts[2].replaceAll('$', parts[0]).replaceAll('=', parts[1]);
    const offsets = /[<>]/.test(text) ? offsetNames(history) : [];
    names[id] = text.replaceAll('<', offsets[0]).replaceAll('>', offsets[1]);
  });
  return names;
}

export function unpackZoneNames(starter: StarterZoneNames, database: ZoneDatabaseData): Chunks {
  const zones = starterZones(database, starter.otherIds);
  const chunk = (key: string, rows: string, order: string | string[]): Chunk => ({
    locales: { jdk25: { [key]: 0 } },
    first: 0,
    shared: [
      { members: { names: { members: unpackRows(rows, zones) }, oddRows: { members: {} }, order } },
    ],
  });
  return {
    get und() {
      const ids = zones.map(([id]) => id).sort(byHash);
      return chunk('', starter.root, idsOfRuns(starter.rootOrder, ids));
    },
    get en() {
      return chunk('en', starter.english, starter.englishOrder);
    },
  };
}
