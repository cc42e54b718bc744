import { IllegalStateException, UnsupportedOperationException } from '../../core/exceptions';
import type { Int64 } from '../../core/integers';
import { checkBoolean, checkLong } from '../../lang/checks';
import { LocalOption, sideOf } from './local-option';
import { simpleRulesNear } from './rules-near';
import { TimeZone, checkZone } from './time-zone';
import type { TimeZoneRule } from './time-zone-rules';
import { type TimeZoneTransition, timeOf } from './time-zone-transition';

/** A zone that can list its transitions. Cast to it what `TimeZone.getTimeZone` gives for a known ID. */
export abstract class BasicTimeZone extends TimeZone {
  /** Which side of a transition gives a wall time its offset. */
  static readonly LocalOption = LocalOption;

  protected static readonly LOCAL_STD = 1;
  protected static readonly LOCAL_DST = 3;
  protected static readonly LOCAL_FORMER = 4;
  protected static readonly LOCAL_LATTER = 12;
  protected static readonly STD_DST_MASK = 3;
  protected static readonly FORMER_LATTER_MASK = 12;

  /** An option as the bits above. */
  protected static getLocalOptionValue(option: LocalOption): number {
    const { daylight, latter } = sideOf(option, 'BasicTimeZone.getLocalOptionValue');
    return (latter ? 12 : 4) | (daylight === null ? 0 : daylight ? 3 : 1);
  }

  /** The first transition after `base`, or null. */
  abstract getNextTransition(base: number | bigint, inclusive: boolean): TimeZoneTransition | null;

  /** The last transition before `base`, or null. */
  abstract getPreviousTransition(
    base: number | bigint,
    inclusive: boolean,
  ): TimeZoneTransition | null;

  /** The initial rule, followed by all others. */
  abstract getTimeZoneRules(): TimeZoneRule[];

  /** An initial rule, and a yearly pair if one describes the zone around `date`. */
  getSimpleTimeZoneRulesNear(date: number | bigint): TimeZoneRule[] {
    return simpleRulesNear(
      this,
      checkLong(date, 'BasicTimeZone.getSimpleTimeZoneRulesNear', 'date'),
    );
  }

  /** Puts the raw offset and the saving at a wall time in `offsets`. */
  getOffsetFromLocal(
    _date: number | bigint,
    _ifSkipped: LocalOption,
    _ifRepeated: LocalOption,
    _offsets: number[],
  ): void {
    throw new IllegalStateException('Not implemented');
  }

  /** Whether two zones change offsets alike between two instants. */
  hasEquivalentTransitions(
    zone: TimeZone | null,
    start: number | bigint,
    end: number | bigint,
    ignoreDstAmount: boolean = false,
  ): boolean {
    const method = 'BasicTimeZone.hasEquivalentTransitions';
    const from = checkLong(start, method, 'start');
    const to = checkLong(end, method, 'end');
    checkBoolean(ignoreDstAmount, method, 'ignoreDstAmount');
    if (zone === this) return true;
    if (zone !== null) checkZone(zone, method);
    return zone instanceof BasicTimeZone && changeAlike([this, zone], from, to, ignoreDstAmount);
  }
}

export declare namespace BasicTimeZone {
  /** Which side of a transition gives a wall time its offset. */
  type LocalOption = typeof BasicTimeZone.LocalOption.FORMER;
}

/** For `getTimeZoneRules(start)`, which would otherwise pass for the form without an argument. */
export function refuseStartTime(args: readonly unknown[]): void {
  if (args.length > 0) {
    throw new UnsupportedOperationException(
      'jvm-dates does not have getTimeZoneRules(long). Use getNextTransition.',
    );
  }
}

function changeAlike(
  zones: readonly BasicTimeZone[],
  start: Int64,
  end: Int64,
  ignoreDstAmount: boolean,
): boolean {
  const keyOf = (raw: number, savings: number): string =>
    ignoreDstAmount ? `${(raw + savings) | 0} ${savings !== 0}` : `${raw} ${savings}`;
  const ruleKey = (rule: TimeZoneRule): string => keyOf(rule.getRawOffset(), rule.getDSTSavings());
  const nextChange = (zone: BasicTimeZone, after: Int64): TimeZoneTransition | null => {
    for (let next = zone.getNextTransition(after, false); next !== null && timeOf(next) <= end;) {
      const staysOnDaylight =
        next.getTo().getDSTSavings() !== 0 && ruleKey(next.getTo()) === ruleKey(next.getFrom());
      if (!ignoreDstAmount || !staysOnDaylight) return next;
      next = zone.getNextTransition(timeOf(next), false);
    }
    return null;
  };

  const [first, second] = zones.map((zone) => {
    const offsets = [0, 0];
    zone.getOffset(start, false, offsets);
    return keyOf(offsets[0], offsets[1]);
  });
  if (first !== second) return false;
  // Yearly rules repeat every 400 years, so two that have agreed that long always will.
  for (let time = start, yearlyChanges = 0; yearlyChanges <= 2 * 400;) {
    const [a, b] = [nextChange(zones[0], time), nextChange(zones[1], time)];
    if (a === null || b === null) return a === b;
    if (timeOf(a) !== timeOf(b) || ruleKey(a.getTo()) !== ruleKey(b.getTo())) return false;
    time = timeOf(a);
    if (isEndless(a.getTo()) && isEndless(b.getTo())) yearlyChanges++;
  }
  return true;
}

function isEndless(rule: TimeZoneRule): boolean {
  return rule.getFinalStart(0, 0) === null;
}
