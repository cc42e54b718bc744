/** Each test loads js-joda afresh, since both this library and @js-joda/timezone add to it. */
beforeEach(() => jest.resetModules());

const load = {
  joda: () => jest.requireActual('@js-joda/core'),
  plugin: () => jest.requireActual('@js-joda/timezone'),
  main: () => jest.requireActual('../..'),
  time: () => jest.requireActual('..'),
};

function outcome(action) {
  try {
    return String(action());
  } catch (error) {
    return [
      error.constructor.name,
      error.name,
      error.message,
      String(error),
      error instanceof load.joda().DateTimeException,
    ];
  }
}

/** What js-joda code sees of the members that this library replaces or overloads in its own exports. */
function observe() {
  const joda = load.joda();
  const date = joda.LocalDate.of(2001, 2, 23);
  return [
    () => joda.ZoneId.of('Asia/Tokyo').rules().offset(joda.Instant.EPOCH),
    () => joda.ZoneId.systemDefault(),
    () => joda.ZoneId.getAvailableZoneIds().length,
    () => joda.ZonedDateTime.parse('2020-01-01T00:00+09:00[Asia/Tokyo]'),
    () => joda.LocalDate.of(2001, 2, 30),
    () => joda.LocalDate.parse('x'),
    () => date.get(joda.ChronoField.HOUR_OF_DAY),
    () => [
      date.compareTo(date.plusYears(3)),
      date.isBefore(date),
      date.atStartOfDay().isEqual(date.atStartOfDay()),
    ],
    () => date.isAfter(null),
    () => [joda.Year.of(1999).until(date, joda.ChronoUnit.YEARS), date.with(joda.Month.MAY)],
    () => [joda.Period.ofDays(1).plus(joda.Period.ofYears(1)).addTo(date)],
    () => [date instanceof joda.TemporalAdjuster, joda.Duration.ZERO instanceof joda.Period],
    () => joda.Duration.ofDays(105).toNanos(),
    () => new joda.Clock().zone(),
    () => date.isAfter(joda.LocalTime.NOON),
    () => [
      date.chronology(),
      joda.ChronoField.YEAR.name(),
      joda.ChronoField.YEAR.range(),
      joda.ZoneOffset.UTC.rules(),
    ],
    () => date.format(joda.DateTimeFormatter.ofPattern('yyyy-MM-dd')),
    () => [JSON.stringify(date), Object.keys(date), typeof (joda.ChronoUnit + '')],
  ].map(outcome);
}

test('js-joda alone behaves as before', () => {
  const before = observe();
  load.time();
  expect(observe()).toEqual(before);
});

test('no member of js-joda is replaced, but for abstract ones and those that gain an overload', () => {
  const members = () =>
    new Map(
      Object.entries(load.joda())
        .filter(([, type]) => typeof type === 'function')
        .flatMap(([name, type]) =>
          [type, type.prototype ?? {}].flatMap((holder, side) =>
            Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([key, { value }]) => [
              `${name}${'.#'[side]}${key}`,
              value,
            ]),
          ),
        ),
    );
  const before = members();
  load.time();
  const after = members();
  const replaced = [...before.keys()].filter((key) => before.get(key) !== after.get(key));
  const expected = [
    /^LocalDate(Time)?#(compareTo|isAfter|isBefore|isEqual)$/,
    /^(Year(Month)?|(Local|Offset)(Date)?Time|ZonedDateTime|Instant)#until$/,
    /^(Year|YearMonth|Month|MonthDay|LocalTime)#adjustInto$/,
    /^Period#(plus|minus|addTo|subtractFrom)$/,
    /^Duration#dividedBy$/,
    /^(Clock#(zone|millis|equals)|Temporal(Amount#units|Unit#duration|Field#(base|range)Unit))$/,
  ];
  expect(replaced.filter((key) => !expected.some((pattern) => pattern.test(key)))).toEqual([]);

  const { ChronoUnit, Duration, Instant } = load.joda();
  expect(Duration.ofSeconds(6).dividedBy(2).toString()).toBe('PT3S');
  expect(Instant.EPOCH.until(Instant.ofEpochSecond(120), ChronoUnit.MINUTES)).toBe(2);
});

test.each([
  ['plugin', 'time'],
  ['time', 'plugin'],
])('loading %s and then %s', (first, second) => {
  load.plugin();
  const pluginAlone = observe();
  jest.resetModules();
  load[first]();
  load[second]();
  expect(observe()).toEqual(pluginAlone);

  const { DateTimeFormatter, JapaneseDate, LocalDate, LocalTime, ZoneId, resolveLocal } =
    load.time();
  const theirs = load.joda().ZoneId.of('America/Belem');
  const day = LocalDate.of(1987, 10, 25);
  expect(ZoneId.of('America/Belem').equals(theirs)).toBe(true);
  expect(load.main().TimeZone.getTimeZone(theirs).getID()).toBe('America/Belem');
  expect(
    ZoneId.of('Asia/Shanghai')
      .getRules()
      .getOffset(LocalDate.of(1899, 1, 1).atStartOfDay())
      .getTotalSeconds(),
  ).toBe(29_143);
  for (const zone of [theirs, ZoneId.of('America/Belem')]) {
    const zoned = JapaneseDate.from(day).atTime(LocalTime.MIDNIGHT).atZone(zone);
    expect(zoned.toString()).toBe('Japanese Showa 62-10-25T01:00-02:00[America/Belem]');
    expect(resolveLocal(day.atStartOfDay(), zone, 'after').toString()).toBe(
      '1987-10-25T01:00-02:00[America/Belem]',
    );
    expect(DateTimeFormatter.ofPattern('zzzz', load.main().Locale.US).format(zoned)).toBe(
      'Brasilia Summer Time',
    );
  }
});

test('the bridges work in Node without an import of jvm-dates/time', () => {
  const instant = new (load.main().Date)(1500).toInstant();
  expect([instant.toString(), instant.getNano()]).toEqual([
    '1970-01-01T00:00:01.500Z',
    500_000_000,
  ]);
});
