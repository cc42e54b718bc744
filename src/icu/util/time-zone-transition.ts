import { type Int64, toInt64 } from '../../core/integers';
import { checkInstance, checkLong } from '../../lang/checks';
import { TimeZoneRule } from './time-zone-rules';

function checkRule(rule: TimeZoneRule, argument: string): TimeZoneRule {
  return rule === null
    ? rule
    : checkInstance(rule, TimeZoneRule, 'a TimeZoneRule', 'new TimeZoneTransition', argument);
}

/** A zone's change from one rule to another. */
export class TimeZoneTransition {
  private readonly time: Int64;
  private readonly from: TimeZoneRule;
  private readonly to: TimeZoneRule;

  constructor(time: number | bigint, from: TimeZoneRule, to: TimeZoneRule) {
    this.time = checkLong(time, 'new TimeZoneTransition', 'time');
    this.from = checkRule(from, 'from');
    this.to = checkRule(to, 'to');
  }

  /** The instant, in milliseconds since 1970. */
  getTime(): number {
    return Number(this.time);
  }

  /** The same, exact past 2^53. */
  getTimeBigInt(): bigint {
    return BigInt(this.time);
  }

  /** The rule before. */
  getFrom(): TimeZoneRule {
    return this.from;
  }

  /** The rule after. */
  getTo(): TimeZoneRule {
    return this.to;
  }

  /** The instant and both rules. */
  toString(): string {
    return `time=${this.time}, from={${String(this.from)}}, to={${String(this.to)}}`;
  }
}

export function timeOf(transition: TimeZoneTransition): Int64 {
  return toInt64(transition.getTimeBigInt());
}
