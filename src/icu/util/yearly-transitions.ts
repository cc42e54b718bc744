/** A pair of yearly rules as ICU's rule and transition objects. */
import type { YearlyRules } from '../../core/icu-zone/yearly-rules';
import { INT_MAX, type Int64 } from '../../core/integers';
import {
  type Boundary,
  EXACT_DAY,
  NTH_WEEKDAY,
  WEEKDAY_ON_OR_AFTER,
} from '../../core/zone/daylight-rule';
import { type Date, exactTimeOf } from '../../util/date';
import { DateTimeRule } from './date-time-rule';
import {
  AnnualTimeZoneRule,
  InitialTimeZoneRule,
  type TimeZoneRule,
  isBeyond,
} from './time-zone-rules';
import { TimeZoneTransition, timeOf } from './time-zone-transition';

function dateTimeRule({ mode, month, day, dayOfWeek, time, clock }: Boundary): DateTimeRule {
  if (mode === EXACT_DAY) return new DateTimeRule(month, day, time, clock);
  if (mode === NTH_WEEKDAY) return new DateTimeRule(month, day, dayOfWeek, time, clock);
  return new DateTimeRule(month, day, dayOfWeek, mode === WEEKDAY_ON_OR_AFTER, time, clock);
}

/** Only for rules that use daylight time. */
export class YearlyTransitions {
  readonly standard: AnnualTimeZoneRule;
  readonly daylight: AnnualTimeZoneRule;
  readonly first: TimeZoneTransition;

  constructor(id: string, { rawOffset, savings, startYear, start, end }: YearlyRules) {
    this.standard = new AnnualTimeZoneRule(
      `${id}(STD)`,
      rawOffset,
      0,
      dateTimeRule(end),
      startYear,
      INT_MAX,
    );
    this.daylight = new AnnualTimeZoneRule(
      `${id}(DST)`,
      rawOffset,
      savings,
      dateTimeRule(start),
      startYear,
      INT_MAX,
    );
    const toDaylight = exactTimeOf(this.daylight.getFirstStart(rawOffset, 0) as Date);
    const toStandard = exactTimeOf(this.standard.getFirstStart(rawOffset, savings) as Date);
    const initial = (like: TimeZoneRule): TimeZoneRule =>
      new InitialTimeZoneRule(like.getName(), rawOffset, like.getDSTSavings());
    this.first =
      toStandard < toDaylight
        ? new TimeZoneTransition(toStandard, initial(this.daylight), this.standard)
        : new TimeZoneTransition(toDaylight, initial(this.standard), this.daylight);
  }

  next(base: Int64, inclusive: boolean): TimeZoneTransition | null {
    if (isBeyond(timeOf(this.first), base, 1, inclusive)) return this.first;
    return this.#nearest(1, (to, from) =>
      to.getNextStart(base, from.getRawOffset(), from.getDSTSavings(), inclusive),
    );
  }

  previous(base: Int64, inclusive: boolean): TimeZoneTransition | null {
    if (!isBeyond(timeOf(this.first), base, -1, inclusive)) return null;
    return this.#nearest(-1, (to, from) =>
      to.getPreviousStart(base, from.getRawOffset(), from.getDSTSavings(), inclusive),
    );
  }

  /** Null also when both rules give the same instant. */
  #nearest(
    direction: number,
    start: (to: TimeZoneRule, from: TimeZoneRule) => Date | null,
  ): TimeZoneTransition | null {
    const toward = (to: TimeZoneRule, from: TimeZoneRule): TimeZoneTransition | null => {
      const date = start(to, from);
      return date && new TimeZoneTransition(exactTimeOf(date), from, to);
    };
    const [a, b] = [toward(this.standard, this.daylight), toward(this.daylight, this.standard)];
    if (a === null || b === null) return a ?? b;
    if (timeOf(a) === timeOf(b)) return null;
    return isBeyond(timeOf(b), timeOf(a), direction, false) ? a : b;
  }
}
