/** Finds the places where code gives a calendar field a value, or compares one with a value. */
import type { FileAnalysis, Use } from './file';
import { CALENDARS, isA, valueAt } from './library';
import { type Node, is, isEquality } from './syntax';

export const FIELD_NAMES: readonly string[] = (
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH ' +
  'AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET ' +
  'YEAR_WOY DOW_LOCAL EXTENDED_YEAR JULIAN_DAY MILLISECONDS_IN_DAY IS_LEAP_MONTH'
).split(' ');

export interface FieldValue {
  readonly use: Use;
  readonly field: string;
  readonly value: Node;
  /** The other values of the same call, by field. */
  readonly siblings: ReadonlyMap<string, Node>;
}

const DATE_TIME = ['YEAR', 'MONTH', 'DAY_OF_MONTH', 'HOUR_OF_DAY', 'MINUTE', 'SECOND'];

const DATE_ACCESSORS: ReadonlyMap<string, string> = new Map([
  ['Month', 'MONTH'],
  ['Date', 'DAY_OF_MONTH'],
  ['Hours', 'HOUR_OF_DAY'],
  ['Minutes', 'MINUTE'],
  ['Seconds', 'SECOND'],
]);

/** The field that an expression names, whether as `Calendar.DATE`, through a constant, or as 5. */
export function fieldNamed(file: FileAnalysis, node: Node | undefined): string | undefined {
  const value = node && file.valueOf(node);
  return typeof value === 'number' ? FIELD_NAMES[value] : undefined;
}

/** The name of the library constant that an expression is, such as `MONDAY`. */
export function constantNamed(
  file: FileAnalysis,
  node: Node,
): { owner: string; name: string } | undefined {
  const path = file.pathOf(node);
  if (path === undefined || typeof valueAt(path) !== 'number') return undefined;
  const dot = path.lastIndexOf('.');
  return { owner: path.slice(0, dot), name: path.slice(dot + 1) };
}

/** ICU's other calendars have their own months and ranges. */
export function hasGregorianMonths(type: string): boolean {
  return !type.startsWith('icu.') || isA(type, 'icu.GregorianCalendar');
}

export function fieldValues(file: FileAnalysis): FieldValue[] {
  const written = file.uses([...CALENDARS, 'Calendar.Builder', 'Date']).flatMap((use) => {
    const pairs = fieldsWritten(file, use).flatMap((field, i): [string, Node][] =>
      field && use.args[i] ? [[field, use.args[i]]] : [],
    );
    return pairs.map(([field, value]) => ({ use, field, value, siblings: new Map(pairs) }));
  });
  const compared = (read: Node, value: Node | null): FieldValue[] => {
    const use = file.useAt(file.onlyValueOf(read) ?? read);
    const field = use && fieldRead(file, use);
    return use && field && value ? [{ use, field, value, siblings: new Map() }] : [];
  };
  return [
    ...written,
    ...file
      .nodes('BinaryExpression')
      .filter(isEquality)
      .flatMap(({ left, right }) => [...compared(left, right), ...compared(right, left)]),
    ...file
      .nodes('SwitchCase')
      .flatMap(({ parent, test }) =>
        is(parent, 'SwitchStatement') ? compared(parent.discriminant, test) : [],
      ),
  ];
}

function fieldRead(file: FileAnalysis, { type, method, args }: Use): string | undefined {
  if (isA(type, 'Date')) return DATE_ACCESSORS.get(method.replace(/^get/, ''));
  return isA(type, ...CALENDARS) && method === 'get' ? fieldNamed(file, args[0]) : undefined;
}

/** The field that each argument of a call sets. */
function fieldsWritten(file: FileAnalysis, { type, method, args }: Use): (string | undefined)[] {
  if (isA(type, 'Date')) {
    if (method !== 'new' && method !== 'UTC')
      return [DATE_ACCESSORS.get(method.replace(/^set/, ''))];
    return args.length < 3 ? [] : DATE_TIME.slice(type === 'sql.Time' ? 3 : 0);
  }
  switch (method) {
    case 'new':
      if (args.length < 3 || !hasGregorianMonths(type)) return [];
      return args.length === 4 && type === 'icu.JapaneseCalendar'
        ? ['ERA', ...DATE_TIME]
        : DATE_TIME;
    case 'set':
      return args.length === 2 ? [undefined, fieldNamed(file, args[0])] : DATE_TIME;
    case 'setFields':
      return args.map((_, i) => (i % 2 === 1 ? fieldNamed(file, args[i - 1]) : undefined));
    case 'setDate':
      return DATE_TIME;
    case 'setTimeOfDay':
      return [...DATE_TIME.slice(3), 'MILLISECOND'];
    case 'setWeekDate':
      return [undefined, 'WEEK_OF_YEAR', 'DAY_OF_WEEK'];
    case 'setFirstDayOfWeek':
    case 'setWeekDefinition':
      return ['DAY_OF_WEEK'];
    default:
      return [];
  }
}
