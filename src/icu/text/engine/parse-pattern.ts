/** Reads a text by a whole pattern. */
import { IllegalArgumentException, NullPointerException } from '../../../core/exceptions';
import * as F from '../../../core/icu-calendar/fields';
import { skipAnySpace, skipPatternSpace } from '../../../core/icu-format/characters';
import { dayPeriodsOf, middleOfPeriod } from '../../../core/icu-format/day-periods';
import type { Token } from '../../../core/icu-format/pattern';
import { toInt64 } from '../../../core/integers';
import { DAY_MILLIS, HOUR_MILLIS } from '../../../core/millis';
import { BasicTimeZone } from '../../util/basic-time-zone';
import type { Calendar } from '../../util/calendar';
import { ALLOW_WHITESPACE, PARTIAL_LITERAL, tokensOf } from './format-state';
import { NO_ERA, type Reading, parseField } from './parse-field';
import { GENERIC, STANDARD } from './zone-names';

export interface Outcome {
  /** Where parsing stopped. */
  readonly index: number;
  readonly matched: boolean;
}

export function parsePattern(reading: Reading, start: number): Outcome {
  const tokens = tokensOf(reading.state);
  const { text } = reading;
  let at = start;
  for (let i = 0; i < tokens.length;) {
    const token = tokens[i];
    if (token.letter === '') {
      const literal = matchLiteral(reading, i++, at);
      if (!literal.matched) return literal;
      at = literal.index;
    } else if (token.numeric && tokens[i + 1]?.numeric) {
      const first = i;
      // The run goes on to the next literal, even through names.
      while (tokens[i]?.letter) i++;
      const run = parseRun(reading, tokens.slice(first, i), at);
      if (!run.matched) return run;
      at = run.index;
    } else if (token.letter === 'l') i++;
    else {
      const end = parseField(reading, token, at);
      const next = tokens[++i];
      if (end >= 0) at = end;
      else if (end !== NO_ERA || next?.letter) return { index: at, matched: false };
      // The space after a missing era is missing too.
      else if (next && skipAnySpace(next.text, 0) === next.text.length) i++;
    }
  }
  if (text[at] === '.' && reading.attributes & ALLOW_WHITESPACE && isName(tokens.at(-1))) at++;
  return { index: at, matched: true };
}

function isName(token: Token | undefined): boolean {
  return token !== undefined && token.letter !== '' && !token.numeric;
}

/** Numbers with nothing between them keep to their widths, and the first gives way if need be. */
function parseRun(reading: Reading, run: readonly Token[], start: number): Outcome {
  const room = reading.text.length - start;
  let at = start;
  for (let width = Math.max(Math.min(run[0].count, room + 1), 1); width > 0; width--) {
    at = start;
    for (let i = 0; i < run.length && at >= 0; i++) {
      at = parseField(reading, run[i], at, {
        width: i === 0 ? width : run[i].count,
        allowNegative: false,
      });
    }
    if (at >= 0) return { index: at, matched: true };
  }
  // The error index is the failed field's result as it stands, which is negative.
  return { index: at, matched: false };
}

function matchLiteral({ text, state, attributes }: Reading, index: number, start: number): Outcome {
  const { tokens } = state.pattern;
  const literal = tokens[index].text;
  const loose = (attributes & ALLOW_WHITESPACE) !== 0;
  let at = start;
  let matched = 0;
  while (matched < literal.length && at < text.length) {
    const wanted = literal[matched];
    if (skipAnySpace(literal, matched) > matched && skipAnySpace(text, at) > at) {
      matched = skipAnySpace(literal, matched);
      at = skipAnySpace(text, at);
    } else if (wanted === text[at]) {
      matched++;
      at++;
    } else if (loose && text[at] === '.' && at === start && index > 0) {
      // A name may have a full stop that the locale does not give it.
      if (!isName(tokens[index - 1])) break;
      at++;
    } else if ((loose && ' .'.includes(wanted)) || (at > start && attributes & PARTIAL_LITERAL)) {
      matched++;
    } else break;
  }
  if (matched === literal.length) return { index: at, matched: true };

  // Whatever joins a date to a time, white space will do in its place.
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const inDate = ({ letter }: Token): boolean => 'GyYuUQqMLlwWd'.includes(letter);
  if (!loose || start >= text.length || !before || !after || inDate(before) === inDate(after)) {
    return { index: at, matched: false };
  }
  const end = skipPatternSpace(text, start);
  return { index: end, matched: end > start };
}

/** A day period chooses the half of the day, or stands for its own middle if there is no hour. */
export function applyDayPeriod({ calendar, dayPeriod, state }: Reading): void {
  if (dayPeriod === undefined) return;
  const middle = (): number => {
    const periods = dayPeriodsOf(state.locale.getBaseName());
    const hour = periods && middleOfPeriod(periods, dayPeriod);
    if (hour === null) throw new NullPointerException();
    if (hour === undefined) throw new IllegalArgumentException();
    return hour;
  };
  const wholeDay = calendar.isSet(F.HOUR_OF_DAY);
  if (!wholeDay && !calendar.isSet(F.HOUR)) {
    calendar.set(F.HOUR_OF_DAY, Math.floor(middle()));
    calendar.set(F.MINUTE, (middle() % 1) * 60);
    return;
  }
  const hour = wholeDay ? calendar.get(F.HOUR_OF_DAY) : calendar.get(F.HOUR) || 12;
  if (hour === 0 || hour > 12) calendar.set(F.HOUR_OF_DAY, hour);
  else {
    const lead = (hour % 12) + calendar.get(F.MINUTE) / 60 - middle();
    calendar.set(F.AM_PM, lead >= -6 && lead < 6 ? 0 : 1);
  }
}

/** Settles what needs the whole date. False if the calendar refuses that date. */
export function settleYearAndZone(reading: Reading): boolean {
  const { calendar, season } = reading;
  try {
    if (
      reading.yearOnBoundary &&
      calendar.clone().getTimeInMillisBigInt() < reading.century().start
    ) {
      calendar.set(F.YEAR, (reading.century().year + 100) | 0);
    }
    if (season !== GENERIC) pinOffsets(calendar, season === STANDARD);
    return true;
  } catch (error) {
    if (error instanceof IllegalArgumentException) return false;
    throw error;
  }
}

/** "EST" in July still means five hours behind, and "EDT" in January four. */
function pinOffsets(calendar: Calendar, standard: boolean): void {
  const inUtc = calendar.clone();
  const zone = inUtc.getTimeZone() as BasicTimeZone;
  inUtc.set(F.ZONE_OFFSET, 0);
  inUtc.set(F.DST_OFFSET, 0);
  const wallTime = toInt64(inUtc.getTimeInMillisBigInt());
  const offsets = [0, 0];
  const { STANDARD_FORMER, STANDARD_LATTER, DAYLIGHT_FORMER, DAYLIGHT_LATTER } =
    BasicTimeZone.LocalOption;
  if (standard) zone.getOffsetFromLocal(wallTime, STANDARD_FORMER, STANDARD_LATTER, offsets);
  else zone.getOffsetFromLocal(wallTime, DAYLIGHT_FORMER, DAYLIGHT_LATTER, offsets);
  const [raw, saving] = offsets;
  calendar.set(F.ZONE_OFFSET, raw);
  calendar.set(F.DST_OFFSET, standard ? 0 : saving || nearbySaving(zone, Number(wallTime) + raw));
}

/** How far from a date ICU looks for a daylight saving to apply to it. */
const SEARCH_MILLIS = 30 * 365 * DAY_MILLIS;

/** The next daylight saving that a zone has after an instant; failing that, the last before it. */
function nearbySaving(zone: BasicTimeZone, time: number): number {
  for (let at = time; at < time + SEARCH_MILLIS;) {
    const next = zone.getNextTransition(at, false);
    if (next === null) break;
    if (next.getTo().getDSTSavings() !== 0) return next.getTo().getDSTSavings();
    at = next.getTime();
  }
  for (let at = time; at > time - SEARCH_MILLIS;) {
    const last = zone.getPreviousTransition(at, true);
    if (last === null) break;
    if (last.getFrom().getDSTSavings() !== 0) return last.getFrom().getDSTSavings();
    at = last.getTime() - 1;
  }
  return zone.getDSTSavings() || HOUR_MILLIS;
}
