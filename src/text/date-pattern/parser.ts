/** Reads a date by a pattern. */
import { DST_OFFSET, MONTH, YEAR, ZONE_OFFSET } from '../../core/calendar/fields';
import { IllegalArgumentException, NullPointerException } from '../../core/exceptions';
import { truncDiv } from '../../core/integers';
import { decimalDigit } from '../../core/number/parse';
import type { PatternToken } from '../../core/pattern/date-pattern';
import { type Name, occursAt } from '../../core/pattern/name-matcher';
import { ISO_SHAPES, type OffsetShape, isSign, parseOffset } from '../../core/pattern/offset-text';
import { stringIndexError } from '../../lang/text-builder';
import { withProfile } from '../../profile/profile';
import { type Date, exactTimeOf } from '../../util/date';
import { GregorianCalendar } from '../../util/gregorian-calendar';
import { TimeZone } from '../../util/time-zone';
import type { DateFormat } from '../date-format';
import type { Formatter } from './formatter';
import { LONG, SHORT, matchCalendarName, matchName } from './names';
import { ParsedFields, WEEK_YEAR, weekdayOfIso } from './parsed-fields';
import { matchZoneName } from './zone-text';

const SPACE_SEPARATOR = /\p{Zs}/u;

/** One attempt at parsing. Each `read` method tells whether it matched, and moves `index`. */
export class DateParser {
  /** After what has been read or, once something has failed, at the error. */
  index: number;

  /** Its zone and leniency are asked for through methods that a subclass may override. */
  readonly #owner: DateFormat;
  readonly #formatter: Formatter;
  readonly #text: string;
  readonly #fields = new ParsedFields();
  /** A two-digit year that is the century's first may belong at either end of it. */
  #isYearAmbiguous: boolean = false;

  constructor(owner: DateFormat, formatter: Formatter, text: string, start: number) {
    this.#owner = owner;
    this.#formatter = formatter;
    this.#text = text;
    this.index = start;
  }

  parse(): Date | null {
    const { tokens } = this.#formatter.pattern;
    const minus = this.#formatter.numbers.trailingMinus();
    if (this.index < 0 && tokens.length > 0) {
      throw stringIndexError(this.index, this.#text.length, !/[\u0100-\uffff]/.test(this.#text));
    }
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const next = i + 1 < tokens.length ? tokens[i + 1] : undefined;
      const matched =
        token.field < 0 ? this.#readLiteral(token.text) : this.#readField(token, next, minus);
      if (!matched) return null;
    }
    try {
      const date = this.#resolve();
      if (!this.#isYearAmbiguous || exactTimeOf(date) >= this.#formatter.century.start) return date;
      this.#fields.addCentury();
      return this.#resolve();
    } catch (error) {
      // A strict calendar refused the fields.
      if (error instanceof IllegalArgumentException) return null;
      throw error;
    }
  }

  #resolve(): Date {
    const calendar = this.#formatter.takeCalendar();
    this.#fields.applyTo(calendar);
    return calendar.getTime();
  }

  #readLiteral(literal: string): boolean {
    const text = this.#text;
    for (let i = 0; i < literal.length; i++, this.index++) {
      if (this.index >= text.length) return false;
      if (text.charCodeAt(this.index) === literal.charCodeAt(i)) continue;
      const anySpace =
        this.#formatter.profile.switches.lenientSpacesMatch && this.#owner.isLenient();
      if (
        !anySpace ||
        !SPACE_SEPARATOR.test(literal[i]) ||
        !SPACE_SEPARATOR.test(text[this.index])
      ) {
        return false;
      }
    }
    return true;
  }

  #readField(token: PatternToken, next: PatternToken | undefined, minus: string): boolean {
    const text = this.#text;
    const start = this.index;
    let at = start;
    while (at < text.length && (text.charCodeAt(at) === 32 || text.charCodeAt(at) === 9)) at++;
    // The JVM asks the calendar about week years first, so a null one fails even on no text.
    if (token.letter === 'Y') this.#formatter.settings.isWeekDateSupported();
    if (at >= text.length) return false;
    this.index = at;

    if (token.field === ZONE_OFFSET) {
      return token.letter === 'X' ? this.#readIsoOffset(token.count) : this.#readZone(start);
    }
    // Names must follow at once, though the error is reported after the blanks.
    if (!token.numeric)
      return this.#takeName(token.field, start, matchName(this.#formatter, token, text, start));

    // Before another number, a field takes only its width, and blanks count toward that.
    const { switches } = this.#formatter.profile;
    const abuts =
      next !== undefined && (next.numeric || (next.field >= 0 && switches.widthBindsBeforeText));
    const limit = abuts ? start + token.count : text.length;
    if (limit > text.length) return false;
    return this.#readNumber(
      token,
      start,
      limit,
      minus !== '' && next?.text[0] === minus ? minus : '',
    );
  }

  /** `minus` is set where the pattern goes on with what is also the number's trailing sign. */
  #readNumber(token: PatternToken, start: number, limit: number, minus: string): boolean {
    const text = this.#text;
    const { numbers } = this.#formatter;
    const first = this.index;
    const end = numbers.read(text, first, limit);
    this.index = end < 0 ? ~end : end;
    if (end < 0) return token.field === YEAR && this.#readYearName(token, start, 0);
    let { value } = numbers;
    if (
      minus !== '' &&
      value < 0 &&
      (end < text.length ? text[end] !== minus : text[end - 1] === minus)
    ) {
      value = -value | 0;
      this.index--;
    }
    if (token.field !== YEAR) return this.#takeNumber(token, value);

    const calendar = this.#formatter.settings;
    if (!(calendar instanceof GregorianCalendar)) return this.#readYearName(token, start, value);
    const isTwoDigits = token.count <= 2 && this.index - first === 2;
    if (isTwoDigits && decimalDigit(text[first]) >= 0 && decimalDigit(text[first + 1]) >= 0) {
      const { startYear } = this.#formatter.century;
      this.#isYearAmbiguous = value === startYear % 100;
      value += truncDiv(startYear, 100) * 100 + (value < startYear % 100 ? 100 : 0);
    }
    this.#fields.set(this.#yearField(token), value | 0);
    return true;
  }

  #takeNumber({ letter, field }: PatternToken, number: number): boolean {
    let value = number;
    if (field === MONTH) value = (value - 1) | 0;
    else if (letter === 'u') value = weekdayOfIso(value);
    else if (letter === 'k' || letter === 'h') {
      if (!this.#owner.isLenient() && (value < 1 || value > (letter === 'k' ? 24 : 12)))
        return false;
      const calendar = this.#formatter.settings;
      const last = letter === 'k' ? calendar.getMaximum(field) : calendar.getLeastMaximum(field);
      if (value === last + 1) value = 0;
    }
    this.#fields.set(field, value);
    return true;
  }

  /** Outside the Gregorian calendar a year may be a name (元), or even missing, which reads as 0. */
  #readYearName(token: PatternToken, start: number, number: number): boolean {
    if (this.#formatter.settings instanceof GregorianCalendar) return false;
    const field = this.#yearField(token);
    const name = matchCalendarName(
      this.#formatter,
      YEAR,
      token.count >= 4 ? LONG : SHORT,
      this.#text,
      start,
    );
    if (!this.#takeName(field, start, name)) this.#fields.set(field, number);
    return true;
  }

  #yearField({ letter }: PatternToken): number {
    return letter === 'Y' && this.#formatter.settings.isWeekDateSupported() ? WEEK_YEAR : YEAR;
  }

  #takeName(field: number, start: number, name: Name<number> | undefined): boolean {
    if (name === undefined) return false;
    this.#fields.set(field, name.value);
    this.index = start + name.text.length;
    return true;
  }

  #readIsoOffset(count: number): boolean {
    const first = this.#text[this.index];
    if (isSign(first)) return this.#readOffset(ISO_SHAPES[count - 1]);
    this.index++;
    return first === 'Z' && this.#takeOffset(0);
  }

  #readZone(start: number): boolean {
    const text = this.#text;
    if (isSign(text[this.index])) return this.#readOffset('compact');
    if (occursAt(text, start, 'GMT')) {
      this.index = start + 3;
      return isSign(text[this.index]) ? this.#readOffset('afterGmt') : this.#takeOffset(0);
    }
    const current = this.#owner.getTimeZone();
    if (current === null) throw new NullPointerException();
    const match = matchZoneName(this.#formatter, current, text, this.index);
    if (match === undefined) return false;
    this.index += match.length;

    // The formatter keeps the named zone, even if the rest of the text then fails.
    const zone = withProfile(this.#formatter.profile, () => TimeZone.getTimeZone(match.id));
    if (!zone.equals(current)) this.#owner.setTimeZone(zone);
    const saving = match.daylight ? zone.getDSTSavings() : 0;
    if (match.daylight === false || saving !== 0) {
      this.#fields.clear(ZONE_OFFSET);
      this.#fields.set(DST_OFFSET, saving);
    }
    return true;
  }

  #readOffset(shape: OffsetShape): boolean {
    const { millis, end } = parseOffset(this.#text, this.index, shape);
    this.index = end;
    return millis !== null && this.#takeOffset(millis);
  }

  #takeOffset(millis: number): true {
    this.#fields.set(ZONE_OFFSET, millis);
    this.#fields.set(DST_OFFSET, 0);
    return true;
  }
}
