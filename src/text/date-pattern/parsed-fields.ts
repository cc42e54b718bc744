import { DAY_OF_WEEK, FIELD_COUNT, WEEK_OF_YEAR, YEAR, includes } from '../../core/calendar/fields';
import { floorDiv, floorMod } from '../../core/integers';
import type { Calendar } from '../../util/calendar';

/** The year of a week date, which is no field of `Calendar`. */
export const WEEK_YEAR: number = FIELD_COUNT;

/** The fields read from a text. The calendar sees none of them unless the whole pattern matches. */
export class ParsedFields {
  /** Each field followed by its value, the most recently read last. */
  readonly #entries: number[] = [];
  #present: number = 0;

  set(field: number, value: number): void {
    this.clear(field);
    this.#present |= 1 << field;
    this.#entries.push(field, value);
  }

  clear(field: number): void {
    if (!includes(this.#present, field)) return;
    this.#entries.splice(this.#placeOf(field), 2);
    this.#present &= ~(1 << field);
  }

  addCentury(): void {
    for (const place of [this.#placeOf(YEAR), this.#placeOf(WEEK_YEAR)]) {
      if (place >= 0) this.#entries[place + 1] = (this.#entries[place + 1] + 100) | 0;
    }
  }

  /** Replaces the calendar's fields with these. */
  applyTo(calendar: Calendar): void {
    const entries = this.#entries;
    calendar.clear();
    for (let i = 0; i < entries.length; i += 2) {
      if (entries[i] !== WEEK_YEAR) calendar.set(entries[i], entries[i + 1]);
    }
    if (includes(this.#present, WEEK_YEAR) && this.#placeOf(WEEK_YEAR) > this.#placeOf(YEAR)) {
      this.#applyWeekDate(calendar);
    }
  }

  #applyWeekDate(calendar: Calendar): void {
    let week = this.#valueOf(WEEK_OF_YEAR) ?? 1;
    let weekday = this.#valueOf(DAY_OF_WEEK) ?? calendar.getFirstDayOfWeek();
    if ((weekday < 1 || weekday > 7) && calendar.isLenient()) {
      // Only the letter `u` gives such a day, and it counts from Monday.
      week = (week + floorDiv(weekday - 1, 7)) | 0;
      weekday = weekdayOfIso(floorMod(weekday - 1, 7) + 1);
    }
    calendar.setWeekDate(this.#valueOf(WEEK_YEAR) as number, week, weekday);
  }

  #placeOf(field: number): number {
    return this.#entries.findIndex((entry, i) => i % 2 === 0 && entry === field);
  }

  #valueOf(field: number): number | undefined {
    return includes(this.#present, field) ? this.#entries[this.#placeOf(field) + 1] : undefined;
  }
}

/** From Monday as 1 to `Calendar`'s numbering. A day out of range is left as it is. */
export function weekdayOfIso(day: number): number {
  return day >= 1 && day <= 7 ? (day % 7) + 1 : day;
}
