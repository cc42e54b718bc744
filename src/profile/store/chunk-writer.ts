/** Packs values into one chunk: each is written once, and an object as a patch where that pays. */
import type { Packed, Patch } from './chunk';
import { type Value, memberOf, remembered } from './value-graph';

/** Below this size, a reference saves nothing once the file is compressed. */
const SMALLEST_SHARED = 24;

/** How many of the objects last seen in the same place are tried as a patch's base. */
const BASES_TRIED = 150;

/** What naming a member's key costs, against patching it by position. */
const KEY_SIZE = 12;

interface Entry {
  readonly base?: Value;
  isShared: boolean;
  number?: number;
}

export class ChunkWriter {
  readonly #root: ChunkWriter | undefined;
  readonly #common: ReadonlySet<Value>;
  readonly #entries = new Map<Value, Entry>();
  readonly #objectsByPlace = new Map<string, Value[]>();

  /** Values in `common` are left to the `root` chunk. */
  constructor(root?: ChunkWriter, common: ReadonlySet<Value> = new Set()) {
    this.#root = root;
    this.#common = common;
  }

  /** Adds a value that a locale table will refer to. */
  add(value: Value): void {
    this.#plan(value, '', true);
  }

  /** Call it for the root chunk first, and only when every chunk has all its values. */
  finish(first: number): Packed[] {
    const shared = [...this.#entries].filter(([, entry]) => entry.isShared);
    shared.forEach(([, entry], index) => (entry.number = first + index));
    return shared.map(([value]) => this.#spellOut(value));
  }

  numberOf(value: Value): number | undefined {
    return this.#entryOf(value)?.number;
  }

  #entryOf(value: Value): Entry | undefined {
    return this.#entries.get(value) ?? (this.#root && this.#root.#entries.get(value));
  }

  #plan(value: Value, place: string, mustShare: boolean = false): void {
    if (value.size < SMALLEST_SHARED && !mustShare) return;
    const known = this.#entryOf(value);
    if (known !== undefined) {
      known.isShared = true;
    } else if (this.#root !== undefined && this.#common.has(value)) {
      this.#root.#plan(value, place, true);
    } else {
      const base = value.keys && this.#bestBase(value, place);
      if (base !== undefined) this.#plan(base, place, true);
      const keys = [...(value.keys?.keys() ?? [])];
      value.parts.forEach((part, index) => {
        if (base === undefined || memberOf(base, keys[index]) !== part) {
          this.#plan(part, `${place}/${keys[index] ?? ''}`);
        }
      });
      this.#entries.set(value, { base, isShared: mustShare });
      if (value.keys) remembered(this.#objectsByPlace, place, () => []).push(value);
    }
  }

  #bestBase(value: Value, place: string): Value | undefined {
    let best: Value | undefined;
    let lowest = value.parts.reduce((sum, part) => sum + part.size + KEY_SIZE, 0) - SMALLEST_SHARED;
    for (const writer of this.#root ? [this, this.#root] : [this]) {
      for (const base of writer.#objectsByPlace.get(place)?.slice(-BASES_TRIED) ?? []) {
        const size = patchSize(value, base, lowest);
        if (size < lowest) [best, lowest] = [base, size];
      }
    }
    return best;
  }

  #refer(value: Value): Packed {
    return this.numberOf(value) ?? this.#spellOut(value);
  }

  #spellOut(value: Value): Packed {
    const { scalar, keys, parts } = value;
    if (scalar !== undefined) return typeof scalar === 'number' ? { number: scalar } : scalar;
    if (keys === undefined) return parts.map((part) => this.#refer(part));
    const base = this.#entryOf(value)?.base;
    return base ? this.#patch(value, base) : { members: this.#members(value, [...keys.keys()]) };
  }

  #members(value: Value, keys: readonly string[]): Record<string, Packed> {
    return Object.fromEntries(keys.map((key) => [key, this.#refer(memberOf(value, key) as Value)]));
  }

  #patch(value: Value, base: Value): Patch {
    const change: Packed[] = [];
    const remove: string[] = [];
    let unchanged = 0;
    for (const [key, index] of base.keys ?? []) {
      const member = memberOf(value, key);
      if (member === undefined) remove.push(key);
      if (member === undefined || member === base.parts[index]) {
        unchanged++;
      } else {
        change.push(...(unchanged > 0 ? [-unchanged] : []), this.#refer(member));
        unchanged = 0;
      }
    }
    const added = [...(value.keys?.keys() ?? [])].filter((key) => !base.keys?.has(key));
    return {
      base: this.#refer(base),
      change,
      ...(added.length > 0 && { add: this.#members(value, added) }),
      ...(remove.length > 0 && { remove }),
    };
  }
}

/** Gives up once past `limit`. */
function patchSize(value: Value, base: Value, limit: number): number {
  let size = 0;
  let kept = 0;
  for (const [key, index] of value.keys ?? []) {
    const before = base.keys === value.keys ? base.parts[index] : memberOf(base, key);
    if (before !== undefined) kept++;
    if (before !== value.parts[index]) size += value.parts[index].size + (before ? 0 : KEY_SIZE);
    if (size >= limit) return size;
  }
  return size + (base.parts.length - kept) * KEY_SIZE;
}
