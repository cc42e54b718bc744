/** Elements for an offset from UTC. */
import { ChronoField } from '@js-joda/core';
import { IllegalArgumentException } from '../../core/exceptions';
import { DateTimeException } from '../exceptions';
import { exactInt } from '../temporal/exact';
import type { Element, Reader, Source } from './element';
import { regionalTextsOf } from './locale-texts';

const { OFFSET_SECONDS } = ChronoField;

/** Capital letters are always written; small ones only when they are not zero. */
const LAYOUT = /^\+(HH?)(?:(:?)(?:(mm)(?:\2(ss))?|(MM)(?:\2(ss|SS))?))?$/;

interface Layout {
  readonly paddedHour: boolean;
  readonly separator: string;
  readonly minutes?: string;
  readonly seconds?: string;
}

function partsOf(
  source: Source,
): { sign: string; hours: number; minutes: number; seconds: number } | null {
  const value = source.field(OFFSET_SECONDS);
  if (value === null) return null;
  const size = Math.abs(exactInt(value));
  return {
    sign: value < 0 ? '-' : '+',
    hours: Math.floor(size / 3600) % 100,
    minutes: Math.floor(size / 60) % 60,
    seconds: size % 60,
  };
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Groups: the sign, then hours, minutes and seconds, or one run of digits to be split. */
function expressionFor({ paddedHour, separator, minutes, seconds }: Layout): RegExp {
  if (!paddedHour && separator === '') {
    const least = seconds === 'SS' ? 5 : minutes === 'MM' ? 3 : 1;
    return new RegExp(`([+-])(\\d{${least},${seconds ? 6 : minutes ? 4 : 2}})`, 'y');
  }
  const part = (letters: string | undefined, rest: string): string =>
    letters === undefined
      ? ''
      : `(?:${separator}([0-5]\\d)${rest})${letters === letters.toLowerCase() ? '?' : ''}`;
  return new RegExp(
    `([+-])(${paddedHour ? '[0-5]\\d' : '\\d\\d?'})${part(minutes, part(seconds, ''))}`,
    'y',
  );
}

/** Lenient parsing takes minutes and seconds or leaves them, with a colon if the pattern or a bare hour's text has one. */
function lenientLayout(layout: Layout, text: string, position: number): Layout {
  const colonFollows =
    text[position + 3] === ':' || (!layout.paddedHour && text[position + 2] === ':');
  const separator = layout.minutes === undefined && colonFollows ? ':' : layout.separator;
  return { paddedHour: layout.paddedHour, separator, minutes: 'mm', seconds: 'ss' };
}

function storeOffset(
  reader: Reader,
  sign: string,
  [hours, minutes = 0, seconds = 0]: number[],
  start: number,
  end: number,
): number {
  const size = hours * 3600 + minutes * 60 + seconds;
  return reader.store(OFFSET_SECONDS, (sign === '+' ? size : -size) + 0, start, end);
}

export function offset(pattern: string, zeroText: string): Element {
  const letters = LAYOUT.exec(pattern);
  if (letters === null)
    throw new IllegalArgumentException(`Invalid zone offset pattern: ${pattern}`);
  const layout: Layout = {
    paddedHour: letters[1] === 'HH',
    separator: letters[2] ?? '',
    minutes: letters[3] ?? letters[5],
    seconds: letters[4] ?? letters[6],
  };
  const strictExpression = expressionFor(layout);
  return {
    print(source) {
      const parts = partsOf(source);
      if (parts === null) return null;
      const showsSeconds =
        layout.seconds === 'SS' || (layout.seconds === 'ss' && parts.seconds > 0);
      const showsMinutes =
        showsSeconds || layout.minutes === 'MM' || (layout.minutes === 'mm' && parts.minutes > 0);
      const shown = [parts.hours, parts.minutes, parts.seconds].slice(
        0,
        showsSeconds ? 3 : showsMinutes ? 2 : 1,
      );
      if (shown.every((part) => part === 0)) return zeroText;
      return (
        parts.sign +
        shown
          .map((part, index) => (index > 0 || layout.paddedHour ? twoDigits(part) : part))
          .join(layout.separator)
      );
    },
    parse(reader, position) {
      const { text } = reader;
      reader.charAt(position);
      if (zeroText !== '' && reader.sees(zeroText, position))
        return reader.store(OFFSET_SECONDS, 0, position, position + zeroText.length);
      const match = matchAt(
        reader.strict ? strictExpression : expressionFor(lenientLayout(layout, text, position)),
        text,
        position,
      );
      if (match === null)
        return zeroText === '' ? reader.store(OFFSET_SECONDS, 0, position, position) : ~position;
      const [whole, sign, ...groups] = match;
      const numbers = groups
        .filter((group) => group !== undefined)
        .flatMap((run) => run.split(/(?=(?:\d\d)+$)/))
        .map(Number);
      if (numbers[0] > 23 || numbers.some((part) => part > 59)) {
        throw new DateTimeException('Value out of range: Hour[0-23], Minute[0-59], Second[0-59]');
      }
      return storeOffset(reader, sign, numbers, position, position + whole.length);
    },
    toString: () => `Offset(${pattern},'${zeroText.replaceAll("'", "''")}')`,
  };
}

const FULL_OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?/y;
const SHORT_OFFSET = /([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?/y;

/** Quirk: the JVM reads past the end of an offset that is cut short. */
function failLocalized(
  reader: Reader,
  position: number,
  digitsStart: number,
  full: boolean,
): number {
  const cutShort = full ? /^(.?|\d\d(:.?)?)$/s : /^$/;
  if (cutShort.test(reader.text.slice(digitsStart, digitsStart + 5)))
    throw reader.indexError(reader.text.length);
  return ~position;
}

/** `GMT+09:00`, or `GMT+9` if not `full`. */
export function localizedOffset(full: boolean): Element {
  return {
    print(source) {
      const parts = partsOf(source);
      if (parts === null) return null;
      const { gmt } = regionalTextsOf(source.settings.profile, source.settings.locale);
      const { sign, hours, minutes, seconds } = parts;
      if (source.field(OFFSET_SECONDS) === 0) return gmt;
      const rest = seconds > 0 ? [minutes, seconds] : full || minutes > 0 ? [minutes] : [];
      return gmt + sign + [full ? twoDigits(hours) : hours, ...rest.map(twoDigits)].join(':');
    },
    parse(reader, position) {
      const { gmt } = regionalTextsOf(reader.settings.profile, reader.settings.locale);
      if (!reader.sees(gmt, position)) return ~position;
      const start = position + gmt.length;
      if (reader.text[start] !== '+' && reader.text[start] !== '-')
        return reader.store(OFFSET_SECONDS, 0, position, start);
      const match = matchAt(full ? FULL_OFFSET : SHORT_OFFSET, reader.text, start);
      if (match === null) return failLocalized(reader, position, start + 1, full);
      const [whole, sign, ...groups] = match;
      return storeOffset(
        reader,
        sign,
        groups.map((group) => Number(group ?? 0)),
        position,
        start + whole.length,
      );
    },
    toString: () => `LocalizedOffset(${full ? 'FULL' : 'SHORT'})`,
  };
}
