import { Calendar, Date, SimpleDateFormat, TimeZone, useProfile } from 'jvm-dates';
import plugin from 'jvm-dates/eslint';
import { goldenMatchers } from 'jvm-dates/golden';
import { JapaneseCalendar } from 'jvm-dates/icu';
import 'jvm-dates/locale/de';
import 'jvm-dates/profile/jdk17';
import { Timestamp } from 'jvm-dates/sql';
import { JapaneseDate } from 'jvm-dates/time';

useProfile('jdk17', { tzdb: 'latest' });
const builder: Calendar.Builder = new Calendar.Builder();
const date: Date = builder.setInstant(new Timestamp(0)).build().getTime();
export const seconds: number = date.toInstant().getEpochSecond();
export const era: number = new JapaneseCalendar(date).get(JapaneseCalendar.ERA);
export const name: string =
  JapaneseDate.now().getEra().toString() + plugin.configs.recommended.name;
expect.extend(goldenMatchers);
expect('golden.csv').toMatchJvm({ profile: 'jdk25' });

// @ts-expect-error A zone is no string.
new SimpleDateFormat('y').setTimeZone(TimeZone.getDefault().getID());
