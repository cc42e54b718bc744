/**
 * The JVM's `format(double)` takes a shortcut for `#,##0.###` and `¤#,##0.00`. It sets that up on
 * first use and again after each setter, but not after a pattern that it refused.
 */
import { ArrayIndexOutOfBoundsException, arrayIndexError } from '../exceptions';
import { INT_MAX } from '../integers';
import { AFFIX_KEYS, present } from './affix';
import { formatDouble } from './format';
import { DEFAULT_DIGITS, type NumberSpan, type NumberStyle, sameValues } from './style';

/** Room for ten digits, three separators, the point and two decimals. */
const CURRENCY_ROOM = 16;

/** It reads every affix, and is tried again if one is null. */
export function setUpShortcut(style: NumberStyle): NumberStyle {
  if (isEverydayStyle(style)) for (const key of AFFIX_KEYS) present(style[key].text);
  return style;
}

/** Null where it does not apply. It was made from `setUp`, which may be older than `style`. */
export function formatByShortcut(
  setUp: NumberStyle,
  style: NumberStyle,
  value: number,
): string | null {
  if (!isEverydayStyle(setUp)) return null;
  if (!(Math.abs(value) <= INT_MAX)) return null;
  // It takes the affixes as text, so a null currency symbol does not fail here.
  const symbols = { ...setUp.symbols, currency: undefined };
  // Only the decimals and separators follow a refused pattern's currency sign, or its lack of one.
  const spans: NumberSpan[] = [];
  const text = formatDouble(
    { ...setUp, ...decimalsOf(style), monetary: style.monetary, symbols },
    value,
    spans,
    true,
  );
  const fraction = spans.find(({ name }) => name === 'FRACTION') as NumberSpan;
  if (setUp.monetary && fraction.end - fraction.start > 2)
    checkRoom(setUp, text.length - fraction.end);
  return text;
}

function decimalsOf({ monetary }: NumberStyle): Partial<NumberStyle> {
  return { minFraction: monetary ? 2 : 0, maxFraction: monetary ? 2 : 3 };
}

function isEverydayStyle(style: NumberStyle): boolean {
  const everyday: Partial<NumberStyle> = {
    ...DEFAULT_DIGITS,
    ...decimalsOf(style),
    groupingSize: 3,
    multiplier: 1,
    exponentDigits: null,
    decimalAlwaysShown: false,
    rounding: 'HALF_EVEN',
  };
  return style.maxInteger >= 10 && sameValues(everyday, style, ['maxInteger', 'parseIntegerOnly']);
}

/** A third decimal overruns the JVM's buffer, unless the other suffix is longer. */
function checkRoom(style: NumberStyle, suffixLength: number): void {
  const [prefix, suffix] = (['Prefix', 'Suffix'] as const).map((side) =>
    Math.max(
      present(style[`positive${side}`].text).length,
      present(style[`negative${side}`].text).length,
    ),
  );
  if (suffixLength < suffix) return;
  const room = CURRENCY_ROOM + prefix + suffix;
  if (suffixLength <= 4) throw arrayIndexError(room, room);
  throw new ArrayIndexOutOfBoundsException(
    `arraycopy: last destination index ${room + 1} out of bounds for char[${room}]`,
  );
}
