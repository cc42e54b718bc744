import { ChronoField, type TemporalField, TextStyle } from '@js-joda/core';
import {
  type JapaneseEra as EraFacts,
  MODERN_ERAS,
  japaneseEras,
} from '../../core/calendar/japanese-eras';
import { IllegalArgumentException } from '../../core/exceptions';
import { identityHashCode } from '../../lang/objects';
import type { Locale } from '../../util/locale';
import { checkLocaleArgument, checkText, checkTextStyle } from '../temporal/arguments';
import { Era, eraNumbered } from './era';
import { ValueRange } from '../temporal/value-range';

const instances = new WeakMap<EraFacts, JapaneseEra>();

/** An era of the Japanese calendar, from Meiji on. One from `declareJapaneseEra` follows Reiwa. */
export class JapaneseEra extends Era {
  /** @internal */
  static readonly javaName: string = 'java.time.chrono.JapaneseEra';
  /** From 1868; its number is -1. Dates start with its year 6. */
  static readonly MEIJI: JapaneseEra = JapaneseEra.of(-1);
  /** From 1912-07-30. */
  static readonly TAISHO: JapaneseEra = JapaneseEra.of(0);
  /** From 1926-12-25. */
  static readonly SHOWA: JapaneseEra = JapaneseEra.of(1);
  /** From 1989-01-08. */
  static readonly HEISEI: JapaneseEra = JapaneseEra.of(2);
  /** From 2019-05-01. */
  static readonly REIWA: JapaneseEra = JapaneseEra.of(3);

  /** @internal */
  readonly facts: EraFacts;
  readonly #value: number;

  private constructor(facts: EraFacts, value: number) {
    super();
    this.facts = facts;
    this.#value = value;
    instances.set(facts, this);
    Object.freeze(this);
  }

  /** The eras, oldest first. */
  static values(): JapaneseEra[] {
    return japaneseEras().map(
      (facts, index) => instances.get(facts) ?? new JapaneseEra(facts, index - 1),
    );
  }

  /** The era with a number: -1 for Meiji to 3 for Reiwa. */
  static of(japaneseEra: number): JapaneseEra {
    return eraNumbered(JapaneseEra.values(), japaneseEra, 'JapaneseEra.of');
  }

  /** The era with a name such as `Heisei`. The constant's name, `HEISEI`, is refused. */
  static override valueOf(japaneseEra: string): JapaneseEra {
    checkText(japaneseEra, 'JapaneseEra.valueOf', 'japaneseEra');
    const era = JapaneseEra.values().find(({ facts }) => facts.name === japaneseEra);
    if (era === undefined) throw new IllegalArgumentException('japaneseEra is invalid');
    return era;
  }

  /** The era's number; Showa is 1. */
  getValue(): number {
    return this.#value;
  }

  /** The values that a field can take. */
  override range(field: TemporalField): ValueRange {
    return field === ChronoField.ERA
      ? ValueRange.of(-1, japaneseEras().length - 2)
      : super.range(field);
  }

  /** The era's name in a language. A declared era has its declared names in all of them. */
  override getDisplayName(style: TextStyle, locale: Locale): string {
    if (MODERN_ERAS.includes(this.facts)) return super.getDisplayName(style, locale);
    checkLocaleArgument(locale, 'Era.getDisplayName');
    const narrow =
      checkTextStyle(style, 'Era.getDisplayName', '?style').asNormal() === TextStyle.NARROW;
    return narrow ? this.facts.abbreviation : this.facts.name;
  }

  /** An era equals only itself. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Stable for one era, and as arbitrary as on the JVM. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** Such as `Heisei`. */
  override toString(): string {
    return this.facts.name;
  }

  /** @internal */
  protected override chronologyId(): string {
    return 'Japanese';
  }
}

/** For a day from Meiji on. */
export function japaneseEraOn(epochDay: number): JapaneseEra {
  return JapaneseEra.of(japaneseEras().findLastIndex((era) => era.epochDay <= epochDay) - 1);
}
