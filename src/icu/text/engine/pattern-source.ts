/** The patterns and habits that a locale gives a `DateTimePatternGenerator` to start with. */
import type { KnownPattern, PatternSource } from '../../../core/icu-format/best-pattern';
import {
  KIND_COUNT,
  baseText,
  compareSkeletons,
  skeletonOf,
} from '../../../core/icu-format/skeleton';
import { FORMAT_TABLES } from '../../../core/icu-format/tables';
import { entryOf } from '../../../core/icu-locale/tables';
import { calendarOf, calendarTypes } from '../../util/calendar-locales';
import { ULocale } from '../../util/u-locale';
import { calendarSection, generalSection, hasData, numbersSection } from './locale-facts';

/** Replaced, never changed, so that generators can share it. */
export interface GeneratorState extends PatternSource {
  /** By base skeleton: the pattern added last. */
  readonly byBase: ReadonlyMap<string, KnownPattern>;
  readonly shortFieldNames: readonly (readonly string[])[];
}

/** One pattern for each kind of field, so that any skeleton can be pieced together. */
export const SINGLE_FIELDS: readonly string[] = /* @__PURE__ */ Array.from('GyQMwWEdDFaHmsSv');

/** What adding a pattern came to: `PatternInfo`'s status, and the pattern that stood in the way. */
export interface Addition {
  readonly state: GeneratorState;
  readonly status: number;
  readonly conflict: string;
}

export function addPattern(
  state: GeneratorState,
  pattern: string,
  skeletonText: string | null,
  override: boolean,
): Addition {
  const deliberate = skeletonText !== null;
  const skeleton = skeletonOf(skeletonText ?? pattern, false);
  const base = baseText(skeleton);
  const similar = state.byBase.get(base);
  if (similar && !override && (deliberate || !similar.deliberate))
    return { state, status: 1, conflict: similar.pattern };
  const place = state.known.findIndex((known) => compareSkeletons(known.skeleton, skeleton) >= 0);
  const same =
    place >= 0 && compareSkeletons(state.known[place].skeleton, skeleton) === 0
      ? state.known[place]
      : undefined;
  if (same && (!override || (deliberate && same.deliberate)))
    return { state, status: 2, conflict: same.pattern };

  // Of two equal skeletons, with and without the am/pm marker spelled out, the first stays.
  const entry = { skeleton: same?.skeleton ?? skeleton, pattern, deliberate };
  const known = [...state.known];
  known.splice(place < 0 ? known.length : place, same ? 1 : 0, entry);
  return {
    state: { ...state, known, byBase: new Map(state.byBase).set(base, entry) },
    status: 0,
    conflict: '',
  };
}

export function emptyState(): GeneratorState {
  const fieldNames = Array.from({ length: KIND_COUNT }, (_, kind) => `F${kind}`);
  const state: GeneratorState = {
    known: [],
    byBase: new Map(),
    joinings: new Array<string>(4).fill('{1} {0}'),
    appendFormats: new Array<string>(KIND_COUNT).fill('{0} ├{2}: {1}┤'),
    fieldNames,
    shortFieldNames: [fieldNames, fieldNames],
    decimal: '?',
    hourLetter: 'H',
    flexibleHours: null,
  };
  return SINGLE_FIELDS.reduce(
    (soFar, pattern) => addPattern(soFar, pattern, null, false).state,
    state,
  );
}

const HOUR_CYCLES: Readonly<Record<string, string>> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

function hourHabits(locale: ULocale): Pick<PatternSource, 'hourLetter' | 'flexibleHours'> {
  const known =
    locale.getLanguage() && locale.getCountry() ? locale : ULocale.addLikelySubtags(locale);
  // ICU does not put the keyword's region in capitals, so the usual `rg=uszzzz` finds nothing.
  const override = locale.getKeywordValue('rg');
  const region = override?.slice(0, 2) ?? (known.getCountry() || '001');
  const { hourFormats } = FORMAT_TABLES;
  const habits =
    entryOf(hourFormats, `${known.getLanguage() || 'und'}_${region}`) ??
    entryOf(hourFormats, region);
  const [preferred, ...allowed] = habits?.split('|') ?? ['H', 'H', 'H'];
  const hourLetter = entryOf(HOUR_CYCLES, locale.getKeywordValue('hours') ?? '') ?? preferred;
  // ICU4J 72 loses the list of allowed hours where it has only one item.
  return { hourLetter, flexibleHours: allowed.length > 1 ? allowed : [] };
}

/** `standard` are the patterns of the locale's styles, which fill gaps among its skeletons. */
export function generatorState(locale: ULocale, standard: readonly string[]): GeneratorState {
  const type = locale.getKeywordValue('calendar') ?? calendarTypes(locale, true)[0];
  const items = hasData(type) ? calendarSection(locale, type).items : new Map<string, string>();
  let state = emptyState();
  for (const pattern of standard) ({ state } = addPattern(state, pattern, null, false));
  for (const prefix of ['skeleton.', 'rootSkeleton.']) {
    for (const key of [...items.keys()].filter((name) => name.startsWith(prefix)).sort()) {
      ({ state } = addPattern(
        state,
        items.get(key) as string,
        key.slice(prefix.length),
        prefix === 'skeleton.',
      ));
    }
  }
  const names = (width: string): string[] =>
    generalSection(locale).text(`fieldNames.${width}`).split('|');
  // ICU asks the calendar that it makes, and the Saudi one calls itself plain `islamic`.
  const madeType = calendarOf(locale).type.replace(/-rgsa$/, '');
  return {
    ...state,
    ...hourHabits(locale),
    joinings:
      standard.length === 0
        ? state.joinings
        : calendarSection(locale, madeType).text('styles.joiningAt').split('|'),
    appendFormats: items.get('appendItems')?.split('|') ?? state.appendFormats,
    fieldNames: names('wide'),
    shortFieldNames: [names('abbreviated'), names('narrow')],
    decimal: numbersSection(locale).text('decimal'),
  };
}
