import {
  ChronoField,
  DayOfWeek,
  type LocalDateTime,
  LocalTime,
  Month,
  ZoneOffset,
  type ZoneOffsetTransition,
} from '@js-joda/core';
import { IllegalArgumentException } from '../../core/exceptions';
import {
  type AnnualRule,
  DAY_SECONDS,
  STANDARD_CLOCK,
  UTC_CLOCK,
  WALL_CLOCK,
  annualTransition,
} from '../../core/zone/zone-history';
import { checkBoolean, checkInt } from '../../lang/checks';
import { Enum, enumConstant } from '../../lang/enum';
import { isoSystem } from '../chrono/date-system';
import {
  checkDayOfWeek,
  checkLocalDateTime,
  checkLocalTime,
  checkOffset,
  checker,
} from '../temporal/arguments';
import { checkValue } from '../temporal/fields';
import { localDateOf } from '../temporal/instants';
import { showAsText } from '../temporal/manners';
import { transitionAt } from './transition';

/** The clock that a rule's time of day is read on. */
export class TimeDefinition extends Enum {
  /** UTC. */
  static readonly UTC: TimeDefinition = new TimeDefinition('UTC', 0);
  /** The wall clock before the change. */
  static readonly WALL: TimeDefinition = new TimeDefinition('WALL', 1);
  /** The zone's standard time. */
  static readonly STANDARD: TimeDefinition = new TimeDefinition('STANDARD', 2);

  /** The three clocks. */
  static values(): TimeDefinition[] {
    return [TimeDefinition.UTC, TimeDefinition.WALL, TimeDefinition.STANDARD];
  }

  /** The clock with a constant's name. */
  static override valueOf(name: string): TimeDefinition {
    return enumConstant(
      TimeDefinition.values(),
      'java.time.zone.ZoneOffsetTransitionRule.TimeDefinition',
      name,
    );
  }

  /** A time on this clock, as the wall clock shows it. */
  createDateTime(
    dateTime: LocalDateTime,
    standardOffset: ZoneOffset,
    wallOffset: ZoneOffset,
  ): LocalDateTime {
    if (this === TimeDefinition.WALL) return dateTime;
    const method = 'TimeDefinition.createDateTime';
    const own =
      this === TimeDefinition.UTC
        ? 0
        : checkOffset(standardOffset, method, '?standardOffset').totalSeconds();
    return checkLocalDateTime(dateTime, method, '?dateTime').plusSeconds(
      checkOffset(wallOffset, method, '?wallOffset').totalSeconds() - own,
    );
  }
}

/** By `TimeDefinition` ordinal. */
const CLOCKS = [UTC_CLOCK, WALL_CLOCK, STANDARD_CLOCK];

/** A change of offset that comes back every year. */
export class ZoneOffsetTransitionRule {
  /** The clocks that a rule's time can be read on. */
  static readonly TimeDefinition: typeof TimeDefinition = TimeDefinition;

  /** @internal */
  readonly rule: AnnualRule;

  /** @internal */
  constructor(rule: AnnualRule) {
    this.rule = rule;
    Object.freeze(this);
  }

  /** A rule for the first `dayOfWeek` from a day on, or with a negative day, counted from the month's end, back. */
  static of(
    month: Month,
    dayOfMonthIndicator: number,
    dayOfWeek: DayOfWeek | null,
    time: LocalTime,
    timeEndOfDay: boolean,
    timeDefinition: TimeDefinition,
    standardOffset: ZoneOffset,
    offsetBefore: ZoneOffset,
    offsetAfter: ZoneOffset,
  ): ZoneOffsetTransitionRule {
    const method = 'ZoneOffsetTransitionRule.of';
    checker('a Month', 'month', (value) => value instanceof Month)(month, method);
    checkLocalTime(time, method);
    checker(
      'a TimeDefinition',
      'timeDefinition',
      (value) => value instanceof TimeDefinition,
    )(timeDefinition, method);
    const [standard, before, after] = Object.entries({
      standardOffset,
      offsetBefore,
      offsetAfter,
    }).map(([name, offset]) => checkOffset(offset, method, name).totalSeconds());
    const dayOfMonth = checkInt(dayOfMonthIndicator, method, 'dayOfMonthIndicator');
    if (dayOfMonth < -28 || dayOfMonth > 31 || dayOfMonth === 0) {
      throw new IllegalArgumentException(
        'Day of month indicator must be between -28 and 31 inclusive excluding zero',
      );
    }
    if (checkBoolean(timeEndOfDay, method, 'timeEndOfDay') && !time.equals(LocalTime.MIDNIGHT)) {
      throw new IllegalArgumentException('Time must be midnight when end of day flag is true');
    }
    if (time.nano() !== 0) throw new IllegalArgumentException("Time's nano-of-second must be zero");
    return new ZoneOffsetTransitionRule({
      month: month.ordinal(),
      dayOfMonth,
      dayOfWeek: dayOfWeek === null ? 0 : (checkDayOfWeek(dayOfWeek, method).value() % 7) + 1,
      secondOfDay: timeEndOfDay ? DAY_SECONDS : time.toSecondOfDay(),
      clock: CLOCKS[timeDefinition.ordinal()],
      standard,
      before,
      after,
    });
  }

  /** The month of the change. */
  getMonth(): Month {
    return Month.of(this.rule.month + 1);
  }

  /** The day that the search for the weekday starts on; -1 is the month's last. */
  getDayOfMonthIndicator(): number {
    return this.rule.dayOfMonth;
  }

  /** The weekday of the change, or `null` for a fixed day. */
  getDayOfWeek(): DayOfWeek | null {
    return this.rule.dayOfWeek === 0 ? null : DayOfWeek.SATURDAY.plus(this.rule.dayOfWeek);
  }

  /** The time of the change, on the clock that `getTimeDefinition` names. */
  getLocalTime(): LocalTime {
    return LocalTime.ofSecondOfDay(this.rule.secondOfDay % DAY_SECONDS);
  }

  /** Whether the time is 24:00. */
  isMidnightEndOfDay(): boolean {
    return this.rule.secondOfDay === DAY_SECONDS;
  }

  /** The clock that the time is read on. */
  getTimeDefinition(): TimeDefinition {
    return TimeDefinition.values()[CLOCKS.indexOf(this.rule.clock)];
  }

  /** The zone's standard offset. */
  getStandardOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.rule.standard);
  }

  /** The offset before the change. */
  getOffsetBefore(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.rule.before);
  }

  /** The offset after the change. */
  getOffsetAfter(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.rule.after);
  }

  /** The change in one year. */
  createTransition(year: number): ZoneOffsetTransition {
    checkValue(
      ChronoField.YEAR,
      checkInt(year, 'ZoneOffsetTransitionRule.createTransition', 'year'),
    );
    const { month, dayOfMonth, before, after } = this.rule;
    localDateOf(isoSystem.of(year, month + 1, Math.max(dayOfMonth, 1)));
    return transitionAt(annualTransition(this.rule, year), before, after);
  }

  /** Whether `other` is the same rule. */
  equals(other: unknown): boolean {
    return other instanceof ZoneOffsetTransitionRule && other.toString() === this.toString();
  }

  /** The JVM's hash code. */
  hashCode(): number {
    const { month, dayOfMonth, secondOfDay, standard, before, after } = this.rule;
    const time = (secondOfDay % DAY_SECONDS) + Number(this.isMidnightEndOfDay());
    const when =
      (time << 15) +
      (month << 11) +
      ((dayOfMonth + 32) << 5) +
      ((this.getDayOfWeek()?.ordinal() ?? 7) << 2) +
      this.getTimeDefinition().ordinal();
    return when ^ standard ^ before ^ after;
  }

  /** The rule in words. */
  toString(): string {
    const { dayOfMonth, before, after } = this.rule;
    const [weekday, month] = [this.getDayOfWeek(), this.getMonth()];
    const fromEnd = dayOfMonth === -1 ? '' : ` minus ${-dayOfMonth - 1}`;
    const day =
      weekday === null
        ? `${month} ${dayOfMonth}`
        : dayOfMonth < 0
          ? `${weekday} on or before last day${fromEnd} of ${month}`
          : `${weekday} on or after ${month} ${dayOfMonth}`;
    const change = `${after > before ? 'Gap' : 'Overlap'} ${this.getOffsetBefore()} to ${this.getOffsetAfter()}`;
    const time = `${this.isMidnightEndOfDay() ? '24:00' : this.getLocalTime()} ${this.getTimeDefinition()}`;
    return `TransitionRule[${change}, ${day} at ${time}, standard offset ${this.getStandardOffset()}]`;
  }
}

showAsText(ZoneOffsetTransitionRule);

/** The types nested in {@link ZoneOffsetTransitionRule}. */
export declare namespace ZoneOffsetTransitionRule {
  /** The clock that a rule's time of day is read on. */
  type TimeDefinition = (typeof TimeDefinition)['UTC'];
}
