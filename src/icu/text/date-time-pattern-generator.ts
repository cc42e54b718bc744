import { BoundedCache } from '../../core/bounded-cache';
import {
  IllegalArgumentException,
  StringIndexOutOfBoundsException,
  UnsupportedOperationException,
  arrayIndexError,
} from '../../core/exceptions';
import { type KnownPattern, bestPattern, replaceFields } from '../../core/icu-format/best-pattern';
import {
  KIND_COUNT,
  baseText,
  canonicalText,
  checkedTokens,
  kindOf,
  skeletonOf,
  skeletonText,
} from '../../core/icu-format/skeleton';
import { checkBoolean, checkInstance, checkInt, checkString } from '../../lang/checks';
import { copyAs } from '../../lang/objects';
import type { Locale } from '../../util/locale';
import { checkChar } from '../../util/locale-builder';
import { Calendar } from '../util/calendar';
import { ULocale, bundleOf, formatULocale, toULocale } from '../util/u-locale';
import { DisplayWidth, HourCycle } from './date-format-enums';
import {
  type GeneratorState,
  SINGLE_FIELDS,
  addPattern,
  emptyState,
  generatorState,
} from './engine/pattern-source';
import { unsupported } from './engine/format-state';
import { stylePattern } from './engine/styles';

/** What `addPattern` found: `DateTimePatternGenerator.PatternInfo`. */
export class PatternInfo {
  /** The pattern is new. */
  static readonly OK: number = 0;
  /** Another pattern has the same fields, in other widths. */
  static readonly BASE_CONFLICT: number = 1;
  /** Another pattern has the same skeleton. */
  static readonly CONFLICT: number = 2;

  /** One of the three constants. */
  status: number = 0;
  /** The other pattern, after a conflict. */
  conflictingPattern: string | null = null;
}

const NAME = 'DateTimePatternGenerator';

const localStates = /* @__PURE__ */ new BoundedCache(64, (key: string): GeneratorState => {
  const locale = new ULocale(key.slice(key.indexOf(' ') + 1));
  const type = Calendar.getInstance(locale).getType();
  const styles = [0, 1, 2, 3].flatMap((style) => [
    stylePattern(locale, type, style, -1),
    stylePattern(locale, type, -1, style),
  ]);
  return generatorState(
    locale,
    styles.map(({ pattern }) => pattern),
  );
});

/** Finds a locale's pattern for a skeleton: for `yMMMd`, `MMM d, y` in English and `y年M月d日` in Japanese. */
export class DateTimePatternGenerator {
  /** @internal */
  static readonly javaName: string = 'com.ibm.icu.text.DateTimePatternGenerator';

  /** What `addPattern` found. */
  static readonly PatternInfo: typeof PatternInfo = PatternInfo;
  /** How long a field's name is. */
  static readonly DisplayWidth: typeof DisplayWidth = DisplayWidth;

  /** The era field. */
  static readonly ERA: number = 0;
  /** The year field. */
  static readonly YEAR: number = 1;
  /** The quarter field. */
  static readonly QUARTER: number = 2;
  /** The month field. */
  static readonly MONTH: number = 3;
  /** The week of year field. */
  static readonly WEEK_OF_YEAR: number = 4;
  /** The week of month field. */
  static readonly WEEK_OF_MONTH: number = 5;
  /** The weekday field. */
  static readonly WEEKDAY: number = 6;
  /** The day field. */
  static readonly DAY: number = 7;
  /** The day of year field. */
  static readonly DAY_OF_YEAR: number = 8;
  /** The day of week in month field. */
  static readonly DAY_OF_WEEK_IN_MONTH: number = 9;
  /** The day period field. */
  static readonly DAYPERIOD: number = 10;
  /** The hour field. */
  static readonly HOUR: number = 11;
  /** The minute field. */
  static readonly MINUTE: number = 12;
  /** The second field. */
  static readonly SECOND: number = 13;
  /** The fractional second field. */
  static readonly FRACTIONAL_SECOND: number = 14;
  /** The zone field. */
  static readonly ZONE: number = 15;
  /** @deprecated The number of fields varies by version; there is no replacement. */
  static readonly TYPE_LIMIT: number = 16;

  /** Hours, minutes and seconds keep the locale's widths. */
  static readonly MATCH_NO_OPTIONS: number = 0;
  /** The hour takes the skeleton's width. */
  static readonly MATCH_HOUR_FIELD_LENGTH: number = 2048;
  /** @deprecated Internal to ICU. The minute takes the skeleton's width. */
  static readonly MATCH_MINUTE_FIELD_LENGTH: number = 4096;
  /** @deprecated Internal to ICU. The second takes the skeleton's width. */
  static readonly MATCH_SECOND_FIELD_LENGTH: number = 8192;
  /** Every field takes the skeleton's width. */
  static readonly MATCH_ALL_FIELDS_LENGTH: number = 65535;

  private state: GeneratorState;
  #frozen: boolean = false;

  protected constructor();
  /** @internal */
  protected constructor(state: GeneratorState);
  protected constructor(state: GeneratorState = { ...emptyState(), known: [], byBase: new Map() }) {
    this.state = state;
  }

  /** A generator with a locale's patterns; by default the format locale's. */
  static getInstance(locale?: Locale | ULocale): DateTimePatternGenerator;
  static getInstance(...args: unknown[]): DateTimePatternGenerator {
    const locale = args.length === 0 ? formatULocale() : toULocale(args[0], `${NAME}.getInstance`);
    return new DateTimePatternGenerator(localStates.get(`${bundleOf(locale)} ${locale.getName()}`));
  }

  /** A generator with no patterns but those of single fields. */
  static getEmptyInstance(): DateTimePatternGenerator {
    return new DateTimePatternGenerator(emptyState());
  }

  /** @deprecated Internal to ICU. Use {@link DateTimePatternGenerator.getInstance}. */
  static getInstanceNoStdPat(locale: ULocale): DateTimePatternGenerator {
    return new DateTimePatternGenerator(
      generatorState(toULocale(locale, `${NAME}.getInstanceNoStdPat`), []),
    );
  }

  /** @deprecated Internal to ICU, and not supported. Use `getInstance(locale).freeze()`. */
  static getFrozenInstance(_locale: ULocale): never {
    throw unsupported(`${NAME}.getFrozenInstance`);
  }

  /** @deprecated Internal to ICU, and not supported. Use the field constants. */
  static getAppendFormatNumber(_name: string): never {
    throw unsupported(`${NAME}.getAppendFormatNumber`);
  }

  /** @deprecated Internal to ICU, and not supported. Use `getSkeleton`. */
  getFields(_pattern: string): never {
    throw unsupported(`${NAME}.getFields`);
  }

  /** @deprecated Internal to ICU. Whether a skeleton is one letter, however often repeated. */
  static isSingleField(skeleton: string): boolean {
    if (checkString(skeleton, `${NAME}.isSingleField`, 'skeleton') === '') {
      throw new StringIndexOutOfBoundsException('String index out of range: 0');
    }
    return skeleton === skeleton[0].repeat(skeleton.length);
  }

  /** The pattern for a skeleton, in which `j` stands for the locale's usual hour. */
  getBestPattern(skeleton: string, options: number = 0): string {
    const method = `${NAME}.getBestPattern`;
    return bestPattern(
      this.state,
      checkString(skeleton, method, 'skeleton'),
      checkInt(options, method, 'options'),
    );
  }

  /** A pattern with the letters and widths of a skeleton, and its own order and punctuation. */
  replaceFieldTypes(pattern: string, skeleton: string, options: number = 0): string {
    const method = `${NAME}.replaceFieldTypes`;
    checkString(pattern, method, 'pattern');
    return replaceFields(
      this.state,
      pattern,
      checkString(skeleton, method, 'skeleton'),
      checkInt(options, method, 'options'),
    );
  }

  /** Adds a pattern. One that conflicts with another replaces it only with `override`. */
  addPattern(pattern: string, override: boolean, info: PatternInfo): this {
    return this.addPatternWithSkeleton(pattern, null, override, info);
  }

  /** @deprecated Internal to ICU. Adds a pattern under a skeleton that may differ from its own. */
  addPatternWithSkeleton(
    pattern: string,
    skeleton: string | null,
    override: boolean,
    info: PatternInfo,
  ): this {
    const method = `${NAME}.addPattern`;
    this.#checkThawed();
    checkString(pattern, method, 'pattern');
    checkBoolean(override, method, 'override');
    if (skeleton !== null) checkString(skeleton, method, 'skeleton');
    const { state, status, conflict } = addPattern(this.state, pattern, skeleton, override);
    checkInstance(info, PatternInfo, 'a PatternInfo', method, 'info').status = status;
    info.conflictingPattern = conflict;
    this.state = state;
    return this;
  }

  /** A pattern's fields in the standard order: `MMMd` for `d. MMM`. */
  getSkeleton(pattern: string): string {
    return skeletonText(skeletonOf(checkString(pattern, `${NAME}.getSkeleton`, 'pattern'), false));
  }

  /**
   * Like `getSkeleton`, but a second field of one kind is ignored and not refused.
   * @deprecated Internal to ICU.
   */
  getSkeletonAllowingDuplicates(pattern: string): string {
    return skeletonText(
      skeletonOf(checkString(pattern, `${NAME}.getSkeletonAllowingDuplicates`, 'pattern'), true),
    );
  }

  /**
   * Like `getSkeletonAllowingDuplicates`, with the usual letter for each kind of field.
   * @deprecated Internal to ICU.
   */
  getCanonicalSkeletonAllowingDuplicates(pattern: string): string {
    const method = `${NAME}.getCanonicalSkeletonAllowingDuplicates`;
    return canonicalText(skeletonOf(checkString(pattern, method, 'pattern'), true));
  }

  /** A pattern's skeleton without the widths that only pad: `Md` for `dd/MM`. */
  getBaseSkeleton(pattern: string): string {
    return baseText(skeletonOf(checkString(pattern, `${NAME}.getBaseSkeleton`, 'pattern'), false));
  }

  /**
   * Whether two skeletons have the same letters, whatever their order and widths.
   * @deprecated Internal to ICU.
   */
  skeletonsAreSimilar(first: string, second: string): boolean {
    const method = `${NAME}.skeletonsAreSimilar`;
    if (checkString(first, method, 'first') === checkString(second, method, 'second')) return true;
    const [a, b] = [first, second].map((pattern) => {
      const runs = checkedTokens(pattern).map(
        ({ letter, count, text }) => letter.repeat(count) || text,
      );
      // A last quote that opens nothing counts as an empty field.
      if (/^(([^']|'[^']*')*[a-z])?'$/i.test(pattern)) runs.push('');
      return [...new Set(runs.filter((run) => !/^[Ga]/.test(run)))].sort();
    });
    // ICU counts punctuation or quoted text as a field, and fails on looking it up.
    const kindOfRun = (run: string): number => {
      if (kindOf(run[0]) < 0 || run !== run[0].repeat(run.length)) throw arrayIndexError(-1, 83);
      return kindOf(run[0]);
    };
    return a.length === b.length && a.every((run, at) => kindOfRun(run) === kindOfRun(b[at]));
  }

  /** Each skeleton with its pattern, added to `result` if that is not null. */
  getSkeletons(result: Map<string, string> | null): Map<string, string> {
    const map =
      result === null
        ? new Map<string, string>()
        : checkInstance(result, Map, 'a Map', `${NAME}.getSkeletons`, 'result');
    for (const { skeleton, pattern } of this.#listed()) map.set(skeletonText(skeleton), pattern);
    return map;
  }

  /** The base skeletons, added to `result` if that is not null. */
  getBaseSkeletons(result: Set<string> | null): Set<string> {
    const set =
      result === null
        ? new Set<string>()
        : checkInstance(result, Set, 'a Set', `${NAME}.getBaseSkeletons`, 'result');
    for (const base of this.state.byBase.keys()) set.add(base);
    return set;
  }

  /**
   * The patterns that the others would give anyway, added to `result` if that is not null.
   * @deprecated Internal to ICU.
   */
  getRedundants(result: Set<string> | null): Set<string> {
    const set =
      result === null
        ? new Set<string>()
        : checkInstance(result, Set, 'a Set', `${NAME}.getRedundants`, 'result');
    for (const entry of this.#listed()) {
      const others = { ...this.state, known: this.state.known.filter((known) => known !== entry) };
      if (bestPattern(others, skeletonText(entry.skeleton), 0) === entry.pattern)
        set.add(entry.pattern);
    }
    return set;
  }

  #listed(): KnownPattern[] {
    return this.state.known.filter(({ pattern }) => !SINGLE_FIELDS.includes(pattern));
  }

  /** How a date (`{1}`) and a time (`{0}`) are joined, in one date style; by default `MEDIUM`. */
  getDateTimeFormat(style: number = 2): string {
    return this.state.joinings[checkStyle(style, 'getDateTimeFormat')];
  }

  /** Sets how a date and a time are joined, in every date style. */
  setDateTimeFormat(format: string): void;
  /** Sets how a date and a time are joined, in one date style. */
  setDateTimeFormat(style: number, format: string): void;
  setDateTimeFormat(...args: [string] | [number, string]): void {
    const style = args.length === 1 ? undefined : checkStyle(args[0], 'setDateTimeFormat');
    const format = nullOrString(args.at(-1), 'setDateTimeFormat');
    this.#change({
      joinings: this.state.joinings.map((old, index) =>
        index === (style ?? index) ? format : old,
      ),
    });
  }

  /** What comes between seconds and their fraction. */
  getDecimal(): string {
    return this.state.decimal;
  }

  /** Sets what comes between seconds and their fraction. */
  setDecimal(decimal: string): void {
    this.#change({ decimal: nullOrString(decimal, 'setDecimal') });
  }

  /** How a field that no pattern has (`{1}`, called `{2}`) is added to the rest (`{0}`). */
  getAppendItemFormat(field: number): string {
    return this.state.appendFormats[checkField(field, 'getAppendItemFormat')];
  }

  /** Sets how a field that no pattern has is added to the rest. */
  setAppendItemFormat(field: number, format: string): void {
    this.#checkThawed();
    const method = 'setAppendItemFormat';
    this.#change({
      appendFormats: this.state.appendFormats.with(
        checkField(field, method),
        nullOrString(format, method),
      ),
    });
  }

  /** What a field is called where it is added to a pattern. */
  getAppendItemName(field: number): string {
    return this.getFieldDisplayName(field, DisplayWidth.WIDE);
  }

  /** Sets what a field is called where it is added to a pattern. */
  setAppendItemName(field: number, name: string): void {
    this.#checkThawed();
    const given = nullOrString(name, 'setAppendItemName');
    // ICU ignores a field that there is none of.
    if (checkInt(field, `${NAME}.setAppendItemName`, 'field') < 0 || field >= KIND_COUNT) return;
    this.#change({ fieldNames: this.state.fieldNames.with(field, given) });
  }

  /** What the locale calls a field, such as "month"; empty for a field that there is none of. */
  getFieldDisplayName(field: number, width: DisplayWidth): string {
    const method = `${NAME}.getFieldDisplayName`;
    if (checkInt(field, method, 'field') < 0 || field >= KIND_COUNT) return '';
    const index = checkInstance(width, DisplayWidth, 'a DisplayWidth', method, 'width').ordinal();
    return [this.state.fieldNames, ...this.state.shortFieldNames][index][field];
  }

  /** How the locale counts hours, which is what `j` stands for. */
  getDefaultHourCycle(): HourCycle {
    const cycle = HourCycle.values()['KhHk'.indexOf(this.state.hourLetter)];
    if (cycle === undefined)
      throw new IllegalArgumentException(`${this.state.hourLetter} is no hour letter`);
    return cycle;
  }

  /** @deprecated Internal to ICU. The letter that `j` stands for. */
  getDefaultHourFormatChar(): string {
    return this.state.hourLetter;
  }

  /**
   * Sets the letter that `j` stands for. ICU allows this even when frozen.
   * @deprecated Internal to ICU.
   */
  setDefaultHourFormatChar(letter: string): void {
    checkChar(letter, `${NAME}.setDefaultHourFormatChar`);
    this.state = { ...this.state, hourLetter: letter };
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
    return this.clone();
  }

  /** A copy that can be changed. */
  clone(): this {
    return copyAs(this, DateTimePatternGenerator, this.state);
  }

  #checkThawed(): void {
    if (this.#frozen) throw new UnsupportedOperationException('Attempt to modify frozen object');
  }

  #change(changes: Partial<GeneratorState>): void {
    this.#checkThawed();
    this.state = { ...this.state, ...changes };
  }
}

/** The types nested in {@link DateTimePatternGenerator}. */
export declare namespace DateTimePatternGenerator {
  /** What `addPattern` found. */
  type PatternInfo = InstanceType<typeof DateTimePatternGenerator.PatternInfo>;
  /** How long a field's name is. */
  type DisplayWidth = (typeof DateTimePatternGenerator.DisplayWidth)['prototype'];
}

function nullOrString(value: unknown, method: string): string {
  return value === null
    ? (value as unknown as string)
    : checkString(value, `${NAME}.${method}`, 'the text');
}

function checkStyle(style: number, method: string): number {
  if (checkInt(style, `${NAME}.${method}`, 'style') >= 0 && style <= 3) return style;
  throw new IllegalArgumentException(`Illegal style here: ${style}`);
}

function checkField(field: number, method: string): number {
  if (checkInt(field, `${NAME}.${method}`, 'field') >= 0 && field < KIND_COUNT) return field;
  throw arrayIndexError(field, KIND_COUNT);
}
