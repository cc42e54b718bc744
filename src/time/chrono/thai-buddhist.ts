import type { Clock, TemporalAccessor, ZoneId } from '@js-joda/core';
import { ChronoDate } from './chrono-date';
import type { YearMonthDay } from './date-system';
import { EnumEra, eraNamed, eraNumbered } from './era';
import { TwoEraChronology } from './two-era-chronology';

/** The eras of the Thai Buddhist calendar. */
export class ThaiBuddhistEra extends EnumEra {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.ThaiBuddhistEra';
  /** The years before year 1, counted backward. */
  static readonly BEFORE_BE: ThaiBuddhistEra = new ThaiBuddhistEra('BEFORE_BE', 0);
  /** The current era, whose year 1 is 543 BC. */
  static readonly BE: ThaiBuddhistEra = new ThaiBuddhistEra('BE', 1);

  /** Both eras, oldest first. */
  static values(): ThaiBuddhistEra[] {
    return [ThaiBuddhistEra.BEFORE_BE, ThaiBuddhistEra.BE];
  }

  /** The era with a number. */
  static of(era: number): ThaiBuddhistEra {
    return eraNumbered(ThaiBuddhistEra.values(), era, 'ThaiBuddhistEra.of');
  }

  /** The era with a constant's name. */
  static override valueOf(name: string): ThaiBuddhistEra {
    return eraNamed(ThaiBuddhistEra.values(), ThaiBuddhistEra.javaName, name);
  }

  /** @internal */
  protected override chronologyId(): string {
    return 'ThaiBuddhist';
  }
}

/** The Thai Buddhist calendar: ISO's, with year 1 in 543 BC. */
export class ThaiBuddhistChronology extends TwoEraChronology<ThaiBuddhistDate, ThaiBuddhistEra> {
  /** The one instance. */
  static readonly INSTANCE: ThaiBuddhistChronology = new ThaiBuddhistChronology(
    'ThaiBuddhist',
    'buddhist',
    543,
    'BuddhistEra',
  );

  /** The eras, oldest first. */
  eras(): ThaiBuddhistEra[] {
    return ThaiBuddhistEra.values();
  }

  /** @internal */
  protected make(ymd: YearMonthDay): ThaiBuddhistDate {
    return new ThaiBuddhistDate(ymd);
  }
}

/** A date in the Thai Buddhist calendar. */
export class ThaiBuddhistDate extends ChronoDate {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.ThaiBuddhistDate';

  /** @internal */
  constructor(ymd: YearMonthDay) {
    super('ThaiBuddhist', ThaiBuddhistChronology.INSTANCE.system(), ymd);
  }

  /** Today: in the default zone, in another, or by a clock. */
  static now(zoneOrClock?: ZoneId | Clock): ThaiBuddhistDate {
    return ThaiBuddhistChronology.INSTANCE.dateNow(zoneOrClock);
  }

  /** A date by its Thai Buddhist year. */
  static of(prolepticYear: number, month: number, dayOfMonth: number): ThaiBuddhistDate {
    return ThaiBuddhistChronology.INSTANCE.date(prolepticYear, month, dayOfMonth);
  }

  /** The same day as another value. */
  static from(temporal: TemporalAccessor): ThaiBuddhistDate {
    return ThaiBuddhistChronology.INSTANCE.date(temporal);
  }

  /** The Thai Buddhist chronology. */
  getChronology(): ThaiBuddhistChronology {
    return ThaiBuddhistChronology.INSTANCE;
  }

  /** The era that this date falls in. */
  override getEra(): ThaiBuddhistEra {
    return super.getEra() as ThaiBuddhistEra;
  }

  /** @internal */
  protected sibling(ymd: YearMonthDay): this {
    return new ThaiBuddhistDate(ymd) as this;
  }
}
