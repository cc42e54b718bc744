/** What a date format holds, open to the modules that print and parse for it. */
import { NullPointerException, UnsupportedOperationException } from '../../../core/exceptions';
import type { Pattern, Token } from '../../../core/icu-format/pattern';
import type { Int64 } from '../../../core/integers';
import type { Calendar } from '../../util/calendar';
import type { ULocale } from '../../util/u-locale';
import type { DateFormatSymbols } from '../date-format-symbols';
import type { DisplayContext } from '../display-context';
import type { NumberFormat } from '../number-format';
import type { SymbolTable } from './symbol-table';
import type { ZoneSettings } from './zone-styles';

export const SETTINGS: unique symbol = Symbol('settings');

/** A bit for each `DateFormat.BooleanAttribute`, at its ordinal. */
export const ALLOW_WHITESPACE = 1;
export const ALLOW_NUMERIC = 2;
export const MULTIPLE_PATTERNS = 4;
export const PARTIAL_LITERAL = 8;

/** What every `DateFormat` has. */
export interface Settings {
  calendar: Calendar | null;
  numberFormat: NumberFormat | null;
  /** A clone shares these with its original, as in ICU. */
  readonly attributes: { bits: number };
  capitalization: DisplayContext;
}

/** Where two-digit years start. */
export interface Century {
  readonly start: Int64;
  readonly year: number;
}

/** What a `SimpleDateFormat` adds. */
export interface PatternState {
  /** What is printed and parsed by, which `applyLocalizedPattern` can leave behind `source`. */
  pattern: Pattern;
  source: string;
  patternUsed: boolean;
  readonly locale: ULocale;
  symbols: DateFormatSymbols;
  /** As given, such as `hebr` or `y=jpanyear`. */
  override: string | null;
  /** By pattern letter. */
  fieldFormats: ReadonlyMap<string, NumberFormat>;
  /** ICU goes on writing through the number format once the fields' own are gone. */
  hadFieldFormats: boolean;
  readonly createdAt: number;
  century: Century | undefined;
  zones: ZoneSettings;
}

/** One call's view of a format. */
export interface Job {
  readonly state: PatternState;
  readonly names: SymbolTable;
  readonly numberFormat: NumberFormat;
  readonly calendar: Calendar;
  /** A subclass's own choice of each letter's number format. */
  readonly ownNumberFormat: ((letter: string) => NumberFormat) | undefined;
}

export function unsupported(member: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`jvm-dates does not support ICU's ${member}`);
}

/** Java finds a null only when it comes to use it. */
export function present<T>(value: T | null): T {
  if (value === null) throw new NullPointerException();
  return value;
}

export function tokensOf(state: PatternState): readonly Token[] {
  state.patternUsed = true;
  return state.pattern.tokens;
}

/** Hebrew numerals leave the thousands out of a year. */
export function abbreviatesYears({ override }: PatternState): boolean {
  return override !== null && (override === 'hebr' || override.includes('y=hebr'));
}

/** The calendars that number their eras, which are sixty-year cycles. */
export function countsCycles(calendar: Calendar): boolean {
  const type = calendar.getType();
  return type === 'chinese' || type === 'dangi';
}
