/** All that is mutable in a calendar: its instant, its fields, and which of the two is stale. */
import type { CalendarDay, CalendarSystem, Horizon } from '../../core/calendar/calendar-system';
import { DEFAULT_CUTOVER } from '../../core/calendar/cutover';
import {
  ALL_FIELDS,
  FIELD_COUNT,
  type FieldRecord,
  type FieldSet,
} from '../../core/calendar/fields';
import { writeFields } from '../../core/calendar/local-fields';
import type { WeekRule } from '../../core/calendar/weeks';
import { NullPointerException, arrayIndexError } from '../../core/exceptions';
import { type Int64, LONG_MIN } from '../../core/integers';
import { checkInt } from '../../lang/checks';
import type { Profile } from '../../profile/profile';
import type { TimeZone } from '../time-zone';
import { momentAt, momentAtWall } from './local-time';
import { type Reading, noReading } from './reading';

/** The instant agrees with the fields that were set. */
export const TIME_VALID = 1;
/** The fields that are present agree with the instant. */
export const FIELDS_VALID = 2;
/** No field was missing when they were last computed. */
export const FIELDS_WHOLE = 4;
export const FIELDS_SETTLED: number = FIELDS_VALID | FIELDS_WHOLE;
export const SETTLED: number = TIME_VALID | FIELDS_SETTLED;

export class CalendarState implements FieldRecord, Horizon {
  /** Which of `TIME_VALID`, `FIELDS_VALID` and `FIELDS_WHOLE` hold. */
  sync = 0;
  time: Int64 = 0;

  /** The field values, but for those that are `deferred`. */
  stored: number[] = zeroFields();
  /** Fields that the JVM has computed by now, and that here wait in `reading` for a first read. */
  deferred: FieldSet = 0;
  reading: Reading = noReading();
  present: FieldSet = 0;
  assigned: FieldSet = 0;
  order: number[] = zeroFields();
  assignments = 0;
  /** Java's protected `isSet` array, which follows `present` but which nothing reads. */
  flags: FieldSet = 0;

  /** Java accepts null, and fails only when it needs the zone. */
  declare zone: TimeZone | null;
  /** The zone is the default itself, and must be copied before a caller sees it. */
  isZoneShared = false;
  /** The JVM keeps a zone with the last date: in a clone the original's, until next set or got. */
  declare dateZone: TimeZone | null;

  declare readonly profile: Profile;
  system: CalendarSystem = DEFAULT_CUTOVER;
  lenient = true;
  declare firstDayOfWeek: number;
  declare minimalDays: number;
  /** Not for a user's subclass, which may keep hold of the array of fields, or override `complete`. */
  mayDefer = true;
  /** What the Buddhist calendar adds to YEAR; nothing while it does arithmetic. */
  yearShift = 0;

  constructor(profile: Profile, zone: TimeZone | null, week: WeekRule) {
    this.profile = profile;
    this.zone = zone;
    this.dateZone = zone;
    this.firstDayOfWeek = week.firstDayOfWeek;
    this.minimalDays = week.minimalDays;
  }

  has(sync: number): boolean {
    return (this.sync & sync) === sync;
  }

  mark(sync: number, holds: boolean): void {
    this.sync = holds ? this.sync | sync : this.sync & ~sync;
  }

  /** The instant came from the fields, and those that took no part are still to be computed. */
  get isPartlySettled(): boolean {
    return (this.sync & FIELDS_SETTLED) === FIELDS_VALID;
  }

  get values(): number[] {
    this.realize(ALL_FIELDS);
    return this.stored;
  }

  /** Whether `field` is one, and its value is stored with nothing to settle and no override to call. */
  isReady(field: unknown): boolean {
    return (
      typeof field === 'number' &&
      (field & 31) === field &&
      this.sync === SETTLED &&
      this.mayDefer &&
      ((ALL_FIELDS ^ this.deferred) & (1 << field)) !== 0
    );
  }

  value(field: number): number {
    if (this.deferred & (1 << field)) this.realize(1 << field);
    return this.stored[field];
  }

  realize(needed: FieldSet): void {
    this.deferred &= ~writeFields(this.stored, this.deferred, needed, this.reading, this);
  }

  /** The last date that was computed. */
  get date(): CalendarDay {
    return this.reading.system.dateAt(this.reading.day);
  }

  get earliestDay(): number {
    return momentAt(this.zone, LONG_MIN).epochDay;
  }

  dayOfMidnight(epochDay: number): number {
    return momentAtWall(this.dateZone, epochDay, 0).epochDay;
  }

  requireZone(): TimeZone {
    if (this.zone === null) throw new NullPointerException();
    return this.zone;
  }

  useZone(zone: TimeZone | null): void {
    this.zone = zone;
    this.dateZone = zone;
    this.isZoneShared = false;
  }

  assign(field: number, value: number): void {
    const bit = 1 << field;
    this.stored[field] = value;
    this.order[field] = ++this.assignments;
    this.deferred &= ~bit;
    this.assigned |= bit;
    this.present |= bit;
    this.flags |= bit;
    this.sync &= FIELDS_WHOLE;
  }

  clear(fields: FieldSet): void {
    this.forget(fields);
    this.sync = 0;
  }

  forget(fields: FieldSet): void {
    for (let rest = fields; rest !== 0; rest &= rest - 1) {
      this.stored[31 - Math.clz32(rest & -rest)] = 0;
    }
    this.deferred &= ~fields;
    this.assigned &= ~fields;
    this.present &= ~fields;
    this.flags &= ~fields;
  }

  markComputed(fields: FieldSet): void {
    this.assigned &= ~fields;
    this.present |= fields;
    this.flags |= fields;
  }

  copy(): CalendarState {
    const copy = Object.assign(new CalendarState(this.profile, this.zone, this), this);
    copy.stored = this.stored.slice();
    copy.order = this.order.slice();
    copy.reading = { ...this.reading };
    return copy;
  }
}

function zeroFields(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** For the methods in which Java uses the field as an array index. */
export function checkField(field: unknown, method: string): number {
  return checkFieldRange(checkInt(field, method, 'field'));
}

export function checkFieldRange(field: number): number {
  if (field < 0 || field >= FIELD_COUNT) throw arrayIndexError(field, FIELD_COUNT);
  return field;
}
