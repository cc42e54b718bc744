import * as joda from '@js-joda/core';
import { ZoneOffset } from '@js-joda/core';
import { gregorian } from '../../core/calendar/solar';
import { hashLong } from '../../core/integers';
import {
  type AnnualRule,
  DAY_SECONDS,
  type ZoneHistory,
  annualTransition,
  countUpTo,
} from '../../core/zone/zone-history';
import { checkInstant, checkLocalDateTime } from '../temporal/arguments';
import { transitionAt } from './transition';
import { ZoneOffsetTransitionRule } from './transition-rule';
import { isoSystem } from '../chrono/date-system';

/** `offsets[i]` holds until `times[i]`, and the one extra entry from the last change on. In seconds. */
export interface Timeline {
  readonly times: readonly number[];
  readonly offsets: readonly number[];
}

interface Change {
  readonly time: number;
  readonly before: number;
  readonly after: number;
}

/** A history lists a time when either offset changes; this keeps the times at which one does. */
function timelineOf(times: readonly number[], offsets: readonly number[]): Timeline {
  return {
    times: times.filter((_, index) => offsets[index] !== offsets[index + 1]),
    offsets: offsets.filter((offset, index) => offset !== offsets[index - 1]),
  };
}

const byHistory = new WeakMap<ZoneHistory, HistoryRules>();

export function rulesOfHistory(history: ZoneHistory): HistoryRules {
  const { times, wall, standard, lastRules } = history;
  if (!byHistory.has(history))
    byHistory.set(
      history,
      new HistoryRules(timelineOf(times, wall), timelineOf(times, standard), lastRules),
    );
  return byHistory.get(history) as HistoryRules;
}

export function fixedRules(offset: ZoneOffset): HistoryRules {
  const always = { times: [], offsets: [offset.totalSeconds()] };
  return new HistoryRules(always, always, []);
}

const yearOf = (second: number): number =>
  gregorian.fromEpochDay(Math.floor(second / DAY_SECONDS)).year;
const secondOf = (instant: joda.Instant, member: string): number =>
  checkInstant(instant, `ZoneRules.${member}`, '?instant').epochSecond();
const asTransition = (change: Change | undefined): joda.ZoneOffsetTransition =>
  (change === undefined
    ? null
    : transitionAt(change.time, change.before, change.after)) as joda.ZoneOffsetTransition;

/** A zone's rules in the shape that js-joda's values ask for. Java's spellings are on its base class. */
export class HistoryRules extends joda.ZoneRules {
  readonly #localEnds: readonly number[];

  constructor(
    private readonly wall: Timeline,
    private readonly standard: Timeline,
    private readonly lastRules: readonly AnnualRule[],
  ) {
    super();
    this.#localEnds = wall.times.map(
      (time, index) => time + Math.max(wall.offsets[index], wall.offsets[index + 1]),
    );
  }

  isFixedOffset(): boolean {
    const { wall, standard, lastRules } = this;
    return (
      wall.offsets[0] === standard.offsets[0] &&
      wall.times.length + standard.times.length + lastRules.length === 0
    );
  }

  override offset(moment: joda.Instant | joda.LocalDateTime): ZoneOffset {
    return moment instanceof joda.LocalDateTime
      ? this.offsetOfLocalDateTime(moment)
      : this.offsetOfInstant(moment);
  }

  offsetOfInstant(instant: joda.Instant): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(
      this.wall.times.length === 0
        ? this.wall.offsets[0]
        : this.#offsetAt(secondOf(instant, 'getOffset')),
    );
  }

  offsetOfEpochMilli(epochMilli: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.#offsetAt(Math.floor(epochMilli / 1000)));
  }

  /** In a gap or an overlap, the offset before it. */
  offsetOfLocalDateTime(localDateTime: joda.LocalDateTime): ZoneOffset {
    const found = this.#atLocal(localDateTime, 'getOffset');
    return ZoneOffset.ofTotalSeconds(typeof found === 'number' ? found : found.before);
  }

  validOffsets(localDateTime: joda.LocalDateTime): ZoneOffset[] {
    const found = this.#atLocal(localDateTime, 'getValidOffsets');
    const offsets =
      typeof found === 'number'
        ? [found]
        : found.after > found.before
          ? []
          : [found.before, found.after];
    return offsets.map((seconds) => ZoneOffset.ofTotalSeconds(seconds));
  }

  isValidOffset(localDateTime: joda.LocalDateTime, offset: ZoneOffset): boolean {
    return this.validOffsets(localDateTime).some((valid) => valid.equals(offset));
  }

  transition(localDateTime: joda.LocalDateTime): joda.ZoneOffsetTransition {
    const found = this.#atLocal(localDateTime, 'getTransition');
    return asTransition(typeof found === 'number' ? undefined : found);
  }

  standardOffset(instant: joda.Instant): ZoneOffset {
    const { times, offsets } = this.standard;
    return ZoneOffset.ofTotalSeconds(
      offsets[times.length === 0 ? 0 : countUpTo(times, secondOf(instant, 'getStandardOffset'))],
    );
  }

  daylightSavings(instant: joda.Instant): joda.Duration {
    return joda.Duration.ofSeconds(
      this.offsetOfInstant(instant).totalSeconds() - this.standardOffset(instant).totalSeconds(),
    );
  }

  isDaylightSavings(instant: joda.Instant): boolean {
    return !this.daylightSavings(instant).isZero();
  }

  nextTransition(instant: joda.Instant): joda.ZoneOffsetTransition {
    const { times } = this.wall;
    if (times.length === 0) return asTransition(undefined);
    const second = secondOf(instant, 'nextTransition');
    // It stands for the end of time, though js-joda's comes earlier than Java's.
    if (instant.equals(joda.Instant.MAX)) return asTransition(undefined);
    const index = countUpTo(times, second);
    return this.#checked(
      index < times.length
        ? this.#listed(index)
        : this.#ruledAround(second).find(({ time }) => time > second),
    );
  }

  previousTransition(instant: joda.Instant): joda.ZoneOffsetTransition {
    const { times } = this.wall;
    if (times.length === 0) return asTransition(undefined);
    const latest = secondOf(instant, 'previousTransition') - (instant.nano() > 0 ? 0 : 1);
    return this.#checked(this.#lastChangeUpTo(latest));
  }

  transitions(): joda.ZoneOffsetTransition[] {
    return this.wall.times.map((_, index) => asTransition(this.#listed(index)));
  }

  transitionRules(): ZoneOffsetTransitionRule[] {
    return this.lastRules.map((rule) => new ZoneOffsetTransitionRule(rule));
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof HistoryRules && (other === this || other.#identity() === this.#identity())
    );
  }

  override hashCode(): number {
    const hashOf = (hashes: readonly number[]): number =>
      hashes.reduce((hash, next) => (Math.imul(hash, 31) + next) | 0, 1);
    const { wall, standard } = this;
    const rules = this.transitionRules().map((rule) => rule.hashCode());
    return [
      standard.times.map(hashLong),
      standard.offsets,
      wall.times.map(hashLong),
      wall.offsets,
      rules,
    ]
      .map(hashOf)
      .reduce((a, b) => a ^ b);
  }

  toString(): string {
    return `ZoneRules[currentStandardOffset=${ZoneOffset.ofTotalSeconds(this.standard.offsets.at(-1) as number)}]`;
  }

  #identity(): string {
    return JSON.stringify([this.wall, this.standard, this.transitionRules()]);
  }

  #listed(index: number): Change {
    const { times, offsets } = this.wall;
    return { time: times[index], before: offsets[index], after: offsets[index + 1] };
  }

  /** A rule for 29 February fails in each other year that the JVM looks at. */
  #checkRuleDates(year: number): void {
    for (const { month, dayOfMonth } of this.lastRules)
      if (dayOfMonth > 28) isoSystem.of(year, month + 1, dayOfMonth);
  }

  #checked(change: Change | undefined): joda.ZoneOffsetTransition {
    if (change !== undefined && change.time > (this.wall.times.at(-1) as number))
      this.#checkRuleDates(yearOf(change.time));
    return asTransition(change);
  }

  /** The changes that the last rules make from the year before `second` to the year after. */
  #ruledAround(second: number): Change[] {
    const year = yearOf(second);
    this.#checkRuleDates(year);
    const listedUntil = this.wall.times.at(-1) ?? Infinity;
    return [year - 1, year, year + 1]
      .flatMap((each) =>
        this.lastRules.map((rule) => ({
          time: annualTransition(rule, each),
          before: rule.before,
          after: rule.after,
        })),
      )
      .filter(({ time }) => time > listedUntil);
  }

  #lastChangeUpTo(second: number): Change | undefined {
    const count = countUpTo(this.wall.times, second);
    const ruled =
      count === this.wall.times.length
        ? this.#ruledAround(second).findLast(({ time }) => time <= second)
        : undefined;
    return ruled ?? (count === 0 ? undefined : this.#listed(count - 1));
  }

  #offsetAt(second: number): number {
    return this.#lastChangeUpTo(second)?.after ?? this.wall.offsets[0];
  }

  /** The one valid offset, or the change whose gap or overlap the time is in. */
  #atLocal(localDateTime: joda.LocalDateTime, member: string): number | Change {
    if (this.wall.times.length === 0) return this.wall.offsets[0];
    const local = checkLocalDateTime(
      localDateTime,
      `ZoneRules.${member}`,
      '?localDateTime',
    ).toEpochSecond(ZoneOffset.UTC);
    const index = countUpTo(this.#localEnds, local);
    const next =
      index < this.#localEnds.length
        ? this.#listed(index)
        : this.#ruledAround(local).find(
            ({ time, before, after }) => local < time + Math.max(before, after),
          );
    if (next === undefined) return this.wall.offsets[index];
    return local < next.time + Math.min(next.before, next.after) ? next.before : next;
  }
}
