/** In each of ICU's calendars, a day lies within the month that it is said to be in. */
import fc from 'fast-check';
import chinese from '../../../data/icu/chinese.json';
import dangi from '../../../data/icu/dangi.json';
import umalqura from '../../../data/icu/umalqura.json';
import { gregorian } from '../calendar/solar';
import * as hebrew from './hebrew';
import * as indian from './indian';
import { astronomical, civil, tabular, ummAlQura } from './islamic';
import { LunarTable } from './lunar-table';
import * as persian from './persian';
import { fromJulianDay, toJulianDay } from './thirteen-months';

const RUNS = { seed: 1, numRuns: 500 };
// Before an epoch, and far after it, ICU's own arithmetic does not add up.
const years = fc.integer({ min: 1, max: 100_000 });
const within = (value: number, start: number, end: number) => value >= start && value < end;

test('Hebrew months fill the year, and each day finds its year', () => {
  const property = fc.property(years, fc.nat(), (year, pick) => {
    const [length, isLeap] = [hebrew.hebrewYearLength(year), hebrew.isHebrewLeapYear(year)];
    const full = hebrew.fullVariableMonths(year, length);
    const lastMonth = hebrew.hebrewMonthLength(hebrew.ELUL, full);
    expect(isLeap ? [383, 384, 385] : [353, 354, 355]).toContain(length);
    expect(hebrew.daysBeforeHebrewMonth(hebrew.ELUL, isLeap, full) + lastMonth).toBe(length);
    expect(hebrew.hebrewYearOf(hebrew.hebrewYearEve(year) + 1 + (pick % length))).toBe(year);
  });
  fc.assert(property, RUNS);
});

test('adding Hebrew months by whole cycles equals adding them one by one', () => {
  const amounts = fc.integer({ min: -1500, max: 1500 });
  const property = fc.property(years, fc.constantFrom(0, 4, 6, 12), amounts, (year, month, n) => {
    let date = { year, month };
    for (let i = 0; i < Math.abs(n); i++)
      date = hebrew.addHebrewMonths(date.year, date.month, Math.sign(n));
    expect(hebrew.addHebrewMonths(year, month, n)).toEqual(date);
  });
  fc.assert(property, RUNS);
});

test.each([
  ['civil', civil],
  ['tabular', tabular()],
  ['Umm al-Qura', ummAlQura(new LunarTable(umalqura))],
])('Islamic, %s', (_, rules) => {
  const property = fc.property(fc.nat(1_000_000), (day) => {
    const { year, month } = rules.monthAt(day, 0);
    return within(day - rules.monthStart(year, month), 0, rules.monthLength(year, month));
  });
  fc.assert(property, RUNS);
});

test('Islamic, astronomical: months of 29 or 30 days fill the year', () => {
  const property = fc.property(fc.integer({ min: 1, max: 3000 }), (year) => {
    const lengths = Array.from({ length: 12 }, (_, month) => astronomical.monthLength(year, month));
    expect(lengths.filter((length) => length !== 29 && length !== 30)).toEqual([]);
    expect(lengths.reduce((sum, length) => sum + length)).toBe(astronomical.yearLength(year));
  });
  fc.assert(property, { ...RUNS, numRuns: 50 });
});

test.each(Object.entries({ chinese, dangi }))('%s', (_, data) => {
  const table = new LunarTable(data);
  const days = fc.integer({ min: data.firstJulianDay, max: table.yearStart(table.lastYear) });
  const property = fc.property(days, (day) => {
    const { year, start, length } = table.monthAt(day);
    return (
      within(day, start, start + length) &&
      within(day, table.yearStart(year), table.yearStart(year + 1)) &&
      table.monthAt(start + length).start === start + length
    );
  });
  fc.assert(property, RUNS);
});

test('Persian', () => {
  const property = fc.property(years, fc.nat(), (year, pick) => {
    const length = persian.isPersianLeapYear(year) ? 366 : 365;
    const [eve, daysIn] = [persian.persianYearEve(year), pick % length];
    const month = persian.persianMonthOf(daysIn);
    return (
      persian.persianYearEve(year + 1) === eve + length &&
      persian.persianYearOf(eve + 1 + daysIn) === year &&
      within(
        daysIn,
        persian.daysBeforePersianMonth(month),
        persian.daysBeforePersianMonth(month + 1),
      )
    );
  });
  fc.assert(property, RUNS);
});

test('Indian', () => {
  const property = fc.property(years, fc.nat(), (year, pick) => {
    const daysIn = pick % (gregorian.isLeapYear(year + indian.SAKA_OFFSET) ? 366 : 365);
    const month = indian.indianMonthOf(year, daysIn);
    const start = indian.daysBeforeIndianMonth(year, month);
    return month < 12 && within(daysIn, start, start + indian.indianMonthLength(year, month));
  });
  fc.assert(property, RUNS);
});

test('Coptic and Ethiopic', () => {
  const property = fc.property(fc.nat(2e6), fc.integer({ min: -1e9, max: 1e9 }), (epoch, jd) => {
    const { year, month, day } = fromJulianDay(epoch, jd);
    return (
      within(month, 0, 13) && within(day, 1, 31) && toJulianDay(epoch, year, month, day) === jd
    );
  });
  fc.assert(property, RUNS);
});
