import { gregorian, monthLength } from '../core/calendar/solar';
import { IllegalArgumentException, NullPointerException } from '../core/exceptions';
import { type Int64, subtractLong } from '../core/integers';
import { DAY_MILLIS, HOUR_MILLIS, millisAt } from '../core/millis';
import { customId, parseCustomId } from '../core/zone/custom-id';
import { type OffsetTable, fixedTable } from '../core/zone/offset-table';
import { tableChecksum } from '../core/zone/table-checksum';
import { TableReader } from '../core/zone/table-reader';
import {
  checkBoolean,
  checkInt,
  checkLong,
  checkString,
  overloadError,
  referenceError,
} from '../lang/checks';
import { currentTimeMillis } from '../lang/clock';
import { copyAs, identityHashCode, javaClassName } from '../lang/objects';
import { EXACT, type Overloaded, separateOverloads } from '../lang/overrides';
import { Provider } from '../lang/provider';
import { type ZoneId, javaTime } from '../lang/time-bridge';
import { hostZoneId } from '../profile/host';
import { type Profile, currentProfile } from '../profile/profile';
import { zoneCatalog } from '../profile/zone-catalogs';
import { zoneName } from '../profile/zone-names';
import type { Date } from './date';
import { type DateLike, checkTime } from './date-like';
import { type Locale, checkLocale, displayLocale } from './locale';
import { AT_INSTANT, AT_WALL, FROM_DATABASE, WAS_MOVED, type ZoneOffsets } from './zone-offsets';

/** Makes the `Date` that a subclass's `inDaylightTime` is asked about. @internal */
export const dateAt: Provider<(millis: Int64) => Date> = /* @__PURE__ */ new Provider('jvm-dates');

/** @internal */
export const PROFILE: unique symbol = Symbol('profile');

// What deep equality compares. Symbols, because a subclass may well have its own `id`.
const ID: unique symbol = Symbol('id');
const RAW_OFFSET: unique symbol = Symbol('rawOffset');

let chosenDefault: TimeZone | null = null;
let hostDefault: { readonly profile: Profile; readonly zone: TimeZone } | undefined;

const OVERLOADED: Overloaded = {
  getOffset: null,
  getDisplayName: EXACT,
  setStartRule: EXACT,
  setEndRule: EXACT,
};

/** An offset from UTC, with its history and its daylight saving rules. Offsets are milliseconds. */
export abstract class TimeZone {
  /** @internal */
  static readonly javaName: string = 'java.util.TimeZone';

  /** The style of a name such as `PST`. */
  static readonly SHORT: number = 0;
  /** The style of a name such as `Pacific Standard Time`. */
  static readonly LONG: number = 1;

  /** @internal */
  [ID]: string | null = null;
  #profile: Profile = currentProfile();

  /** A subclass may override one form of a method, and inherits the others. */
  constructor() {
    separateOverloads(new.target, OVERLOADED);
  }

  /**
   * The zone with a tz database ID, a short ID or an ID such as `GMT+5:30`. Any other gives GMT.
   *
   * Pitfalls: `unknown-zone`, `ambiguous-zone`.
   */
  static getTimeZone(id: string | ZoneId): TimeZone {
    const profile = currentProfile();
    const name =
      typeof id === 'object' && id !== null
        ? legacyId(javaTime().checkZoneId(id, 'TimeZone.getTimeZone').id(), profile)
        : checkString(id, 'TimeZone.getTimeZone', 'id');
    return findZone(name, profile) ?? new DatabaseZone('GMT', fixedTable(0));
  }

  /** Every ID, or, sorted, those whose zone has the given raw offset. */
  static getAvailableIDs(rawOffset?: number): string[];
  static getAvailableIDs(...args: unknown[]): string[] {
    const ids = zoneCatalog(currentProfile()).ids();
    if (args.length === 0) return ids;
    const rawOffset = checkInt(args[0], 'TimeZone.getAvailableIDs', 'rawOffset');
    return ids.filter((id) => TimeZone.getTimeZone(id).getRawOffset() === rawOffset).sort();
  }

  /** As `getAvailableIDs`. Java's stream is an array here. */
  static availableIDs(rawOffset?: number): string[];
  static availableIDs(...args: [number?]): string[] {
    return TimeZone.getAvailableIDs(...args);
  }

  /** A copy of the default zone, which starts out as the host's. */
  static getDefault(): TimeZone {
    return sharedDefaultZone().clone();
  }

  /** Makes a copy of `zone` the default. `null` goes back to the host's zone. */
  static setDefault(zone: TimeZone | null): void {
    chosenDefault = zone === null ? null : checkZone(zone, 'TimeZone.setDefault', 'zone').clone();
    hostDefault = undefined;
  }

  /** The offset at an instant, daylight saving included. */
  getOffset(date: number | bigint): number;
  /** The offset at a local date and a time of day in standard time. Every subclass supplies this form. */
  getOffset(
    era: number,
    year: number,
    month: number,
    day: number,
    dayOfWeek: number,
    millis: number,
  ): number;
  getOffset(...args: unknown[]): number {
    if (args.length !== 1) throw overloadError(`${javaClassName(this)}.getOffset`, args);
    const date = dateAt.get()(checkLong(args[0], 'TimeZone.getOffset', 'date'));
    if (!this.inDaylightTime(date)) return this.getRawOffset();
    return (this.getRawOffset() + this.getDSTSavings()) | 0;
  }

  /** Today's offset in standard time. */
  abstract getRawOffset(): number;

  /** Changes the offset in standard time. */
  abstract setRawOffset(offsetMillis: number): void;

  /** Whether the zone's final rules have daylight saving. */
  abstract useDaylightTime(): boolean;

  /** Whether daylight saving is in force at `date`. */
  abstract inDaylightTime(date: DateLike): boolean;

  /** What daylight saving adds under the zone's final rules. */
  getDSTSavings(): number {
    return this.useDaylightTime() ? HOUR_MILLIS : 0;
  }

  /** Whether daylight saving is in force now or will be again. */
  observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.inDaylightTime(dateAt.get()(currentTimeMillis()));
  }

  /** The zone's ID. It is null for a subclass that has set none. */
  getID(): string {
    return this[ID] as string;
  }

  /** Changes the ID, and with it the names, but not the rules. */
  setID(id: string): void {
    this[ID] = checkString(id, 'TimeZone.setID', 'id');
  }

  /** The long name of standard time. */
  getDisplayName(locale?: Locale): string;
  /** The `SHORT` or `LONG` name of standard or daylight time, or failing that `GMT±hh:mm`. */
  getDisplayName(daylight: boolean, style: number, locale?: Locale): string;
  getDisplayName(...args: unknown[]): string {
    const method = 'TimeZone.getDisplayName';
    if (args.length > 3) throw overloadError(method, args);
    if (args.length < 3) {
      const [daylight, style] = args.length === 2 ? args : [false, TimeZone.LONG];
      const locale = args.length === 1 ? args[0] : displayLocale();
      return this.getDisplayName(daylight as boolean, style as number, locale as Locale);
    }
    const daylight = checkBoolean(args[0], method, 'daylight');
    const style = checkInt(args[1], method, 'style');
    if (style !== TimeZone.SHORT && style !== TimeZone.LONG) {
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    }
    const locale = checkLocale(args[2], method, 'locale');
    const id = this.getID();
    if (id === null) throw new NullPointerException();
    const name = zoneName(this.#profile, locale.id, id, daylight, style === TimeZone.LONG);
    if (name !== null) return name;
    if (/^GMT[+-]/.test(id)) return id;
    const offset = this.getRawOffset() + (daylight ? this.getDSTSavings() : 0);
    return customId(offset | 0, this.#profile.switches.customZoneIdsTakeSeconds);
  }

  /** Whether `other` differs in no more than its ID. */
  hasSameRules(other: TimeZone | null): boolean {
    if (other === null) return false;
    checkZone(other, 'TimeZone.hasSameRules', 'other');
    return (
      this.getRawOffset() === other.getRawOffset() &&
      this.useDaylightTime() === other.useDaylightTime()
    );
  }

  /** The java.time zone with this ID. */
  toZoneId(): ZoneId {
    return javaTime().zoneId(this.getID());
  }

  /** A shallow copy of the same class. A subclass's `#private` fields cannot be copied. */
  clone(): TimeZone {
    const copy = copyAs(this, TimeZone);
    copy.#profile = this.#profile;
    return copy;
  }

  /** A zone equals only itself, unless its class says otherwise. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Agrees with `equals`. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** The class's name and the hash code, unless the class says more. */
  toString(): string {
    return `${javaClassName(this)}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** The ID. */
  toJSON(): string {
    return this.getID();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `TimeZone ${this.getID()}`;
  }

  /** @internal */
  get [PROFILE](): Profile {
    return this.#profile;
  }

  /** @internal */
  set [PROFILE](profile: Profile) {
    this.#profile = profile;
  }

  /** @internal */
  get [FROM_DATABASE](): boolean {
    return false;
  }

  /** @internal */
  get [WAS_MOVED](): boolean {
    return false;
  }

  /** @internal */
  [AT_INSTANT](millis: Int64, out: ZoneOffsets): number {
    const offset = this.getOffset(millis);
    out.raw = this.getRawOffset();
    out.dst = (offset - out.raw) | 0;
    return offset;
  }

  /** @internal */
  [AT_WALL](wallMillis: Int64, out: ZoneOffsets, assumedRaw?: number): number {
    const date = dateAt.get()(subtractLong(wallMillis, assumedRaw ?? this.getRawOffset()));
    const raw = this.getRawOffset();
    out.dst = this.inDaylightTime(date) ? this.getDSTSavings() : 0;
    out.raw = raw;
    return (raw + out.dst) | 0;
  }
}

const scratch: ZoneOffsets = { raw: 0, dst: 0 };

/** What `getTimeZone` gives. It shares this file because each class needs the other. */
class DatabaseZone extends TimeZone {
  static override readonly javaName: string = 'sun.util.calendar.ZoneInfo';

  [RAW_OFFSET]: number;
  readonly #reader: TableReader;
  #wasMoved = false;

  constructor(id: string, table: OffsetTable) {
    super();
    this[ID] = id;
    this[RAW_OFFSET] = table.rawOffset;
    this.#reader = new TableReader(table);
  }

  override getOffset(...args: unknown[]): number {
    if (args.length === 1)
      return this[AT_INSTANT](checkLong(args[0], 'TimeZone.getOffset', 'date'), scratch);
    const [era, yearOfEra, month, day, dayOfWeek, millis] = checkLocalTime(args);
    const year = era === 0 ? (1 - yearOfEra) | 0 : yearOfEra;
    const isDate =
      month >= 0 &&
      month <= 11 &&
      day >= 1 &&
      day <= monthLength(month, gregorian.isLeapYear(year));
    if ((era !== 0 && era !== 1) || !isDate || !isWeekTime(dayOfWeek, millis))
      throw new IllegalArgumentException();
    const wall = millisAt(gregorian.toEpochDay(year, month, day), millis);
    return this[AT_INSTANT](subtractLong(wall, this.#table.rawOffset), scratch);
  }

  getRawOffset(): number {
    const { rawOffsetSince } = this.#table;
    const now = rawOffsetSince === -Infinity ? 0 : currentTimeMillis();
    if (now >= rawOffsetSince) return this[RAW_OFFSET];
    this[AT_INSTANT](now, scratch);
    return scratch.raw;
  }

  setRawOffset(offsetMillis: number): void {
    const offset = checkInt(offsetMillis, 'TimeZone.setRawOffset', 'offsetMillis');
    if (offset === this[RAW_OFFSET]) return;
    this.#reader.moveTo(offset);
    this.#wasMoved = true;
    this[RAW_OFFSET] = offset;
  }

  useDaylightTime(): boolean {
    return this.#table.lastRules !== null;
  }

  override getDSTSavings(): number {
    return this.#table.lastRules?.savings ?? 0;
  }

  inDaylightTime(date: DateLike): boolean {
    return this.#reader.isDaylight(
      checkTime(date, 'TimeZone.inDaylightTime', 'date'),
      this.getID(),
    );
  }

  override observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.#reader.listsDaylightFrom(currentTimeMillis());
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (!(other instanceof DatabaseZone))
      return super.hasSameRules(other) && this.#table.starts.length === 0;
    return (
      this[RAW_OFFSET] === other[RAW_OFFSET] &&
      tableChecksum(this.#table) === tableChecksum(other.#table)
    );
  }

  override clone(): TimeZone {
    const copy = new DatabaseZone(this.getID(), this.#table);
    copy[PROFILE] = this[PROFILE];
    copy.setRawOffset(this[RAW_OFFSET]);
    copy.#wasMoved = this.#wasMoved;
    return copy;
  }

  override equals(other: unknown): boolean {
    return other instanceof DatabaseZone && this[ID] === other[ID] && this.hasSameRules(other);
  }

  override hashCode(): number {
    return this[RAW_OFFSET] ^ tableChecksum(this.#table);
  }

  override toString(): string {
    const id = this.getID();
    return (
      `${javaClassName(this)}[id="${id}",offset=${this[RAW_OFFSET]},` +
      `dstSavings=${this.getDSTSavings()},useDaylight=${this.useDaylightTime()},` +
      `transitions=${this.#table.starts.length},lastRule=${this.#reader.describeLastRule(id)}]`
    );
  }

  override get [FROM_DATABASE](): boolean {
    return true;
  }

  override get [WAS_MOVED](): boolean {
    return this.#wasMoved;
  }

  override [AT_INSTANT](millis: Int64, out: ZoneOffsets): number {
    return this.#reader.offsets(millis, false, this.getID(), out);
  }

  override [AT_WALL](wallMillis: Int64, out: ZoneOffsets): number {
    return this.#reader.offsets(wallMillis, true, this.getID(), out);
  }

  get #table(): OffsetTable {
    return this.#reader.table;
  }
}

function findZone(id: string, profile: Profile): TimeZone | null {
  const table = zoneCatalog(profile).table(id);
  if (table !== undefined) return new DatabaseZone(id, table);
  const custom = parseCustomId(id, profile.switches.customZoneIdsTakeSeconds);
  return custom && new DatabaseZone(custom.id, fixedTable(custom.offset));
}

/** The ID by which `TimeZone` knows a `ZoneId`. */
function legacyId(zoneId: string, profile: Profile): string {
  if (zoneId === 'Z') return 'UTC';
  const prefix = profile.switches.prefixedZoneIdsKeepOffset ? /^(UTC?)?(?=[+-])/ : /^(?=[+-])/;
  return zoneId.replace(prefix, 'GMT');
}

/** The default zone itself, which no caller may change or hand out. */
export function sharedDefaultZone(): TimeZone {
  if (chosenDefault !== null) return chosenDefault;
  const profile = currentProfile();
  if (hostDefault?.profile !== profile) {
    hostDefault = { profile, zone: TimeZone.getTimeZone(legacyId(hostZoneId(), profile)) };
  }
  return hostDefault.zone;
}

export function checkZone(value: unknown, method: string, argument: string): TimeZone {
  // Spelled out for speed, as in `checkLocale`.
  if (value instanceof TimeZone) return value;
  throw referenceError(value, method, argument, 'a TimeZone');
}

/** The arguments of `getOffset`'s long form. */
export function checkLocalTime(args: readonly unknown[]): number[] {
  const names = ['era', 'year', 'month', 'day', 'dayOfWeek', 'millis'];
  if (args.length !== names.length) throw overloadError('TimeZone.getOffset', args);
  return names.map((name, i) => checkInt(args[i], 'TimeZone.getOffset', name));
}

/** `getOffset` checks the day of the week, and then ignores it. */
export function isWeekTime(dayOfWeek: number, millis: number): boolean {
  return dayOfWeek >= 1 && dayOfWeek <= 7 && millis >= 0 && millis < DAY_MILLIS;
}
