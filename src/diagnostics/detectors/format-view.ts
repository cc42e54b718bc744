/** One view of the JDK's and ICU's `SimpleDateFormat`, which disturbs neither. */
import { BoundedCache } from '../../core/bounded-cache';
import { SETTINGS } from '../../icu/text/engine/format-state';
import type { SimpleDateFormat as IcuFormat } from '../../icu/text/simple-date-format';
import type { Calendar as IcuCalendar } from '../../icu/util/calendar';
import { STATE } from '../../icu/util/engine/state';
import { SimpleDateFormat } from '../../text/simple-date-format';
import { Calendar } from '../../util/calendar';
import { isLibraryObject } from '../detector';
import type { Zone } from './resolution';

export type AnyCalendar = Calendar | IcuCalendar;

export interface FormatView {
  readonly pattern: string;
  /** The pattern without its quoted text. */
  readonly letters: string;
  readonly calendar: AnyCalendar;
}

const unquoted = /* @__PURE__ */ new BoundedCache(256, (pattern: string) =>
  pattern.replace(/'[^']*'/g, ''),
);

/** Undefined for a format that has no pattern, and for a user's subclass of ICU's. */
export function viewOf(format: object): FormatView | undefined {
  if (format instanceof SimpleDateFormat) {
    const { pattern, settings } = format['dateFormatState'];
    return { pattern: pattern.source, letters: unquoted.get(pattern.source), calendar: settings };
  }
  if (!isLibraryObject(format) || !('toPattern' in format)) return undefined;
  const pattern = (format as IcuFormat).toPattern();
  const { calendar } = (format as IcuFormat)[SETTINGS];
  return calendar === null ? undefined : { pattern, letters: unquoted.get(pattern), calendar };
}

export function zoneOf(
  calendar: AnyCalendar,
): (Zone & { hasSameRules(other: never): boolean }) | null {
  return calendar instanceof Calendar ? calendar.calendarState.zone : calendar[STATE].zone;
}

export function isIcuCalendar(value: unknown): value is IcuCalendar {
  return typeof value === 'object' && value !== null && STATE in value;
}
