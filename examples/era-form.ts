import {
  CharacterIterator,
  type Date,
  Exception,
  IllegalArgumentException,
  ParseException,
  String,
  StringBuilder,
  type Throwable,
} from 'jvm-dates';
import {
  Calendar,
  DateFormat,
  DateFormatSymbols,
  JapaneseCalendar,
  MessageFormat,
  SimpleDateFormat,
  TimeZone,
  ULocale,
} from 'jvm-dates/icu';

/** The date of birth on a Japanese application form: an era picker, checks and a confirmation. */
const WAREKI = new ULocale('ja_JP@calendar=japanese');
const TOKYO = TimeZone.getTimeZone('Asia/Tokyo');
const ERAS = new DateFormatSymbols(WAREKI).getEras();

class FormException extends Exception {
  constructor(message: string, cause: Throwable | null) {
    super(message, cause);
  }
}

function newCalendar(): Calendar {
  const calendar = Calendar.getInstance(TOKYO, WAREKI);
  calendar.clear();
  return calendar;
}

function formatOf(pattern: string): SimpleDateFormat {
  const format = new SimpleDateFormat(pattern, WAREKI);
  format.setTimeZone(TOKYO);
  return format;
}

function printPicker(): void {
  const label = formatOf('GGGGG G');
  for (let era = JapaneseCalendar.MEIJI; era <= JapaneseCalendar.REIWA; era++) {
    const first = newCalendar();
    first.set(Calendar.ERA, era);
    first.set(Calendar.YEAR, 1);
    const years = era === JapaneseCalendar.REIWA ? '' : '' + first.getActualMaximum(Calendar.YEAR);
    const since = first.get(Calendar.EXTENDED_YEAR);
    console.log(String.format('%s 1-%s (%d)', label.format(first), years, since));
  }
}

function fromPicker(era: number, year: number, month: number, day: number): Calendar {
  const calendar = newCalendar();
  calendar.setLenient(false);
  calendar.set(Calendar.ERA, era);
  calendar.set(year, month - 1, day);
  try {
    // Even a strict calendar takes a date beyond the era's end, so it is read back.
    calendar.setTime(calendar.getTime());
  } catch (e) {
    if (!(e instanceof IllegalArgumentException)) throw e;
    throw new FormException('存在しない日付です', e);
  }
  if (calendar.get(Calendar.ERA) !== era) {
    const actual = formatOf('Gy年').format(calendar);
    throw new FormException(ERAS[era] + 'ではなく' + actual + 'です', null);
  }
  return calendar;
}

function fromText(text: string): Calendar {
  let failure: ParseException | null = null;
  for (const pattern of ['Gy年M月d日', 'GGGGGy.M.d']) {
    try {
      const calendar = newCalendar();
      calendar.setTime(formatOf(pattern).parse(text));
      return calendar;
    } catch (e) {
      if (!(e instanceof ParseException)) throw e;
      failure = e;
    }
  }
  throw new FormException('読み取れません', failure);
}

/** Brackets each field, where the page would draw a box. */
function boxed(format: DateFormat, date: Date): string {
  const text = format.formatToCharacterIterator(date);
  const out = new StringBuilder();
  for (let c = text.first(); c !== CharacterIterator.DONE; c = text.next()) {
    const isField = text.getAttributes().size > 0;
    if (isField && text.getIndex() === text.getRunStart()) out.append('[');
    out.append(c);
    if (isField && text.getIndex() === text.getRunLimit() - 1) out.append(']');
  }
  return out.toString();
}

function confirm(birth: Calendar, today: Date): void {
  const full = DateFormat.getDateInstance(birth, DateFormat.FULL, WAREKI);
  const formal = new SimpleDateFormat('Gy年M月d日', 'jpanfin', WAREKI);
  const english = DateFormat.getInstanceForSkeleton(birth, 'GyMMMd', ULocale.US);
  formal.setTimeZone(TOKYO);
  const date = birth.getTime();
  console.log('  ' + boxed(full, date) + ' / ' + formal.format(date));
  console.log('  ' + english.format(date));

  const cursor = birth.clone();
  cursor.setLenient(true);
  const values = new Map<string, unknown>();
  values.set('years', cursor.fieldDifference(today, Calendar.EXTENDED_YEAR));
  values.set('months', cursor.fieldDifference(today, Calendar.MONTH));
  values.set('weekend', String.valueOf(birth.isWeekend()));
  const age =
    '満{years}歳{months, plural, =0{} other{#か月}}{weekend, select, true{、週末生まれ} other{}}';
  console.log('  ' + new MessageFormat(age, WAREKI).format(values));
}

function report(e: FormException): void {
  const cause = e.getCause();
  const detail = cause instanceof Error ? ' (' + cause.name + ')' : '';
  console.log('  ' + e.getMessage() + detail);
}

ULocale.setDefault(ULocale.JAPAN);
TimeZone.setDefault(TOKYO);
const today = new SimpleDateFormat('yyyy-MM-dd', ULocale.ROOT).parse('2025-04-01');
printPicker();

const picked = [
  [JapaneseCalendar.SHOWA, 64, 1, 7],
  [JapaneseCalendar.SHOWA, 64, 1, 8],
  [JapaneseCalendar.HEISEI, 12, 2, 29],
  [JapaneseCalendar.HEISEI, 13, 2, 29],
  [JapaneseCalendar.REIWA, 1, 4, 30],
  [JapaneseCalendar.REIWA, 1, 5, 1],
];
for (const entry of picked) {
  console.log(String.format('%s %d/%d/%d', ERAS[entry[0]], entry[1], entry[2], entry[3]));
  try {
    confirm(fromPicker(entry[0], entry[1], entry[2], entry[3]), today);
  } catch (e) {
    if (!(e instanceof FormException)) throw e;
    report(e);
  }
}

const typed = ['平成元年1月8日', '昭和２３年５月２日', 'T15.12.24', '平成32年4月1日', '1990/01/01'];
for (const text of typed) {
  console.log(text);
  try {
    confirm(fromText(text), today);
  } catch (e) {
    if (!(e instanceof FormException)) throw e;
    report(e);
  }
}
