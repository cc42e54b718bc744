import fc from 'fast-check';
import { DAY_MILLIS } from '../millis';
import type { CalendarSystem } from './calendar-system';
import { Cutover } from './cutover';
import { ImperialSystem } from './imperial';
import { MODERN_ERAS } from './japanese-eras';
import { gregorian, julian } from './solar';

const RUNS = { seed: 1, numRuns: 1000 };
const nearby = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());

function roundTrips(system: CalendarSystem, epochDay: number): boolean {
  const { solar, year, month, day, era, yearOfEra } = system.dateAt(epochDay);
  return (
    solar.toEpochDay(year, month, day) === epochDay &&
    system.eraAt(epochDay, year) === era &&
    system.yearOfEra(era, year) === yearOfEra
  );
}

test('around any cutover, each day has a date in the calendar of its side', () => {
  const property = fc.property(fc.integer({ min: -1e8, max: 1e8 }), nearby, (first, distance) => {
    const system = new Cutover(first * DAY_MILLIS);
    const { solar } = system.dateAt(first + distance);
    return solar === (distance < 0 ? julian : gregorian) && roundTrips(system, first + distance);
  });
  fc.assert(property, RUNS);
});

test('each day is in the last Japanese era to have begun', () => {
  const system = new ImperialSystem(MODERN_ERAS);
  const firstDays = MODERN_ERAS.map(({ year, month, day }) =>
    gregorian.toEpochDay(year, month, day),
  );
  const property = fc.property(fc.constantFrom(...firstDays), nearby, (first, distance) => {
    const day = first + distance;
    const begun = firstDays.filter((start) => start <= day).length;
    return system.dateAt(day).era === begun && roundTrips(system, day);
  });
  fc.assert(property, RUNS);
});
