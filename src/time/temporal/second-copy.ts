/** Recognises values of another copy of js-joda, which know none of this copy's fields and units. */
import * as joda from '@js-joda/core';

/** js-joda's base classes, each with a method that tells it from a namesake. */
const BASES = new Map<string, readonly [{ prototype: object }, string]>([
  ['TemporalAccessor', [joda.TemporalAccessor, 'query']],
  ['TemporalAmount', [joda.TemporalAmount, 'units']],
  ['TemporalField', [joda.TemporalField, 'baseUnit']],
  ['TemporalUnit', [joda.TemporalUnit, 'duration']],
  ['TemporalAdjuster', [joda.TemporalAdjuster, 'adjustInto']],
  ['ZoneId', [joda.ZoneId, 'rules']],
  ['Clock', [joda.Clock, 'zone']],
]);

function isOfSecondCopy(value: object): boolean {
  const isUsual =
    value instanceof joda.TemporalAccessor ||
    value instanceof joda.TemporalField ||
    value instanceof joda.TemporalUnit;
  if (isUsual) return false;
  // A minified copy has lost its class names, but its dates and times still have this constant.
  const type = value.constructor as { FROM?: { queryFrom?: unknown } } | undefined;
  if (type?.FROM?.queryFrom !== undefined && !(type.FROM instanceof joda.TemporalQuery))
    return true;
  for (let link = Reflect.getPrototypeOf(value); link; link = Reflect.getPrototypeOf(link)) {
    const base = BASES.get(link.constructor?.name);
    if (base !== undefined && base[1] in link)
      return !Object.prototype.isPrototypeOf.call(base[0].prototype, value);
  }
  return false;
}

/** Left alone, such a value and this copy's fields would ask each other until the stack overflows. */
export function refuseSecondCopy(value: unknown, method: string, argument: string): void {
  if (typeof value !== 'object' || value === null || !isOfSecondCopy(value)) return;
  throw new TypeError(
    `${method}: ${argument.replace('?', '')} comes from a second copy of @js-joda/core. ` +
      'Your code and jvm-dates must share one copy: depend on version 6.3 or later, ' +
      'and run `npm dedupe`.',
  );
}
