/** Writes the text that zone-format.ts describes. */
import { dayOfWeek } from '../calendar/solar';
import {
  type Change,
  ECHO_DAYS,
  END,
  EXPLICIT,
  FINAL_DIGITS,
  LEADING_DIGITS,
  NEW_SAVINGS,
  NEW_STANDARD,
  NEW_TIME,
  NO_CHANGE,
  ON_SUNDAY,
  TOGGLED_SAVINGS,
  UNITS,
  standardBase,
  toggled,
} from './zone-format';
import { type AnnualRule, DAY_SECONDS, type ZoneHistory } from './zone-history';

export function packHistory({ times, wall, standard, lastRules }: ZoneHistory): string {
  const numbers = [amount(standard[0]), amount(wall[0] - standard[0])];
  let [beforeLast, last] = [NO_CHANGE, NO_CHANGE];
  times.forEach((second, i) => {
    const day = Math.floor((second + wall[i]) / DAY_SECONDS);
    const time = second + wall[i] - day * DAY_SECONDS;
    const change = { day, time, savings: wall[i + 1] - standard[i + 1] };
    numbers.push(...changeNumbers(change, standard.slice(i, i + 2), last, beforeLast));
    [beforeLast, last] = [last, change];
  });
  numbers.push(END, lastRules.length);
  for (const rule of lastRules) numbers.push(...ruleNumbers(rule, standard[times.length]));
  return numbers.map(digits).join('');
}

function changeNumbers(
  change: Change,
  [from, to]: readonly number[],
  last: Change,
  beforeLast: Change,
): number[] {
  let flags = 0;
  const details: number[] = [];
  const add = (flag: number, seconds: number): void => {
    flags |= flag;
    details.push(amount(seconds));
  };
  if (change.time !== beforeLast.time) add(NEW_TIME, change.time);
  if (change.savings === toggled(beforeLast.savings)) flags |= TOGGLED_SAVINGS;
  else if (change.savings !== beforeLast.savings) add(NEW_SAVINGS, change.savings);
  if (to !== from) add(NEW_STANDARD, to - standardBase(from));
  const echo = ECHO_DAYS.indexOf(change.day - beforeLast.day);
  if (flags === 0 && echo >= 0) return [echo];
  const days = change.day - last.day;
  return days >= 0 && dayOfWeek(change.day) === 1
    ? [EXPLICIT + flags + ON_SUNDAY, Math.floor(days / 7), ...details]
    : [EXPLICIT + flags, signed(days), ...details];
}

function ruleNumbers(rule: AnnualRule, finalStandard: number): number[] {
  return [
    rule.month,
    signed(rule.dayOfMonth),
    rule.dayOfWeek,
    amount(rule.secondOfDay),
    rule.clock,
    ...[rule.standard, rule.before, rule.after].map((offset) => amount(offset - finalStandard)),
  ];
}

function signed(value: number): number {
  return value < 0 ? -2 * value - 1 : 2 * value;
}

function amount(seconds: number): number {
  const unit = UNITS.findIndex((size) => seconds % size === 0);
  return signed(seconds / UNITS[unit]) * UNITS.length + unit;
}

function digits(value: number): string {
  let text = FINAL_DIGITS[value % FINAL_DIGITS.length];
  let rest = Math.floor(value / FINAL_DIGITS.length);
  for (; rest > 0; rest = Math.floor(rest / LEADING_DIGITS.length)) {
    text = LEADING_DIGITS[rest % LEADING_DIGITS.length] + text;
  }
  return text;
}
