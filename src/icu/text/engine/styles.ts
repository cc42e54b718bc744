/** A locale's standard patterns, from `FULL` to `SHORT`. */
import { BoundedCache } from '../../../core/bounded-cache';
import { bestPattern } from '../../../core/icu-format/best-pattern';
import { tokenize } from '../../../core/icu-format/pattern';
import { fillPattern } from '../../../core/icu-locale/display-names';
import { ULocale, bundleOf } from '../../util/u-locale';
import { UResourceTypeMismatchException } from '../resource-exception';
import { calendarSection } from './locale-facts';
import { generatorState } from './pattern-source';

export interface StylePattern {
  readonly pattern: string;
  /** The numerals that go with it, such as `y=jpanyear`. */
  readonly override: string | null;
}

const TIME_SKELETONS: readonly string[] = ['jmmsszzzz', 'jmmssz', 'jmmss', 'jmm'];

const generatedTimes = /* @__PURE__ */ new BoundedCache(256, (key: string) => {
  const state = generatorState(new ULocale(key.slice(key.indexOf(' ') + 1)), []);
  return TIME_SKELETONS.map((skeleton) => bestPattern(state, skeleton, 0));
});

function listedStyle(
  locale: ULocale,
  type: string,
  kind: string,
  style: number,
): StylePattern | undefined {
  const section = calendarSection(locale, type);
  const pattern = section.list(`styles.${kind}`)?.[style];
  return pattern === undefined
    ? undefined
    : { pattern, override: section.list(`styles.${kind}Override`)?.[style] || null };
}

/** A country without time styles of its own gets them from skeletons, to suit its clock. */
function timeStyleOf(locale: ULocale, type: string, style: number): StylePattern {
  const bundle = bundleOf(locale);
  const served = new ULocale(bundle);
  const sameLanguage =
    bundle === 'root' ? locale.getBaseName() === '' : locale.getLanguage() === served.getLanguage();
  // no_NO is a bundle of its own, though an empty one. ICU misses its NY variant in other calendars.
  const isNorway =
    /^no_NO(_|$)/.test(locale.getBaseName()) && (sameLanguage || type !== 'gregorian');
  const own = isNorway || (sameLanguage && ['', served.getCountry()].includes(locale.getCountry()));
  const listed = own
    ? listedStyle(isNorway ? new ULocale('no') : locale, type, 'time', style)
    : undefined;
  return (
    listed ?? {
      pattern: generatedTimes.get(`${bundle} ${locale.getName()}`)[style],
      override: null,
    }
  );
}

/** A date style, a time style or both, for a calendar type; -1 is none. */
export function stylePattern(
  locale: ULocale,
  type: string,
  dateStyle: number,
  timeStyle: number,
): StylePattern {
  if (dateStyle < 0) return timeStyleOf(locale, type, timeStyle);
  const date = listedStyle(locale, type, 'date', dateStyle) as StylePattern;
  if (timeStyle < 0) return date;
  const time = timeStyleOf(locale, type, timeStyle);
  const pattern = fillPattern(
    joiningPattern(locale, type, dateStyle, true),
    time.pattern,
    date.pattern,
  );
  if (date.override === time.override) return { pattern, override: date.override };
  // An override for a whole date must not spread to the time, so it is spelled out by letter.
  const overrides = [date, time].flatMap(({ pattern: part, override }) => {
    if (override === null || override.includes('=')) return override ?? [];
    return tokenize(part).flatMap(({ letter }) => (letter === '' ? [] : `${letter}=${override}`));
  });
  return { pattern, override: overrides.join(';') };
}

/** The pattern of `new SimpleDateFormat()`, which is never made from skeletons. */
export function defaultPattern(locale: ULocale, type: string): string {
  const pattern = calendarSection(locale, type).text('styles.default');
  if (pattern === '') throw new UResourceTypeMismatchException('');
  return pattern;
}

/** How a date (`{1}`) and a time (`{0}`) are put together. */
export function joiningPattern(
  locale: ULocale,
  type: string,
  dateStyle: number,
  atTime: boolean,
): string {
  return calendarSection(locale, type)
    .text(atTime ? 'styles.joiningAt' : 'styles.joining')
    .split('|')[dateStyle];
}
