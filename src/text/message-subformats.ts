/** From a placeholder's type and style to a format, and back. */
import {
  IllegalArgumentException,
  NullPointerException,
  NumberFormatException,
  UnsupportedOperationException,
} from '../core/exceptions';
import { quoteBraces } from '../core/message/message-pattern';
import { javaTrim } from '../core/number/double-text';
import type { Switches } from '../profile/switches';
import type { Locale } from '../util/locale';
import { ChoiceFormat } from './choice-format';
import { DateFormat } from './date-format';
import { DecimalFormat } from './decimal-format';
import { DecimalFormatSymbols } from './decimal-format-symbols';
import type { Format } from './format';
import { NumberFormat } from './number-format';
import { SimpleDateFormat } from './simple-date-format';
import { temporalText } from './temporal-text';

type Factory = (locale: Locale) => Format;

/** The formats that have a name, in the order in which `toPattern` tries them. */
const NAMED_NUMBERS: readonly (readonly [string, Factory])[] = [
  ['number', (locale) => NumberFormat.getInstance(locale)],
  ['number,currency', (locale) => NumberFormat.getCurrencyInstance(locale)],
  ['number,percent', (locale) => NumberFormat.getPercentInstance(locale)],
  ['number,integer', (locale) => NumberFormat.getIntegerInstance(locale)],
];

function namedDates(switches: Switches): (readonly [string, Factory])[] {
  const { DEFAULT, SHORT, MEDIUM, LONG, FULL } = DateFormat;
  const styles = switches.longestDateStyleIsNamed
    ? { ',full': FULL, ',long': LONG, '': DEFAULT, ',medium': MEDIUM, ',short': SHORT }
    : { '': DEFAULT, ',short': SHORT, ',medium': MEDIUM, ',long': LONG, ',full': FULL };
  return Object.entries(styles).flatMap(([name, style]): [string, Factory][] => [
    [`date${name}`, (locale) => DateFormat.getDateInstance(style, locale)],
    [`time${name}`, (locale) => DateFormat.getTimeInstance(style, locale)],
  ]);
}

/** Types that only newer JVMs have: those of java.time, and those that this library lacks. */
const TEMPORAL =
  /^(dtf_(date|time|datetime)|basic_iso_date|rfc_1123_date_time|iso_((local_|offset_|)(date|time|date_time)|zoned_date_time|ordinal_date|week_date|instant))$/;
const UNSUPPORTED = /^(number,compact_(short|long)$|list(,|$))/;

export function subformatFor(
  type: string,
  style: string,
  locale: Locale | null,
  switches: Switches,
): Format | null {
  const [kind, styleName] = [type, style].map((part) => javaTrim(part).toLowerCase());
  if (kind === '') return null;
  if (kind === 'choice') return choiceFormat(style, switches);
  const name = styleName === '' ? kind : `${kind},${styleName}`;
  if (switches.moreMessageFormatTypes && UNSUPPORTED.test(name)) {
    throw new UnsupportedOperationException(
      `jvm-dates' MessageFormat does not support {n,${name}}`,
    );
  }
  if (switches.moreMessageFormatTypes && TEMPORAL.test(kind))
    return temporalText().formatFor(kind, style, locale);
  if (!['number', 'date', 'time'].includes(kind)) {
    throw new IllegalArgumentException(`unknown format type: ${type}`);
  }
  const named = (kind === 'number' ? NAMED_NUMBERS : namedDates(switches)).find(
    ([key]) => key === name,
  );
  if (named !== undefined) return named[1](presentLocale(locale));
  return kind === 'number'
    ? new DecimalFormat(style, new DecimalFormatSymbols(presentLocale(locale)))
    : new SimpleDateFormat(style, presentLocale(locale));
}

function choiceFormat(style: string, switches: Switches): Format {
  try {
    return new ChoiceFormat(style);
  } catch (error) {
    if (!switches.choiceErrorsPassThrough) {
      throw new IllegalArgumentException(`Choice Pattern incorrect: ${style}`, error);
    }
    if (!(error instanceof NumberFormatException)) throw error;
    throw new IllegalArgumentException(`Choice pattern incorrect: ${style}`, error);
  }
}

/** What follows the argument number: nothing for a format that a pattern cannot describe. */
export function subformatPattern(
  format: Format | null,
  locale: Locale | null,
  switches: Switches,
): string {
  // Comparing with the currency format would load its data for nothing.
  const isMoney = format instanceof DecimalFormat && format.numberFormatState.monetary;
  const names =
    format instanceof NumberFormat
      ? NAMED_NUMBERS.filter(([name]) => isMoney || !name.endsWith('currency'))
      : format instanceof DateFormat
        ? namedDates(switches)
        : [];
  const named = names.find(([, make]) => format?.equals(make(presentLocale(locale))));
  if (named !== undefined) return `,${named[0]}`;
  const spelled = (type: string, pattern: string): string =>
    `,${type},${switches.subformatBracesAreQuoted ? quoteBraces(pattern) : pattern}`;
  if (format instanceof DecimalFormat) return spelled('number', format.toPattern());
  if (format instanceof ChoiceFormat) return spelled('choice', format.toPattern());
  return format instanceof SimpleDateFormat ? spelled('date', format.toPattern()) : '';
}

/** A message format may have a null locale, until something needs it. */
export function presentLocale(locale: Locale | null): Locale {
  if (locale === null) throw new NullPointerException();
  return locale;
}
