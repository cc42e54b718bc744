import { YEAR } from '../../core/calendar/fields';
import { NullPointerException } from '../../core/exceptions';
import type { Int64 } from '../../core/integers';
import type { DatePattern } from '../../core/pattern/date-pattern';
import { currentTimeMillis } from '../../lang/clock';
import { type Profile, currentProfile, withProfile } from '../../profile/profile';
import type { Calendar } from '../../util/calendar';
import { createFormatterCalendar, createUnsetCalendar } from '../../util/calendar-factory';
import { revealed } from '../../util/calendars/identity';
import { exactTimeOf } from '../../util/date';
import { GregorianCalendar } from '../../util/gregorian-calendar';
import type { Locale } from '../../util/locale';
import { type TimeZone, sharedDefaultZone } from '../../util/time-zone';
import { isDatabaseZone } from '../../util/zone-offsets';
import { DateFormatSymbols } from '../date-format-symbols';
import { FieldNumbers } from './field-numbers';
import { type NameTables, localeTables } from './locale-tables';

/** The hundred years into which two-digit years fall. */
export interface Century {
  readonly start: Int64;
  readonly startYear: number;
}

/**
 * All the state of a `SimpleDateFormat`, for its printer and parser. Most formatters format one
 * date and are dropped, so whatever that does not need is made when it is first asked for.
 */
export class Formatter {
  // Only declared, since V8 learns a field's type from its first value.
  declare pattern: DatePattern;
  declare readonly locale: Locale;
  declare readonly profile: Profile;
  declare readonly numbers: FieldNumbers;
  /** Names come from these if the user gave any, and otherwise from the calendar. */
  givenSymbols: DateFormatSymbols | undefined;

  #calendar: Calendar | null;
  /** Until its first use, the JVM's calendar stands at the start of the century. */
  #isCalendarUnused: boolean = true;

  #century: Century | undefined;
  readonly #madeAt: number;
  readonly #zoneWhenMade: TimeZone;
  #names: NameTables | undefined;
  #localeSymbols: DateFormatSymbols | undefined;

  constructor(pattern: DatePattern, locale: Locale, original?: Formatter) {
    this.pattern = pattern;
    this.locale = locale;
    this.profile = original?.profile ?? currentProfile();
    if (original !== undefined) {
      this.#calendar = original.settings.clone();
      this.numbers = original.numbers.copy();
      this.#madeAt = original.#madeAt;
      this.#zoneWhenMade = original.#zoneWhenMade;
      return;
    }
    this.#madeAt = currentTimeMillis();
    this.#zoneWhenMade = sharedDefaultZone();
    const tables = localeTables(this.profile, locale.id);
    this.#calendar = createFormatterCalendar(this.profile, this.#zoneWhenMade, locale);
    this.numbers = new FieldNumbers(tables.numberStyle, locale.id);
    // A Japanese calendar's names change when an era is declared.
    if (this.#calendar instanceof GregorianCalendar) this.#names = tables;
    // The JVM always does this at once, and a SimpleTimeZone remembers what it was asked.
    if (!isDatabaseZone(this.#zoneWhenMade)) this.#startCentury(this.takeCalendar());
  }

  /** The calendar as users may see it. */
  get calendar(): Calendar | null {
    if (this.#isCalendarUnused) this.takeCalendar().setTimeInMillis(this.century.start);
    return this.#calendar && revealed(this.#calendar);
  }

  set calendar(calendar: Calendar | null) {
    this.#calendar = calendar;
    this.#isCalendarUnused = false;
    this.#names = undefined;
  }

  /** The calendar, for anything but its time and fields. */
  get settings(): Calendar {
    if (this.#calendar === null) throw new NullPointerException();
    return this.#calendar;
  }

  /** The calendar, for a caller that is about to overwrite its time or fields. */
  takeCalendar(): Calendar {
    const calendar = this.settings;
    // Asking for a shared zone makes the calendar take its own copy.
    if (this.#isCalendarUnused && calendar.calendarState.isZoneShared) calendar.getTimeZone();
    this.#isCalendarUnused = false;
    return calendar;
  }

  get symbols(): DateFormatSymbols {
    if (this.givenSymbols !== undefined) return this.givenSymbols;
    this.#localeSymbols ??= withProfile(this.profile, () => new DateFormatSymbols(this.locale));
    return this.#localeSymbols;
  }

  /** By default it starts 80 years before the formatter was made. */
  get century(): Century {
    if (this.#century !== undefined) return this.#century;
    const zone = this.locale.id.keywords.has('tz') ? undefined : this.#zoneWhenMade;
    return this.#startCentury(
      withProfile(this.profile, () => createUnsetCalendar(zone, this.locale)),
    );
  }

  set century(century: Century) {
    this.#century = century;
  }

  #startCentury(calendar: Calendar): Century {
    calendar.setTimeInMillis(this.#madeAt);
    calendar.add(YEAR, -80);
    return (this.#century = {
      start: exactTimeOf(calendar.getTime()),
      startYear: calendar.get(YEAR),
    });
  }

  get names(): NameTables {
    return (this.#names ??= { matchers: [], texts: null });
  }

  copy(): Formatter {
    const copy = new Formatter(this.pattern, this.locale, this);
    copy.givenSymbols = this.givenSymbols?.clone();
    copy.#isCalendarUnused = this.#isCalendarUnused;
    copy.#names = this.#names;
    copy.#century = this.#century;
    return copy;
  }

  /** What Jest's `toEqual` compares besides the properties. The calendar's time is only scratch. */
  *[Symbol.iterator](): Iterator<unknown> {
    const calendar = this.#calendar;
    if (calendar === null) return;
    yield* [calendar.getCalendarType(), calendar.getTimeZone(), calendar.isLenient()];
    yield* [calendar.getFirstDayOfWeek(), calendar.getMinimalDaysInFirstWeek()];
  }

  /** Null only after `setCalendar(null)`. */
  get zone(): TimeZone | null {
    return this.#calendar?.getTimeZone() ?? null;
  }
}
