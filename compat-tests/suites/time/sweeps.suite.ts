import {
  type Call,
  assign,
  call,
  callStatic,
  constant,
  long,
  ref,
} from '../../../src/core/call-script';
import { transitionsOf } from '../../generators/instants';
import { localeTagged } from '../../generators/locales';
import {
  CALENDARS,
  CHRONOLOGIES,
  chronoField,
  chronologyNamed,
  words,
  zoneNamed,
} from '../../generators/time';
import type { Suite, World } from '../../harness/suite';
import { ZONE_NAME_READER } from '../../subclasses/zone-name-reader';

/** 1873-01-01 and 2100-12-31. */
const [FIRST_DAY, LAST_DAY] = [-35_428, 47_846];

function* everyDay(): Iterable<Call[]> {
  for (const calendar of CALENDARS) {
    for (let day = FIRST_DAY; day <= LAST_DAY; day++) {
      const get = (name: string): Call => call('d', 'get', chronoField(name));
      yield [
        assign('d', call(chronologyNamed(calendar), 'dateEpochDay', long(day))),
        {
          list: [
            ...words('YEAR DAY_OF_YEAR DAY_OF_WEEK').map(get),
            ...words('lengthOfMonth lengthOfYear isLeapYear hashCode').map((method) =>
              call('d', method),
            ),
            call('d', 'range', chronoField('YEAR_OF_ERA')),
          ],
        },
        call(
          call(
            chronologyNamed(calendar),
            'date',
            call('d', 'getEra'),
            ...words('YEAR_OF_ERA MONTH_OF_YEAR DAY_OF_MONTH').map(get),
          ),
          'toEpochDay',
        ),
      ];
    }
  }
}

function* everyLocale(world: World): Iterable<Call[]> {
  const time = callStatic('LocalTime', 'of', 15, 4, 5);
  for (const [index, tag] of world.locales.entries()) {
    const moment = call(
      callStatic('LocalDate', 'ofEpochDay', long(11_376 + index * 11)),
      'atTime',
      time,
    );
    const formatters = [
      ...words('FULL LONG MEDIUM SHORT').map((style) =>
        callStatic('DateTimeFormatter', 'ofLocalizedDate', constant('FormatStyle', style)),
      ),
      callStatic('DateTimeFormatter', 'ofLocalizedDateTime', constant('FormatStyle', 'MEDIUM')),
      callStatic('DateTimeFormatter', 'ofPattern', 'GGGG|y|LLLL|d|ccc|h|BBBB'),
    ];
    for (const calendar of CHRONOLOGIES) {
      yield formatters.flatMap((formatter) => [
        assign(
          'f',
          call(
            call(formatter, 'withLocale', localeTagged(tag)),
            'withChronology',
            chronologyNamed(calendar),
          ),
        ),
        assign('text', call('f', 'format', moment)),
        callStatic('ChronoLocalDate', 'from', call('f', 'parse', ref('text'))),
      ]);
    }
  }
}

function* everyTransition(world: World): Iterable<Call[]> {
  for (const id of world.zones) {
    const sides = transitionsOf(world, id, [2037, 2038, 2100]).flatMap((millis) => [
      millis - 1,
      millis,
    ]);
    yield [
      assign('r', call(zoneNamed(id), 'getRules')),
      ...words('getTransitions getTransitionRules hashCode').map((method) => call('r', method)),
      ...sides.map((millis): Call => {
        const instant = callStatic('Instant', 'ofEpochMilli', long(millis));
        const local = call(call(instant, 'atZone', zoneNamed(id)), 'toLocalDateTime');
        return {
          list: [
            local,
            call('r', 'getStandardOffset', instant),
            call('r', 'getValidOffsets', local),
            call('r', 'getValidOffsets', call(local, 'plusSeconds', long(1))),
          ],
        };
      }),
    ];
  }
}

function* everyZoneName(world: World): Iterable<Call[]> {
  for (const tag of words('en-US en-GB en-CA de ja zh-CN')) {
    for (const id of world.zones) {
      for (const pattern of words('z zzzz v vvvv')) {
        yield [
          assign('f', callStatic('DateTimeFormatter', 'ofPattern', pattern, localeTagged(tag))),
          assign(
            'text',
            call(
              'f',
              'format',
              call(
                callStatic('Instant', 'ofEpochSecond', long(1_593_561_600)),
                'atZone',
                zoneNamed(id),
              ),
            ),
          ),
          callStatic('ZoneId', 'from', call('f', 'parse', ref('text'))),
        ];
      }
    }
  }
}

function* everyNameRead(world: World): Iterable<Call[]> {
  for (const tag of world.locales) {
    yield [true, false].map((isLong) =>
      callStatic('ZoneNameReader', 'readAll', localeTagged(tag), isLong),
    );
  }
}

export const suites: Suite[] = [
  { name: 'time/every-day', references: ['jdk25', 'jdk17'], enumerate: everyDay },
  { name: 'time/every-locale', references: ['jdk25', 'jdk17', 'compat'], enumerate: everyLocale },
  { name: 'time/every-transition', references: ['jdk25', 'jdk17'], enumerate: everyTransition },
  {
    name: 'time/every-zone-name',
    references: ['jdk25', 'jdk17', 'compat'],
    enumerate: everyZoneName,
  },
  {
    name: 'time/every-name-read',
    references: ['jdk25', 'jdk17', 'compat'],
    classes: [ZONE_NAME_READER],
    recorded: 2,
    enumerate: everyNameRead,
  },
];
