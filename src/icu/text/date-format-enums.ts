import { Enum, enumConstant } from '../../lang/enum';

/** A way in which parsing may be lenient: `DateFormat.BooleanAttribute`. All are on at first. */
export class BooleanAttribute extends Enum {
  /** Spaces and full stops may be missing or extra. */
  static readonly PARSE_ALLOW_WHITESPACE: BooleanAttribute = new BooleanAttribute(
    'PARSE_ALLOW_WHITESPACE',
    0,
  );
  /** A number may stand where a name is expected. */
  static readonly PARSE_ALLOW_NUMERIC: BooleanAttribute = new BooleanAttribute(
    'PARSE_ALLOW_NUMERIC',
    1,
  );
  /** A name may be of another width than the pattern has. */
  static readonly PARSE_MULTIPLE_PATTERNS_FOR_MATCH: BooleanAttribute = new BooleanAttribute(
    'PARSE_MULTIPLE_PATTERNS_FOR_MATCH',
    2,
  );
  /** The start of a literal will do for all of it. */
  static readonly PARSE_PARTIAL_LITERAL_MATCH: BooleanAttribute = new BooleanAttribute(
    'PARSE_PARTIAL_LITERAL_MATCH',
    3,
  );
  /** @deprecated Use {@link BooleanAttribute.PARSE_PARTIAL_LITERAL_MATCH}. */
  static readonly PARSE_PARTIAL_MATCH: BooleanAttribute = new BooleanAttribute(
    'PARSE_PARTIAL_MATCH',
    4,
  );

  /** Every constant, in order. */
  static values(): BooleanAttribute[] {
    return [
      BooleanAttribute.PARSE_ALLOW_WHITESPACE,
      BooleanAttribute.PARSE_ALLOW_NUMERIC,
      BooleanAttribute.PARSE_MULTIPLE_PATTERNS_FOR_MATCH,
      BooleanAttribute.PARSE_PARTIAL_LITERAL_MATCH,
      BooleanAttribute.PARSE_PARTIAL_MATCH,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): BooleanAttribute {
    return enumConstant(
      BooleanAttribute.values(),
      'com.ibm.icu.text.DateFormat.BooleanAttribute',
      name,
    );
  }
}

/** How hours are counted: `DateFormat.HourCycle`. */
export class HourCycle extends Enum {
  /** 0 to 11: `K`. */
  static readonly HOUR_CYCLE_11: HourCycle = new HourCycle('HOUR_CYCLE_11', 0);
  /** 1 to 12: `h`. */
  static readonly HOUR_CYCLE_12: HourCycle = new HourCycle('HOUR_CYCLE_12', 1);
  /** 0 to 23: `H`. */
  static readonly HOUR_CYCLE_23: HourCycle = new HourCycle('HOUR_CYCLE_23', 2);
  /** 1 to 24: `k`. */
  static readonly HOUR_CYCLE_24: HourCycle = new HourCycle('HOUR_CYCLE_24', 3);

  /** Every constant, in order. */
  static values(): HourCycle[] {
    return [
      HourCycle.HOUR_CYCLE_11,
      HourCycle.HOUR_CYCLE_12,
      HourCycle.HOUR_CYCLE_23,
      HourCycle.HOUR_CYCLE_24,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): HourCycle {
    return enumConstant(HourCycle.values(), 'com.ibm.icu.text.DateFormat.HourCycle', name);
  }
}

/** How long a field's name is: `DateTimePatternGenerator.DisplayWidth`. */
export class DisplayWidth extends Enum {
  /** `month` */
  static readonly WIDE: DisplayWidth = new DisplayWidth('WIDE', 0);
  /** `mo.` */
  static readonly ABBREVIATED: DisplayWidth = new DisplayWidth('ABBREVIATED', 1);
  /** `mo` */
  static readonly NARROW: DisplayWidth = new DisplayWidth('NARROW', 2);

  /** Every constant, in order. */
  static values(): DisplayWidth[] {
    return [DisplayWidth.WIDE, DisplayWidth.ABBREVIATED, DisplayWidth.NARROW];
  }

  /** The constant of that name. */
  static override valueOf(name: string): DisplayWidth {
    return enumConstant(
      DisplayWidth.values(),
      'com.ibm.icu.text.DateTimePatternGenerator.DisplayWidth',
      name,
    );
  }
}
