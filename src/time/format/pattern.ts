/** java.time's pattern language, which differs from `SimpleDateFormat`'s in many letters. */
import { ChronoField, SignStyle, type TemporalField, TextStyle } from '@js-joda/core';
import { IllegalArgumentException } from '../../core/exceptions';
import { checkLimit } from '../../core/limits';
import type { Chronology } from '../chrono/chronology';
import type { Profile } from '../../profile/profile';
import { IsoFields } from '../temporal/iso-fields';
import { JulianFields } from '../temporal/julian-fields';
import { type WeekFields, weekFieldsOf } from '../temporal/week-fields';
import type { Assembler } from './assembler';
import type { Element } from './element';
import { dayPeriodText, fieldText } from './names';
import {
  type Digits,
  MAX_WIDTH,
  type NumberSpec,
  checkedFraction,
  checkedNumber,
  number,
  plainNumber,
} from './numbers';
import { localizedOffset, offset } from './offsets';
import { literal } from './structure';
import { ZONE_ID, zoneText } from './zones';

const { NORMAL, NOT_NEGATIVE, EXCEEDS_PAD } = SignStyle;
const { FULL, SHORT, NARROW, FULL_STANDALONE, SHORT_STANDALONE, NARROW_STANDALONE } = TextStyle;

/** What a letter means when it is repeated `count` times; `undefined` for too many. */
type Letter = (count: number, profile: Profile) => Element | Digits | undefined;

const YEAR_2000 = 10_957;
const sinceYear2000 = (chronology: Chronology, field: TemporalField): number =>
  chronology.dateEpochDay(YEAR_2000).get(field);
const twoDigitYear = (field: NumberSpec['field'], label: string): Digits =>
  number({ field, minWidth: 2, maxWidth: 2, signStyle: NOT_NEGATIVE, base: sinceYear2000, label });

function refuse(message: string): never {
  throw new IllegalArgumentException(message);
}

function upToTwoDigits(field: TemporalField): Letter {
  return (count) =>
    count === 1
      ? plainNumber(field)
      : count === 2
        ? plainNumber(field, 2, 2, NOT_NEGATIVE)
        : undefined;
}

function named(field: TemporalField, styles = [SHORT, FULL, NARROW]): Letter {
  return (count) => (count > 5 ? undefined : fieldText(field, styles[Math.max(count - 3, 0)]));
}

const standalone = (field: TemporalField): Letter =>
  named(field, [SHORT_STANDALONE, FULL_STANDALONE, NARROW_STANDALONE]);

function either(short: Letter, long: Letter): Letter {
  return (count, profile) => (count <= 2 ? short : long)(count, profile);
}

function year(field: TemporalField): Letter {
  return (count) =>
    count === 2
      ? twoDigitYear(() => field, `ReducedValue(${field},2,2,2000-01-01)`)
      : checkedNumber(field, count, MAX_WIDTH, count < 4 ? NORMAL : EXCEEDS_PAD);
}

const atLeast =
  (field: TemporalField, signStyle = NOT_NEGATIVE): Letter =>
  (count) =>
    checkedNumber(field, count, MAX_WIDTH, signStyle);

function localField(pick: (weeks: WeekFields) => TemporalField): NumberSpec['field'] {
  return ({ profile, locale }) => pick(weekFieldsOf(profile, locale));
}

function weekNumber(
  name: string,
  pick: (weeks: WeekFields) => TemporalField,
  count: number,
  maxWidth: number,
): Digits | undefined {
  if (count > maxWidth) return undefined;
  return number({
    field: localField(pick),
    minWidth: count,
    maxWidth,
    signStyle: NOT_NEGATIVE,
    label: `Localized(${name},${count})`,
  });
}

const localDay: Letter = (count) =>
  weekNumber('DayOfWeek', (weeks) => weeks.dayOfWeek(), count, count);

const weekBasedYear: Letter = (count) => {
  const field = localField((weeks) => weeks.weekBasedYear());
  if (count === 2)
    return twoDigitYear(field, 'Localized(ReducedValue(WeekBasedYear,2,2,2000-01-01))');
  const signStyle = count < 4 ? NORMAL : EXCEEDS_PAD;
  const label =
    count === 1 ? 'Localized(WeekBasedYear)' : `Localized(WeekBasedYear,${count},19,${signStyle})`;
  return number({ field, minWidth: count, maxWidth: MAX_WIDTH, signStyle, label });
};

const OFFSET_LAYOUTS = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];
const ZERO_OFFSETS = ['+00', '+0000', '+00:00', '+0000', '+00:00'];

const LETTERS: Readonly<Partial<Record<string, Letter>>> = {
  G: named(ChronoField.ERA),
  u: year(ChronoField.YEAR),
  y: year(ChronoField.YEAR_OF_ERA),
  Y: weekBasedYear,
  Q: either(upToTwoDigits(IsoFields.QUARTER_OF_YEAR), named(IsoFields.QUARTER_OF_YEAR)),
  q: either(upToTwoDigits(IsoFields.QUARTER_OF_YEAR), standalone(IsoFields.QUARTER_OF_YEAR)),
  M: either(upToTwoDigits(ChronoField.MONTH_OF_YEAR), named(ChronoField.MONTH_OF_YEAR)),
  L: either(upToTwoDigits(ChronoField.MONTH_OF_YEAR), standalone(ChronoField.MONTH_OF_YEAR)),
  w: (count) => weekNumber('WeekOfWeekBasedYear', (weeks) => weeks.weekOfWeekBasedYear(), count, 2),
  W: (count) => weekNumber('WeekOfMonth', (weeks) => weeks.weekOfMonth(), count, 1),
  F: (count, { switches }) =>
    count > 1
      ? undefined
      : plainNumber(
          switches.letterFIsAlignedWeek
            ? ChronoField.ALIGNED_WEEK_OF_MONTH
            : ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH,
        ),
  D: (count) =>
    count > 3
      ? undefined
      : count === 1
        ? plainNumber(ChronoField.DAY_OF_YEAR)
        : plainNumber(ChronoField.DAY_OF_YEAR, count, 3, NOT_NEGATIVE),
  d: upToTwoDigits(ChronoField.DAY_OF_MONTH),
  g: atLeast(JulianFields.MODIFIED_JULIAN_DAY, NORMAL),
  E: named(ChronoField.DAY_OF_WEEK),
  e: either(localDay, named(ChronoField.DAY_OF_WEEK)),
  c: either(
    (count, profile) => (count === 1 ? localDay(1, profile) : refuse('Invalid pattern "cc"')),
    standalone(ChronoField.DAY_OF_WEEK),
  ),
  a: (count) => (count > 1 ? undefined : fieldText(ChronoField.AMPM_OF_DAY, SHORT)),
  B: (count) =>
    dayPeriodText(
      { 1: SHORT, 4: FULL, 5: NARROW }[count] ?? refuse('Wrong number of pattern letters: B'),
    ),
  H: upToTwoDigits(ChronoField.HOUR_OF_DAY),
  k: upToTwoDigits(ChronoField.CLOCK_HOUR_OF_DAY),
  K: upToTwoDigits(ChronoField.HOUR_OF_AMPM),
  h: upToTwoDigits(ChronoField.CLOCK_HOUR_OF_AMPM),
  m: upToTwoDigits(ChronoField.MINUTE_OF_HOUR),
  s: upToTwoDigits(ChronoField.SECOND_OF_MINUTE),
  S: (count) => checkedFraction(ChronoField.NANO_OF_SECOND, count, count, false),
  A: atLeast(ChronoField.MILLI_OF_DAY),
  n: atLeast(ChronoField.NANO_OF_SECOND),
  N: atLeast(ChronoField.NANO_OF_DAY),
  V: (count) => (count === 2 ? ZONE_ID : refuse('Pattern letter count must be 2: V')),
  v: (count) =>
    zoneText({ 1: SHORT, 4: FULL }[count] ?? refuse('Wrong number of pattern letters: v'), true),
  z: (count) => (count > 4 ? undefined : zoneText(count === 4 ? FULL : SHORT, false)),
  O: (count) =>
    count === 1 || count === 4
      ? localizedOffset(count === 4)
      : refuse('Pattern letter count must be 1 or 4: O'),
  X: (count) => (count > 5 ? undefined : offset(OFFSET_LAYOUTS[count - 1], 'Z')),
  x: (count) =>
    count > 5 ? undefined : offset(OFFSET_LAYOUTS[count - 1], ZERO_OFFSETS[count - 1]),
  Z: (count) =>
    count < 4
      ? offset('+HHMM', '+0000')
      : count === 4
        ? localizedOffset(true)
        : count === 5
          ? offset('+HH:MM:ss', 'Z')
          : undefined,
};

const isLetter = (char: string | undefined): boolean => char !== undefined && /[A-Za-z]/.test(char);

export function appendPattern(assembler: Assembler, pattern: string, profile: Profile): void {
  checkLimit('patternLength', pattern.length);
  checkNesting(pattern, assembler.depth);
  for (let position = 0; position < pattern.length;) {
    const char = pattern[position];
    let end = position + 1;
    if (isLetter(char)) {
      while (pattern[end] === char) end++;
      if (char !== 'p') appendLetter(assembler, char, end - position, profile);
      else if (isLetter(pattern[end])) assembler.padNext(end - position, ' ');
      else refuse(`Pad letter 'p' must be followed by valid pad pattern: ${pattern}`);
    } else if (char === "'") {
      end = endOfQuote(pattern, end);
      assembler.add(literal(pattern.slice(position + 1, end - 1).replaceAll("''", "'") || "'"));
    } else if (char === '[') {
      assembler.startOptional();
    } else if (char === ']') {
      if (!assembler.isInOptional) refuse('Pattern invalid as it contains ] without previous [');
      assembler.endOptional();
    } else {
      if ('{}#'.includes(char)) refuse(`Pattern includes reserved character: '${char}'`);
      assembler.add(literal(char));
    }
    position = end;
  }
}

/** Ahead of appending, so that a refusal leaves the builder as it was. */
function checkNesting(pattern: string, depth: number): void {
  let quoted = false;
  for (const char of pattern) {
    if (char === "'") quoted = !quoted;
    else if (!quoted && char === '[') checkLimit('messageNesting', ++depth);
    else if (!quoted && char === ']') depth--;
  }
}

function appendLetter(assembler: Assembler, letter: string, count: number, profile: Profile): void {
  const meaning = LETTERS[letter] ?? refuse(`Unknown pattern letter: ${letter}`);
  assembler.add(meaning(count, profile) ?? refuse(`Too many pattern letters: ${letter}`));
}

/** The position after the closing quote. */
function endOfQuote(pattern: string, start: number): number {
  let quote = pattern.indexOf("'", start);
  while (quote >= 0 && pattern[quote + 1] === "'") quote = pattern.indexOf("'", quote + 2);
  return quote >= 0
    ? quote + 1
    : refuse(`Pattern ends with an incomplete string literal: ${pattern}`);
}
