/** Dates made from local fields: by a deprecated constructor, or by `valueOf` in java.sql. */
import { DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, MONTH, SECOND, YEAR } from '../../core/calendar/fields';
import { gregorian, julian } from '../../core/calendar/solar';
import { DAY_MILLIS } from '../../core/millis';
import { CUTOVER_MILLIS } from '../../core/zone/daylight-rule';
import type { Date } from '../../util/date';
import { read } from '../../util/date-fields';
import { TIME } from '../../util/date-like';
import { sharedDefaultZone } from '../../util/time-zone';
import { type Detector, type Member, isLibraryObject, isOn } from '../detector';
import { askedDate } from './asked-fields';
import { judge } from './resolution';

const FIELDS = [YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND];

/** The catalogue's remedies are settings that a `Date` does not have. */
const REMEDY = 'Make the date with a `Calendar` or `DateFormat`, which can be strict or in UTC.';

export function dateDetectors(member: Member): Detector[] {
  if (member.name !== 'new' || !isOn(member, 'Date')) return [];
  // An SQL DATE has no time of day to get wrong.
  const isDateOnly = isOn(member, 'sql.Date');
  const detector: Detector = ({ self, args }) => {
    if (args.length < 3 || !isLibraryObject(sharedDefaultZone())) return undefined;
    const zone = sharedDefaultZone().clone();
    const time = (self as Date)[TIME];
    const isGregorian = time >= CUTOVER_MILLIS - zone.getOffset(time);
    const date = read(time, zone, isGregorian ? gregorian : julian);
    const results = [date.year, date.month, date.day, date.hours, date.minutes, date.seconds];
    const asked = new Map(
      (args as number[]).map((value, i) => [FIELDS[i], i === 0 ? value + 1900 : value]),
    );
    const finding = judge({
      asked,
      got: (field) => results[FIELDS.indexOf(field)],
      askedDate: askedDate(asked),
      date,
      cutoverDay: CUTOVER_MILLIS / DAY_MILLIS,
      time,
      zone,
      isGapSettled: isDateOnly,
      isOverlapSettled: isDateOnly,
    });
    return () => finding && { ...finding, remedy: REMEDY };
  };
  return [detector];
}
