/** js-joda's months and days of the week, with Java's factories. */
import * as joda from '@js-joda/core';
import { type Enum, enumConstant } from '../../lang/enum';
import { checkAccessor } from '../temporal/arguments';
import { partFrom } from '../temporal/iso-values';
import { obtain, unobtainable } from '../temporal/java-type';
import { a, checkedFactories } from './checked-factories';
import { withStatics } from './facade';

function byName<T>(type: { values(): T[] }, javaName: string): (name: string) => T {
  return function (this: unknown, ...args: [string] | []): T {
    // With no argument, this is JavaScript converting the class to a primitive.
    if (args.length === 0) return this as T;
    return enumConstant(type.values() as Enum[], javaName, args[0]) as T;
  };
}

/** js-joda's ISO month. */
export type Month = joda.Month;
export const Month = withStatics(joda.Month, {
  ...checkedFactories(joda.Month, { of: [{ month: a.int }] }),
  valueOf: byName(joda.Month, 'java.time.Month'),
  from: (temporal: joda.TemporalAccessor): joda.Month =>
    partFrom('Month', checkAccessor(temporal, 'Month.from'), (iso) =>
      joda.Month.of(iso.get(joda.ChronoField.MONTH_OF_YEAR)),
    ),
});

/** js-joda's day of the week. */
export type DayOfWeek = joda.DayOfWeek;
export const DayOfWeek = withStatics(joda.DayOfWeek, {
  ...checkedFactories(joda.DayOfWeek, { of: [{ dayOfWeek: a.int }] }),
  valueOf: byName(joda.DayOfWeek, 'java.time.DayOfWeek'),
  from(temporal: joda.TemporalAccessor): joda.DayOfWeek {
    const source = checkAccessor(temporal, 'DayOfWeek.from', '?temporal');
    return obtain(
      () => joda.DayOfWeek.of(source.get(joda.ChronoField.DAY_OF_WEEK)),
      (cause) => unobtainable('DayOfWeek', temporal, cause),
    );
  },
});
