import * as joda from '@js-joda/core';
import type { Int64 } from '../../core/integers';
import { checkLong } from '../../lang/checks';
import type { Chronology } from '../chrono/chronology';
import type { ChronoLocalDate } from '../chrono/types';
import { checkAccessor, checkTemporal } from './arguments';
import type { FieldValues } from './field-values';

/** What makes one field that is worked out from the standard ones. */
export interface FieldDefinition {
  readonly name: string;
  readonly baseUnit: joda.TemporalUnit;
  readonly rangeUnit: joda.TemporalUnit;
  readonly range: joda.ValueRange;
  supports(temporal: joda.TemporalAccessor): boolean;
  rangeIn(temporal: joda.TemporalAccessor): joda.ValueRange;
  read(temporal: joda.TemporalAccessor): number;
  write(temporal: joda.Temporal, value: Int64): joda.Temporal;
  /** Takes the fields that it uses out of `values`. `chronology` is never js-joda's narrow one. */
  resolve?(
    values: FieldValues,
    chronology: Chronology,
    style: joda.ResolverStyle,
  ): ChronoLocalDate | null;
}

/** A date field that js-joda's values and this library's both accept. */
export class DerivedField extends joda.TemporalField {
  private readonly label: string;
  readonly #definition: FieldDefinition;

  constructor(definition: FieldDefinition) {
    super();
    this.label = definition.name;
    this.#definition = definition;
  }

  static definitionOf(field: DerivedField): FieldDefinition {
    return field.#definition;
  }

  baseUnit(): joda.TemporalUnit {
    return this.#definition.baseUnit;
  }

  rangeUnit(): joda.TemporalUnit {
    return this.#definition.rangeUnit;
  }

  range(): joda.ValueRange {
    return this.#definition.range;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: joda.TemporalAccessor): boolean {
    return this.#definition.supports(
      checkAccessor(temporal, 'TemporalField.isSupportedBy', '?temporal'),
    );
  }

  rangeRefinedBy(temporal: joda.TemporalAccessor): joda.ValueRange {
    return this.#definition.rangeIn(
      checkAccessor(temporal, 'TemporalField.rangeRefinedBy', '?temporal'),
    );
  }

  getFrom(temporal: joda.TemporalAccessor): number {
    return this.#definition.read(checkAccessor(temporal, 'TemporalField.getFrom', '?temporal'));
  }

  adjustInto<R extends joda.Temporal>(temporal: R, newValue: number | bigint): R {
    const method = 'TemporalField.adjustInto';
    checkTemporal(temporal, method, '?temporal');
    return this.#definition.write(temporal, checkLong(newValue, method, 'newValue')) as R;
  }

  name(): string {
    return this.label;
  }

  displayName(): string {
    return this.label;
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  override toString(): string {
    return this.label;
  }
}
