import * as joda from '@js-joda/core';
import { ResolverStyle } from '@js-joda/core';
import {
  RuntimeException,
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../../core/exceptions';
import { StringBuilder } from '../../lang/string-builder';
import type { CharSequence } from '../../lang/text-builder';
import { currentProfile, withProfile } from '../../profile/profile';
import { zoneOfShortId } from '../../profile/zone-names';
import type { Format } from '../../text/format';
import { ParsePosition } from '../../text/parse-position';
import { type Locale, formatLocale } from '../../util/locale';
import { Chronology, checkChronology } from '../chrono/chronology';
import { IsoChronology } from '../chrono/iso';
import { DateTimeException } from '../exceptions';
import {
  type Query,
  checkAccessor,
  checkCharSequence,
  checkField,
  checkLocaleArgument,
  checkQuery,
  checkResolverStyle,
  checkText,
  checkZoneId,
  checker,
  hasMethod,
} from '../temporal/arguments';
import { ownField } from '../temporal/iso-fields';
import { showAsText } from '../temporal/manners';
import { zoneIdOf } from '../zone/zone-ids';
import { isBeyondJoda } from '../temporal/java-type';
import { ClassicFormat } from './classic-format';
import { DIGITS_IN_THREES, compilePattern, instant, localized } from './composites';
import { DecimalStyle } from './decimal-style';
import { type Element, type Settings, Source } from './element';
import { FormatStyle } from './format-style';
import * as layouts from './iso-layouts';
import { withOverrides } from './overrides';
import { EXCESS_DAYS, LEAP_SECOND, type Parsed } from './parsed';
import { type Position, read, readResolved, reporting } from './parsing';
import { sequence } from './structure';

/** @internal */
export const checkFormatStyle = checker<FormatStyle>(
  'a FormatStyle',
  'style',
  (value) => value instanceof FormatStyle,
);
const checkPosition = checker<Position>('a ParsePosition', 'position', (value) =>
  hasMethod(value, 'setErrorIndex'),
);
const checkDecimalStyle = checker<DecimalStyle>(
  'a DecimalStyle',
  '?decimalStyle',
  (value) => value instanceof DecimalStyle,
);
const checkAppendable = checker<{ append(text: string): unknown }>(
  'an Appendable',
  'appendable',
  (value) => hasMethod(value, 'append'),
);

/** The constants are made before any profile or default locale is chosen, so they leave both open. */
type Choices = Omit<Settings, 'profile' | 'locale'> & Partial<Settings>;

const USUAL: Choices = {
  decimalStyle: DecimalStyle.STANDARD,
  resolverStyle: ResolverStyle.SMART,
  resolverFields: null,
  chronology: null,
  zone: null,
};

function strictIso(
  elements: readonly Element[],
  chronology: Chronology | null = IsoChronology.INSTANCE,
): DateTimeFormatter {
  return new DateTimeFormatter(elements, {
    ...USUAL,
    resolverStyle: ResolverStyle.STRICT,
    chronology,
  });
}

/** Prints and parses dates and times in any chronology, with the profile's locale data. Immutable. */
export class DateTimeFormatter {
  /** `2011-12-03`. */
  static readonly ISO_LOCAL_DATE: DateTimeFormatter;
  /** `2011-12-03+01:00`. */
  static readonly ISO_OFFSET_DATE: DateTimeFormatter;
  /** `2011-12-03`, with an offset if there is one. */
  static readonly ISO_DATE: DateTimeFormatter;
  /** `10:15:30`. */
  static readonly ISO_LOCAL_TIME: DateTimeFormatter;
  /** `10:15:30+01:00`. */
  static readonly ISO_OFFSET_TIME: DateTimeFormatter;
  /** `10:15:30`, with an offset if there is one. */
  static readonly ISO_TIME: DateTimeFormatter;
  /** `2011-12-03T10:15:30`. */
  static readonly ISO_LOCAL_DATE_TIME: DateTimeFormatter;
  /** `2011-12-03T10:15:30+01:00`. */
  static readonly ISO_OFFSET_DATE_TIME: DateTimeFormatter;
  /** `2011-12-03T10:15:30+01:00[Europe/Paris]`. */
  static readonly ISO_ZONED_DATE_TIME: DateTimeFormatter;
  /** `2011-12-03T10:15:30`, with an offset and a zone if there are any. */
  static readonly ISO_DATE_TIME: DateTimeFormatter;
  /** `2012-337`. */
  static readonly ISO_ORDINAL_DATE: DateTimeFormatter;
  /** `2012-W48-6`. */
  static readonly ISO_WEEK_DATE: DateTimeFormatter;
  /** `2011-12-03T10:15:30Z`. */
  static readonly ISO_INSTANT: DateTimeFormatter;
  /** `20111203`. */
  static readonly BASIC_ISO_DATE: DateTimeFormatter;
  /** `Sat, 3 Dec 2011 10:15:30 GMT`. */
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter;

  /** @internal */
  readonly elements!: readonly Element[];
  readonly #layout: Element;
  readonly #choices: Choices;

  /** @internal */
  constructor(elements: readonly Element[], choices: Choices) {
    this.#layout = sequence(elements, false);
    this.#choices = choices;
    // For Jest's toEqual, which would otherwise compare the elements' functions.
    const identity = (): object => ({
      ...choices,
      profile: choices.profile?.name,
      layout: this.toString(),
    });
    Object.defineProperties(this, {
      elements: { value: elements, enumerable: false },
      identity: { get: identity, enumerable: true },
    });
    Object.freeze(this);
  }

  /** A formatter for a pattern, in a locale or the default one. */
  static ofPattern(pattern: string, locale: Locale = formatLocale()): DateTimeFormatter {
    const elements = compilePattern(
      checkText(pattern, 'DateTimeFormatter.ofPattern', 'pattern'),
      currentProfile(),
    );
    return formatterOf(elements, checkLocaleArgument(locale, 'DateTimeFormatter.ofPattern'));
  }

  /** The locale's date pattern. It prints in ISO until `withChronology` says otherwise. */
  static ofLocalizedDate(dateStyle: FormatStyle): DateTimeFormatter {
    return localizedIso(
      checkFormatStyle(dateStyle, 'DateTimeFormatter.ofLocalizedDate', 'dateStyle'),
      null,
    );
  }

  /** The locale's time pattern. `FULL` and `LONG` need a zone. */
  static ofLocalizedTime(timeStyle: FormatStyle): DateTimeFormatter {
    return localizedIso(
      null,
      checkFormatStyle(timeStyle, 'DateTimeFormatter.ofLocalizedTime', 'timeStyle'),
    );
  }

  /** The locale's pattern for both, in one style or in two. */
  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle?: FormatStyle): DateTimeFormatter {
    const method = 'DateTimeFormatter.ofLocalizedDateTime';
    checkFormatStyle(dateStyle, method, timeStyle === undefined ? 'dateTimeStyle' : 'dateStyle');
    return localizedIso(
      dateStyle,
      timeStyle === undefined ? dateStyle : checkFormatStyle(timeStyle, method, 'timeStyle'),
    );
  }

  /** Not supported: profiles do not hold the patterns for skeletons. It always throws. */
  static ofLocalizedPattern(requestedTemplate: string): never {
    checkText(requestedTemplate, 'DateTimeFormatter.ofLocalizedPattern', 'requestedTemplate');
    throw new UnsupportedOperationException(
      'jvm-dates has no DateTimeFormatter.ofLocalizedPattern. Use ofPattern with the pattern that your JVM chooses.',
    );
  }

  /** Asks a parsed time, such as 24:00 with no date, how many days it ran over. */
  static parsedExcessDays(): joda.TemporalQuery<joda.Period> {
    return EXCESS_DAYS;
  }

  /** Asks a parsed instant whether its text had second 60. */
  static parsedLeapSecond(): joda.TemporalQuery<boolean> {
    return LEAP_SECOND;
  }

  /** The locale of its names and patterns. */
  getLocale(): Locale {
    return this.#settings().locale;
  }

  /** A copy with another locale's names and patterns, but the same digits and chronology. */
  withLocale(locale: Locale): DateTimeFormatter {
    return this.#with({ locale: checkLocaleArgument(locale, 'DateTimeFormatter.withLocale') });
  }

  /** A copy that takes all it can from a locale: digits, chronology and any `-u-tz-` zone too. */
  localizedBy(locale: Locale): DateTimeFormatter {
    const shortId = checkLocaleArgument(
      locale,
      'DateTimeFormatter.localizedBy',
      '?locale',
    ).getUnicodeLocaleType('tz');
    const { profile, zone } = this.#settings();
    const zoneId = shortId === null ? null : zoneOfShortId(profile, shortId);
    return this.#with({
      locale,
      zone: zoneId === null ? zone : zoneIdOf(zoneId, profile),
      decimalStyle: withProfile(profile, () => DecimalStyle.of(locale)),
      chronology: Chronology.ofLocale(locale),
    });
  }

  /** Its digits and signs. */
  getDecimalStyle(): DecimalStyle {
    return this.#choices.decimalStyle;
  }

  /** A copy with other digits and signs. */
  withDecimalStyle(decimalStyle: DecimalStyle): DateTimeFormatter {
    return this.#with({
      decimalStyle: checkDecimalStyle(
        decimalStyle,
        'DateTimeFormatter.withDecimalStyle',
        'decimalStyle',
      ),
    });
  }

  /** The chronology that it converts to, or `null`. */
  getChronology(): Chronology | null {
    return this.#choices.chronology;
  }

  /** A copy that prints dates converted to a chronology, and parses them in it. */
  withChronology(chrono: Chronology | joda.IsoChronology | null): DateTimeFormatter {
    return this.#with({
      chronology:
        chrono === null ? null : checkChronology(chrono, 'DateTimeFormatter.withChronology'),
    });
  }

  /** The zone that it converts to, or `null`. */
  getZone(): joda.ZoneId | null {
    return this.#choices.zone;
  }

  /** A copy that prints instants in a zone, and assumes it for text that has none. */
  withZone(zone: joda.ZoneId | null): DateTimeFormatter {
    return this.#with({
      zone: zone === null ? null : checkZoneId(zone, 'DateTimeFormatter.withZone'),
    });
  }

  /** How it treats fields that are out of range. */
  getResolverStyle(): ResolverStyle {
    return this.#choices.resolverStyle;
  }

  /** A copy that is stricter or more lenient with fields that are out of range. */
  withResolverStyle(resolverStyle: ResolverStyle): DateTimeFormatter {
    return this.#with({
      resolverStyle: checkResolverStyle(resolverStyle, 'DateTimeFormatter.withResolverStyle'),
    });
  }

  /** The only parsed fields that it uses, or `null` for all. */
  getResolverFields(): Set<joda.TemporalField> | null {
    const fields = this.#choices.resolverFields;
    return fields && (new Set(fields) as Set<joda.TemporalField>);
  }

  /** A copy that ignores every other parsed field. */
  withResolverFields(...resolverFields: joda.TemporalField[]): DateTimeFormatter;
  /** A copy that ignores every other parsed field, or with `null` none. */
  withResolverFields(resolverFields: Iterable<joda.TemporalField> | null): DateTimeFormatter;
  withResolverFields(...args: unknown[]): DateTimeFormatter {
    if (args.length === 1 && args[0] === null) return this.#with({ resolverFields: null });
    const fields =
      args.length === 1 && Symbol.iterator in Object(args[0]) ? [...(args[0] as unknown[])] : args;
    const check = (field: unknown): joda.TemporalField | null =>
      field === null ? null : ownField(checkField(field, 'DateTimeFormatter.withResolverFields'));
    return this.#with({ resolverFields: new Set(fields.map(check)) });
  }

  /** A value as text. */
  format(temporal: joda.TemporalAccessor): string {
    const source = this.#sourceOf(checkAccessor(temporal, 'DateTimeFormatter.format'));
    this.#layout.print(source);
    return source.text;
  }

  /** Appends a value's text to a `StringBuilder` or the like. */
  formatTo(temporal: joda.TemporalAccessor, appendable: { append(text: string): unknown }): void {
    const value = checkAccessor(temporal, 'DateTimeFormatter.formatTo');
    checkAppendable(appendable, 'DateTimeFormatter.formatTo');
    const source = this.#sourceOf(value);
    try {
      this.#layout.print(source);
    } catch (error) {
      // The JVM prints straight into a StringBuilder, so that keeps what came before a failure.
      if (appendable instanceof StringBuilder) appendable.append(source.text);
      throw error;
    }
    appendable.append(source.text);
  }

  /** Reads the whole text or, given a position, as much as fits from there. */
  parse(text: CharSequence, position?: Position): joda.TemporalAccessor;
  /** Reads the whole text as one type: `formatter.parse(text, JapaneseDate.from)`. */
  parse<T>(text: CharSequence, query: Query<T>): T;
  parse(chars: CharSequence, second?: unknown): unknown {
    const method = 'DateTimeFormatter.parse';
    const text = checkCharSequence(chars, method);
    if (hasMethod(second, 'setErrorIndex')) {
      return reporting(
        text,
        () => readResolved(this.#layout, this.#settings(), text, second as Position, false),
        true,
      );
    }
    const query = second === undefined ? null : checkQuery(second, method, 'query');
    return reporting(text, () =>
      query === null ? this.#parseWhole(text) : this.#parseWhole(text).query(query),
    );
  }

  /** Reads the whole text as the first type that it has enough for. */
  parseBest(text: CharSequence, ...queries: Query<joda.TemporalAccessor>[]): joda.TemporalAccessor {
    const whole = checkCharSequence(text, 'DateTimeFormatter.parseBest');
    if (queries.length < 2)
      throw new IllegalArgumentException('At least two queries must be specified');
    return reporting(whole, () => {
      const parsed = this.#parseWhole(whole);
      for (const query of queries) {
        try {
          return parsed.query(query) as joda.TemporalAccessor;
        } catch (error) {
          if (!(error instanceof RuntimeException) || isBeyondJoda(error)) throw error;
        }
      }
      throw new DateTimeException(
        'Unable to convert parsed text using any of the specified queries',
      );
    });
  }

  /** Reads fields without checking or combining them. On failure it sets the error index and gives `null`. */
  parseUnresolved(text: CharSequence, position: Position): joda.TemporalAccessor | null {
    const method = 'DateTimeFormatter.parseUnresolved';
    return read(
      this.#layout,
      this.#settings(),
      checkCharSequence(text, method),
      checkPosition(position, method),
    );
  }

  /** This formatter as a `java.text.Format`, which parses to the query's type if one is given. */
  toFormat(parseQuery?: Query<unknown>): Format {
    const query =
      parseQuery === undefined
        ? null
        : checkQuery(parseQuery, 'DateTimeFormatter.toFormat', 'parseQuery');
    return new ClassicFormat(this, query);
  }

  /** A description of its elements, which is not a pattern. */
  toString(): string {
    return this.elements.join('');
  }

  #settings(): Settings {
    const choices = this.#choices;
    return choices.profile && choices.locale
      ? (choices as Settings)
      : { profile: currentProfile(), locale: formatLocale(), ...choices };
  }

  #sourceOf(temporal: joda.TemporalAccessor): Source {
    const settings = this.#settings();
    return new Source(withOverrides(temporal, settings), settings);
  }

  #with(changes: Partial<Settings>): DateTimeFormatter {
    return new DateTimeFormatter(this.elements, { ...this.#settings(), ...changes });
  }

  #parseWhole(text: string): Parsed {
    return readResolved(this.#layout, this.#settings(), text, new ParsePosition(0), true);
  }
}

// js-joda's values check that a formatter is an instance of its class, and then call only format or parse.
Object.setPrototypeOf(DateTimeFormatter.prototype, joda.DateTimeFormatter.prototype);
showAsText(DateTimeFormatter);

Object.assign(DateTimeFormatter, {
  ISO_LOCAL_DATE: strictIso(layouts.ISO_LOCAL_DATE),
  ISO_OFFSET_DATE: strictIso(layouts.ISO_OFFSET_DATE),
  ISO_DATE: strictIso(layouts.ISO_DATE),
  ISO_LOCAL_TIME: strictIso(layouts.ISO_LOCAL_TIME, null),
  ISO_OFFSET_TIME: strictIso(layouts.ISO_OFFSET_TIME, null),
  ISO_TIME: strictIso(layouts.ISO_TIME, null),
  ISO_LOCAL_DATE_TIME: strictIso(layouts.ISO_LOCAL_DATE_TIME),
  ISO_OFFSET_DATE_TIME: strictIso(layouts.ISO_OFFSET_DATE_TIME),
  ISO_ZONED_DATE_TIME: strictIso(layouts.ISO_ZONED_DATE_TIME),
  ISO_DATE_TIME: strictIso(layouts.ISO_DATE_TIME),
  ISO_ORDINAL_DATE: strictIso(layouts.ISO_ORDINAL_DATE),
  ISO_WEEK_DATE: strictIso(layouts.ISO_WEEK_DATE),
  ISO_INSTANT: strictIso([layouts.ANY_CASE, instant(DIGITS_IN_THREES)], null),
  BASIC_ISO_DATE: strictIso(layouts.BASIC_ISO_DATE),
  RFC_1123_DATE_TIME: new DateTimeFormatter(layouts.RFC_1123_DATE_TIME, {
    ...USUAL,
    chronology: IsoChronology.INSTANCE,
  }),
});

/** @internal */
export function formatterOf(
  elements: readonly Element[],
  locale: Locale,
  chronology: Chronology | null = null,
): DateTimeFormatter {
  return new DateTimeFormatter(elements, {
    ...USUAL,
    profile: currentProfile(),
    locale,
    chronology,
  });
}

function localizedIso(
  dateStyle: FormatStyle | null,
  timeStyle: FormatStyle | null,
): DateTimeFormatter {
  return formatterOf([localized(dateStyle, timeStyle)], formatLocale(), IsoChronology.INSTANCE);
}
