/** Questions that are answered on a copy, so that the calendar's own pending state stays. */
import { DAY_OF_WEEK, WEEK_OF_MONTH, WEEK_OF_YEAR, includes } from '../../core/calendar/fields';
import type { Int64 } from '../../core/integers';
import type { Calendar } from '../calendar';
import { type CalendarState, FIELDS_SETTLED, TIME_VALID } from './state';

export function stateOf(calendar: Calendar): CalendarState {
  return calendar.calendarState;
}

export function lenientCopy<T extends Calendar>(calendar: T): T {
  const copy = calendar.clone();
  copy.setLenient(true);
  return copy;
}

/** The calendar itself if nothing is pending, or else a lenient copy with every field computed. */
export function settled<T extends Calendar>(calendar: T): T {
  if (stateOf(calendar).has(FIELDS_SETTLED)) return calendar;
  const copy = lenientCopy(calendar);
  copy['complete']();
  return copy;
}

/** Java's `getTimeInMillis()`, exactly, or what an override of it says. */
export function exactTimeInMillis(calendar: Calendar): Int64 {
  const answer = calendar.getTimeInMillis();
  const { time } = stateOf(calendar);
  return answer === Number(time) ? time : answer;
}

/** The instant that comparisons use: strictness does not apply. */
export function peekTime(calendar: Calendar): Int64 {
  const state = stateOf(calendar);
  return state.has(TIME_VALID) ? state.time : exactTimeInMillis(lenientCopy(calendar));
}

/** After a change of week rule, renumbers the weeks that were computed and not assigned. */
export function renumberWeeks(calendar: Calendar): void {
  const state = stateOf(calendar);
  const computed = state.present & ~state.assigned;
  const weekFields = [WEEK_OF_MONTH, WEEK_OF_YEAR].filter((field) => includes(computed, field));
  if (weekFields.length === 0) return;
  const copy = lenientCopy(calendar);
  copy.clear(WEEK_OF_MONTH);
  copy.clear(WEEK_OF_YEAR);
  for (const field of weekFields) state.values[field] = copy.get(field);
}

/** The last value that a field keeps, of those from `safe` to `extreme`, found by trying them. */
export function searchLimit(
  calendar: Calendar,
  field: number,
  safe: number,
  extreme: number,
  step: 1 | -1,
): number {
  if (safe === extreme) return safe;
  const copy = lenientCopy(calendar);
  if (step > 0 && (field === WEEK_OF_YEAR || field === WEEK_OF_MONTH)) {
    // A last week may be so short that only its first day is within the month or year.
    copy.set(DAY_OF_WEEK, stateOf(calendar).firstDayOfWeek);
  }
  let limit = safe;
  for (let value = safe; value === safe || (extreme - value) * step >= 0; value += step) {
    copy.set(field, value);
    if (copy.get(field) !== value) break;
    limit = value;
  }
  return limit;
}
