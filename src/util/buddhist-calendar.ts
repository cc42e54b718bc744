import { ERA, YEAR } from '../core/calendar/fields';
import { NullPointerException } from '../core/exceptions';
import { checkInt } from '../lang/checks';
import { stateOf } from './calendars/copies';
import { nameOf, namesOf } from './calendars/display-names';
import { BLANK } from './calendars/identity';
import { GregorianCalendar } from './gregorian-calendar';
import { type Locale, checkLocale } from './locale';
import type { TimeZone } from './time-zone';

const YEARS_BEFORE_AD = 543;

/**
 * The Thai solar calendar: a `GregorianCalendar` whose `get` and `set` shift the year. Whatever
 * bypasses those two still sees the Gregorian year, as on the JVM.
 * @internal
 */
export class BuddhistCalendar extends GregorianCalendar {
  static override readonly javaName: string = 'sun.util.BuddhistCalendar';
  static override readonly libraryClass: unknown = this;

  constructor(zone: TimeZone, locale: Locale) {
    super(zone, locale, BLANK);
    stateOf(this).yearShift = YEARS_BEFORE_AD;
  }

  override getCalendarType(): string {
    return 'buddhist';
  }

  override get(field: number): number {
    return field === YEAR ? (super.get(YEAR) + stateOf(this).yearShift) | 0 : super.get(field);
  }

  override set(field: number, value: number, ...rest: number[]): void {
    if (rest.length > 0 || field !== YEAR) return super.set(field, value, ...(rest as []));
    super.set(YEAR, (checkInt(value, 'Calendar.set', 'value') - stateOf(this).yearShift) | 0);
  }

  override add(field: number, amount: number): void {
    inGregorianYears(this, () => super.add(field, amount));
  }

  override roll(field: number, amount: number | boolean): void {
    inGregorianYears(this, () => super.roll(field, amount));
  }

  override getActualMaximum(field: number): number {
    return inGregorianYears(this, () => super.getActualMaximum(field));
  }

  override getDisplayName(field: number, style: number, locale: Locale): string | null {
    if (field !== ERA) return super.getDisplayName(field, style, locale);
    // For the era, the JVM accepts any style.
    checkInt(style, 'Calendar.getDisplayName', 'style');
    if (locale !== null) checkLocale(locale, 'Calendar.getDisplayName', 'locale');
    const era = this.get(ERA);
    if (locale === null) throw new NullPointerException();
    return nameOf(stateOf(this).profile, 'buddhist', ERA, style, locale, era);
  }

  override getDisplayNames(
    field: number,
    style: number,
    locale: Locale,
  ): Map<string, number> | null {
    if (field !== ERA) return super.getDisplayNames(field, style, locale);
    checkInt(style, 'Calendar.getDisplayNames', 'style');
    checkLocale(locale, 'Calendar.getDisplayNames', 'locale');
    return namesOf(stateOf(this).profile, 'buddhist', ERA, style, locale);
  }

  override equals(other: unknown): boolean {
    return other instanceof BuddhistCalendar && super.equals(other);
  }

  override hashCode(): number {
    return super.hashCode() ^ YEARS_BEFORE_AD;
  }

  /** The JVM edits the year's digits in the text, so a negative year stays behind them. */
  override toString(): string {
    const year = (this.internalGet(YEAR) + YEARS_BEFORE_AD) | 0;
    return this.isSet(YEAR)
      ? super.toString().replace(/YEAR=\d*/, `YEAR=${year}`)
      : super.toString();
  }
}

function inGregorianYears<T>(calendar: BuddhistCalendar, action: () => T): T {
  const state = stateOf(calendar);
  const { yearShift } = state;
  state.yearShift = 0;
  try {
    return action();
  } finally {
    state.yearShift = yearShift;
  }
}
