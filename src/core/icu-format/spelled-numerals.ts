/** Numbering systems that go by rules and not by ten digits: Hebrew, Roman, Japanese 元 and so on. */
import { BoundedCache } from '../bounded-cache';
import { type Rule, type RuleBook, type RuleSet, type Slot, ruleBook } from './numeral-rules';
import type { ParsedNumber } from './numerals';
import { FORMAT_TABLES } from './tables';

interface Reading {
  readonly value: number;
  readonly length: number;
}

/** No number that fits a field is spelled in more. It bounds the search on hostile text. */
const LONGEST_NUMERAL = 48;

/** For the rules that fall back on digits, by a decimal pattern such as `#,##0`. */
export interface Decimals {
  /** The letters that a decimal number may have, as in its exponent. */
  readonly letters: string;
  format(value: number, pattern: string): string;
  parse(text: string, pattern: string): ParsedNumber | undefined;
}

export class SpelledNumerals {
  readonly #book: RuleBook;
  readonly #set: RuleSet;
  readonly #decimals: Decimals;
  readonly #letters: string;
  readonly #readings = new BoundedCache(512, (text: string) => this.#read(text));
  readonly #spellings = new BoundedCache(512, (value: number) => this.#spell(this.#set, value));

  constructor(system: string, decimals: Decimals) {
    const [book, set] = FORMAT_TABLES.spelledNumerals[system].split(' ');
    this.#book = ruleBook(book);
    this.#set = this.#book.get(set) as RuleSet;
    this.#letters = [...new Set(FORMAT_TABLES.numeralRules[book] + decimals.letters)].join('');
    this.#decimals = decimals;
  }

  /** `value` is a whole number. */
  format(value: number): string {
    return this.#spellings.get(value);
  }

  /** Where nothing fits, ICU reads a zero of no length. */
  parse(text: string, start: number): ParsedNumber {
    // A letter that no rule writes ends the numeral, and what comes before it recurs.
    let end = start;
    const limit = Math.min(text.length, start + LONGEST_NUMERAL);
    while (end < limit && (!/\p{L}/u.test(text[end]) || this.#letters.includes(text[end]))) end++;
    const { value, length } = this.#readings.get(text.slice(start, end));
    return { value, end: start + length };
  }

  /** ICU tries every public rule set of the book, so Hebrew numerals also read Roman ones. */
  #read(text: string): Reading {
    const reader = new NumeralReader(this.#book, this.#decimals);
    let best: Reading | undefined;
    for (const set of [...this.#book.values()].reverse()) {
      if (!set.name.startsWith('%%')) best = longer(best, reader.readSet(set, text, Infinity, 0));
    }
    return best ?? { value: 0, length: 0 };
  }

  #spell(set: RuleSet, value: number): string {
    if (value < 0 && set.negative) return this.#apply(set, set.negative, value);
    const size = Math.abs(value);
    let index = set.rules.findLastIndex(({ base }) => base <= size);
    const { base, divisor, slots } = set.rules[index];
    const leavesRemainder = slots.some(({ part }) => part === '>');
    if (leavesRemainder && size % divisor === 0 && base % divisor !== 0) index--;
    return this.#apply(set, set.rules[index], value);
  }

  #apply(set: RuleSet, rule: Rule, value: number): string {
    const filled = rule.slots.map(({ part, target, bypass }, index) => {
      let operand = value;
      if (rule === set.negative) operand = part === '>' ? -value : value;
      else if (part === '<') operand = Math.floor(value / rule.divisor);
      else if (part === '>') operand = value % rule.divisor;
      let text: string;
      if (bypass) text = this.#apply(set, set.rules[set.rules.indexOf(rule) - 1], operand);
      else if (/^[#0]/.test(target)) text = this.#decimals.format(operand, target);
      else text = this.#spell(this.#book.get(target) ?? set, operand);
      return text + rule.texts[index + 1];
    });
    return rule.texts[0] + filled.join('');
  }
}

function longer(best: Reading | undefined, next: Reading | undefined): Reading | undefined {
  return next !== undefined && next.length > (best?.length ?? 0) ? next : best;
}

const NEGATIVE_USED = 1;
const FRACTION_USED = 2;

/** Finds the longest start of a text that some rule could have written. */
class NumeralReader {
  readonly #book: RuleBook;
  readonly #decimals: Decimals;
  readonly #known = new Map<string, Reading | undefined>();

  constructor(book: RuleBook, decimals: Decimals) {
    this.#book = book;
    this.#decimals = decimals;
  }

  /** Only rules below `bound` count. `used` keeps a sign or a point from being read twice. */
  readSet(set: RuleSet, text: string, bound: number, used: number): Reading | undefined {
    if (text === '') return undefined;
    const key = `${set.name} ${bound} ${used} ${text}`;
    if (this.#known.has(key)) return this.#known.get(key);
    let best: Reading | undefined;
    let spent = used;
    for (const [rule, flag] of [
      [set.negative, NEGATIVE_USED],
      [set.fraction, FRACTION_USED],
    ] as const) {
      if (rule === undefined || (spent & flag) !== 0) continue;
      spent |= flag;
      best = longer(best, this.#readRule(set, rule, text, bound, spent));
    }
    for (let i = set.rules.length - 1; i >= 0 && best?.length !== text.length; i--) {
      if (set.rules[i].base >= bound) continue;
      best = longer(best, this.#readRule(set, set.rules[i], text, bound, spent));
    }
    this.#known.set(key, best);
    return best;
  }

  #readRule(
    set: RuleSet,
    rule: Rule,
    text: string,
    bound: number,
    used: number,
  ): Reading | undefined {
    const { texts, slots } = rule;
    if (!text.startsWith(texts[0])) return undefined;
    const readFrom = (index: number, at: number, value: number): Reading | undefined => {
      if (index === slots.length) return { value, length: at };
      const after = texts[index + 1];
      const readSlot = (end: number): Reading | undefined =>
        this.#readSlot(set, rule, slots[index], text.slice(at, end), value, bound, used);
      if (after === '') {
        const slot = readSlot(text.length);
        return slot && readFrom(index + 1, at + slot.length, slot.value);
      }
      let best: Reading | undefined;
      for (
        let end = text.indexOf(after, at + 1);
        end >= 0;
        end = text.indexOf(after, end + after.length)
      ) {
        const slot = readSlot(end);
        if (slot?.length !== end - at) continue;
        best = longer(best, readFrom(index + 1, end + after.length, slot.value));
        if (index === slots.length - 1) break;
      }
      return best;
    };
    return readFrom(0, texts[0].length, rule.base);
  }

  /** The reading's value is the rule's so far, with this slot's part in it. */
  #readSlot(
    set: RuleSet,
    rule: Rule,
    { part, target, bypass }: Slot,
    text: string,
    soFar: number,
    bound: number,
    used: number,
  ): Reading | undefined {
    const inner = this.#book.get(target) ?? set;
    const special = rule === set.negative || rule === set.fraction;
    if (rule === set.fraction && part === '>') return this.#readFraction(inner, text, soFar, used);
    const limit = part === '=' ? bound : special ? Infinity : rule.divisor;
    let found: Reading | undefined;
    if (bypass) {
      found = this.#readRule(set, set.rules[set.rules.indexOf(rule) - 1], text, bound, used);
    } else if (/^[#0]/.test(target)) found = this.#readDigits(text, target);
    else found = this.readSet(inner, text, limit, used);
    if (found === undefined || part === '=') return found;

    let value: number;
    if (special) value = rule === set.negative ? -found.value : found.value + soFar;
    else if (part === '<') value = found.value * rule.divisor;
    else value = soFar - (soFar % rule.divisor) + found.value;
    return { value, length: found.length };
  }

  #readFraction(set: RuleSet, text: string, whole: number, used: number): Reading | undefined {
    let digits = '';
    let length = 0;
    for (let digit; (digit = this.readSet(set, text.slice(length), 10, used));) {
      digits += Math.abs(Math.trunc(digit.value));
      length += digit.length;
      while (text[length] === ' ') length++;
    }
    return length === 0 ? undefined : { value: whole + Number(`0.${digits}`), length };
  }

  #readDigits(text: string, pattern: string): Reading | undefined {
    const number = this.#decimals.parse(text, pattern);
    return number && { value: number.value, length: number.end };
  }
}
