/** Approximating any zone, around one date, by a pair of yearly rules. */
import { gregorian, monthLength } from '../../core/calendar/solar';
import { standardTimeAt } from '../../core/icu-zone/yearly-rules';
import { INT_MAX, type Int64, addLong } from '../../core/integers';
import { DAY_MILLIS } from '../../core/millis';
import { exactTimeOf } from '../../util/date';
import type { BasicTimeZone } from './basic-time-zone';
import { DateTimeRule } from './date-time-rule';
import { AnnualTimeZoneRule, InitialTimeZoneRule, type TimeZoneRule } from './time-zone-rules';
import { type TimeZoneTransition, timeOf } from './time-zone-transition';

function initialLike(rule: TimeZoneRule): TimeZoneRule {
  return new InitialTimeZoneRule(rule.getName(), rule.getRawOffset(), rule.getDSTSavings());
}

function togglesDaylight(transition: TimeZoneTransition | null): transition is TimeZoneTransition {
  return (
    transition !== null &&
    (transition.getFrom().getDSTSavings() === 0) !== (transition.getTo().getDSTSavings() === 0)
  );
}

function isWithinYear(transition: TimeZoneTransition, since: Int64): boolean {
  return timeOf(transition) < addLong(since, 365 * DAY_MILLIS);
}

/** A transition's wall time as "the nth Sunday" or "the last Sunday", and its year. */
function recurrence(transition: TimeZoneTransition): [DateTimeRule, number] {
  const offset = transition.getFrom().getRawOffset() + transition.getFrom().getDSTSavings();
  const { year, month, day, weekday, millis } = standardTimeAt(addLong(timeOf(transition), offset));
  const isLast = day + 7 > monthLength(month, gregorian.isLeapYear(year));
  return [
    new DateTimeRule(
      month,
      isLast ? -1 : Math.ceil(day / 7),
      weekday,
      millis,
      DateTimeRule.WALL_TIME,
    ),
    year,
  ];
}

function yearly(
  to: TimeZoneRule,
  rawOffset: number,
  when: DateTimeRule,
  year: number,
): AnnualTimeZoneRule {
  return new AnnualTimeZoneRule(to.getName(), rawOffset, to.getDSTSavings(), when, year, INT_MAX);
}

/** The rule that undoes `next`, taken from the transition after it if that one fits. */
function returnAfter(
  zone: BasicTimeZone,
  date: Int64,
  next: TimeZoneTransition,
): TimeZoneRule | null {
  const current = next.getFrom();
  if (next.getTo().getRawOffset() !== current.getRawOffset()) return null;
  const back = zone.getNextTransition(timeOf(next), false);
  if (!togglesDaylight(back) || !isWithinYear(back, timeOf(next))) return null;
  const [when, year] = recurrence(back);
  const rule = yearly(back.getTo(), back.getTo().getRawOffset(), when, year - 1);
  const start = rule.getPreviousStart(
    date,
    back.getFrom().getRawOffset(),
    back.getFrom().getDSTSavings(),
    true,
  );
  const restores =
    rule.getRawOffset() === current.getRawOffset() &&
    rule.getDSTSavings() === current.getDSTSavings();
  return restores && start !== null && exactTimeOf(start) <= date ? rule : null;
}

/** The same, taken from the transition before `date`. */
function returnBefore(
  zone: BasicTimeZone,
  date: Int64,
  next: TimeZoneTransition,
  year: number,
): TimeZoneRule | null {
  const last = zone.getPreviousTransition(date, true);
  if (!togglesDaylight(last)) return null;
  const rule = yearly(last.getTo(), next.getFrom().getRawOffset(), recurrence(last)[0], year - 1);
  const start = rule.getNextStart(
    date,
    last.getFrom().getRawOffset(),
    last.getFrom().getDSTSavings(),
    false,
  );
  return start !== null && exactTimeOf(start) > timeOf(next) ? rule : null;
}

export function simpleRulesNear(zone: BasicTimeZone, date: Int64): TimeZoneRule[] {
  const next = zone.getNextTransition(date, false);
  if (next === null) {
    const last = zone.getPreviousTransition(date, true);
    if (last !== null) return [initialLike(last.getTo())];
    const offsets = [0, 0];
    zone.getOffset(date, false, offsets);
    return [new InitialTimeZoneRule(zone.getID(), offsets[0], offsets[1])];
  }
  const current = next.getFrom();
  if (!togglesDaylight(next) || !isWithinYear(next, date)) return [initialLike(current)];
  const [when, year] = recurrence(next);
  const away = yearly(next.getTo(), current.getRawOffset(), when, year);
  const back = returnAfter(zone, date, next) ?? returnBefore(zone, date, next, year);
  return back === null ? [initialLike(current)] : [initialLike(away), away, back];
}
