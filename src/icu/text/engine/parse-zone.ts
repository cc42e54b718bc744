/** Reads a zone: in the style that the pattern asks for, or else as an offset. */
import { foldCase } from '../../../core/icu-format/characters';
import { metazonesOf, referenceZone } from '../../../core/icu-format/metazones';
import { type ParsedOffset, parseIsoOffset } from '../../../core/icu-format/offset-formats';
import type { Token } from '../../../core/icu-format/pattern';
import { customId } from '../../../core/zone/custom-id';
import { TimeZone } from '../../util/time-zone';
import type { Job } from './format-state';
import {
  DAYLIGHT,
  GENERIC,
  SHORT,
  STANDARD,
  type ZoneNames,
  canonicalZoneIds,
  shortId,
  zoneNamesOf,
} from './zone-names';

export interface ParsedZone {
  readonly zone: TimeZone;
  /** `STANDARD` or `DAYLIGHT` if the name says which, otherwise `GENERIC`. */
  readonly season: number;
  readonly end: number;
}

interface Meaning {
  readonly id: string;
  readonly season: number;
}

type Match = Meaning & { readonly end: number };

/** Finds the longest name at a place in a text, whatever its case. Of two alike, the first counts. */
class NameIndex {
  readonly #meanings = new Map<string, Meaning>();
  #longest = 0;

  add(name: string | undefined, id: string | undefined, season: number = GENERIC): void {
    if (name === undefined || id === undefined) return;
    const folded = foldCase(name);
    if (!this.#meanings.has(folded)) this.#meanings.set(folded, { id, season });
    this.#longest = Math.max(this.#longest, folded.length);
  }

  find(text: string, start: number): Match | undefined {
    let match: Match | undefined;
    let folded = '';
    let end = start;
    for (const char of text.slice(start, start + this.#longest)) {
      folded += foldCase(char);
      end += char.length;
      const meaning = this.#meanings.get(folded);
      if (meaning) match = { ...meaning, end };
    }
    return match;
  }
}

type Filler = (index: NameIndex, names: ZoneNames, length: number) => void;

function addNames(
  index: NameIndex,
  names: ZoneNames,
  length: number,
  seasons: readonly number[],
): void {
  for (const prefix of ['zone.', 'meta.']) {
    for (const [key, row] of names.section.items) {
      if (!key.startsWith(prefix)) continue;
      const id = prefix === 'zone.' ? key.slice(5) : referenceZone(key.slice(5), names.region);
      for (const season of seasons)
        index.add(row.split('|')[length + season] || undefined, id, season);
    }
  }
}

const FILLERS = {
  specific: (index, names, length) => addNames(index, names, length, [STANDARD, DAYLIGHT]),
  generic: (index, names, length) => addNames(index, names, length, [GENERIC, STANDARD]),
  location: (index, names) => {
    for (const id of canonicalZoneIds()) index.add(names.locationName(id), id);
  },
  qualified: (index, names, length) => {
    for (const id of canonicalZoneIds()) {
      for (const metazone of metazonesOf(id)) {
        const name = names.metazoneName(metazone, length + GENERIC);
        if (name === undefined || referenceZone(metazone, names.region) === id) continue;
        index.add(names.qualifiedName(id, metazone, name), id);
      }
    }
  },
  city: (index, names) => {
    for (const id of [...canonicalZoneIds(), TimeZone.UNKNOWN_ZONE_ID])
      index.add(names.city(id), id);
  },
  id: (index) => {
    for (const id of TimeZone.getAvailableIDs()) index.add(id, id);
  },
  shortId: (index) => {
    for (const id of [...canonicalZoneIds(), TimeZone.UNKNOWN_ZONE_ID]) {
      index.add(shortId(id), id);
    }
  },
} satisfies Record<string, Filler>;

const indexes = /* @__PURE__ */ new WeakMap<ZoneNames, Map<string, NameIndex>>();

function indexOf(names: ZoneNames, kind: keyof typeof FILLERS, length: number = 0): NameIndex {
  const known = indexes.get(names) ?? new Map<string, NameIndex>();
  let index = known.get(kind + length);
  if (index === undefined) {
    (FILLERS[kind] as Filler)((index = new NameIndex()), names, length);
    indexes.set(names, known.set(kind + length, index));
  }
  return index;
}

function findName(
  names: ZoneNames,
  { letter, count }: Token,
  text: string,
  start: number,
): Match | undefined {
  const length = count < 4 ? SHORT : 0;
  const find = (kind: keyof typeof FILLERS, width?: number): Match | undefined =>
    indexOf(names, kind, width).find(text, start);
  if (letter === 'z') return find('specific', length);
  if (letter === 'V') return find((['shortId', 'id', 'city'] as const)[count - 1] ?? 'location');
  if (letter !== 'v') return undefined;
  const named = find('generic', length);
  if (named?.end === text.length && named.season === GENERIC) return named;
  // In some locales a place's name reads the same as a standard name, and then the place wins.
  const placed = [find('location'), find('qualified', length)];
  return placed.reduce((best, next) => (next && next.end >= (best?.end ?? 0) ? next : best), named);
}

export function parseZone(
  { state }: Job,
  token: Token,
  text: string,
  start: number,
): ParsedZone | undefined {
  const { letter, count } = token;
  const names = zoneNamesOf(state.locale);
  const gmt = names.gmtFormat(state.zoneDigits).parse(text, start);
  const isOffset = 'OXxZ'.includes(letter);
  // Styles that fall back on GMT read it first, and a name must then be longer than a bare GMT.
  const early = isOffset || (letter === 'V' && count < 4) ? undefined : gmt;
  const named = early?.hasDigits ? undefined : findName(names, token, text, start);
  if (named && named.end > (early?.end ?? start)) {
    return { zone: TimeZone.getTimeZone(named.id), season: named.season, end: named.end };
  }
  const iso = parseIsoOffset(text, start);
  const prefersGmt = letter === 'O' || (letter === 'Z' && count > 3 && count !== 5);
  const found = early ?? (prefersGmt ? (gmt ?? iso) : (iso ?? gmt));
  return found && { zone: zoneAt(found), season: GENERIC, end: found.end };
}

function zoneAt({ offset }: ParsedOffset): TimeZone {
  return offset === 0
    ? TimeZone.getTimeZone('Etc/GMT')
    : TimeZone.getFrozenTimeZone(customId(offset, true));
}
