/** All that is mutable in a calendar: its instant, its fields, and which of the two is stale. */
import type { CalendarDay, CalendarSystem, Horizon } from '../../core/calendar/calendar-system';
import { DEFAULT_CUTOVER } from '../../core/calendar/cutover';
import {
  ALL_FIELDS,
  FIELD_COUNT,
  type FieldRecord,
  type FieldSet,
  includes,
} from '../../core/calendar/fields';
import type { WeekRule } from '../../core/calendar/weeks';
import { NullPointerException, arrayIndexError } from '../../core/exceptions';
import { type Int64, LONG_MIN } from '../../core/integers';
import { checkInt } from '../../lang/checks';
import type { Profile } from '../../profile/profile';
import type { TimeZone } from '../time-zone';
import { momentAt } from './local-time';

/** Stands in until a date has been computed. */
export const NO_DATE: CalendarDay = DEFAULT_CUTOVER.first;

export class CalendarState implements FieldRecord, Horizon {
  values: number[] = zeroFields();
  present: FieldSet = 0;
  assigned: FieldSet = 0;
  order: number[] = zeroFields();
  assignments = 0;
  /** Java's protected `isSet` array, which follows `present` but which nothing reads. */
  flags: FieldSet = 0;

  time: Int64 = 0;
  isTimeSet = false;
  /** The fields that are present agree with the instant. */
  areFieldsSet = false;
  areAllFieldsSet = false;

  /** Java accepts null, and fails only when it needs the zone. */
  zone: TimeZone | null;
  /** The zone is the default itself, and must be copied before a caller sees it. */
  isZoneShared = false;
  lenient = true;
  firstDayOfWeek: number;
  minimalDays: number;
  readonly profile: Profile;

  system: CalendarSystem = DEFAULT_CUTOVER;
  /** The last date that was computed. It can outlive a change of cutover, as on the JVM. */
  date: CalendarDay = NO_DATE;
  /** The zone kept with that date: in a clone the original's, until the zone is next set or got. */
  dateZone: TimeZone | null;
  /** What the Buddhist calendar adds to YEAR; nothing while it does arithmetic. */
  yearShift = 0;

  constructor(profile: Profile, zone: TimeZone | null, week: WeekRule) {
    this.profile = profile;
    this.zone = zone;
    this.dateZone = zone;
    this.firstDayOfWeek = week.firstDayOfWeek;
    this.minimalDays = week.minimalDays;
  }

  get earliestDay(): number {
    return momentAt(this.zone, LONG_MIN).epochDay;
  }

  get isSettled(): boolean {
    return this.areFieldsSet && this.areAllFieldsSet;
  }

  /** The instant came from the fields, and those that took no part are still to be computed. */
  get isPartlySettled(): boolean {
    return this.areFieldsSet && !this.areAllFieldsSet;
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
    this.values[field] = value;
    this.order[field] = ++this.assignments;
    this.assigned |= 1 << field;
    this.present |= 1 << field;
    this.flags |= 1 << field;
    this.isTimeSet = false;
    this.areFieldsSet = false;
  }

  clear(fields: FieldSet): void {
    this.forget(fields);
    this.isTimeSet = false;
    this.markFieldsStale();
  }

  forget(fields: FieldSet): void {
    for (let field = 0; field < FIELD_COUNT; field++) {
      if (includes(fields, field)) this.values[field] = 0;
    }
    this.assigned &= ~fields;
    this.present &= ~fields;
    this.flags &= ~fields;
  }

  markComputed(fields: FieldSet): void {
    this.assigned &= ~fields;
    this.present |= fields;
    this.flags |= fields;
    if (fields === ALL_FIELDS) this.markFieldsSettled();
    else if (this.flags !== ALL_FIELDS) this.areAllFieldsSet = false;
  }

  markFieldsSettled(): void {
    this.areFieldsSet = true;
    this.areAllFieldsSet = true;
  }

  markFieldsStale(): void {
    this.areFieldsSet = false;
    this.areAllFieldsSet = false;
  }

  copy(): CalendarState {
    const copy = Object.assign(new CalendarState(this.profile, this.zone, this), this);
    copy.values = this.values.slice();
    copy.order = this.order.slice();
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
