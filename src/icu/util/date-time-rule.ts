import { arrayIndexError } from '../../core/exceptions';
import { truncDiv } from '../../core/integers';
import { checkBoolean, checkInt, overloadError } from '../../lang/checks';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const WEEKDAYS = ['', 'Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const CLOCKS = ['WALL', 'STD', 'UTC'];

function nameAt(names: readonly string[], index: number): string {
  if (index < 0 || index >= names.length) throw arrayIndexError(index, names.length);
  return names[index];
}

/** A date and time that comes back every year. */
export class DateTimeRule {
  /** A day of the month. */
  static readonly DOM = 0;
  /** The nth of a weekday in the month. */
  static readonly DOW = 1;
  /** A weekday on or after a day of the month. */
  static readonly DOW_GEQ_DOM = 2;
  /** A weekday on or before a day of the month. */
  static readonly DOW_LEQ_DOM = 3;
  /** The time is what the clocks show just before it. */
  static readonly WALL_TIME = 0;
  /** The time is standard time. */
  static readonly STANDARD_TIME = 1;
  /** The time is UTC. */
  static readonly UTC_TIME = 2;

  private readonly kind: number;
  private readonly month: number;
  /** The day of the month or, for `DOW`, the count. */
  private readonly day: number;
  private readonly weekday: number;
  private readonly millis: number;
  private readonly clock: number;

  constructor(month: number, dayOfMonth: number, millisInDay: number, timeType: number);
  constructor(
    month: number,
    weekInMonth: number,
    dayOfWeek: number,
    millisInDay: number,
    timeType: number,
  );
  constructor(
    month: number,
    dayOfMonth: number,
    dayOfWeek: number,
    after: boolean,
    millisInDay: number,
    timeType: number,
  );
  constructor(...args: unknown[]) {
    const method = 'new DateTimeRule';
    if (args.length < 4 || args.length > 6) throw overloadError(method, args);
    const isBefore = args.length === 6 && !checkBoolean(args[3], method, 'after');
    this.kind = isBefore ? DateTimeRule.DOW_LEQ_DOM : args.length - 4;
    this.month = checkInt(args[0], method, 'month');
    this.day = checkInt(args[1], method, 'day');
    this.weekday = args.length === 4 ? 0 : checkInt(args[2], method, 'dayOfWeek');
    this.millis = checkInt(args.at(-2), method, 'millisInDay');
    this.clock = checkInt(args.at(-1), method, 'timeType');
  }

  /** `DOM`, `DOW`, `DOW_GEQ_DOM` or `DOW_LEQ_DOM`. */
  getDateRuleType(): number {
    return this.kind;
  }

  /** From 0. */
  getRuleMonth(): number {
    return this.month;
  }

  /** 0 for a `DOW` rule. */
  getRuleDayOfMonth(): number {
    return this.kind === DateTimeRule.DOW ? 0 : this.day;
  }

  /** 0 for a `DOM` rule. */
  getRuleDayOfWeek(): number {
    return this.weekday;
  }

  /** Negative when counted from the month's end; 0 unless this is a `DOW` rule. */
  getRuleWeekInMonth(): number {
    return this.kind === DateTimeRule.DOW ? this.day : 0;
  }

  /** `WALL_TIME`, `STANDARD_TIME` or `UTC_TIME`. */
  getTimeRuleType(): number {
    return this.clock;
  }

  /** The time of day. */
  getRuleMillisInDay(): number {
    return this.millis;
  }

  /** Such as `month=Mar, date=Sun>=8, time=2:00:00.000(WALL)`. */
  toString(): string {
    const { day, millis } = this;
    const weekday = nameAt(WEEKDAYS, this.weekday);
    const date = [`${day}`, `${day}${weekday}`, `${weekday}>=${day}`, `${weekday}<=${day}`][
      this.kind
    ];
    const digits = (...units: [number, number][]): string =>
      units.map(([size, count]) => truncDiv(millis, size) % count).join('');
    const minutes = digits([600_000, 6], [60_000, 10]);
    const seconds = `${digits([10_000, 6], [1000, 10])}.${digits([100, 10], [10, 10], [1, 10])}`;
    const time = `${truncDiv(millis, 3_600_000)}:${minutes}:${seconds}(${CLOCKS[this.clock] ?? null})`;
    return `month=${nameAt(MONTHS, this.month)}, date=${date}, time=${time}`;
  }
}
