import { FIELD_NAMES, includes } from '../../core/calendar/fields';
import type { CalendarState } from './state';

/** Java's `toString`, which shows what is pending as `?` and settles nothing. */
export function describeState(className: string, state: CalendarState): string {
  const fields = FIELD_NAMES.map(
    (name, field) => `${name}=${includes(state.present, field) ? state.values[field] : '?'}`,
  );
  const parts = [
    `time=${state.isTimeSet ? state.time : '?'}`,
    `areFieldsSet=${state.areFieldsSet}`,
    `areAllFieldsSet=${state.areAllFieldsSet}`,
    `lenient=${state.lenient}`,
    `zone=${state.zone?.toString() ?? null}`,
    `firstDayOfWeek=${state.firstDayOfWeek}`,
    `minimalDaysInFirstWeek=${state.minimalDays}`,
    ...fields,
  ];
  return `${className}[${parts.join(',')}]`;
}
