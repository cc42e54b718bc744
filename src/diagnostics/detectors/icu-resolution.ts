import type { FieldSet } from '../../core/calendar/fields';
import {
  AM_PM,
  COMPUTED,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  DST_OFFSET,
  EXTENDED_YEAR,
  HOUR,
  HOUR_OF_DAY,
  JULIAN_DAY,
  MILLISECOND,
  MILLISECONDS_IN_DAY,
  MINUTE,
  MONTH,
  SECOND,
  UNSET,
  WEEK_OF_YEAR,
  YEAR,
  ZONE_OFFSET,
} from '../../core/icu-calendar/fields';
import { addLong } from '../../core/integers';
import { epochDayOf } from '../../core/millis';
import type { Calendar } from '../../icu/util/calendar';
import { STATE, WALLTIME_LAST, open } from '../../icu/util/engine/state';
import type { GregorianCalendar } from '../../icu/util/gregorian-calendar';
import type { TimeZone } from '../../icu/util/time-zone';
import { exactTimeOf } from '../../util/date';
import { isLibraryObject } from '../detector';
import { askedDate, askedFields } from './asked-fields';
import type { Resolution } from './resolution';

/** Notes an ICU calendar's pending fields. A subclass is left alone: only its hooks know them. */
export function beginIcuResolution(calendar: Calendar): (() => Resolution) | undefined {
  const state = calendar[STATE];
  const { fields, stamps, zone } = state;
  if (!isLibraryObject(calendar) || !isLibraryObject(zone)) return undefined;
  if (stamps[JULIAN_DAY] > COMPUTED || stamps[MILLISECONDS_IN_DAY] > COMPUTED) return undefined;
  const above = (least: number): FieldSet =>
    stamps.reduce((set, stamp, field) => (stamp > least ? set | (1 << field) : set), 0);
  const asked = askedFields(fields, usedFields(calendar) & above(UNSET), above(COMPUTED));
  const hasOffset = stamps[ZONE_OFFSET] > COMPUTED || stamps[DST_OFFSET] > COMPUTED;
  const offset = fields[ZONE_OFFSET] + fields[DST_OFFSET];

  return () => {
    const copy = calendar.clone();
    copy.setLenient(true);
    // ICU computes the fields in its zone, whatever offset they were given with.
    if (hasOffset) copy.setTimeZone((zone.constructor as typeof TimeZone).GMT_ZONE);
    copy.setTimeInMillis(addLong(state.time, hasOffset ? offset : 0));
    const got = (field: number): number => copy.get(field);
    return {
      asked,
      got,
      askedDate: askedDate(asked),
      date: { year: got(YEAR), month: got(MONTH), day: got(DAY_OF_MONTH) },
      cutoverDay:
        copy.getType() === 'gregorian'
          ? epochDayOf(exactTimeOf((copy as GregorianCalendar).getGregorianChange()))
          : undefined,
      time: state.time,
      zone,
      isGapSettled: hasOffset || state.skippedWallTime !== WALLTIME_LAST,
      isOverlapSettled: hasOffset || state.repeatedWallTime !== WALLTIME_LAST,
    };
  };
}

function usedFields(calendar: Calendar): FieldSet {
  const { stamps } = calendar[STATE];
  const deciding = open(calendar).resolveFields(open(calendar).getFieldResolutionTable());
  const day = deciding < 0 ? DAY_OF_MONTH : deciding;
  const isByHalfDay = Math.max(stamps[HOUR], stamps[AM_PM]) > stamps[HOUR_OF_DAY];
  return [
    ...(stamps[YEAR] >= stamps[EXTENDED_YEAR] ? [YEAR] : []),
    ...(day === DAY_OF_YEAR || day === WEEK_OF_YEAR ? [] : [MONTH]),
    ...(day === DAY_OF_YEAR || day === DAY_OF_MONTH ? [] : [DAY_OF_WEEK]),
    ...(isByHalfDay ? [HOUR, AM_PM] : [HOUR_OF_DAY]),
    ...[day, MINUTE, SECOND, MILLISECOND],
  ].reduce((set, field) => set | (1 << field), 0);
}
