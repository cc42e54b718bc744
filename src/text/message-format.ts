import {
  ArrayIndexOutOfBoundsException,
  arrayIndexError,
  NullPointerException,
  ParseException,
} from '../core/exceptions';
import { hashString } from '../core/integers';
import { checkLimit } from '../core/limits';
import { quoteText } from '../core/message/message-pattern';
import { checkInt, checkString, overloadError } from '../lang/checks';
import { copyOnto } from '../lang/objects';
import { StringBuffer } from '../lang/string-buffer';
import { stringIndexError } from '../lang/text-builder';
import { currentProfile } from '../profile/profile';
import type { Switches } from '../profile/switches';
import { checkLocale, formatLocale, type Locale } from '../util/locale';
import { AttributedCharacterIterator } from './attributed-character-iterator';
import type { FieldPosition, FieldSpan } from './field-position';
import { Format } from './format';
import {
  checkBuffer,
  checkFieldPosition,
  checkFormat,
  checkFormats,
  checkParseArguments,
} from './format-checks';
import { argumentList, spreadArguments } from './java-values';
import { MessageField } from './message-field';
import { subformatPattern } from './message-subformats';
import {
  argumentArray,
  compileMessage,
  parseMessage,
  renderMessage,
  unmatchedBraces,
} from './message-text';
import type { Message, Slot } from './message-text';
import type { Overloaded } from '../lang/overrides';
import { ParsePosition } from './parse-position';

const UNUSED: Slot = { offset: 0, argument: 0, format: null };

/**
 * Builds text from a pattern with numbered placeholders: `{0} files on {1,date,long}`.
 *
 * Pitfall: `message-apostrophe`.
 */
export class MessageFormat extends Format {
  /** @internal */
  static override readonly javaName: string = 'java.text.MessageFormat';
  /** @internal */
  static override readonly overloaded: Overloaded = {
    format: null,
    parse: null,
    parseObject: null,
  };

  /** The class of the key that marks arguments. */
  static override readonly Field: typeof MessageField = MessageField;

  private messageLocale: Locale | null;
  private messageText: string = '';
  private messageSlots: Slot[] = [];
  /** The JVM never clears its table of placeholders, and `equals` sees what longer patterns left. */
  #table: Slot[] = new Array<Slot>(10).fill(UNUSED);
  #switches: Switches = currentProfile().switches;

  /** The locale, by default the format locale, is that of the numbers and dates. */
  constructor(pattern: string, locale: Locale | null = formatLocale()) {
    super();
    this.messageLocale =
      locale === null ? null : checkLocale(locale, 'new MessageFormat', 'locale');
    // No probe can subclass, so this follows the switch for the newer MessageFormat as a whole.
    if (this.#switches.moreMessageFormatTypes) this.#apply(pattern);
    else this.applyPattern(pattern);
  }

  /** Formats once, in the format locale. A lone array is the list of arguments. */
  static format(pattern: string, ...args: unknown[]): string {
    return new MessageFormat(pattern).format(spreadArguments(args));
  }

  /** The locale for formats that are made from now on. */
  getLocale(): Locale {
    return this.messageLocale as Locale;
  }

  /** Formats that the pattern has already made keep their locale. */
  setLocale(locale: Locale | null): void {
    this.messageLocale =
      locale === null ? null : checkLocale(locale, 'MessageFormat.setLocale', 'locale');
  }

  /** Replaces the text and the formats. */
  applyPattern(pattern: string): void {
    this.#apply(pattern);
  }

  /** A pattern for the text and the present formats. */
  toPattern(): string {
    const text = this.messageText;
    let from = 0;
    const literal = (to: number): string => {
      // After a failed applyPattern, a placeholder may lie beyond the text.
      if (to > text.length)
        throw stringIndexError(text.length, text.length, !/[\u0100-\uffff]/.test(text));
      return quoteText(text.slice(from, (from = to)));
    };
    const parts = this.messageSlots.map(
      ({ offset, argument, format }) =>
        `${literal(offset)}{${argument}${subformatPattern(format, this.messageLocale, this.#switches)}}`,
    );
    return parts.join('') + literal(this.messageText.length);
  }

  /** The formats, in the order of the placeholders. */
  getFormats(): (Format | null)[] {
    return this.messageSlots.map(({ format }) => format);
  }

  /** For each argument, the format of its last placeholder. */
  getFormatsByArgumentIndex(): (Format | null)[] {
    const formats = argumentArray<Format>(this.messageSlots);
    for (const { argument, format } of this.messageSlots) formats[argument] = format;
    return formats;
  }

  /** Sets the format of one placeholder, counted in the pattern's order. */
  setFormat(index: number, format: Format | null): void {
    checkInt(index, 'MessageFormat.setFormat', 'index');
    checkFormat(format, 'MessageFormat.setFormat');
    if (index >= this.messageSlots.length && this.#switches.setFormatChecksItsIndex) {
      throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
    }
    if (index < 0 || index >= this.#table.length) throw arrayIndexError(index, this.#table.length);
    this.#put(index, { ...this.#table[index], format });
  }

  /** Sets the formats of the first placeholders, in the pattern's order. */
  setFormats(formats: readonly (Format | null)[]): void {
    checkFormats(formats, 'MessageFormat.setFormats');
    this.#reformat((_, index) => formats[index]);
  }

  /** Sets the format of every placeholder of one argument. */
  setFormatByArgumentIndex(argumentIndex: number, format: Format | null): void {
    checkInt(argumentIndex, 'MessageFormat.setFormatByArgumentIndex', 'argumentIndex');
    checkFormat(format, 'MessageFormat.setFormatByArgumentIndex');
    this.#reformat(({ argument }) => (argument === argumentIndex ? format : undefined));
  }

  /** Sets the formats of the first arguments, wherever they are used. */
  setFormatsByArgumentIndex(formats: readonly (Format | null)[]): void {
    if (formats === null && this.messageSlots.length === 0) return;
    checkFormats(formats, 'MessageFormat.setFormatsByArgumentIndex');
    this.#reformat(({ argument }) => formats[argument]);
  }

  /** Formats an array of arguments. A placeholder beyond its end is printed as it is. */
  override format(args: readonly unknown[] | null): string;
  /** Appends the message. `pos` can ask where the first placeholder's value went. */
  override format(
    args: readonly unknown[] | null,
    toAppendTo: StringBuffer,
    pos: FieldPosition | null,
  ): StringBuffer;
  override format(args: unknown, ...rest: unknown[]): string | StringBuffer {
    if (rest.length === 0) return super.format(args);
    const method = 'MessageFormat.format';
    if (rest.length !== 2) throw overloadError(method, [args, ...rest]);
    const values = argumentList(args, method);
    const output = checkBuffer(rest[0], method);
    const pos = rest[1] === null ? null : checkFieldPosition(rest[1], method);
    const onFirst = (start: number, end: number): void => {
      if (pos?.getFieldAttribute() !== MessageField.ARGUMENT) return;
      pos.setBeginIndex(start);
      pos.setEndIndex(end);
    };
    renderMessage(this.#message(), { args: values, output, onFirst });
    return output;
  }

  /** Formats into text marked with `MessageFormat.Field.ARGUMENT` and the subformats' fields. */
  override formatToCharacterIterator(args: readonly unknown[]): AttributedCharacterIterator {
    if (args === null) {
      throw new NullPointerException(
        this.#switches.messageIteratorNamesArguments
          ? 'arguments must not be null'
          : 'formatToCharacterIterator must be passed non-null object',
      );
    }
    const values = argumentList(args, 'MessageFormat.formatToCharacterIterator');
    const output = new StringBuffer();
    const spans: FieldSpan[] = [];
    renderMessage(this.#message(), { args: values, output, spans });
    return new AttributedCharacterIterator(output.toString(), spans);
  }

  /** The arguments at the start of `source`, or throws `ParseException`. */
  parse(source: string): unknown[];
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parse(source: string, pos: ParsePosition): unknown[] | null;
  parse(source: string, pos?: ParsePosition): unknown[] | null {
    if (pos === undefined) {
      const start = new ParsePosition(0);
      const values = this.parse(source, start);
      if (start.getIndex() !== 0) return values;
      throw new ParseException('MessageFormat parse error!', start.getErrorIndex());
    }
    if (source === null) return [];
    checkParseArguments(source, pos, 'MessageFormat.parse');
    return parseMessage(this.#message(), source, pos);
  }

  /** The arguments at the start of `source`, or throws `ParseException`. */
  override parseObject(source: string): unknown[];
  /** The same as `parse(source, pos)`. */
  override parseObject(source: string, pos: ParsePosition): unknown[] | null;
  override parseObject(source: string, pos?: ParsePosition): unknown {
    return pos === undefined ? super.parseObject(source) : this.parse(source, pos);
  }

  /** A copy, with copies of the formats. */
  override clone(): this {
    const copy = copyOnto(new MessageFormat(''), this);
    copy.#switches = this.#switches;
    copy.#table = this.#table.map((slot) => ({ ...slot, format: slot.format?.clone() ?? null }));
    copy.messageSlots = copy.#table.slice(0, this.messageSlots.length);
    return copy;
  }

  /** Compares the class, the text, the locale and the placeholders. */
  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof MessageFormat) || other.constructor !== this.constructor) return false;
    const same = ({ offset, argument, format }: Slot, index: number): boolean => {
      const peer = other.#table[index];
      const sameFormat = format === peer.format || format?.equals(peer.format) === true;
      return offset === peer.offset && argument === peer.argument && sameFormat;
    };
    return (
      this.messageText === other.messageText &&
      (this.messageLocale?.equals(other.messageLocale) ?? other.messageLocale === null) &&
      this.messageSlots.length === other.messageSlots.length &&
      this.#table.length === other.#table.length &&
      this.#table.every(same)
    );
  }

  /** The JVM's hash code. */
  override hashCode(): number {
    return hashString(this.messageText);
  }

  /** The locale and the pattern, or on older JVMs the class and the hash code. */
  override toString(): string {
    if (!this.#switches.formatsDescribeThemselves) return super.toString();
    const locale = this.messageLocale === null ? null : `"${this.messageLocale.getDisplayName()}"`;
    return `MessageFormat [locale: ${locale}, pattern: "${this.toPattern()}"]\n`;
  }

  /** The pattern. */
  toJSON(): string {
    return this.toPattern();
  }

  #message(): Message {
    return {
      text: this.messageText,
      slots: this.messageSlots,
      locale: this.messageLocale,
      switches: this.#switches,
    };
  }

  /** As on the JVM, a bad pattern leaves the old text with the placeholders that were read. */
  #apply(pattern: string): void {
    if (pattern !== null) checkString(pattern, 'MessageFormat.applyPattern', 'pattern');
    // Here too, since a pattern that fails below takes the placeholders with it, as in Java.
    checkLimit('patternLength', pattern?.length ?? 0);
    const slots: Slot[] = [];
    let text: string | null;
    try {
      if (pattern === null) throw new NullPointerException();
      text = compileMessage(pattern, slots, this.#message(), (offset, argument) => {
        // A place is noted in the table even if its format then fails.
        if (slots.length === this.#table.length)
          this.#table = this.#table.concat(this.#table.map(() => UNUSED));
        this.#table[slots.length] = { ...this.#table[slots.length], offset, argument };
      });
    } catch (error) {
      const isKept =
        error instanceof NullPointerException && this.#switches.nullLocaleKeepsPlaceholder;
      if (pattern !== null && isKept) slots.push(this.#table[slots.length]);
      throw error;
    } finally {
      this.messageSlots = slots;
      slots.forEach((slot, index) => this.#put(index, slot));
    }
    if (text === null) {
      this.messageSlots = [];
      throw unmatchedBraces();
    }
    this.messageText = text;
  }

  #put(index: number, slot: Slot): void {
    this.#table[index] = slot;
    if (index < this.messageSlots.length) this.messageSlots[index] = slot;
  }

  /** Undefined leaves a placeholder's format as it is. */
  #reformat(choose: (slot: Slot, index: number) => Format | null | undefined): void {
    this.messageSlots.forEach((slot, index) => {
      const format = choose(slot, index);
      if (format !== undefined) this.#put(index, { ...slot, format });
    });
  }
}

/** The types nested in {@link MessageFormat}. */
export declare namespace MessageFormat {
  /** Names a part of a formatted message. */
  type Field = MessageField;
}
