/** Reads numbers as ICU's lenient `DecimalFormat` does. */
import { digitAt, startsWithIgnoringCase } from '../icu-format/characters';
import { INT_MAX } from '../integers';
import { groupSizes } from './format';
import {
  type Candidate,
  IGNORABLE,
  MINUS,
  PERCENT,
  PER_MILL,
  PLUS,
  type SoughtAffix,
  candidatesOf,
  soughtAffix,
} from './sought-affixes';
import {
  type AffixPair,
  affixTokens,
  hasSymbol,
  type IcuStyle,
  type IcuSymbols,
  isMonetary,
} from './style';

/** Characters that stand in for each other. */
const COMMAS = ',،٫、︐︑﹐﹑，､';
const PERIODS = '.․。︒﹒．｡';
const OTHER_GROUPING =
  "٬‘＇'’ \u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000";

export interface IcuParsed {
  /** Null if there is no number. */
  readonly value: number | null;
  /** After the last character that meant something. */
  readonly end: number;
}

export function parseIcuNumber(
  style: IcuStyle,
  symbols: IcuSymbols,
  text: string,
  start: number,
): IcuParsed {
  return new NumberReader(style, symbols, text, start).read();
}

/** Takes whichever piece of a number comes next, for as long as one does. */
class NumberReader {
  #at: number;
  #end: number = 0;
  #negative: boolean = false;
  /** As JavaScript spells it, without the sign. */
  #number: string | undefined;
  #exponent: number | undefined;
  #prefix: string | undefined;
  #suffix: string | undefined;
  readonly #seen = new Set<string>();
  /** Only affixes with text of their own, or a trailing sign, are looked for as a whole. */
  readonly #candidates: readonly Candidate[];
  readonly #sought: ReadonlyMap<string, SoughtAffix>;
  /** The currency, percent and per mille signs that the pattern has. */
  readonly #units: readonly string[];

  constructor(
    private readonly style: IcuStyle,
    private readonly symbols: IcuSymbols,
    private readonly text: string,
    start: number,
  ) {
    this.#at = start;
    const { positive, negative } = style;
    const pairs: AffixPair[] = [positive, negative ?? [`-${positive[0]}`, positive[1]]];
    const hasText = pairs
      .flat()
      .flatMap(affixTokens)
      .some(({ text, isSymbol }) => !isSymbol && [...text].some((char) => !IGNORABLE.test(char)));
    const suffixes = [positive[1], negative?.[1] ?? ''];
    const isSought = hasText || hasSymbol(suffixes, '-') || hasSymbol(suffixes, '+');
    this.#candidates = isSought ? candidatesOf(pairs[0], pairs[1]) : [];
    this.#sought = new Map(
      (isSought ? pairs.flat() : []).map((affix) => [affix, soughtAffix(affix, symbols)]),
    );
    this.#units = [...'¤%‰'].filter(
      (unit) => hasSymbol(pairs.flat(), unit) || (unit === '¤' && style.currencyAsPoint),
    );
  }

  read(): IcuParsed {
    while (this.#at < this.text.length && this.#next());
    if (this.#number === undefined || this.#end === 0) return { value: null, end: this.#end };
    const isSigned = this.#candidates.find(
      ({ pair }) => pair[0] === (this.#prefix ?? '') && pair[1] === (this.#suffix ?? ''),
    )?.isNegative;
    const isDecimal = /\d/.test(this.#number);
    const power = Math.max(-1e9, Math.min(1e9, (this.#exponent ?? 0) - this.style.scale));
    const overflows = isDecimal && (this.#exponent ?? 0) > INT_MAX;
    const magnitude = overflows
      ? Infinity
      : Number(isDecimal ? `${this.#number}e${power}` : this.#number);
    const isZero = !/[1-9]/.test(this.#number) || (this.#exponent ?? 0) < -INT_MAX;
    const value = this.#negative || isSigned ? -magnitude : magnitude;
    return {
      value: this.style.parseIntegerOnly && isZero ? value + 0 : value,
      end: this.#end,
    };
  }

  #next(): boolean {
    const { symbols } = this;
    const once = (symbol: string, own: string, alike: string): boolean =>
      this.#wants(symbol) && this.#symbol(own, alike) && !!this.#seen.add(symbol);
    if (this.#affix()) return true;
    const afterCurrency = this.#wants('¤') ? this.#currencyEnd(this.#at) : -1;
    if (afterCurrency >= 0) return !!this.#seen.add('¤') && this.#advance(afterCurrency);
    if (once('%', symbols.percent, PERCENT) || once('‰', symbols.perMill, PER_MILL)) return true;
    if (this.#number === undefined) {
      if (this.#symbol(symbols.plus, PLUS)) return true;
      if (this.#symbol(symbols.minus, MINUS)) return (this.#negative = true);
      if (this.#symbol(symbols.nan, '')) return !!(this.#number = 'NaN');
    }
    const isInfinite = this.#seen.has('∞') || (this.#exponent ?? 0) > INT_MAX;
    if (!isInfinite && this.#symbol(symbols.infinity, '∞')) {
      this.#seen.add('∞');
      return !!(this.#number = this.#number === 'NaN' ? 'NaN' : 'Infinity');
    }
    if (IGNORABLE.test(this.text[this.#at])) return ++this.#at > 0;
    return this.#number === undefined ? this.#decimal() : this.#power();
  }

  #wants(unit: string): boolean {
    return !this.#seen.has(unit) && this.#units.includes(unit);
  }

  /** The symbol wins even if it starts the code, but only the code may be in another case. */
  #currencyEnd(at: number): number {
    const { currencySymbol, currencyCode } = this.symbols;
    return this.text.startsWith(currencySymbol, at)
      ? at + currencySymbol.length
      : this.#symbolEnd(at, currencyCode, '');
  }

  #advance(to: number): true {
    this.#at = this.#end = to;
    return true;
  }

  /** The end of the locale's own text for a symbol, or of a character like it; else -1. */
  #symbolEnd(at: number, own: string, alike: string): number {
    if (own !== '' && startsWithIgnoringCase(this.text, at, own)) return at + own.length;
    return at < this.text.length && alike.includes(this.text[at]) ? at + 1 : -1;
  }

  #symbol(own: string, alike: string): boolean {
    const end = this.#symbolEnd(this.#at, own, alike);
    return end >= 0 && this.#advance(end);
  }

  #affix(): boolean {
    const side = this.#number === undefined ? 0 : 1;
    if ((side === 0 ? this.#prefix : this.#suffix) !== undefined) return false;
    for (const { pair } of this.#candidates) {
      const affix = pair[side];
      if (affix === '' || (side === 1 && pair[0] !== (this.#prefix ?? ''))) continue;
      // A currency, a percent sign and a per mille sign are each read only once.
      const { units, pieces } = this.#sought.get(affix) as SoughtAffix;
      const repeats = units.some(
        (unit, index) => this.#seen.has(unit) || units.indexOf(unit) < index,
      );
      const end = repeats ? -1 : this.#affixEnd(pieces);
      if (end <= this.#at) continue;
      for (const unit of units) this.#seen.add(unit);
      this.#negative ||= hasSymbol([affix], '-');
      if (side === 0) this.#prefix = affix;
      else this.#suffix = affix;
      return this.#advance(end);
    }
    return false;
  }

  /** Spaces and direction marks may come and go between an affix's characters. */
  #affixEnd(pieces: SoughtAffix['pieces']): number {
    let at = this.#at;
    for (const { text, alike } of pieces) {
      if (at > this.#at) while (IGNORABLE.test(this.text[at] ?? '')) at++;
      at = text === null ? this.#currencyEnd(at) : this.#symbolEnd(at, text, alike);
      if (at < 0) return -1;
    }
    return at;
  }

  #digits(at: number): [digits: string, end: number] {
    let digits = '';
    for (let digit; (digit = digitAt(this.text, at, this.symbols.digits)); at = digit.end)
      digits += digit.value;
    return [digits, at];
  }

  #decimal(): boolean {
    const { symbols } = this;
    // Unlike formatting, parsing goes by the pattern alone.
    const [decimal, group] = isMonetary({ ...this.style, forMoney: false })
      ? [symbols.monetaryDecimal, symbols.monetaryGroup]
      : [symbols.decimal, symbols.group];
    const points = [COMMAS, PERIODS].find((kind) => kind.includes(decimal)) ?? decimal;
    const separators = [...(COMMAS + PERIODS + OTHER_GROUPING)]
      .filter((char) => !points.includes(char))
      .join('');
    let [whole, end] = this.#digits(this.#at);
    let at = end;
    // The first separator is the only one that counts, and any number of it may come in a row.
    const after = groupSizes(this.style)[0] > 0 ? this.#symbolEnd(at, group, separators) : -1;
    const separator = this.text.slice(at, after);
    while (after >= 0 && at >= 0 && this.text.startsWith(separator, at)) {
      const [digits, next] = this.#digits(at + separator.length);
      // A group of one digit ends the number before it, unless that is all there is.
      const isAlone = at === this.#at && !this.text.startsWith(separator, next);
      if (digits.length > 1 || (digits !== '' && isAlone)) [whole, end] = [whole + digits, next];
      at = digits.length === 1 ? -1 : next;
      // Giving up on such a start, ICU has a zero, and looks for a suffix at the text's very beginning.
      if (at < 0 && whole === '') [whole, end] = ['0', 0];
    }
    let fraction = '';
    const takesPoint = at >= 0 && !this.style.parseIntegerOnly;
    const afterPoint = takesPoint ? this.#symbolEnd(at, decimal, points) : -1;
    if (afterPoint >= 0) [fraction, end] = this.#digits(afterPoint);
    if (whole === '' && fraction === '') return false;
    this.#number = `${whole}.${fraction}`;
    return this.#advance(end);
  }

  #power(): boolean {
    const { exponent, minus, plus } = this.symbols;
    let at = this.#symbolEnd(this.#at, exponent, '');
    if (at < 0 || this.#exponent !== undefined) return false;
    const skipMarks = (): void => {
      while (/\p{Bidi_Control}/u.test(this.text[at] ?? '')) at++;
    };
    skipMarks();
    const afterMinus = this.#symbolEnd(at, minus, MINUS);
    at = Math.max(at, afterMinus, this.#symbolEnd(at, plus, PLUS));
    skipMarks();
    const [digits, end] = this.#digits(at);
    if (digits === '') return false;
    this.#exponent = afterMinus < 0 ? Number(digits) : -Number(digits);
    return this.#advance(end);
  }
}
