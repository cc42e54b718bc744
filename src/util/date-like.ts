/** Reads a `Date` argument, ours or JavaScript's, for code that `Date` itself depends on. */
import type { Int64 } from '../core/integers';
import { checkLong, referenceError } from '../lang/checks';
import { hooks } from '../pitfalls/hooks';
import type { Date } from './date';

/** Wherever the library takes a `Date`, it takes JavaScript's too. */
export type DateLike = Date | globalThis.Date;

/** The key of a date's instant: enumerable, so that deep equality sees it. @internal */
export const TIME: unique symbol = Symbol('time');

/** The method that `getTime` rounds. @internal */
export const EXACT_TIME: unique symbol = Symbol('exact time');

/** Also true for one from another realm, where `instanceof` fails. */
export function isNativeDate(value: unknown): value is globalThis.Date {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]';
}

/** Java's `date.getTime()`, exactly. A subclass's override is honoured. */
export function exactTimeOf(date: Date): Int64 {
  const time = hooks.watcher === undefined ? date.getTime() : hooks.watcher.timeOf(date);
  if (Number.isSafeInteger(time)) return time;
  const exact = date[EXACT_TIME]();
  return Number(exact) === time ? exact : checkLong(time, 'Date.getTime', 'the result');
}

/** The instant of an argument that must be a date. */
export function checkTime(value: unknown, method: string, argument: string): Int64 {
  if (typeof value === 'object' && value !== null && TIME in value)
    return exactTimeOf(value as Date);
  if (!isNativeDate(value)) throw referenceError(value, method, argument, 'a Date');
  const time = value.getTime();
  if (!Number.isNaN(time)) return time;
  throw new TypeError(
    `${method}: ${argument} is JavaScript's Invalid Date. It comes from text that did not parse, or from NaN.`,
  );
}
