/** Follows the fields that a user sets, until their calendar resolves them. */
import type { Calendar as IcuCalendar } from '../../icu/util/calendar';
import { Calendar } from '../../util/calendar';
import { callSiteOf } from '../call-site';
import { type Conclusion, type Detector, type Member, isOn } from '../detector';
import { beginIcuResolution } from './icu-resolution';
import { beginJdkResolution } from './jdk-resolution';
import { judge } from './resolution';

/** Calendars with a user's fields pending, as opposed to those that `add` or `roll` left. */
const edited = /* @__PURE__ */ new WeakSet<object>();

/** Picks the calendars that the call under way fills on the user's behalf. */
let isBeingFilled: ((calendar: object) => boolean) | undefined;

/** Counts what the library sets in these calendars as the user's, until the conclusion. */
export function filling(picks: (calendar: object) => boolean): Conclusion {
  isBeingFilled = picks;
  return () => (isBeingFilled = undefined);
}

/** Counts the fields that are pending in a calendar as the user's. */
export function markEdited(calendar: object): undefined {
  edited.add(calendar);
}

const editing: Detector = ({ self, isOutermost }) =>
  isOutermost ? ({ threw }) => (threw ? undefined : markEdited(self)) : undefined;

const overwriting: Detector = ({ self }) => void edited.delete(self);

/** Not for the copy that the library makes to show a calendar to `toEqual`. */
const cloning: Detector = ({ self, isOutermost, entry }) =>
  isOutermost && edited.has(self) && !callSiteOf(entry).isIndirect
    ? ({ threw, result }) => (threw ? undefined : markEdited(result as object))
    : undefined;

const resolving: Detector = ({ self }) => {
  if (!edited.has(self) && !isBeingFilled?.(self)) return undefined;
  const finish =
    self instanceof Calendar ? beginJdkResolution(self) : beginIcuResolution(self as IcuCalendar);
  return ({ threw }) => {
    // A strict calendar has said it already, and its fields stay pending.
    if (threw) return undefined;
    edited.delete(self);
    return finish && judge(finish());
  };
};

const building: Detector = ({ isOutermost }) => (isOutermost ? filling(() => true) : undefined);

export function calendarDetectors(member: Member): Detector[] {
  if (isOn(member, 'Calendar.Builder')) return member.name === 'build' ? [building] : [];
  if (!isOn(member, 'Calendar', 'icu.Calendar')) return [];
  switch (member.name) {
    case 'set':
      return [editing];
    case 'setTimeInMillis':
      return [overwriting];
    case 'clone':
      return [cloning];
    case 'computeTime':
      return [resolving];
    default:
      return [];
  }
}
