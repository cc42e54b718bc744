/** What java.time prints and parses in a locale, as TimeTextSection.java captures it. */
import { ChronoField, type TemporalField, TextStyle } from '@js-joda/core';
import { MODERN_ERAS, declaredEra } from '../../core/calendar/japanese-eras';
import type { Profile } from '../../profile/profile';
import { timeTexts } from '../../profile/starters';
import { withRegionOverride } from '../../profile/store/fallback';
import { LocaleSection } from '../../profile/store/locale-section';
import type { Locale } from '../../util/locale';

type ByName<T> = Readonly<Partial<Record<string, T>>>;

export interface DayPeriodData {
  readonly names: string;
  readonly spans: string;
  /** Indexes into `names`, in base 36: for each hour, then for midnight and for noon. */
  readonly hours: string;
}

interface TimeTexts {
  readonly names: ByName<string>;
  readonly readings: ByName<Readonly<Record<string, number | null>>>;
  readonly patterns: ByName<Readonly<Record<'date' | 'time' | 'both', string>>>;
  readonly chronologies: ByName<string>;
  readonly fields: ByName<string>;
  readonly dayPeriods: ByName<DayPeriodData> | null;
  readonly gmt: string;
}

const NO_NAME = '#';

const section = new LocaleSection<TimeTexts>('timeTexts', timeTexts);

export const TEXT_STYLES: readonly TextStyle[] = [
  TextStyle.FULL,
  TextStyle.FULL_STANDALONE,
  TextStyle.SHORT,
  TextStyle.SHORT_STANDALONE,
  TextStyle.NARROW,
  TextStyle.NARROW_STANDALONE,
];

export function plainStyle(style: TextStyle): TextStyle {
  return TEXT_STYLES[TEXT_STYLES.indexOf(style) & ~1];
}

export function textsOf(profile: Profile, locale: Locale): TimeTexts {
  return section.get(profile, locale.id);
}

export function regionalTextsOf(profile: Profile, locale: Locale): TimeTexts {
  return section.get(profile, withRegionOverride(locale.id));
}

/** One field's names in one style. */
export interface Names {
  readonly byValue: ReadonlyMap<number, string>;
  /** Longest first. */
  readonly readings: readonly (readonly [text: string, value: number])[];
}

export function namesFrom(
  byValue: ReadonlyMap<number, string>,
  oddReadings: Readonly<Record<string, number | null>> = {},
): Names {
  const values = new Map<string, number | null>([...byValue].map(([value, text]) => [text, value]));
  for (const text of Object.keys(oddReadings)) values.set(text, oddReadings[text]);
  const readings = [...values].filter((entry): entry is [string, number] => entry[1] !== null);
  return { byValue, readings: readings.sort(([a], [b]) => b.length - a.length) };
}

const unpacked = new WeakMap<TimeTexts, Map<string, Names | null>>();

/** `null` for a field that has no names. */
export function fieldNames(
  profile: Profile,
  locale: Locale,
  chronologyId: string,
  field: TemporalField,
  style: TextStyle,
): Names | null {
  const texts = (field instanceof ChronoField ? textsOf : regionalTextsOf)(profile, locale);
  let known = unpacked.get(texts);
  if (known === undefined) unpacked.set(texts, (known = new Map()));
  const id = Object.hasOwn(texts.patterns, chronologyId) ? chronologyId : 'ISO';
  if (texts.names[`ISO ${field} FULL`] === undefined) return null;
  const key = `${id} ${field} ${style}`;
  if (!known.has(key)) known.set(key, unpack(texts, id, field, style));
  const names = known.get(key) as Names;
  return field === ChronoField.ERA && id === 'Japanese' ? withDeclaredEra(names, style) : names;
}

/** The names of every style, but for those that the JVM leaves out when it merges them. */
export function lenientReadings(
  profile: Profile,
  locale: Locale,
  chronologyId: string,
  field: TemporalField,
): Names['readings'] {
  const refused = textsOf(profile, locale).readings[`${chronologyId} ${field} LENIENT`] ?? {};
  return TEXT_STYLES.flatMap(
    (style) => fieldNames(profile, locale, chronologyId, field, style)?.readings ?? [],
  ).filter(([text]) => !Object.hasOwn(refused, text));
}

function unpack(texts: TimeTexts, id: string, field: TemporalField, style: TextStyle): Names {
  const fallback = field === ChronoField.ERA ? id : 'ISO';
  const list =
    texts.names[`${id} ${field} ${style}`] ??
    texts.names[`${fallback} ${field} ${style}`] ??
    (texts.names[`${fallback} ${field} ${plainStyle(style)}`] as string);
  const first = field === ChronoField.ERA && id === 'Japanese' ? -2 : field.range().minimum();
  const entries = list.split('|').map((text, index): [number, string] => [first + index, text]);
  return namesFrom(
    new Map(entries.filter(([, text]) => text !== NO_NAME)),
    texts.readings[`${id} ${field} ${style}`],
  );
}

function withDeclaredEra(names: Names, style: TextStyle): Names {
  const era = declaredEra();
  if (era === null) return names;
  const text = plainStyle(style) === TextStyle.NARROW ? era.abbreviation : era.name;
  return { ...names, byValue: new Map([...names.byValue, [MODERN_ERAS.length - 1, text]]) };
}

/** A value's name, or its number where it has none. */
export function displayName(
  profile: Profile,
  locale: Locale,
  chronologyId: string,
  field: TemporalField,
  style: TextStyle,
  value: number,
): string {
  return (
    fieldNames(profile, locale, chronologyId, field, style)?.byValue.get(value) ?? String(value)
  );
}

export function chronologyName(profile: Profile, locale: Locale, chronologyId: string): string {
  const { chronologies } = regionalTextsOf(profile, locale);
  return Object.hasOwn(chronologies, chronologyId)
    ? (chronologies[chronologyId] as string)
    : chronologyId;
}

/** The styles are `FormatStyle` ordinals, and at most one is `null`. */
export function localizedPattern(
  profile: Profile,
  locale: Locale,
  chronologyId: string,
  dateStyle: number | null,
  timeStyle: number | null,
): string {
  const { patterns } = regionalTextsOf(profile, locale);
  const { date, time, both } = patterns[
    Object.hasOwn(patterns, chronologyId) ? chronologyId : 'ISO'
  ] as Record<string, string>;
  const datePattern = date.split('\n')[dateStyle ?? 0];
  const timePattern = time.split('\n')[timeStyle ?? 0];
  if (dateStyle === null || timeStyle === null)
    return dateStyle === null ? timePattern : datePattern;
  const template = both.split('\n')[dateStyle * 4 + timeStyle];
  return template.replace(/\{[01]\}/g, (slot) => (slot === '{1}' ? datePattern : timePattern));
}
