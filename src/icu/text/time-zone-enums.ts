import { Enum, enumConstant } from '../../lang/enum';

/** A way of writing a zone: `TimeZoneFormat.Style`. */
export class TimeZoneStyle extends Enum {
  /** As the pattern `VVVV`. */
  static readonly GENERIC_LOCATION: TimeZoneStyle = new TimeZoneStyle('GENERIC_LOCATION', 0);
  /** As the pattern `vvvv`. */
  static readonly GENERIC_LONG: TimeZoneStyle = new TimeZoneStyle('GENERIC_LONG', 1);
  /** As the pattern `v`. */
  static readonly GENERIC_SHORT: TimeZoneStyle = new TimeZoneStyle('GENERIC_SHORT', 2);
  /** As the pattern `zzzz`. */
  static readonly SPECIFIC_LONG: TimeZoneStyle = new TimeZoneStyle('SPECIFIC_LONG', 3);
  /** As the pattern `z`. */
  static readonly SPECIFIC_SHORT: TimeZoneStyle = new TimeZoneStyle('SPECIFIC_SHORT', 4);
  /** As the pattern `OOOO`. */
  static readonly LOCALIZED_GMT: TimeZoneStyle = new TimeZoneStyle('LOCALIZED_GMT', 5);
  /** As the pattern `O`. */
  static readonly LOCALIZED_GMT_SHORT: TimeZoneStyle = new TimeZoneStyle('LOCALIZED_GMT_SHORT', 6);
  /** As the pattern `X`. */
  static readonly ISO_BASIC_SHORT: TimeZoneStyle = new TimeZoneStyle('ISO_BASIC_SHORT', 7);
  /** As the pattern `x`. */
  static readonly ISO_BASIC_LOCAL_SHORT: TimeZoneStyle = new TimeZoneStyle(
    'ISO_BASIC_LOCAL_SHORT',
    8,
  );
  /** As the pattern `XX`. */
  static readonly ISO_BASIC_FIXED: TimeZoneStyle = new TimeZoneStyle('ISO_BASIC_FIXED', 9);
  /** As the pattern `xx`. */
  static readonly ISO_BASIC_LOCAL_FIXED: TimeZoneStyle = new TimeZoneStyle(
    'ISO_BASIC_LOCAL_FIXED',
    10,
  );
  /** As the pattern `XXXX`. */
  static readonly ISO_BASIC_FULL: TimeZoneStyle = new TimeZoneStyle('ISO_BASIC_FULL', 11);
  /** As the pattern `xxxx`. */
  static readonly ISO_BASIC_LOCAL_FULL: TimeZoneStyle = new TimeZoneStyle(
    'ISO_BASIC_LOCAL_FULL',
    12,
  );
  /** As the pattern `XXX`. */
  static readonly ISO_EXTENDED_FIXED: TimeZoneStyle = new TimeZoneStyle('ISO_EXTENDED_FIXED', 13);
  /** As the pattern `xxx`. */
  static readonly ISO_EXTENDED_LOCAL_FIXED: TimeZoneStyle = new TimeZoneStyle(
    'ISO_EXTENDED_LOCAL_FIXED',
    14,
  );
  /** As the pattern `XXXXX`. */
  static readonly ISO_EXTENDED_FULL: TimeZoneStyle = new TimeZoneStyle('ISO_EXTENDED_FULL', 15);
  /** As the pattern `xxxxx`. */
  static readonly ISO_EXTENDED_LOCAL_FULL: TimeZoneStyle = new TimeZoneStyle(
    'ISO_EXTENDED_LOCAL_FULL',
    16,
  );
  /** As the pattern `VV`. */
  static readonly ZONE_ID: TimeZoneStyle = new TimeZoneStyle('ZONE_ID', 17);
  /** As the pattern `V`. */
  static readonly ZONE_ID_SHORT: TimeZoneStyle = new TimeZoneStyle('ZONE_ID_SHORT', 18);
  /** As the pattern `VVV`. */
  static readonly EXEMPLAR_LOCATION: TimeZoneStyle = new TimeZoneStyle('EXEMPLAR_LOCATION', 19);

  /** Every constant, in order. */
  static values(): TimeZoneStyle[] {
    return [
      TimeZoneStyle.GENERIC_LOCATION,
      TimeZoneStyle.GENERIC_LONG,
      TimeZoneStyle.GENERIC_SHORT,
      TimeZoneStyle.SPECIFIC_LONG,
      TimeZoneStyle.SPECIFIC_SHORT,
      TimeZoneStyle.LOCALIZED_GMT,
      TimeZoneStyle.LOCALIZED_GMT_SHORT,
      TimeZoneStyle.ISO_BASIC_SHORT,
      TimeZoneStyle.ISO_BASIC_LOCAL_SHORT,
      TimeZoneStyle.ISO_BASIC_FIXED,
      TimeZoneStyle.ISO_BASIC_LOCAL_FIXED,
      TimeZoneStyle.ISO_BASIC_FULL,
      TimeZoneStyle.ISO_BASIC_LOCAL_FULL,
      TimeZoneStyle.ISO_EXTENDED_FIXED,
      TimeZoneStyle.ISO_EXTENDED_LOCAL_FIXED,
      TimeZoneStyle.ISO_EXTENDED_FULL,
      TimeZoneStyle.ISO_EXTENDED_LOCAL_FULL,
      TimeZoneStyle.ZONE_ID,
      TimeZoneStyle.ZONE_ID_SHORT,
      TimeZoneStyle.EXEMPLAR_LOCATION,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): TimeZoneStyle {
    return enumConstant(TimeZoneStyle.values(), 'com.ibm.icu.text.TimeZoneFormat.Style', name);
  }
}

/** Which offsets a pattern is for: `TimeZoneFormat.GMTOffsetPatternType`. */
export class OffsetPatternType extends Enum {
  /** `+H:mm` */
  static readonly POSITIVE_HM: OffsetPatternType = new OffsetPatternType('POSITIVE_HM', 0);
  /** `+H:mm:ss` */
  static readonly POSITIVE_HMS: OffsetPatternType = new OffsetPatternType('POSITIVE_HMS', 1);
  /** `-H:mm` */
  static readonly NEGATIVE_HM: OffsetPatternType = new OffsetPatternType('NEGATIVE_HM', 2);
  /** `-H:mm:ss` */
  static readonly NEGATIVE_HMS: OffsetPatternType = new OffsetPatternType('NEGATIVE_HMS', 3);
  /** `+H` */
  static readonly POSITIVE_H: OffsetPatternType = new OffsetPatternType('POSITIVE_H', 4);
  /** `-H` */
  static readonly NEGATIVE_H: OffsetPatternType = new OffsetPatternType('NEGATIVE_H', 5);

  /** Every constant, in order. */
  static values(): OffsetPatternType[] {
    return [
      OffsetPatternType.POSITIVE_HM,
      OffsetPatternType.POSITIVE_HMS,
      OffsetPatternType.NEGATIVE_HM,
      OffsetPatternType.NEGATIVE_HMS,
      OffsetPatternType.POSITIVE_H,
      OffsetPatternType.NEGATIVE_H,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): OffsetPatternType {
    return enumConstant(
      OffsetPatternType.values(),
      'com.ibm.icu.text.TimeZoneFormat.GMTOffsetPatternType',
      name,
    );
  }
}

/** What a zone's text says about daylight saving: `TimeZoneFormat.TimeType`. */
export class TimeType extends Enum {
  /** Nothing. */
  static readonly UNKNOWN: TimeType = new TimeType('UNKNOWN', 0);
  /** That it is not in force. */
  static readonly STANDARD: TimeType = new TimeType('STANDARD', 1);
  /** That it is in force. */
  static readonly DAYLIGHT: TimeType = new TimeType('DAYLIGHT', 2);

  /** Every constant, in order. */
  static values(): TimeType[] {
    return [TimeType.UNKNOWN, TimeType.STANDARD, TimeType.DAYLIGHT];
  }

  /** The constant of that name. */
  static override valueOf(name: string): TimeType {
    return enumConstant(TimeType.values(), 'com.ibm.icu.text.TimeZoneFormat.TimeType', name);
  }
}

/** What else parsing accepts: `TimeZoneFormat.ParseOption`. */
export class ParseOption extends Enum {
  /** Names of every style. */
  static readonly ALL_STYLES: ParseOption = new ParseOption('ALL_STYLES', 0);
  /** Not supported: using it throws `UnsupportedOperationException`. */
  static readonly TZ_DATABASE_ABBREVIATIONS: ParseOption = new ParseOption(
    'TZ_DATABASE_ABBREVIATIONS',
    1,
  );

  /** Every constant, in order. */
  static values(): ParseOption[] {
    return [ParseOption.ALL_STYLES, ParseOption.TZ_DATABASE_ABBREVIATIONS];
  }

  /** The constant of that name. */
  static override valueOf(name: string): ParseOption {
    return enumConstant(ParseOption.values(), 'com.ibm.icu.text.TimeZoneFormat.ParseOption', name);
  }
}

/** One of a zone's names: `TimeZoneNames.NameType`. */
export class NameType extends Enum {
  /** `Pacific Time` */
  static readonly LONG_GENERIC: NameType = new NameType('LONG_GENERIC', 0);
  /** `Pacific Standard Time` */
  static readonly LONG_STANDARD: NameType = new NameType('LONG_STANDARD', 1);
  /** `Pacific Daylight Time` */
  static readonly LONG_DAYLIGHT: NameType = new NameType('LONG_DAYLIGHT', 2);
  /** `PT` */
  static readonly SHORT_GENERIC: NameType = new NameType('SHORT_GENERIC', 3);
  /** `PST` */
  static readonly SHORT_STANDARD: NameType = new NameType('SHORT_STANDARD', 4);
  /** `PDT` */
  static readonly SHORT_DAYLIGHT: NameType = new NameType('SHORT_DAYLIGHT', 5);
  /** `Los Angeles` */
  static readonly EXEMPLAR_LOCATION: NameType = new NameType('EXEMPLAR_LOCATION', 6);

  /** Every constant, in order. */
  static values(): NameType[] {
    return [
      NameType.LONG_GENERIC,
      NameType.LONG_STANDARD,
      NameType.LONG_DAYLIGHT,
      NameType.SHORT_GENERIC,
      NameType.SHORT_STANDARD,
      NameType.SHORT_DAYLIGHT,
      NameType.EXEMPLAR_LOCATION,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): NameType {
    return enumConstant(NameType.values(), 'com.ibm.icu.text.TimeZoneNames.NameType', name);
  }
}
