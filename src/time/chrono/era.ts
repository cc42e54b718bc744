import * as joda from '@js-joda/core';
import { ChronoField, ChronoUnit } from '@js-joda/core';
import { ClassCastException } from '../../core/exceptions';
import { type Enum, enumConstant } from '../../lang/enum';
import { identityHashCode } from '../../lang/objects';
import { checkInstance, checkInt } from '../../lang/checks';
import { currentProfile } from '../../profile/profile';
import type { Locale } from '../../util/locale';
import { DateTimeException } from '../exceptions';
import { displayName } from '../format/locale-texts';
import {
  type Query,
  checkField,
  checkLocaleArgument,
  checkTemporal,
  checkTextStyle,
} from '../temporal/arguments';
import { intValueOf, outerRange, unsupportedField } from '../temporal/fields';
import { ownField } from '../temporal/iso-fields';
import { showAsText } from '../temporal/manners';
import { answer } from '../temporal/queries';

/** A span of a chronology's time-line in which years are counted from 1. */
export abstract class Era extends joda.TemporalAccessor implements joda.TemporalAdjuster {
  /** The era's number; the one that holds 1970 is 1. */
  abstract getValue(): number;

  /** Whether a field can be read: only `ERA` can. */
  isSupported(field: joda.TemporalField | null): boolean {
    if (field === null || field instanceof ChronoField) return field === ChronoField.ERA;
    return ownField(checkField(field, 'Era.isSupported')).isSupportedBy(this);
  }

  /** The values that a field can take. */
  override range(field: joda.TemporalField): joda.ValueRange {
    if (field === ChronoField.ERA) return outerRange(field);
    if (checkField(field, 'Era.range', 'field') instanceof ChronoField)
      throw unsupportedField(field);
    return ownField(field).rangeRefinedBy(this);
  }

  /** A field's value. */
  override get(field: joda.TemporalField): number {
    return field === ChronoField.ERA ? this.getValue() : intValueOf(this, field);
  }

  /** A field's value. */
  getLong(field: joda.TemporalField): number {
    if (field === ChronoField.ERA) return this.getValue();
    if (checkField(field, 'Era.getLong') instanceof ChronoField) throw unsupportedField(field);
    return ownField(field).getFrom(this);
  }

  /** Runs a query, or a function in its place, on this era. */
  override query<R>(query: Query<R>): R | null {
    return answer(this, query, { precision: ChronoUnit.ERAS });
  }

  /** Moves a date to this era. */
  adjustInto(temporal: joda.Temporal): joda.Temporal {
    return checkTemporal(temporal, 'Era.adjustInto', '?temporal').with(
      ChronoField.ERA,
      this.getValue(),
    );
  }

  /** The era's name in a language, or its number where it has none. */
  getDisplayName(style: joda.TextStyle, locale: Locale): string {
    checkTextStyle(style, 'Era.getDisplayName');
    checkLocaleArgument(locale, 'Era.getDisplayName');
    return displayName(
      currentProfile(),
      locale,
      this.chronologyId(),
      ChronoField.ERA,
      style,
      this.getValue(),
    );
  }

  /** @internal */
  protected chronologyId(): string {
    return 'ISO';
  }
}

/** The eras that Java declares as enums. */
export abstract class EnumEra extends Era {
  private readonly constant: string;
  readonly #ordinal: number;

  /** @internal */
  protected constructor(name: string, ordinal: number) {
    super();
    this.constant = name;
    this.#ordinal = ordinal;
    Object.freeze(this);
  }

  /** The era's number. */
  getValue(): number {
    return this.#ordinal;
  }

  /** The constant's name. */
  name(): string {
    return this.constant;
  }

  /** The constant's place in `values()`. */
  ordinal(): number {
    return this.#ordinal;
  }

  /** Orders eras by time. */
  compareTo(other: this): number {
    const type = this.constructor as { prototype: EnumEra };
    return (
      this.#ordinal -
      checkInstance(other, type, 'of the same enum', 'Era.compareTo', 'other').#ordinal
    );
  }

  /** An era equals only itself. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Stable for one era, and as arbitrary as on the JVM. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** The constant's name. */
  override toString(): string {
    return this.constant;
  }
}

showAsText(Era);

export function eraNumbered<E extends Era>(eras: readonly E[], value: number, method: string): E {
  checkInt(value, method, 'era');
  const era = eras.find((candidate) => candidate.getValue() === value);
  if (era === undefined) throw new DateTimeException(`Invalid era: ${value}`);
  return era;
}

export function eraNamed<E extends EnumEra>(eras: readonly E[], javaName: string, name: string): E {
  return enumConstant(eras as unknown as Enum[], javaName, name) as unknown as E;
}

/** The check of an era given to a chronology. `null` is the wrong class too. */
export function checkEra<E extends Era>(
  era: unknown,
  type: { prototype: E },
  name: string,
  method: string,
): E {
  if (era instanceof (type as new () => E)) return era;
  if (era !== null) checkInstance(era, Era, 'an Era', method, 'era');
  throw new ClassCastException(`Era must be ${name}`);
}
