import {
  type Call,
  type Expression,
  call,
  callStatic,
  constant,
  long,
} from '../../../src/core/call-script';
import { extremeInstant } from '../../generators/instants';
import type { Random } from '../../harness/random';
import type { Suite } from '../../harness/suite';
import { JDKS, damaged, intAround } from './arguments';

const UNITS = [
  'NANOSECONDS',
  'MICROSECONDS',
  'MILLISECONDS',
  'SECONDS',
  'MINUTES',
  'HOURS',
  'DAYS',
];
const CONVERSIONS = [
  'toNanos',
  'toMicros',
  'toMillis',
  'toSeconds',
  'toMinutes',
  'toHours',
  'toDays',
];

function anyLong(random: Random): bigint {
  return random.chance(0.2) ? extremeInstant(random) : random.long() >> BigInt(random.int(0, 63));
}

function unitCall(random: Random): Call {
  const unit = (): Expression => constant('TimeUnit', random.pick(UNITS));
  const chronoUnit = constant(
    'ChronoUnit',
    random.pick([
      'NANOS',
      'MICROS',
      'MILLIS',
      'SECONDS',
      'MINUTES',
      'HOURS',
      'HALF_DAYS',
      'DAYS',
      'WEEKS',
    ]),
  );
  const duration = callStatic(
    'Duration',
    'ofSeconds',
    long(random.long() >> BigInt(random.int(12, 63))),
    long(random.int(0, 999_999_999)),
  );
  return random.weighted([
    [6, () => call(unit(), random.pick(CONVERSIONS), long(anyLong(random)))],
    [3, () => call(unit(), 'convert', long(anyLong(random)), random.chance(0.03) ? null : unit())],
    [2, () => call(unit(), 'convert', random.chance(0.03) ? null : duration)],
    [1, () => call(unit(), random.pick(['name', 'ordinal', 'toChronoUnit']))],
    [1, () => call(unit(), random.pick(['compareTo', 'equals']), unit())],
    [1, () => callStatic('TimeUnit', 'of', random.chance(0.05) ? null : chronoUnit)],
    [0.5, () => callStatic('TimeUnit', 'valueOf', random.pick([...UNITS, 'days', null]))],
    [0.2, () => callStatic('TimeUnit', 'values')],
  ]);
}

function boxedCall(random: Random): Call {
  const [type, parser] = random.pick([
    ['Integer', 'parseInt'],
    ['Long', 'parseLong'],
  ]);
  const value = (): Expression =>
    type === 'Long' ? long(anyLong(random)) : intAround(random, -5, 5, 0.7);
  const radix = random.chance(0.6) ? [] : [intAround(random, 2, 36)];
  const digits = (anyLong(random) + BigInt(random.int(-1, 1))).toString(
    random.pick([10, 10, 16, 36]),
  );
  const text = random.chance(0.3) ? damaged(random, digits, '+-09 zZｚＡ٣._') : digits;
  return random.weighted([
    [5, () => callStatic(type, parser, random.chance(0.02) ? null : text, ...radix)],
    [1, () => callStatic(type, 'valueOf', ...(random.chance(0.5) ? [text, ...radix] : [value()]))],
    [1, () => callStatic(type, 'toString', value(), ...radix)],
    [1, () => callStatic(type, 'compare', value(), value())],
    [1, () => callStatic(type, 'signum', value())],
    [0.5, () => callStatic('Long', 'hashCode', long(anyLong(random)))],
    [0.5, () => constant(type, random.pick(['MIN_VALUE', 'MAX_VALUE']))],
  ]);
}

export const suites: Suite[] = [
  {
    name: 'zones/time-unit',
    references: JDKS,
    weight: 0.3,
    generate: (random) => random.repeat(4, 8, () => unitCall(random)),
  },
  {
    name: 'zones/integers',
    references: JDKS,
    weight: 0.3,
    generate: (random) => random.repeat(4, 8, () => boxedCall(random)),
  },
];
