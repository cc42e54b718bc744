/** ISO quarters and weeks. js-joda's own take every date for an ISO one, so they are swapped for these. */
import * as joda from '@js-joda/core';
import { ChronoField, ChronoUnit, ResolverStyle } from '@js-joda/core';
import { gregorian } from '../../core/calendar/solar';
import { type Int64, floorMod, truncDiv } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import { currentProfile } from '../../profile/profile';
import type { Chronology } from '../chrono/chronology';
import { isoSystem } from '../chrono/date-system';
import { chronologies, chronologyOf, isIso } from '../chrono/registry';
import type { ChronoLocalDate } from '../chrono/types';
import { DateTimeException, UnsupportedTemporalTypeException } from '../exceptions';
import { DerivedField, type FieldDefinition } from './derived-field';
import { addExact, divideTruncated, multiplyExact, subtractExact } from './exact';
import { hasAll, peek } from './field-values';
import { checkIntValue, checkValue, outerRange } from './fields';
import { localDateOf } from './instants';
import { epochDayFrom } from './queries';
import { ValueRange } from './value-range';

const { DAY_OF_WEEK, DAY_OF_YEAR, EPOCH_DAY, MONTH_OF_YEAR, YEAR } = ChronoField;

function hasIsoFields(chronology: Chronology | null): boolean {
  if (chronology === null || isIso(chronology)) return true;
  return chronology.isIsoBased() && currentProfile().switches.isoFieldsInIsoBasedChronologies;
}

function checkResolvable(chronology: Chronology): void {
  if (hasIsoFields(chronology)) return;
  throw new DateTimeException(
    currentProfile().switches.isoFieldsInIsoBasedChronologies
      ? `Resolve requires ISO based chronology: ${chronology}`
      : 'Resolve requires IsoChronology',
  );
}

class IsoUnit extends joda.TemporalUnit {
  constructor(
    private readonly label: string,
    private readonly seconds: number,
    private readonly add: (temporal: joda.Temporal, amount: Int64) => joda.Temporal,
    private readonly count: (start: joda.Temporal, end: joda.Temporal) => number,
  ) {
    super();
  }

  addTo<T extends joda.Temporal>(temporal: T, amount: number | bigint): T {
    return this.add(temporal, checkLong(amount, 'TemporalUnit.addTo', 'amount')) as T;
  }

  between(start: joda.Temporal, end: joda.Temporal): number {
    return start.constructor === end.constructor ? this.count(start, end) : start.until(end, this);
  }

  duration(): joda.Duration {
    return joda.Duration.ofSeconds(this.seconds);
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isDurationEstimated(): boolean {
    return true;
  }

  isSupportedBy(temporal: joda.Temporal): boolean {
    return temporal.isSupported(EPOCH_DAY) && hasIsoFields(chronologyOf(temporal));
  }

  override toString(): string {
    return this.label;
  }
}

const WEEK_BASED_YEARS: joda.TemporalUnit = new IsoUnit(
  'WeekBasedYears',
  31_556_952,
  (temporal, amount) =>
    temporal.with(WEEK_BASED_YEAR, addExact(temporal.get(WEEK_BASED_YEAR), amount) as number),
  (start, end) => end.getLong(WEEK_BASED_YEAR) - start.getLong(WEEK_BASED_YEAR),
);

const QUARTER_YEARS: joda.TemporalUnit = new IsoUnit(
  'QuarterYears',
  31_556_952 / 4,
  (temporal, amount) => {
    const [years, quarters] = divideTruncated(amount, 4);
    // ISO's classes are js-joda's, which take no bigint. Any amount that large overflows.
    const whole = isIso(chronologyOf(temporal)) ? Number(years) : (years as number);
    return temporal.plus(whole, ChronoUnit.YEARS).plus(quarters * 3, ChronoUnit.MONTHS);
  },
  (start, end) => truncDiv(start.until(end, ChronoUnit.MONTHS), 3),
);

/** Reading and ranges refuse a value that lacks `needs`, or is in another kind of chronology. */
function isoField(
  needs: ChronoField[],
  definition: Omit<FieldDefinition, 'supports'>,
): joda.TemporalField {
  const supports = (temporal: joda.TemporalAccessor): boolean =>
    needs.every((field) => temporal.isSupported(field)) && hasIsoFields(chronologyOf(temporal));
  const checked = (temporal: joda.TemporalAccessor): joda.TemporalAccessor => {
    if (supports(temporal)) return temporal;
    throw new UnsupportedTemporalTypeException(`Unsupported field: ${definition.name}`);
  };
  return new DerivedField({
    ...definition,
    supports,
    rangeIn: (temporal) => definition.rangeIn(checked(temporal)),
    read: (temporal) => definition.read(checked(temporal)),
  });
}

/** Quirk: `year` is the chronology's own, yet its leap rule is ISO's. */
function quarterStart(year: number, quarter: number): number {
  return [0, 90, 181, 273, 365][quarter - 1] + (quarter > 1 && gregorian.isLeapYear(year) ? 1 : 0);
}

function quarterRange(year: number, quarter: number): ValueRange {
  return ValueRange.of(1, quarterStart(year, quarter + 1) - quarterStart(year, quarter));
}

const QUARTER_OF_YEAR: joda.TemporalField = isoField([MONTH_OF_YEAR], {
  name: 'QuarterOfYear',
  baseUnit: QUARTER_YEARS,
  rangeUnit: ChronoUnit.YEARS,
  range: ValueRange.of(1, 4),
  rangeIn: () => QUARTER_OF_YEAR.range(),
  read: (temporal) => Math.ceil(temporal.getLong(MONTH_OF_YEAR) / 3),
  write(temporal, value) {
    const quarters = -QUARTER_OF_YEAR.getFrom(temporal) + checkValue(QUARTER_OF_YEAR, value);
    return temporal.with(MONTH_OF_YEAR, temporal.getLong(MONTH_OF_YEAR) + quarters * 3);
  },
});

const DAY_OF_QUARTER: joda.TemporalField = isoField([DAY_OF_YEAR, MONTH_OF_YEAR, YEAR], {
  name: 'DayOfQuarter',
  baseUnit: ChronoUnit.DAYS,
  rangeUnit: QUARTER_YEARS,
  range: ValueRange.of(1, 90, 92),
  rangeIn: (temporal) => quarterRange(temporal.getLong(YEAR), QUARTER_OF_YEAR.getFrom(temporal)),
  read: (temporal) =>
    temporal.get(DAY_OF_YEAR) -
    quarterStart(temporal.getLong(YEAR), QUARTER_OF_YEAR.getFrom(temporal)),
  write(temporal, value) {
    const days = -DAY_OF_QUARTER.getFrom(temporal) + checkValue(DAY_OF_QUARTER, value);
    return temporal.with(DAY_OF_YEAR, temporal.getLong(DAY_OF_YEAR) + days);
  },
  resolve(values, chronology, style) {
    if (!hasAll(values, YEAR, QUARTER_OF_YEAR)) return null;
    const year = checkIntValue(YEAR, peek(values, YEAR) as Int64);
    const [quarter, day] = [QUARTER_OF_YEAR, DAY_OF_QUARTER].map(
      (field) => peek(values, field) as Int64,
    );
    checkResolvable(chronology);
    if (style !== ResolverStyle.LENIENT) {
      const strictRange = quarterRange(year, checkValue(QUARTER_OF_YEAR, quarter));
      checkValue(DAY_OF_QUARTER, day, style === ResolverStyle.STRICT ? strictRange : undefined);
    }
    for (const field of [DAY_OF_QUARTER, YEAR, QUARTER_OF_YEAR]) values.delete(field);
    const start = isoSystem.plusMonths(
      { year, month: 1, day: 1 },
      multiplyExact(subtractExact(quarter, 1), 3),
    );
    return isoDateAt(addExact(isoSystem.toEpochDay(start), subtractExact(day, 1)));
  },
});

function isoDateAt(epochDay: Int64): ChronoLocalDate {
  return chronologies.get().wideIso.dateEpochDay(epochDay);
}

/** The Monday of the week that holds 4 January. */
function firstMonday(year: number): number {
  const fourth = gregorian.toEpochDay(year, 0, 4);
  return fourth - floorMod(fourth + 3, 7);
}

function weekBasedYear(epochDay: number): number {
  return gregorian.fromEpochDay(epochDay - floorMod(epochDay + 3, 7) + 3).year;
}

function weeksIn(year: number): number {
  return (firstMonday(year + 1) - firstMonday(year)) / 7;
}

const WEEK_OF_WEEK_BASED_YEAR: joda.TemporalField = isoField([EPOCH_DAY], {
  name: 'WeekOfWeekBasedYear',
  baseUnit: ChronoUnit.WEEKS,
  rangeUnit: WEEK_BASED_YEARS,
  range: ValueRange.of(1, 52, 53),
  rangeIn: (temporal) => ValueRange.of(1, weeksIn(weekBasedYear(epochDayFrom(temporal)))),
  read(temporal) {
    const epochDay = epochDayFrom(temporal);
    return Math.floor((epochDay - firstMonday(weekBasedYear(epochDay))) / 7) + 1;
  },
  write: (temporal, value) =>
    temporal.plus(
      checkValue(WEEK_OF_WEEK_BASED_YEAR, value) - WEEK_OF_WEEK_BASED_YEAR.getFrom(temporal),
      ChronoUnit.WEEKS,
    ),
  resolve(values, chronology, style) {
    if (!hasAll(values, WEEK_BASED_YEAR, DAY_OF_WEEK)) return null;
    const year = checkIntValue(WEEK_BASED_YEAR, peek(values, WEEK_BASED_YEAR) as Int64);
    const [week, day] = [WEEK_OF_WEEK_BASED_YEAR, DAY_OF_WEEK].map(
      (field) => peek(values, field) as Int64,
    );
    checkResolvable(chronology);
    if (style !== ResolverStyle.LENIENT) {
      checkValue(DAY_OF_WEEK, day);
      const strictRange = ValueRange.of(1, weeksIn(year));
      checkValue(
        WEEK_OF_WEEK_BASED_YEAR,
        week,
        style === ResolverStyle.STRICT ? strictRange : undefined,
      );
    }
    for (const field of [WEEK_OF_WEEK_BASED_YEAR, WEEK_BASED_YEAR, DAY_OF_WEEK])
      values.delete(field);
    return isoDateAt(addExact(firstMonday(year) - 8, addExact(multiplyExact(week, 7), day)));
  },
});

const WEEK_BASED_YEAR: joda.TemporalField = isoField([EPOCH_DAY], {
  name: 'WeekBasedYear',
  baseUnit: WEEK_BASED_YEARS,
  rangeUnit: ChronoUnit.FOREVER,
  range: outerRange(YEAR),
  rangeIn(temporal) {
    const [all, own] = [outerRange(YEAR), chronologyOf(temporal)?.range(YEAR) ?? outerRange(YEAR)];
    return ValueRange.of(
      Math.max(all.minimum(), own.minimum()),
      Math.min(all.maximum(), own.maximum()),
    );
  },
  read: (temporal) => weekBasedYear(epochDayFrom(temporal)),
  write(temporal, value) {
    WEEK_BASED_YEAR.getFrom(temporal);
    const year = checkValue(WEEK_BASED_YEAR, value);
    const week = Math.min(WEEK_OF_WEEK_BASED_YEAR.getFrom(temporal), weeksIn(year));
    const epochDay = firstMonday(year) + (week - 1) * 7 + temporal.getLong(DAY_OF_WEEK) - 1;
    const date = isoSystem.ofEpochDay(epochDay);
    return temporal.with(
      Math.abs(year) < joda.Year.MAX_VALUE ? localDateOf(date) : isoDateAt(epochDay),
    );
  },
});

/** Quarters, and ISO 8601's week-based years. */
export const IsoFields: Readonly<typeof joda.IsoFields> = Object.freeze({
  DAY_OF_QUARTER,
  QUARTER_OF_YEAR,
  WEEK_OF_WEEK_BASED_YEAR,
  WEEK_BASED_YEAR,
  WEEK_BASED_YEARS,
  QUARTER_YEARS,
});

const OWN = new Map<unknown, unknown>(
  Object.entries(IsoFields).map(([name, own]) => [
    joda.IsoFields[name as keyof typeof IsoFields],
    own,
  ]),
);

export function ownField(field: joda.TemporalField): joda.TemporalField {
  return (OWN.get(field) ?? field) as joda.TemporalField;
}

export function ownUnit(unit: joda.TemporalUnit): joda.TemporalUnit {
  return (OWN.get(unit) ?? unit) as joda.TemporalUnit;
}
