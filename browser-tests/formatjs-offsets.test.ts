/** Checks our zone offsets against a table that was compiled from tzdb with no JVM involved. */
import '@formatjs/intl-datetimeformat/polyfill-force';
import '@formatjs/intl-datetimeformat/locale-data/en';
import '@formatjs/intl-datetimeformat/add-all-tz';
import { DateTimeFormat } from '@formatjs/intl-datetimeformat';
import { Locale, type ProfileName, SimpleDateFormat, TimeZone, useProfile } from '../src';

const [START, END] = [Date.UTC(1970, 0, 2), Date.UTC(2038, 0, 1)];
const MONTH = 30 * 86_400_000;
const ZONES = Object.keys(DateTimeFormat.tzData);

/** The polyfill's offset on both sides of each of its transitions, and monthly between them. */
function theirOffsets(id: string) {
  const rows = DateTimeFormat.tzData[id]
    .map(([seconds, , offset]) => ({ from: seconds * 1000, offset: offset * 1000 }))
    // A table's last row is out of order, and the polyfill reads it only after all the others.
    .filter(({ from }, i, all) => i === 0 || from > all[i - 1].from);
  return rows.flatMap(({ from, offset }, i) => {
    const until = Math.min(rows[i + 1]?.from ?? END, END);
    const instants = [];
    for (let at = Math.max(from, START); at < until; at += MONTH) instants.push(at);
    if (instants.length > 0) instants.push(until - 1);
    return instants.map((at) => ({ at, offset }));
  });
}

/** By zone, the first and last year in which a profile's offset is not the polyfill's. */
function differences(profile: ProfileName) {
  useProfile(profile);
  const found: Record<string, number[]> = {};
  for (const id of ZONES) {
    const zone = TimeZone.getTimeZone(id);
    const years = theirOffsets(id)
      .filter(({ at, offset }) => zone.getOffset(at) !== offset)
      .map(({ at }) => new Date(at).getUTCFullYear());
    if (years.length > 0) found[id] = [years[0], years.at(-1)!];
  }
  return found;
}

test("offsets from 1970 to 2037 differ only by tzdb's changes, and by one quirk of JDK 17", () => {
  expect(ZONES.length).toBeGreaterThan(400);
  // The polyfill's data is from between 2025a and 2026a, so what differs from one matches the other.
  expect(differences('jdk25')).toEqual({
    'America/Tijuana': [1970, 1975],
    'Europe/Chisinau': [2022, 2037],
  });
  expect(differences('jdk17')).toEqual({
    'Asia/Tehran': [1978, 1978],
    // OpenJDK 17.0.15's own TimeZone gives +01:00 from 2037, where its java.time gives +02:00.
    'Africa/Windhoek': [2037, 2037],
  });
});

test("the polyfill's formatter shows our local time in every zone", () => {
  useProfile('jdk25');
  const ours = new SimpleDateFormat('HH:mm', Locale.US);
  const instants = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];
  for (const timeZone of ZONES) {
    const theirs = new Intl.DateTimeFormat('en', {
      timeZone,
      hourCycle: 'h23',
      hour: '2-digit',
      minute: '2-digit',
    });
    ours.setTimeZone(TimeZone.getTimeZone(timeZone));
    for (const at of instants)
      expect(`${timeZone} ${ours.format(at)}`).toBe(`${timeZone} ${theirs.format(at)}`);
  }
});
