/** From a skeleton to a locale's nearest pattern (UTS #35, "Matching Skeletons"). */
import { NullPointerException, arrayIndexError } from '../exceptions';
import { fillPattern } from '../icu-locale/display-names';
import { checkLimit } from '../limits';
import {
  KIND,
  KIND_COUNT,
  type Skeleton,
  checkedTokens,
  describeField,
  kindOf,
  skeletonOf,
} from './skeleton';

export interface KnownPattern {
  readonly skeleton: Skeleton;
  readonly pattern: string;
  /** The locale gave the skeleton too, so where the pattern departs from it, that is meant. */
  readonly deliberate: boolean;
}

/** Everything that a choice of pattern depends on. */
export interface PatternSource {
  /** In the order of `compareSkeletons`. */
  readonly known: readonly KnownPattern[];
  /** By date style: how a date and a time are joined. */
  readonly joinings: readonly string[];
  /** By kind: how a field that no pattern has is added, and what it is called. */
  readonly appendFormats: readonly string[];
  readonly fieldNames: readonly string[];
  readonly decimal: string;
  readonly hourLetter: string;
  /** The first is the hour letter for `C`, which may have a day period's letter after it. */
  readonly flexibleHours: readonly string[] | null;
}

interface Request {
  readonly source: PatternSource;
  readonly skeleton: Skeleton;
  /** A bit for each of hour, minute and second whose width is to be the skeleton's. */
  readonly options: number;
  /** `J` asked for the locale's hour without a day period. */
  readonly bareHour: boolean;
}

interface Match {
  readonly known: KnownPattern;
  /** A bit for each kind. */
  readonly missing: number;
  readonly extra: boolean;
}

const ALL_KINDS = (1 << KIND_COUNT) - 1;
const DATE_KINDS = (1 << KIND.dayPeriod) - 1;
const NO_PATTERN: KnownPattern = {
  skeleton: { fields: [], impliedMarker: false },
  pattern: '',
  deliberate: false,
};

export function bestPattern(source: PatternSource, text: string, options: number): string {
  checkLimit('patternLength', text.length);
  const bareHour = text.split("'").some((part, index) => index % 2 === 0 && part.includes('J'));
  const skeleton = skeletonOf(withLocalHours(source, text), false);
  return patternFor({ source, skeleton, options, bareHour });
}

/** `pattern` with the letters and widths that `text` asks for. */
export function replaceFields(
  source: PatternSource,
  pattern: string,
  text: string,
  options: number,
): string {
  const request = { source, skeleton: skeletonOf(text, false), options, bareHour: false };
  return adjust(request, { ...NO_PATTERN, pattern }, false);
}

/** Replaces `j`, `J` and `C`, and drops what is quoted. A longer run asks for a wider day period. */
function withLocalHours({ hourLetter, flexibleHours }: PatternSource, text: string): string {
  return text.replace(/'[^']*'?|j+|C+|J/g, (run) => {
    if (run.startsWith("'")) return '';
    if (run === 'J') return 'H';
    const letters = run.startsWith('j') ? hourLetter : flexibleHours?.[0];
    if (letters === undefined)
      throw flexibleHours ? arrayIndexError(0, 0) : new NullPointerException();
    const [hour, period = 'a'] = letters;
    const periodCount = run.length < 3 ? 1 : 3 + ((run.length - 1) >> 1);
    return period.repeat('Hk'.includes(hour) ? 0 : periodCount) + hour.repeat(2 - (run.length % 2));
  });
}

function patternFor(request: Request): string {
  const whole = nearest(request, ALL_KINDS);
  if (whole.missing === 0 && !whole.extra) return adjust(request, whole.known, false);

  const { fields } = request.skeleton;
  const wanted = fields.reduce((kinds, field, kind) => (field ? kinds | (1 << kind) : kinds), 0);
  const date = piecedTogether(request, wanted & DATE_KINDS);
  const time = piecedTogether(request, wanted & ~DATE_KINDS);
  if (date === undefined || time === undefined) return date ?? time ?? '';
  const monthWidth = fields[KIND.month]?.count;
  const longStyle = fields[KIND.weekday] ? 0 : 1;
  const style = monthWidth === 4 ? longStyle : monthWidth === 3 ? 2 : 3;
  return fillPattern(request.source.joinings[style], time, date);
}

/** The nearest pattern for some kinds of field, with those that it lacks added at the end. */
function piecedTogether(request: Request, kinds: number): string | undefined {
  if (kinds === 0) return undefined;
  const first = nearest(request, kinds);
  let pattern = adjust(request, first.known, false);
  const [second, fraction] = [1 << KIND.second, 1 << KIND.fraction];
  for (let { missing } = first; missing !== 0;) {
    if ((missing & (second | fraction)) === fraction && (kinds & second) !== 0) {
      pattern = adjust(request, { ...first.known, pattern }, true);
      missing &= ~fraction;
      continue;
    }
    const next = nearest(request, missing);
    const last = 31 - Math.clz32(missing & ~next.missing);
    if (last < 0) throw arrayIndexError(last, KIND_COUNT);
    const { appendFormats, fieldNames } = request.source;
    const addition = adjust(request, next.known, false);
    pattern = fillPattern(appendFormats[last], pattern, addition, `'${fieldNames[last]}'`);
    missing = next.missing;
  }
  return pattern;
}

/** An unwanted field is worse than any number of missing ones, and those than a different look. */
function nearest({ source, skeleton }: Request, kinds: number): Match {
  let best: Match = { known: NO_PATTERN, missing: 0, extra: false };
  let bestDistance = Infinity;
  for (const known of source.known) {
    let distance = 0;
    let missing = 0;
    for (let kind = 0; kind < KIND_COUNT; kind++) {
      const wanted = (kinds >> kind) & 1 ? skeleton.fields[kind] : undefined;
      const offered = known.skeleton.fields[kind];
      if (wanted && offered) distance += Math.abs(wanted.look - offered.look);
      else if (offered) distance += 0x10000;
      else if (wanted) {
        distance += 0x1000;
        missing |= 1 << kind;
      }
    }
    // Of two that are as near, the one that lacks the smaller field wins.
    if (distance > bestDistance || (distance === bestDistance && missing <= best.missing)) continue;
    best = { known, missing, extra: distance >= 0x10000 };
    bestDistance = distance;
    if (distance === 0) break;
  }
  return best;
}

function adjust(request: Request, known: KnownPattern, addFraction: boolean): string {
  const { fields } = request.skeleton;
  const parts = checkedTokens(known.pattern).map(({ letter, count, text }) => {
    if (letter === '') return quoteLiteral(text);
    const kind = kindOf(letter);
    const fraction = fields[KIND.fraction];
    if (addFraction && kind === KIND.second && fraction) {
      return letter.repeat(count) + request.source.decimal + 'S'.repeat(fraction.count);
    }
    if (fields[kind] === undefined) return letter.repeat(count);
    const width = adjustedCount(request, known, letter, count);
    return adjustedLetter(request, letter, width).repeat(width);
  });
  return parts.join('');
}

function adjustedCount(
  request: Request,
  known: KnownPattern,
  letter: string,
  count: number,
): number {
  const kind = kindOf(letter);
  const wanted = request.skeleton.fields[kind] ?? { letter, count };
  const wantedCount = wanted.letter === 'E' ? Math.max(wanted.count, 3) : wanted.count;
  const onClock = kind >= KIND.hour && kind <= KIND.second;
  if (onClock && (request.options & (1 << kind)) === 0) return count;
  if (!known.deliberate || 'ce'.includes(wanted.letter)) return wantedCount;
  const listed = known.skeleton.fields[kind];
  const numeric = describeField(letter, count).look > 0;
  return listed?.count === wantedCount || numeric !== (listed?.look ?? 0) > 0 ? count : wantedCount;
}

/** Which of the two twelve-hour or the two 24-hour letters is used is the locale's choice. */
const HOUR_TWINS: Readonly<Record<string, string>> = { h: 'K', K: 'h', H: 'k', k: 'H' };

function adjustedLetter(
  { skeleton, source, bareHour }: Request,
  letter: string,
  count: number,
): string {
  const kind = kindOf(letter);
  const wanted = skeleton.fields[kind]?.letter ?? letter;
  if (kind === KIND.hour) {
    const local = source.hourLetter;
    return bareHour || wanted === local || HOUR_TWINS[wanted] === local ? local : letter;
  }
  if (kind === KIND.weekday) return letter === 'E' && count < 3 ? 'e' : letter;
  return kind === KIND.month || (kind === KIND.year && wanted !== 'Y') ? letter : wanted;
}

/** Quotes runs of Latin and Cyrillic letters, and doubles apostrophes. */
function quoteLiteral(text: string): string {
  return text.replace(
    /[\p{Script=Latin}\p{Script=Cyrillic}][\p{Script=Latin}\p{Script=Cyrillic}']*|'/gu,
    (run) => (run === "'" ? "''" : `'${run.replaceAll("'", "''")}'`),
  );
}
