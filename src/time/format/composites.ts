/** Elements that are whole patterns of their own. */
import { ChronoField, LocalTime } from '@js-joda/core';
import { BoundedCache } from '../../core/bounded-cache';
import type { Profile } from '../../profile/profile';
import type { Chronology } from '../chrono/chronology';
import { isoSystem, isoText } from '../chrono/date-system';
import { chronologyOrIso } from '../chrono/registry';
import { divideFloor, exactLong } from '../temporal/exact';
import { checkValue } from '../temporal/fields';
import { gregorian } from '../../core/calendar/solar';
import { longToInt } from '../../core/integers';
import { Assembler } from './assembler';
import { type Element, Reader, type Settings } from './element';
import type { FormatStyle } from './format-style';
import { localizedPattern } from './locale-texts';
import { checkWidth, fraction } from './numbers';
import { offset } from './offsets';
import { appendPattern } from './pattern';
import { literal, sequence } from './structure';
import { ISO_LOCAL_DATE, fixed } from './iso-layouts';

const compiled = new WeakMap<Profile, BoundedCache<string, readonly Element[]>>();

export function compilePattern(pattern: string, profile: Profile): readonly Element[] {
  const compile = (text: string): readonly Element[] => {
    const assembler = new Assembler();
    appendPattern(assembler, text, profile);
    return assembler.finish();
  };
  if (pattern.length > 200) return compile(pattern);
  if (!compiled.has(profile)) compiled.set(profile, new BoundedCache(256, compile));
  return compiled.get(profile)?.get(pattern) as readonly Element[];
}

/** The locale's pattern for the chronology of whatever is printed or parsed. */
export function localized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): Element {
  const layout = ({ profile, locale }: Settings, chronology: Chronology): Element => {
    const pattern = localizedPattern(
      profile,
      locale,
      chronology.getId(),
      dateStyle?.ordinal() ?? null,
      timeStyle?.ordinal() ?? null,
    );
    return sequence(compilePattern(pattern, profile), false);
  };
  return {
    print: (source) => layout(source.settings, chronologyOrIso(source.temporal)).print(source),
    parse: (reader, position) =>
      layout(reader.settings, reader.chronology()).parse(reader, position),
    toString: () => `Localized(${dateStyle ?? ''},${timeStyle ?? ''})`,
  };
}

const {
  INSTANT_SECONDS,
  NANO_OF_SECOND,
  OFFSET_SECONDS,
  YEAR,
  MONTH_OF_YEAR,
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
} = ChronoField;

/** For `instant`: as many groups of three digits as the fraction needs. */
export const DIGITS_IN_THREES: number = -2;

/** ISO 8601 in UTC. With -1 `digits`, the fraction has as many as it needs. */
export function instant(digits: number): Element {
  const layout = sequence(
    new Assembler()
      .add(sequence(ISO_LOCAL_DATE, false))
      .add(literal('T'))
      .add(fixed(HOUR_OF_DAY, 2))
      .add(literal(':'))
      .add(fixed(MINUTE_OF_HOUR, 2))
      .add(literal(':'))
      .add(fixed(SECOND_OF_MINUTE, 2))
      .add(fraction(NANO_OF_SECOND, Math.max(digits, 0), digits < 0 ? 9 : digits, true))
      .add(offset('+HH:MM:ss', 'Z'))
      .finish(),
    false,
  );
  return {
    print(source) {
      const second = source.field(INSTANT_SECONDS);
      const nanos = source.temporal.isSupported(NANO_OF_SECOND)
        ? source.temporal.getLong(NANO_OF_SECOND)
        : 0;
      if (second === null) return null;
      const [epochDay, secondOfDay] = divideFloor(second, 86_400);
      const { year, month, day } = gregorian.fromEpochDay(Number(epochDay));
      const time = LocalTime.ofSecondOfDay(secondOfDay).toString().padEnd(8, ':00');
      const all = String(checkValue(NANO_OF_SECOND, nanos)).padStart(9, '0');
      const shown =
        digits >= 0
          ? all.slice(0, digits)
          : all.replace(digits === DIGITS_IN_THREES ? /(000)+$/ : /0+$/, '');
      return `${isoText({ year, month: month + 1, day })}T${time}${shown && '.'}${shown}Z`;
    },
    parse(reader, position) {
      // Quirk: the JVM can print an instant with no fraction, but not parse one.
      if (digits === 0) checkWidth('Maximum width', digits, 1, 9);
      const inner = Object.assign(new Reader(reader.text, reader.settings), {
        strict: reader.strict,
        caseSensitive: reader.caseSensitive,
      });
      const end = layout.parse(inner, position);
      if (end < 0) return end;
      const read = (field: ChronoField): number => longToInt(inner.found.values.get(field) ?? 0);
      const [hour, minute, second, nanos] = [
        HOUR_OF_DAY,
        MINUTE_OF_HOUR,
        SECOND_OF_MINUTE,
        NANO_OF_SECOND,
      ].map(read);
      const endOfDay = hour === 24 && minute === 0 && second === 0 && nanos === 0;
      const leapSecond = hour === 23 && minute === 59 && second === 60;
      if (leapSecond) reader.found.leapSecond = true;
      if (
        (!endOfDay && !leapSecond && (hour > 23 || minute > 59 || second > 59)) ||
        Math.abs(read(OFFSET_SECONDS)) > 18 * 3600
      )
        return ~position;
      const [month, day] = [read(MONTH_OF_YEAR), read(DAY_OF_MONTH)];
      const year = Number(inner.found.values.get(YEAR));
      if (month < 1 || month > 12 || day < 1 || day > isoSystem.monthLength(year, month))
        return ~position;
      const seconds = hour * 3600 + minute * 60 + (leapSecond ? 59 : second) - read(OFFSET_SECONDS);
      const epochSecond = exactLong(
        BigInt(isoSystem.toEpochDay({ year, month, day })) * 86_400n + BigInt(seconds),
      );
      return reader.store(
        NANO_OF_SECOND,
        nanos,
        position,
        reader.store(INSTANT_SECONDS, epochSecond, position, end),
      );
    },
    toString: () => 'Instant()',
  };
}
