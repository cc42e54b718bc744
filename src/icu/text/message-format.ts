import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
  ParseException,
} from '../../core/exceptions';
import {
  type Argument,
  argumentNumberOf,
  argumentsOf,
  doubleLoneApostrophes,
} from '../../core/icu-message/syntax';
import { hashString } from '../../core/integers';
import { checkLimit, isOverLimit } from '../../core/limits';
import {
  checkInstance,
  checkInt,
  checkString,
  overloadError,
  referenceError,
} from '../../lang/checks';
import { copyOnto } from '../../lang/objects';
import type { Overloaded } from '../../lang/overrides';
import type { StringBuffer } from '../../lang/string-buffer';
import type { AttributedCharacterIterator } from '../../text/attributed-character-iterator';
import type { FieldPosition } from '../../text/field-position';
import type { Format } from '../../text/format';
import {
  checkBuffer,
  checkFieldPosition,
  checkFormat,
  checkFormats,
  checkParseArguments,
} from '../../text/format-checks';
import { argumentList, spreadArguments } from '../../text/java-values';
import { ParsePosition } from '../../text/parse-position';
import type { Locale } from '../../util/locale';
import { formatULocale, toULocale, type ULocale } from '../util/u-locale';
import { CompiledMessage } from './message/compiled-message';
import { parseIcuText } from './message/parse';
import { renderIcuMessage, renderPieces, type Values } from './message/render';
import { RunIterator } from './message/run-iterator';
import { MessageField } from './message-field';
import { ApostropheMode } from './message-pattern';
import { UFormat } from './u-format';

/** Arguments by number, or by name in a `Map` or a plain object. */
export type MessageArguments = readonly unknown[] | ReadonlyMap<string, unknown> | object;

/** ICU's messages, with named arguments, plurals and selects: `{n, plural, one{# day} other{# days}}`. */
export class MessageFormat extends UFormat {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.MessageFormat';
  /** @internal */
  static override readonly overloaded: Overloaded = {
    applyPattern: null,
    format: null,
    parse: null,
    parseObject: null,
  };

  /** The class of the key that marks arguments. */
  static override readonly Field: typeof MessageField = MessageField;

  /** Null after a pattern was refused. */
  private messagePattern: string | null = null;
  private messageLocale: ULocale;
  private mode: ApostropheMode = ApostropheMode.DOUBLE_OPTIONAL;
  #message: CompiledMessage;

  /** The locale, by default the format locale, is that of the plural rules, numbers and dates. */
  constructor(pattern: string, locale: Locale | ULocale = formatULocale()) {
    super();
    // What Jest's `toEqual` compares, beside the pattern and the locale.
    Object.defineProperty(this, 'subformats', {
      enumerable: true,
      get: () => this.#message.parsed.arguments.map((use) => this.#message.formats.get(use)),
      set: () => undefined,
    });
    if (pattern !== null) checkString(pattern, 'new MessageFormat', 'pattern');
    this.messageLocale = toULocale(locale, 'new MessageFormat');
    this.#message = new CompiledMessage('', false, this.messageLocale);
    this.applyPattern(pattern);
  }

  /** Formats once, in the format locale. A lone array, `Map` or plain object holds the arguments. */
  static format(pattern: string, ...args: unknown[]): string {
    const named = args.length === 1 ? namedValues(args[0]) : null;
    return new MessageFormat(pattern).format(named ?? spreadArguments(args));
  }

  /** Doubles the apostrophes that the JDK's `MessageFormat` would take for quotes and ICU would not. */
  static autoQuoteApostrophe(pattern: string): string {
    checkString(pattern, 'MessageFormat.autoQuoteApostrophe', 'pattern');
    checkLimit('patternLength', pattern.length);
    return doubleLoneApostrophes(pattern);
  }

  /** The locale, as a JDK locale. */
  override getLocale(): Locale;
  /** Null, as no factory method makes a message format. */
  override getLocale(type: ULocale.Type): ULocale | null;
  override getLocale(type?: ULocale.Type): Locale | ULocale | null {
    return type === undefined ? this.messageLocale.toLocale() : super.getLocale(type);
  }

  /** The locale. */
  getULocale(): ULocale {
    return this.messageLocale;
  }

  /** Applies the pattern again, in another locale. */
  setLocale(locale: Locale | ULocale): void {
    const chosen = toULocale(locale, 'MessageFormat.setLocale');
    const pattern = this.toPattern();
    this.messageLocale = chosen;
    this.applyPattern(pattern);
  }

  /** Replaces the pattern and its formats. A mode that is given stays for later patterns. */
  applyPattern(pattern: string, mode?: ApostropheMode): void {
    const method = 'MessageFormat.applyPattern';
    if (pattern !== null) checkString(pattern, method, 'pattern');
    const before = [this.mode, this.messagePattern, this.#message] as const;
    try {
      if (mode === undefined) return this.#apply(pattern);
      this.mode = checkInstance(mode, ApostropheMode, 'an ApostropheMode', method, 'mode');
      this.applyPattern(pattern);
    } catch (error) {
      if (isOverLimit(error)) [this.mode, this.messagePattern, this.#message] = before;
      throw error;
    }
  }

  /** How apostrophes are read. */
  getApostropheMode(): ApostropheMode {
    return this.mode;
  }

  /** The pattern as it was given. Throws once a setter has replaced a format. */
  toPattern(): string {
    if (this.#message.customized.size === 0) return this.messagePattern ?? '';
    throw new IllegalStateException(
      'toPattern() is not supported after custom Format objects have been set via setFormat() or similar APIs',
    );
  }

  /** Whether any argument has a name that is no number. */
  usesNamedArguments(): boolean {
    return this.#message.hasNames;
  }

  /** The names or numbers of the top-level arguments. */
  getArgumentNames(): Set<string> {
    return new Set(this.#arguments().map(({ name }) => name));
  }

  /** The formats of the top-level arguments, in the pattern's order. */
  getFormats(): (Format | null)[] {
    return this.#arguments().map((argument) => this.#message.formats.get(argument) ?? null);
  }

  /** For each argument number, the format of its last top-level use. */
  getFormatsByArgumentIndex(): (Format | null)[] {
    this.#refuseNames();
    return byNumber(this.#arguments(), (argument) => this.#message.formats.get(argument) ?? null);
  }

  /** The format of the argument's first top-level use. */
  getFormatByArgumentName(name: string): Format | null {
    if (name !== null) checkString(name, 'MessageFormat.getFormatByArgumentName', 'name');
    if (!this.#message.hasHadFormats) return null;
    if (name === null) throw new NullPointerException();
    const argument = this.#arguments().find((found) => found.name === name);
    return (argument && this.#message.formats.get(argument)) ?? null;
  }

  /** Sets the format of one top-level argument, counted in the pattern's order. */
  setFormat(index: number, format: Format | null): void {
    checkInt(index, 'MessageFormat.setFormat', 'index');
    checkFormat(format, 'MessageFormat.setFormat');
    if (this.#arguments()[index] === undefined)
      throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
    this.#reformat((_, place) => (place === index ? format : undefined));
  }

  /** Sets the formats of the first top-level arguments, in the pattern's order. */
  setFormats(formats: readonly (Format | null)[]): void {
    checkFormats(formats, 'MessageFormat.setFormats');
    if (formats.length > 0) this.#reformat((_, place) => formats[place]);
  }

  /** Sets the format of every top-level use of one argument. */
  setFormatByArgumentIndex(index: number, format: Format | null): void {
    checkInt(index, 'MessageFormat.setFormatByArgumentIndex', 'index');
    checkFormat(format, 'MessageFormat.setFormatByArgumentIndex');
    this.#refuseNames();
    this.#reformat(({ number }) => (number === index ? format : undefined));
  }

  /** Sets the formats of the first argument numbers. */
  setFormatsByArgumentIndex(formats: readonly (Format | null)[]): void {
    if (formats !== null) checkFormats(formats, 'MessageFormat.setFormatsByArgumentIndex');
    this.#refuseNames();
    if (formats === null && this.#arguments().length > 0) throw new NullPointerException();
    this.#reformat(({ number }) => formats[number as number]);
  }

  /** Sets the format of every top-level use of one argument. */
  setFormatByArgumentName(name: string, format: Format | null): void {
    checkString(name, 'MessageFormat.setFormatByArgumentName', 'name');
    checkFormat(format, 'MessageFormat.setFormatByArgumentName');
    if (argumentNumberOf(name) !== undefined)
      this.#reformat((found) => (found.name === name ? format : undefined));
  }

  /** Sets the formats of the named top-level arguments. */
  setFormatsByArgumentName(formats: ReadonlyMap<string, Format | null>): void {
    const method = 'MessageFormat.setFormatsByArgumentName';
    const named = namedValues(formats);
    if (named === null) throw referenceError(formats, method, 'formats', 'a Map');
    checkFormats([...named.values()], method);
    this.#reformat(({ name }) => named.get(name) as Format | null | undefined);
  }

  /** Formats the arguments. One that is missing is printed as `{name}`. */
  override format(args: MessageArguments | null): string;
  /** Appends the message. `pos` can ask where the first argument went. */
  override format(
    args: MessageArguments | null,
    toAppendTo: StringBuffer,
    pos: FieldPosition | null,
  ): StringBuffer;
  override format(args: unknown, ...rest: unknown[]): string | StringBuffer {
    if (rest.length === 0) return super.format(args);
    const method = 'MessageFormat.format';
    if (rest.length !== 2) throw overloadError(method, [args, ...rest]);
    const toAppendTo = checkBuffer(rest[0], method);
    const pos = rest[1] === null ? null : checkFieldPosition(rest[1], method);
    let wantsPlace = pos?.getFieldAttribute() === MessageField.ARGUMENT;
    for (const { text, marks } of renderPieces(this.#message, this.#values(args, method), false)) {
      const start = toAppendTo.length();
      toAppendTo.append(text);
      if (!wantsPlace || marks.length === 0) continue;
      pos?.setBeginIndex(start);
      pos?.setEndIndex(toAppendTo.length());
      wantsPlace = false;
    }
    return toAppendTo;
  }

  /** Formats into text marked with `MessageFormat.Field.ARGUMENT` and the subformats' fields. */
  override formatToCharacterIterator(args: MessageArguments): AttributedCharacterIterator {
    if (args === null)
      throw new NullPointerException('formatToCharacterIterator must be passed non-null object');
    const values = this.#values(args, 'MessageFormat.formatToCharacterIterator');
    return new RunIterator(renderIcuMessage(this.#message, values, true));
  }

  /** The numbered arguments at the start of `source`, or throws `ParseException`. */
  parse(source: string): unknown[];
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parse(source: string, pos: ParsePosition): unknown[] | null;
  parse(source: string, pos?: ParsePosition): unknown[] | null {
    if (pos === undefined) return fromStart((start) => this.parse(source, start));
    if (this.#message.hasNames) {
      throw new IllegalArgumentException(
        'This method is not available in MessageFormat objects that use named argument.',
      );
    }
    const uses = this.#arguments();
    const found = this.#parse(source, pos);
    return found && byNumber(uses, (argument) => found.get(argument));
  }

  /** The arguments at the start of `source` by name, or throws `ParseException`. */
  parseToMap(source: string): Map<string, unknown>;
  /** Parses from `pos` and advances it, or returns null and sets its error index. */
  parseToMap(source: string, pos: ParsePosition): Map<string, unknown> | null;
  parseToMap(source: string, pos?: ParsePosition): Map<string, unknown> | null {
    if (pos === undefined) return fromStart((start) => this.parseToMap(source, start));
    const found = this.#parse(source, pos);
    return found && new Map(Array.from(found, ([{ name }, value]) => [name, value]));
  }

  /** `parseToMap` if the arguments have names, and otherwise `parse`. */
  override parseObject(source: string, pos?: ParsePosition): unknown {
    if (pos === undefined) return super.parseObject(source);
    return this.#message.hasNames ? this.parseToMap(source, pos) : this.parse(source, pos);
  }

  /** A copy, which shares the formats. */
  override clone(): this {
    const copy = copyOnto(new MessageFormat(''), this);
    copy.#message = this.#message.copy();
    return copy;
  }

  /** Compares the class, the locale, the pattern and the formats. */
  override equals(other: unknown): boolean {
    return (
      other instanceof MessageFormat &&
      other.constructor === this.constructor &&
      this.messageLocale.equals(other.messageLocale) &&
      this.messagePattern === other.messagePattern &&
      this.mode === other.mode &&
      this.#message.hasFormatsOf(other.#message)
    );
  }

  /** The pattern's hash code. */
  override hashCode(): number {
    if (this.messagePattern === null) throw new NullPointerException();
    return hashString(this.messagePattern);
  }

  /** The pattern. */
  toJSON(): string {
    return this.messagePattern ?? '';
  }

  /** As in ICU, a bad pattern leaves the format with none. */
  #apply(pattern: string): void {
    const alwaysQuotes = this.mode === ApostropheMode.DOUBLE_REQUIRED;
    this.messagePattern = null;
    this.#message = new CompiledMessage('', alwaysQuotes, this.messageLocale, this.#message);
    if (pattern === null) throw new NullPointerException();
    this.#message = new CompiledMessage(pattern, alwaysQuotes, this.messageLocale, this.#message);
    this.messagePattern = pattern;
  }

  #arguments(): Argument[] {
    this.#needPattern(1);
    return argumentsOf(this.#message.parsed.pieces);
  }

  /** `index` is the part of the pattern that ICU would have looked for first. */
  #needPattern(index: number = 0): void {
    if (this.messagePattern === null)
      throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length 0`);
  }

  #refuseNames(): void {
    if (!this.#message.hasNames) return;
    throw new IllegalArgumentException(
      'This method is not available in MessageFormat objects that use alphanumeric argument names.',
    );
  }

  #values(args: unknown, method: string): Values {
    const values = namedValues(args) ?? argumentList(args, method);
    if (Array.isArray(values)) this.#refuseNames();
    this.#needPattern();
    return values;
  }

  /** Undefined leaves an argument's format as it is. */
  #reformat(choose: (argument: Argument, place: number) => Format | null | undefined): void {
    this.#arguments().forEach((argument, place) => {
      const format = choose(argument, place);
      if (format === undefined) return;
      this.#message.formats.set(argument, format);
      this.#message.customized.add(argument);
    });
  }

  #parse(source: string, pos: ParsePosition): Map<Argument, unknown> | null {
    checkParseArguments(source ?? '', pos, 'MessageFormat.parse');
    if (source === null) return null;
    this.#needPattern();
    const start = pos.getIndex();
    const found = parseIcuText(this.#message, source, pos);
    return pos.getIndex() === start ? null : found;
  }
}

/** The types nested in {@link MessageFormat}. */
export declare namespace MessageFormat {
  /** Names a part of a formatted message. */
  type Field = MessageField;
}

/** A `Map` of any realm, or an object literal; null for anything else. */
function namedValues(value: unknown): ReadonlyMap<string, unknown> | null {
  if (Object.prototype.toString.call(value) === '[object Map]')
    return value as Map<string, unknown>;
  if (typeof value !== 'object' || value === null) return null;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null
    ? new Map(Object.entries(value))
    : null;
}

/** An array up to the highest number, in which later uses of an argument win. */
function byNumber<T>(
  uses: readonly Argument[],
  valueOf: (use: Argument) => T | undefined,
): (T | null)[] {
  const values: (T | null)[] = [];
  for (const use of uses) {
    const value = valueOf(use);
    values[use.number as number] = value === undefined ? values[use.number as number] : value;
  }
  return Array.from(values, (value) => value ?? null);
}

function fromStart<T>(parse: (pos: ParsePosition) => T): T {
  const pos = new ParsePosition(0);
  const result = parse(pos);
  if (pos.getIndex() !== 0) return result;
  throw new ParseException('MessageFormat parse error!', pos.getErrorIndex());
}
