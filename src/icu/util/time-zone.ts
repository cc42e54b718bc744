import {
  IllegalArgumentException,
  NullPointerException,
  UnsupportedOperationException,
} from '../../core/exceptions';
import { parseCustomZone } from '../../core/icu-zone/custom-id';
import { type StandardTime, standardTimeAt } from '../../core/icu-zone/yearly-rules';
import { type Int64, addLong, hashString, subtractLong } from '../../core/integers';
import { HOUR_MILLIS } from '../../core/millis';
import {
  checkBoolean,
  checkInstance,
  checkInt,
  checkLong,
  checkString,
  optionalInt,
  overloadError,
} from '../../lang/checks';
import { currentTimeMillis } from '../../lang/clock';
import { copyAs, javaClassName } from '../../lang/objects';
import { Provider } from '../../lang/provider';
import { Date, type DateLike } from '../../util/date';
import type { Locale } from '../../util/locale';
import { sharedDefaultZone } from '../../util/time-zone';
import { checkArray, fillArray } from './out-array';
import { adaptZone } from './subclass-hooks';
import { SystemTimeZoneType } from './system-time-zone-type';
import { zoneNames } from './text-services';
import { ULocale, toULocale } from './u-locale';
import {
  UNKNOWN_ID,
  WORLD,
  canonicalSystemId,
  zoneDatabase,
  zoneFacts,
  zoneForWindowsId,
} from './zone-catalog';

/** The parts of `TimeZone` that need its subclasses. */
export interface ZoneFactory {
  /** A new, thawed zone, or null for an unknown ID. */
  create(id: string, fromJdk: boolean): TimeZone | null;
  /** Makes `zone` the default of `java.util.TimeZone` too. */
  setJdkDefault(zone: TimeZone): void;
}

export const zoneFactory: Provider<ZoneFactory> = /* @__PURE__ */ new Provider('jvm-dates/icu');

let defaultZone: TimeZone | null = null;
let defaultType = 0;
let unknownZone: TimeZone | undefined;
let gmtZone: TimeZone | undefined;

/** ICU's `TimeZone`. It has its own data, and is not a `java.util.TimeZone`. */
export abstract class TimeZone {
  /** @internal */
  static readonly javaName: string = 'com.ibm.icu.util.TimeZone';
  /** Which IDs `getAvailableIDs` lists. */
  static readonly SystemTimeZoneType = SystemTimeZoneType;
  /** Zones with ICU's rules. */
  static readonly TIMEZONE_ICU = 0;
  /** Zones with the rules of `java.util.TimeZone`. */
  static readonly TIMEZONE_JDK = 1;
  /** Names such as `PST`. */
  static readonly SHORT = 0;
  /** Names such as `Pacific Standard Time`. */
  static readonly LONG = 1;
  /** Names such as `PT`. */
  static readonly SHORT_GENERIC = 2;
  /** Names such as `Pacific Time`. */
  static readonly LONG_GENERIC = 3;
  /** Names such as `-0800`. */
  static readonly SHORT_GMT = 4;
  /** Names such as `GMT-08:00`. */
  static readonly LONG_GMT = 5;
  /** The same as `SHORT`. */
  static readonly SHORT_COMMONLY_USED = 6;
  /** Names such as `Los Angeles Time`. */
  static readonly GENERIC_LOCATION = 7;
  /** The ID of the zone that an unknown ID gives. */
  static readonly UNKNOWN_ZONE_ID = 'Etc/Unknown';

  /** What an unknown ID gives: a frozen zone at GMT. */
  static get UNKNOWN_ZONE(): TimeZone {
    return (unknownZone ??= new ConstantZone(UNKNOWN_ID).freeze());
  }

  /** `Etc/GMT`, frozen. */
  static get GMT_ZONE(): TimeZone {
    return (gmtZone ??= new ConstantZone('Etc/GMT').freeze());
  }

  // Enumerable, so that deep equality sees it.
  private zoneId: string | null;

  constructor(id?: string) {
    adaptZone(new.target);
    this.zoneId = id === undefined ? null : checkString(id, 'new TimeZone', 'id');
  }

  /** The zone with an ID such as `Asia/Tokyo` or `GMT+9`, or else a copy of `UNKNOWN_ZONE`. */
  static getTimeZone(id: string, ...rest: [type?: number]): TimeZone {
    const type = optionalInt(rest, defaultType, 'TimeZone.getTimeZone', 'type');
    const zone = zoneFactory
      .get()
      .create(checkString(id, 'TimeZone.getTimeZone', 'id'), type === TimeZone.TIMEZONE_JDK);
    return zone ?? new ConstantZone(UNKNOWN_ID);
  }

  /** The same, frozen. */
  static getFrozenTimeZone(id: string): TimeZone {
    const zone = TimeZone.getTimeZone(id);
    return zone instanceof ConstantZone ? TimeZone.UNKNOWN_ZONE : zone.freeze();
  }

  /** Chooses whose rules `getTimeZone` uses. */
  static setDefaultTimeZoneType(type: number): void {
    checkInt(type, 'TimeZone.setDefaultTimeZoneType', 'type');
    if (type !== TimeZone.TIMEZONE_ICU && type !== TimeZone.TIMEZONE_JDK) {
      throw new IllegalArgumentException('Invalid timezone type');
    }
    defaultType = type + 0;
  }

  /** `TIMEZONE_ICU` or `TIMEZONE_JDK`. */
  static getDefaultTimeZoneType(): number {
    return defaultType;
  }

  /** A copy of the default zone. The first call takes its ID from `java.util.TimeZone`, for good. */
  static getDefault(): TimeZone {
    defaultZone ??= TimeZone.getFrozenTimeZone(sharedDefaultZone().getID());
    return defaultZone.cloneAsThawed();
  }

  /** Sets the default zone here and in `java.util.TimeZone`. */
  static setDefault(zone: TimeZone | null): void {
    TimeZone.setICUDefault(zone);
    if (zone !== null) zoneFactory.get().setJdkDefault(zone);
  }

  /** @deprecated Internal to ICU. Use `setDefault`; this leaves `java.util.TimeZone` alone. */
  static setICUDefault(zone: TimeZone | null): void {
    if (zone !== null) checkZone(zone, 'TimeZone.setDefault');
    defaultZone = zone === null || zone.isFrozen() ? zone : zone.clone().freeze();
  }

  /** @deprecated Internal to ICU. The zone in the locale's `timezone` keyword, or the default. */
  static forULocaleOrDefault(locale: ULocale): TimeZone {
    const id = toULocale(locale, 'TimeZone.forULocaleOrDefault').getKeywordValue('timezone');
    return id === null ? TimeZone.getDefault() : TimeZone.getTimeZone(id);
  }

  /** @deprecated Internal to ICU. The zone in the locale's `tz` keyword, or the default. */
  static forLocaleOrDefault(locale: Locale): TimeZone {
    return TimeZone.forULocaleOrDefault(toULocale(locale, 'TimeZone.forLocaleOrDefault'));
  }

  /** All IDs, or those with a raw offset today, or those of a country; sorted. */
  static getAvailableIDs(rawOffsetOrCountry?: number | string | null): string[];
  /** The IDs that pass each filter that is not null. */
  static getAvailableIDs(
    type: SystemTimeZoneType,
    region: string | null,
    rawOffset: number | null,
  ): Set<string>;
  static getAvailableIDs(...args: unknown[]): string[] | Set<string> {
    const method = 'TimeZone.getAvailableIDs';
    if (args.length === 3) {
      const type = checkInstance(
        args[0],
        SystemTimeZoneType,
        'a SystemTimeZoneType',
        method,
        'type',
      );
      return new Set(selectIds(type, args[1], args[2]));
    }
    if (args.length > 1) throw overloadError(method, args);
    const filter = args.length === 0 ? null : args[0];
    const isCountry = typeof filter === 'string';
    return selectIds(SystemTimeZoneType.ANY, isCountry ? filter : null, isCountry ? null : filter);
  }

  /** How many IDs share this one's rules, itself included; 0 if none does. */
  static countEquivalentIDs(id: string): number {
    return zoneFacts(checkString(id, 'TimeZone.countEquivalentIDs', 'id'))?.equivalents.length ?? 0;
  }

  /** One of those IDs, or the empty string. */
  static getEquivalentID(id: string, index: number): string {
    if (checkInt(index, 'TimeZone.getEquivalentID', 'index') < 0) return '';
    return zoneFacts(checkString(id, 'TimeZone.getEquivalentID', 'id'))?.equivalents[index] ?? '';
  }

  /** The version of ICU's tz database. */
  static getTZDataVersion(): string {
    return zoneDatabase().version;
  }

  /** CLDR's name for a zone, which may be an old one, or null. `isSystemID[0]` is false for `GMT+9`. */
  static getCanonicalID(id: string | null, isSystemID: boolean[] | null = null): string | null {
    const method = 'TimeZone.getCanonicalID';
    const text = id === null ? '' : checkString(id, method, 'id');
    const systemId = canonicalSystemId(text);
    if (isSystemID !== null)
      fillArray(isSystemID, [systemId !== null && text !== UNKNOWN_ID], method, 'isSystemID');
    return systemId ?? parseCustomZone(text)?.id ?? null;
  }

  /** A zone's country code, or `001` if it is in none. */
  static getRegion(id: string): string {
    const region = zoneFacts(checkString(id, 'TimeZone.getRegion', 'id'))?.region;
    if (region) return region;
    throw new IllegalArgumentException(`Unknown system zone id: ${id}`);
  }

  /** The name of the matching Windows zone, or null. */
  static getWindowsID(id: string | null): string | null {
    const text = id === null ? '' : checkString(id, 'TimeZone.getWindowsID', 'id');
    return zoneFacts(canonicalSystemId(text) ?? '')?.windowsId ?? null;
  }

  /** The zone that a Windows zone means in a region, or null. */
  static getIDForWindowsID(windowsId: string, region: string | null): string | null {
    const method = 'TimeZone.getIDForWindowsID';
    if (region !== null) checkString(region, method, 'region');
    return zoneForWindowsId(checkString(windowsId, method, 'windowsId'), region);
  }

  /** The offset at an instant, daylight saving included. */
  getOffset(date: number | bigint): number;
  /** Puts the raw offset and the saving in `offsets`. With `local`, `date` is a wall time. */
  getOffset(date: number | bigint, local: boolean, offsets: number[]): void;
  /** The offset at a local standard time. A zone of your own overrides this form. */
  getOffset(
    era: number,
    year: number,
    month: number,
    day: number,
    dayOfWeek: number,
    millis: number,
  ): number;
  getOffset(...args: unknown[]): number | void {
    const method = 'TimeZone.getOffset';
    if (args.length === 1) {
      const offsets = [0, 0];
      this.getOffset(args[0] as number, false, offsets);
      return (offsets[0] + offsets[1]) | 0;
    }
    if (args.length === 3) {
      const date = checkLong(args[0], method, 'date');
      const local = checkBoolean(args[1], method, 'local');
      const offsets = checkArray(args[2] as number[], method, 'offsets');
      return fillArray(offsets, this.offsetsAt(date, local), method, 'offsets');
    }
    if (args.length !== 6) throw overloadError(method, args);
    const names = ['era', 'year', 'month', 'day', 'dayOfWeek', 'millis'];
    const [era, year, month, day, weekday, millis] = names.map((name, i) =>
      checkInt(args[i], method, name),
    );
    return this.offsetOnDate(era, { year, month, day, weekday, millis });
  }

  /** @internal The raw offset and the saving. */
  protected offsetsAt(date: Int64, local: boolean): number[] {
    const raw = this.getRawOffset();
    if (!local) return [raw, this.savingsOn(addLong(date, raw))];
    const asStandard = this.savingsOn(date);
    return [raw, asStandard === 0 ? 0 : this.savingsOn(subtractLong(date, asStandard))];
  }

  /** @internal The saving at a local standard time. */
  protected savingsOn(localMillis: Int64): number {
    const { year, month, day, weekday, millis } = standardTimeAt(localMillis);
    return (this.getOffset(1, year, month, day, weekday, millis) - this.getRawOffset()) | 0;
  }

  /** @internal */
  protected offsetOnDate(_era: number, _time: StandardTime): number {
    throw new TypeError(
      `${javaClassName(this)} must implement getOffset(era, year, month, day, dayOfWeek, millis).`,
    );
  }

  /** Standard time minus UTC, today. */
  abstract getRawOffset(): number;

  /** Changes the raw offset. */
  abstract setRawOffset(offsetMillis: number): void;

  /** Whether the zone has daylight saving this year. */
  abstract useDaylightTime(): boolean;

  /** Whether daylight saving is in force at an instant. */
  abstract inDaylightTime(date: DateLike): boolean;

  /** How far the clocks go forward for daylight saving. */
  getDSTSavings(): number {
    return this.useDaylightTime() ? HOUR_MILLIS : 0;
  }

  /** Whether the zone has daylight saving now or later. */
  observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.inDaylightTime(new Date(currentTimeMillis()));
  }

  /** The ID. */
  getID(): string {
    return this.zoneId as string;
  }

  /** Changes the ID and not the rules. */
  setID(id: string): void {
    checkString(id, 'TimeZone.setID', 'id');
    requireThawed(this, 'TimeZone');
    this.zoneId = id;
  }

  /** The zone's long generic name, such as `Pacific Time`. */
  getDisplayName(locale?: Locale | ULocale): string;
  /** The zone's name in a style such as `TimeZone.SHORT`. */
  getDisplayName(daylight: boolean, style: number, locale?: Locale | ULocale): string;
  getDisplayName(...args: unknown[]): string {
    const method = 'TimeZone.getDisplayName';
    if (args.length > 3) throw overloadError(method, args);
    if (args.length === 2) {
      const locale = ULocale.getDefault(ULocale.Category.DISPLAY);
      return this.getDisplayName(args[0] as boolean, args[1] as number, locale);
    }
    const daylight = args.length === 3 && checkBoolean(args[0], method, 'daylight');
    const style = args.length === 3 ? checkInt(args[1], method, 'style') : TimeZone.LONG_GENERIC;
    if (style < TimeZone.SHORT || style > TimeZone.GENERIC_LOCATION)
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    const given = args.length > 0 ? args.at(-1) : ULocale.getDefault(ULocale.Category.DISPLAY);
    if (given === null) throw new NullPointerException('locale is null');
    return zoneNames.get().displayName(this, daylight, style, toULocale(given, method));
  }

  /** Whether `other` differs in nothing but its ID. */
  hasSameRules(other: TimeZone | null): boolean {
    if (other === null) return false;
    checkZone(other, 'TimeZone.hasSameRules');
    return (
      this.getRawOffset() === other.getRawOffset() &&
      this.useDaylightTime() === other.useDaylightTime()
    );
  }

  /** Whether the zone refuses changes. */
  isFrozen(): boolean {
    return false;
  }

  /** Makes the zone refuse changes. */
  freeze(): this {
    throw new UnsupportedOperationException('Needs to be implemented by the subclass.');
  }

  /** A copy that can be changed. */
  cloneAsThawed(): this {
    return copyAs(this, TimeZone);
  }

  /** A copy, or the zone itself if it is frozen. */
  clone(): this {
    return this.isFrozen() ? this : this.cloneAsThawed();
  }

  /** Whether `other` has the same class and ID. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof TimeZone) || other.constructor !== this.constructor) return false;
    if (this.zoneId === null) throw new NullPointerException();
    return other.zoneId === this.zoneId;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    if (this.zoneId === null) throw new NullPointerException();
    return hashString(this.zoneId);
  }

  /** The class and the hash code. */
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
}

export declare namespace TimeZone {
  /** Which IDs `getAvailableIDs` lists. */
  type SystemTimeZoneType = typeof TimeZone.SystemTimeZoneType.ANY;
}

const frozenZones = /* @__PURE__ */ new WeakSet<TimeZone>();

/** Kept apart from the zone, so that copies start thawed and deep equality ignores it. */
export function markFrozen<Zone extends TimeZone>(zone: Zone): Zone {
  frozenZones.add(zone);
  return zone;
}

export function isMarkedFrozen(zone: TimeZone): boolean {
  return frozenZones.has(zone);
}

export function requireThawed(zone: TimeZone, className: string): void {
  if (zone.isFrozen())
    throw new UnsupportedOperationException(`Attempt to modify a frozen ${className} instance.`);
}

export function checkZone(zone: unknown, method: string): TimeZone {
  return checkInstance(zone, TimeZone, 'an ICU TimeZone', method, 'zone');
}

function selectIds(type: SystemTimeZoneType, region: unknown, rawOffset: unknown): string[] {
  const method = 'TimeZone.getAvailableIDs';
  const country = region === null ? null : checkString(region, method, 'region').toUpperCase();
  if (rawOffset !== null) checkInt(rawOffset, method, 'rawOffset');
  return zoneDatabase().ids.filter((id) => {
    const facts = zoneFacts(id);
    if (!facts?.region || (country !== null && facts.region !== country)) return false;
    if (type !== SystemTimeZoneType.ANY && facts.canonicalId !== id) return false;
    if (type === SystemTimeZoneType.CANONICAL_LOCATION && facts.region === WORLD) return false;
    return (
      rawOffset === null ||
      TimeZone.getTimeZone(id, TimeZone.TIMEZONE_ICU).getRawOffset() === rawOffset
    );
  });
}

class ConstantZone extends TimeZone {
  static override readonly javaName: string = 'com.ibm.icu.util.TimeZone$ConstantZone';

  private rawOffset = 0;

  protected override offsetOnDate(): number {
    return this.rawOffset;
  }

  getRawOffset(): number {
    return this.rawOffset;
  }

  setRawOffset(offsetMillis: number): void {
    const offset = checkInt(offsetMillis, 'TimeZone.setRawOffset', 'offsetMillis');
    requireThawed(this, 'TimeZone');
    this.rawOffset = offset;
  }

  useDaylightTime(): boolean {
    return false;
  }

  inDaylightTime(): boolean {
    return false;
  }

  override isFrozen(): boolean {
    return isMarkedFrozen(this);
  }

  override freeze(): this {
    return markFrozen(this);
  }
}
