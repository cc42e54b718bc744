/** Calendars and digits that a locale brought along unasked, and calendars that it asked for in vain. */
import type { LocaleId } from '../../core/locale/locale-id';
import type { SimpleDateFormat as IcuFormat } from '../../icu/text/simple-date-format';
import type { Calendar as IcuCalendar } from '../../icu/util/calendar';
import { STATE } from '../../icu/util/engine/state';
import type { ULocale } from '../../icu/util/u-locale';
import { type Profile, currentProfile } from '../../profile/profile';
import { localeTables } from '../../text/date-pattern/locale-tables';
import { SimpleDateFormat } from '../../text/simple-date-format';
import type { Calendar } from '../../util/calendar';
import { localeSettings } from '../../util/calendars/locale-settings';
import { Locale, formatLocale } from '../../util/locale';
import {
  type Detector,
  type Finding,
  type Member,
  isLibraryObject,
  isOn,
  onResult,
  quoted,
} from '../detector';
import { viewOf } from './format-view';
import { isDateFormat, isFormatting, isParsing } from './formats';

const USUAL_CALENDARS = ['gregory', 'gregorian', 'iso8601'];
const OTHER_DIGIT = /(?![0-9])\p{Nd}/u;

/** Calendars that a user has handed to a format, and formats that were handed their digits. */
const chosen = /* @__PURE__ */ new WeakSet<object>();

export function localeDetectors(member: Member): Detector[] {
  const { name } = member;
  if (isFormatting(member)) return [formatCalendar, formatDigits];
  if (isParsing(member)) return [formatCalendar];
  if (isDateFormat(member) && name === 'setCalendar') return [choosingCalendar];
  if (isDateFormat(member) && name === 'setNumberFormat') return [choosingDigits];
  if (isOn(member, 'String') && name === 'format') return [stringDigits];
  if (name !== 'getInstance') return [];
  if (isOn(member, 'Calendar')) return [jdkInstance];
  return isOn(member, 'icu.Calendar') ? [icuInstance] : [];
}

const choosingCalendar: Detector = /* @__PURE__ */ onResult(
  (_, { args }) => void chosen.add(args[0] as object),
);
const choosingDigits: Detector = /* @__PURE__ */ onResult((_, { self }) => void chosen.add(self));

/** `ja_JP_JP` and `th_TH_TH` get their keyword from the JVM, not from the user. */
function asksFor(id: LocaleId, key: 'ca' | 'nu'): boolean {
  return id.keywords.has(key) && id.variant !== (key === 'ca' ? 'JP' : 'TH');
}

function otherCalendar(locale: string, type: string): Finding | undefined {
  return USUAL_CALENDARS.includes(type)
    ? undefined
    : { id: 'locale-calendar', message: `The locale ${locale} chose the ${type} calendar.` };
}

function ignoredCalendar(locale: string, asked: string, type: string): Finding | undefined {
  return asked === type || (USUAL_CALENDARS.includes(asked) && USUAL_CALENDARS.includes(type))
    ? undefined
    : {
        id: 'ignored-calendar',
        message: `The locale ${locale} asks for the calendar ${quoted(asked)}, and got the ${type} one.`,
      };
}

function jdkCalendar(profile: Profile, locale: Locale, calendar: Calendar): Finding | undefined {
  const { type } = localeSettings(profile, locale.id);
  if (calendar.getCalendarType() !== type) return undefined;
  return asksFor(locale.id, 'ca')
    ? ignoredCalendar(locale.toString(), locale.id.keywords.get('ca') as string, type)
    : otherCalendar(locale.toString(), type);
}

/** `locale` is one of ICU's names, such as `th_TH@calendar=japanese`. */
function icuCalendar(locale: string, calendar: IcuCalendar): Finding | undefined {
  const type = calendar.getType();
  const asked = /[@;]calendar=([^;]*)/.exec(locale)?.[1].toLowerCase();
  // ICU answers every type that it lacks with the Gregorian calendar.
  if (USUAL_CALENDARS.includes(type) !== (asked !== undefined)) return undefined;
  const finding =
    asked === undefined ? otherCalendar(locale, type) : ignoredCalendar(locale, asked, type);
  return finding && isLocalesOwn(locale, calendar) ? finding : undefined;
}

/** As opposed to a calendar that was handed to a format's factory. */
function isLocalesOwn(locale: string, calendar: IcuCalendar): boolean {
  const own = (calendar.constructor as typeof IcuCalendar).getInstance(icuLocale(locale, calendar));
  return own.getType() === calendar.getType();
}

/** By way of a calendar, since the main entry point does not import ICU's classes. */
function icuLocale(name: string, calendar: IcuCalendar): ULocale {
  return new (calendar[STATE].locale.constructor as typeof ULocale)(name);
}

function aboutCaller(finding: Finding | undefined): Finding | undefined {
  return finding && { ...finding, isAboutCaller: true };
}

const jdkInstance: Detector = /* @__PURE__ */ onResult((calendar, { args }) => {
  const locale = args.find((arg) => arg instanceof Locale) ?? formatLocale();
  return aboutCaller(jdkCalendar(currentProfile(), locale, calendar as Calendar));
});

const icuInstance: Detector = /* @__PURE__ */ onResult((result) => {
  const calendar = result as IcuCalendar;
  return aboutCaller(icuCalendar(calendar[STATE].locale.getName(), calendar));
});

const formatCalendar: Detector = /* @__PURE__ */ onResult((result, { self }) => {
  const view = viewOf(self);
  if (view === undefined || result === null) return undefined;
  const { letters, calendar } = view;
  if (chosen.has(calendar) || !isLibraryObject(calendar)) return undefined;
  if (self instanceof SimpleDateFormat) {
    // The JDK's calendars differ only in their eras and years.
    const { profile, locale } = self['dateFormatState'];
    return /[GyY]/.test(letters) ? jdkCalendar(profile, locale, calendar as Calendar) : undefined;
  }
  return /[GyYUMLdD]/.test(letters)
    ? icuCalendar((self as IcuFormat).toJSON().locale as string, calendar as IcuCalendar)
    : undefined;
});

function otherDigits(locale: string, text: string): Finding {
  return {
    id: 'locale-digits',
    message: `The locale ${locale} chose its own digits, in ${quoted(text)}.`,
  };
}

function jdkDigits(profile: Profile, locale: Locale, text: string): Finding | undefined {
  const zero = localeTables(profile, locale.id).numberStyle.symbols.zeroDigit.charCodeAt(0);
  const digits = Array.from({ length: 10 }, (_, digit) => String.fromCharCode(zero + digit));
  return digits[0] !== '0' && !asksFor(locale.id, 'nu') && digits.some((d) => text.includes(d))
    ? otherDigits(locale.toString(), text)
    : undefined;
}

const formatDigits: Detector = /* @__PURE__ */ onResult((result, { self, args }) => {
  const text = typeof result === 'string' || result === args[1] ? String(result) : '';
  const view = OTHER_DIGIT.test(text) && !chosen.has(self) ? viewOf(self) : undefined;
  if (view === undefined) return undefined;
  if (self instanceof SimpleDateFormat) {
    const { profile, locale } = self['dateFormatState'];
    return jdkDigits(profile, locale, text);
  }
  const name = (self as IcuFormat).toJSON().locale as string;
  if (/[@;]numbers=/.test(name)) return undefined;
  const locale = icuLocale(name, view.calendar as IcuCalendar);
  const plain = new (self.constructor as typeof IcuFormat)('s', locale).format(0);
  return OTHER_DIGIT.test(plain) ? otherDigits(name, text) : undefined;
});

const stringDigits: Detector = /* @__PURE__ */ onResult((result, { args }) => {
  // Digits that came in as text are not the locale's doing.
  const isGiven = args.flat().some((arg) => typeof arg === 'string' && OTHER_DIGIT.test(arg));
  if (args[0] === null || isGiven || !OTHER_DIGIT.test(result as string)) return undefined;
  const locale = args[0] instanceof Locale ? args[0] : formatLocale();
  return jdkDigits(currentProfile(), locale, result as string);
});
