/** Checks a table's rows against the library. */
import { BoundedCache } from '../../core/bounded-cache';
import type { Call } from '../../core/call-script';
import { type Profile, currentProfile } from '../../profile/profile';
import type { DateFormat } from '../../text/date-format';
import { Date } from '../../util/date';
import type { TimeZone } from '../../util/time-zone';
import { type Place, errorAt } from '../input-error';
import type { Check, Disagreement } from '../mismatch';
import { evaluate } from '../script/interpreter';
import { allClasses } from '../script/classes';
import { newFormatter, zoneOf } from './calls';
import { writeInstant } from './instant';
import type { FormatSpec, TableCase } from './row';

const FORMATTERS_KEPT = 2000;

/** Makes each distinct formatter and zone once, since tables repeat them row after row. */
class Formatters {
  readonly #formats = new BoundedCache(FORMATTERS_KEPT, (key: string) => {
    const localeEnd = key.indexOf(' ');
    const spec = {
      icu: key[0] === 'i',
      locale: key.slice(2, localeEnd),
      pattern: key.slice(localeEnd + 1),
    };
    const format = make<DateFormat>(newFormatter(spec));
    if (key[1] === 's') format.setLenient(false);
    return format;
  });

  readonly #zones = new BoundedCache(FORMATTERS_KEPT, (key: string) =>
    make<TimeZone>(zoneOf({ icu: key[0] === 'i', zone: key.slice(1) })),
  );

  /** Parsing leaves traces in a formatter, so it gets a copy. */
  get({ icu, lenient, locale, pattern, zone }: FormatSpec, copy: boolean): DateFormat {
    const api = icu ? 'i' : 'j';
    const shared = this.#formats.get(`${api}${lenient ? 'l' : 's'}${locale} ${pattern}`);
    const format = copy ? shared.clone() : shared;
    format.setTimeZone(this.#zones.get(api + zone));
    return format;
  }
}

function make<T>(call: Call): T {
  return evaluate(call, allClasses) as T;
}

/** Turns the rows of one file into checks. */
export class RowChecker {
  readonly #formatters = new Map<Profile, Formatters>();

  checkOf(row: TableCase, place: Place): Check {
    if (row.error === '' && (row.instant === undefined || row.text === undefined)) {
      const missing = row.text === undefined ? 'text' : 'instant';
      throw errorAt(
        place,
        `this row has no expected ${missing}. Fill it in with: jvm-dates record`,
      );
    }
    return {
      place,
      row,
      run: (fresh) => compare(row, fresh ? new Formatters() : this.#forCurrentProfile()),
    };
  }

  #forCurrentProfile(): Formatters {
    const profile = currentProfile();
    let formatters = this.#formatters.get(profile);
    if (formatters === undefined) this.#formatters.set(profile, (formatters = new Formatters()));
    return formatters;
  }
}

function compare(row: TableCase, formatters: Formatters): Disagreement | undefined {
  const { direction, instant, text = '', error } = row;
  let action = direction === 'parse' ? 'parse' : 'format';
  let actual = '';
  try {
    if (direction !== 'parse') {
      actual = formatters.get(row, false).format(new Date(instant ?? 0));
      // In a `both` row, the error may be the parse's, and the text is then still checked.
      const expectsText = error === '' || (direction === 'both' && text !== '');
      if (expectsText && actual !== text) return disagreement(action, row, text, actual);
    }
    if (direction !== 'format') {
      action = 'parse';
      const parsed = formatters.get(row, true).parse(text).getTimeBigInt();
      actual = writeInstant(parsed);
      if (error === '' && parsed !== BigInt(instant ?? 0)) {
        return disagreement(action, row, writeInstant(instant ?? 0), actual);
      }
    }
    return error === '' ? undefined : disagreement(action, row, error, actual);
  } catch (thrown) {
    if (error !== '' && isError(String(thrown), error)) return undefined;
    const expected = error || (action === 'format' ? text : writeInstant(instant ?? 0));
    return disagreement(action, row, expected, String(thrown));
  }
}

/** `expected` is a simple or qualified class name, and may go on with `: message`. */
function isError(thrown: string, expected: string): boolean {
  const shown = expected.includes(':') ? thrown.trim() : thrown.split(':', 1)[0];
  return shown === expected || shown.replace(/^[\w.]*\./, '') === expected;
}

function disagreement(
  action: string,
  row: TableCase,
  expected: string,
  actual: string,
): Disagreement {
  const input = action === 'parse' ? `"${row.text}"` : writeInstant(row.instant ?? 0);
  const settings = [
    row.locale || 'root',
    row.zone,
    ...(row.lenient ? [] : ['strict']),
    ...(row.icu ? ['ICU'] : []),
  ];
  return {
    subject: `${action} ${input} with "${row.pattern}" (${settings.join(', ')})`,
    expected,
    actual,
  };
}
