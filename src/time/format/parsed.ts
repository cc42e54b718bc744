import * as joda from '@js-joda/core';
import { ChronoField } from '@js-joda/core';
import { type Int64, longToInt } from '../../core/integers';
import type { ChronoLocalDate } from '../chrono/types';
import { type Query, checkField } from '../temporal/arguments';
import { intValueOf, outerRange, unsupportedField } from '../temporal/fields';
import { ownField } from '../temporal/iso-fields';
import { localDateFrom } from '../temporal/iso-values';
import { showAsText } from '../temporal/manners';
import { NO_DATE, answer, namedQuery } from '../temporal/queries';
import { offsetOfSeconds } from '../zone/zone-ids';
import type { Findings } from './element';

/** What parsing found, and what resolving has made of it so far. */
export interface ParseState extends Findings {
  date: ChronoLocalDate | null;
  time: joda.LocalTime | null;
  /** Days that a time such as 24:00 ran over, while there is no date to take them. */
  excessDays: number;
}

/** The result of a parse. */
export class Parsed extends joda.TemporalAccessor {
  static readonly javaName: string = 'java.time.format.Parsed';

  readonly #showsNameKind: boolean;

  constructor(
    readonly state: ParseState,
    showsNameKind: boolean,
  ) {
    super();
    this.#showsNameKind = showsNameKind;
  }

  /** @internal */
  get [NO_DATE](): boolean {
    return this.state.date === null;
  }

  isSupported(asked: joda.TemporalField | null): boolean {
    if (asked === null) return false;
    const field = ownField(checkField(asked, 'TemporalAccessor.isSupported'));
    const { values, date, time } = this.state;
    if (values.has(field) || date?.isSupported(field) || time?.isSupported(field)) return true;
    return !(field instanceof ChronoField) && field.isSupportedBy(this);
  }

  override range(field: joda.TemporalField): joda.ValueRange {
    if (!(checkField(field, 'TemporalAccessor.range', 'field') instanceof ChronoField))
      return ownField(field).rangeRefinedBy(this);
    if (!this.isSupported(field)) throw unsupportedField(field);
    return outerRange(field);
  }

  override get(field: joda.TemporalField): number {
    return intValueOf(this, field);
  }

  getLong(field: joda.TemporalField): number {
    return Number(this.#exact(field));
  }

  getLongBigInt(field: joda.TemporalField): bigint {
    return BigInt(this.#exact(field));
  }

  override query<R>(query: Query<R>): R | null {
    const { values, date, time, zone, chronology } = this.state;
    const asked: unknown = query;
    if (asked === joda.TemporalQueries.localDate())
      return (date && localDateFrom(date)) as R | null;
    if (asked === joda.TemporalQueries.localTime()) return time as R | null;
    if (asked !== joda.TemporalQueries.offset())
      return answer(this, query, { chronology, zoneId: zone });
    const seconds = values.get(ChronoField.OFFSET_SECONDS);
    if (seconds !== undefined) return offsetOfSeconds(longToInt(seconds)) as R;
    return (zone instanceof joda.ZoneOffset ? zone : null) as R | null;
  }

  /** The JVM lists the fields in an order that changes from run to run. */
  override toString(): string {
    const { values, date, time, zone, zoneNameKind, chronology } = this.state;
    const fields = [...values].map(([field, value]) => `${field}=${value}`).join(', ');
    const zoneText =
      zone === null ? '' : `,${zone}${this.#showsNameKind ? `,${zoneNameKind}` : ''}`;
    const resolved = [date, time].filter((part) => part !== null).join('T');
    return `{${fields}},${chronology}${zoneText}${resolved && ` resolved to ${resolved}`}`;
  }

  #exact(asked: joda.TemporalField): Int64 {
    const field = ownField(checkField(asked, 'TemporalAccessor.getLong', 'field'));
    const { values, date, time } = this.state;
    const value =
      values.get(field) ?? [date, time].find((part) => part?.isSupported(field))?.getLong(field);
    if (value !== undefined) return value;
    if (field instanceof ChronoField) throw unsupportedField(field);
    return field.getFrom(this);
  }
}

showAsText(Parsed);

export const EXCESS_DAYS: joda.TemporalQuery<joda.Period> = namedQuery('ExcessDays', (temporal) =>
  joda.Period.ofDays(temporal instanceof Parsed ? temporal.state.excessDays : 0),
);

export const LEAP_SECOND: joda.TemporalQuery<boolean> = namedQuery(
  'LeapSecond',
  (temporal) => temporal instanceof Parsed && temporal.state.leapSecond,
);
