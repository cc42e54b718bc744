/** Writes a date out by a pattern. */
import { DST_OFFSET, ERA, MONTH, YEAR, ZONE_OFFSET } from '../../core/calendar/fields';
import { NullPointerException, arrayIndexError } from '../../core/exceptions';
import { INT_MAX } from '../../core/integers';
import type { PatternToken } from '../../core/pattern/date-pattern';
import { writeOffset } from '../../core/pattern/offset-text';
import { TextWriter } from '../../core/pattern/text-writer';
import type { StringBuffer } from '../../lang/string-buffer';
import type { Calendar } from '../../util/calendar';
import type { Date } from '../../util/date';
import { GregorianCalendar } from '../../util/gregorian-calendar';
import { fieldOfLetter } from '../date-format-field';
import type { FieldSpan } from '../field-position';
import type { Formatter } from './formatter';
import { LONG, SHORT, STANDALONE, symbolNames } from './names';
import { zoneText } from './zone-text';

/** Out on loan while a date is printed, since an override may print another meanwhile. */
let spareWriter: TextWriter | undefined;

/** Adds each field's place to `spans`, and the text to `buffer`: as in Java, all up to a failure. */
export function printDate(
  formatter: Formatter,
  date: Date,
  spans?: FieldSpan[],
  buffer?: StringBuffer | null,
): string {
  // Null is about to throw, which leaves the calendar where it stood.
  const calendar = (date === null && formatter.calendar) || formatter.takeCalendar();
  calendar.setTime(date);
  if (buffer === null && formatter.pattern.tokens.length > 0) throw new NullPointerException();
  const offset = buffer?.length() ?? 0;
  const out = spareWriter ?? new TextWriter();
  spareWriter = undefined;
  let text: string;
  try {
    printTokens(out, formatter, calendar, spans, offset);
  } finally {
    text = out.take();
    spareWriter = out;
    buffer?.append(text);
  }
  return text;
}

/** The text starts at `offset` in the caller's buffer. */
function printTokens(
  out: TextWriter,
  formatter: Formatter,
  calendar: Calendar,
  spans: FieldSpan[] | undefined,
  offset: number,
): void {
  const { tokens } = formatter.pattern;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.code >= 0) out.addCode(token.code);
    else if (token.field < 0) out.add(token.text);
    else {
      const start = spans === undefined ? 0 : offset + out.length;
      printField(out, formatter, calendar, token);
      spans?.push({ ...fieldOfLetter(token.letter), start, end: offset + out.length });
    }
  }
}

function printField(
  out: TextWriter,
  formatter: Formatter,
  calendar: Calendar,
  token: PatternToken,
): void {
  const { letter, count, field } = token;
  if (field === YEAR) return printYear(out, formatter, calendar, token);
  if (field === ZONE_OFFSET) return printZone(out, formatter, calendar, token);
  let value = calendar.get(field);
  if (!token.numeric) {
    const name = nameOf(formatter, calendar, token, value);
    // A month without a name falls back to its number.
    if (name !== null || field !== MONTH) return out.add(name ?? '');
  } else if (!calendar.calendarState.mayDefer && field !== MONTH && letter !== 'u') {
    // The JVM asks a subclass for the name of any field.
    const name = displayName(formatter, calendar, token);
    if (name !== null) return out.add(name);
  }
  if (field === MONTH) value++;
  else if (letter === 'u') value = value === 1 ? 7 : value - 1;
  else if (value === 0 && letter === 'k') value = calendar.getMaximum(field) + 1;
  else if (value === 0 && letter === 'h') value = calendar.getLeastMaximum(field) + 1;
  formatter.numbers.write(out, value, count);
}

function printZone(
  out: TextWriter,
  formatter: Formatter,
  calendar: Calendar,
  { letter, count }: PatternToken,
): void {
  // A zone of the user's may have null for a name, which Java appends as a word.
  if (letter === 'z') return out.add(`${zoneText(formatter, calendar, count >= 4)}`);
  const offset = (calendar.get(ZONE_OFFSET) + calendar.get(DST_OFFSET)) | 0;
  if (letter === 'X' && offset === 0) out.add('Z');
  else writeOffset(out, offset, letter === 'Z' ? 2 : count);
}

function printYear(
  out: TextWriter,
  formatter: Formatter,
  calendar: Calendar,
  token: PatternToken,
): void {
  const { letter, count } = token;
  const { numbers } = formatter;
  const isWeekYear = letter === 'Y' && calendar.isWeekDateSupported();
  const year = isWeekYear ? calendar.getWeekYear() : calendar.get(YEAR);
  const isGregorian = calendar instanceof GregorianCalendar;
  const isNamed = !isWeekYear && !(isGregorian && calendar.calendarState.mayDefer);
  const name = isNamed ? displayName(formatter, calendar, token) : null;
  if (isGregorian) numbers.write(out, year, count, count === 2 ? 2 : INT_MAX);
  // Years of an era are neither cut nor padded to four digits, and the first may have a name.
  else if (name === null) numbers.write(out, year, count >= 4 ? 1 : count);
  if (name !== null) out.add(name);
}

function displayName(
  { givenSymbols, locale }: Formatter,
  calendar: Calendar,
  { field, count }: PatternToken,
): string | null {
  if (givenSymbols !== undefined) return null;
  return calendar.getDisplayName(field, count >= 4 ? LONG : SHORT, locale) ?? null;
}

function nameOf(
  formatter: Formatter,
  calendar: Calendar,
  token: PatternToken,
  value: number,
): string | null {
  const { letter, count, field } = token;
  const { givenSymbols, locale, pattern } = formatter;
  const style = count >= 4 ? LONG : SHORT;
  if (givenSymbols !== undefined && letter !== 'L') {
    const names = symbolNames(givenSymbols, field, style);
    if (value >= 0 && value < names.length) return names[value];
    if (field === ERA && value >= 0) return null;
    throw arrayIndexError(value, names.length);
  }
  const alone = letter === 'L' || pattern.monthStandsAlone;
  const { texts } = formatter.names;
  const slot = (field * 12 + value) * 4 + (alone ? 2 : 0) + (style === LONG ? 1 : 0);
  const name =
    texts?.[slot] ?? calendar.getDisplayName(field, alone ? style | STANDALONE : style, locale);
  if (texts !== null) texts[slot] = name;
  return name ?? (alone && letter === 'M' ? calendar.getDisplayName(field, style, locale) : null);
}
