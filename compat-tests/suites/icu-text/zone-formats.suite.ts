import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import {
  ZONE_TEXTS,
  enumConstant,
  icuZone,
  localeName,
  uLocale,
  unseen,
  zoneName,
} from '../../generators/icu-formats';
import { ordinaryInstant } from '../../generators/instants';
import type { Random } from '../../harness/random';
import type { Suite, World } from '../../harness/suite';
import { icuStepsClass } from '../../subclasses/icu-format-subclasses';
import { textsClass } from '../../subclasses/texts';

const STYLES =
  'GENERIC_LOCATION GENERIC_LONG GENERIC_SHORT SPECIFIC_LONG SPECIFIC_SHORT LOCALIZED_GMT ' +
  'LOCALIZED_GMT_SHORT ISO_BASIC_SHORT ISO_BASIC_LOCAL_SHORT ISO_BASIC_FIXED ISO_BASIC_LOCAL_FIXED ' +
  'ISO_BASIC_FULL ISO_BASIC_LOCAL_FULL ISO_EXTENDED_FIXED ISO_EXTENDED_LOCAL_FIXED ' +
  'ISO_EXTENDED_FULL ISO_EXTENDED_LOCAL_FULL ZONE_ID ZONE_ID_SHORT EXEMPLAR_LOCATION';
const OFFSET_KINDS = 'POSITIVE_HM POSITIVE_HMS NEGATIVE_HM NEGATIVE_HMS POSITIVE_H NEGATIVE_H';
const NAME_TYPES =
  'LONG_GENERIC LONG_STANDARD LONG_DAYLIGHT SHORT_GENERIC SHORT_STANDARD SHORT_DAYLIGHT EXEMPLAR_LOCATION';

function change(random: Random): Call {
  const kind = enumConstant(random, 'TimeZoneFormat.GMTOffsetPatternType', OFFSET_KINDS);
  return random.pick([
    call('z', 'setGMTPattern', random.pick(['[{0}]', "o''{0}", 'UTC{0}', 'x', null])),
    call(
      'z',
      'setGMTOffsetPattern',
      kind,
      random.pick(['+H', '-HHmm', '+H.mm.ss', "+H'h'mm", '-H:m', null]),
    ),
    call('z', 'setGMTOffsetDigits', random.pick(['〇一二三四五六七八九', '012', null])),
    call('z', 'setGMTZeroFormat', random.pick(['Zulu', '', null])),
    call('z', 'setDefaultParseOptions', callStatic('IcuSteps', 'options', random.chance(0.7))),
    call(
      'z',
      random.pick([
        'getGMTPattern',
        'getGMTOffsetDigits',
        'getGMTZeroFormat',
        'getDefaultParseOptions',
        'isFrozen',
        'freeze',
      ]),
    ),
    call('z', 'getGMTOffsetPattern', kind),
  ]);
}

function use(random: Random, world: World): Call[] {
  const style = (): Expression => enumConstant(random, 'TimeZoneFormat.Style', STYLES);
  const zone = icuZone(zoneName(random, world));
  const time = long(ordinaryInstant(random));
  const offset = random.pick([
    0,
    500,
    -59_999,
    86_400_000,
    random.int(-48, 48) * 1_800_000,
    random.int(-9e7, 9e7),
  ]);
  const flags = random.repeat(3, 3, () => random.chance(0.5));
  const own = style();
  const written = random.weighted<Call[]>([
    [
      6,
      () => [
        assign('o', construct('icu.Output')),
        assign('t', call('z', 'format', own, zone, time, ref('o'))),
        call('o', 'toString'),
      ],
    ],
    [
      1,
      () => [
        assign(
          't',
          call(
            'z',
            'format',
            callStatic('IcuSteps', 'calendarAt', zone, uLocale('en'), construct('Date', time)),
          ),
        ),
      ],
    ],
    [
      1,
      () => [
        assign('t', call('z', `formatOffset${random.pick(['', 'Short'])}LocalizedGMT`, offset)),
      ],
    ],
    [
      1,
      () => [
        assign(
          't',
          call('z', `formatOffsetISO8601${random.pick(['Basic', 'Extended'])}`, offset, ...flags),
        ),
      ],
    ],
    [2, () => [assign('t', callStatic('Texts', 'edit', '', 0, 0, random.pick(ZONE_TEXTS)))]],
  ]);
  const options = random.repeat(0, 1, () => callStatic('IcuSteps', 'options', random.chance(0.5)));
  const read = random.weighted<Call>([
    [
      4,
      () =>
        call(
          call(
            'z',
            'parse',
            random.chance(0.7) ? own : style(),
            ref('t'),
            ref('q'),
            ...options,
            ref('o'),
          ),
          'getID',
        ),
    ],
    [
      2,
      () =>
        call(
          call(
            'z',
            random.pick(['parse', 'parseObject']),
            ref('t'),
            ...random.repeat(0, 1, () => ref('q')),
          ),
          'getID',
        ),
    ],
    [
      2,
      () =>
        call(
          'z',
          `parseOffset${random.pick(['ISO8601', 'LocalizedGMT', 'ShortLocalizedGMT'])}`,
          ref('t'),
          ref('q'),
        ),
    ],
  ]);
  const fresh = [assign('o', construct('icu.Output')), assign('q', construct('ParsePosition', 0))];
  return [...written, ...fresh, read, call('o', 'toString'), call('q', 'toString')];
}

function names(random: Random, world: World): Call {
  const id = random.chance(0.95)
    ? callStatic('icu.TimeZone', 'getCanonicalID', random.pick(world.zones))
    : random.pick(['', 'A/b_c', '__proto__', null]);
  const metazone = random.pick(['America_Eastern', 'Europe_Central', 'Japan', 'GMT', 'Nowhere']);
  const type = enumConstant(random, 'TimeZoneNames.NameType', NAME_TYPES);
  const time = long(ordinaryInstant(random));
  const [method, ...args] = random.pick<[string, ...Expression[]]>([
    ['getAvailableMetaZoneIDs', ...(random.chance(0.1) ? [] : [id])],
    ['getMetaZoneID', id, time],
    ['getReferenceZoneID', metazone, random.pick(['US', 'CA', 'FR', '001', 'x'])],
    ['getMetaZoneDisplayName', metazone, type],
    ['getTimeZoneDisplayName', id, type],
    ['getDisplayName', id, type, time],
    ['getExemplarLocationName', id],
  ]);
  return call(call('z', 'getTimeZoneNames'), method, ...args);
}

function inDateFormat(random: Random, world: World): Call[] {
  return [
    assign('f', construct('icu.SimpleDateFormat', random.pick(['z', 'OOOO', 'vvvv']))),
    call('f', 'setTimeZoneFormat', ref('z')),
    call('f', 'setTimeZone', icuZone(zoneName(random, world))),
    call('f', 'format', construct('Date', long(ordinaryInstant(random)))),
    call('f', 'parse', random.pick(ZONE_TEXTS)),
    call(call('f', 'getTimeZoneFormat'), random.pick(['getGMTPattern', 'isFrozen'])),
  ];
}

export const suites: Suite[] = [
  {
    name: 'icu-text/zone-formats',
    references: ['icu'],
    classes: [textsClass, icuStepsClass],
    weight: 0.2,
    generate(random, world) {
      const steps = random.repeat(1, 5, () =>
        random.weighted([
          [2, () => [change(random)]],
          [4, () => use(random, world)],
          [2, () => [names(random, world)]],
          [1, () => inDateFormat(random, world)],
        ]),
      );
      // ICU passes a changed offset pattern on to every other format for the locale.
      const leaks = JSON.stringify(steps).includes('setGMTOffsetPattern');
      const name = leaks
        ? unseen(random, random.pick(world.locales))
        : localeName(random, world, '');
      const start = call(
        callStatic('icu.TimeZoneFormat', 'getInstance', uLocale(name)),
        'cloneAsThawed',
      );
      return [assign('z', start), ...steps.flat()];
    },
  },
];
