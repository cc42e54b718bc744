import { Enum, enumConstant } from '../../lang/enum';

/** How much a localized date or time spells out. */
export class FormatStyle extends Enum {
  /** Such as `Friday, February 23, 2001`. */
  static readonly FULL: FormatStyle = new FormatStyle('FULL', 0);
  /** Such as `February 23, 2001`. */
  static readonly LONG: FormatStyle = new FormatStyle('LONG', 1);
  /** Such as `Feb 23, 2001`. */
  static readonly MEDIUM: FormatStyle = new FormatStyle('MEDIUM', 2);
  /** Such as `2/23/01`. */
  static readonly SHORT: FormatStyle = new FormatStyle('SHORT', 3);

  /** The styles, longest first. */
  static values(): FormatStyle[] {
    return [FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM, FormatStyle.SHORT];
  }

  /** The style with a constant's name. */
  static override valueOf(name: string): FormatStyle {
    return enumConstant(FormatStyle.values(), 'java.time.format.FormatStyle', name);
  }
}
