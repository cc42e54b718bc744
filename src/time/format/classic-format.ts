import type { TemporalAccessor, TemporalQuery } from '@js-joda/core';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
  ParseException,
  RuntimeException,
} from '../../core/exceptions';
import { checkInstance } from '../../lang/checks';
import { StringBuffer } from '../../lang/string-buffer';
import { FieldPosition } from '../../text/field-position';
import { Format } from '../../text/format';
import { ParsePosition } from '../../text/parse-position';
import { DateTimeParseException } from '../exceptions';
import { type Query, checkText, hasMethod } from '../temporal/arguments';
import type { DateTimeFormatter } from './date-time-formatter';
import { isBeyondJoda } from '../temporal/java-type';

/** A `DateTimeFormatter` behind `java.text.Format`'s members and exceptions. */
export class ClassicFormat extends Format {
  static override readonly javaName: string = 'java.time.format.DateTimeFormatter$ClassicFormat';

  constructor(
    private readonly formatter: DateTimeFormatter,
    private readonly query: Query<unknown> | null,
  ) {
    super();
  }

  override format(value: unknown): string;
  override format(value: unknown, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(
    value: unknown,
    toAppendTo?: StringBuffer,
    pos?: FieldPosition,
  ): string | StringBuffer {
    if (toAppendTo === undefined) return super.format(value);
    for (const [name, given] of Object.entries({ obj: value, toAppendTo, pos }))
      if (given === null) throw new NullPointerException(name);
    checkInstance(toAppendTo, StringBuffer, 'a StringBuffer', 'Format.format', 'toAppendTo');
    const position = checkInstance(pos, FieldPosition, 'a FieldPosition', 'Format.format', 'pos');
    if (!hasMethod(value, 'getLong'))
      throw new IllegalArgumentException('Format target must implement TemporalAccessor');
    position.setBeginIndex(0);
    position.setEndIndex(0);
    try {
      return toAppendTo.append(this.formatter.format(value as TemporalAccessor));
    } catch (error) {
      throw error instanceof RuntimeException
        ? new IllegalArgumentException(error.getMessage(), error)
        : error;
    }
  }

  override parseObject(source: string, pos?: ParsePosition): unknown {
    checkText(source, 'Format.parseObject');
    if (pos === undefined) return this.#parseWhole(source);
    if (pos === null) throw new NullPointerException('position');
    checkInstance(pos, ParsePosition, 'a ParsePosition', 'Format.parseObject', 'pos');
    // A fresh position, since an error index left from an earlier call does not count here.
    const position = new ParsePosition(pos.getIndex());
    try {
      const parsed = this.formatter.parse(source, position);
      return this.query === null ? parsed : parsed.query(this.query as TemporalQuery<unknown>);
    } catch (error) {
      if (!(error instanceof RuntimeException) || isBeyondJoda(error)) throw error;
      const keepsEarlier = error instanceof IndexOutOfBoundsException;
      pos.setErrorIndex(Math.max(keepsEarlier ? pos.getErrorIndex() : position.getErrorIndex(), 0));
      return null;
    } finally {
      pos.setIndex(position.getIndex());
    }
  }

  #parseWhole(source: string): unknown {
    try {
      return this.query === null
        ? this.formatter.parse(source)
        : this.formatter.parse(source, this.query);
    } catch (error) {
      if (!(error instanceof DateTimeParseException)) throw error;
      // Without a query, the JVM reports a failure to resolve in its own words.
      const cause = this.query === null ? (error.getCause() as RuntimeException | null) : null;
      throw new ParseException((cause ?? error).getMessage(), error.getErrorIndex());
    }
  }
}
