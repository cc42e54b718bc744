/** A value as seen through a formatter's own chronology and zone. */
import * as joda from '@js-joda/core';
import { ChronoField } from '@js-joda/core';
import type { Chronology } from '../chrono/chronology';
import { chronologies, chronologyOf, isIso, widened } from '../chrono/registry';
import type { ChronoLocalDate } from '../chrono/types';
import { CalendarZonedDateTime } from '../chrono/chrono-zoned-date-time';
import { DateTimeException } from '../exceptions';
import type { Query } from '../temporal/arguments';
import { CHRONO_FIELDS } from '../temporal/fields';
import { exactField } from '../temporal/instants';
import { obtain, unobtainable } from '../temporal/java-type';
import { answer } from '../temporal/queries';
import type { Settings } from './element';

export function withOverrides(
  temporal: joda.TemporalAccessor,
  settings: Settings,
): joda.TemporalAccessor {
  if (settings.chronology === null && settings.zone === null) return temporal;
  const ownChronology = chronologyOf(temporal);
  const ownZone = temporal.query(joda.TemporalQueries.zoneId()) ?? null;
  const newChronology = settings.chronology?.equals(ownChronology) ? null : settings.chronology;
  const newZone = settings.zone?.equals(ownZone) ? null : settings.zone;
  if (newChronology === null && newZone === null) return temporal;
  const chronology = newChronology ?? ownChronology;

  if (newZone !== null && temporal.isSupported(ChronoField.INSTANT_SECONDS)) {
    const nanos = obtain(
      () => temporal.get(ChronoField.NANO_OF_SECOND),
      (cause) => unobtainable('Instant', temporal, cause),
    );
    const second = exactField(temporal, ChronoField.INSTANT_SECONDS);
    return CalendarZonedDateTime.ofEpochSecond(
      widened(chronology ?? chronologies.get().iso),
      second,
      nanos,
      newZone,
    );
  }
  const fixedOffset = newZone?.normalized();
  if (
    fixedOffset instanceof joda.ZoneOffset &&
    temporal.isSupported(ChronoField.OFFSET_SECONDS) &&
    temporal.get(ChronoField.OFFSET_SECONDS) !== fixedOffset.totalSeconds()
  ) {
    throw new DateTimeException(
      `Unable to apply override zone '${newZone}' because the temporal object being formatted has a different offset but does not represent an instant: ${temporal}`,
    );
  }

  let date = null;
  if (newChronology !== null && temporal.isSupported(ChronoField.EPOCH_DAY)) {
    date = widened(newChronology).date(temporal);
  } else if (newChronology !== null && !(isIso(newChronology) && ownChronology === null)) {
    if (CHRONO_FIELDS.some((field) => field.isDateBased() && temporal.isSupported(field))) {
      throw new DateTimeException(
        `Unable to apply override chronology '${newChronology}' because the temporal object being formatted contains date fields but does not represent a whole date: ${temporal}`,
      );
    }
  }
  return new Overridden(temporal, date, chronology, newZone ?? ownZone);
}

class Overridden extends joda.TemporalAccessor {
  constructor(
    private readonly temporal: joda.TemporalAccessor,
    private readonly date: ChronoLocalDate | null,
    private readonly chronology: Chronology | null,
    private readonly zoneId: joda.ZoneId | null,
  ) {
    super();
  }

  isSupported(field: joda.TemporalField): boolean {
    return this.#holderOf(field).isSupported(field);
  }

  override range(field: joda.TemporalField): joda.ValueRange {
    return this.#holderOf(field).range(field);
  }

  getLong(field: joda.TemporalField): number {
    return this.#holderOf(field).getLong(field);
  }

  getLongBigInt(field: joda.TemporalField): bigint {
    return BigInt(exactField(this.#holderOf(field), field));
  }

  override query<R>(query: Query<R>): R | null {
    return answer(this, query, { chronology: this.chronology, zoneId: this.zoneId });
  }

  override toString(): string {
    const { temporal, chronology, zoneId } = this;
    return `${temporal}${chronology ? ` with chronology ${chronology}` : ''}${zoneId ? ` with zone ${zoneId}` : ''}`;
  }

  #holderOf(field: joda.TemporalField): joda.TemporalAccessor {
    return this.date !== null && field.isDateBased() ? this.date : this.temporal;
  }
}
