import {
  type Call,
  assign,
  call,
  callStatic,
  construct,
  long,
  ref,
} from '../../../src/core/call-script';
import { PATTERN_LETTERS } from '../../../src/core/pattern/date-pattern';
import { localeTagged } from '../../generators/locales';
import { zoneNamed } from '../../generators/zones';
import type { Suite, World } from '../../harness/suite';
import { references } from './steps';

const MONTH_MILLIS = 2_640_000_000;

/** Twelve of them in a row cover every month and weekday, and both halves of the day. */
function dayOfMonth(month: number): Call {
  return construct('Date', long(1_547_000_000_000 + month * MONTH_MILLIS));
}

function formatAndParse(date: Call): Call[] {
  return [assign('text', call('f', 'format', date)), call('f', 'parse', ref('text'))];
}

function* everyLetter({ locales }: World): Iterable<Call[]> {
  const widths = (letter: string): number[] => (letter === 'X' ? [1, 2, 3] : [1, 2, 3, 4, 5]);
  const fields = [...PATTERN_LETTERS].flatMap((letter) =>
    widths(letter).map((width) => letter.repeat(width)),
  );
  for (const [index, tag] of locales.entries()) {
    const calls = [assign('f', construct('SimpleDateFormat', fields.join('|'), localeTagged(tag)))];
    calls.push(
      call('f', 'setTimeZone', zoneNamed('Europe/Paris')),
      ...formatAndParse(dayOfMonth(index % 12)),
    );
    for (const pattern of ['MMM', 'MMMM', 'E MMM a', 'EEEE MMMM', 'LLL', 'LLLL']) {
      calls.push(call('f', 'applyPattern', pattern));
      for (let month = 0; month < 12; month++) calls.push(...formatAndParse(dayOfMonth(month)));
    }
    yield calls;
  }
}

function* everyStyle({ locales }: World): Iterable<Call[]> {
  const styles = [0, 1, 2, 3];
  for (const [index, tag] of locales.entries()) {
    const factories = styles.flatMap((style) => [
      callStatic('DateFormat', 'getDateInstance', style, ref('locale')),
      callStatic('DateFormat', 'getTimeInstance', style, ref('locale')),
      ...styles.map((time) =>
        callStatic('DateFormat', 'getDateTimeInstance', style, time, ref('locale')),
      ),
    ]);
    const trips = factories.flatMap((made) => [
      assign('f', made),
      ...formatAndParse(dayOfMonth(index % 12)),
    ]);
    yield [assign('locale', localeTagged(tag)), ...trips];
  }
}

function* everyNumbering({ locales }: World): Iterable<Call[]> {
  for (const language of locales.filter((name) => !name.includes('-'))) {
    yield ['arab', 'arabext', 'deva', 'latn', 'thai'].flatMap((digits) => [
      assign(
        'f',
        construct('SimpleDateFormat', 'Y-DDD-d', localeTagged(`${language}-u-nu-${digits}`)),
      ),
      ...formatAndParse(dayOfMonth(0)),
      ...formatAndParse(dayOfMonth(-30_000)),
      call('f', 'parse', '2020-5-5'),
    ]);
  }
}

/** Which zone each name parses as, in one locale of each language. */
function* everyZoneName({ locales, zones }: World): Iterable<Call[]> {
  for (const tag of locales.filter((name) => !name.includes('-'))) {
    const parses = zones.flatMap((id, index) => [
      call('f', 'setTimeZone', zoneNamed('Etc/GMT-14')),
      call(
        'f',
        'parse',
        call(zoneNamed(id), 'getDisplayName', index % 4 > 1, index % 2, ref('locale')),
      ),
      call(call('f', 'getTimeZone'), 'getID'),
    ]);
    yield [
      assign('locale', localeTagged(tag)),
      assign('f', construct('SimpleDateFormat', 'z', ref('locale'))),
      ...parses,
    ];
  }
}

export const suites: Suite[] = [
  { name: 'date-formats/every-letter', references, enumerate: everyLetter },
  { name: 'date-formats/every-style', references, enumerate: everyStyle },
  { name: 'date-formats/every-numbering', references, enumerate: everyNumbering },
  { name: 'date-formats/every-zone-name', references, enumerate: everyZoneName },
];
