import { FIELD_NAMES, includes } from '../../core/calendar/fields';
import { type CalendarState, FIELDS_VALID, FIELDS_WHOLE, TIME_VALID } from './state';

/** Java's `toString`, which shows what is pending as `?` and settles nothing. */
export function describeState(className: string, state: CalendarState): string {
  const fields = FIELD_NAMES.map(
    (name, field) => `${name}=${includes(state.present, field) ? state.values[field] : '?'}`,
  );
  const parts = [
    `time=${state.has(TIME_VALID) ? state.time : '?'}`,
    `areFieldsSet=${state.has(FIELDS_VALID)}`,
    `areAllFieldsSet=${state.has(FIELDS_WHOLE)}`,
    `lenient=${state.lenient}`,
    `zone=${state.zone?.toString() ?? null}`,
    `firstDayOfWeek=${state.firstDayOfWeek}`,
    `minimalDaysInFirstWeek=${state.minimalDays}`,
    ...fields,
  ];
  return `${className}[${parts.join(',')}]`;
}
