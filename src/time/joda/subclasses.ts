/** Lets a class ported from Java, which has only Java's members, stand where js-joda expects its own. */
import * as joda from '@js-joda/core';
import { hasMethod } from '../temporal/arguments';
import { includeInstances, setMethod } from './facade';

type Methods = Record<string, (() => unknown) | undefined>;

/** An abstract method of js-joda's, which only throws, answers with a subclass's Java getter. */
function deferToGetter(type: { prototype: object }, name: string, getter: string): void {
  const { [name]: original, [getter]: inherited } = type.prototype as Methods;
  setMethod(type.prototype, name, function (this: Methods): unknown {
    return (this[getter] === inherited ? original : this[getter])?.call(this);
  });
}

/** Call it after the getters are added. */
export function allowPortedSubclasses(): void {
  deferToGetter(joda.Clock, 'zone', 'getZone');
  deferToGetter(joda.TemporalAmount, 'units', 'getUnits');
  deferToGetter(joda.TemporalUnit, 'duration', 'getDuration');
  deferToGetter(joda.TemporalField, 'baseUnit', 'getBaseUnit');
  deferToGetter(joda.TemporalField, 'rangeUnit', 'getRangeUnit');
  // Abstract in js-joda, and not in Java.
  setMethod(joda.Clock.prototype, 'millis', function (this: joda.Clock): number {
    return this.instant().toEpochMilli();
  });
  setMethod(joda.Clock.prototype, 'equals', function (this: joda.Clock, other: unknown): boolean {
    return this === other;
  });
  // js-joda's `plus` and `minus` ask `instanceof`, which `implements` does not satisfy.
  includeInstances(joda.TemporalAmount, (value) =>
    ['getUnits', 'addTo', 'subtractFrom'].every((name) => hasMethod(value, name)),
  );
}
