/** ICU's calendars: ways to make one, and calls on it. */
import eraStarts from '../../data/icu/japanese-eras.json';
import { gregorian, julian } from '../../src/core/calendar/solar';
import {
  type Call,
  type Expression,
  type Invocation,
  assign,
  call,
  callStatic,
  constant,
  construct,
  long,
  ref,
} from '../../src/core/call-script';
import { INT_MAX, INT_MIN } from '../../src/core/integers';
import { DAY_MILLIS, HOUR_MILLIS } from '../../src/core/millis';
import type { Random } from '../harness/random';
import type { World } from '../harness/suite';
import { icuZone, icuZoneId } from './icu-zones';
import { instant, nudge } from './instants';

export interface CalendarKind {
  readonly type: string;
  readonly className: string;
  /** The extended year in 2000. */
  readonly year: number;
  /** The library refuses far-off years of the astronomical calendars, and ICU can hang on them. */
  readonly isBounded?: boolean;
}

function kind(type: string, name: string, year: number, isBounded?: boolean): CalendarKind {
  return { type, className: `icu.${name}Calendar`, year, isBounded };
}

export const CALENDAR_KINDS: readonly CalendarKind[] = [
  kind('gregorian', 'Gregorian', 2000),
  kind('iso8601', 'Gregorian', 2000),
  kind('japanese', 'Japanese', 2000),
  kind('buddhist', 'Buddhist', 2000),
  kind('roc', 'Taiwan', 2000),
  kind('hebrew', 'Hebrew', 5760),
  kind('islamic', 'Islamic', 1420, true),
  kind('islamic-rgsa', 'Islamic', 1420, true),
  kind('islamic-civil', 'Islamic', 1420),
  kind('islamic-tbla', 'Islamic', 1420),
  kind('islamic-umalqura', 'Islamic', 1420),
  kind('chinese', 'Chinese', 4637, true),
  kind('dangi', 'Dangi', 4333, true),
  kind('coptic', 'Coptic', 1716),
  kind('ethiopic', 'Ethiopic', 1992),
  kind('ethiopic-amete-alem', 'Ethiopic', 1992),
  kind('indian', 'Indian', 1922),
  kind('persian', 'Persian', 1379),
];

export function uLocale(name: string): Invocation {
  return construct('icu.ULocale', name);
}

export function icuCalendarOfType(
  type: string,
  zone: Expression,
  locale: string = 'en_US',
): Invocation {
  return callStatic('icu.Calendar', 'getInstance', zone, uLocale(`${locale}@calendar=${type}`));
}

/** The first day of a Japanese era, as days since 1970. */
export function eraStartDay(era: number): number {
  const start = eraStarts[era];
  const calendar = start < 15_821_015 ? julian : gregorian;
  return calendar.toEpochDay(
    Math.floor(start / 10_000),
    (Math.floor(start / 100) % 100) - 1,
    start % 100,
  );
}

export function everyField(variable: string): Call {
  return { list: Array.from({ length: 23 }, (_, field) => call(variable, 'get', field)) };
}

const COMMON_FIELDS = [0, 1, 1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 11, 17, 19];
const EXTREMES = [
  INT_MAX,
  INT_MIN,
  INT_MAX - 1,
  INT_MIN + 1,
  5_838_270,
  -5_838_270,
  5_000_001,
  1 << 30,
  549,
  -549,
];
const YEAR_FIELDS = [1, 17, 19];
const LIMITS = ['getMinimum', 'getMaximum', 'getGreatestMinimum', 'getLeastMaximum'];
const PLAIN_GETTERS = [
  'getType',
  'isLenient',
  'getFirstDayOfWeek',
  'getMinimalDaysInFirstWeek',
  'getWeekData',
  'isWeekend',
  'hashCode',
  'getFieldCount',
  'getRelatedYear',
  'haveDefaultCentury',
  'getRepeatedWallTimeOption',
  'getSkippedWallTimeOption',
];

/** The choices for one sequence on the calendar in the variable `c`. */
export class CalendarScript {
  readonly zoneId: string;
  /** Most sequences keep to real dates; the rest also use extreme and invalid arguments. */
  readonly isWild: boolean;
  readonly #isLunisolar: boolean;
  /** ICU's caches for these calendars can hang once they hold negative years, so those are rare. */
  readonly #avoidsEarlyYears: boolean;

  constructor(
    readonly random: Random,
    readonly world: World,
    readonly kind: CalendarKind,
  ) {
    this.zoneId = icuZoneId(random, world);
    this.isWild = random.chance(kind.type === 'hebrew' ? 0.06 : 0.25);
    this.#isLunisolar = kind.type === 'chinese' || kind.type === 'dangi';
    this.#avoidsEarlyYears = this.#isLunisolar || kind.type === 'hebrew';
  }

  zone(): Expression {
    return icuZone(this.random, this.zoneId);
  }

  millis(): Expression {
    const { random } = this;
    if (this.kind.type === 'japanese' && random.chance(0.45)) {
      return long(eraStartDay(random.int(random.pick([0, 231]), 236)) * DAY_MILLIS + nudge(random));
    }
    for (;;) {
      const millis = instant(random, this.world, this.zoneId);
      const earliest = this.#avoidsEarlyYears && random.chance(0.9) ? -4e13 : -1e14;
      const isFree = !this.kind.isBounded && (this.isWild || !this.#avoidsEarlyYears);
      if (isFree || (millis > earliest && millis < 6e13)) return long(millis);
    }
  }

  date(): Expression {
    return construct('Date', this.millis());
  }

  #dateOrNull(): Expression {
    return this.isWild && this.random.chance(0.05) ? null : this.date();
  }

  field(): number {
    const { random } = this;
    if (this.isWild && random.chance(0.03)) return random.pick([-1, 23, 24, 32, INT_MAX]);
    return random.chance(0.5) ? random.pick(COMMON_FIELDS) : random.int(0, 22);
  }

  #era(): number {
    const { random } = this;
    if (this.#isLunisolar) return random.int(70, 85);
    if (this.kind.type !== 'japanese') return random.pick([0, 1, 1, 1, 2, -1]);
    return random.weighted([
      [6, () => random.int(231, 236)],
      [4, () => random.int(0, 236)],
      [0.4, () => random.pick([-1, 0, 237])],
    ]);
  }

  #extendedYear(): number {
    const { random, kind } = this;
    const nearStart =
      random.int(-40, 40) + (this.#avoidsEarlyYears && random.chance(0.9) ? kind.year : 0);
    return random.pick([
      kind.year + random.int(-130, 130),
      kind.year + random.int(-30, 40),
      kind.year - 418,
      kind.year + random.int(-1300, 1300),
      nearStart,
    ]);
  }

  #year(): number {
    const { random, kind } = this;
    if (kind.type === 'japanese' || this.#isLunisolar)
      return random.pick([1, 1, 2, random.int(-2, 66), random.int(1, 32)]);
    const offset = { buddhist: 543, roc: -1911, 'ethiopic-amete-alem': 5500 }[kind.type] ?? 0;
    return this.#extendedYear() + offset;
  }

  #extreme(): number | undefined {
    const { random } = this;
    if (!this.isWild || this.kind.isBounded || !random.chance(0.2)) return undefined;
    return random.chance(0.5)
      ? random.pick(EXTREMES)
      : random.int(INT_MIN, INT_MAX) >> random.int(0, 20);
  }

  value(field: number): number {
    const { random } = this;
    const extreme = this.#extreme();
    if (extreme !== undefined) return extreme;
    if (field === 0) return this.#era();
    if (field === 1) return this.#year();
    if (YEAR_FIELDS.includes(field)) return this.#extendedYear();
    if (field === 15 || field === 16)
      return random.int(field === 15 ? -34 : -1, field === 15 ? 30 : 5) * (HOUR_MILLIS / 2);
    if (field === 20) return random.int(2_290_000, 2_500_000);
    const ranges: Record<number, [number, number]> = {
      2: [0, 12],
      3: [1, 53],
      4: [0, 6],
      5: [1, 31],
      6: [1, 366],
      7: [1, 7],
      8: [-2, 5],
      9: [0, 1],
      10: [0, 11],
      11: [0, 23],
      14: [0, 999],
      18: [1, 7],
      21: [0, DAY_MILLIS - 1],
      22: [0, 1],
    };
    const [min, max] = ranges[field] ?? [0, 59];
    return random.weighted([
      [6, () => random.int(min, max)],
      [3, () => random.pick([min, min + 1, min + 2, max - 1, max])],
      [1, () => random.pick([min - 1, max + 1, random.int(-3 * max, 3 * max)])],
    ]);
  }

  amount(field: number): number {
    const { random } = this;
    const reach = !this.kind.isBounded ? 500 : field === 0 ? 2 : 60;
    return (
      this.#extreme() ??
      random.pick([
        1,
        -1,
        1,
        -1,
        0,
        random.int(-13, 13) % reach,
        random.int(-60, 60) % reach,
        random.int(-reach, reach),
      ])
    );
  }

  values(...fields: number[]): number[] {
    return fields.map((field) => this.value(field));
  }

  locale(): Expression {
    const { random, kind } = this;
    const name = random.pick(
      random.chance(0.5)
        ? ['en_US', 'ja_JP', 'de_DE', 'ar_EG', 'fa_IR', 'hi_IN']
        : this.world.locales,
    );
    const locale = uLocale(`${name}@calendar=${kind.type}`);
    return kind.type !== 'dangi' && random.chance(0.3) ? call(locale, 'toLocale') : locale;
  }

  #fieldLists(): number[][] {
    const { type, className } = this.kind;
    if (this.#isLunisolar)
      return [
        [1, 2, 22, 5],
        [0, 1, 2, 22, 5],
        [1, 2, 22, 5, 11, 12, 13],
        [0, 1, 2, 22, 5, 11, 12, 13],
      ];
    const own =
      type === 'japanese'
        ? [
            [0, 1, 2, 5],
            [0, 1, 2, 5],
          ]
        : className === 'icu.GregorianCalendar'
          ? [[1, 2, 5, 11, 12]]
          : [];
    return [[1, 2, 5], [1, 2, 5, 11, 12, 13], ...own];
  }

  /** Makes `c`, in a state that does not depend on the clock. */
  create(): Call[] {
    const { random } = this;
    const { type, className } = this.kind;
    const isDangi = type === 'dangi';
    const setDefault = callStatic('icu.TimeZone', 'setDefault', this.zone());
    const prelude = random.chance(0.6) ? [setDefault] : [];
    if (random.chance(0.15))
      prelude.push(
        callStatic(
          'icu.ULocale',
          'setDefault',
          uLocale(`${random.pick(this.world.locales)}@calendar=${type}`),
        ),
      );

    if (!isDangi && random.chance(0.25)) {
      const made = construct(className, ...this.values(...random.pick(this.#fieldLists())));
      // The Chinese constructors leave today's values in the other fields.
      return [
        ...prelude,
        assign('c', this.#isLunisolar ? callStatic('IcuStart', 'settled', made) : made),
      ];
    }
    if (className !== 'icu.GregorianCalendar' && random.chance(0.1))
      return [...prelude, assign('c', construct(className, this.date()))];
    const both = [this.zone(), this.locale()];
    const made = random.chance(0.5)
      ? callStatic('icu.Calendar', 'getInstance', ...random.pick([both, both, [both[1]]]))
      : construct(
          className,
          ...random.pick(isDangi ? [both, []] : [both, both, [both[0]], [both[1]], []]),
        );
    return [...prelude, this.start(made)];
  }

  /** Needs `ICU_SUBCLASSES` among the suite's classes. */
  start(made: Expression): Call {
    const isCleared = this.#clears();
    return assign(
      'c',
      isCleared
        ? callStatic('IcuStart', 'cleared', made)
        : callStatic('IcuStart', 'at', made, this.millis()),
    );
  }

  /** A cleared calendar is in its year 1. */
  #clears(): boolean {
    return this.random.chance(this.#avoidsEarlyYears ? 0.03 : 0.25);
  }

  restart(): Call {
    return this.#clears() ? call('c', 'clear') : call('c', 'setTimeInMillis', this.millis());
  }

  write(): Call {
    const { random } = this;
    const field = this.field();
    return random.weighted<Call>([
      [30, () => call('c', 'set', field, this.value(field))],
      [
        5,
        () =>
          call(
            'c',
            'set',
            ...this.values(...[1, 2, 5, 11, 12, 13].slice(0, random.pick([3, 3, 5, 6]))),
          ),
      ],
      [14, () => call('c', 'add', field, this.amount(field))],
      [
        14,
        () =>
          call('c', 'roll', field, random.chance(0.15) ? random.chance(0.5) : this.amount(field)),
      ],
      [3, () => call('c', 'clear', field)],
      [3, () => this.restart()],
      [1, () => call('c', 'setTime', this.#dateOrNull())],
      [3, () => call('c', 'setLenient', random.chance(0.3))],
      [
        2,
        () =>
          call(
            'c',
            'setTimeZone',
            icuZone(random, random.pick([this.zoneId, icuZoneId(random, this.world)])),
          ),
      ],
      [
        2,
        () =>
          call(
            'c',
            random.pick(['setFirstDayOfWeek', 'setMinimalDaysInFirstWeek']),
            random.int(0, 8),
          ),
      ],
      [
        4,
        () =>
          call(
            'c',
            random.pick(['setSkippedWallTimeOption', 'setRepeatedWallTimeOption']),
            random.pick([0, 1, 1, 1, 2, 2, 3, -1]),
          ),
      ],
      [0.7, () => call('c', 'setWeekData', this.#weekData())],
      [0.7, () => call('c', 'setRelatedYear', this.#extreme() ?? random.int(700, 2300))],
      [2, () => call('c', 'fieldDifference', this.#dateOrNull(), field)],
    ]);
  }

  #weekData(): Expression {
    const { random } = this;
    const time = (): number => random.pick([0, DAY_MILLIS, random.int(0, DAY_MILLIS)]);
    return construct(
      'icu.Calendar.WeekData',
      random.int(0, 7),
      random.int(0, 8),
      random.int(1, 7),
      time(),
      random.int(1, 7),
      time(),
    );
  }

  read(): Call {
    const { random } = this;
    const field = this.field();
    return random.weighted<Call>([
      [12, () => call('c', 'get', field)],
      [5, () => call('c', random.pick(['getTimeInMillis', 'getTime']))],
      [6, () => call('c', 'getActualMaximum', field)],
      [2, () => call('c', 'getActualMinimum', field)],
      [2, () => call('c', random.pick(LIMITS), field)],
      [2, () => call('c', 'isSet', field)],
      [3, () => call('c', random.pick(PLAIN_GETTERS))],
      [1, () => call('c', 'toString')],
      [1, () => call('c', random.pick(['before', 'after', 'isWeekend']), this.#dateOrNull())],
      [
        1,
        () =>
          call('c', random.pick(['getDayOfWeekType', 'getWeekendTransition']), random.int(0, 8)),
      ],
      [0.3, () => call(call('c', 'getTimeZone'), 'getID')],
      [0.3, () => call('c', 'getDisplayName', this.locale())],
      [
        0.3,
        () =>
          call(
            call(
              'c',
              'getLocale',
              constant('icu.ULocale', random.pick(['VALID_LOCALE', 'ACTUAL_LOCALE'])),
            ),
            'getName',
          ),
      ],
    ]);
  }

  /** A member that only this class has. */
  special(): Call {
    const { random } = this;
    const { className, isBounded } = this.kind;
    const name = className.slice('icu.'.length, -'Calendar'.length);
    if (['Gregorian', 'Japanese', 'Buddhist', 'Taiwan'].includes(name)) {
      return random.pick([
        call('c', 'setGregorianChange', this.#dateOrNull()),
        call('c', 'getGregorianChange'),
        call('c', 'isLeapYear', this.value(19)),
      ]);
    }
    if (name === 'Hebrew') return callStatic(className, 'isLeapYear', this.value(19));
    if (name === 'Islamic') {
      const types = [
        'ISLAMIC_CIVIL',
        'ISLAMIC_UMALQURA',
        'ISLAMIC_TBLA',
        ...(isBounded ? ['ISLAMIC'] : []),
      ];
      return random.pick([
        call('c', 'setCivil', !isBounded || random.chance(0.5)),
        call(
          'c',
          'setCalculationType',
          constant(`${className}.CalculationType`, random.pick(types)),
        ),
        call('c', random.pick(['isCivil', 'getCalculationType'])),
      ]);
    }
    const date = [long(this.value(19)), ...this.values(2, 5)];
    if (name === 'Coptic') return callStatic(className, 'copticToJD', ...date);
    if (name !== 'Ethiopic') return this.read();
    return random.pick([
      call('c', 'setAmeteAlemEra', random.chance(0.5)),
      call('c', 'isAmeteAlemEra'),
      callStatic(className, 'EthiopicToJD', ...date),
    ]);
  }

  /** Copies `c`, changes it, and compares the two. */
  comparison(): Call[] {
    const { random } = this;
    const other = (): Expression => (this.isWild && random.chance(0.1) ? null : ref('d'));
    return [
      assign('d', call('c', 'clone')),
      ...random.repeat(0, 1, () => this.write()),
      ...random.repeat(1, 2, () =>
        call(
          'c',
          random.pick(['equals', 'isEquivalentTo', 'compareTo', 'before', 'after']),
          other(),
        ),
      ),
      call('d', 'get', this.field()),
    ];
  }

  /** `extra` gives calls that only this sequence's class has. */
  steps(extra: () => Call[] = () => [this.special()]): Call[] {
    const { random } = this;
    const steps = random.repeat(1, 12, () =>
      random.weighted<Call[]>([
        [12, () => [this.write()]],
        [6, () => [this.read()]],
        [1, extra],
        [0.6, () => this.comparison()],
      ]),
    );
    return [...steps.flat(), call('c', 'getTimeInMillis'), everyField('c')];
  }
}
