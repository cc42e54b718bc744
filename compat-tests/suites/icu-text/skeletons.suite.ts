import {
  type Call,
  type Expression,
  assign,
  call,
  callStatic,
  construct,
  ref,
} from '../../../src/core/call-script';
import {
  calendarType,
  enumConstant,
  localeName,
  pattern,
  skeleton,
  uLocale,
  unseen,
} from '../../generators/icu-formats';
import type { Random } from '../../harness/random';
import type { Suite } from '../../harness/suite';
import { icuStepsClass } from '../../subclasses/icu-format-subclasses';

const GENERATOR = 'icu.DateTimePatternGenerator';

function addition(random: Random): Call[] {
  const [added, override] = [pattern(random), random.chance(0.5)];
  return [
    assign('i', construct(`${GENERATOR}.PatternInfo`)),
    random.chance(0.7)
      ? call('g', 'addPattern', added, override, ref('i'))
      : call('g', 'addPatternWithSkeleton', added, skeleton(random), override, ref('i')),
    callStatic('IcuSteps', 'describe', ref('i')),
    call('g', 'getBestPattern', added),
  ];
}

function step(random: Random): Call[] {
  const options = (): Expression[] =>
    random.chance(0.7) ? [] : [random.pick([0, 2048, 4096, 8192, 65535, -1])];
  const field = (): number => random.int(-1, 16);
  const style = (): number[] => (random.chance(0.4) ? [] : [random.int(-1, 4)]);
  const one = (method: string, ...args: Expression[]): Call[] => [call('g', method, ...args)];
  return random.weighted([
    [20, () => one('getBestPattern', skeleton(random), ...options())],
    [2, () => one('replaceFieldTypes', pattern(random), skeleton(random), ...options())],
    [
      2,
      () =>
        one(
          random.pick([
            'getSkeleton',
            'getBaseSkeleton',
            'getSkeletonAllowingDuplicates',
            'getCanonicalSkeletonAllowingDuplicates',
          ]),
          pattern(random),
        ),
    ],
    [2, () => addition(random)],
    [0.3, () => one(random.pick(['getSkeletons', 'getBaseSkeletons']), null)],
    [0.1, () => one('getRedundants', null)],
    [
      0.3,
      () =>
        one(
          'skeletonsAreSimilar',
          skeleton(random),
          random.pick(['yMd', 'yMMMd', 'hm', 'Gy', 'y']),
        ),
    ],
    [0.2, () => [callStatic(GENERATOR, 'isSingleField', random.pick(['', 'y', 'MMM', 'yM']))]],
    [
      1,
      () =>
        one(
          random.pick([
            'getDecimal',
            'getDefaultHourCycle',
            'getDefaultHourFormatChar',
            'isFrozen',
          ]),
        ),
    ],
    [0.5, () => one('getDateTimeFormat', ...style())],
    [
      0.5,
      () =>
        one('setDateTimeFormat', ...style(), random.pick(["{1} 'um' {0}", '{0}~{1}', "{1}''{0}"])),
    ],
    [0.3, () => one('setDecimal', random.pick([',', '·']))],
    [0.3, () => one('setDefaultHourFormatChar', { char: random.pick([...'hHkK']) })],
    [0.5, () => one(random.pick(['getAppendItemFormat', 'getAppendItemName']), field())],
    [0.5, () => one('setAppendItemFormat', field(), random.pick(['{0} [{2} {1}]', '{1}{0}']))],
    [
      0.5,
      () =>
        one(
          'getFieldDisplayName',
          field(),
          enumConstant(random, 'DateTimePatternGenerator.DisplayWidth', 'WIDE ABBREVIATED NARROW'),
        ),
    ],
    [0.5, () => [assign('g', call('g', random.pick(['freeze', 'clone', 'cloneAsThawed'])))]],
  ]);
}

export const suites: Suite[] = [
  {
    name: 'icu-text/skeletons',
    references: ['icu'],
    classes: [icuStepsClass],
    weight: 0.5,
    generate(random, world) {
      const locale = uLocale(localeName(random, world, calendarType(random)));
      if (random.chance(0.03)) {
        // ICU passes a changed name on to every later generator for the locale.
        const own = uLocale(unseen(random, random.pick(world.locales)));
        const rename = call('g', 'setAppendItemName', random.int(-1, 16), 'name');
        return [
          assign('g', callStatic(GENERATOR, 'getInstance', own)),
          rename,
          ...step(random),
          ...step(random),
        ];
      }
      const generator = random.weighted([
        [20, () => callStatic(GENERATOR, 'getInstance', locale)],
        [1, () => callStatic(GENERATOR, 'getInstance', call(locale, 'toLocale'))],
        [0.5, () => callStatic(GENERATOR, 'getInstanceNoStdPat', locale)],
        [1, () => callStatic(GENERATOR, random.pick(['getEmptyInstance', 'getInstance']))],
      ]);
      return [assign('g', generator), ...random.repeat(2, 8, () => step(random)).flat()];
    },
  },
];
