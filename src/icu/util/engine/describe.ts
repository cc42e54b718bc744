/** A calendar as text and as plain data. None of this disturbs its pending state. */
import { UNSET } from '../../../core/icu-calendar/fields';
import { javaClassName } from '../../../lang/objects';
import { type OpenCalendar, STATE, exactTime, open } from './state';
import type { Int64 } from '../../../core/integers';

export function javaText(calendar: OpenCalendar): string {
  const state = calendar[STATE];
  const parts = [
    `time=${state.timeIsCurrent ? state.time : '?'}`,
    `areFieldsSet=${state.fieldsAreCurrent}`,
    `areAllFieldsSet=${state.fieldsAreComplete}`,
    `lenient=${state.lenient}`,
    `zone=${state.zone?.toString() ?? null}`,
    `firstDayOfWeek=${state.firstDayOfWeek}`,
    `minimalDaysInFirstWeek=${state.minimalDays}`,
    `repeatedWallTime=${state.repeatedWallTime}`,
    `skippedWallTime=${state.skippedWallTime}`,
    ...state.fields.map(
      (value, field) => `${calendar.fieldName(field)}=${calendar.isSet(field) ? value : '?'}`,
    ),
  ];
  return `${javaClassName(calendar)}[${parts.join(',')}]`;
}

/** The instant that the calendar would settle on. */
export function peekTime(calendar: OpenCalendar): Int64 {
  const state = calendar[STATE];
  return state.timeIsCurrent ? state.time : exactTime(open(calendar.clone()));
}

/** All that `isEquivalentTo` looks at. */
export function settingsOf(calendar: OpenCalendar): Record<string, unknown> {
  const { zone, lenient, firstDayOfWeek, minimalDays, repeatedWallTime, skippedWallTime } =
    calendar[STATE];
  return {
    type: calendar.getType(),
    zone,
    lenient,
    firstDayOfWeek,
    minimalDays,
    repeatedWallTime,
    skippedWallTime,
    ...calendar.ownSettings(),
  };
}

/** All that `equals` looks at. Fields that give no instant stand in for it. */
export function identityOf(calendar: OpenCalendar): Record<string, unknown> {
  const state = calendar[STATE];
  const { type, ...settings } = settingsOf(calendar);
  try {
    const time = peekTime(calendar);
    return { type, time: typeof time === 'bigint' ? String(time) : time, ...settings };
  } catch {
    const fields = state.fields.flatMap((value, field) =>
      state.stamps[field] === UNSET ? [] : [[calendar.fieldName(field), value]],
    );
    return { type, invalidFields: Object.fromEntries(fields), ...settings };
  }
}
