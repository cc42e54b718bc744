/**
 * Wraps the classes' methods while someone listens, and puts the originals back afterwards. That is
 * why the reports cost nothing when off. All methods are wrapped, with or without a detector, since
 * a call inside another is how the library's own doing is told from the user's.
 */
import { Long } from '../lang/long';
import { classPath } from '../pitfalls/class-path';
import { type Watcher, hooks, watchableClasses } from '../pitfalls/hooks';
import { JavaString } from '../text/java-string';
import { SimpleDateFormat } from '../text/simple-date-format';
import { BuddhistCalendar } from '../util/buddhist-calendar';
import { CalendarBuilder } from '../util/calendar-builder';
import { Date } from '../util/date';
import { JapaneseImperialCalendar } from '../util/japanese-imperial-calendar';
import { Locale } from '../util/locale';
import { SimpleTimeZone } from '../util/simple-time-zone';
import { TimeUnit } from '../util/time-unit';
import { unwatched, watchCall } from './calls';
import type { Detector, Member } from './detector';
import { calendarDetectors } from './detectors/calendars';
import { dateDetectors } from './detectors/dates';
import { formatDetectors } from './detectors/formats';
import { localeDetectors } from './detectors/locales';
import { memberDetectors } from './detectors/members';

type Method = (this: object, ...args: unknown[]) => unknown;
type Class = { readonly prototype: object; readonly javaName?: string };

/** Message and number formats inherit from these, and a date format inside one is the user's. */
const SHARED_BASES = ['java.text.Format', 'com.ibm.icu.text.UFormat'];

const adopted = /* @__PURE__ */ new Set<object>();
const restorers: (() => void)[] = [];

const watcher: Watcher = {
  adopt,
  timeOf: (date) => unwatched(() => date.getTime()),
  constructed(object, args) {
    const type = object.constructor as Class;
    const detectors = detectorsOf({ name: 'new', classes: classesOf(type), holder: type });
    watchCall(type, detectors, object, args, () => object);
  },
};

export function instrument(): void {
  if (hooks.watcher === watcher) return;
  hooks.watcher = watcher;
  const calendars = [BuddhistCalendar, JapaneseImperialCalendar, CalendarBuilder];
  const others = [Date, SimpleDateFormat, SimpleTimeZone, Locale, TimeUnit];
  for (const type of [...calendars, ...others, ...watchableClasses]) adopt(type);
  wrapMethods(Long, ['Long']);
  wrapMethods(JavaString, ['String']);
}

export function removeInstrumentation(): void {
  hooks.watcher = undefined;
  adopted.clear();
  for (const restore of restorers.splice(0)) restore();
}

/** From the nearest of the library's classes upwards, so without a user's subclasses. */
function lineageOf(type: object): Class[] {
  const lineage: Class[] = [];
  for (let link = type as Class; link?.javaName !== undefined || lineage.length > 0;) {
    if (link === Function.prototype || SHARED_BASES.includes(ownName(link) ?? '')) break;
    if (lineage.length > 0 || ownName(link) !== undefined) lineage.push(link);
    link = Object.getPrototypeOf(link) as Class;
  }
  return lineage;
}

function ownName(type: Class): string | undefined {
  return Object.hasOwn(type, 'javaName') ? type.javaName : undefined;
}

function classesOf(type: object): string[] {
  return lineageOf(type)
    .flatMap((link) => ownName(link) ?? [])
    .map(classPath);
}

function adopt(type: object): void {
  let classes: string[] = [];
  for (const link of lineageOf(type)) {
    if (adopted.has(link)) return;
    adopted.add(link);
    // A class that Java does not have holds a part of the one below it.
    if (ownName(link) !== undefined) classes = classesOf(link);
    wrapMethods(link, classes);
    wrapMethods(link.prototype, classes);
  }
}

function wrapMethods(holder: object, classes: readonly string[]): void {
  const manners = [Symbol.toPrimitive, Symbol.for('nodejs.util.inspect.custom')];
  for (const key of [...Object.getOwnPropertyNames(holder), ...manners]) {
    const original: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
    const isMethod = typeof original === 'function' && !isClass(original);
    if (!isMethod || key === 'constructor') continue;
    const wrapper = wrap(original as Method, detectorsOf({ name: String(key), classes, holder }));
    Reflect.set(holder, key, wrapper);
    restorers.push(() => {
      // Someone else may have replaced it since, as a test's spy does.
      if (Reflect.get(holder, key) === wrapper) Reflect.set(holder, key, original);
    });
  }
}

function isClass(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

function wrap(original: Method, detectors: readonly Detector[]): Method {
  function wrapper(this: object, ...args: unknown[]): unknown {
    // In a browser, an ICU calendar other than the Gregorian is first met here.
    const type = typeof this === 'object' ? this?.constructor : undefined;
    if (hooks.watcher !== undefined && type !== undefined && !adopted.has(type)) adopt(type);
    return watchCall(wrapper, detectors, this, args, () => original.apply(this, args));
  }
  return Object.defineProperties(wrapper, {
    name: { value: original.name },
    length: { value: original.length },
  });
}

function detectorsOf(member: Member): Detector[] {
  return [
    memberDetectors,
    calendarDetectors,
    dateDetectors,
    formatDetectors,
    localeDetectors,
  ].flatMap((source) => source(member));
}
