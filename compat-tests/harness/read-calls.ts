/** Reads calls back from the Java-like lines in which mismatches are printed. */
import { readFileSync } from 'node:fs';
import type { Call, Expression } from '../../src/core/call-script';

const TOKEN =
  /"(?:[^"\\]|\\.)*"|'(?:\\u\w{4}|[^])'|-?(?:\d[\d.]*(?:e[+-]?\d+)?|Infinity|NaN)[Ld]?|[\w$]+|\S/g;
const WORDS: Partial<Record<string, Expression>> = { null: null, true: true, false: false };

/** Each case is a line `# its name`, and then a call a line. */
export function readCases(path: string): Record<string, Call[]> {
  const blocks = readFileSync(path, 'utf8').split(/^# /m).slice(1);
  return Object.fromEntries(
    blocks.map((block) => {
      const [name, ...lines] = block.split('\n').filter((line) => line.trim() !== '');
      const variables = new Set<string>();
      return [name, lines.map((line) => new LineReader(line, variables).call())];
    }),
  );
}

class LineReader {
  readonly #tokens: string[];

  constructor(
    private readonly line: string,
    private readonly variables: Set<string>,
  ) {
    this.#tokens = line.match(TOKEN) ?? [];
  }

  call(): Call {
    const name = this.#skip('var') ? this.#tokens.splice(0, 2)[0] : undefined;
    const value = this.#expression() as Call;
    this.#expect(';');
    if (name === undefined) return value;
    this.variables.add(name);
    return { let: name, ...value };
  }

  #expression(): Expression {
    let value = this.#operand();
    while (this.#skip('.')) value = { on: value, call: this.#next(), args: this.#list('(', ')') };
    return value;
  }

  #operand(): Expression {
    const token = this.#next();
    if (token.startsWith('"')) return JSON.parse(token);
    if (token.startsWith("'")) return { char: token.length > 3 ? unescape(token) : token[1] };
    if (/^-?\d+L$/.test(token)) return { long: token.slice(0, -1) };
    if (/^-?(\d.*|Infinity|NaN)d$/.test(token)) return { double: token.slice(0, -1) };
    if (/^-?\d/.test(token)) return Number(token);
    if (Object.hasOwn(WORDS, token)) return WORDS[token] as Expression;
    if (token === 'new') return this.#construction();
    if (this.variables.has(token) || (/^[a-z]/.test(token) && !/^(icu|sql)$/.test(token)))
      return { ref: token };
    return this.#staticMember(token);
  }

  #construction(): Expression {
    let type = this.#next();
    while (!'({'.includes(this.#tokens[0])) type += this.#next();
    return type.endsWith('[]')
      ? { array: type.slice(0, -2), of: this.#list('{', '}') }
      : { new: type, args: this.#list('(', ')') };
  }

  #staticMember(first: string): Expression {
    let type = first;
    for (;;) {
      this.#expect('.');
      const member = this.#next();
      if (this.#tokens[0] === '(') return staticCall(type, member, this.#list('(', ')'));
      if (this.#tokens[0] !== '.' || /^[A-Z\d_]+$/.test(member))
        return { class: type, field: member };
      type += `.${member}`;
    }
  }

  #list(open: string, close: string): Expression[] {
    const items: Expression[] = [];
    this.#expect(open);
    while (!this.#skip(close)) {
      if (items.length > 0) this.#expect(',');
      items.push(this.#expression());
    }
    return items;
  }

  #next(): string {
    const token = this.#tokens.shift();
    if (token === undefined) throw new Error(`Unfinished call: ${this.line}`);
    return token;
  }

  #skip(token: string): boolean {
    return this.#tokens[0] === token && this.#tokens.shift() !== undefined;
  }

  #expect(token: string): void {
    if (!this.#skip(token)) throw new Error(`Expected ${token} in: ${this.line}`);
  }
}

function unescape(token: string): string {
  return String.fromCharCode(parseInt(token.slice(3, -1), 16));
}

function staticCall(type: string, method: string, args: Expression[]): Expression {
  if (type === 'List') return { list: args };
  if (type !== 'Map') return { class: type, call: method, args };
  return { map: args.flatMap((key, i) => (i % 2 === 0 ? [[key, args[i + 1]] as const] : [])) };
}
