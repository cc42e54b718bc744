/** Fills in and reads back the placeholders of a `MessageFormat`. */
import { IllegalArgumentException } from '../core/exceptions';
import { checkLimit } from '../core/limits';
import { argumentNumber, readMessage } from '../core/message/message-pattern';
import { matchesAt } from '../core/number/parse';
import { isJavaNumber } from '../lang/numbers';
import { StringBuffer } from '../lang/string-buffer';
import type { Switches } from '../profile/switches';
import { isDate } from '../util/date';
import type { Locale } from '../util/locale';
import { ChoiceFormat } from './choice-format';
import { DateFormat } from './date-format';
import type { FieldSpan } from './field-position';
import type { Format } from './format';
import { argumentAt, javaText, substring } from './java-values';
import { formattedText, type MarkedText, shifted } from './marked-text';
import { MessageField } from './message-field';
import { presentLocale, subformatFor } from './message-subformats';
import { NumberFormat } from './number-format';
import { ParsePosition } from './parse-position';

/** A placeholder, whose place in the literal text is `offset`. */
export interface Slot {
  readonly offset: number;
  readonly argument: number;
  readonly format: Format | null;
}

export interface Message {
  readonly text: string;
  readonly slots: readonly Slot[];
  readonly locale: Locale | null;
  readonly switches: Switches;
}

const ARGUMENT_LIMIT = 10_000;

/** Adds to `slots` as it goes, and returns the literal text, or null if a brace is left open. */
export function compileMessage(
  pattern: string,
  slots: Slot[],
  { locale, switches }: Pick<Message, 'locale' | 'switches'>,
  onPlace?: (offset: number, argument: number) => void,
): string | null {
  return readMessage(pattern, ({ offset, argument: digits, type, style }) => {
    const argument = argumentNumber(digits);
    if (argument >= ARGUMENT_LIMIT && switches.messageArgumentsAreLimited) {
      throw new IllegalArgumentException(
        `${argument} exceeds the ArgumentIndex implementation limit`,
      );
    }
    onPlace?.(offset, argument);
    slots.push({ offset, argument, format: subformatFor(type, style, locale, switches) });
  });
}

export function unmatchedBraces(): Error {
  return new IllegalArgumentException('Unmatched braces in the pattern.');
}

export interface Rendering {
  readonly args: readonly unknown[] | null;
  readonly output: StringBuffer;
  /** Collects every field, for a character iterator. */
  readonly spans?: FieldSpan[];
  /** Told where the first placeholder's value went. */
  readonly onFirst?: (start: number, end: number) => void;
}

export function renderMessage(message: Message, rendering: Rendering, depth: number = 0): void {
  checkLimit('messageNesting', depth);
  const { args, output, spans } = rendering;
  let from = 0;
  message.slots.forEach((slot, index) => {
    output.append(message.text, from, slot.offset);
    from = slot.offset;
    if (args === null || slot.argument >= args.length) {
      output.append(`{${slot.argument}}`);
      return;
    }
    const start = output.length();
    renderArgument(message, slot, rendering, depth);
    const end = output.length();
    spans?.push({ attribute: MessageField.ARGUMENT, value: slot.argument, start, end });
    if (index === 0) rendering.onFirst?.(start, end);
  });
  output.append(message.text, from, message.text.length);
}

function renderArgument(message: Message, slot: Slot, rendering: Rendering, depth: number): void {
  const { args, output, spans } = rendering;
  const value = argumentAt(args ?? [], slot.argument, 'MessageFormat.format');
  const format = value === null ? null : (slot.format ?? defaultFormat(value, message.locale));
  if (format === null) {
    output.append(javaText(value));
  } else if (format instanceof ChoiceFormat) {
    const chosen = format.format(value);
    // A chosen text with a brace is a message in its turn, so its quotes are read a second time.
    if (!chosen.includes('{')) {
      output.append(chosen);
      return;
    }
    const slots: Slot[] = [];
    const text = compileMessage(chosen, slots, message);
    if (text === null) throw unmatchedBraces();
    const inner = { args, output: new StringBuffer(), spans: spans && [] };
    renderMessage({ ...message, text, slots }, inner, depth + 1);
    appendMarked(rendering, { text: inner.output.toString(), marks: inner.spans ?? [] });
  } else {
    appendMarked(rendering, formattedText(format, value, spans !== undefined));
  }
}

function appendMarked({ output, spans }: Rendering, { text, marks }: MarkedText): void {
  for (const mark of shifted(marks, output.length())) spans?.push(mark);
  output.append(text);
}

function defaultFormat(value: unknown, locale: Locale | null): Format | null {
  if (isJavaNumber(value)) return NumberFormat.getInstance(presentLocale(locale));
  if (!isDate(value)) return null;
  return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, presentLocale(locale));
}

/** The arguments that `source` holds from `pos`, or null with the error index set. */
export function parseMessage(
  { text, slots }: Message,
  source: string,
  pos: ParsePosition,
): unknown[] | null {
  const values = argumentArray<unknown>(slots);
  let at = pos.getIndex();
  let from = 0;
  const skipLiteral = (to: number): boolean => {
    if (to !== from && !(to <= text.length && matchesAt(source, at, text.slice(from, to))))
      return false;
    at += to - from;
    from = to;
    return true;
  };
  const readArgument = ({ argument, format }: Slot, index: number): boolean => {
    const start = at;
    if (format !== null) {
      const inner = new ParsePosition(start);
      values[argument] = format.parseObject(source, inner);
      at = inner.getIndex();
      return at !== start;
    }
    // Plain text runs up to the first occurrence of the next literal, or else to the end.
    const to = slots[index + 1]?.offset ?? text.length;
    const end = from >= to ? source.length : source.indexOf(substring(text, from, to), start);
    if (end < 0) return false;
    const found = substring(source, start, end);
    if (found !== `{${argument}}`) values[argument] = found;
    at = end;
    return true;
  };
  const matched =
    slots.every((slot, index) => skipLiteral(slot.offset) && readArgument(slot, index)) &&
    skipLiteral(text.length);
  if (matched) pos.setIndex(at);
  else pos.setErrorIndex(at);
  return matched ? values : null;
}

/** A null for each argument up to the highest one that is used. */
export function argumentArray<T>(slots: readonly Slot[]): (T | null)[] {
  const length = slots.reduce((most, { argument }) => Math.max(most, argument + 1), 0);
  checkLimit('formatWidth', length);
  return new Array<T | null>(length).fill(null);
}
