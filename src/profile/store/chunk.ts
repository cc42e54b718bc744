/** The stored form of locale data: one chunk for each section and language. */
import type { Json } from '../../core/call-script';

/** A JSON value with its repeats taken out. A bare number refers to a shared value. */
export type Packed =
  | null
  | boolean
  | string
  | number
  | readonly Packed[]
  | { readonly number: number }
  | { readonly members: Readonly<Record<string, Packed>> }
  | Patch;

/** An object, given as its differences from another. */
export interface Patch {
  readonly base: Packed;
  /** New values for the base's members, in sorted key order. `-n` leaves `n` members as they are. */
  readonly change: readonly Packed[];
  readonly add?: Readonly<Record<string, Packed>>;
  readonly remove?: readonly string[];
}

/** For each locale that differs from its fallback, the number of its value. */
export type LocaleTable = Readonly<Record<string, number>>;

export interface Chunk {
  /** By profile. */
  readonly locales: Readonly<Record<string, LocaleTable>>;
  /** The number of `shared[0]`. Lower numbers are the root chunk's. */
  readonly first: number;
  readonly shared: readonly Packed[];
}

/** One section's chunks, by name. */
export type Chunks = Readonly<Partial<Record<string, Chunk>>>;

/** The chunk that every other may refer to. It also serves the languages that a JVM lacks. */
export const ROOT_CHUNK = 'und';

/** Unpacks a chunk's values on demand, each once. */
export class ChunkReader {
  readonly chunk: Chunk;
  readonly #root: () => ChunkReader;
  readonly #values: (Json | undefined)[] = [];

  constructor(chunk: Chunk, root: () => ChunkReader) {
    this.chunk = chunk;
    this.#root = root;
  }

  value(number: number): Json {
    const index = number - this.chunk.first;
    if (index < 0) return this.#root().value(number);
    return (this.#values[index] ??= this.#unpack(this.chunk.shared[index]));
  }

  #unpack(packed: Packed): Json {
    if (typeof packed === 'number') return this.value(packed);
    if (typeof packed !== 'object' || packed === null) return packed;
    if ('length' in packed) return packed.map((item) => this.#unpack(item));
    if ('number' in packed) return packed.number;
    // With no prototype, a name such as `constructor` is as unknown as any other.
    const result: Record<string, Json> = Object.create(null);
    if ('base' in packed) this.#patch(result, packed);
    const members = 'base' in packed ? packed.add : packed.members;
    for (const key in members) result[key] = this.#unpack(members[key]);
    return result;
  }

  #patch(result: Record<string, Json>, { base, change, remove = [] }: Patch): void {
    const keys = Object.keys(Object.assign(result, this.#unpack(base))).sort();
    let position = 0;
    for (const item of change) {
      if (typeof item === 'number' && item < 0) position -= item;
      else result[keys[position++]] = this.#unpack(item);
    }
    for (const key of remove) delete result[key];
  }
}

/** Keeps a reader for each chunk of one section. A language with nothing of its own has none. */
export class SectionReader {
  readonly #load: (name: string) => Chunk | undefined;
  readonly #readers = new Map<string, ChunkReader | undefined>();

  constructor(load: (name: string) => Chunk | undefined) {
    this.#load = load;
  }

  chunk(name: string): ChunkReader | undefined {
    if (!this.#readers.has(name)) {
      const chunk = this.#load(name);
      const root = (): ChunkReader => this.chunk(ROOT_CHUNK) as ChunkReader;
      this.#readers.set(name, chunk && new ChunkReader(chunk, root));
    }
    return this.#readers.get(name);
  }
}
