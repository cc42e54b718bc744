import { IllegalArgumentException } from '../core/exceptions';
import { checkInt } from './checks';
import { Enum, enumConstant } from './enum';

/** How a number format drops digits: `java.math.RoundingMode`. */
export class RoundingMode extends Enum {
  /** Away from zero. */
  static readonly UP: RoundingMode = new RoundingMode('UP', 0);
  /** Toward zero. */
  static readonly DOWN: RoundingMode = new RoundingMode('DOWN', 1);
  /** Toward positive infinity. */
  static readonly CEILING: RoundingMode = new RoundingMode('CEILING', 2);
  /** Toward negative infinity. */
  static readonly FLOOR: RoundingMode = new RoundingMode('FLOOR', 3);
  /** To the nearest, and halves away from zero. */
  static readonly HALF_UP: RoundingMode = new RoundingMode('HALF_UP', 4);
  /** To the nearest, and halves toward zero. */
  static readonly HALF_DOWN: RoundingMode = new RoundingMode('HALF_DOWN', 5);
  /** To the nearest, and halves to the even digit. */
  static readonly HALF_EVEN: RoundingMode = new RoundingMode('HALF_EVEN', 6);
  /** Throws `ArithmeticException` rather than drop a digit. */
  static readonly UNNECESSARY: RoundingMode = new RoundingMode('UNNECESSARY', 7);

  /** Every mode, in order. */
  static values(): RoundingMode[] {
    const { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY } = RoundingMode;
    return [UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY];
  }

  /** The mode with this name, or with this `BigDecimal.ROUND_*` number. */
  static override valueOf(mode: string | number): RoundingMode {
    const modes = RoundingMode.values();
    if (typeof mode !== 'number') return enumConstant(modes, 'java.math.RoundingMode', mode);
    const found = modes[checkInt(mode, 'RoundingMode.valueOf', 'mode')];
    if (found === undefined) throw new IllegalArgumentException('argument out of range');
    return found;
  }
}
