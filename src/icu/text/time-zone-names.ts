import { metazoneAt, metazonesOf, referenceZone } from '../../core/icu-format/metazones';
import { FORMAT_TABLES } from '../../core/icu-format/tables';
import { checkInstance, checkLong, checkString } from '../../lang/checks';
import type { Locale } from '../../util/locale';
import { type ULocale, toULocale } from '../util/u-locale';
import { unsupported } from './engine/format-state';
import { zoneNamesOf } from './engine/zone-names';
import { NameType } from './time-zone-enums';

/** A locale's names for zones and metazones. Zone IDs must be canonical, such as `Asia/Calcutta`. */
export class TimeZoneNames {
  /** @internal */
  static readonly javaName: string = 'com.ibm.icu.text.TimeZoneNames';

  /** One of a zone's names. */
  static readonly NameType: typeof NameType = NameType;

  /** @internal */
  readonly locale: ULocale;

  /** @internal */
  constructor(locale: ULocale) {
    if (new.target !== TimeZoneNames) throw unsupported('TimeZoneNames as a superclass');
    this.locale = locale;
  }

  /** The names of a locale. */
  static getInstance(locale: Locale | ULocale): TimeZoneNames {
    return new TimeZoneNames(toULocale(locale, 'TimeZoneNames.getInstance'));
  }

  /** Not supported: the zone database's own abbreviations are not shipped. */
  static getTZDBInstance(_locale: ULocale): never {
    throw unsupported('TimeZoneNames.getTZDBInstance');
  }

  /** Every metazone, or those that a zone has ever belonged to. */
  getAvailableMetaZoneIDs(zoneId?: string): Set<string> {
    if (zoneId === undefined) return new Set(Object.keys(FORMAT_TABLES.metazoneZones));
    return metazonesOf(idOf(zoneId, 'getAvailableMetaZoneIDs'));
  }

  /** The metazone that a zone belongs to at an instant, or null. */
  getMetaZoneID(zoneId: string, millis: number | bigint): string | null {
    const time = checkLong(millis, 'TimeZoneNames.getMetaZoneID', 'millis');
    return metazoneAt(idOf(zoneId, 'getMetaZoneID'), time) ?? null;
  }

  /** The zone that a metazone stands for in a region, or null. */
  getReferenceZoneID(metazone: string, region: string): string | null {
    return (
      referenceZone(idOf(metazone, 'getReferenceZoneID'), idOf(region, 'getReferenceZoneID')) ??
      null
    );
  }

  /** A metazone's name, or null. */
  getMetaZoneDisplayName(metazone: string, type: NameType): string | null {
    const method = 'getMetaZoneDisplayName';
    return (
      zoneNamesOf(this.locale).metazoneName(idOf(metazone, method), ordinalOf(type, method)) ?? null
    );
  }

  /** The name that a zone has apart from its metazone's, or null. */
  getTimeZoneDisplayName(zoneId: string, type: NameType): string | null {
    const method = 'getTimeZoneDisplayName';
    if (type === NameType.EXEMPLAR_LOCATION) return this.getExemplarLocationName(zoneId);
    return zoneNamesOf(this.locale).ownName(idOf(zoneId, method), ordinalOf(type, method)) ?? null;
  }

  /** A zone's own name, or else that of its metazone at an instant, or null. */
  getDisplayName(zoneId: string, type: NameType, millis: number | bigint): string | null {
    const metazone = this.getMetaZoneID(zoneId, millis);
    return (
      this.getTimeZoneDisplayName(zoneId, type) ??
      (metazone && this.getMetaZoneDisplayName(metazone, type))
    );
  }

  /** The city that a zone is named after, or null. */
  getExemplarLocationName(zoneId: string): string | null {
    return zoneNamesOf(this.locale).city(idOf(zoneId, 'getExemplarLocationName')) ?? null;
  }

  /** Not supported. Use `TimeZoneFormat.parse`. */
  find(_text: string, _start: number, _types: ReadonlySet<NameType>): never {
    throw unsupported('TimeZoneNames.find');
  }

  /** @deprecated Internal to ICU, and not supported. Use `getDisplayName`. */
  getDisplayNames(..._args: unknown[]): never {
    throw unsupported('TimeZoneNames.getDisplayNames');
  }

  /** @deprecated Internal to ICU. Names are loaded when first used, so just leave the call out. */
  loadAllDisplayNames(): void {
    zoneNamesOf(this.locale);
  }
}

/** The types nested in {@link TimeZoneNames}. */
export declare namespace TimeZoneNames {
  /** One of a zone's names. */
  type NameType = (typeof TimeZoneNames.NameType)['prototype'];
}

/** To ICU, null is just an ID that has no names. */
function idOf(id: string | null, method: string): string {
  return id === null ? '' : checkString(id, `TimeZoneNames.${method}`, 'id');
}

function ordinalOf(type: NameType, method: string): number {
  return checkInstance(
    type,
    NameType,
    'a TimeZoneNames.NameType',
    `TimeZoneNames.${method}`,
    'type',
  ).ordinal();
}
