/** A database zone as ICU's rule and transition objects. */
import { NullPointerException } from '../../core/exceptions';
import { type OlsonRules, dumpHistory, secondOf } from '../../core/icu-zone/olson-rules';
import { type Int64, addLong } from '../../core/integers';
import { UTC_CLOCK, countUpTo } from '../../core/zone/zone-history';
import {
  InitialTimeZoneRule,
  TimeArrayTimeZoneRule,
  type TimeZoneRule,
  isBeyond,
} from './time-zone-rules';
import { TimeZoneTransition, timeOf } from './time-zone-transition';
import { YearlyTransitions } from './yearly-transitions';

export class OlsonTransitions {
  readonly rules: readonly TimeZoneRule[];
  readonly #seconds: readonly number[];
  readonly #historic: readonly TimeZoneTransition[];
  readonly #yearly: YearlyTransitions | null = null;
  readonly #firstFinal: TimeZoneTransition | null = null;

  constructor(id: string, { history, final, finalYear, finalMillis }: OlsonRules) {
    const { times, typeOffsets, typeMap } = dumpHistory(history);
    const offsetsOf = (type: number): [string, number, number] => {
      const savings = typeOffsets[2 * type + 1] * 1000;
      return [`${id}(${savings === 0 ? 'STD' : 'DST'})`, typeOffsets[2 * type] * 1000, savings];
    };
    const initial = new InitialTimeZoneRule(...offsetsOf(0));
    const byType: TimeZoneRule[] = [];
    for (const type of new Set(typeMap)) {
      const starts = times.filter((_, i) => typeMap[i] === type).map((second) => second * 1000);
      // After setRawOffset, the final rules cut the history short.
      const kept = starts.filter((start) => start < finalMillis);
      if (kept.length > 0)
        byType[type] = new TimeArrayTimeZoneRule(...offsetsOf(type), kept, UTC_CLOCK);
    }
    // ICU cannot list a history of which nothing is left.
    if (times.length > 0 && byType.length === 0) throw new NullPointerException();
    const periods = [initial, ...typeMap.map((type) => byType[type] ?? null)];
    const rules = [initial, ...Object.values(byType)];
    this.rules = rules;
    this.#seconds = times;
    this.#historic = times.map(
      (second, i) => new TimeZoneTransition(second * 1000, periods[i], periods[i + 1]),
    );
    if (final === null) return;

    const lastHistoric = periods[times.length] ?? initial;
    if (final.useDaylight) {
      this.#yearly = new YearlyTransitions(id, { ...final, startYear: finalYear });
      const first = this.#yearly.next(finalMillis, false) as TimeZoneTransition;
      this.#firstFinal = new TimeZoneTransition(timeOf(first), lastHistoric, first.getTo());
      rules.push(this.#yearly.standard, this.#yearly.daylight);
    } else {
      const fixed = (name: string): TimeZoneRule =>
        new TimeArrayTimeZoneRule(name, final.rawOffset, 0, [finalMillis], UTC_CLOCK);
      this.#firstFinal = new TimeZoneTransition(finalMillis, lastHistoric, fixed(id));
      rules.push(fixed(`${id}(STD)`));
    }
  }

  /** How many historic transitions come before `base`, or with `inclusive` are not after it. */
  #countBefore(base: Int64, inclusive: boolean): number {
    return countUpTo(
      this.#seconds,
      secondOf(inclusive || typeof base === 'bigint' ? base : addLong(base, -1)),
    );
  }

  /** ICU trips over the rules that `setRawOffset` has cut away. */
  #historicAt(index: number): TimeZoneTransition | null {
    const found = this.#historic[index] ?? null;
    if (found && index > 0 && !(found.getFrom() && found.getTo())) throw new NullPointerException();
    return found;
  }

  next(base: Int64, inclusive: boolean): TimeZoneTransition | null {
    const firstFinal = this.#firstFinal;
    if (firstFinal !== null && base >= timeOf(firstFinal)) {
      if (inclusive && base === timeOf(firstFinal)) return firstFinal;
      return this.#yearly?.next(base, inclusive) ?? null;
    }
    if (this.#historic.length === 0) return null;
    return this.#historicAt(this.#countBefore(base, !inclusive)) ?? firstFinal;
  }

  previous(base: Int64, inclusive: boolean): TimeZoneTransition | null {
    const firstFinal = this.#firstFinal;
    if (firstFinal === null || !isBeyond(timeOf(firstFinal), base, -1, inclusive)) {
      return this.#historicAt(this.#countBefore(base, inclusive) - 1);
    }
    return this.#yearly === null || base === timeOf(firstFinal)
      ? firstFinal
      : this.#yearly.previous(base, inclusive);
  }
}
