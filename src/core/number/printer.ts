/** Prints one `DecimalFormat`'s numbers, with what the JVM's remembers from earlier ones. */
import { type Int64, LONG_MAX } from '../integers';
import { AFFIX_KEYS, affixParts } from './affix';
import { formatDouble, formatLong } from './format';
import { formatByShortcut, setUpShortcut } from './shortcut';
import type { Affix, NumberSpan, NumberStyle, NumberSymbols } from './style';

export class NumberPrinter {
  /** The style that the shortcut was made from, and the one under which it still holds. */
  #shortcut: { readonly setUp: NumberStyle; holdsFor: NumberStyle } | undefined;
  /** The affixes whose fields have been worked out. */
  #marked: readonly Affix[] = [];
  /** For products beyond a `long`. `setMultiplier` drops it, but a new pattern does not. */
  bigMultiplier: number | undefined;

  long(style: NumberStyle, value: Int64, spans?: NumberSpan[]): string {
    const product = BigInt(value) * BigInt(style.multiplier);
    const isBig = style.multiplier !== 1 && (product > LONG_MAX || -product > LONG_MAX);
    const multiplier = isBig ? (this.bigMultiplier ??= style.multiplier) : style.multiplier;
    const text = formatLong({ ...style, multiplier }, value, spans);
    this.#mark(style, product < 0);
    return text;
  }

  double(style: NumberStyle, value: number, spans?: NumberSpan[]): string {
    if (spans === undefined) {
      if (this.#shortcut?.holdsFor !== style)
        this.#shortcut = { setUp: setUpShortcut(style), holdsFor: style };
      const text = formatByShortcut(this.#shortcut.setUp, style, value);
      if (text !== null) return text;
    }
    const text = formatDouble(style, value, spans);
    const product = value * style.multiplier;
    if (!Number.isNaN(product)) this.#mark(style, product < 0 || Object.is(product, -0));
    return text;
  }

  /** For a change after which the JVM does not set the shortcut up again. */
  keepShortcut(before: NumberStyle, after: NumberStyle): NumberStyle {
    if (this.#shortcut?.holdsFor === before) this.#shortcut.holdsFor = after;
    return after;
  }

  /** The fields that the JVM has worked out for an affix, and keeps when it changes. */
  staleParts(old: Affix, symbols: NumberSymbols): Affix['staleParts'] {
    const { template, staleParts } = old;
    const isMarked = template !== null && this.#marked.includes(old);
    return staleParts ?? (isMarked ? affixParts(template, symbols) : undefined);
  }

  /** For a change from `before` that leaves the affixes' texts, as a refused pattern does. */
  withStaleParts(before: NumberStyle, remains: NumberStyle): NumberStyle {
    const next = { ...remains };
    for (const key of AFFIX_KEYS)
      next[key] = { ...next[key], staleParts: this.staleParts(before[key], before.symbols) };
    return next;
  }

  /** A clone sets its shortcut up anew. */
  copy(): NumberPrinter {
    const copy = new NumberPrinter();
    copy.#marked = this.#marked;
    copy.bigMultiplier = this.bigMultiplier;
    return copy;
  }

  #mark(style: NumberStyle, negative: boolean): void {
    const printed = negative
      ? [style.negativePrefix, style.negativeSuffix]
      : [style.positivePrefix, style.positiveSuffix];
    const marked = [...this.#marked, ...printed.filter(({ text }) => text !== '')];
    this.#marked = AFFIX_KEYS.map((key) => style[key]).filter((affix) => marked.includes(affix));
  }
}
