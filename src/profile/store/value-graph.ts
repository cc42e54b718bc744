/** JSON values in which equal parts are one object, so that comparing them costs nothing. */
import type { Json } from '../../core/call-script';

export interface Value {
  readonly id: number;
  /** Set for a string, number, boolean or null. */
  readonly scalar?: string | number | boolean | null;
  /** An object's keys, sorted. Objects with the same keys have the same map. */
  readonly keys?: ReadonlyMap<string, number>;
  /** An array's items, or an object's members in the order of `keys`. */
  readonly parts: readonly Value[];
  /** About the length of its JSON. */
  readonly size: number;
}

const NO_PARTS: readonly Value[] = [];

export class ValueGraph {
  readonly #scalars = new Map<Json, Value>();
  readonly #composites = new Map<string, Value>();
  readonly #shapes = new Map<string, { id: number; keys: Map<string, number> }>();
  #count = 0;

  add(json: Json): Value {
    if (typeof json !== 'object' || json === null) {
      return remembered(this.#scalars, json, () => {
        return { id: this.#count++, scalar: json, parts: NO_PARTS, size: String(json).length + 2 };
      });
    }
    if (Array.isArray(json)) return this.#composite(json);
    const names = Object.keys(json).sort();
    const shape = remembered(this.#shapes, JSON.stringify(names), () => {
      return { id: this.#count++, keys: new Map(names.map((name, index) => [name, index])) };
    });
    const members = names.map((name) => (json as Record<string, Json>)[name]);
    return this.#composite(members, shape.id, shape.keys);
  }

  #composite(items: readonly Json[], shape?: number, keys?: Map<string, number>): Value {
    const parts = items.map((item) => this.add(item));
    return remembered(this.#composites, `${shape}:${parts.map(({ id }) => id).join()}`, () => {
      const size = parts.reduce((sum, part) => sum + part.size + (keys ? 8 : 1), 2);
      return { id: this.#count++, keys, parts, size };
    });
  }
}

export function remembered<Key, Item>(items: Map<Key, Item>, key: Key, make: () => Item): Item {
  let item = items.get(key);
  if (item === undefined) items.set(key, (item = make()));
  return item;
}

export function memberOf(object: Value, key: string): Value | undefined {
  const index = object.keys?.get(key);
  return index === undefined ? undefined : object.parts[index];
}
