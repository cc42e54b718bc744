/** Offsets from UTC as ICU writes and reads them: ISO 8601's forms, and a locale's "GMT+9". */
import { IllegalArgumentException } from '../exceptions';
import { DAY_MILLIS } from '../millis';
import { digitAt, isPatternSpace, skipPatternSpace, startsWithIgnoringCase } from './characters';
import { ASCII_DIGITS, inDigits } from './numerals';
import { type Token, tokenize } from './pattern';

export interface ParsedOffset {
  readonly offset: number;
  readonly end: number;
  /** False for a bare `Z` or `GMT`, which might be the start of a longer name. */
  readonly hasDigits: boolean;
}

export interface IsoShape {
  readonly extended: boolean;
  /** Zero is `Z`. */
  readonly utcLetter: boolean;
  /** Minutes that are zero are left out. */
  readonly short: boolean;
  readonly seconds: boolean;
}

function clockOf(offset: number): [number, number, number] {
  const seconds = Math.floor(Math.abs(offset) / 1000);
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
}

export function isoOffset(
  offset: number,
  { extended, utcLetter, short, seconds }: IsoShape,
): string {
  const size = Math.abs(offset);
  if (utcLetter && size < (seconds ? 1000 : 60_000)) return 'Z';
  if (size >= DAY_MILLIS) throw new IllegalArgumentException(`Offset out of range :${offset}`);
  const fields = clockOf(offset).slice(0, seconds ? 3 : 2);
  while (fields.length > (short ? 1 : 2) && fields.at(-1) === 0) fields.pop();
  const sign = offset < 0 && fields.some((field) => field !== 0) ? '-' : '+';
  return sign + fields.map((field) => String(field).padStart(2, '0')).join(extended ? ':' : '');
}

type Fields = { readonly millis: number; readonly end: number } | undefined;

/** Up to `most` digits, as many as keep the number within `max`. */
function readField(
  text: string,
  start: number,
  digits: readonly string[],
  least: number,
  max: number,
): Fields {
  let value = 0;
  let count = 0;
  let end = start;
  for (let digit; count < 2 && (digit = digitAt(text, end, digits)); count++) {
    if (value * 10 + digit.value > max) break;
    value = value * 10 + digit.value;
    end = digit.end;
  }
  return count < least ? undefined : { millis: value * 1000, end };
}

/** `H`, `H:mm` or `H:mm:ss`. */
function readSeparated(text: string, start: number, digits: readonly string[]): Fields {
  const hours = readField(text, start, digits, 1, 23);
  if (hours === undefined) return undefined;
  let result = { millis: hours.millis * 3600, end: hours.end };
  for (const unit of [60, 1]) {
    const field = text[result.end] === ':' && readField(text, result.end + 1, digits, 2, 59);
    if (!field) break;
    result = { millis: result.millis + field.millis * unit, end: field.end };
  }
  return result;
}

/** `H`, `HH`, `Hmm`, `HHmm`, `Hmmss` or `HHmmss`: the longest that is a time of day. */
function readAbutting(text: string, start: number, digits: readonly string[]): Fields {
  let run = '';
  const ends: number[] = [];
  for (let digit; run.length < 6 && (digit = digitAt(text, ends.at(-1) ?? start, digits));) {
    run += digit.value;
    ends.push(digit.end);
  }
  for (let length = run.length; length > 0; length--) {
    const padded = (length % 2 === 1 ? '0' : '') + run.slice(0, length);
    const [hour, minute, second] = [0, 2, 4].map((at) => Number(padded.slice(at, at + 2)));
    if (hour > 23 || minute > 59 || second > 59) continue;
    return { millis: ((hour * 60 + minute) * 60 + second) * 1000, end: ends[length - 1] };
  }
  return undefined;
}

function readSigned(
  text: string,
  start: number,
  digits: readonly string[],
): ParsedOffset | undefined {
  if (text[start] !== '+' && text[start] !== '-') return undefined;
  const separated = readSeparated(text, start + 1, digits);
  const abutting = readAbutting(text, start + 1, digits);
  const fields = separated && abutting && separated.end <= abutting.end ? abutting : separated;
  if (fields === undefined) return undefined;
  const offset = text[start] === '-' ? 0 - fields.millis : fields.millis;
  return { offset, end: fields.end, hasDigits: true };
}

export function parseIsoOffset(text: string, start: number): ParsedOffset | undefined {
  if (text[start] === 'Z' || text[start] === 'z')
    return { offset: 0, end: start + 1, hasDigits: false };
  // After an hour of one digit ICU wants two colons, and leaves one of them out of the length.
  const found = /^[-+](\d(\d|::)[\d:]*|\d)/.exec(text.slice(start, start + 10))?.[0] ?? '';
  const ascii = found.replace(/^(.\d):/, '$1');
  const parsed = readSigned(ascii, 0, ASCII_DIGITS);
  return parsed && { ...parsed, end: start + parsed.end };
}

/** Of `H`, `m` and `s`, the first `fieldCount` are fields. Every other letter is literal. */
export function offsetTokens(pattern: string, fieldCount: number): Token[] {
  return tokenize(pattern).map((token) =>
    'Hms'.slice(0, fieldCount).includes(token.letter)
      ? token
      : { ...token, letter: '', text: token.letter.repeat(token.count) },
  );
}

/** A locale's way with offsets. */
export class GmtFormat {
  readonly #prefix: string;
  readonly #suffix: string;
  readonly #zero: string;
  /** Positive, then negative; for each, hours only, with minutes, and with seconds. */
  readonly #patterns: readonly (readonly Token[])[][];
  readonly #digits: readonly string[];

  /** `offsets` are +Hm, +Hms, -Hm, -Hms, +H and -H. */
  constructor(
    pattern: string,
    zero: string,
    offsets: readonly string[],
    digits: readonly string[],
  ) {
    const unquoted = (text: string): string => text.replace(/'('?)/g, '$1');
    const slot = pattern.indexOf('{0}');
    [this.#prefix, this.#suffix] = [pattern.slice(0, slot), pattern.slice(slot + 3)].map(unquoted);
    this.#zero = zero;
    this.#patterns = [
      [4, 0, 1],
      [5, 2, 3],
    ].map((indexes) => indexes.map((index, detail) => offsetTokens(offsets[index], detail + 1)));
    this.#digits = digits;
  }

  format(offset: number, short: boolean): string {
    if (offset === 0) return this.#zero;
    const clock = clockOf(offset);
    if (clock[0] > 23)
      throw new IllegalArgumentException(`Offset out of range :${Math.abs(offset) % 60_000}`);
    const detail = clock[2] !== 0 ? 2 : clock[1] !== 0 || !short ? 1 : 0;
    const parts = this.#patterns[offset < 0 ? 1 : 0][detail].map(({ letter, text }) => {
      if (letter === '') return text;
      const value = String(clock['Hms'.indexOf(letter)]);
      return inDigits(value.padStart(letter === 'H' && short ? 1 : 2, '0'), this.#digits);
    });
    return this.#prefix + parts.join('') + this.#suffix;
  }

  /** Besides the locale's own forms, `GMT`, `UTC` and `UT` are read in every locale. */
  parse(text: string, start: number): ParsedOffset | undefined {
    const local = this.#parseLocal(text, start);
    if (local) return local;
    const universal = ['GMT', 'UTC', 'UT'].find((name) =>
      startsWithIgnoringCase(text, start, name),
    );
    const signed = universal && readSigned(text, start + universal.length, this.#digits);
    if (signed) {
      // Where a colon after the minutes is followed by no seconds, ICU takes those to be -1.
      const lacksSeconds =
        /^[^:]*:[^:]*$/.test(text.slice(start, signed.end)) &&
        /^:./s.test(text.slice(signed.end, signed.end + 2));
      const sign = text[start + universal.length] === '-' ? -1 : 1;
      return lacksSeconds ? { ...signed, offset: signed.offset - sign * 1000 } : signed;
    }
    // A sign with anything but digits after it is taken, and counts as zero.
    const end = start + (universal?.length ?? 0) + 1;
    if (universal && /^[-+]./s.test(text.slice(end - 1, end + 1)))
      return { offset: 0, end, hasDigits: true };
    const zero = startsWithIgnoringCase(text, start, this.#zero) ? this.#zero : universal;
    return zero === undefined
      ? undefined
      : { offset: 0, end: start + zero.length, hasDigits: false };
  }

  #parseLocal(text: string, start: number): ParsedOffset | undefined {
    if (!startsWithIgnoringCase(text, start, this.#prefix)) return undefined;
    const from = start + this.#prefix.length;
    const usual = this.#parseFields(text, from, false);
    // Where minutes follow hours directly, 130 is better read as 1:30 than as 13.
    const abuts = this.#patterns[0][1].some(
      ({ letter }, index, tokens) => letter === 'H' && tokens[index + 1]?.letter,
    );
    const other = usual && abuts ? this.#parseFields(text, from, true) : undefined;
    const found = usual && other && other.end > usual.end ? other : usual;
    if (!found || !startsWithIgnoringCase(text, found.end, this.#suffix)) return undefined;
    return { ...found, end: found.end + this.#suffix.length };
  }

  #parseFields(text: string, start: number, oneDigitHour: boolean): ParsedOffset | undefined {
    for (const detail of [2, 1, 0]) {
      for (const negative of [0, 1]) {
        const fields = this.#parseBy(this.#patterns[negative][detail], text, start, oneDigitHour);
        if (fields === undefined) continue;
        return {
          offset: negative ? 0 - fields.millis : fields.millis,
          end: fields.end,
          hasDigits: true,
        };
      }
    }
    return undefined;
  }

  #parseBy(tokens: readonly Token[], text: string, start: number, oneDigitHour: boolean): Fields {
    let millis = 0;
    let end = start;
    for (const token of tokens) {
      if (token.letter === '') {
        // The caller may have skipped a directional mark that the pattern starts with.
        const trim = token === tokens[0] && !isPatternSpace(text[end]);
        const literal = token.text.slice(trim ? skipPatternSpace(token.text, 0) : 0);
        if (!startsWithIgnoringCase(text, end, literal)) return undefined;
        end += literal.length;
        continue;
      }
      const hour = token.letter === 'H';
      const readable =
        hour && oneDigitHour ? text.slice(0, digitAt(text, end, this.#digits)?.end) : text;
      const field = readField(readable, end, this.#digits, hour ? 1 : 2, hour ? 23 : 59);
      if (field === undefined) return undefined;
      millis += field.millis * 60 ** 'smH'.indexOf(token.letter);
      end = field.end;
    }
    return { millis, end };
  }
}
