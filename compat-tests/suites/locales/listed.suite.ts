/** Everything that each available locale has. */
import { type Call, assign, call, callStatic, long } from '../../../src/core/call-script';
import type { Suite, Sweep, World } from '../../harness/suite';
import {
  CALENDARS,
  LOCALE,
  NAMED_FIELDS,
  NAME_STYLES,
  STYLES,
  TELLING_INSTANTS,
  calendarCalls,
  calendarOfType,
  displayNameOf,
  styleCalls,
  symbolCalls,
  tagged,
  zoneNameCalls,
  zoneStrings,
} from './questions';

const references = ['jdk25', 'jdk17', 'compat'] as const;

/** Their plain tags name other locales. */
const LEGACY = ['no-NO-x-lvariant-NY', 'ja-JP-x-lvariant-JP', 'th-TH-x-lvariant-TH'];

/** Every locale gets its turn as the one named, in this many others. */
const NAMED_PER_LOCALE = 60;

function eachLocale(name: string, ask: (world: World, index: number) => Call[]): Sweep {
  return {
    name: `locales/${name}`,
    references,
    *enumerate(world) {
      for (const [index, tag] of [...world.locales, ...LEGACY].entries()) {
        yield [assign('l', tagged(tag)), ...ask(world, index)];
      }
    },
  };
}

function allStyles(type: string | undefined): Call[] {
  const builder = call({ new: 'Locale.Builder' }, 'setLocale', LOCALE);
  const withType = call(call(builder, 'setUnicodeLocaleKeyword', 'ca', type ?? null), 'build');
  return [
    ...(type === undefined ? [] : [assign('l', withType)]),
    ...[-1, ...STYLES].flatMap((date) =>
      (date < 0 ? STYLES : [-1, ...STYLES]).flatMap((time) => styleCalls(date, time)),
    ),
  ];
}

function allNames(type: string): Call[] {
  const ask = (method: string, fields: number[], styles: number[]): Call[] =>
    fields.flatMap((field) => styles.map((style) => call('c', method, field, style, LOCALE)));
  // Six instants for the eras, twelve for the months, and seven for the weekdays.
  const fieldsAt = (index: number): number[] =>
    index < 6 ? [0] : index >= 18 ? [7] : index === 6 || index === 17 ? [0, 1, 2, 9] : [2];
  return [
    calendarOfType(type),
    ...ask('getDisplayNames', NAMED_FIELDS, [0, ...NAME_STYLES]),
    ...TELLING_INSTANTS.flatMap((instant, index) => [
      call('c', 'setTimeInMillis', long(instant)),
      ...ask('getDisplayName', fieldsAt(index), NAME_STYLES),
    ]),
  ];
}

export const suites: Suite[] = [
  eachLocale('styles', () => [undefined, ...CALENDARS].flatMap(allStyles)),
  eachLocale('symbols', () => [...symbolCalls(), ...calendarCalls()]),
  eachLocale('calendar-names', () => CALENDARS.flatMap(allNames)),
  // Capture asks in the other order, so this also shows that the JVM's caches change no answer.
  eachLocale('zone-names', (world) => [zoneStrings(), ...world.zones.flatMap(zoneNameCalls)]),
  eachLocale('locale-names', ({ locales }, index) =>
    Array.from({ length: NAMED_PER_LOCALE }, (_, turn) =>
      displayNameOf(tagged(locales[(index + turn * 19) % locales.length])),
    ),
  ),
  {
    name: 'locales/lists',
    references,
    *enumerate() {
      yield [callStatic('Locale', 'getISOLanguages'), callStatic('Locale', 'getISOCountries')];
      const owners = 'Locale Calendar DateFormat DateFormatSymbols NumberFormat';
      for (const owner of owners.split(' ')) yield [callStatic(owner, 'getAvailableLocales')];
    },
  },
];
