import { assign, call, construct, constant, type Call, ref } from '../../core/call-script';
import type { Probe } from './probe';

/** Ends with how far `text` parses. */
function parsing(pattern: string, text: string): Call[] {
  const format = construct('SimpleDateFormat', pattern, constant('Locale', 'US'));
  return [
    assign('pos', construct('ParsePosition', 0)),
    call(format, 'parse', text, ref('pos')),
    call('pos', 'getIndex'),
  ];
}

export const dateFormatsProbes = {
  /** Locales say `iw`, `ji` and `in` for Hebrew, Yiddish and Indonesian, as before JDK 17. */
  obsoleteLanguageCodes: { calls: [call(construct('Locale', 'he'), 'getLanguage')], onWhen: 'iw' },
  /** `Locale.hashCode` hashes the parts as one text. */
  localeHashJoinsParts: { calls: [call(constant('Locale', 'ENGLISH'), 'hashCode')], onWhen: 3241 },
  /** In lenient parsing, any space separator (such as U+202F) matches any other in the pattern. */
  lenientSpacesMatch: { calls: parsing('d\u202fM', '1 2'), onWhen: 3 },
  /** A number keeps to its width before any field, as on Java 8, not only before another number. */
  widthBindsBeforeText: { calls: parsing('dMMM', '12Jan'), onWhen: 0 },
  /** `format(date)` fails on a null number format even where it has no number to write. */
  formatNeedsNumberFormat: {
    calls: [
      assign('f', construct('SimpleDateFormat', 'G')),
      call('f', 'setNumberFormat', null),
      assign('text', call('f', 'format', construct('Date'))),
      ref('text'),
    ],
    onWhen: { skipped: true },
  },
  /** `setZoneStrings` says which row is too short. */
  shortZoneRowIsNamed: {
    calls: [
      call(construct('DateFormatSymbols'), 'setZoneStrings', {
        array: 'String[]',
        of: [{ array: 'String', of: [] }],
      }),
    ],
    onWhen: {
      throws: 'java.lang.IllegalArgumentException',
      message: 'Row 0 of the input array does not have a length of at least 5',
    },
  },
  /** Strings and string builders word their index errors as arrays do. */
  stringIndexErrorsAreUniform: {
    calls: [call(construct('StringBuffer'), 'charAt', 0)],
    onWhen: {
      throws: 'java.lang.StringIndexOutOfBoundsException',
      message: 'Index 0 out of bounds for length 0',
    },
  },
} satisfies Record<string, Probe>;
