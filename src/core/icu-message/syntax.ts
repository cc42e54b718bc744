/** ICU's message syntax, with its error messages. */
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NumberFormatException,
} from '../exceptions';
import { skipPatternSpace } from '../icu-format/characters';
import { checkLimit } from '../limits';
import { parseDouble } from '../number/double-text';

/** Literal text, an argument, or null for a plural's `#`. */
export type Piece = string | Argument | null;

export type BranchKind = 'choice' | 'plural' | 'select' | 'selectordinal';

export interface Argument {
  readonly name: string;
  /** Null for a name that is no number. */
  readonly number: number | null;
  /** Such as `date`; empty if there is none or the argument has branches. */
  readonly type: string;
  readonly style: string;
  readonly kind: BranchKind | null;
  readonly offset: number;
  readonly branches: readonly Branch[];
  /** As the pattern writes it, braces and all. */
  readonly source: string;
}

export interface Body {
  readonly pieces: readonly Piece[];
  /** For each piece, its text cut at the apostrophes. Parsing compares these one by one. */
  readonly runs: readonly (readonly string[])[];
}

export interface Branch extends Body {
  /** A keyword, `=` for an exact value, or a choice's `#`, `<` or `≤`. */
  readonly selector: string;
  readonly value: number;
}

export interface ParsedMessage extends Body {
  /** At every depth, in the pattern's order. */
  readonly arguments: readonly Argument[];
}

const IDENTIFIER = /[^\p{Pattern_Syntax}\p{Pattern_White_Space}]*/uy;
const NUMBER = /[\d+\-.eE∞]*/y;
const MOST_ARGUMENTS = 0x7fff;

/** With `alwaysQuotes` every lone apostrophe starts a quotation, as in the JDK. */
export function parseIcuMessage(pattern: string, alwaysQuotes: boolean): ParsedMessage {
  checkLimit('patternLength', pattern.length);
  const { pieces, runs } = new MessageReader(pattern, alwaysQuotes).message(0, null);
  const within = (some: readonly Piece[]): Argument[] =>
    argumentsOf(some).flatMap((found) => [
      found,
      ...found.branches.flatMap((branch) => within(branch.pieces)),
    ]);
  return { pieces, runs, arguments: within(pieces) };
}

/** Those at the top level. */
export function argumentsOf(pieces: readonly Piece[]): Argument[] {
  return pieces.filter((piece) => typeof piece === 'object' && piece !== null);
}

/** A number, null for any other valid name, and undefined for what is no name. */
export function argumentNumberOf(name: string): number | null | undefined {
  if (/^\d+$/.test(name))
    return /^0./.test(name) || Number(name) >= 2_147_483_640 ? undefined : Number(name);
  IDENTIFIER.lastIndex = 0;
  return name !== '' && IDENTIFIER.exec(name)?.[0] === name ? null : undefined;
}

class MessageReader {
  #at: number = 0;

  constructor(
    private readonly pattern: string,
    private readonly alwaysQuotes: boolean,
  ) {}

  /** Stops after a branch's `}`, but before what ends a choice. */
  message(depth: number, parent: BranchKind | null): Body {
    checkLimit('messageNesting', depth);
    const isPlural = parent === 'plural' || parent === 'selectordinal';
    const special = `{}${parent === 'choice' ? '|' : ''}${isPlural ? '#' : ''}`;
    const pieces: Piece[] = [];
    const runs: string[][] = [];
    let literal = [''];
    const body = (): Body => ({ pieces: [...pieces, literal.join('')], runs: [...runs, literal] });
    while (this.#at < this.pattern.length) {
      const char = this.pattern[this.#at++];
      if (char === "'") {
        const [first, ...rest] = this.#quotation(special, depth);
        literal[literal.length - 1] += first;
        for (const run of rest) literal.push(run);
      } else if (!special.includes(char) || (char === '}' && depth === 0)) {
        literal[literal.length - 1] += char;
      } else if (char === '{' || char === '#') {
        const argument = char === '#' ? null : this.#argument(depth);
        pieces.push(literal.join(''), argument);
        runs.push(literal, [argument?.source ?? char]);
        literal = [''];
      } else {
        if (parent === 'choice') this.#at--;
        return body();
      }
    }
    if (depth > 0) throw this.#unmatched();
    return body();
  }

  /** What an apostrophe stands for, in runs. It quotes only where syntax follows it. */
  #quotation(special: string, depth: number): string[] {
    if (this.#take(/'/y) !== '') return ["'", ''];
    const quotes = this.alwaysQuotes || special.includes(this.pattern[this.#at]);
    if (!quotes || this.#at === this.pattern.length) return depth === 0 ? ["'", ''] : ["'"];
    const runs = ['', this.#take(/[^']*/y)];
    while (this.#take(/''/y) !== '') runs.push(`${runs.pop()}'`, this.#take(/[^']*/y));
    this.#take(/'/y);
    return [...runs, ''];
  }

  #argument(depth: number): Argument {
    const open = this.#at - 1;
    const start = this.#skipSpace();
    const malformed = (): Error => this.#error('Bad argument syntax: ', start);
    this.#peek();
    const name = this.#take(IDENTIFIER);
    const number = argumentNumberOf(name);
    if (number === undefined) throw malformed();
    if (number !== null && number > MOST_ARGUMENTS) {
      throw new IndexOutOfBoundsException(`Argument number too large: ${this.#excerpt(start)}`);
    }
    let details: Partial<Argument> = {};
    if (this.#peek() !== '}') {
      if (this.#take(/,/y) === '') throw malformed();
      this.#skipSpace();
      const type = this.#take(/[a-zA-Z]*/y);
      if (!',}'.includes(this.#peek()) || type === '') throw malformed();
      const kind = /^(choice|plural|select|selectordinal)$/.exec(type.toLowerCase())?.[0] as
        BranchKind | undefined;
      const hasStyle = this.#take(/,/y) !== '';
      if (kind === undefined) details = { type, style: hasStyle ? this.#style() : '' };
      else if (!hasStyle) throw this.#error('No style field for complex argument: ', start);
      else
        details = {
          kind,
          ...(kind === 'choice' ? this.#choices(depth) : this.#cases(kind, depth)),
        };
    }
    const source = this.pattern.slice(open, ++this.#at);
    return {
      name,
      number,
      type: '',
      style: '',
      kind: null,
      offset: 0,
      branches: [],
      source,
      ...details,
    };
  }

  /** Up to the closing brace, with its quotes kept. */
  #style(): string {
    const start = this.#at;
    for (let depth = 0; this.#at < this.pattern.length; this.#at++) {
      const char = this.pattern[this.#at];
      if (char === '{') depth++;
      if (char === '}' && depth-- === 0) return this.pattern.slice(start, this.#at);
      if (char === "'") this.#at = this.pattern.indexOf("'", this.#at + 1);
      if (this.#at < 0) {
        throw this.#error(
          'Quoted literal argument style text reaches to the end of the message: ',
          start,
        );
      }
    }
    throw this.#unmatched();
  }

  #choices(depth: number): Pick<Argument, 'branches'> {
    const start = this.#at;
    if ((this.pattern[this.#skipSpace()] ?? '}') === '}')
      throw this.#error('Missing choice argument pattern in ', 0);
    const branches: Branch[] = [];
    do {
      this.#skipSpace();
      const value = this.#number(true);
      const selector = this.pattern[this.#skipSpace()];
      if (value === null || selector === undefined)
        throw this.#error('Bad choice pattern syntax: ', start);
      if (!'#<≤'.includes(selector)) {
        throw this.#error(
          `Expected choice separator (#<≤) instead of '${selector}' in choice pattern `,
          start,
        );
      }
      this.#at++;
      branches.push({ selector, value, ...this.message(depth + 1, 'choice') });
    } while (this.#take(/\|/y) !== '');
    return { branches };
  }

  #cases(kind: BranchKind, depth: number): Pick<Argument, 'branches' | 'offset'> {
    const start = this.#at;
    const malformed = (): Error => this.#error(`Bad ${kind} pattern syntax: `, start);
    const branches: Branch[] = [];
    let offset: number | null = null;
    while (this.pattern[this.#skipSpace()] !== '}') {
      const selectorStart = this.#at;
      const selector = (kind !== 'select' && this.#take(/=/y)) || this.#take(IDENTIFIER);
      const value = selector === '=' ? this.#number(false) : NaN;
      if (selector === '' || value === null) throw malformed();
      if (kind !== 'select' && selector === 'offset' && this.#take(/:/y) !== '') {
        if (offset !== null || branches.length > 0) {
          throw this.#error(
            "Plural argument 'offset:' (if present) must precede key-message pairs: ",
            start,
          );
        }
        this.#skipSpace();
        offset = this.#number(false);
        if (offset === null) throw this.#error("Missing value for plural 'offset:' ", start);
        continue;
      }
      this.#skipSpace();
      if (this.#take(/\{/y) === '')
        throw this.#error(`No message fragment after ${kind} selector: `, selectorStart);
      branches.push({ selector, value, ...this.message(depth + 1, kind) });
    }
    // ICU is content with any start of the word.
    if (!branches.some(({ selector }) => 'other'.startsWith(selector))) {
      throw this.#error(`Missing 'other' keyword in ${kind} pattern in `, 0);
    }
    return { branches, offset: offset ?? 0 };
  }

  #number(allowsInfinity: boolean): number | null {
    const text = this.#take(NUMBER);
    if (text === '') return null;
    if (allowsInfinity && /^[+-]?∞$/.test(text)) return text[0] === '-' ? -Infinity : Infinity;
    if (/^[+-]$|^[+-]?∞/.test(text))
      throw new NumberFormatException(`Bad syntax for numeric value: ${text}`);
    return parseDouble(text, false);
  }

  #take(syntax: RegExp): string {
    syntax.lastIndex = this.#at;
    const text = syntax.exec(this.pattern)?.[0] ?? '';
    this.#at += text.length;
    return text;
  }

  #skipSpace(): number {
    return (this.#at = skipPatternSpace(this.pattern, this.#at));
  }

  /** The next character that is no space, which inside an argument there must be. */
  #peek(): string {
    if (this.#skipSpace() === this.pattern.length) throw this.#unmatched();
    return this.pattern[this.#at];
  }

  #unmatched(): Error {
    return this.#error("Unmatched '{' braces in message ", 0);
  }

  #error(problem: string, start: number): Error {
    return new IllegalArgumentException(problem + this.#excerpt(start));
  }

  #excerpt(start: number): string {
    const rest = this.pattern.slice(start);
    const shown =
      rest.length <= 24 ? rest : `${rest.slice(0, 20).replace(/[\ud800-\udbff]$/, '')} ...`;
    return `${start === 0 ? '' : `[at pattern index ${start}] `}"${shown}"`;
  }
}

/** Doubles the apostrophes that ICU would take literally, so that the JDK takes them so too. */
export function doubleLoneApostrophes(pattern: string): string {
  let result = '';
  let depth = 0;
  const quotation = /''|'[{}][^']*'?|'/y;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at];
    if (char === '{') depth++;
    if (char === '}' && depth > 0) depth--;
    if (char !== "'" || depth > 0) {
      result += char;
      continue;
    }
    quotation.lastIndex = at;
    const [text] = quotation.exec(pattern) as string[];
    result += text.length > 1 && text.endsWith("'") ? text : `${text}'`;
    at += text.length - 1;
  }
  return result;
}
