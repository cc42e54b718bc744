/** `roll`: change one field and leave the larger ones alone. */
import { ArithmeticException } from '../../../core/exceptions';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DOW_LOCAL,
  ERA,
  EXTENDED_YEAR,
  HOUR,
  HOUR_OF_DAY,
  JULIAN_DAY,
  MILLISECOND,
  MILLISECONDS_IN_DAY,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
  YEAR_WOY,
} from '../../../core/icu-calendar/fields';
import { placeInWeek, rollByWeeks } from '../../../core/icu-calendar/weeks';
import { addLong, floorMod, multiplyLong, truncDiv } from '../../../core/integers';
import { DAY_MILLIS, HOUR_MILLIS } from '../../../core/millis';
import { unsupportedField, yearsRunBackward } from './add';
import { type OpenCalendar, STATE, exactTime } from './state';

/** An era with fewer years than this is taken to have an end, and its years wrap. */
const ENDLESS_ERA_YEARS = 32_768;

export function roll(calendar: OpenCalendar, field: number, amount: number): void {
  if (amount === 0) return;
  calendar.complete();
  const { fields } = calendar[STATE];
  switch (field) {
    case ERA:
    case DAY_OF_MONTH:
    case AM_PM:
    case MINUTE:
    case SECOND:
    case MILLISECOND:
    case MILLISECONDS_IN_DAY: {
      const minimum = calendar.getActualMinimum(field);
      const count = calendar.getActualMaximum(field) - minimum + 1;
      return calendar.set(field, minimum + wrap(fields[field] + amount - minimum, count));
    }
    case HOUR:
    case HOUR_OF_DAY: {
      const time = exactTime(calendar);
      const hours = wrap(fields[field] + amount, calendar.getMaximum(field) + 1) - fields[field];
      return calendar.setTimeInMillis(addLong(time, hours * HOUR_MILLIS));
    }
    case MONTH: {
      const count = calendar.getActualMaximum(field) + 1;
      calendar.set(field, wrap(fields[field] + amount, count));
      return calendar.pinField(DAY_OF_MONTH);
    }
    case YEAR:
    case YEAR_WOY:
      return setYear(calendar, field, rolledYear(calendar, field, amount));
    case EXTENDED_YEAR:
      return setYear(calendar, field, (fields[field] + amount) | 0);
    case WEEK_OF_MONTH:
      return rollWeeks(calendar, DAY_OF_MONTH, amount);
    case WEEK_OF_YEAR:
      rollWeeks(calendar, DAY_OF_YEAR, amount);
      return calendar.clear(MONTH);
    case DAY_OF_YEAR:
      return rollInstant(calendar, fields[field] - 1, calendar.getActualMaximum(field), amount, 1);
    case DAY_OF_WEEK:
      return rollInstant(
        calendar,
        placeInWeek(fields[field], calendar.getFirstDayOfWeek()),
        7,
        amount,
        1,
      );
    case DOW_LOCAL:
      return rollInstant(calendar, fields[field] - 1, 7, amount, 1);
    case DAY_OF_WEEK_IN_MONTH: {
      const before = truncDiv(fields[DAY_OF_MONTH] - 1, 7);
      const after = truncDiv(calendar.getActualMaximum(DAY_OF_MONTH) - fields[DAY_OF_MONTH], 7);
      return rollInstant(calendar, before, before + 1 + after, amount, 7);
    }
    case JULIAN_DAY:
      return calendar.set(field, (fields[field] + amount) | 0);
    default:
      throw unsupportedField(calendar, 'roll', field);
  }
}

function wrap(value: number, count: number): number {
  if (count === 0) throw new ArithmeticException('/ by zero');
  return floorMod(value | 0, count);
}

/** Moves by whole multiples of 24 hours, so the clock shifts where the offset does. */
function rollInstant(
  calendar: OpenCalendar,
  index: number,
  count: number,
  amount: number,
  days: number,
): void {
  if (count === 0) throw new ArithmeticException('/ by zero');
  const state = calendar[STATE];
  const place = floorMod(index + amount, count);
  const time = addLong(state.time, multiplyLong(place - index, days * DAY_MILLIS));
  // If a strict calendar refuses the new instant, ICU is left with the time into the cycle.
  state.time = multiplyLong(place, days * DAY_MILLIS);
  calendar.setTimeInMillis(time);
}

function rollWeeks(calendar: OpenCalendar, dayField: number, weeks: number): void {
  const { fields } = calendar[STATE];
  const firstDayOfWeek = calendar.getFirstDayOfWeek();
  const rule = { firstDayOfWeek, minimalDays: calendar.getMinimalDaysInFirstWeek() };
  const place = placeInWeek(fields[DAY_OF_WEEK], firstDayOfWeek);
  const length = calendar.getActualMaximum(dayField);
  calendar.set(dayField, rollByWeeks(rule, fields[dayField], place, length, weeks));
}

function rolledYear(calendar: OpenCalendar, field: number, amount: number): number {
  const era = calendar.get(ERA);
  const backward = yearsRunBackward(calendar, era);
  const year = (calendar[STATE].fields[field] + (backward ? -amount : amount)) | 0;
  if (era <= 0 && year < 1) return backward ? 1 : year;
  const last = calendar.getActualMaximum(field);
  if (last >= ENDLESS_ERA_YEARS) return Math.max(year, 1);
  if (year >= 1 && year <= last) return year;
  if (last === 0) throw new ArithmeticException('/ by zero');
  return year < 1 ? last - ((-year | 0) % last) : ((year - 1) % last) + 1;
}

function setYear(calendar: OpenCalendar, field: number, year: number): void {
  calendar.set(field, year);
  calendar.pinField(MONTH);
  calendar.pinField(DAY_OF_MONTH);
}
