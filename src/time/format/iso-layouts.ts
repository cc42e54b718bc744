/** The elements of `DateTimeFormatter`'s constants. */
import { ChronoField, SignStyle, type TemporalField, TextStyle } from '@js-joda/core';
import { IsoFields } from '../temporal/iso-fields';
import { Assembler } from './assembler';
import type { Element } from './element';
import { namesFrom } from './locale-texts';
import { fieldText } from './names';
import { type Digits, fraction, plainNumber } from './numbers';
import { offset } from './offsets';
import { caseSensitivity, literal, sequence, strictness } from './structure';
import { ZONE_REGION_ID } from './zones';

const {
  YEAR,
  MONTH_OF_YEAR,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
  NANO_OF_SECOND,
} = ChronoField;

type Layout = readonly Element[];
type Part = Element | Digits | string;

export function layout(...parts: Part[]): Layout {
  const assembler = new Assembler();
  for (const part of parts) assembler.add(typeof part === 'string' ? literal(part) : part);
  return assembler.finish();
}

export const fixed = (field: TemporalField, width: number): Digits =>
  plainNumber(field, width, width, SignStyle.NOT_NEGATIVE);
const year = (field: TemporalField): Digits => plainNumber(field, 4, 10, SignStyle.EXCEEDS_PAD);
const optional = (...parts: Part[]): Element => sequence(layout(...parts), true);
const nested = (inner: Layout): Element => sequence(inner, false);

function english(field: TemporalField, names: string): Element {
  return fieldText(
    field,
    TextStyle.FULL,
    namesFrom(new Map(names.split(' ').map((name, index) => [index + 1, name]))),
  );
}

export const ANY_CASE: Element = caseSensitivity(false);
export const OFFSET_ID: Element = offset('+HH:MM:ss', 'Z');
const REGION = optional('[', caseSensitivity(true), ZONE_REGION_ID, ']');
const HOURS_AND_MINUTES = [fixed(HOUR_OF_DAY, 2), ':', fixed(MINUTE_OF_HOUR, 2)];

export const ISO_LOCAL_DATE: Layout = layout(
  year(YEAR),
  '-',
  fixed(MONTH_OF_YEAR, 2),
  '-',
  fixed(DAY_OF_MONTH, 2),
);
export const ISO_OFFSET_DATE: Layout = layout(ANY_CASE, nested(ISO_LOCAL_DATE), OFFSET_ID);
export const ISO_DATE: Layout = layout(ANY_CASE, nested(ISO_LOCAL_DATE), optional(OFFSET_ID));
export const ISO_LOCAL_TIME: Layout = layout(
  ...HOURS_AND_MINUTES,
  optional(':', fixed(SECOND_OF_MINUTE, 2), optional(fraction(NANO_OF_SECOND, 0, 9, true))),
);
export const ISO_OFFSET_TIME: Layout = layout(ANY_CASE, nested(ISO_LOCAL_TIME), OFFSET_ID);
export const ISO_TIME: Layout = layout(ANY_CASE, nested(ISO_LOCAL_TIME), optional(OFFSET_ID));
export const ISO_LOCAL_DATE_TIME: Layout = layout(
  ANY_CASE,
  nested(ISO_LOCAL_DATE),
  'T',
  nested(ISO_LOCAL_TIME),
);
export const ISO_OFFSET_DATE_TIME: Layout = layout(
  ANY_CASE,
  nested(ISO_LOCAL_DATE_TIME),
  strictness(false),
  OFFSET_ID,
  strictness(true),
);
export const ISO_ZONED_DATE_TIME: Layout = layout(nested(ISO_OFFSET_DATE_TIME), REGION);
export const ISO_DATE_TIME: Layout = layout(
  nested(ISO_LOCAL_DATE_TIME),
  optional(OFFSET_ID, REGION),
);
export const ISO_ORDINAL_DATE: Layout = layout(
  ANY_CASE,
  year(YEAR),
  '-',
  fixed(DAY_OF_YEAR, 3),
  optional(OFFSET_ID),
);
export const ISO_WEEK_DATE: Layout = layout(
  ANY_CASE,
  year(IsoFields.WEEK_BASED_YEAR),
  '-W',
  fixed(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2),
  '-',
  fixed(DAY_OF_WEEK, 1),
  optional(OFFSET_ID),
);
export const BASIC_ISO_DATE: Layout = layout(
  ANY_CASE,
  fixed(YEAR, 4),
  fixed(MONTH_OF_YEAR, 2),
  fixed(DAY_OF_MONTH, 2),
  optional(strictness(false), offset('+HHMMss', 'Z'), strictness(true)),
);
export const RFC_1123_DATE_TIME: Layout = layout(
  ANY_CASE,
  strictness(false),
  optional(english(DAY_OF_WEEK, 'Mon Tue Wed Thu Fri Sat Sun'), ', '),
  plainNumber(DAY_OF_MONTH, 1, 2, SignStyle.NOT_NEGATIVE),
  ' ',
  english(MONTH_OF_YEAR, 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'),
  ' ',
  fixed(YEAR, 4),
  ' ',
  ...HOURS_AND_MINUTES,
  optional(':', fixed(SECOND_OF_MINUTE, 2)),
  ' ',
  offset('+HHMM', 'GMT'),
);
export const YEAR_ONLY: Layout = layout(
  strictness(false),
  plainNumber(YEAR, 1, 10, SignStyle.NORMAL),
);
export const YEAR_MONTH: Layout = layout(year(YEAR), '-', fixed(MONTH_OF_YEAR, 2));
export const MONTH_DAY: Layout = layout('--', fixed(MONTH_OF_YEAR, 2), '-', fixed(DAY_OF_MONTH, 2));
