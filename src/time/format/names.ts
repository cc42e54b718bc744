/** Elements that stand for a name: of a field's value, a part of the day or a chronology. */
import { ChronoField, type TemporalField, TextStyle } from '@js-joda/core';
import { UnsupportedOperationException } from '../../core/exceptions';
import { floorMod } from '../../core/integers';
import type { Chronology } from '../chrono/chronology';
import { chronologies, chronologyOrIso } from '../chrono/registry';
import { divideFloor } from '../temporal/exact';
import { CHRONOLOGY_QUERY } from '../temporal/queries';
import type { DayPeriod, Element, Reader, Settings } from './element';
import {
  type DayPeriodData,
  type Names,
  lenientReadings,
  chronologyName,
  fieldNames,
  plainStyle,
  regionalTextsOf,
  textsOf,
} from './locale-texts';
import { ALONE, plainNumber } from './numbers';

type Reading<T> = readonly [text: string, value: T];

function longestSeen<T>(
  reader: Reader,
  position: number,
  readings: Iterable<Reading<T>>,
): Reading<T> | null {
  let best: Reading<T> | null = null;
  for (const reading of readings) {
    if (reading[0].length > (best?.[0].length ?? -1) && reader.sees(reading[0], position))
      best = reading;
  }
  return best;
}

/** `ownNames` replaces the locale's. */
export function fieldText(field: TemporalField, style: TextStyle, ownNames?: Names): Element {
  const asNumber = plainNumber(field).among(ALONE);
  const namesIn = (
    { profile, locale }: Settings,
    chronology: Chronology,
    wanted: TextStyle,
  ): Names | null => ownNames ?? fieldNames(profile, locale, chronology.getId(), field, wanted);
  return {
    print(source) {
      const value = source.field(field);
      if (value === null) return null;
      const names = namesIn(source.settings, chronologyOrIso(source.temporal), style);
      return names?.byValue.get(value as number) ?? asNumber.print(source);
    },
    parse(reader, position) {
      reader.checkPosition(position);
      const chronology = reader.chronology();
      const { profile, locale } = reader.settings;
      const readings =
        reader.strict || ownNames
          ? (namesIn(reader.settings, chronology, style)?.readings ?? [])
          : lenientReadings(profile, locale, chronology.getId(), field);
      let match = longestSeen(reader, position, readings);
      if (match === null && field === ChronoField.ERA && !reader.strict) {
        match = longestSeen(
          reader,
          position,
          chronology.eras().map((era) => [era.toString(), era.getValue()]),
        );
      }
      if (match !== null)
        return reader.store(field, match[1], position, position + match[0].length);
      return reader.strict && readings.length > 0 ? ~position : asNumber.parse(reader, position);
    },
    toString: () => (style === TextStyle.FULL ? `Text(${field})` : `Text(${field},${style})`),
  };
}

const DAY_PERIOD_LETTERS = new Map([
  [TextStyle.SHORT, 'B'],
  [TextStyle.FULL, 'BBBB'],
  [TextStyle.NARROW, 'BBBBB'],
]);

function dayPeriodData({ profile, locale }: Settings, style: TextStyle): DayPeriodData {
  const [own, data] = [textsOf, regionalTextsOf].map(
    (texts) => texts(profile, locale).dayPeriods?.[DAY_PERIOD_LETTERS.get(style) as string],
  );
  // -u-rg chooses the hours of the periods, but not their names.
  if (own !== undefined && own.hours === data?.hours) return own;
  if (data === undefined)
    throw new UnsupportedOperationException(
      "This profile's JVM has no day periods (pattern letter B)",
    );
  return data;
}

function dayPeriodReadings({ names, spans }: DayPeriodData): Reading<DayPeriod>[] {
  const texts = names.split('|');
  return spans.split('|').flatMap((span, index): Reading<DayPeriod>[] => {
    const [from, to = from] = span.split('-').map((time) => Number(time.slice(0, 2)) * 60);
    return span === '' ? [] : [[texts[index], { from, to }]];
  });
}

export function dayPeriodText(textStyle: TextStyle): Element {
  const style = plainStyle(textStyle);
  return {
    print(source) {
      const hours = source.field(ChronoField.HOUR_OF_DAY);
      if (hours === null) return null;
      const { temporal } = source;
      const minutes = temporal.isSupported(ChronoField.MINUTE_OF_HOUR)
        ? temporal.getLong(ChronoField.MINUTE_OF_HOUR)
        : 0;
      const minute = floorMod(divideFloor(hours, 24)[1] * 60 + floorMod(minutes, 1440), 1440);
      const data = dayPeriodData(source.settings, style);
      const slot = minute % 720 === 0 ? 24 + minute / 720 : Math.floor(minute / 60);
      return data.names.split('|')[parseInt(data.hours[slot], 36)];
    },
    parse(reader, position) {
      reader.checkPosition(position);
      const styles = reader.strict ? [style] : [...DAY_PERIOD_LETTERS.keys()];
      const match = longestSeen(
        reader,
        position,
        styles.flatMap((each) => dayPeriodReadings(dayPeriodData(reader.settings, each))),
      );
      if (match === null) return ~position;
      reader.found.dayPeriod = match[1];
      return position + match[0].length;
    },
    toString: () => `DayPeriod(${style})`,
  };
}

/** The chronology's ID, or with `localized` its name. */
export function chronologyText(localized: boolean): Element {
  const nameOf = ({ profile, locale }: Settings, chronology: Chronology): string =>
    localized ? chronologyName(profile, locale, chronology.getId()) : chronology.getId();
  return {
    print(source) {
      const chronology = source.query(CHRONOLOGY_QUERY, 'Chronology');
      return chronology === null ? null : nameOf(source.settings, chronology);
    },
    parse(reader, position) {
      reader.checkPosition(position);
      const match = longestSeen(
        reader,
        position,
        chronologies
          .get()
          .all.map((each): Reading<Chronology> => [nameOf(reader.settings, each), each]),
      );
      if (match === null) return ~position;
      reader.found.chronology = match[1];
      for (const listener of reader.onChronology.splice(0)) listener();
      return position + match[0].length;
    },
    toString: () => (localized ? 'ChronologyText()' : 'ChronologyId()'),
  };
}
