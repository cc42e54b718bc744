/** Reads a zone: in the style that the pattern asks for, or else as an offset. */
import { foldCase } from '../../../core/icu-format/characters';
import { metazonesOf, referenceZone } from '../../../core/icu-format/metazones';
import { type ParsedOffset, parseIsoOffset } from '../../../core/icu-format/offset-formats';
import { customId } from '../../../core/zone/custom-id';
import { TimeZone } from '../../util/time-zone';
import {
  DAYLIGHT,
  GENERIC,
  SHORT,
  STANDARD,
  type ZoneNames,
  canonicalZoneIds,
  shortId,
} from './zone-names';
import { type ZoneSettings, type ZoneStyle, zoneKit } from './zone-styles';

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

interface Branch {
  readonly next: Map<string, Branch>;
  meaning?: Meaning;
}

/** Finds the longest name at a place in a text, whatever its case. Of two alike, the first counts. */
class NameIndex {
  readonly #root: Branch = { next: new Map() };

  add(name: string | undefined, id: string | undefined, season: number = GENERIC): void {
    if (name === undefined || id === undefined) return;
    let branch = this.#root;
    for (const unit of foldCase(name).split('')) {
      if (!branch.next.has(unit)) branch.next.set(unit, { next: new Map() });
      branch = branch.next.get(unit) as Branch;
    }
    branch.meaning ??= { id, season };
  }

  find(text: string, start: number): Match | undefined {
    let match: Match | undefined;
    let branch: Branch | undefined = this.#root;
    for (let end = start; branch && end >= 0 && end < text.length;) {
      const char = String.fromCodePoint(text.codePointAt(end) as number);
      const folded = char < '\x7f' ? char.toLowerCase() : foldCase(char);
      for (let i = 0; i < folded.length; i++) branch = branch?.next.get(folded[i]);
      end += char.length;
      if (branch?.meaning) match = { id: branch.meaning.id, season: branch.meaning.season, end };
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

/** Of two equally long, the first. */
function longest<T extends { readonly end: number }>(...matches: (T | undefined)[]): T | undefined {
  return matches.reduce(
    (best, next) => (next && next.end > (best?.end ?? 0) ? next : best),
    undefined,
  );
}

function findGeneric(
  names: ZoneNames,
  lengths: readonly number[],
  text: string,
  start: number,
): Match | undefined {
  const find = (kind: keyof typeof FILLERS): (Match | undefined)[] =>
    lengths.map((length) => indexOf(names, kind, length).find(text, start));
  const named = longest(...find('generic'));
  if (named?.end === text.length && named.season === GENERIC) return named;
  // In some locales a place's name reads the same as a standard name, and then the place wins.
  return longest(indexOf(names, 'location').find(text, start), ...find('qualified'), named);
}

function findName(
  names: ZoneNames,
  style: ZoneStyle,
  text: string,
  start: number,
): Match | undefined {
  if (style.kind === 'iso' || style.kind === 'gmt') return undefined;
  if (style.kind === 'generic') return findGeneric(names, [style.length], text, start);
  return indexOf(names, style.kind, 'length' in style ? style.length : 0).find(text, start);
}

function findAnyName(names: ZoneNames, text: string, start: number): Match | undefined {
  const find = (kind: keyof typeof FILLERS, length?: number): Match | undefined =>
    indexOf(names, kind, length).find(text, start);
  const generic = findGeneric(names, [0, SHORT], text, start);
  return longest(
    find('city'),
    find('specific'),
    find('specific', SHORT),
    generic,
    find('id'),
    find('shortId'),
  );
}

export function parseZone(
  settings: ZoneSettings,
  style: ZoneStyle,
  text: string,
  start: number,
): ParsedZone | undefined {
  const { names, gmt, allStyles } = zoneKit(settings);
  const byName = (match: Match): ParsedZone => ({
    zone: TimeZone.getTimeZone(match.id),
    season: match.season,
    end: match.end,
  });
  const byOffset = (found: ParsedOffset): ParsedZone => ({
    zone: zoneAt(found),
    season: GENERIC,
    end: found.end,
  });

  // Styles that fall back on GMT read it first, and a name must then be longer than a bare GMT.
  const readsGmt = ['location', 'generic', 'specific', 'gmt'].includes(style.kind);
  const early = readsGmt ? gmt.parse(text, start) : undefined;
  const named = early?.hasDigits ? undefined : findName(names, style, text, start);
  if (named && named.end > (early?.end ?? start)) return byName(named);
  if (early) return byOffset(early);

  const iso = parseIsoOffset(text, start);
  const ownStyle = iso && style.kind === 'iso' && style.utcLetter;
  const offset = ownStyle || iso?.hasDigits ? iso : longest(iso, gmt.parse(text, start));
  const other =
    allStyles && !ownStyle && !offset?.hasDigits ? findAnyName(names, text, start) : undefined;
  return other && other.end > (offset?.end ?? start) ? byName(other) : offset && byOffset(offset);
}

function zoneAt({ offset }: ParsedOffset): TimeZone {
  return offset === 0
    ? TimeZone.getTimeZone('Etc/GMT')
    : TimeZone.getFrozenTimeZone(customId(offset, true));
}
