/** Reads the rules that spell numbers (UTS #35, "Rule-Based Number Formatting"), as CLDR has them. */
import { BoundedCache } from '../bounded-cache';
import { FORMAT_TABLES } from './tables';

/** A place in a rule's text that stands for part of the number. */
export interface Slot {
  /** The quotient, the remainder or the whole number. */
  readonly part: '<' | '>' | '=';
  /** A rule set's name, a decimal pattern, or empty for the rule's own set. */
  readonly target: string;
  /** `>>>`: the remainder is written by the rule before this one, whatever its size. */
  readonly bypass: boolean;
}

export interface Rule {
  readonly base: number;
  readonly divisor: number;
  /** One more than there are slots: the text before, between and after them. */
  readonly texts: readonly string[];
  readonly slots: readonly Slot[];
}

export interface RuleSet {
  readonly name: string;
  /** By ascending base. */
  readonly rules: Rule[];
  negative?: Rule;
  fraction?: Rule;
}

export type RuleBook = ReadonlyMap<string, RuleSet>;

const books = /* @__PURE__ */ new BoundedCache(8, (key: string) =>
  readRules(FORMAT_TABLES.numeralRules[key]),
);

export function ruleBook(key: string): RuleBook {
  return books.get(key);
}

function readRules(source: string): RuleBook {
  const book = new Map<string, RuleSet>();
  let set: RuleSet = { name: '', rules: [] };
  for (const line of source.split(';')) {
    const match = /^(?:(%[^:]+):)?([^:]+): '?(.*)$/.exec(line);
    if (match === null) continue;
    const [, name, descriptor, body] = match;
    if (name !== undefined) book.set(name, (set = { name, rules: [] }));
    if (descriptor === '-x') set.negative = makeRule(0, 1, body);
    else if (descriptor === 'x.x') set.fraction = makeRule(0, 1, body);
    else if (/^\d/.test(descriptor) && !descriptor.includes('x')) {
      set.rules.push(...rulesFor(descriptor, body));
    }
  }
  return book;
}

/** Text in brackets is left out for a multiple of the divisor, which makes two rules of one. */
function rulesFor(descriptor: string, body: string): Rule[] {
  const [base, radix = 10] = descriptor.replace(/>+$/, '').split('/').map(Number);
  let divisor = 1;
  while (divisor * radix <= base) divisor *= radix;
  divisor /= radix ** (descriptor.length - descriptor.replace(/>+$/, '').length);
  const full = body.replace(/[[\]]/g, '');
  if (full === body || base === 0 || base % divisor !== 0) return [makeRule(base, divisor, full)];
  return [makeRule(base, divisor, body.replace(/\[.*\]/, '')), makeRule(base + 1, divisor, full)];
}

function makeRule(base: number, divisor: number, body: string): Rule {
  const pieces = body.split(/(>>>|<[^<]*<|>[^>]*>|=[^=]*=)/);
  const slots = pieces
    .filter((_, index) => index % 2 === 1)
    .map((slot) => ({
      part: slot[0] as Slot['part'],
      target: slot === '>>>' ? '' : slot.slice(1, -1),
      bypass: slot === '>>>',
    }));
  return { base, divisor, texts: pieces.filter((_, index) => index % 2 === 0), slots };
}
