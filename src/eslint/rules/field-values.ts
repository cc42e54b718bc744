/** Values that do not suit their calendar field. */
import { gregorian, monthLength } from '../../core/calendar/solar';
import {
  FIELD_NAMES,
  type FieldValue,
  constantNamed,
  fieldValues,
  hasGregorianMonths,
} from '../analysis/fields';
import type { FileAnalysis } from '../analysis/file';
import { CALENDARS, DATE_FORMATS, isA, valueAt } from '../analysis/library';
import { type Node, plainNumber } from '../analysis/syntax';
import { type Edit, replace, withClass } from '../edits';
import type { Finding, Searches } from '../rule';

const MONTHS =
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(
    ' ',
  );
const JAPANESE_ERAS = ['MEIJI', 'TAISHO', 'SHOWA', 'HEISEI', 'REIWA'];

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  MONTH: [0, 11],
  WEEK_OF_YEAR: [1, 53],
  WEEK_OF_MONTH: [0, 6],
  DAY_OF_MONTH: [1, 31],
  DAY_OF_YEAR: [1, 366],
  DAY_OF_WEEK: [1, 7],
  AM_PM: [0, 1],
  HOUR: [0, 11],
  HOUR_OF_DAY: [0, 23],
  MINUTE: [0, 59],
  SECOND: [0, 59],
  MILLISECOND: [0, 999],
};

/** These depend on the calendar system. */
const DATE_FIELDS = ['MONTH', 'WEEK_OF_YEAR', 'DAY_OF_YEAR'];

const CALENDAR_KINDS: Readonly<Record<string, readonly string[]>> = {
  'a field': [...FIELD_NAMES, 'DATE'],
  'a month': [...MONTHS, 'UNDECIMBER'],
  'a weekday': 'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY'.split(' '),
  'AM or PM': ['AM', 'PM'],
  'an era': ['BC', 'AD', ...JAPANESE_ERAS],
  "a Calendar's style":
    'ALL_STYLES SHORT LONG NARROW_FORMAT NARROW_STANDALONE SHORT_FORMAT LONG_FORMAT SHORT_STANDALONE LONG_STANDALONE'.split(
      ' ',
    ),
};

const VALUE_KINDS: Readonly<Record<string, string>> = {
  MONTH: 'a month',
  DAY_OF_WEEK: 'a weekday',
  DOW_LOCAL: 'a weekday',
  AM_PM: 'AM or PM',
  ERA: 'an era',
};

const TAKE_A_FIELD =
  /^(get|add|roll|clear|isSet|getDisplayNames?|get(Actual|Greatest|Least)?M(in|ax)imum)$/;

function calendarConstant(
  file: FileAnalysis,
  node: Node,
  type: string,
  name: string,
): Edit | undefined {
  return withClass(file, type, (local) => replace(node, `${local}.${name}`));
}

function monthEdit(
  file: FileAnalysis,
  { use, value }: FieldValue,
  month: number,
): Record<string, Edit | undefined> {
  const type = use.type.startsWith('icu.') ? 'icu.Calendar' : 'Calendar';
  return { [`Use Calendar.${MONTHS[month]}`]: calendarConstant(file, value, type, MONTHS[month]) };
}

/** The last day of a 0-based month, in the call's year if that is known. */
function lastDay(file: FileAnalysis, { use, siblings }: FieldValue, month: number): number {
  const yearNode = siblings.get('YEAR');
  const year = yearNode && file.valueOf(yearNode);
  const isGregorianYear =
    typeof year === 'number' && year > 1582 && /^(icu\.)?(Gregorian)?Calendar/.test(use.type);
  return monthLength(month, !isGregorianYear || gregorian.isLeapYear(year));
}

function* outOfRange(file: FileAnalysis): Generator<Finding> {
  for (const site of fieldValues(file)) {
    const { use, field, value, siblings } = site;
    const number = file.valueOf(value);
    if (typeof number !== 'number' || !(field in RANGES) || constantNamed(file, value)) continue;
    if (DATE_FIELDS.includes(field) && !hasGregorianMonths(use.type)) continue;
    const monthNode =
      field === 'DAY_OF_MONTH' && hasGregorianMonths(use.type) ? siblings.get('MONTH') : undefined;
    const month = monthNode && file.valueOf(monthNode);
    const [min, max] =
      typeof month === 'number' && month in MONTHS
        ? [1, lastDay(file, site, month)]
        : RANGES[field];
    if (number >= min && number <= max) continue;
    const suggestions = field === 'MONTH' && number === 12 ? monthEdit(file, site, 11) : {};
    yield {
      node: value,
      detail: `${field} runs from ${min} to ${max} here, and this is ${number}.`,
      suggestions,
    };
  }
}

function* oneBasedMonths(file: FileAnalysis): Generator<Finding> {
  const sites = fieldValues(file).filter(
    ({ use, field }) => field === 'MONTH' && hasGregorianMonths(use.type),
  );
  // A switch or a chain of comparisons that has a 0 already counts from it.
  const fromZero = new Set(
    sites.filter(({ value }) => plainNumber(value) === 0).map(({ use }) => use),
  );
  for (const site of sites) {
    const month = plainNumber(site.value);
    if (month === undefined || month < 1 || !(month in MONTHS) || fromZero.has(site.use)) continue;
    const dayNode = site.siblings.get('DAY_OF_MONTH');
    // 11 with the 31st can only be December.
    if (dayNode && Number(file.valueOf(dayNode)) > lastDay(file, site, month - 1)) continue;
    yield {
      node: site.value,
      detail: `Month ${month} is ${MONTHS[month]}, not ${MONTHS[month - 1]}.`,
      suggestions: { ...monthEdit(file, site, month - 1), ...monthEdit(file, site, month) },
    };
  }
}

function kindOf(file: FileAnalysis, node: Node): string | undefined {
  const constant = constantNamed(file, node);
  if (constant === undefined) return undefined;
  const { owner, name } = constant;
  if (isA(owner, ...DATE_FORMATS))
    return name.endsWith('_FIELD') ? "a format's field" : "a DateFormat's style";
  if (!isA(owner, ...CALENDARS)) return undefined;
  return Object.keys(CALENDAR_KINDS).find((kind) => CALENDAR_KINDS[kind].includes(name));
}

function* wrongConstants(file: FileAnalysis): Generator<Finding> {
  const slots: [Node | undefined, string][] = fieldValues(file).map(({ field, value }) => [
    value,
    VALUE_KINDS[field] ?? `a number for ${field}`,
  ]);
  for (const { method, args } of file.uses([...CALENDARS, 'Calendar.Builder'])) {
    if (TAKE_A_FIELD.test(method) || (method === 'set' && args.length === 2))
      slots.push([args[0], 'a field']);
    if (method.startsWith('getDisplayName')) slots.push([args[1], "a Calendar's style"]);
    if ((method === 'add' || method === 'roll') && args[1] && kindOf(file, args[1]) === 'a field')
      slots.push([args[1], 'an amount']);
  }
  for (const { args } of file.uses(
    DATE_FORMATS,
    'getDateInstance',
    'getTimeInstance',
    'getDateTimeInstance',
  )) {
    for (const arg of args) slots.push([arg, "a DateFormat's style"]);
  }
  for (const [node, wanted] of slots) {
    const kind = node && kindOf(file, node);
    if (node && kind !== undefined && kind !== wanted) {
      yield {
        node,
        detail: `${constantNamed(file, node)?.name} is ${kind}, and this place takes ${wanted}.`,
      };
    }
  }
}

function* eraLiterals(file: FileAnalysis): Generator<Finding> {
  for (const { use, field, value } of fieldValues(file)) {
    const era = plainNumber(value);
    if (field !== 'ERA' || era === undefined) continue;
    // A plain ICU Calendar may be Japanese, but there 0 and 1 are more likely BC and AD.
    if (use.type !== 'icu.JapaneseCalendar' && !(use.type === 'icu.Calendar' && era > 1)) continue;
    const name = JAPANESE_ERAS.find(
      (candidate) => valueAt(`icu.JapaneseCalendar.${candidate}`) === era,
    );
    const fix = name && calendarConstant(file, value, 'icu.JapaneseCalendar', name);
    yield { node: value, fix: fix || undefined };
  }
}

export const fieldValueSearches: Searches = {
  'field-out-of-range': outOfRange,
  'one-based-month': oneBasedMonths,
  'wrong-constant': wrongConstants,
  'icu-era-literal': eraLiterals,
};
