/** Locales and zones by name, each taken on to the data that it selects. */
import * as jdk from '../../src';
import * as icu from '../../src/icu';
import * as time from '../../src/time';
import { type Target, words } from './target';

const DATE = new jdk.Date(0);
const { FULL } = jdk.DateFormat;

const TAGS = {
  samples: [
    'en-Latn-US-posix-u-ca-japanese-nu-thai-x-lvariant-WIN',
    'en-u-fw-mon-rg-gbzzzz-tz-uslax-cu-eur',
    'zh-cmn-Hant-t-en-a-bcd',
    'i-klingon',
  ],
  pieces: words('- _ a 1 -u -x -ca -nu -tz -abcde -US İ'),
  shapes: words(
    'en<<-abcde>> en-u<<-abc>> en-u<<-ca-abc>> en-u-ca<<-abc>> x<<-a>> en-x-lvariant<<-a>> en-t<<-ab>>',
  ),
};

const ZONE_IDS = {
  samples: ['America/New_York', 'GMT+05:30', 'GMT-8', 'UTC+01:02:03', '+0530', 'EST', 'Etc/GMT+1'],
  pieces: [...words('GMT UT Z + - : 0 9 ٣ / .. a'), ' '],
  shapes: words('GMT+<<0>> GMT+<<0>>x GMT+<<1:>> a<</a>>!'),
};

function useLocale(locale: jdk.Locale): void {
  jdk.Locale.forLanguageTag(locale.toLanguageTag()).hashCode();
  locale.getDisplayName(jdk.Locale.US);
  jdk.Calendar.getInstance(locale).getFirstDayOfWeek();
  jdk.DateFormat.getDateInstance(FULL, locale).format(DATE);
  jdk.NumberFormat.getCurrencyInstance(locale).format(1.5);
  icu.ULocale.forLocale(locale).getName();
  time.DateTimeFormatter.ofLocalizedDate(time.FormatStyle.FULL)
    .localizedBy(locale)
    .format(time.LocalDate.of(2024, 3, 1));
  locale.getISO3Language();
}

function useULocale(locale: icu.ULocale): void {
  locale.toLocale();
  icu.ULocale.forLanguageTag(locale.toLanguageTag());
  icu.ULocale.minimizeSubtags(icu.ULocale.addLikelySubtags(locale));
  locale.getDisplayName(icu.ULocale.US);
  icu.Calendar.getInstance(locale).getType();
  icu.NumberFormat.getInstance(locale).format(1.5);
  icu.DateFormat.getDateInstance(FULL, locale).format(DATE);
}

export const NAME_TARGETS: readonly Target[] = [
  {
    name: 'Locale tag',
    ...TAGS,
    uses: [
      (tag) => useLocale(jdk.Locale.forLanguageTag(tag)),
      (text) => useLocale(new jdk.Locale(text)),
      (text) => useLocale(new jdk.Locale('en', text, text)),
      (tag) => new jdk.Locale.Builder().setLanguageTag(tag).build(),
      (text) => new jdk.Locale.Builder().setExtension('u', text).build(),
      (text) => new jdk.Locale.Builder().setVariant(text).build(),
      (tag) => jdk.Locale.caseFoldLanguageTag(tag),
    ],
  },
  {
    name: 'ULocale tag',
    ...TAGS,
    uses: [
      (tag) => useULocale(icu.ULocale.forLanguageTag(tag)),
      (tag) => new icu.ULocale.Builder().setLanguageTag(tag).build(),
    ],
  },
  {
    name: 'ULocale name',
    samples: [
      'en_Latn_US_POSIX@calendar=hebrew;numbers=arab',
      'de__PHONEBOOK.utf8',
      'en@rg=gbzzzz',
    ],
    pieces: [...words('_ - @ = ; . a _a calendar= numbers= timezone= currency='), ' '],
    shapes: ['en_US<<_abcde>>', 'en@<<a=b;>>', 'en@a=<<b>>', 'en@<< >>a<< >>b=c', 'en<<_>>x'],
    uses: [
      (name) => useULocale(new icu.ULocale(name)),
      (name) => icu.ULocale.createCanonical(name),
      (name) => icu.ULocale.getFallback(name),
      (name) => icu.ULocale.setKeywordValue(name, name, name),
      (name) => [icu.ULocale.toLegacyType('ca', name), icu.ULocale.toUnicodeLocaleKey(name)],
    ],
  },
  {
    name: 'Zone ID',
    ...ZONE_IDS,
    uses: [
      (id) => jdk.TimeZone.getTimeZone(id).toZoneId(),
      (id) => new jdk.SimpleTimeZone(0, id).getDisplayName(jdk.Locale.US),
      (id) => jdk.TimeZone.getTimeZone(time.ZoneId.of(id)).getOffset(0),
      (id) => time.ZoneOffset.of(id),
    ],
  },
  {
    name: 'ICU zone ID',
    ...ZONE_IDS,
    uses: [
      (id) => icu.TimeZone.getTimeZone(id).getDisplayName(icu.ULocale.US),
      (id) => new icu.SimpleTimeZone(0, id).getDisplayName(icu.ULocale.US),
      (id) => [icu.TimeZone.getCanonicalID(id), icu.TimeZone.countEquivalentIDs(id)],
      (id) => [icu.TimeZone.getWindowsID(id), icu.TimeZone.getIDForWindowsID(id, id)],
      (id) => icu.TimeZone.getRegion(id),
    ],
  },
];
