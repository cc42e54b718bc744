/** Finds names in text, ignoring case as Java's `regionMatches` does. */
import { BoundedCache } from '../bounded-cache';

export interface Name<Value> {
  readonly text: string;
  readonly value: Value;
}

/** Picks the first name of a list that occurs at a given place. */
export class NameMatcher<Value> {
  readonly #byInitial = new Map<number, Name<Value>[]>();

  constructor(names: Iterable<Name<Value>>) {
    const seen = new Set(['']);
    for (const name of names) {
      if (seen.has(name.text)) continue;
      seen.add(name.text);
      const initial = foldedAt(name.text, 0);
      if (!this.#byInitial.get(initial)?.push(name)) this.#byInitial.set(initial, [name]);
    }
  }

  match(text: string, at: number): Name<Value> | undefined {
    return this.#byInitial.get(foldedAt(text, at))?.find((name) => occursAt(text, at, name.text));
  }
}

/** Prefers longer names and, among equally long ones, the first. */
export function longestFirst(names: Iterable<readonly [string, number]>): NameMatcher<number> {
  const list = Array.from(names, ([text, value]) => ({ text, value }));
  return new NameMatcher(list.sort((a, b) => b.text.length - a.text.length));
}

export function occursAt(text: string, at: number, name: string): boolean {
  if (at + name.length > text.length) return false;
  for (let i = 0; i < name.length; i++) {
    if (text.charCodeAt(at + i) === name.charCodeAt(i)) continue;
    // Letters beyond U+FFFF differ in their second half.
    const back = i > 0 && (name.charCodeAt(i) & 0xfc00) === 0xdc00 ? 1 : 0;
    if (foldedAt(text, at + i - back) !== foldedAt(name, i - back)) return false;
  }
  return true;
}

/** Java maps a letter to one letter, so `ß` stays itself where JavaScript would give `SS`. */
export const foldedLetters: BoundedCache<number, number> = /* @__PURE__ */ new BoundedCache(
  4096,
  (codePoint: number): number => {
    const letter = String.fromCodePoint(codePoint);
    const upper = letter.toUpperCase();
    return (upper.length === letter.length ? upper : letter).toLowerCase().codePointAt(0) as number;
  },
);

function foldedAt(text: string, at: number): number {
  const code = text.codePointAt(at) as number;
  if (code >= 128) return foldedLetters.get(code);
  return code >= 65 && code <= 90 ? code + 32 : code;
}
