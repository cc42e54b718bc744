/** What goes wrong in formatting and parsing by a pattern. */
import { ERA, YEAR } from '../../core/calendar/fields';
import { EXTENDED_YEAR, YEAR_WOY } from '../../core/icu-calendar/fields';
import { ParsePosition } from '../../text/parse-position';
import { Calendar } from '../../util/calendar';
import { GregorianCalendar } from '../../util/gregorian-calendar';
import { type Detector, type Member, isLibraryObject, isOn, onResult, quoted } from '../detector';
import { filling, markEdited } from './calendars';
import { type AnyCalendar, type FormatView, isIcuCalendar, viewOf, zoneOf } from './format-view';

export function formatDetectors(member: Member): Detector[] {
  if (isFormatting(member)) return [formattedWeekYear];
  return isParsing(member) ? [parsedFields, trailingText, changedZone, parsedWeekYear] : [];
}

export function isFormatting(member: Member): boolean {
  return isDateFormat(member) && /^format(ToCharacterIterator)?$/.test(member.name);
}

export function isParsing(member: Member): boolean {
  return isDateFormat(member) && /^parse(Object)?$/.test(member.name);
}

export function isDateFormat(member: Member): boolean {
  return isOn(member, 'DateFormat', 'icu.DateFormat');
}

const parsedFields: Detector = ({ self, args, isOutermost }) => {
  if (!isOutermost) return undefined;
  // ICU can parse into a given calendar, where the fields then wait for a read.
  const given = args.find(isIcuCalendar);
  if (given !== undefined) return () => markEdited(given);
  const own = viewOf(self)?.calendar;
  return filling((calendar) => calendar === own);
};

/** Where the latest parse ended. The forms without a position make one, and call those with it. */
let lastPosition: ParsePosition | undefined;

const trailingText: Detector = ({ args, isOutermost }) => {
  const [text, position] = args;
  if (isOutermost) lastPosition = undefined;
  else if (position instanceof ParsePosition) lastPosition ??= position;
  if (!isOutermost || position !== undefined) return undefined;
  return ({ threw }) => {
    if (threw || lastPosition === undefined) return undefined;
    const ignored = (text as string).slice(lastPosition.getIndex());
    if (ignored.trim() === '') return undefined;
    return {
      id: 'trailing-text',
      message: `Parsing ${quoted(text as string)} ignored ${quoted(ignored)}.`,
    };
  };
};

/** The JVM keeps the new zone even if the rest of the text fails. */
const changedZone: Detector = ({ self, args, isOutermost }) => {
  const calendar = isOutermost ? viewOf(self)?.calendar : undefined;
  if (calendar === undefined || args.includes(calendar)) return undefined;
  const before = zoneOf(calendar);
  return () => {
    const after = zoneOf(calendar);
    if (before === null || after === null || before === after || !isLibraryObject(after))
      return undefined;
    if (isLibraryObject(before) && after.hasSameRules(before as never)) return undefined;
    const from = isLibraryObject(before) ? ` from ${before.getID()}` : '';
    return {
      id: 'parse-changed-zone',
      message: `Parsing ${quoted(args[0] as string)} changed the formatter's zone${from} to ${after.getID()}.`,
    };
  };
};

function hasLoneWeekYear(view: FormatView | undefined): view is FormatView {
  return view !== undefined && view.letters.includes('Y') && !view.letters.includes('w');
}

const formattedWeekYear: Detector = /* @__PURE__ */ onResult((_, { self, args }) => {
  const view = viewOf(self);
  if (!hasLoneWeekYear(view)) return undefined;
  const [value] = args;
  const isShownItself =
    isIcuCalendar(value) &&
    isIcuCalendar(view.calendar) &&
    value.constructor === view.calendar.constructor;
  const years = yearsOf(isShownItself ? value : view.calendar);
  if (years === undefined || years.weekYear === years.year) return undefined;
  return {
    id: 'week-year',
    message: `${quoted(view.pattern)} wrote the week year ${years.weekYear} for a date in ${years.year}.`,
  };
});

function yearsOf(calendar: AnyCalendar): { year: number; weekYear: number } | undefined {
  if (!isLibraryObject(calendar) || !isLibraryObject(zoneOf(calendar))) return undefined;
  const copy = calendar.clone();
  if (!(copy instanceof Calendar))
    return { year: copy.get(EXTENDED_YEAR), weekYear: copy.get(YEAR_WOY) };
  if (!copy.isWeekDateSupported()) return undefined;
  const year = copy.get(ERA) === GregorianCalendar.BC ? 1 - copy.get(YEAR) : copy.get(YEAR);
  return { year, weekYear: copy.getWeekYear() };
}

/** With `Y`, the JDK goes by the week, which is then week 1 whatever the month and day were. */
const parsedWeekYear: Detector = /* @__PURE__ */ onResult((result, { self, args }) => {
  const view = viewOf(self);
  if (result === null || !hasLoneWeekYear(view) || view.letters.includes('y')) return undefined;
  if (!(view.calendar instanceof GregorianCalendar)) return undefined;
  return {
    id: 'week-year',
    message: `${quoted(view.pattern)} read ${quoted(args[0] as string)} as a day in week 1 of its year, whatever its month and day.`,
  };
});
