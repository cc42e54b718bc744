const number =
  (what: string) =>
  (count: number): string =>
    count > 1 ? `${what}, at least ${count} digits` : what;
const year =
  (what: string) =>
  (count: number): string =>
    count === 2 ? `${what}, last two digits` : number(what)(count);
const name =
  (what: string) =>
  (count: number): string =>
    `${what}, ${count < 4 ? 'short' : 'full'} name`;
const month =
  (what: string) =>
  (count: number): string =>
    (count < 3 ? number(what) : name(what))(count);

/** What a run of each `SimpleDateFormat` letter means, by its length. */
export const FIELD_MEANINGS: Readonly<Record<string, (count: number) => string>> = {
  G: () => 'era',
  y: year('year'),
  Y: year('year that the week belongs to'),
  M: month('month'),
  L: month('month, standing alone'),
  w: number('week of the year'),
  W: number('week of the month'),
  D: number('day of the year'),
  d: number('day of the month'),
  F: number('which such weekday of the month'),
  E: name('weekday'),
  u: number('weekday, Monday 1 to Sunday 7'),
  a: () => 'AM or PM',
  H: number('hour, 0 to 23'),
  k: number('hour, 1 to 24'),
  K: number('hour, 0 to 11'),
  h: number('hour, 1 to 12'),
  m: number('minute'),
  s: number('second'),
  S: number('millisecond'),
  z: name('zone'),
  Z: () => 'offset, as +0530',
  X: (count) => `offset, as Z or ${['+05', '+0530', '+05:30'][count - 1]}`,
};
