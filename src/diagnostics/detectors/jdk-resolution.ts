import { BC, Cutover } from '../../core/calendar/cutover';
import { chooseFields } from '../../core/calendar/field-choice';
import {
  ALL_FIELDS,
  DAY_OF_MONTH,
  ERA,
  MONTH,
  OFFSET_FIELDS,
  YEAR,
} from '../../core/calendar/fields';
import type { Calendar } from '../../util/calendar';
import { stateOf } from '../../util/calendars/copies';
import { askedDate, askedFields } from './asked-fields';
import type { Resolution } from './resolution';

/** Notes a `java.util` calendar's pending fields. The result is for when it has resolved them. */
export function beginJdkResolution(calendar: Calendar): () => Resolution {
  const state = stateOf(calendar);
  const before = state.copy();
  const used = chooseFields(before) & before.present;
  const shift = (field: number): number => (field === YEAR ? state.yearShift : 0);
  const values = before.values.map((value, field) => value + shift(field));
  const asked = askedFields(values, used, before.assigned);
  // The year says as much, and an era that was only computed may go with any year.
  asked.delete(ERA);
  const hasOffset = (used & OFFSET_FIELDS) !== 0;
  const { system } = state;
  const isPlain = system instanceof Cutover && state.yearShift === 0;
  const isBc = (used & (1 << ERA)) !== 0 && values[ERA] === BC;

  return () => {
    const after = state.copy();
    // The calendar itself computes only the groups of fields that were in play.
    after.deferred = ALL_FIELDS & ~OFFSET_FIELDS;
    const got = (field: number): number => after.value(field) + shift(field);
    return {
      asked,
      got,
      askedDate: askedDate(asked),
      date: { year: got(YEAR), month: got(MONTH), day: got(DAY_OF_MONTH) },
      cutoverDay: isPlain && !isBc ? system.first.epochDay : undefined,
      time: after.time,
      zone: after.zone,
      isGapSettled: hasOffset,
      isOverlapSettled: hasOffset,
    };
  };
}
