import {
  Calendar,
  Date,
  DateFormat,
  FieldPosition,
  GregorianCalendar,
  Locale,
  MessageFormat,
  NumberFormat,
  ParseException,
  ParsePosition,
  SimpleDateFormat,
  String,
  StringBuffer,
  TimeZone,
} from 'jvm-dates';

/** Finds the timestamps in mixed server logs and HTTP headers, and prints them in one form. */
const GMT = TimeZone.getTimeZone('GMT');

/** Writes RFC 1123 dates, and reads whichever of its patterns takes the most text. */
class AnyDateFormat extends DateFormat {
  private formats: SimpleDateFormat[] = [];
  lastPattern: string | null = null;

  constructor(...patterns: string[]) {
    super();
    this.calendar = new GregorianCalendar(GMT, Locale.US);
    this.numberFormat = NumberFormat.getIntegerInstance(Locale.US);
    this.numberFormat.setGroupingUsed(false);
    const pivot = this.calendar.clone();
    pivot.clear();
    pivot.set(Calendar.YEAR, 1970);
    for (const pattern of patterns) {
      const format = new SimpleDateFormat(pattern, Locale.US);
      format.set2DigitYearStart(pivot.getTime());
      this.formats.push(format);
    }
  }

  override format(date: Date | number): string;
  override format(date: Date, out: StringBuffer, field: FieldPosition): StringBuffer;
  override format(date: Date | number, out?: StringBuffer, field?: FieldPosition): unknown {
    const first = this.formats[0];
    first.setTimeZone(this.getTimeZone());
    return first.format(date, out!, field!);
  }

  override parse(text: string): Date;
  override parse(text: string, position: ParsePosition): Date | null;
  override parse(text: string, pos?: ParsePosition): Date | null {
    const position = pos!;
    const start = position.getIndex();
    if (text.startsWith('@', start)) return this.parseEpoch(text, position);
    let best: Date | null = null;
    for (const format of this.formats) {
      // Parsing a zone's name changes the format's zone, so it is set every time.
      format.setTimeZone(this.getTimeZone());
      format.setLenient(this.isLenient());
      const attempt = new ParsePosition(start);
      const date = format.parse(text, attempt);
      if (date === null) {
        position.setErrorIndex(Math.max(position.getErrorIndex(), attempt.getErrorIndex()));
      } else if (attempt.getIndex() > position.getIndex()) {
        best = date;
        this.lastPattern = format.toPattern();
        position.setIndex(attempt.getIndex());
      }
    }
    if (best !== null) position.setErrorIndex(-1);
    return best;
  }

  private parseEpoch(text: string, position: ParsePosition): Date | null {
    const digits = new ParsePosition(position.getIndex() + 1);
    const seconds = this.numberFormat.parse(text, digits);
    if (seconds === null) {
      position.setErrorIndex(digits.getErrorIndex());
      return null;
    }
    position.setIndex(digits.getIndex());
    this.lastPattern = 'epoch';
    return new Date(Math.trunc(seconds) * 1000);
  }

  override clone(): AnyDateFormat {
    const copy = super.clone() as AnyDateFormat;
    copy.formats = [];
    for (const format of this.formats) copy.formats.push(format.clone());
    return copy;
  }
}

const PROTOTYPE = new AnyDateFormat(
  'EEE, dd MMM yyyy HH:mm:ss zzz',
  'EEEE, dd-MMM-yy HH:mm:ss zzz',
  'EEE MMM d HH:mm:ss yyyy',
  'dd/MMM/yyyy:HH:mm:ss Z',
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  'yyyy-MM-dd HH:mm:ss,SSS',
  'yyyy-MM-dd',
  'MMM d, yyyy h:mm:ss a',
);

const FORMAT = PROTOTYPE.clone();

const HEADERS = [
  'Sun, 06 Nov 1994 08:49:37 GMT',
  'Sunday, 06-Nov-94 08:49:37 GMT',
  'Sun Nov  6 08:49:37 1994',
  'Thursday, 01-Jan-69 00:00:00 PST',
  'Mon, 06 Nov 1994 08:49:37 GMT',
  'Fri, 31 Dec 1999 23:59:60 +0100',
  '0',
];

const LOG = [
  '10.0.0.7 - - [10/Mar/2024:01:59:58 -0800] "GET /" 200',
  '[2024-03-10 03:00:01,250] WARN pool exhausted',
  '[2024-03-10T10:00:02.5Z] retrying',
  '[Mar 10, 2024 2:30:00 AM] SEVERE clock skew',
  'audit [@1710064805] login',
  'audit [@never] logout',
  '[2024-02-30 12:00:00,000] INFO imported',
];

function readHeaders(): void {
  const lenient = FORMAT;
  const strict: DateFormat = lenient.clone();
  strict.setLenient(false);
  for (const header of HEADERS) {
    console.log(header);
    for (const format of [lenient, strict]) {
      try {
        console.log('  ' + format.format(format.parse(header)));
      } catch (e) {
        if (!(e instanceof ParseException)) throw e;
        console.log('  ' + e.getMessage() + ' at ' + e.getErrorOffset());
      }
    }
  }
}

function readLog(): void {
  const local = FORMAT.clone();
  local.setTimeZone(TimeZone.getTimeZone('America/Los_Angeles'));
  const seen: Date[] = [];
  for (const line of LOG) {
    const position = new ParsePosition(line.indexOf('[') + 1);
    const date = local.parse(line, position);
    if (date === null) {
      console.log('skipped ' + line + ': ' + position);
      continue;
    }
    seen.push(date);
    const hour = new FieldPosition(DateFormat.Field.HOUR_OF_DAY0);
    const out = local.format(date, new StringBuffer('> '), hour);
    out.insert(hour.getEndIndex(), ']').insert(hour.getBeginIndex(), '[');
    out.append(String.format(' .%tL', date)).append(line.substring(position.getIndex() + 1));
    console.log(out + ' (' + local.lastPattern + ')');
  }

  seen.sort((a, b) => a.compareTo(b));
  const first = seen[0];
  const last = seen[seen.length - 1];
  const summary = new MessageFormat('{0} entries from {1} to {2}, {3,number,0.0} hours');
  summary.setFormatByArgumentIndex(1, FORMAT);
  summary.setFormatByArgumentIndex(2, local);
  const hours = (last.getTime() - first.getTime()) / 3600000.0;
  console.log(summary.format([seen.length, first, last, hours]));
  console.log('Expires: ' + FORMAT.format(last.getTime() + 365 * 86400 * 1000));
}

Locale.setDefault(Locale.US);
TimeZone.setDefault(GMT);
readHeaders();
readLog();
