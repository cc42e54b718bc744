import { Enum, enumConstant } from '../lang/enum';

/** What a default locale is for: `Locale.Category`. */
export class LocaleCategory extends Enum {
  /** For names shown to the user. */
  static readonly DISPLAY: LocaleCategory = new LocaleCategory('DISPLAY', 0);
  /** For dates and numbers. */
  static readonly FORMAT: LocaleCategory = new LocaleCategory('FORMAT', 1);

  /** Both categories. */
  static values(): LocaleCategory[] {
    return [LocaleCategory.DISPLAY, LocaleCategory.FORMAT];
  }

  /** The category of that name. */
  static override valueOf(name: string): LocaleCategory {
    return enumConstant(LocaleCategory.values(), 'java.util.Locale.Category', name);
  }
}

/** A kind of ISO 3166 code: `Locale.IsoCountryCode`. */
export class IsoCountryCode extends Enum {
  /** Two letters. */
  static readonly PART1_ALPHA2: IsoCountryCode = new IsoCountryCode('PART1_ALPHA2', 0);
  /** Three letters. */
  static readonly PART1_ALPHA3: IsoCountryCode = new IsoCountryCode('PART1_ALPHA3', 1);
  /** Four letters, for former countries. */
  static readonly PART3: IsoCountryCode = new IsoCountryCode('PART3', 2);

  /** All three kinds. */
  static values(): IsoCountryCode[] {
    return [IsoCountryCode.PART1_ALPHA2, IsoCountryCode.PART1_ALPHA3, IsoCountryCode.PART3];
  }

  /** The kind of that name. */
  static override valueOf(name: string): IsoCountryCode {
    return enumConstant(IsoCountryCode.values(), 'java.util.Locale.IsoCountryCode', name);
  }
}
