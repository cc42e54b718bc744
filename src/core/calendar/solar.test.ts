import fc from 'fast-check';
import { gregorian, julian, monthLength } from './solar';

// The days of the whole `long` range, and densely those around where the arithmetic changes width.
const days = fc.oneof(
  fc.integer({ min: -106_751_991_168, max: 106_751_991_168 }),
  fc.integer({ min: -720_000, max: -719_000 }),
  fc.integer({ min: 2 ** 28 - 720_000, max: 2 ** 28 - 719_000 }),
);

test.each([
  ['Gregorian', gregorian],
  ['Julian', julian],
])('every day has one valid %s date', (_, solar) => {
  const property = fc.property(days, (epochDay) => {
    const { year, month, day } = solar.fromEpochDay(epochDay);
    expect(day).toBeGreaterThanOrEqual(1);
    expect(day).toBeLessThanOrEqual(monthLength(month, solar.isLeapYear(year)));
    expect(solar.toEpochDay(year, month, day)).toBe(epochDay);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
