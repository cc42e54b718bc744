import { gregorian } from '../../core/calendar/solar';
import { IllegalArgumentException } from '../../core/exceptions';
import { hashHistory, hashYearlyRules } from '../../core/icu-zone/hashes';
import {
  type OlsonRules,
  dumpHistory,
  hasDaylightBetween,
  offsetsAtInstant,
  offsetsAtWall,
  secondOf,
} from '../../core/icu-zone/olson-rules';
import {
  type StandardTime,
  type YearlyRules,
  checkLocalDate,
  haveSameEffect,
  savingsAt,
  wrappingEpochDay,
} from '../../core/icu-zone/yearly-rules';
import type { Int64 } from '../../core/integers';
import { HOUR_MILLIS, millisAt } from '../../core/millis';
import { doubleText } from '../../core/number/double-text';
import { type Boundary, EXACT_DAY, NO_BOUNDARY, NTH_WEEKDAY } from '../../core/zone/daylight-rule';
import { DAY_SECONDS } from '../../core/zone/zone-history';
import { checkInt, checkLong } from '../../lang/checks';
import { currentTimeMillis } from '../../lang/clock';
import { type DateLike, checkDate, exactTimeOf } from '../../util/date';
import { BasicTimeZone, refuseStartTime } from './basic-time-zone';
import { type LocalOption, sideOf } from './local-option';
import { OlsonTransitions } from './olson-transitions';
import { fillArray } from './out-array';
import { type TimeZone, requireThawed } from './time-zone';
import { type AnnualTimeZoneRule, type TimeZoneRule, checkSearch, yearOf } from './time-zone-rules';
import { type TimeZoneTransition, timeOf } from './time-zone-transition';
import { canonicalSystemId } from './zone-catalog';

/** A zone of ICU's tz database. */
export class OlsonTimeZone extends BasicTimeZone {
  static override readonly javaName: string = 'com.ibm.icu.impl.OlsonTimeZone';

  // Enumerable, so that deep equality sees them. The rules are shared and never changed.
  private rules: OlsonRules;
  private readonly databaseId: string;
  #frozen = false;
  #transitions: OlsonTransitions | undefined;

  constructor(databaseId: string, rules: OlsonRules) {
    super(databaseId);
    this.databaseId = databaseId;
    this.rules = rules;
  }

  /** The canonical form of the ID that the zone was made with, whatever `setID` did since. */
  getCanonicalID(): string {
    return canonicalSystemId(this.databaseId) as string;
  }

  protected override offsetsAt(date: Int64, local: boolean): number[] {
    if (!local) return offsetsAtInstant(this.rules, date);
    return offsetsAtWall(
      this.rules,
      date,
      { daylight: null, latter: false },
      { daylight: null, latter: true },
    );
  }

  override getOffsetFromLocal(
    date: number | bigint,
    ifSkipped: LocalOption,
    ifRepeated: LocalOption,
    offsets: number[],
  ): void {
    const method = 'BasicTimeZone.getOffsetFromLocal';
    const found = offsetsAtWall(
      this.rules,
      checkLong(date, method, 'date'),
      sideOf(ifSkipped, method),
      sideOf(ifRepeated, method),
    );
    fillArray(offsets, found, method, 'offsets');
  }

  protected override offsetOnDate(era: number, time: StandardTime): number {
    if (time.month < 0 || time.month > 11)
      throw new IllegalArgumentException(`Month is not in the legal range: ${time.month}`);
    checkLocalDate(era, time);
    const { final, finalYear } = this.rules;
    // ICU takes 1 BC for the year -1.
    const year = era === 0 ? -time.year | 0 : time.year;
    if (final !== null && year >= finalYear) {
      return (final.rawOffset + (era === 1 ? savingsAt(final, time) : 0)) | 0;
    }
    const wall = millisAt(wrappingEpochDay(year, time.month, time.day), time.millis);
    const [raw, savings] = offsetsAtWall(
      { ...this.rules, final: null },
      wall,
      { daylight: true, latter: false },
      { daylight: false, latter: true },
    );
    return raw + savings;
  }

  getRawOffset(): number {
    return offsetsAtInstant(this.rules, currentTimeMillis())[0];
  }

  /** Changes the final rules only. A zone that has none gets them, from 1970 on. */
  setRawOffset(offsetMillis: number): void {
    const rawOffset = checkInt(offsetMillis, 'TimeZone.setRawOffset', 'offsetMillis');
    requireThawed(this, 'OlsonTimeZone');
    if (rawOffset === this.getRawOffset()) return;
    const { history, final, finalMillis } = this.rules;
    const now = currentTimeMillis();
    if (final !== null && now >= finalMillis) {
      this.rules = { ...this.rules, final: { ...final, rawOffset } };
    } else {
      const finalYear = yearOf(now);
      // ICU stores the days to that year where it means milliseconds.
      const days = gregorian.toEpochDay(finalYear, 0, 1);
      this.rules = {
        history,
        final: this.#inventFinalRules(rawOffset, now),
        finalYear,
        finalMillis: days,
      };
    }
    this.#transitions = undefined;
  }

  #inventFinalRules(rawOffset: number, now: number): YearlyRules {
    let near = this.useDaylightTime() ? this.getSimpleTimeZoneRulesNear(now) : [];
    const last = this.getPreviousTransition(now, false);
    if (near.length === 1 && last !== null)
      near = this.getSimpleTimeZoneRulesNear(Number(timeOf(last)) - 1);
    const none = { ...NO_BOUNDARY, mode: EXACT_DAY };
    const fixed = {
      rawOffset,
      savings: HOUR_MILLIS,
      startYear: 0,
      start: none,
      end: none,
      useDaylight: false,
    };
    if (near.length !== 3) return fixed;
    const total = (rule: TimeZoneRule): number => rule.getRawOffset() + rule.getDSTSavings();
    const [daylight, standard] =
      total(near[1]) > total(near[2]) ? [near[1], near[2]] : [near[2], near[1]];
    const savings = total(daylight) - total(standard);
    return {
      ...fixed,
      savings,
      startYear: yearOf(now),
      start: boundaryFrom(daylight),
      end: boundaryFrom(standard),
      useDaylight: true,
    };
  }

  useDaylightTime(): boolean {
    const { history, final, finalMillis } = this.rules;
    const now = currentTimeMillis();
    if (final !== null && now >= finalMillis) return final.useDaylight;
    const [from, to] = [0, 1].map(
      (ahead) => gregorian.toEpochDay(yearOf(now) + ahead, 0, 1) * DAY_SECONDS,
    );
    return hasDaylightBetween(history, from, to - 1);
  }

  override observesDaylightTime(): boolean {
    const { history, final, finalMillis } = this.rules;
    const now = currentTimeMillis();
    if (final !== null && (final.useDaylight || now >= finalMillis)) return final.useDaylight;
    return hasDaylightBetween(history, secondOf(now), Infinity);
  }

  override getDSTSavings(): number {
    return this.rules.final?.savings ?? super.getDSTSavings();
  }

  inDaylightTime(date: DateLike): boolean {
    return (
      offsetsAtInstant(
        this.rules,
        exactTimeOf(checkDate(date, 'TimeZone.inDaylightTime', 'date')),
      )[1] !== 0
    );
  }

  get #objects(): OlsonTransitions {
    return (this.#transitions ??= new OlsonTransitions(this.getID(), this.rules));
  }

  getNextTransition(base: number | bigint, inclusive: boolean): TimeZoneTransition | null {
    return this.#objects.next(
      checkSearch(base, inclusive, 'BasicTimeZone.getNextTransition'),
      inclusive,
    );
  }

  getPreviousTransition(base: number | bigint, inclusive: boolean): TimeZoneTransition | null {
    return this.#objects.previous(
      checkSearch(base, inclusive, 'BasicTimeZone.getPreviousTransition'),
      inclusive,
    );
  }

  getTimeZoneRules(...args: unknown[]): TimeZoneRule[] {
    refuseStartTime(args);
    return [...this.#objects.rules];
  }

  override setID(id: string): void {
    requireThawed(this, 'OlsonTimeZone');
    super.setID(id);
    this.#transitions = undefined;
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (!super.hasSameRules(other) || !(other instanceof OlsonTimeZone)) return false;
    const [a, b] = [this.rules, other.rules];
    if (a.final === null || b.final === null) return a.final === b.final && a.history === b.history;
    return (
      a.history === b.history && a.finalYear === b.finalYear && haveSameEffect(a.final, b.final)
    );
  }

  /** With the same ID, ICU asks only that periods of the same kinds follow in the same order, or that neither zone has final rules. */
  override equals(other: unknown): boolean {
    if (!super.equals(other)) return false;
    const typesOf = (zone: this): string => dumpHistory(zone.rules.history).typeMap.join();
    const [mine, theirs] = [this.rules, (other as this).rules];
    return (
      mine.history === theirs.history ||
      (mine.final === null && theirs.final === null) ||
      typesOf(this) === typesOf(other as this)
    );
  }

  override hashCode(): number {
    const { history, final, finalYear, finalMillis } = this.rules;
    const finalHash = final === null ? 0 : hashYearlyRules(this.getID(), final);
    return hashHistory(this.getID(), dumpHistory(history), finalYear, finalMillis, finalHash);
  }

  /** The JVM's dump of the zone's data, unclosed bracket and all. */
  override toString(): string {
    const { history, final, finalYear, finalMillis } = this.rules;
    const { times, typeOffsets, typeMap } = dumpHistory(history);
    const parts = [
      `transitionCount=${times.length}`,
      `typeCount=${typeOffsets.length / 2}`,
      `transitionTimes=${times.length === 0 ? null : `[${times.join()}]`}`,
      `typeOffsets=[${typeOffsets.join()}]`,
      `typeMapData=${times.length === 0 ? null : `[${typeMap.join()}`}`,
      `finalStartYear=${finalYear}`,
      `finalStartMillis=${doubleText(finalMillis, false)}`,
      `finalZone=${final === null ? null : `SimpleTimeZone: ${this.getID()}`}`,
    ];
    return `${super.toString()}[${parts.join()}]`;
  }

  override isFrozen(): boolean {
    return this.#frozen;
  }

  override freeze(): this {
    this.#frozen = true;
    return this;
  }

  override cloneAsThawed(): this {
    const copy = new OlsonTimeZone(this.databaseId, this.rules);
    if (this.getID() !== this.databaseId) copy.setID(this.getID());
    copy.#transitions = this.#transitions;
    return copy as this;
  }
}

function boundaryFrom(rule: TimeZoneRule): Boundary {
  const when = (rule as AnnualTimeZoneRule).getRule();
  const [month, day, dayOfWeek] = [
    when.getRuleMonth(),
    when.getRuleWeekInMonth(),
    when.getRuleDayOfWeek(),
  ];
  return {
    ...NO_BOUNDARY,
    mode: NTH_WEEKDAY,
    month,
    day,
    dayOfWeek,
    time: when.getRuleMillisInDay(),
  };
}
