import { IllegalArgumentException, NullPointerException } from '../core/exceptions';
import { LONG_MAX, LONG_MIN } from '../core/integers';
import { checkInstance, checkLong } from '../lang/checks';
import { Enum, enumConstant } from '../lang/enum';
import { type ChronoUnit, type Duration, javaTime } from '../lang/time-bridge';

const CHRONO_UNITS = ['NANOS', 'MICROS', 'MILLIS', 'SECONDS', 'MINUTES', 'HOURS', 'DAYS'] as const;

/**
 * A unit of duration. Conversions round toward zero and stop at the ends of the `long` range.
 * Past 2^53 a `number` rounds; each conversion has an exact twin whose name ends in `BigInt`.
 */
export class TimeUnit extends Enum {
  /** @internal */
  static readonly javaName: string = 'java.util.concurrent.TimeUnit';

  /** A billionth of a second. */
  static readonly NANOSECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('NANOSECONDS', 0, 1n);
  /** A millionth of a second. */
  static readonly MICROSECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('MICROSECONDS', 1, 1_000n);
  /** A thousandth of a second. */
  static readonly MILLISECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit(
    'MILLISECONDS',
    2,
    1_000_000n,
  );
  /** A second. */
  static readonly SECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('SECONDS', 3, 1_000_000_000n);
  /** 60 seconds. */
  static readonly MINUTES: TimeUnit = /* @__PURE__ */ new TimeUnit('MINUTES', 4, 60_000_000_000n);
  /** 60 minutes. */
  static readonly HOURS: TimeUnit = /* @__PURE__ */ new TimeUnit('HOURS', 5, 3_600_000_000_000n);
  /** Always 24 hours, which a calendar day need not be. */
  static readonly DAYS: TimeUnit = /* @__PURE__ */ new TimeUnit('DAYS', 6, 86_400_000_000_000n);

  readonly #nanos: bigint;

  private constructor(name: string, ordinal: number, nanos: bigint) {
    super(name, ordinal);
    this.#nanos = nanos;
  }

  /** The units, from the smallest. */
  static values(): TimeUnit[] {
    const { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS } = TimeUnit;
    return [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS];
  }

  /** The unit with this name. */
  static override valueOf(name: string): TimeUnit {
    return enumConstant(TimeUnit.values(), TimeUnit.javaName, name);
  }

  /** The unit that matches java.time's. */
  static of(chronoUnit: ChronoUnit): TimeUnit {
    if (chronoUnit === null) throw new NullPointerException('chronoUnit');
    const wanted = javaTime().checkChronoUnit(chronoUnit, 'TimeUnit.of');
    const unit = TimeUnit.values().find((candidate) => candidate.toChronoUnit() === wanted);
    if (unit !== undefined) return unit;
    throw new IllegalArgumentException(`No TimeUnit equivalent for ${wanted}`);
  }

  /** java.time's unit of the same length. */
  toChronoUnit(): ChronoUnit {
    return javaTime().chronoUnit(CHRONO_UNITS[this.ordinal()]);
  }

  /** An amount of `sourceUnit`, in this unit. */
  convert(amount: number | bigint, sourceUnit: TimeUnit): number;
  /** A java.time duration, in this unit. */
  convert(duration: Duration): number;
  convert(...args: unknown[]): number {
    return Number(this.convertBigInt(...(args as [number, TimeUnit])));
  }

  /** The exact form of `convert`. */
  convertBigInt(amount: number | bigint, sourceUnit: TimeUnit): bigint;
  /** The exact form of `convert`. */
  convertBigInt(duration: Duration): bigint;
  convertBigInt(amount: number | bigint | Duration, sourceUnit?: TimeUnit): bigint {
    const method = 'TimeUnit.convert';
    if (typeof amount !== 'object' || sourceUnit !== undefined) {
      const source = checkInstance(sourceUnit, TimeUnit, 'a TimeUnit', method, 'sourceUnit');
      return source.#inUnit(this, amount, method);
    }
    const duration = javaTime().checkDuration(amount, method);
    return this.#fromNanos(BigInt(duration.seconds()) * 1_000_000_000n + BigInt(duration.nano()));
  }

  /** An amount of this unit, in nanoseconds. */
  toNanos(amount: number | bigint): number {
    return Number(this.toNanosBigInt(amount));
  }

  /** The exact form of `toNanos`. */
  toNanosBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.NANOSECONDS, amount, 'TimeUnit.toNanos');
  }

  /** An amount of this unit, in microseconds. */
  toMicros(amount: number | bigint): number {
    return Number(this.toMicrosBigInt(amount));
  }

  /** The exact form of `toMicros`. */
  toMicrosBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.MICROSECONDS, amount, 'TimeUnit.toMicros');
  }

  /** An amount of this unit, in milliseconds. */
  toMillis(amount: number | bigint): number {
    return Number(this.toMillisBigInt(amount));
  }

  /** The exact form of `toMillis`. */
  toMillisBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.MILLISECONDS, amount, 'TimeUnit.toMillis');
  }

  /** An amount of this unit, in seconds. */
  toSeconds(amount: number | bigint): number {
    return Number(this.toSecondsBigInt(amount));
  }

  /** The exact form of `toSeconds`. */
  toSecondsBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.SECONDS, amount, 'TimeUnit.toSeconds');
  }

  /** An amount of this unit, in minutes. */
  toMinutes(amount: number | bigint): number {
    return Number(this.toMinutesBigInt(amount));
  }

  /** The exact form of `toMinutes`. */
  toMinutesBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.MINUTES, amount, 'TimeUnit.toMinutes');
  }

  /** An amount of this unit, in hours. */
  toHours(amount: number | bigint): number {
    return Number(this.toHoursBigInt(amount));
  }

  /** The exact form of `toHours`. */
  toHoursBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.HOURS, amount, 'TimeUnit.toHours');
  }

  /** An amount of this unit, in days. */
  toDays(amount: number | bigint): number {
    return Number(this.toDaysBigInt(amount));
  }

  /** The exact form of `toDays`. */
  toDaysBigInt(amount: number | bigint): bigint {
    return this.#inUnit(TimeUnit.DAYS, amount, 'TimeUnit.toDays');
  }

  #inUnit(target: TimeUnit, amount: unknown, method: string): bigint {
    return target.#fromNanos(BigInt(checkLong(amount, method, 'amount')) * this.#nanos);
  }

  #fromNanos(nanos: bigint): bigint {
    const amount = nanos / this.#nanos;
    return amount > LONG_MAX ? LONG_MAX : amount < LONG_MIN ? LONG_MIN : amount;
  }
}
