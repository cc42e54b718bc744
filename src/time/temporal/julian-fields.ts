import { ChronoField, ChronoUnit, ResolverStyle, type TemporalField } from '@js-joda/core';
import { DateTimeException } from '../exceptions';
import { DerivedField } from './derived-field';
import { subtractExact } from './exact';
import { take } from './field-values';
import { checkValue } from './fields';
import { ValueRange } from './value-range';

const { EPOCH_DAY } = ChronoField;

function dayCount(name: string, atEpoch: number): TemporalField {
  const range = ValueRange.of(-365_243_219_162 + atEpoch, 365_241_780_471 + atEpoch);
  const field: TemporalField = new DerivedField({
    name,
    baseUnit: ChronoUnit.DAYS,
    rangeUnit: ChronoUnit.FOREVER,
    range,
    supports: (temporal) => temporal.isSupported(EPOCH_DAY),
    rangeIn(temporal) {
      if (temporal.isSupported(EPOCH_DAY)) return range;
      throw new DateTimeException(`Unsupported field: ${name}`);
    },
    read: (temporal) => temporal.getLong(EPOCH_DAY) + atEpoch,
    write(temporal, value) {
      if (value < range.minimum() || value > range.maximum()) {
        throw new DateTimeException(`Invalid value: ${name} ${value}`);
      }
      return temporal.with(EPOCH_DAY, Number(value) - atEpoch);
    },
    resolve(values, chronology, style) {
      const value = take(values, field);
      if (style !== ResolverStyle.LENIENT) checkValue(field, value);
      return chronology.dateEpochDay(subtractExact(value, atEpoch));
    },
  });
  return field;
}

/** Running day counts from other epochs. */
export const JulianFields: Readonly<
  Record<'JULIAN_DAY' | 'MODIFIED_JULIAN_DAY' | 'RATA_DIE', TemporalField>
> = Object.freeze({
  JULIAN_DAY: dayCount('JulianDay', 2_440_588),
  MODIFIED_JULIAN_DAY: dayCount('ModifiedJulianDay', 40_587),
  RATA_DIE: dayCount('RataDie', 719_163),
});
