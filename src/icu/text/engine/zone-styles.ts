/** ICU's twenty ways of writing a zone, and the settings that they go by. */
import { GmtFormat, type IsoShape } from '../../../core/icu-format/offset-formats';
import type { Token } from '../../../core/icu-format/pattern';
import type { ULocale } from '../../util/u-locale';
import { digitsOf, numberingSystem } from './locale-facts';
import { SHORT, type ZoneNames, zoneNamesOf } from './zone-names';

export type ZoneStyle =
  | { readonly kind: 'location' | 'id' | 'shortId' | 'city' }
  /** `length` is 0 or `SHORT`. */
  | { readonly kind: 'generic' | 'specific' | 'gmt'; readonly length: number }
  | ({ readonly kind: 'iso' } & IsoShape);

/** `X` to `XXXXX`, or `x` to `xxxxx`. */
function iso(count: number, utcLetter: boolean): ZoneStyle {
  return {
    kind: 'iso',
    extended: count === 3 || count === 5,
    utcLetter,
    short: count === 1,
    seconds: count > 3,
  };
}

/** At the ordinals of `TimeZoneFormat.Style`. */
export const ZONE_STYLES: readonly ZoneStyle[] = [
  { kind: 'location' },
  .../* @__PURE__ */ (['generic', 'specific', 'gmt'] as const).flatMap((kind) => [
    { kind, length: 0 },
    { kind, length: SHORT },
  ]),
  .../* @__PURE__ */ [1, 2, 4, 3, 5].flatMap((count) => [iso(count, true), iso(count, false)]),
  { kind: 'id' },
  { kind: 'shortId' },
  { kind: 'city' },
];

/** By letter, the style for each count from one up; the last goes for all longer runs. */
// prettier-ignore
const STYLES_BY_LETTER: Readonly<Record<string, readonly number[]>> = {
  z: [4, 4, 4, 3], Z: [12, 12, 12, 5, 15, 5], v: [2, 2, 2, 1], O: [6, 6, 6, 5], V: [18, 17, 19, 0],
  X: [7, 9, 13, 11, 15], x: [8, 10, 14, 12, 16],
};

export function styleOf({ letter, count }: Token): ZoneStyle {
  const styles = STYLES_BY_LETTER[letter];
  return ZONE_STYLES[styles[Math.min(count, styles.length) - 1]];
}

/** What a `TimeZoneFormat` holds. Replaced, never changed. What is missing is the locale's. */
export interface ZoneSettings {
  readonly locale: ULocale;
  readonly namesLocale?: ULocale;
  readonly digits?: readonly string[];
  readonly gmtPattern?: string;
  readonly gmtZero?: string;
  /** At the ordinals of `TimeZoneFormat.GMTOffsetPatternType`. */
  readonly offsetPatterns?: readonly string[];
  /** Parsing tries every style, and not only the one asked for. */
  readonly allStyles?: boolean;
}

export interface ZoneKit extends Required<ZoneSettings> {
  readonly names: ZoneNames;
  readonly gmt: GmtFormat;
}

const kits = /* @__PURE__ */ new WeakMap<ZoneSettings, ZoneKit>();

/** The settings with their gaps filled. */
export function zoneKit(settings: ZoneSettings): ZoneKit {
  let kit = kits.get(settings);
  if (kit === undefined) {
    const { locale, namesLocale = locale, allStyles = false } = settings;
    const { section } = zoneNamesOf(locale);
    const {
      digits = digitsOf(numberingSystem(locale)),
      gmtPattern = section.text('gmt'),
      gmtZero = section.text('gmtZero'),
      offsetPatterns = section.text('gmtOffsets').split('|'),
    } = settings;
    const gmt = new GmtFormat(gmtPattern, gmtZero, offsetPatterns, digits);
    const names = zoneNamesOf(namesLocale);
    kits.set(
      settings,
      (kit = {
        locale,
        namesLocale,
        allStyles,
        digits,
        gmtPattern,
        gmtZero,
        offsetPatterns,
        names,
        gmt,
      }),
    );
  }
  return kit;
}
