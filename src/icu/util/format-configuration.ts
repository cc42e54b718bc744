import type { DateFormatSymbols } from '../text/date-format-symbols';
import type { Calendar } from './calendar';
import type { ULocale } from './u-locale';

/** What a calendar's date format is made from. As in ICU, only a calendar makes one. */
export class FormatConfiguration {
  /** @internal */
  constructor(
    private readonly pattern: string,
    private readonly numerals: string | null,
    private readonly symbols: DateFormatSymbols,
    private readonly calendar: Calendar,
    private readonly locale: ULocale,
  ) {}

  /** The pattern. */
  getPatternString(): string {
    return this.pattern;
  }

  /** The numbering systems, such as `y=jpanyear`. */
  getOverrideString(): string | null {
    return this.numerals;
  }

  /** The calendar's names in the locale. */
  getDateFormatSymbols(): DateFormatSymbols {
    return this.symbols;
  }

  /** The calendar. */
  getCalendar(): Calendar {
    return this.calendar;
  }

  /** The locale. */
  getLocale(): ULocale {
    return this.locale;
  }
}
