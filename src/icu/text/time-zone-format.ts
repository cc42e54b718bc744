import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  ParseException,
  UnsupportedOperationException,
} from '../../core/exceptions';
import {
  type ParsedOffset,
  isoOffset,
  offsetTokens,
  parseIsoOffset,
} from '../../core/icu-format/offset-formats';
import { checkLimit } from '../../core/limits';
import {
  checkBoolean,
  checkInstance,
  checkInt,
  checkLong,
  checkString,
  overloadError,
} from '../../lang/checks';
import { currentTimeMillis } from '../../lang/clock';
import { copyAs } from '../../lang/objects';
import type { StringBuffer } from '../../lang/string-buffer';
import { AttributedCharacterIterator } from '../../text/attributed-character-iterator';
import type { FieldPosition } from '../../text/field-position';
import { checkBuffer, checkFieldPosition, checkParseArguments } from '../../text/format-checks';
import { ParsePosition } from '../../text/parse-position';
import type { Locale } from '../../util/locale';
import { Calendar } from '../util/calendar';
import { TimeZone, checkZone } from '../util/time-zone';
import { type ULocale, toULocale } from '../util/u-locale';
import { unformattable } from './date-format';
import { DateFormatField } from './date-format-field';
import { parseZone } from './engine/parse-zone';
import { formatZone } from './engine/print-zone';
import { ZONE_STYLES, type ZoneSettings, type ZoneStyle, zoneKit } from './engine/zone-styles';
import { OffsetPatternType, ParseOption, TimeType, TimeZoneStyle } from './time-zone-enums';
import { TimeZoneNames } from './time-zone-names';
import { UFormat } from './u-format';

/** Where a method leaves a second result. */
export class Output<T> {
  /** The result. */
  value: T | null;

  constructor(value: T | null = null) {
    this.value = value;
  }

  /** The result as text. */
  toString(): string {
    return String(this.value);
  }
}

const NAME = 'TimeZoneFormat';
const ZONE_FIELD = 17;

/** Writes and reads zones and offsets on their own, in any of the styles of the pattern letters. */
export class TimeZoneFormat extends UFormat {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.TimeZoneFormat';

  /** A way of writing a zone. */
  static readonly Style: typeof TimeZoneStyle = TimeZoneStyle;
  /** Which offsets a pattern is for. */
  static readonly GMTOffsetPatternType: typeof OffsetPatternType = OffsetPatternType;
  /** What a zone's text says about daylight saving. */
  static readonly TimeType: typeof TimeType = TimeType;
  /** What else parsing accepts. */
  static readonly ParseOption: typeof ParseOption = ParseOption;

  /** @internal */
  settings: ZoneSettings;
  #frozen: boolean = false;

  /** For subclasses; others use `getInstance`. */
  constructor(locale: ULocale);
  /** @internal */
  constructor(settings: ZoneSettings);
  constructor(source: ULocale | ZoneSettings) {
    super();
    this.settings =
      source && 'locale' in source ? source : { locale: toULocale(source, `new ${NAME}`) };
  }

  /** A locale's format, frozen. */
  static getInstance(locale: Locale | ULocale): TimeZoneFormat {
    if (locale === null) throw new NullPointerException('locale is null');
    return new TimeZoneFormat(toULocale(locale, `${NAME}.getInstance`)).freeze();
  }

  /** The names in use. */
  getTimeZoneNames(): TimeZoneNames {
    return new TimeZoneNames(zoneKit(this.settings).namesLocale);
  }

  /** Uses another locale's names. */
  setTimeZoneNames(names: TimeZoneNames): this {
    return this.#change(() => ({
      namesLocale: checkInstance(
        names,
        TimeZoneNames,
        'a TimeZoneNames',
        `${NAME}.setTimeZoneNames`,
        'names',
      ).locale,
    }));
  }

  /** What surrounds an offset, such as `GMT{0}`. */
  getGMTPattern(): string {
    return zoneKit(this.settings).gmtPattern;
  }

  /** Sets what surrounds an offset. */
  setGMTPattern(pattern: string): this {
    return this.#change(() => {
      checkLimit('patternLength', checkString(pattern, `${NAME}.setGMTPattern`, 'pattern').length);
      if (pattern.includes('{0}')) return { gmtPattern: pattern };
      throw new IllegalArgumentException(`Bad localized GMT pattern: ${pattern}`);
    });
  }

  /** The pattern of one kind of offset, such as `+HH:mm`. */
  getGMTOffsetPattern(type: OffsetPatternType): string {
    return zoneKit(this.settings).offsetPatterns[checkPatternType(type).ordinal()];
  }

  /** Sets the pattern of one kind of offset. It must have just that kind's fields. */
  setGMTOffsetPattern(type: OffsetPatternType, pattern: string): this {
    return this.#change(() => {
      given(pattern, 'offset pattern');
      const needed = ['HH', 'mm', 'ss'].slice(
        0,
        checkPatternType(type).name().split('_')[1].length,
      );
      const fields = offsetTokens(pattern, needed.length).filter(({ letter }) => letter !== '');
      const letters = fields.map(({ letter, count }) => letter.repeat(Math.max(count, 2)));
      if ([...new Set(letters)].sort().join() !== needed.join()) {
        throw new IllegalStateException(`Bad localized GMT offset pattern: ${pattern}`);
      }
      return {
        offsetPatterns: zoneKit(this.settings).offsetPatterns.with(type.ordinal(), pattern),
      };
    });
  }

  /** The ten digits of offsets. */
  getGMTOffsetDigits(): string {
    return zoneKit(this.settings).digits.join('');
  }

  /** Sets the ten digits of offsets. */
  setGMTOffsetDigits(digits: string): this {
    return this.#change(() => {
      const list = Array.from(given(digits, 'offset digits'));
      if (list.length !== 10) throw new IllegalArgumentException('Length of digits must be 10');
      return { digits: list };
    });
  }

  /** What an offset of zero is called. */
  getGMTZeroFormat(): string {
    return zoneKit(this.settings).gmtZero;
  }

  /** Sets what an offset of zero is called. */
  setGMTZeroFormat(text: string): this {
    return this.#change(() => {
      if (given(text, 'zero format') === '')
        throw new IllegalArgumentException('Empty GMT zero format');
      return { gmtZero: text };
    });
  }

  /** What parsing accepts unless a call says otherwise. */
  getDefaultParseOptions(): Set<ParseOption> {
    return new Set(this.settings.allStyles ? [ParseOption.ALL_STYLES] : []);
  }

  /** Sets what parsing accepts unless a call says otherwise. ICU allows this even when frozen. */
  setDefaultParseOptions(options: ReadonlySet<ParseOption>): this {
    this.settings = withOptions(this.settings, options);
    return this;
  }

  /** An offset such as `+0530`. `short` leaves out minutes that are zero. */
  formatOffsetISO8601Basic(
    offset: number,
    useUtcIndicator: boolean,
    short: boolean,
    ignoreSeconds: boolean,
  ): string {
    return formatIso(false, offset, useUtcIndicator, short, ignoreSeconds);
  }

  /** An offset such as `+05:30`. `short` leaves out minutes that are zero. */
  formatOffsetISO8601Extended(
    offset: number,
    useUtcIndicator: boolean,
    short: boolean,
    ignoreSeconds: boolean,
  ): string {
    return formatIso(true, offset, useUtcIndicator, short, ignoreSeconds);
  }

  /** An offset such as `GMT+09:00`. */
  formatOffsetLocalizedGMT(offset: number): string {
    return zoneKit(this.settings).gmt.format(
      checkInt(offset, `${NAME}.formatOffsetLocalizedGMT`, 'offset'),
      false,
    );
  }

  /** An offset such as `GMT+9`. */
  formatOffsetShortLocalizedGMT(offset: number): string {
    return zoneKit(this.settings).gmt.format(
      checkInt(offset, `${NAME}.formatOffsetShortLocalizedGMT`, 'offset'),
      true,
    );
  }

  /** Reads an ISO 8601 offset. On failure it returns 0 and sets the error index. */
  parseOffsetISO8601(text: string, pos: ParsePosition): number {
    checkParseArguments(text, pos, `${NAME}.parseOffsetISO8601`);
    return advanced(pos, parseIsoOffset(text, pos.getIndex()))?.offset ?? 0;
  }

  /** Reads an offset such as `GMT+09:00`. On failure it returns 0 and sets the error index. */
  parseOffsetLocalizedGMT(text: string, pos: ParsePosition): number {
    checkParseArguments(text, pos, `${NAME}.parseOffsetLocalizedGMT`);
    return (
      advanced<ParsedOffset>(pos, zoneKit(this.settings).gmt.parse(text, pos.getIndex()))?.offset ??
      0
    );
  }

  /** The same as `parseOffsetLocalizedGMT`, which reads the short form too. */
  parseOffsetShortLocalizedGMT(text: string, pos: ParsePosition): number {
    return this.parseOffsetLocalizedGMT(text, pos);
  }

  /** A zone's offset now, or a calendar's at its time, as `GMT+09:00`. */
  override format(value: TimeZone | Calendar): string;
  /** Appends such an offset. */
  override format(
    value: TimeZone | Calendar,
    toAppendTo: StringBuffer,
    pos: FieldPosition,
  ): StringBuffer;
  /** A zone in one style, as it is called at an instant. */
  override format(
    style: TimeZoneStyle,
    zone: TimeZone,
    millis: number | bigint,
    timeType?: Output<TimeType> | null,
  ): string;
  override format(value: unknown, ...rest: unknown[]): string | StringBuffer {
    const method = `${NAME}.format`;
    if (value instanceof TimeZoneStyle) {
      const { text, season } = formatZone(
        this.settings,
        styleFor(value),
        checkZone(rest[0], method),
        checkLong(rest[1], method, 'millis'),
      );
      report(rest[2], season);
      return text;
    }
    if (rest.length === 0) return super.format(value);
    if (!(value instanceof TimeZone || value instanceof Calendar))
      throw unformattable(value, 'time zone');
    const [zone, time] =
      value instanceof Calendar
        ? [value.getTimeZone(), value.getTimeInMillisBigInt()]
        : [value, currentTimeMillis()];
    const text = this.formatOffsetLocalizedGMT(zone.getOffset(time));
    const buffer = checkBuffer(rest[0], method).append(text);
    const pos = checkFieldPosition(rest[1], method);
    if (pos.getFieldAttribute() === DateFormatField.TIME_ZONE || pos.getField() === ZONE_FIELD) {
      // ICU counts from the start of the offset, wherever in the buffer that is.
      pos.setBeginIndex(0);
      pos.setEndIndex(text.length);
    }
    return buffer;
  }

  /** An offset as text that is marked as a zone. */
  override formatToCharacterIterator(value: TimeZone | Calendar): AttributedCharacterIterator {
    const text = this.format(value);
    return new AttributedCharacterIterator(text, [
      { attribute: DateFormatField.TIME_ZONE, start: 0, end: text.length },
    ]);
  }

  /** Reads a zone of any style at the start of `text`, or throws `ParseException`. */
  parse(text: string): TimeZone;
  /** Reads a zone of any style from `pos` and advances it, or returns null and sets its error index. */
  parse(text: string, pos: ParsePosition): TimeZone | null;
  /** Reads a zone in one style, or as an offset. */
  parse(
    style: TimeZoneStyle,
    text: string,
    pos: ParsePosition,
    timeType: Output<TimeType> | null,
  ): TimeZone | null;
  /** Reads a zone with other options than the default ones. */
  parse(
    style: TimeZoneStyle,
    text: string,
    pos: ParsePosition,
    options: ReadonlySet<ParseOption> | null,
    timeType: Output<TimeType> | null,
  ): TimeZone | null;
  parse(...args: unknown[]): TimeZone | null {
    if (args.length === 1) {
      const zone = this.parse(args[0] as string, new ParsePosition(0));
      if (zone === null) throw new ParseException(`Unparseable time zone: "${args[0]}"`, 0);
      return zone;
    }
    if (args.length === 2) {
      const [text, pos] = args as [string, ParsePosition];
      return this.parse(
        TimeZoneStyle.GENERIC_LOCATION,
        text,
        pos,
        new Set([ParseOption.ALL_STYLES]),
        null,
      );
    }
    if (args.length !== 4 && args.length !== 5) throw overloadError(`${NAME}.parse`, args);
    const [style, text, pos, options] = args as [
      TimeZoneStyle,
      string,
      ParsePosition,
      ReadonlySet<ParseOption> | null,
    ];
    checkParseArguments(text, pos, `${NAME}.parse`);
    const settings =
      args.length === 5 && options !== null ? withOptions(this.settings, options) : this.settings;
    const found = advanced(pos, parseZone(settings, styleFor(style), text, pos.getIndex()));
    report(args.at(-1), found?.season ?? 0);
    return found?.zone ?? null;
  }

  /** The same as `parse`. */
  override parseObject(text: string): TimeZone;
  override parseObject(text: string, pos: ParsePosition): TimeZone | null;
  override parseObject(text: string, pos?: ParsePosition): unknown {
    return pos === undefined ? super.parseObject(text) : this.parse(text, pos);
  }

  /** Whether changes are refused. */
  isFrozen(): boolean {
    return this.#frozen;
  }

  /** Refuses changes from now on. */
  freeze(): this {
    this.#frozen = true;
    return this;
  }

  /** A copy that can be changed. */
  cloneAsThawed(): this {
    return copyAs(this, TimeZoneFormat, this.settings);
  }

  /** A copy, frozen if this is. */
  override clone(): this {
    return this.#frozen ? this.cloneAsThawed().freeze() : this.cloneAsThawed();
  }

  #change(changes: () => Partial<ZoneSettings>): this {
    if (this.#frozen) throw new UnsupportedOperationException('Attempt to modify frozen object');
    this.settings = { ...this.settings, ...changes() };
    return this;
  }
}

/** The types nested in {@link TimeZoneFormat}. */
export declare namespace TimeZoneFormat {
  /** A way of writing a zone. */
  type Style = TimeZoneStyle;
  /** Which offsets a pattern is for. */
  type GMTOffsetPatternType = OffsetPatternType;
  /** What a zone's text says about daylight saving. */
  type TimeType = (typeof TimeZoneFormat.TimeType)['prototype'];
  /** What else parsing accepts. */
  type ParseOption = (typeof TimeZoneFormat.ParseOption)['prototype'];
}

function styleFor(style: TimeZoneStyle): ZoneStyle {
  return ZONE_STYLES[
    checkInstance(style, TimeZoneStyle, 'a TimeZoneFormat.Style', NAME, 'style').ordinal()
  ];
}

function checkPatternType(type: OffsetPatternType): OffsetPatternType {
  return checkInstance(
    type,
    OffsetPatternType,
    'a TimeZoneFormat.GMTOffsetPatternType',
    NAME,
    'type',
  );
}

function given(text: string, what: string): string {
  if (text === null) throw new NullPointerException(`Null GMT ${what}`);
  return checkString(text, NAME, `the ${what}`);
}

function withOptions(settings: ZoneSettings, options: ReadonlySet<ParseOption>): ZoneSettings {
  if (
    checkInstance(options, Set, 'a Set', NAME, 'options').has(ParseOption.TZ_DATABASE_ABBREVIATIONS)
  ) {
    throw new UnsupportedOperationException(
      "jvm-dates' TimeZoneFormat does not support TZ_DATABASE_ABBREVIATIONS",
    );
  }
  return { ...settings, allStyles: options.has(ParseOption.ALL_STYLES) };
}

function formatIso(
  extended: boolean,
  offset: number,
  ...flags: [boolean, boolean, boolean]
): string {
  const method = `${NAME}.formatOffsetISO8601${extended ? 'Extended' : 'Basic'}`;
  const [utcLetter, short, noSeconds] = flags.map((flag) =>
    checkBoolean(flag, method, 'each flag'),
  );
  return isoOffset(checkInt(offset, method, 'offset'), {
    extended,
    utcLetter,
    short,
    seconds: !noSeconds,
  });
}

function advanced<T extends { readonly end: number }>(
  pos: ParsePosition,
  found: T | undefined,
): T | undefined {
  if (found) pos.setIndex(found.end);
  else pos.setErrorIndex(pos.getIndex());
  return found;
}

function report(output: unknown, season: number): void {
  if (output === undefined || output === null) return;
  checkInstance(output, Output, 'an Output', NAME, 'timeType').value = TimeType.values()[season];
}
