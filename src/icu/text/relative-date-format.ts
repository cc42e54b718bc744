import { UnsupportedOperationException } from '../../core/exceptions';
import * as F from '../../core/icu-calendar/fields';
import { capitalize } from '../../core/icu-format/characters';
import { fillPattern } from '../../core/icu-locale/display-names';
import { currentTimeMillis } from '../../lang/clock';
import { copyAs } from '../../lang/objects';
import type { StringBuffer } from '../../lang/string-buffer';
import type { FieldPosition } from '../../text/field-position';
import type { ParsePosition } from '../../text/parse-position';
import type { Date } from '../../util/date';
import { Calendar } from '../util/calendar';
import type { ULocale } from '../util/u-locale';
import { DateFormat, type Formattable, IDENTITY } from './date-format';
import { DisplayContext } from './display-context';
import { generalSection } from './engine/locale-facts';
import { wantsCapital } from './engine/print-field';
import { joiningPattern } from './engine/styles';
import type { SimpleDateFormat } from './simple-date-format';

/** What the `RELATIVE` styles make: a format that has words for the days around today. @internal */
export class RelativeDateFormat extends DateFormat {
  static override readonly javaName: string = 'com.ibm.icu.impl.RelativeDateFormat';

  private readonly locale: ULocale;
  private readonly datePattern: string | null;
  private readonly timePattern: string | null;
  private readonly joining: string;
  /** Private, since its pattern changes with each date. */
  #plain: SimpleDateFormat;

  constructor(dateStyle: number, timeStyle: number, locale: ULocale, calendar: Calendar | null) {
    super();
    Object.defineProperty(this, 'identity', IDENTITY);
    const plainStyle = (style: number): number => style & ~DateFormat.RELATIVE;
    const date =
      dateStyle === DateFormat.NONE
        ? null
        : (DateFormat.getDateInstance(plainStyle(dateStyle), locale) as SimpleDateFormat);
    const time =
      date && timeStyle === DateFormat.NONE
        ? null
        : (DateFormat.getTimeInstance(plainStyle(timeStyle), locale) as SimpleDateFormat);
    this.locale = locale;
    this.datePattern = date?.toPattern() ?? null;
    this.timePattern = time?.toPattern() ?? null;
    this.#plain = (date ?? time) as SimpleDateFormat;
    this.calendar = calendar ?? Calendar.getInstance(locale);
    const style = date ? plainStyle(dateStyle) : DateFormat.MEDIUM;
    this.joining = joiningPattern(locale, this.calendar.getType(), style, false);
  }

  override format(value: Formattable): string;
  override format(value: Formattable, toAppendTo: StringBuffer, pos: FieldPosition): StringBuffer;
  override format(value: Formattable, ...rest: unknown[]): string | StringBuffer {
    const [buffer, pos] = rest as [StringBuffer, FieldPosition];
    if (rest.length !== 2 || !(value instanceof Calendar))
      return super.format(value, ...(rest as [StringBuffer, FieldPosition]));
    const { datePattern, timePattern } = this;
    const plain = this.#plain;
    let word =
      datePattern === null
        ? ''
        : generalSection(this.locale).text(`relativeDay.${daysFromToday(value)}`);
    const context = this.getContext(DisplayContext.Type.CAPITALIZATION);
    const leads = word !== '' && (timePattern === null || this.joining.startsWith('{1}'));
    if (leads && wantsCapital(this.locale, context, 'relative'))
      word = capitalize(word, this.locale.getLanguage());
    plain.setContext(leads ? DisplayContext.CAPITALIZATION_NONE : context);
    if (word !== '' && timePattern === null) return buffer.append(word);

    const date = word === '' ? datePattern : `'${word.replaceAll("'", "''")}'`;
    const both = date !== null && timePattern !== null;
    plain.applyPattern(
      both ? fillPattern(this.joining, timePattern, date) : ((date ?? timePattern) as string),
    );
    return plain.format(value, buffer, pos);
  }

  override parse(text: string): Date;
  override parse(text: string, pos: ParsePosition): Date | null;
  override parse(text: string, calendar: Calendar, pos: ParsePosition): void;
  override parse(text: string, ...rest: unknown[]): Date | null | void {
    if (rest.length !== 2) return super.parse(text, ...(rest as [ParsePosition]));
    throw new UnsupportedOperationException('Relative Date parse is not implemented yet');
  }

  override clone(): DateFormat {
    const { RELATIVE_SHORT, NONE } = DateFormat;
    const copy = copyAs(this, RelativeDateFormat, RELATIVE_SHORT, NONE, this.locale, null);
    copy.#plain = this.#plain;
    return this.copySettingsTo(copy);
  }
}

function daysFromToday(calendar: Calendar): number {
  const today = calendar.clone();
  today.clear();
  today.setTimeInMillis(currentTimeMillis());
  return calendar.get(F.JULIAN_DAY) - today.get(F.JULIAN_DAY);
}
