/** Which IDs `java.util.TimeZone` knows, and their tables. */
import { parseCustomId } from './custom-id';
import { type OffsetTable, buildTable, fixedTable } from './offset-table';
import { shortIds } from './short-ids';
import type { ZoneHistory } from './zone-history';

interface Regions {
  readonly ids: readonly string[];
  history(id: string): ZoneHistory | undefined;
}

export class ZoneCatalog {
  readonly #regions: Regions;
  readonly #shortIds: ReadonlyMap<string, string>;
  readonly #lastYear: number;
  // Only known IDs get in, so the database bounds it.
  readonly #tables = new Map<string, OffsetTable>();

  constructor(regions: Regions, estIsRegion: boolean, lastYear: number) {
    this.#regions = regions;
    this.#shortIds = shortIds(estIsRegion);
    this.#lastYear = lastYear;
  }

  /** The regions, sorted, and then the short IDs. */
  ids(): string[] {
    return [...new Set([...this.#regions.ids, ...this.#shortIds.keys()])];
  }

  table(id: string): OffsetTable | undefined {
    let table = this.#tables.get(id);
    if (table === undefined) {
      table = this.#build(this.#shortIds.get(id) ?? id, this.#shortIds.has(id));
      if (table !== undefined) this.#tables.set(id, table);
    }
    return table;
  }

  #build(name: string, mayBeOffset: boolean): OffsetTable | undefined {
    const history = this.#regions.history(name);
    if (history !== undefined) return buildTable(history, this.#lastYear);
    const custom = mayBeOffset ? parseCustomId(`GMT${name}`, false) : null;
    return custom === null ? undefined : fixedTable(custom.offset);
  }
}
