/** What `toEqual` and `console.log` see of a calendar. Looking leaves pending fields pending. */
import { FIELD_NAMES, includes } from '../../core/calendar/fields';
import { Cutover } from '../../core/calendar/cutover';
import { Exception } from '../../core/exceptions';
import { javaClassName } from '../../lang/objects';
import type { Calendar } from '../calendar';
import { Date } from '../date';
import { peekTime, stateOf } from './copies';

export const IDENTITY_KEY = 'calendarIdentity';

/** A calendar's one enumerable property: what `equals` compares. */
const IDENTITY: PropertyDescriptor = {
  enumerable: true,
  get(this: Calendar): object {
    const { zone, lenient, firstDayOfWeek, minimalDays, system } = stateOf(this);
    const gregorianChange = system instanceof Cutover ? system.millis : null;
    const type = this.getCalendarType();
    return {
      type,
      time: momentOf(this),
      zone,
      lenient,
      firstDayOfWeek,
      minimalDays,
      gregorianChange,
    };
  },
};

/** Asks a constructor for a calendar with nothing set, which must be `revealed` before a user sees it. */
export const BLANK: unique symbol = /* @__PURE__ */ Symbol('blank');

/** Adding the property is the dearest part of a new calendar, and few of a formatter's are ever seen. */
export function revealed(calendar: Calendar): Calendar {
  if (Object.hasOwn(calendar, IDENTITY_KEY)) return calendar;
  return Object.defineProperty(calendar, IDENTITY_KEY, IDENTITY);
}

export function inspectCalendar(calendar: Calendar): string {
  const name = javaClassName(calendar).replace(/^.*\./, '');
  return `${name} ${momentOf(calendar)} ${stateOf(calendar).zone?.getID() ?? null}`;
}

/** The instant or, where the fields name none, the fields. */
export function momentOf(calendar: Calendar): string {
  try {
    return new Date(peekTime(calendar)).toJSON();
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    const { values, present } = stateOf(calendar);
    const fields = FIELD_NAMES.map((name, field) => `${name}=${values[field]}`);
    return fields.filter((_, field) => includes(present, field)).join(' ');
  }
}
