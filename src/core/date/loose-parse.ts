/** The loose grammar of `Date.parse`, which tells what a number is from what stands around it. */
import { IllegalArgumentException } from '../exceptions';
import { INT_MIN, truncDiv, truncMod } from '../integers';
import { MONTH_NAMES, WEEKDAY_NAMES } from './date-text';

/** A negative field is one that the text has not given, as far as it has been read. */
export interface LooseDate {
  year: number;
  month: number;
  day: number;
  hours: number;
  minutes: number;
  seconds: number;
  /** Minutes behind UTC. */
  zone: number;
}

/** The JVM's marks for "not given". Text that spells one, such as `+0001`, gives nothing. */
export const NO_ZONE: number = -1;
const NO_YEAR = INT_MIN;

/** Hours behind UTC. */
const ZONE_WORDS: Readonly<Record<string, number>> = {
  gmt: 0,
  ut: 0,
  utc: 0,
  est: 5,
  edt: 4,
  cst: 6,
  cdt: 5,
  mst: 7,
  mdt: 6,
  pst: 8,
  pdt: 7,
};

export function parseLoosely(text: string): LooseDate {
  const date = {
    year: NO_YEAR,
    month: -1,
    day: -1,
    hours: -1,
    minutes: -1,
    seconds: -1,
    zone: NO_ZONE,
  };
  const tokens = /(\d+)|([/:+-])|(\()|[\0- ,]+|([^][A-Za-z]*)/y;
  let mark = '';
  for (let token; (token = tokens.exec(text)) !== null;) {
    const [, digits, punctuation, comment, word] = token;
    if (comment !== undefined) tokens.lastIndex = endOfComment(text, tokens.lastIndex);
    if (digits !== undefined)
      takeNumber(date, wrappingInt(digits), mark, text[tokens.lastIndex] ?? ' ');
    if (word !== undefined) takeWord(date, word);
    mark = punctuation ?? (digits === undefined && word === undefined ? mark : '');
  }
  expect(date.year !== NO_YEAR && date.month >= 0 && date.day >= 0);
  return date;
}

function expect(condition: boolean): asserts condition {
  if (!condition) throw new IllegalArgumentException();
}

/** Comments nest, and the last need not be closed. */
function endOfComment(text: string, start: number): number {
  let index = start;
  for (let depth = 1; depth > 0 && index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')') depth--;
  }
  return index;
}

function wrappingInt(digits: string): number {
  let value = 0;
  for (const digit of digits) value = (value * 10 + Number(digit)) | 0;
  return value;
}

/** Only a number that overflowed is changed by this. */
function toByte(value: number): number {
  return (value << 24) >> 24;
}

function takeNumber(date: LooseDate, value: number, before: string, after: string): void {
  const standsAlone = after <= ' ' || after === ',';
  if (before === '+' || (before === '-' && date.year !== NO_YEAR)) {
    expect(date.zone === 0 || date.zone === NO_ZONE);
    const minutes = value < 24 ? value * 60 : truncDiv(value, 100) * 60 + truncMod(value, 100);
    date.zone = (before === '+' ? -minutes : minutes) | 0;
  } else if (value >= 70) {
    expect(date.year === NO_YEAR && (standsAlone || after === '/'));
    date.year = value;
  } else if (after === ':') {
    expect(date.hours < 0 || date.minutes < 0);
    date[date.hours < 0 ? 'hours' : 'minutes'] = toByte(value);
  } else if (after === '/') {
    expect(date.month < 0 || date.day < 0);
    if (date.month < 0) date.month = toByte(value - 1);
    else date.day = toByte(value);
  } else {
    expect(standsAlone || after === '-');
    takeBareNumber(date, value);
  }
}

function takeBareNumber(date: LooseDate, value: number): void {
  if (date.hours >= 0 && date.minutes < 0) date.minutes = toByte(value);
  else if (date.minutes >= 0 && date.seconds < 0) date.seconds = toByte(value);
  else if (date.day < 0) date.day = toByte(value);
  else {
    expect(date.year === NO_YEAR && date.month >= 0);
    date.year = value;
  }
}

/** Two letters of a word will do. Zones win over months, and later months over earlier ones. */
function takeWord(date: LooseDate, word: string): void {
  expect(word.length >= 2);
  // Through upper case, as Java compares: ſ is an s.
  const start = (word[0] === 'ſ' ? `s${word.slice(1)}` : word).toLowerCase();
  const fits = (name: string): boolean => name.toLowerCase().startsWith(start);
  const zone = Object.keys(ZONE_WORDS).findLast(fits);
  const month = MONTH_NAMES.findLastIndex(fits);
  if (zone !== undefined) {
    date.zone = ZONE_WORDS[zone] * 60;
  } else if (month >= 0) {
    expect(date.month < 0);
    date.month = month;
  } else if (start === 'am' || start === 'pm') {
    expect(date.hours >= 1 && date.hours <= 12);
    date.hours = (date.hours % 12) + (start === 'pm' ? 12 : 0);
  } else {
    expect(WEEKDAY_NAMES.some(fits));
  }
}
