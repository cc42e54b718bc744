import { checkInstance } from '../../lang/checks';
import { Format } from '../../text/format';
import type { ULocale } from '../util/u-locale';
import { ULocaleType } from '../util/u-locale-enums';

/** A format that knows which locale its data came from. */
export abstract class UFormat extends Format {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.UFormat';

  /** @internal */
  validLocale: ULocale | null = null;
  /** @internal */
  actualLocale: ULocale | null = null;

  /** The valid or the actual locale; null unless a factory method made this format. */
  getLocale(type: ULocaleType): ULocale | null {
    if (type !== null) checkInstance(type, ULocaleType, 'a ULocale.Type', 'getLocale', 'type');
    return type === ULocaleType.ACTUAL ? this.actualLocale : this.validLocale;
  }
}
