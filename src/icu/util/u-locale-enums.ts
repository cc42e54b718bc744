import { Enum, enumConstant } from '../../lang/enum';

/** What a default locale is for: `ULocale.Category`. */
export class ULocaleCategory extends Enum {
  /** For names shown to the user. */
  static readonly DISPLAY: ULocaleCategory = new ULocaleCategory('DISPLAY', 0);
  /** For dates and numbers. */
  static readonly FORMAT: ULocaleCategory = new ULocaleCategory('FORMAT', 1);

  /** Every constant, in order. */
  static values(): ULocaleCategory[] {
    return [ULocaleCategory.DISPLAY, ULocaleCategory.FORMAT];
  }

  /** The constant of that name. */
  static override valueOf(name: string): ULocaleCategory {
    return enumConstant(ULocaleCategory.values(), 'com.ibm.icu.util.ULocale.Category', name);
  }
}

/** Which locales to list: `ULocale.AvailableType`. */
export class AvailableType extends Enum {
  /** Those with data of their own. */
  static readonly DEFAULT: AvailableType = new AvailableType('DEFAULT', 0);
  /** Old names such as `iw` and `zh_TW`. */
  static readonly ONLY_LEGACY_ALIASES: AvailableType = new AvailableType('ONLY_LEGACY_ALIASES', 1);
  /** Both kinds. */
  static readonly WITH_LEGACY_ALIASES: AvailableType = new AvailableType('WITH_LEGACY_ALIASES', 2);

  /** Every constant, in order. */
  static values(): AvailableType[] {
    return [
      AvailableType.DEFAULT,
      AvailableType.ONLY_LEGACY_ALIASES,
      AvailableType.WITH_LEGACY_ALIASES,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): AvailableType {
    return enumConstant(AvailableType.values(), 'com.ibm.icu.util.ULocale.AvailableType', name);
  }
}

/** What `minimizeSubtags` keeps when either subtag would do: `ULocale.Minimize`. */
export class Minimize extends Enum {
  /** @deprecated Internal to ICU. `zh_Hant` */
  static readonly FAVOR_SCRIPT: Minimize = new Minimize('FAVOR_SCRIPT', 0);
  /** @deprecated Internal to ICU. `zh_TW` */
  static readonly FAVOR_REGION: Minimize = new Minimize('FAVOR_REGION', 1);

  /** Every constant, in order. */
  static values(): Minimize[] {
    return [Minimize.FAVOR_SCRIPT, Minimize.FAVOR_REGION];
  }

  /** The constant of that name. */
  static override valueOf(name: string): Minimize {
    return enumConstant(Minimize.values(), 'com.ibm.icu.util.ULocale.Minimize', name);
  }
}

/** Which locale a `getLocale` call asks for: `ULocale.Type`. */
export class ULocaleType {
  /** The locale that the data came from. */
  static readonly ACTUAL: ULocaleType = new ULocaleType('actual');
  /** The most specific locale that ICU has any data for. */
  static readonly VALID: ULocaleType = new ULocaleType('valid');

  private constructor(private readonly kind: string) {}
}
