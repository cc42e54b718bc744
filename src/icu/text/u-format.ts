import { checkInstance } from '../../lang/checks';
import { copyAs } from '../../lang/objects';
import { Format } from '../../text/format';
import type { ULocale } from '../util/u-locale';
import { ULocaleType } from '../util/u-locale-enums';

/** A format that knows which locale its data came from. */
export abstract class UFormat extends Format {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.UFormat';

  // Private, since `equals` ignores them and so must deep equality.
  #valid: ULocale | null = null;
  #actual: ULocale | null = null;

  /** @internal */
  setDataLocales(valid: ULocale | null, actual: ULocale | null = valid): void {
    [this.#valid, this.#actual] = [valid, actual];
  }

  /** @internal */
  protected withDataLocales<Copy extends UFormat>(copy: Copy): Copy {
    copy.setDataLocales(this.#valid, this.#actual);
    return copy;
  }

  /** A copy. */
  override clone(): Format {
    return this.withDataLocales(copyAs(this, UFormat));
  }

  /** The valid or the actual locale; null unless a factory method made this format. */
  getLocale(type: ULocaleType): ULocale | null {
    if (type !== null) checkInstance(type, ULocaleType, 'a ULocale.Type', 'getLocale', 'type');
    return type === ULocaleType.ACTUAL ? this.#actual : this.#valid;
  }
}
