/** Which names a text field accepts, and in what order it tries them. */
import { DAY_OF_WEEK, ERA, MONTH } from '../../core/calendar/fields';
import { NullPointerException } from '../../core/exceptions';
import type { PatternToken } from '../../core/pattern/date-pattern';
import { type Name, longestFirst, occursAt } from '../../core/pattern/name-matcher';
import type { DateFormatSymbols } from '../date-format-symbols';
import type { Formatter } from './formatter';

/** `Calendar`'s styles. */
export const SHORT: number = 1;
export const LONG: number = 2;
export const STANDALONE: number = 0x8000;

/** The `Calendar` styles whose names compete for the longest match. */
const STYLE_SETS: readonly (readonly number[])[] = [
  [SHORT, SHORT | STANDALONE, LONG, LONG | STANDALONE],
  [SHORT],
  [LONG],
  [SHORT, LONG],
  [SHORT | STANDALONE, LONG | STANDALONE],
];
const EVERY_FORM = 0;
const IN_A_DATE = 3;
const ALONE = 4;

export function symbolNames(symbols: DateFormatSymbols, field: number, style: number): string[] {
  if (field === MONTH) return style === LONG ? symbols.getMonths() : symbols.getShortMonths();
  if (field !== DAY_OF_WEEK) return field === ERA ? symbols.getEras() : symbols.getAmPmStrings();
  return style === LONG ? symbols.getWeekdays() : symbols.getShortWeekdays();
}

/** The name of an era, a month, a weekday or a half of the day that starts at `at`. */
export function matchName(
  formatter: Formatter,
  { letter, field }: PatternToken,
  text: string,
  at: number,
): Name<number> | undefined {
  const { givenSymbols, pattern } = formatter;
  if (givenSymbols !== undefined && letter !== 'L') {
    return (
      matchSymbol(givenSymbols, field, LONG, text, at) ??
      matchSymbol(givenSymbols, field, SHORT, text, at)
    );
  }
  if (letter === 'E') {
    return (
      matchCalendarName(formatter, field, LONG, text, at) ??
      matchCalendarName(formatter, field, SHORT, text, at)
    );
  }
  const styleSet = letter !== 'M' ? EVERY_FORM : pattern.monthStandsAlone ? ALONE : IN_A_DATE;
  return matchCalendarName(formatter, field, styleSet, text, at);
}

/** `styleSet` is an index into `STYLE_SETS`, where `SHORT` and `LONG` stand for themselves. */
export function matchCalendarName(
  formatter: Formatter,
  field: number,
  styleSet: number,
  text: string,
  at: number,
): Name<number> | undefined {
  const { matchers } = formatter.names;
  const slot = field * STYLE_SETS.length + styleSet;
  if (matchers[slot] === undefined) {
    const names = STYLE_SETS[styleSet].flatMap((style) => [
      ...(formatter.settings.getDisplayNames(field, style, formatter.locale) ?? []),
    ]);
    matchers[slot] = longestFirst(new Map(names));
  }
  return matchers[slot].match(text, at);
}

function matchSymbol(
  symbols: DateFormatSymbols,
  field: number,
  style: number,
  text: string,
  at: number,
): Name<number> | undefined {
  const names = symbolNames(symbols, field, style);
  let best: Name<number> | undefined;
  for (let value = field === DAY_OF_WEEK ? 1 : 0; value < names.length; value++) {
    const name = names[value];
    if (name === null) throw new NullPointerException();
    if (name.length > (best?.text.length ?? 0) && occursAt(text, at, name))
      best = { text: name, value };
  }
  return best;
}
