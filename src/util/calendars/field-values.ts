/**
 * A calendar's field values. The JVM computes them all whenever the instant changes. Here that
 * moment only records what they depend on, and each is worked out when it is first read.
 */
import type { CalendarDay, CalendarSystem, Horizon } from '../../core/calendar/calendar-system';
import { DEFAULT_CUTOVER } from '../../core/calendar/cutover';
import {
  ALL_FIELDS,
  COUNTING_FIELDS,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  type FieldSet,
  MONTH,
  TIME_FIELDS,
  YEAR_FIELDS,
} from '../../core/calendar/fields';
import {
  type LocalReading,
  writeCountingFields,
  writeDateFields,
  writeTimeFields,
  writeWeekday,
} from '../../core/calendar/local-fields';

const CIVIL_DATE_FIELDS: FieldSet = YEAR_FIELDS | (1 << MONTH) | (1 << DAY_OF_MONTH);

export class FieldValues implements LocalReading {
  /** The values, but for those that are `deferred`. */
  stored: number[] = zeroFields();
  deferred: FieldSet = 0;

  // The last reading. It outlives a change of cutover or week rule, as the JVM's fields do.
  hasReading = false;
  system: CalendarSystem = DEFAULT_CUTOVER;
  day = 0;
  timeOfDay = 0;
  firstDayOfWeek = 0;
  minimalDays = 0;
  raw = 0;
  dst = 0;

  get date(): CalendarDay {
    return this.system.dateAt(this.day);
  }

  /** Works out the deferred fields among `needed`, and those that come cheaply with them. */
  realize(needed: FieldSet, horizon: Horizon): void {
    const { stored, deferred } = this;
    const due = deferred & needed;
    let done = due;
    if (due & CIVIL_DATE_FIELDS) {
      writeDateFields(stored, deferred, this);
      done |= CIVIL_DATE_FIELDS;
    }
    if (due & TIME_FIELDS) {
      writeTimeFields(stored, deferred, this.timeOfDay);
      done |= TIME_FIELDS;
    }
    if (due & (1 << DAY_OF_WEEK)) writeWeekday(stored, this.day);
    if (due & COUNTING_FIELDS) writeCountingFields(stored, due, this, horizon);
    this.deferred = deferred & ~done;
  }

  write(field: number, value: number): void {
    this.stored[field] = value;
    this.deferred &= ~(1 << field);
  }

  zero(fields: FieldSet): void {
    for (let rest = fields & ALL_FIELDS; rest !== 0; rest &= rest - 1) {
      this.stored[31 - Math.clz32(rest & -rest)] = 0;
    }
    this.deferred &= ~fields;
  }

  copy(): FieldValues {
    const copy = Object.assign(new FieldValues(), this);
    copy.stored = this.stored.slice();
    return copy;
  }
}

export function zeroFields(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}
