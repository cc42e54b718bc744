import { GregorianCalendar, Locale, TimeZone } from '../../index';

let log: string[] = [];
let original: Traced | undefined;

/** Marks the calls on a clone with `~`. */
class Traced extends GregorianCalendar {
  note(call: string) {
    log.push(this === original ? call : `~${call}`);
  }
  override set(field: number, value: number) {
    this.note(`set${field}=${value}`);
    super.set(field, value);
  }
  override get(field: number) {
    this.note(`get${field}`);
    return super.get(field);
  }
  override add(field: number, amount: number) {
    this.note(`add${field}=${amount}`);
    super.add(field, amount);
  }
  protected override complete() {
    this.note('c');
    super.complete();
  }
}

function trace(date: number[], action: (calendar: Traced) => unknown) {
  const calendar = (original = new Traced(TimeZone.getTimeZone('Asia/Tokyo'), Locale.GERMANY));
  calendar.clear();
  [1, 2, 5].forEach((field, i) => calendar.set(field, date[i]));
  calendar.get(1);
  log = [];
  action(calendar);
  return log.join(' ');
}

// The expected calls are those of the same subclass on JDK 25.
test('getWeekYear calls the overrides of a clone before the cutover', () => {
  expect(trace([1503, 0, 1], (calendar) => calendar.getWeekYear())).toBe(
    'get1 c ~set6=1 ~c ~get7 ~c ~add6=1 ~c ~get6 ~c',
  );
  expect(trace([1503, 11, 30], (calendar) => calendar.getWeekYear())).toBe(
    'get1 c ~set6=1 ~c ~get7 ~c ~add6=1 ~c ~get6 ~c ~set1=1504 ~set6=1 ~c ~get7 ~c ~get6 ~c',
  );
});

test('setWeekDate calls the overrides of a clone, then its own', () => {
  expect(trace([2020, 5, 1], (calendar) => calendar.setWeekDate(2021, 3, 4))).toBe(
    '~get0 ~c ~set0=1 ~set1=2021 ~set3=1 ~set7=2 ~add6=16 ~c set0=1 set1=2021 set2=0 set5=20 c',
  );
});
