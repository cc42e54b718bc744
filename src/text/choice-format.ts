import {
  arrayIndexError,
  IllegalArgumentException,
  NullPointerException,
  UnsupportedOperationException,
} from '../core/exceptions';
import { hashString } from '../core/integers';
import {
  type Choice,
  choicePattern,
  nextDown,
  nextUp,
  readChoices,
} from '../core/message/choice-pattern';
import { present } from '../core/number/affix';
import { matchesAt } from '../core/number/parse';
import { checkBoolean, checkString, overloadError } from '../lang/checks';
import { checkDouble } from '../lang/numbers';
import { copyOnto } from '../lang/objects';
import type { StringBuffer } from '../lang/string-buffer';
import { currentProfile, type Profile } from '../profile/profile';
import type { FieldPosition } from './field-position';
import { checkArray, checkBuffer, checkParseArguments } from './format-checks';
import { checkNumber, NumberFormat } from './number-format';
import type { ParsePosition } from './parse-position';

/** Picks a text by the range that a number falls in: `0#no files|1#one file|1<many files`. */
export class ChoiceFormat extends NumberFormat {
  /** @internal */
  static override readonly javaName: string = 'java.text.ChoiceFormat';

  private choices: readonly Choice[];
  #profile: Profile = currentProfile();

  /** Takes the choices from a pattern. */
  constructor(pattern: string);
  /** Each text is for the numbers from its limit up to the next. */
  constructor(limits: readonly number[], formats: readonly string[]);
  constructor(first: string | readonly number[], formats?: readonly string[]) {
    super();
    this.choices =
      formats === undefined
        ? this.#read(first, 'new ChoiceFormat')
        : this.#pair(first, formats, 'new ChoiceFormat');
    // As in MessageFormat, older JVMs call the methods that a subclass may override.
    if (new.target === ChoiceFormat || this.#profile.switches.moreMessageFormatTypes) return;
    if (formats === undefined) this.applyPattern(first as string);
    else this.setChoices(first as number[], formats);
  }

  /** The least double above `value`, or with `positive` false the greatest below it. */
  static nextDouble(value: number, positive: boolean = true): number {
    const number = checkDouble(value, 'ChoiceFormat.nextDouble', 'value');
    return (checkBoolean(positive, 'ChoiceFormat.nextDouble', 'positive') ? nextUp : nextDown)(
      number,
    );
  }

  /** The greatest double below `value`. */
  static previousDouble(value: number): number {
    return nextDown(checkDouble(value, 'ChoiceFormat.previousDouble', 'value'));
  }

  /** Replaces the choices with a pattern's. */
  applyPattern(pattern: string): void {
    this.choices = this.#read(pattern, 'ChoiceFormat.applyPattern');
  }

  /** A pattern for the choices. */
  toPattern(): string {
    return choicePattern(this.choices, this.#profile.switches.shortestDoubleText);
  }

  /** Replaces the choices. The limits should ascend, which is not checked. */
  setChoices(limits: readonly number[], formats: readonly string[]): void {
    this.choices = this.#pair(limits, formats, 'ChoiceFormat.setChoices');
  }

  /** Where each range starts. */
  getLimits(): number[] {
    return this.choices.map(({ limit }) => limit);
  }

  /** Each range's text. */
  getFormats(): string[] {
    return this.choices.map(({ text }) => text as string);
  }

  /** The text for a number. One below every limit, or NaN, gets the first. */
  override format(number: unknown): string;
  /** Appends the text for a number, and leaves `pos` alone. */
  override format(number: unknown, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(number: unknown, ...rest: unknown[]): string | StringBuffer {
    if (rest.length === 0) return super.format(number);
    const method = 'ChoiceFormat.format';
    if (rest.length !== 2) throw overloadError(method, [number, ...rest]);
    const value = checkDouble(checkNumber(number), method, 'number');
    if (this.choices.length === 0) throw arrayIndexError(0, 0);
    const beyond = this.choices.findIndex(({ limit }) => !(value >= limit));
    const choice = this.choices.at(beyond < 0 ? -1 : Math.max(beyond - 1, 0));
    return checkBuffer(rest[0], method).append(choice?.text);
  }

  /** The limit of the longest text that `source` starts with, or throws `ParseException`. */
  override parse(source: string): number;
  /** Parses from `pos` and advances it, or returns NaN and sets its error index. */
  override parse(source: string, pos: ParsePosition): number;
  override parse(source: string, pos?: ParsePosition): number {
    if (pos === undefined) return super.parse(source);
    // With no choices the JVM never looks at the text.
    checkParseArguments(
      this.choices.length === 0 ? (source ?? '') : source,
      pos,
      'ChoiceFormat.parse',
    );
    const start = pos.getIndex();
    let best = NaN;
    let end = start;
    for (const { limit, text } of this.choices) {
      if (!matchesAt(source, start, text) || start + present(text).length <= end) continue;
      best = limit;
      end = start + present(text).length;
      // The JVM moves the position as it goes, which shows if a later text is null.
      pos.setIndex(end);
      if (end === source.length) break;
    }
    pos.setIndex(end);
    if (end === start) pos.setErrorIndex(start);
    return best;
  }

  /** Always throws `UnsupportedOperationException`. */
  override isStrict(): boolean {
    throw new UnsupportedOperationException('ChoiceFormat does not utilize leniency when parsing');
  }

  /** Always throws `UnsupportedOperationException`. */
  override setStrict(strict: boolean): void;
  override setStrict(): void {
    ChoiceFormat.prototype.isStrict();
  }

  /** A copy, of the same class. */
  override clone(): this {
    const copy = copyOnto(new ChoiceFormat(''), this);
    copy.#profile = this.#profile;
    return copy;
  }

  /** Compares the class and the choices. */
  override equals(other: unknown): boolean {
    if (!(other instanceof ChoiceFormat) || other.constructor !== this.constructor) return false;
    const same = ({ limit, text }: Choice, index: number): boolean =>
      Object.is(limit, other.choices[index].limit) && text === other.choices[index].text;
    return this.choices.length === other.choices.length && this.choices.every(same);
  }

  /** The JVM's hash code. */
  override hashCode(): number {
    const last = this.choices.at(-1);
    return last === undefined ? 0 : this.choices.length ^ hashString(present(last.text));
  }

  /** The pattern, or on older JVMs the class and the hash code. */
  override toString(): string {
    if (!this.#profile.switches.formatsDescribeThemselves) return super.toString();
    return `ChoiceFormat [pattern: "${this.toPattern()}"]\n`;
  }

  /** The pattern. */
  toJSON(): string {
    return this.toPattern();
  }

  #read(pattern: unknown, method: string): Choice[] {
    const { switches } = this.#profile;
    if (pattern === null && switches.nullChoicePatternIsNamed)
      throw new NullPointerException('newPattern must not be null');
    return readChoices(checkString(pattern, method, 'pattern'), switches);
  }

  #pair(limits: unknown, formats: unknown, method: string): Choice[] {
    const numbers = checkArray(limits, method, 'limits');
    const texts = checkArray(formats, method, 'formats');
    if (numbers.length !== texts.length) {
      const arrays = this.#profile.switches.choiceErrorSaysInputArrays
        ? 'Input'
        : 'Array and limit';
      throw new IllegalArgumentException(`${arrays} arrays must be of the same length.`);
    }
    return Array.from(numbers, (limit, index) => ({
      limit: checkDouble(limit, method, 'each limit'),
      text: texts[index] === null ? null : checkString(texts[index], method, 'each format'),
    }));
  }
}
