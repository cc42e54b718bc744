/** What the rules know of this library. Classes go by names such as `Date`, `sql.Date` and `icu.Calendar`. */
import * as icu from '../../icu/index';
import * as main from '../../index';
import * as sql from '../../sql/index';

/** A module's name is the prefix of its classes' names. */
export const MODULES: ReadonlyMap<string, string> = new Map([
  ['jvm-dates', ''],
  ['jvm-dates/sql', 'sql.'],
  ['jvm-dates/icu', 'icu.'],
  ['jvm-dates/time', 'time.'],
]);

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['JavaDate', 'Date'],
  ['sql.SqlDate', 'sql.Date'],
]);

const EXPORTS = { ...main, sql, icu };

/** The name of an export, or of a member of a class. */
export function pathOf(owner: string, member: string): string {
  const path = owner === '' || owner.endsWith('.') ? owner + member : `${owner}.${member}`;
  return ALIASES.get(path) ?? path;
}

/** The class or constant itself. */
export function valueAt(path: string): unknown {
  const step = (owner: unknown, name: string): unknown =>
    owner == null || name === 'prototype' ? undefined : Reflect.get(Object(owner), name);
  return path.split('.').reduce(step, EXPORTS);
}

/** As opposed to a constant. A class with only static members, such as `System`, is a plain object. */
export function isClass(path: string): boolean {
  return valueAt(path) !== undefined && /(^|\.)[A-Z]\w*[a-z]\w*$/.test(path);
}

export function isA(type: string | undefined, ...bases: string[]): boolean {
  if (type === undefined) return false;
  const derived = valueAt(type);
  return bases.some((name) => {
    const base = valueAt(name);
    return (
      name === type ||
      (typeof derived === 'function' &&
        typeof base === 'function' &&
        derived.prototype instanceof base)
    );
  });
}

export const CALENDARS: readonly string[] = ['Calendar', 'icu.Calendar'];
export const DATE_FORMATS: readonly string[] = ['DateFormat', 'icu.DateFormat'];
export const ZONES: readonly string[] = ['TimeZone', 'icu.TimeZone'];

/** JavaScript's own `Date`. */
export const NATIVE_DATE: string = 'global.Date';

/** The class of what a method returns, for code without type information. */
export function resultOf(type: string, method: string): string | undefined {
  const prefix = type.startsWith('icu.') ? 'icu.' : '';
  if (method === 'clone') return type;
  if (isA(type, 'Calendar.Builder')) return method === 'build' ? 'Calendar' : type;
  if (isA(type, 'Date')) return method === 'from' || method === 'valueOf' ? type : undefined;
  if (
    /^get(TimeZone|FrozenTimeZone)$/.test(method) ||
    (isA(type, ...ZONES) && method === 'getDefault')
  )
    return `${prefix}TimeZone`;
  if (isA(type, ...CALENDARS)) {
    if (method === 'getInstance') return `${prefix}Calendar`;
    if (method === 'from') return type;
    return method === 'getTime' || method === 'getGregorianChange' ? 'Date' : undefined;
  }
  if (isA(type, ...DATE_FORMATS)) {
    if (/^get\w*Instance/.test(method)) return `${prefix}DateFormat`;
    if (method === 'getCalendar') return `${prefix}Calendar`;
    return method === 'parse' || method === 'get2DigitYearStart' ? 'Date' : undefined;
  }
  return undefined;
}
