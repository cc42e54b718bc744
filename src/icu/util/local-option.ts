import type { SideChoice } from '../../core/icu-zone/local-time';
import { checkInstance } from '../../lang/checks';
import { Enum, enumConstant } from '../../lang/enum';

/** Which side of a transition gives a wall time its offset. Reached as `BasicTimeZone.LocalOption`. */
export class LocalOption extends Enum {
  /** The side before the transition. */
  static readonly FORMER = new LocalOption('FORMER', 0);
  /** The side after it. */
  static readonly LATTER = new LocalOption('LATTER', 1);
  /** The side on standard time, or else the former. */
  static readonly STANDARD_FORMER = new LocalOption('STANDARD_FORMER', 2);
  /** The side on standard time, or else the latter. */
  static readonly STANDARD_LATTER = new LocalOption('STANDARD_LATTER', 3);
  /** The side on daylight time, or else the former. */
  static readonly DAYLIGHT_FORMER = new LocalOption('DAYLIGHT_FORMER', 4);
  /** The side on daylight time, or else the latter. */
  static readonly DAYLIGHT_LATTER = new LocalOption('DAYLIGHT_LATTER', 5);

  /** All six. */
  static values(): LocalOption[] {
    const { FORMER, LATTER, STANDARD_FORMER, STANDARD_LATTER, DAYLIGHT_FORMER, DAYLIGHT_LATTER } =
      LocalOption;
    return [FORMER, LATTER, STANDARD_FORMER, STANDARD_LATTER, DAYLIGHT_FORMER, DAYLIGHT_LATTER];
  }

  /** The constant of that name. */
  static override valueOf(name: string): LocalOption {
    return enumConstant(LocalOption.values(), 'com.ibm.icu.util.BasicTimeZone.LocalOption', name);
  }
}

const SIDES: readonly SideChoice[] = [null, false, true].flatMap((daylight) => [
  { daylight, latter: false },
  { daylight, latter: true },
]);

export function sideOf(option: LocalOption, method: string): SideChoice {
  return SIDES[
    checkInstance(option, LocalOption, 'a BasicTimeZone.LocalOption', method, 'option').ordinal()
  ];
}
