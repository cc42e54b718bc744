import {
  ChronoLocalDate as AnyDate,
  SignStyle,
  type TemporalField,
  TextStyle,
  type ZoneId,
} from '@js-joda/core';
import { IllegalArgumentException, NullPointerException } from '../../core/exceptions';
import { INT_MAX } from '../../core/integers';
import { argumentError, checkBoolean, checkInt, checkLong } from '../../lang/checks';
import { currentProfile } from '../../profile/profile';
import { type Locale, formatLocale } from '../../util/locale';
import { type Chronology, checkChronology, checkInts } from '../chrono/chronology';
import type { ChronoLocalDate } from '../chrono/types';
import { DateTimeException } from '../exceptions';
import {
  checkField,
  checkLocaleArgument,
  checkText,
  checkTextStyle,
  checkZoneId,
  checker,
} from '../temporal/arguments';
import { outerRange } from '../temporal/fields';
import { ownField } from '../temporal/iso-fields';
import { Assembler } from './assembler';
import { DIGITS_IN_THREES, instant, localized } from './composites';
import { DateTimeFormatter, checkFormatStyle, formatterOf } from './date-time-formatter';
import type { Element } from './element';
import type { FormatStyle } from './format-style';
import { OFFSET_ID } from './iso-layouts';
import { localizedPattern, namesFrom } from './locale-texts';
import { chronologyText, dayPeriodText, fieldText } from './names';
import {
  type Digits,
  checkWidth,
  checkWidthOrder,
  checkedFraction,
  checkedNumber,
  number,
  plainNumber,
} from './numbers';
import { localizedOffset, offset } from './offsets';
import { appendPattern } from './pattern';
import { caseSensitivity, defaultValue, literal, sequence, strictness } from './structure';
import { ZONE_ID, ZONE_OR_OFFSET_ID, ZONE_REGION_ID, zoneText } from './zones';

const CLASS = 'DateTimeFormatterBuilder';
const checkSignStyle = checker<SignStyle>(
  'a SignStyle',
  'signStyle',
  (value) => value instanceof SignStyle,
);
const checkOwnFormatter = checker<DateTimeFormatter>(
  "a DateTimeFormatter from 'jvm-dates/time'",
  'formatter',
  (value) => value instanceof DateTimeFormatter,
);
const fieldFor = (field: unknown, member: string): TemporalField =>
  ownField(checkField(field, `${CLASS}.${member}`, 'field'));

function checkStyles(method: string, ...styles: (FormatStyle | null)[]): void {
  for (const style of styles) if (style !== null) checkFormatStyle(style, method);
}

/** Puts a formatter together from parts, for what a pattern cannot say. */
export class DateTimeFormatterBuilder {
  readonly #parts = new Assembler();

  /** The pattern behind a localized style. One of the styles may be `null`. */
  static getLocalizedDateTimePattern(
    dateStyle: FormatStyle | null,
    timeStyle: FormatStyle | null,
    chrono: Chronology,
    locale: Locale,
  ): string {
    const method = `${CLASS}.getLocalizedDateTimePattern`;
    checkLocaleArgument(locale, method);
    const id = checkChronology(chrono, method).getId();
    checkStyles(method, dateStyle, timeStyle);
    if (dateStyle === null && timeStyle === null)
      throw new IllegalArgumentException('Either dateStyle or timeStyle must be non-null');
    return localizedPattern(
      currentProfile(),
      locale,
      id,
      dateStyle?.ordinal() ?? null,
      timeStyle?.ordinal() ?? null,
    );
  }

  /** From here on, letter case must match. */
  parseCaseSensitive(): this {
    return this.#add(caseSensitivity(true));
  }

  /** From here on, letter case is ignored. */
  parseCaseInsensitive(): this {
    return this.#add(caseSensitivity(false));
  }

  /** From here on, widths, signs and the style of names must match. */
  parseStrict(): this {
    return this.#add(strictness(true));
  }

  /** From here on, other widths, signs and styles of names are taken too. */
  parseLenient(): this {
    return this.#add(strictness(false));
  }

  /** Gives a field a value, if none was parsed by this point. */
  parseDefaulting(field: TemporalField, value: number | bigint): this {
    return this.#add(
      defaultValue(
        fieldFor(field, 'parseDefaulting'),
        checkLong(value, `${CLASS}.parseDefaulting`, 'value'),
      ),
    );
  }

  /** A number of any width, or of one. */
  appendValue(field: TemporalField, width?: number): this;
  /** A number between two widths. */
  appendValue(field: TemporalField, minWidth: number, maxWidth: number, signStyle: SignStyle): this;
  appendValue(
    field: TemporalField,
    minWidth?: number,
    maxWidth = minWidth,
    signStyle = SignStyle.NOT_NEGATIVE,
  ): this {
    const checked = fieldFor(field, 'appendValue');
    if (minWidth === undefined) return this.#add(plainNumber(checked));
    checkInts(`${CLASS}.appendValue`, { minWidth, maxWidth });
    return this.#add(
      checkedNumber(
        checked,
        minWidth,
        maxWidth as number,
        checkSignStyle(signStyle, `${CLASS}.appendValue`),
      ),
    );
  }

  /** A number's last digits, which parse as the first fitting value from a base value or date on. */
  appendValueReduced(
    field: TemporalField,
    width: number,
    maxWidth: number,
    base: number | ChronoLocalDate,
  ): this {
    const method = `${CLASS}.appendValueReduced`;
    const checked = fieldFor(field, 'appendValueReduced');
    checkInts(method, { width, maxWidth });
    if (base === null) throw new NullPointerException('baseDate');
    checkWidth('The minWidth', width, 1, 10);
    if (maxWidth < 1 || maxWidth > 10)
      throw new IllegalArgumentException(
        `The maxWidth must be from 1 to 10 inclusive but was ${width}`,
      );
    checkWidthOrder('Maximum width', width, maxWidth);
    if (!(base instanceof AnyDate)) {
      if (!outerRange(checked).isValidValue(checkInt(base, method, 'baseValue'))) {
        throw new IllegalArgumentException('The base value must be within the range of the field');
      }
      if (base + 10 ** maxWidth > INT_MAX)
        throw new DateTimeException(
          'Unable to add printer-parser as the range exceeds the capacity of an int',
        );
    }
    return this.#add(
      number({
        field: () => checked,
        minWidth: width,
        maxWidth,
        signStyle: SignStyle.NOT_NEGATIVE,
        base: (chronology) =>
          typeof base === 'number' ? base : chronology.date(base).get(checked),
        label: `ReducedValue(${checked},${width},${maxWidth},${base})`,
      }),
    );
  }

  /** A field as a decimal fraction of its range. */
  appendFraction(
    field: TemporalField,
    minWidth: number,
    maxWidth: number,
    decimalPoint: boolean,
  ): this {
    const method = `${CLASS}.appendFraction`;
    checkInts(method, { minWidth, maxWidth });
    return this.#add(
      checkedFraction(
        fieldFor(field, 'appendFraction'),
        minWidth,
        maxWidth,
        checkBoolean(decimalPoint, method, 'decimalPoint'),
      ),
    );
  }

  /** A field's name: the locale's, in a style, or your own for each value. */
  appendText(
    field: TemporalField,
    names: TextStyle | ReadonlyMap<number | bigint, string> = TextStyle.FULL,
  ): this {
    const method = `${CLASS}.appendText`;
    const checked = fieldFor(field, 'appendText');
    if (!(names instanceof Map))
      return this.#add(fieldText(checked, checkTextStyle(names, method)));
    const entries = [...names].map(([value, text]): [number, string] => [
      checkLong(value, method, 'a key') as number,
      checkText(text, method, '?a name'),
    ]);
    return this.#add(fieldText(checked, TextStyle.FULL, namesFrom(new Map(entries))));
  }

  /** An instant in UTC, with that many digits of fraction, -1 for as many as needed, or by default groups of three. */
  appendInstant(fractionalDigits?: number): this {
    if (fractionalDigits === undefined) return this.#add(instant(DIGITS_IN_THREES));
    checkWidth(
      'The fractional digits',
      checkInt(fractionalDigits, `${CLASS}.appendInstant`, 'fractionalDigits'),
      -1,
      9,
    );
    return this.#add(instant(fractionalDigits));
  }

  /** An offset such as `+01:00` or `Z`. */
  appendOffsetId(): this {
    return this.#add(OFFSET_ID);
  }

  /** An offset laid out as `pattern`, such as `+HH:mm`, with a text for zero. */
  appendOffset(pattern: string, noOffsetText: string): this {
    const method = `${CLASS}.appendOffset`;
    return this.#add(
      offset(
        checkText(pattern, method, 'pattern'),
        checkText(noOffsetText, method, 'noOffsetText'),
      ),
    );
  }

  /** An offset such as `GMT+01:00` (`FULL`) or `GMT+1` (`SHORT`). */
  appendLocalizedOffset(style: TextStyle): this {
    if (
      checkTextStyle(style, `${CLASS}.appendLocalizedOffset`, 'style') !== TextStyle.FULL &&
      style !== TextStyle.SHORT
    ) {
      throw new IllegalArgumentException('Style must be either full or short');
    }
    return this.#add(localizedOffset(style === TextStyle.FULL));
  }

  /** The ID of a value's zone. */
  appendZoneId(): this {
    return this.#add(ZONE_ID);
  }

  /** The ID of a value's zone, which for printing must not be an offset. */
  appendZoneRegionId(): this {
    return this.#add(ZONE_REGION_ID);
  }

  /** The ID of a value's zone, or else of its offset. */
  appendZoneOrOffsetId(): this {
    return this.#add(ZONE_OR_OFFSET_ID);
  }

  /** A zone's name for standard or daylight time. A shared name parses as one of `preferredZones`. */
  appendZoneText(textStyle: TextStyle, preferredZones?: Iterable<ZoneId>): this {
    return this.#addZoneText('appendZoneText', textStyle, false, preferredZones);
  }

  /** A zone's name for all year. A shared name parses as one of `preferredZones`. */
  appendGenericZoneText(textStyle: TextStyle, preferredZones?: Iterable<ZoneId>): this {
    return this.#addZoneText('appendGenericZoneText', textStyle, true, preferredZones);
  }

  /** The chronology's ID. */
  appendChronologyId(): this {
    return this.#add(chronologyText(false));
  }

  /** The chronology's name. */
  appendChronologyText(textStyle: TextStyle): this {
    checkTextStyle(textStyle, `${CLASS}.appendChronologyText`);
    return this.#add(chronologyText(true));
  }

  /** The locale's pattern for a date, a time or both. */
  appendLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): this {
    checkStyles(`${CLASS}.appendLocalized`, dateStyle, timeStyle);
    if (dateStyle === null && timeStyle === null)
      throw new IllegalArgumentException('Either the date or time style must be non-null');
    return this.#add(localized(dateStyle, timeStyle));
  }

  /** Fixed text. */
  appendLiteral(text: string): this {
    return checkText(text, `${CLASS}.appendLiteral`, 'literal') === ''
      ? this
      : this.#add(literal(text));
  }

  /** The part of the day, such as "in the morning". */
  appendDayPeriodText(style: TextStyle): this {
    return this.#add(dayPeriodText(checkTextStyle(style, `${CLASS}.appendDayPeriodText`, 'style')));
  }

  /** Another formatter's elements, without its locale or other settings. */
  append(formatter: DateTimeFormatter): this {
    return this.#add(sequence(checkOwnFormatter(formatter, `${CLASS}.append`).elements, false));
  }

  /** Another formatter's elements, as an optional section. */
  appendOptional(formatter: DateTimeFormatter): this {
    return this.#add(
      sequence(checkOwnFormatter(formatter, `${CLASS}.appendOptional`).elements, true),
    );
  }

  /** The elements of a pattern. */
  appendPattern(pattern: string): this {
    appendPattern(
      this.#parts,
      checkText(pattern, `${CLASS}.appendPattern`, 'pattern'),
      currentProfile(),
    );
    return this;
  }

  /** Pads the next element on the left. */
  padNext(padWidth: number, padChar: string = ' '): this {
    const method = `${CLASS}.padNext`;
    if (typeof padChar !== 'string' || padChar.length !== 1)
      throw argumentError(padChar, method, 'padChar', 'a char');
    if (checkInt(padWidth, method, 'padWidth') < 1)
      throw new IllegalArgumentException(`The pad width must be at least one but was ${padWidth}`);
    this.#parts.padNext(padWidth, padChar);
    return this;
  }

  /** Starts a section that is printed only if the value has its fields, and need not be in parsed text. */
  optionalStart(): this {
    this.#parts.startOptional();
    return this;
  }

  /** Ends an optional section. */
  optionalEnd(): this {
    this.#parts.endOptional();
    return this;
  }

  /** The formatter, in a locale or the default one. */
  toFormatter(locale: Locale = formatLocale()): DateTimeFormatter {
    checkLocaleArgument(locale, `${CLASS}.toFormatter`);
    return formatterOf(this.#parts.finish(), locale);
  }

  #add(part: Element | Digits): this {
    this.#parts.add(part);
    return this;
  }

  #addZoneText(
    member: string,
    style: TextStyle,
    generic: boolean,
    preferredZones: Iterable<ZoneId> = [],
  ): this {
    const method = `${CLASS}.${member}`;
    if (preferredZones === null && !generic) throw new NullPointerException('preferredZones');
    checkTextStyle(style, method);
    return this.#add(
      zoneText(
        style,
        generic,
        Array.from(preferredZones ?? [], (zone) => checkZoneId(zone, method, '?zone').id()),
      ),
    );
  }
}
