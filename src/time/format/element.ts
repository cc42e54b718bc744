/** The parts that a formatter is made of, and what they print from and parse into. */
import type * as joda from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import type { Profile } from '../../profile/profile';
import type { Locale } from '../../util/locale';
import type { Chronology } from '../chrono/chronology';
import { chronologies } from '../chrono/registry';
import { DateTimeException } from '../exceptions';
import { exactField } from '../temporal/instants';
import type { DecimalStyle } from './decimal-style';
import { IndexOutOfBoundsException } from '../../core/exceptions';
import { stringIndexError } from '../../lang/text-builder';

/** All that a formatter holds beside its elements. */
export interface Settings {
  readonly profile: Profile;
  readonly locale: Locale;
  readonly decimalStyle: DecimalStyle;
  readonly resolverStyle: joda.ResolverStyle;
  readonly resolverFields: ReadonlySet<joda.TemporalField | null> | null;
  readonly chronology: Chronology | null;
  readonly zone: joda.ZoneId | null;
}

export interface Element {
  /** Text to add, or `null` when an optional section lacks a value. One that holds others adds to `source.text` itself. */
  print(source: Source): string | null;
  /** The position after what was read or, on failure, `~` the position of the error. */
  parse(reader: Reader, position: number): number;
  /** What the JVM's `DateTimeFormatter.toString` shows for it. */
  toString(): string;
}

/** A value being printed. */
export class Source {
  optionalDepth = 0;
  /** What has been printed, which `formatTo` hands over even after a failure. */
  text = '';

  constructor(
    readonly temporal: joda.TemporalAccessor,
    readonly settings: Settings,
  ) {}

  field(field: joda.TemporalField): Int64 | null {
    return this.optionalDepth > 0 && !this.temporal.isSupported(field)
      ? null
      : exactField(this.temporal, field);
  }

  /** `name` is the query's on the JVM. */
  query<R>(query: joda.TemporalQuery<R | null>, name: string): R | null {
    const result = this.temporal.query(query) ?? null;
    if (result !== null || this.optionalDepth > 0) return result;
    throw new DateTimeException(`Unable to extract ${name} from temporal ${this.temporal}`);
  }
}

/** Minutes of the day. It holds for one minute if they are equal, and past midnight if `from` is later. */
export interface DayPeriod {
  readonly from: number;
  readonly to: number;
}

/** What has been read so far. */
export interface Findings {
  readonly values: Map<joda.TemporalField, Int64>;
  chronology: Chronology | null;
  zone: joda.ZoneId | null;
  /** Whether the zone was given by its name for standard (0), daylight (1) or either (2) time, or not by name (-1). */
  zoneNameKind: number;
  leapSecond: boolean;
  dayPeriod: DayPeriod | null;
}

/** Text being parsed. */
export class Reader {
  caseSensitive = true;
  strict = true;
  found: Findings = {
    values: new Map(),
    chronology: null,
    zone: null,
    zoneNameKind: -1,
    leapSecond: false,
    dayPeriod: null,
  };
  /** Run when a chronology is read, by elements whose value depends on it. */
  readonly onChronology: (() => void)[] = [];

  constructor(
    public text: string,
    readonly settings: Settings,
  ) {}

  chronology(): Chronology {
    return this.found.chronology ?? this.settings.chronology ?? chronologies.get().iso;
  }

  /** `undefined` at the end. Only a caller's `ParsePosition` can be outside the text. */
  charAt(position: number): string | undefined {
    if (position < 0 || position > this.text.length) throw this.indexError(position);
    return this.text[position];
  }

  /** Older JVMs word it in another way for text that is not all Latin-1. */
  indexError(position: number): Error {
    return stringIndexError(position, this.text.length, !/[\u0100-\uffff]/.test(this.text));
  }

  /** What the elements that read more than a character do about that. */
  checkPosition(position: number): void {
    if (position < 0 || position > this.text.length) throw new IndexOutOfBoundsException();
  }

  /** Fails at `start` if the field was read before with another value. */
  store(field: joda.TemporalField, value: Int64, start: number, end: number): number {
    const earlier = this.found.values.get(field);
    this.found.values.set(field, value);
    return earlier === undefined || earlier === value ? end : ~start;
  }

  sees(expected: string, position: number): boolean {
    if (position + expected.length > this.text.length) return false;
    if (position < 0 && expected !== '') throw this.indexError(position);
    if (this.caseSensitive) return this.text.startsWith(expected, position);
    for (let i = 0; i < expected.length; i++) {
      if (!sameIgnoringCase(expected[i], this.text[position + i])) return false;
    }
    return true;
  }
}

function sameIgnoringCase(a: string, b: string): boolean {
  // Java maps one char to one char, so ß stays as it is.
  const upper = (char: string): string =>
    char.toUpperCase().length === 1 ? char.toUpperCase() : char;
  return a === b || upper(a) === upper(b) || a.toLowerCase()[0] === b.toLowerCase()[0];
}
