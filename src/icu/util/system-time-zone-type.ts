import { Enum, enumConstant } from '../../lang/enum';

/** Which IDs `getAvailableIDs` lists. Reached as `TimeZone.SystemTimeZoneType`. */
export class SystemTimeZoneType extends Enum {
  /** Every ID. */
  static readonly ANY = new SystemTimeZoneType('ANY', 0);
  /** One ID for each zone. */
  static readonly CANONICAL = new SystemTimeZoneType('CANONICAL', 1);
  /** One ID for each zone that is in a country. */
  static readonly CANONICAL_LOCATION = new SystemTimeZoneType('CANONICAL_LOCATION', 2);

  /** All three. */
  static values(): SystemTimeZoneType[] {
    return [
      SystemTimeZoneType.ANY,
      SystemTimeZoneType.CANONICAL,
      SystemTimeZoneType.CANONICAL_LOCATION,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): SystemTimeZoneType {
    return enumConstant(
      SystemTimeZoneType.values(),
      'com.ibm.icu.util.TimeZone.SystemTimeZoneType',
      name,
    );
  }
}
