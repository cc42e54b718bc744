import { FIELD_RANGES } from '../core/calendar/field-ranges';
import type { Request } from '../core/calendar/field-resolution';
import { ERA, YEAR } from '../core/calendar/fields';
import { EARLIEST_YEAR, ImperialSystem } from '../core/calendar/imperial';
import { type JapaneseEra, MODERN_ERAS, japaneseEras } from '../core/calendar/japanese-eras';
import { IllegalArgumentException } from '../core/exceptions';
import { hashLong, hashString, longToInt, multiplyLong } from '../core/integers';
import { DAY_MILLIS } from '../core/millis';
import { checkInt } from '../lang/checks';
import { currentTimeMillis } from '../lang/clock';
import { Calendar } from './calendar';
import { beginArithmetic } from './calendars/adding';
import { stateOf } from './calendars/copies';
import {
  ALL_STYLES,
  LONG,
  NAMED_FIELDS,
  hasNames,
  nameOf,
  namesOf,
  widthOf,
} from './calendars/display-names';
import { addImperial, rollImperial } from './calendars/imperial-arithmetic';
import {
  imperialActualMaximum,
  imperialActualMinimum,
  imperialLeastMaximum,
  imperialMaximum,
} from './calendars/imperial-limits';
import { imperialOf } from './calendars/imperial-moments';
import { UNREAD } from './calendars/reading';
import { type CalendarState, checkField } from './calendars/state';
import {
  type Resolver,
  computeFieldsFromTime,
  computeTimeFromFields,
} from './calendars/synchronization';
import type { Locale } from './locale';
import type { TimeZone } from './time-zone';

/**
 * The Japanese calendar that `Calendar.getInstance` and `Calendar.Builder` make. It keeps the
 * eras that were known when it was made.
 * @internal
 */
export class JapaneseImperialCalendar extends Calendar {
  static override readonly javaName: string = 'java.util.JapaneseImperialCalendar';
  static override readonly libraryClass: unknown = this;

  constructor(zone: TimeZone, locale: Locale) {
    super(zone, locale);
    stateOf(this).system = new ImperialSystem(japaneseEras());
  }

  override getCalendarType(): string {
    return 'japanese';
  }

  protected override computeFields(): void {
    computeFieldsFromTime(this);
  }

  protected override computeTime(): void {
    computeTimeFromFields(this, resolver);
  }

  override add(field: number, amount: number): void {
    if (beginArithmetic(this, 'Calendar.add', field, amount)) addImperial(this, field, amount);
  }

  override roll(field: number, amount: number | boolean): void {
    if (typeof amount === 'boolean') this.roll(field, amount ? 1 : -1);
    else if (beginArithmetic(this, 'Calendar.roll', field, amount))
      rollImperial(this, field, amount);
  }

  override getMinimum(field: number): number {
    return field === YEAR
      ? EARLIEST_YEAR
      : FIELD_RANGES[checkField(field, 'Calendar.getMinimum')].min;
  }

  override getMaximum(field: number): number {
    return imperialMaximum(stateOf(this), checkField(field, 'Calendar.getMaximum'));
  }

  override getGreatestMinimum(field: number): number {
    return FIELD_RANGES[checkField(field, 'Calendar.getGreatestMinimum')].min;
  }

  override getLeastMaximum(field: number): number {
    return imperialLeastMaximum(stateOf(this), checkField(field, 'Calendar.getLeastMaximum'));
  }

  override getActualMinimum(field: number): number {
    return imperialActualMinimum(this, checkInt(field, 'Calendar.getActualMinimum', 'field'));
  }

  override getActualMaximum(field: number): number {
    return imperialActualMaximum(this, checkInt(field, 'Calendar.getActualMaximum', 'field'));
  }

  override getDisplayName(field: number, style: number, locale: Locale): string | null {
    if (!hasNames('Calendar.getDisplayName', NAMED_FIELDS | (1 << YEAR), field, style, locale))
      return null;
    const state = stateOf(this);
    const value = this.get(field);
    // Only an era's first year has a name.
    if (field === YEAR && (widthOf(style) !== LONG || value !== 1 || this.get(ERA) === 0))
      return null;
    if (field === ERA && value > MODERN_ERAS.length) {
      const era = imperialOf(state).declaredEra as JapaneseEra;
      return widthOf(style) === LONG ? era.name : era.abbreviation;
    }
    return nameOf(state.profile, 'japanese', field, style, locale, value);
  }

  override getDisplayNames(
    field: number,
    style: number,
    locale: Locale,
  ): Map<string, number> | null {
    if (!hasNames('Calendar.getDisplayNames', NAMED_FIELDS | (1 << YEAR), field, style, locale))
      return null;
    const state = stateOf(this);
    const names = namesOf(state.profile, 'japanese', field, style, locale);
    const { declaredEra, lastEra } = imperialOf(state);
    if (field === ERA && declaredEra !== undefined) {
      const width = widthOf(style);
      if (width !== LONG) names?.set(declaredEra.abbreviation, lastEra);
      if (width === LONG || width === ALL_STYLES) names?.set(declaredEra.name, lastEra);
    }
    return names;
  }

  override equals(other: unknown): boolean {
    return other instanceof JapaneseImperialCalendar && super.equals(other);
  }

  override hashCode(): number {
    return super.hashCode() ^ hashLastDate(stateOf(this));
  }
}

const resolver: Resolver = {
  day: resolveDay,
  guessesFromZoneOffset: false,
  mismatch: (name, requested, found) => `${name}=${found}, expected ${requested}`,
};

function resolveDay(calendar: Calendar, request: Request): number {
  const state = stateOf(calendar);
  const system = imperialOf(state);
  const { declaredEra, lastEra } = system;
  if (state.value(ERA) > lastEra && state.profile.switches.japaneseEraIsChecked) {
    throw new IllegalArgumentException('Invalid era');
  }
  const isAhead =
    declaredEra !== undefined && currentTimeMillis() < declaredEra.epochDay * DAY_MILLIS;
  return request.extraDays + system.resolveDay(request, isAhead ? lastEra - 1 : lastEra, state);
}

/** The JVM mixes in the last date that it computed, so equal calendars can hash differently. */
function hashLastDate(state: CalendarState): number {
  const isComputed = state.reading.timeOfDay !== UNREAD;
  const { yearOfEra, month, day, era } = isComputed
    ? state.date
    : { yearOfEra: 0, month: -1, day: 0, era: 0 };
  const rough = multiplyLong(((yearOfEra - 1970) * 12 + month) * 30 + day, DAY_MILLIS);
  const low = longToInt(rough);
  const start = imperialOf(state).startOf(era);
  const eraHash =
    start === undefined
      ? 0
      : hashString(start.name) ^
        hashString(start.abbreviation) ^
        hashLong(start.epochDay * DAY_MILLIS) ^
        1;
  return (
    Math.imul(low, hashLong(rough) ^ low) ^
    eraHash ^
    Number(isComputed) ^
    (state.dateZone?.hashCode() ?? 0)
  );
}
