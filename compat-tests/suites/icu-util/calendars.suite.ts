import {
  type Call,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
} from '../../../src/core/call-script';
import { DAY_MILLIS } from '../../../src/core/millis';
import {
  CALENDAR_KINDS,
  CalendarScript,
  everyField,
  uLocale,
} from '../../generators/icu-calendars';
import { instantNearTransition, nudge } from '../../generators/instants';
import type { Random } from '../../harness/random';
import type { RandomSuite, Suite, World } from '../../harness/suite';
import { ICU_SUBCLASSES, PROTECTED_MEMBERS } from '../../subclasses/icu-calendar-subclasses';

function calendarSuite(name: string, weight: number, types: RegExp): RandomSuite {
  const kinds = CALENDAR_KINDS.filter(({ type }) => types.test(type));
  return {
    name: `icu-util/${name}`,
    references: ['icu'],
    weight,
    classes: ICU_SUBCLASSES,
    generate(random, world) {
      const script = new CalendarScript(random, world, random.pick(kinds));
      return [...script.create(), ...script.steps()];
    },
  };
}

const [GREGORIAN, , JAPANESE] = CALENDAR_KINDS;

const subclasses: RandomSuite = {
  name: 'icu-util/subclasses',
  references: ['icu'],
  classes: ICU_SUBCLASSES,
  generate(random, world) {
    const isFiscal = random.chance(0.3);
    const script = new CalendarScript(random, world, isFiscal ? JAPANESE : GREGORIAN);
    const args = [script.zone(), uLocale(random.pick(world.locales))];
    if (isFiscal) return [script.start(construct('IcuFiscalCalendar', ...args)), ...script.steps()];
    const poke = (): Call => {
      const field = script.field();
      return call(
        'c',
        'poke',
        random.pick(PROTECTED_MEMBERS),
        field,
        script.value(field),
        script.amount(field),
      );
    };
    const own = [
      call('c', 'useOwnTable'),
      call('c', 'set', 23, random.int(0, 2)),
      call('c', 'get', 23),
    ];
    const steps = script
      .steps(() => [random.pick(own)])
      .flatMap((step) => (random.chance(0.3) ? [poke(), step] : [step]));
    return [
      script.start(construct('IcuDecimalCalendar', ...(random.chance(0.2) ? [] : args))),
      ...steps,
    ];
  },
};

/** Steers into the hours that a zone skips or repeats, under every option. */
const wallTimes: RandomSuite = {
  name: 'icu-util/wall-times',
  references: ['icu'],
  classes: ICU_SUBCLASSES,
  weight: 0.6,
  generate(random, world) {
    const script = new CalendarScript(random, world, GREGORIAN);
    const isOwn = random.chance(0.25);
    const zone = isOwn ? construct('IcuSeasonZone', 0) : script.zone();
    const near = isOwn
      ? Date.UTC(random.int(1900, 2100), random.pick([3, 9])) + nudge(random)
      : Number(instantNearTransition(random, world, script.zoneId));
    const days = random.int(-2, 2);
    const move = (): Call =>
      random.pick([
        call('c', 'set', 11, random.pick([0, 1, 2, 2, 3, 23])),
        call(
          'c',
          random.pick(['add', 'roll']),
          random.pick([5, 6, 7, 9, 10, 11]),
          random.int(-2, 2),
        ),
      ]);
    return [
      assign(
        'c',
        callStatic(
          'IcuStart',
          'at',
          construct('icu.GregorianCalendar', zone),
          long(near - days * DAY_MILLIS),
        ),
      ),
      call('c', 'setSkippedWallTimeOption', random.int(0, 2)),
      call('c', 'setRepeatedWallTimeOption', random.int(0, 1)),
      call('c', 'setLenient', random.chance(0.8)),
      call('c', 'add', 5, days),
      ...random.repeat(1, 4, () => [call('c', 'getTimeInMillis'), move()]).flat(),
      everyField('c'),
    ];
  },
};

function localeName(random: Random, world: World): string {
  const base = random.weighted([
    [5, () => random.pick(world.locales)],
    [
      2,
      () =>
        `${random.pick(['en', 'ar', 'und', 'xx', ''])}_${random.pick(['TH', 'SA', 'AF', 'IR', 'MV', 'UG', 'ZZ', '419', '150'])}`,
    ],
    [
      1,
      () =>
        random.pick([
          '',
          'xx',
          'ja_JP_JP',
          'th_TH_TH',
          'ja_JP_TRADITIONAL',
          'de__PHONEBOOK',
          'zh_Hant',
          'iw',
          'en_BU',
        ]),
    ],
  ]);
  const types = [
    ...CALENDAR_KINDS.map(({ type }) => type),
    'JAPANESE',
    'gregory',
    'islamicc',
    'islamic-x',
    'unknown',
    '__proto__',
  ];
  const keywords = [
    `calendar=${random.pick(types)}`,
    `rg=${random.pick(['thzzzz', 'dezzzz', 'IRZZZZ', 'us', 'gbsct'])}`,
    'fw=tue',
    `timezone=${random.pick(['Asia/Tokyo', 'nowhere'])}`,
  ].filter(() => random.chance(0.25));
  return keywords.length === 0 ? base : `${base}@${keywords.join(';')}`;
}

const locales: RandomSuite = {
  name: 'icu-util/locales',
  references: ['icu'],
  weight: 0.4,
  generate(random, world) {
    const name = localeName(random, world);
    const locale = random.chance(0.3) ? call(uLocale(name), 'toLocale') : uLocale(name);
    const className = random.pick(CALENDAR_KINDS.filter(({ type }) => type !== 'dangi')).className;
    const asDefault = random.chance(0.2);
    const args = asDefault
      ? []
      : random.pick([[locale], [constant('icu.TimeZone', 'GMT_ZONE'), locale], [null, locale]]);
    const region = random.pick([
      null,
      '',
      'de',
      '001',
      '__proto__',
      call(uLocale(name), 'getCountry'),
    ]);
    return [
      ...(asDefault ? [callStatic('icu.ULocale', 'setDefault', uLocale(name))] : []),
      assign(
        'c',
        random.chance(0.7)
          ? callStatic('icu.Calendar', 'getInstance', ...args)
          : construct(className, ...args),
      ),
      call('c', 'getType'),
      call('c', 'getWeekData'),
      call(call('c', 'getTimeZone'), 'getID'),
      call(call('c', 'getLocale', constant('icu.ULocale', 'VALID_LOCALE')), 'getName'),
      callStatic(
        'icu.Calendar',
        'getKeywordValuesForLocale',
        'calendar',
        uLocale(name),
        random.chance(0.5),
      ),
      assign('w', callStatic('icu.Calendar', 'getWeekDataForRegion', region)),
      call('w', 'hashCode'),
      call('w', 'equals', call('c', 'getWeekData')),
    ];
  },
};

// The weights make Japanese a third of all sequences for ICU.
export const suites: Suite[] = [
  calendarSuite('japanese', 8.5, /japanese/),
  calendarSuite('gregorian', 1.6, /gregorian|iso8601|buddhist|roc/),
  calendarSuite('hebrew', 0.8, /hebrew/),
  calendarSuite('islamic', 1.2, /islamic/),
  calendarSuite('chinese', 1, /chinese|dangi/),
  calendarSuite('coptic', 0.8, /coptic|ethiopic/),
  calendarSuite('indian-persian', 0.6, /indian|persian/),
  subclasses,
  wallTimes,
  locales,
];
