import type { ZoneHistory } from '../core/zone/zone-history';
import { unpackHistory } from '../core/zone/zone-unpacking';

/** A tz database as files and captured profiles hold it. */
export interface ZoneDatabaseData {
  /** Such as `2026a`. */
  readonly version: string;
  /** For each history, the IDs that share it, separated by spaces. */
  readonly names: readonly string[];
  readonly histories: readonly string[];
}

/** One version of the tz database, with java.time's region IDs. A zone is unpacked on first use. */
export class ZoneDatabase {
  readonly version: string;
  readonly #packed: readonly string[];
  readonly #indexes = new Map<string, number>();
  readonly #unpacked: ZoneHistory[] = [];
  #ids: readonly string[] | undefined;

  constructor({ version, names, histories }: ZoneDatabaseData) {
    this.version = version;
    this.#packed = histories;
    names.forEach((ids, index) => {
      for (const id of ids.split(' ')) this.#indexes.set(id, index);
    });
  }

  /** Sorted. */
  get ids(): readonly string[] {
    return (this.#ids ??= [...this.#indexes.keys()].sort());
  }

  has(id: string): boolean {
    return this.#indexes.has(id);
  }

  /** IDs that are links to one zone give the same object. */
  history(id: string): ZoneHistory | undefined {
    const index = this.#indexes.get(id);
    if (index === undefined) return undefined;
    return (this.#unpacked[index] ??= unpackHistory(this.#packed[index]));
  }
}
