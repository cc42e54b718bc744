/** The week formulas, against walking through the days. */
import fc from 'fast-check';
import { dayInWeek, placeInWeek, weekOfPeriod } from '../icu-calendar/weeks';
import { dayOfWeek } from './solar';
import { type WeekRule, isInNextFirstWeek, weekNumber, weeksInMonth, weeksInYear } from './weeks';

const RUNS = { seed: 1, numRuns: 1000 };
const weekdays = fc.integer({ min: 1, max: 7 });
const rules = fc.record({ firstDayOfWeek: weekdays, minimalDays: weekdays });
const starts = fc.integer({ min: -1e9, max: 1e9 });

function countedWeek(start: number, daysIn: number, rule: WeekRule): number {
  let opening = 1;
  while (dayOfWeek(start + opening) !== rule.firstDayOfWeek) opening++;
  let week = opening >= rule.minimalDays ? 1 : 0;
  for (let day = start + 1; day <= start + daysIn; day++)
    if (dayOfWeek(day) === rule.firstDayOfWeek) week++;
  return week;
}

test("the JDK's and ICU's week numbers count the weeks begun, and ICU's leads back", () => {
  const property = fc.property(starts, fc.nat(384), rules, (start, daysIn, rule) => {
    const week = countedWeek(start, daysIn, rule);
    const [lead, place] = [start, start + daysIn].map((day) =>
      placeInWeek(dayOfWeek(day), rule.firstDayOfWeek),
    );
    expect([
      weekNumber(start, start + daysIn, rule),
      weekOfPeriod(rule, daysIn + 1, 1, dayOfWeek(start)),
      dayInWeek(rule, lead, week, place),
    ]).toEqual([week, week, daysIn + 1]);
  });
  fc.assert(property, RUNS);
});

test("a month's weeks end with that of its last day", () => {
  const property = fc.property(
    starts,
    fc.integer({ min: 28, max: 31 }),
    rules,
    (start, length, rule) =>
      weeksInMonth({ start, length }, rule) === countedWeek(start, length - 1, rule),
  );
  fc.assert(property, RUNS);
});

test("a year's weeks end where the next year's first begins", () => {
  const property = fc.property(starts, fc.constantFrom(365, 366), rules, (start, length, rule) => {
    let last = length - 1;
    while (isInNextFirstWeek(start + last, start + length, rule)) last--;
    return weeksInYear({ start, length }, rule) === countedWeek(start, last, rule);
  });
  fc.assert(property, RUNS);
});
