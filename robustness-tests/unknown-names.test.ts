/** A name from `Object.prototype`, or a path, must fare exactly as a made-up name of its shape. */
import * as jdk from '../src';
import * as icu from '../src/icu';
import * as time from '../src/time';
import { verifyFile } from '../src/golden';
import { Scratch } from './scratch';
import { TRAP_NAMES } from './targets/target';

const DATE = new jdk.Date(0);
const { FULL } = jdk.DateFormat;
const { US } = jdk.Locale;

const scratch = new Scratch();
afterAll(() => scratch.remove());

const inLocale = (locale: jdk.Locale) => [
  jdk.DateFormat.getDateTimeInstance(FULL, FULL, locale).format(DATE),
  jdk.NumberFormat.getCurrencyInstance(locale).format(1.5),
  jdk.Calendar.getInstance(locale).getFirstDayOfWeek(),
  locale.getDisplayName(US),
  US.getDisplayName(locale),
  time.DayOfWeek.MONDAY.getDisplayName(time.TextStyle.FULL, locale),
  time.Chronology.ofLocale(locale),
];
const inULocale = (name: string) => {
  const locale = new icu.ULocale(name);
  return [
    icu.DateFormat.getDateTimeInstance(FULL, FULL, locale).format(DATE),
    icu.DateFormat.getInstanceForSkeleton('jB', locale).format(DATE),
    new icu.MessageFormat('{0,plural,one{a} other{#}}', locale).format([1]),
    icu.Calendar.getInstance(locale).getType(),
    icu.ULocale.addLikelySubtags(icu.ULocale.createCanonical(locale)).toLanguageTag(),
    locale.getDisplayName(icu.ULocale.US),
  ];
};
const inScript = (call: object) => {
  const lines = [{ format: 'jvm-dates-script', version: 1 }, { calls: [call] }];
  const path = scratch.write('script', lines.map((line) => JSON.stringify(line)).join('\n'));
  return verifyFile(path).mismatchCount;
};

const LOOK_UPS: Record<string, (name: string) => unknown> = {
  zone: (id) => jdk.TimeZone.getTimeZone(id).getID(),
  'zone name': (id) => new jdk.SimpleTimeZone(0, id).getDisplayName(US),
  language: (name) => inLocale(new jdk.Locale(name)),
  country: (name) => inLocale(new jdk.Locale('en', name)),
  variant: (name) => inLocale(new jdk.Locale('en', 'US', name)),
  tag: (name) => inLocale(jdk.Locale.forLanguageTag(name)),
  'ISO code': (name) => new jdk.Locale(name).getISO3Language(),
  'calendar type': (name) => new jdk.Calendar.Builder().setCalendarType(name),
  currency: (name) => jdk.Currency.getInstance(name),
  profile: (name) => jdk.useProfile(name as jdk.ProfileName),
  'enum constant': (name) => jdk.TimeUnit.valueOf(name),
  'message type': (name) => jdk.MessageFormat.format(`{0,${name}}`, 1),
  'number style': (name) => jdk.MessageFormat.format(`{0,number,${name}}`, 1),
  'ICU zone': (id) => [icu.TimeZone.getTimeZone(id).getID(), icu.TimeZone.getCanonicalID(id)],
  'ICU zone name': (id) => new icu.SimpleTimeZone(0, id).getDisplayName(icu.ULocale.US),
  'ICU zone region': (id) => icu.TimeZone.getRegion(id),
  'ICU zones of a country': (name) => icu.TimeZone.getAvailableIDs(name),
  'Windows zone': (id) => [icu.TimeZone.getWindowsID(id), icu.TimeZone.getIDForWindowsID(id, id)],
  metazone: (id) =>
    icu.TimeZoneNames.getInstance(icu.ULocale.US).getMetaZoneDisplayName(
      id,
      icu.TimeZoneNames.NameType.LONG_STANDARD,
    ),
  'exemplar city': (id) =>
    icu.TimeZoneNames.getInstance(icu.ULocale.US).getExemplarLocationName(id),
  ULocale: inULocale,
  'ULocale variant': (name) => inULocale(`en_US_${name}`),
  'ULocale keyword': (name) => inULocale(`en@${name}=a`),
  'ICU keyword type': (name) => [
    icu.ULocale.toLegacyType(name, name),
    icu.ULocale.toLegacyKey(name),
  ],
  'ICU argument': (name) => icu.MessageFormat.format(`{${name}}`, {}),
  'ICU selector': (name) => icu.MessageFormat.format('{0,select,other{x}}', name),
  'ICU message type': (name) => icu.MessageFormat.format(`{0,${name}}`, 1),
  'ICU number style': (name) => icu.MessageFormat.format(`{0,number,${name}}`, 1),
  ZoneId: (id) => time.ZoneId.of(id),
  ZoneRules: (id) => time.ZoneRulesProvider.getRules(id, false),
  Chronology: (id) => time.Chronology.of(id),
  JapaneseEra: (name) => time.JapaneseEra.valueOf(name),
  Month: (name) => time.Month.valueOf(name),
  DayOfWeek: (name) => time.DayOfWeek.valueOf(name),
  "a script's class": (name) => inScript({ new: name }),
  "a script's field": (name) => inScript({ class: 'Calendar', field: name }),
  "a script's variable": (name) => inScript({ on: { ref: name }, call: 'getTime' }),
};
for (const key of ['calendar', 'numbers', 'timezone', 'currency', 'rg', 'fw', 'hours']) {
  LOOK_UPS[`ICU ${key}`] = (name) => inULocale(`en@${key}=${name}`);
}
for (const key of ['ca', 'nu', 'tz', 'cu', 'rg', 'fw']) {
  LOOK_UPS[`-u-${key}`] = (name) => inLocale(jdk.Locale.forLanguageTag(`en-u-${key}-${name}`));
}

/** The result or the error as text, in lower case because names get folded. */
function outcome(lookUp: (name: string) => unknown, name: string): string {
  try {
    return String(lookUp(name)).toLowerCase();
  } catch (error) {
    expect(error).not.toBeInstanceOf(TypeError);
    return String(error).toLowerCase();
  }
}

test.each(Object.entries(LOOK_UPS))('%s', (_, lookUp) => {
  for (const trap of TRAP_NAMES) {
    const letters = /[a-z]+/i.exec(trap)![0];
    const madeUp = `${letters.slice(0, -1)}q`;
    const expected = outcome(lookUp, trap.replace(letters, madeUp));
    const sameWord = (text: string) => text.replaceAll(madeUp.toLowerCase(), letters.toLowerCase());
    expect(sameWord(outcome(lookUp, trap))).toBe(sameWord(expected));
  }
});
