/** Lets a user's subclass be written as it was in Java, where JavaScript has one name too few. */
import { FIELD_COUNT, includes } from '../../core/calendar/fields';
import type { Calendar } from '../calendar';
import type { CalendarState } from './state';

type Method = (this: Calendar, ...args: number[]) => unknown;

export function adaptSubclass(calendar: Calendar, state: CalendarState, base: Calendar): void {
  state.mayDefer = false;
  hide(calendar, 'isSet', withFlags(base.isSet.bind(calendar), state));

  // Java's longer forms of `set` are final, so an override of set(field, value) never sees them.
  const { set } = Object.getPrototypeOf(calendar) as { set: Method };
  if (set !== base.set && set.length === 2) {
    hide(calendar, 'set', (...args: number[]) =>
      (args.length > 2 ? (base.set as Method) : set).apply(calendar, args),
    );
  }
}

/** `isSet` is both a method and a protected array in Java. */
function withFlags(method: object, state: CalendarState): object {
  Object.defineProperty(method, 'length', { value: FIELD_COUNT });
  for (let field = 0; field < FIELD_COUNT; field++) {
    Object.defineProperty(method, field, {
      get: () => includes(state.flags, field),
      set: (value: boolean) => {
        state.flags = value ? state.flags | (1 << field) : state.flags & ~(1 << field);
      },
    });
  }
  return method;
}

function hide(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}
