import { ChronoField, type Clock, type TemporalAccessor, type ZoneId } from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { currentProfile } from '../../profile/profile';
import { ChronoDate } from './chrono-date';
import type { YearMonthDay } from './date-system';
import { EnumEra, eraNamed, eraNumbered } from './era';
import { TwoEraChronology } from './two-era-chronology';

/** The eras of the Minguo calendar. */
export class MinguoEra extends EnumEra {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.MinguoEra';
  /** The years before year 1, counted backward. */
  static readonly BEFORE_ROC: MinguoEra = new MinguoEra('BEFORE_ROC', 0);
  /** The current era, whose year 1 is 1912. */
  static readonly ROC: MinguoEra = new MinguoEra('ROC', 1);

  /** Both eras, oldest first. */
  static values(): MinguoEra[] {
    return [MinguoEra.BEFORE_ROC, MinguoEra.ROC];
  }

  /** The era with a number. */
  static of(era: number): MinguoEra {
    return eraNumbered(MinguoEra.values(), era, 'MinguoEra.of');
  }

  /** The era with a constant's name. */
  static override valueOf(name: string): MinguoEra {
    return eraNamed(MinguoEra.values(), MinguoEra.javaName, name);
  }

  /** @internal */
  protected override chronologyId(): string {
    return 'Minguo';
  }
}

/** The Minguo calendar: ISO's, with year 1 in 1912. */
export class MinguoChronology extends TwoEraChronology<MinguoDate, MinguoEra> {
  /** The one instance. */
  static readonly INSTANCE: MinguoChronology = new MinguoChronology(
    'Minguo',
    'roc',
    -1911,
    'MinguoEra',
  );

  /** The eras, oldest first. */
  eras(): MinguoEra[] {
    return MinguoEra.values();
  }

  /** @internal */
  protected make(ymd: YearMonthDay): MinguoDate {
    return new MinguoDate(ymd);
  }
}

/** A date in the Minguo calendar. */
export class MinguoDate extends ChronoDate {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.MinguoDate';

  /** @internal */
  constructor(ymd: YearMonthDay) {
    super('Minguo', MinguoChronology.INSTANCE.system(), ymd);
  }

  /** Today: in the default zone, in another, or by a clock. */
  static now(zoneOrClock?: ZoneId | Clock): MinguoDate {
    return MinguoChronology.INSTANCE.dateNow(zoneOrClock);
  }

  /** A date by its Minguo year. */
  static of(prolepticYear: number, month: number, dayOfMonth: number): MinguoDate {
    return MinguoChronology.INSTANCE.date(prolepticYear, month, dayOfMonth);
  }

  /** The same day as another value. */
  static from(temporal: TemporalAccessor): MinguoDate {
    return MinguoChronology.INSTANCE.date(temporal);
  }

  /** The Minguo chronology. */
  getChronology(): MinguoChronology {
    return MinguoChronology.INSTANCE;
  }

  /** The era that this date falls in. */
  override getEra(): MinguoEra {
    return super.getEra() as MinguoEra;
  }

  /** @internal */
  protected sibling(ymd: YearMonthDay): this {
    return new MinguoDate(ymd) as this;
  }

  /** @internal */
  protected override withField(field: ChronoField, newValue: Int64): this {
    const flips =
      field === ChronoField.ERA &&
      newValue !== this.getLong(field) &&
      currentProfile().switches.minguoTakesAnyEra;
    return flips ? this.withYear(1 - this.ymd.year) : super.withField(field, newValue);
  }
}
