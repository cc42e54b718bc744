/** Calls to a `DateTimeFormatterBuilder`. */
import {
  type Call,
  type Expression,
  type Invocation,
  call,
  constant,
  long,
} from '../../src/core/call-script';
import * as any from './time';
import { orNull, within, words } from './time';
import type { Random } from '../harness/random';
import { CONSTANTS, patternAndText } from './time-patterns';

export function builderStep(random: Random): Call {
  const add = (method: string, ...args: Expression[]): Call => call('b', method, ...args);
  const field = (): Expression => orNull(random, any.field(random, 0.4));
  const named = (): Invocation =>
    any.chronoField(random.pick(words('ERA MONTH_OF_YEAR DAY_OF_WEEK AMPM_OF_DAY YEAR_OF_ERA')));
  const width = (): number =>
    random.chance(0.9) ? random.int(1, 4) : random.pick([0, 9, 10, 11, 19, 20]);
  const style = (): Expression => (random.chance(0.3) ? null : any.formatStyle(random));
  return random.weighted([
    [
      4,
      () =>
        add(
          random.pick(
            words(
              'parseCaseSensitive parseCaseInsensitive parseStrict parseLenient optionalStart optionalEnd',
            ),
          ),
        ),
    ],
    [
      3,
      () =>
        add(
          random.pick(
            words(
              'appendInstant appendOffsetId appendZoneId appendZoneRegionId appendZoneOrOffsetId appendChronologyId',
            ),
          ),
        ),
    ],
    [3, () => add('appendValue', field(), ...random.repeat(0, 1, width))],
    [
      2,
      () =>
        add(
          'appendValue',
          field(),
          width(),
          width() + random.int(0, 8),
          constant('SignStyle', random.pick(words('NORMAL ALWAYS NEVER NOT_NEGATIVE EXCEEDS_PAD'))),
        ),
    ],
    [
      2,
      () =>
        add(
          'appendValueReduced',
          any.chronoField(random.pick(['YEAR', 'YEAR_OF_ERA'])),
          width(),
          width() + 1,
          random.chance(0.5) ? within(random, 1900, 2000) : any.date(random, 'Iso'),
        ),
    ],
    [
      1,
      () =>
        add(
          'appendFraction',
          any.chronoField(
            random.pick(
              words('NANO_OF_SECOND SECOND_OF_MINUTE HOUR_OF_DAY MONTH_OF_YEAR DAY_OF_MONTH'),
            ),
          ),
          width() - 1,
          width() + 1,
          random.chance(0.5),
        ),
    ],
    [3, () => add('appendText', named(), ...random.repeat(0, 1, () => any.textStyle(random)))],
    [
      1,
      () =>
        add('appendText', named(), {
          map: [
            [long(1), '元'],
            [long(2), 'two'],
          ],
        }),
    ],
    [1, () => add('appendInstant', within(random, -1, 9))],
    [
      2,
      () =>
        add(
          'appendOffset',
          random.pick(['+HH', '+H']) +
            random.pick(words(' mm :mm MM :MM MMss :MM:ss MMSS :MM:SS mmss :mm:ss mmSS')),
          random.pick(['Z', '', '+00']),
        ),
    ],
    [
      2,
      () =>
        add(
          random.pick(
            words(
              'appendLocalizedOffset appendZoneText appendGenericZoneText appendChronologyText appendDayPeriodText',
            ),
          ),
          orNull(random, any.textStyle(random)),
        ),
    ],
    [1, () => add('appendLocalized', style(), style())],
    [6, () => add('appendLiteral', random.pick([' ', ' ', '/', { char: 'T' }, "o'c", '']))],
    [
      1,
      () =>
        add(
          random.pick(['append', 'appendOptional']),
          orNull(random, constant('DateTimeFormatter', random.pick(CONSTANTS))),
        ),
    ],
    [2, () => add('appendPattern', patternAndText(random, 'Iso')[0])],
    [
      1,
      () =>
        add('padNext', within(random, 1, 8) % 100, ...random.repeat(0, 1, () => ({ char: '_' }))),
    ],
    [1, () => add('parseDefaulting', ...any.fieldAndValue(random, 'Iso', 0.4))],
  ]);
}
