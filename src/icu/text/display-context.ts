import { Enum, enumConstant } from '../../lang/enum';

/** What a setting is about: `DisplayContext.Type`. */
export class DisplayContextType extends Enum {
  /** Whether dialects have names of their own. */
  static readonly DIALECT_HANDLING: DisplayContextType = new DisplayContextType(
    'DIALECT_HANDLING',
    0,
  );
  /** Where the text will stand. */
  static readonly CAPITALIZATION: DisplayContextType = new DisplayContextType('CAPITALIZATION', 1);
  /** How long names are. */
  static readonly DISPLAY_LENGTH: DisplayContextType = new DisplayContextType('DISPLAY_LENGTH', 2);
  /** What stands in for a missing name. */
  static readonly SUBSTITUTE_HANDLING: DisplayContextType = new DisplayContextType(
    'SUBSTITUTE_HANDLING',
    3,
  );

  /** Every constant, in order. */
  static values(): DisplayContextType[] {
    return [
      DisplayContextType.DIALECT_HANDLING,
      DisplayContextType.CAPITALIZATION,
      DisplayContextType.DISPLAY_LENGTH,
      DisplayContextType.SUBSTITUTE_HANDLING,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): DisplayContextType {
    return enumConstant(DisplayContextType.values(), 'com.ibm.icu.text.DisplayContext.Type', name);
  }
}

const FIRST_OF_TYPE: readonly number[] = [0, 2, 7, 9];

/** A setting that fits text to where it is shown. Date formats heed the capitalization ones. */
export class DisplayContext extends Enum {
  /** What a setting is about. */
  static readonly Type: typeof DisplayContextType = DisplayContextType;

  /** `English (United Kingdom)` */
  static readonly STANDARD_NAMES: DisplayContext = new DisplayContext('STANDARD_NAMES', 0);
  /** `British English` */
  static readonly DIALECT_NAMES: DisplayContext = new DisplayContext('DIALECT_NAMES', 1);
  /** Names are left as the locale has them. */
  static readonly CAPITALIZATION_NONE: DisplayContext = new DisplayContext(
    'CAPITALIZATION_NONE',
    2,
  );
  /** For the middle of a sentence. */
  static readonly CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE: DisplayContext = new DisplayContext(
    'CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE',
    3,
  );
  /** For the start of a sentence. */
  static readonly CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE: DisplayContext = new DisplayContext(
    'CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE',
    4,
  );
  /** For an item in a list or menu. */
  static readonly CAPITALIZATION_FOR_UI_LIST_OR_MENU: DisplayContext = new DisplayContext(
    'CAPITALIZATION_FOR_UI_LIST_OR_MENU',
    5,
  );
  /** For text on its own, such as a heading. */
  static readonly CAPITALIZATION_FOR_STANDALONE: DisplayContext = new DisplayContext(
    'CAPITALIZATION_FOR_STANDALONE',
    6,
  );
  /** `United States` */
  static readonly LENGTH_FULL: DisplayContext = new DisplayContext('LENGTH_FULL', 7);
  /** `US` */
  static readonly LENGTH_SHORT: DisplayContext = new DisplayContext('LENGTH_SHORT', 8);
  /** A code stands in for a missing name. */
  static readonly SUBSTITUTE: DisplayContext = new DisplayContext('SUBSTITUTE', 9);
  /** A missing name is null. */
  static readonly NO_SUBSTITUTE: DisplayContext = new DisplayContext('NO_SUBSTITUTE', 10);

  /** Every constant, in order. */
  static values(): DisplayContext[] {
    return [
      DisplayContext.STANDARD_NAMES,
      DisplayContext.DIALECT_NAMES,
      DisplayContext.CAPITALIZATION_NONE,
      DisplayContext.CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE,
      DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE,
      DisplayContext.CAPITALIZATION_FOR_UI_LIST_OR_MENU,
      DisplayContext.CAPITALIZATION_FOR_STANDALONE,
      DisplayContext.LENGTH_FULL,
      DisplayContext.LENGTH_SHORT,
      DisplayContext.SUBSTITUTE,
      DisplayContext.NO_SUBSTITUTE,
    ];
  }

  /** The constant of that name. */
  static override valueOf(name: string): DisplayContext {
    return enumConstant(DisplayContext.values(), 'com.ibm.icu.text.DisplayContext', name);
  }

  /** What this setting is about. */
  type(): DisplayContextType {
    return DisplayContextType.values()[
      FIRST_OF_TYPE.findLastIndex((first) => first <= this.ordinal())
    ];
  }

  /** This setting's place among those of its type. */
  value(): number {
    return this.ordinal() - FIRST_OF_TYPE[this.type().ordinal()];
  }
}

/** The types nested in {@link DisplayContext}. */
export declare namespace DisplayContext {
  /** What a setting is about. */
  type Type = DisplayContextType;
}
