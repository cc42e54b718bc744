import * as joda from '@js-joda/core';
import { checker, hasMethod } from '../temporal/arguments';
import { localDateFrom } from '../temporal/iso-values';
import { CHRONOLOGY_QUERY } from '../temporal/queries';
import type { Chronology } from '../chrono/chronology';
import { includeInstances, withStatics } from './facade';

const { zoneId, precision, zone, offset, localDate, localTime } = joda.TemporalQueries;

/** The standard queries. `chronology` answers with this library's chronologies, for js-joda's values too. */
export const TemporalQueries = Object.freeze({
  chronology: (): joda.TemporalQuery<Chronology | null> => CHRONOLOGY_QUERY,
  zoneId,
  precision,
  zone,
  offset,
  localDate,
  localTime,
});

/** Something that `with` takes. As in Java, dates and times are instances, and fields are not. */
export type TemporalAdjuster = joda.TemporalAdjuster;
export const TemporalAdjuster: typeof joda.TemporalAdjuster = withStatics(
  joda.TemporalAdjuster,
  {},
);
includeInstances(
  TemporalAdjuster,
  (value) => hasMethod(value, 'adjustInto') && !hasMethod(value, 'getFrom'),
);

const checkOperator = checker<(date: joda.LocalDate) => joda.LocalDate>(
  'a function',
  'dateBasedAdjuster',
  (value) => typeof value === 'function',
);

/** js-joda's adjusters, which work in every chronology, and `ofDateAdjuster`. */
export const TemporalAdjusters = withStatics(
  joda.TemporalAdjusters as typeof joda.TemporalAdjusters & { prototype: object; name: string },
  {
    /** An adjuster made of a function on ISO dates. */
    ofDateAdjuster(
      dateBasedAdjuster: (date: joda.LocalDate) => joda.LocalDate,
    ): joda.TemporalAdjuster {
      checkOperator(dateBasedAdjuster, 'TemporalAdjusters.ofDateAdjuster');
      return {
        adjustInto: (temporal) => temporal.with(dateBasedAdjuster(localDateFrom(temporal))),
      };
    },
  },
);
