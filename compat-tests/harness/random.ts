/** A small seeded generator (sfc32). Each sequence has its own stream, so any one can be redone. */
export class Random {
  #a: number;
  #b: number;
  #c = 0x9e3779b9;
  #counter = 1;

  constructor(seed: number, stream: number) {
    this.#a = seed;
    this.#b = stream;
    for (let i = 0; i < 16; i++) this.fraction();
  }

  /** In [0, 1). */
  fraction(): number {
    const result = (this.#a + this.#b + this.#counter++) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  }

  /** Both ends are included. */
  int(min: number, max: number): number {
    const fraction = this.fraction() + Math.floor(this.fraction() * 2 ** 20) / 2 ** 52;
    return min + Math.floor(fraction * (max - min + 1));
  }

  /** Any Java `long`. */
  long(): bigint {
    return (BigInt(this.int(-(2 ** 31), 2 ** 31 - 1)) << 32n) + BigInt(this.int(0, 2 ** 32 - 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.fraction() * choices.length)];
  }

  /** Runs one of the choices, each as likely as its weight. */
  weighted<T>(choices: readonly (readonly [number, () => T])[]): T {
    let remaining = this.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, make] of choices) if ((remaining -= weight) < 0) return make();
    return choices[0][1]();
  }

  repeat<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }
}
