/** A memo table that cannot grow without limit. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #capacity: number;
  readonly #compute: (key: Key) => Value;

  constructor(capacity: number, compute: (key: Key) => Value) {
    this.#capacity = capacity;
    this.#compute = compute;
  }

  get(key: Key): Value {
    let value = this.#entries.get(key);
    if (value === undefined) {
      value = this.#compute(key);
      // Starting over costs a hit nothing, where tracking recency would tax every one.
      if (this.#entries.size >= this.#capacity) this.#entries.clear();
      this.#entries.set(key, value);
    }
    return value;
  }
}
