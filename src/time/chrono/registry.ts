/** The chronologies that can be looked up. The entry point lists them, since they extend their finder. */
import {
  IsoChronology as JodaIsoChronology,
  type TemporalAccessor,
  TemporalQueries,
} from '@js-joda/core';
import { Provider } from '../../lang/provider';
import type { Chronology } from './chronology';
import type { JapaneseChronology } from './japanese-chronology';

export interface Chronologies {
  readonly iso: Chronology;
  /** ISO with dates of this library's own, which have Java's range of years. Never handed out. */
  readonly wideIso: Chronology;
  readonly japanese: JapaneseChronology;
  readonly all: readonly Chronology[];
}

export const chronologies: Provider<Chronologies> = new Provider('jvm-dates/time');

/** js-joda's values report its own ISO chronology, which has few of Java's members. */
export function ownChronology(chronology: unknown): unknown {
  return chronology instanceof JodaIsoChronology ? chronologies.get().iso : chronology;
}

export function chronologyOf(temporal: TemporalAccessor): Chronology | null {
  return (ownChronology(temporal.query(TemporalQueries.chronology())) ?? null) as Chronology | null;
}

export function isIso(chronology: Chronology | null): boolean {
  return chronology?.getId() === 'ISO';
}

export function chronologyOrIso(temporal: TemporalAccessor): Chronology {
  return chronologyOf(temporal) ?? chronologies.get().iso;
}

export function widened(chronology: Chronology): Chronology {
  return isIso(chronology) ? chronologies.get().wideIso : chronology;
}
