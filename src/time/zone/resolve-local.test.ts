import {
  DateTimeException,
  Instant,
  JapaneseChronology,
  LocalDateTime,
  ZoneId,
  ZoneOffset,
  resolveLocal,
} from '..';

const zone = ZoneId.of('America/New_York');
const gap = LocalDateTime.of(2021, 3, 14, 2, 30);
const overlap = LocalDateTime.of(2021, 11, 7, 1, 30);
const resolved = (local, policy) => resolveLocal(local, zone, policy).toOffsetDateTime().toString();

test.each([
  ['before', '2021-03-14T01:59:59.999999999-05:00', '2021-11-07T01:30-04:00'],
  ['after', '2021-03-14T03:00-04:00', '2021-11-07T01:30-05:00'],
  ['shift', '2021-03-14T03:30-04:00', '2021-11-07T01:30-04:00'],
])('%s', (choice, inGap, inOverlap) => {
  expect([resolved(gap, choice), resolved(overlap, choice)]).toEqual([inGap, inOverlap]);
});

test('shift is what atZone does', () => {
  for (const local of [gap, overlap])
    expect(resolveLocal(local, zone, 'shift')).toEqual(local.atZone(zone));
});

test('reject throws only in a gap or an overlap', () => {
  expect(() => resolved(gap, 'reject')).toThrow(DateTimeException);
  expect(() => resolved(gap, 'reject')).toThrow(
    '2021-03-14T02:30 does not exist in America/New_York',
  );
  expect(() => resolved(overlap, 'reject')).toThrow('occurs twice');
  expect(resolved(gap.plusHours(1), 'reject')).toBe('2021-03-14T03:30-04:00');
  expect(resolveLocal(gap, ZoneOffset.UTC, 'reject').toString()).toBe('2021-03-14T02:30Z');
});

test('gaps and overlaps can have a policy each', () => {
  expect(resolved(overlap, { gap: 'reject', overlap: 'after' })).toBe('2021-11-07T01:30-05:00');
  expect(resolved(gap, { overlap: 'reject' })).toBe('2021-03-14T03:30-04:00');
});

test('a function is given the transition, and answers with a choice, an offset or an instant', () => {
  const choose = jest.fn(() => 'after');
  expect(resolved(gap, choose)).toBe('2021-03-14T03:00-04:00');
  expect(choose.mock.calls.map((args) => args.map(String))).toEqual([
    ['Transition[Gap at 2021-03-14T02:00-05:00 to -04:00]', '2021-03-14T02:30'],
  ]);
  expect(resolved(gap, (transition) => transition.getOffsetAfter())).toBe('2021-03-14T01:30-05:00');
  expect(resolved(overlap, () => Instant.EPOCH)).toBe('1969-12-31T19:00-05:00');
  expect(() => resolved(gap, () => undefined)).toThrow(TypeError);
});

test('the chronology is kept', () => {
  expect(
    resolveLocal(JapaneseChronology.INSTANCE.localDateTime(overlap), zone, 'after').toString(),
  ).toBe('Japanese Reiwa 3-11-07T01:30-05:00[America/New_York]');
});

test.each([['later'], [undefined], [{ gaps: 'reject' }], [{ gap: 'skip' }]])(
  'the policy %j is refused on an ordinary day too',
  (policy) => {
    expect(() => resolved(gap.plusDays(1), policy)).toThrow(TypeError);
  },
);
