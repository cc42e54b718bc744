import type { PitfallId } from '../../src/pitfalls/catalogue';

const PATTERNS = ['SimpleDateFormat'];
const SET = ['Calendar.set'];
const PARSE = ['SimpleDateFormat.parse'];
const GET_ZONE = ['TimeZone.getTimeZone'];
const RESOLVE = ['Calendar.getTime', 'SimpleDateFormat.parse'];

/** The classes and members whose TSDoc points to each pitfall. Some belong to no member of ours. */
export const PITFALL_MEMBERS: Readonly<Record<PitfallId, readonly string[]>> = {
  'week-year': PATTERNS,
  'day-of-year': PATTERNS,
  'minute-month-swap': PATTERNS,
  'second-millisecond-swap': PATTERNS,
  'hour-without-am-pm': PATTERNS,
  'repeated-field': PATTERNS,
  'invalid-pattern': PATTERNS,
  'milliseconds-as-fraction': PATTERNS,
  'weekday-as-year': PATTERNS,
  'quoted-z': PATTERNS,
  'implicit-locale': PATTERNS,
  'message-apostrophe': ['MessageFormat'],
  'field-out-of-range': SET,
  'one-based-month': [...SET, 'GregorianCalendar'],
  'wrong-constant': ['Calendar.add'],
  'hour-for-midnight': SET,
  'clear-hour': ['Calendar.clear'],
  'calendar-before-date': ['Calendar.before', 'Calendar.after'],
  'maximum-for-actual': ['Calendar.getMaximum'],
  'icu-era-literal': ['icu.JapaneseCalendar'],
  'deprecated-member': [],
  'lenient-overflow': [...RESOLVE, 'Calendar.setLenient'],
  'cutover-gap': ['GregorianCalendar'],
  'trailing-text': [...PARSE, 'DateFormat.parse'],
  'locale-calendar': ['Calendar.getInstance', 'SimpleDateFormat.format'],
  'ignored-calendar': ['Calendar.getInstance', 'icu.Calendar.getInstance'],
  'locale-digits': ['SimpleDateFormat.format'],
  'unknown-zone': GET_ZONE,
  'ambiguous-zone': GET_ZONE,
  'time-in-gap': RESOLVE,
  'time-in-overlap': RESOLVE,
  'parse-changed-zone': PARSE,
  'integer-division': ['Date.getTime'],
  'date-identity': ['Date'],
  'millis-truncation': ['Date.getTime'],
  'global-date': ['Date'],
  'date-as-key': ['Date'],
  'shared-across-await': ['DateFormat', 'Calendar'],
  'rounded-long': ['Date.getTime', 'Calendar.getTimeInMillis'],
  'legacy-api': [],
};
