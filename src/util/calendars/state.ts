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
import { FieldValues, zeroFields } from './field-values';
import { momentAt } from './local-time';

export class CalendarState implements FieldRecord, Horizon {
  cells = new FieldValues();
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
  /** The zone kept with the last date computed: in a clone the original's, until the zone is next set or got. */
  dateZone: TimeZone | null;
  /** A user's subclass may keep hold of the array of fields, so none of them can wait. */
  isEager = false;
  /** What the Buddhist calendar adds to YEAR; nothing while it does arithmetic. */
  yearShift = 0;

  constructor(profile: Profile, zone: TimeZone | null, week: WeekRule) {
    this.profile = profile;
    this.zone = zone;
    this.dateZone = zone;
    this.firstDayOfWeek = week.firstDayOfWeek;
    this.minimalDays = week.minimalDays;
  }

  get values(): number[] {
    this.cells.realize(ALL_FIELDS, this);
    return this.cells.stored;
  }

  value(field: number): number {
    const { cells } = this;
    if (includes(cells.deferred, field)) cells.realize(1 << field, this);
    return cells.stored[field];
  }

  /** The last date that was computed. */
  get date(): CalendarDay {
    return this.cells.date;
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
    this.cells.write(field, value);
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
    this.cells.zero(fields);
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
    copy.cells = this.cells.copy();
    copy.order = this.order.slice();
    return copy;
  }
}

/** For the methods in which Java uses the field as an array index. */
export function checkField(field: unknown, method: string): number {
  return checkFieldRange(checkInt(field, method, 'field'));
}

export function checkFieldRange(field: number): number {
  if (field < 0 || field >= FIELD_COUNT) throw arrayIndexError(field, FIELD_COUNT);
  return field;
}
