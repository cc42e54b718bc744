/** Fills in a message's arguments. */
import type { Argument, Branch, Piece } from '../../../core/icu-message/syntax';
import { checkLimit } from '../../../core/limits';
import { argumentError } from '../../../lang/checks';
import { isJavaNumber, type JavaNumber } from '../../../lang/numbers';
import { ChoiceFormat } from '../../../text/choice-format';
import type { FieldSpan } from '../../../text/field-position';
import type { Format } from '../../../text/format';
import { argumentAt, javaText } from '../../../text/java-values';
import { formattedText, type MarkedText, shifted } from '../../../text/marked-text';
import { isDate } from '../../../util/date';
import { MessageField } from '../message-field';
import { chooseBranch, pluralNumber } from './branches';
import { CompiledMessage } from './compiled-message';
import { type Visitor, walkArgument } from './walk';

export type Values = readonly unknown[] | ReadonlyMap<string, unknown> | null;

type Part = MarkedText | { readonly argument: Argument; readonly isEnd: boolean };

/** The subformats' own fields are looked for only if `withFields` asks. */
export function renderIcuMessage(
  message: CompiledMessage,
  values: Values,
  withFields: boolean,
  depth: number = 0,
): MarkedText {
  return joined([...renderPieces(message, values, withFields, depth)], values);
}

/** One top-level piece at a time, as ICU keeps those before one that fails. */
export function* renderPieces(
  message: CompiledMessage,
  values: Values,
  withFields: boolean,
  depth: number = 0,
): Iterable<MarkedText> {
  checkLimit('messageNesting', depth);
  const renderer = new Renderer(message, values, withFields, depth);
  for (const piece of message.parsed.pieces) {
    yield typeof piece === 'string'
      ? plain(piece)
      : joined(walkArgument(piece as Argument, renderer), values);
  }
}

function joined(parts: readonly (string | Part)[], values: Values): MarkedText {
  const marks: FieldSpan[] = [];
  const starts: number[] = [];
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
    } else if ('text' in part) {
      for (const mark of shifted(part.marks, text.length)) marks.push(mark);
      text += part.text;
    } else if (!part.isEnd) {
      starts.push(text.length);
    } else {
      const value = Array.isArray(values) ? arrayIndexOf(part.argument) : part.argument.name;
      marks.push({
        attribute: MessageField.ARGUMENT,
        value,
        start: starts.pop() as number,
        end: text.length,
      });
    }
  }
  return { text, marks };
}

class Renderer implements Visitor<Part> {
  constructor(
    private readonly message: CompiledMessage,
    private readonly values: Values,
    private readonly withFields: boolean,
    private readonly depth: number,
  ) {}

  edge(argument: Argument, isEnd: boolean): Part {
    return { argument, isEnd };
  }

  branch(argument: Argument): number | null {
    const branch = this.message.alwaysQuotes ? null : this.#branchOf(argument);
    return branch && argument.branches.indexOf(branch);
  }

  number(plural: Argument): MarkedText {
    return this.#formatted(
      this.message.numberFormat,
      pluralNumber(plural, this.#valueOf(plural) as JavaNumber),
    );
  }

  value(argument: Argument): MarkedText {
    const { message } = this;
    const value = this.#valueOf(argument);
    if (value === undefined) return plain(`{${argument.name}}`);
    if (value === null) return plain('null');
    const format = message.formats.get(argument);
    if (format instanceof ChoiceFormat) {
      const chosen = format.format(value);
      const isMessage = chosen.includes('{') || (chosen.includes("'") && !message.alwaysQuotes);
      return isMessage ? this.#nested(chosen, false) : plain(chosen);
    }
    if (format) return this.#formatted(format, value);
    const branch = this.#branchOf(argument);
    if (branch !== null) {
      // With the JDK's quoting comes the JDK's way: a branch's text is read a second time.
      const text = branch.pieces.map((piece) => this.#respelled(piece, argument)).join('');
      return text.includes('{') ? this.#nested(text, true) : plain(text);
    }
    if (isJavaNumber(value)) return this.#formatted(message.numberFormat, value);
    return isDate(value) ? this.#formatted(message.dateFormat, value) : plain(javaText(value));
  }

  /** Undefined if there is none. */
  #valueOf(argument: Argument): unknown {
    const { values } = this;
    const { name } = argument;
    if (values === null) return undefined;
    if ('get' in values) {
      const value = values.get(name);
      if (value !== undefined || !values.has(name)) return value;
      throw argumentError(value, 'MessageFormat.format', `argument ${name}`, 'a value or null');
    }
    const index = arrayIndexOf(argument);
    return index < values.length ? argumentAt(values, index, 'MessageFormat.format') : undefined;
  }

  #branchOf(argument: Argument): Branch | null {
    if (argument.kind === null || this.message.formats.has(argument)) return null;
    const value = this.#valueOf(argument);
    return value === undefined || value === null
      ? null
      : chooseBranch(this.message, argument, value);
  }

  #respelled(piece: Piece, parent: Argument): string {
    if (piece === null) return this.number(parent).text;
    return typeof piece === 'string' ? piece : piece.source.replace(/'('?)/g, '$1');
  }

  #nested(pattern: string, alwaysQuotes: boolean): MarkedText {
    const inner = new CompiledMessage(pattern, alwaysQuotes, this.message.locale);
    return renderIcuMessage(inner, this.values, this.withFields, this.depth + 1);
  }

  #formatted(format: Format, value: unknown): MarkedText {
    return formattedText(format, value, this.withFields);
  }
}

/** ICU refuses an array for names, but overlooks those in a branch read twice: they get the first. */
function arrayIndexOf({ number }: Argument): number {
  return number ?? 0;
}

function plain(text: string): MarkedText {
  return { text, marks: [] };
}
