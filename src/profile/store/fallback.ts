/**
 * Finding any locale in a table. A JVM's own rules (providers, CLDR's parent locales, likely
 * scripts, aliases) are not repeated here: capture observes them, and the table gets an entry
 * wherever the plain search below would give another answer.
 */
import { type LocaleId, makeLocaleId } from '../../core/locale/locale-id';
import { wellFormedId } from '../../core/locale/well-formed';
import { type LocaleTable, ROOT_CHUNK } from './chunk';

/** What a JVM's choice of data depends on. */
export interface LocaleParts extends Pick<LocaleId, 'language' | 'script' | 'country' | 'variant'> {
  /** It has an extension, other than the one that ja_JP_JP and th_TH_TH always have. */
  readonly isExtended: boolean;
}

/** In a table's key, any code that has no entry of its own. */
export const OTHER = '*';

/** In a table's key, any language that no tag can hold, as in `new Locale('en_US')`. */
const ILL_FORMED = '!';

/** In a table, the entry for a script that the language has anyway, as `en-Latn` has. */
export const IMPLIED_SCRIPT = -1;

/** Codes whose data is much like another's, and is stored with it. */
const STORED_WITH: Readonly<Record<string, string>> = {
  [OTHER]: ROOT_CHUNK,
  [ILL_FORMED]: ROOT_CHUNK,
  '': ROOT_CHUNK,
  adp: 'dz',
  cnr: 'sr',
  drh: 'mn',
  drw: 'fa',
  in: 'id',
  iw: 'he',
  ji: 'yi',
  jw: 'jv',
  mo: 'ro',
  no: 'nb',
  prp: 'gu',
  scc: 'sr',
  scr: 'hr',
  sh: 'sr',
  tl: 'fil',
  tnf: 'fa',
};

const IMPLIED_KEYWORDS: Readonly<Partial<Record<string, string>>> = {
  'ja-JP-JP': 'ca-japanese',
  'th-TH-TH': 'nu-thai',
};

export function chunkNameOf(language: string): string {
  return Object.hasOwn(STORED_WITH, language) ? STORED_WITH[language] : language;
}

/** `isKnown` says whether the JVM has data for the locale's language. */
export function partsOf(locale: LocaleId, isKnown: boolean): LocaleParts {
  const { language, script, country, variant, extensions } = locale;
  const unknown = /^[a-z]{2,8}$/.test(language) ? OTHER : ILL_FORMED;
  const implied = IMPLIED_KEYWORDS[`${language}-${country}-${variant}`];
  const isExtended = extensions.size > (implied && extensions.get('u') === implied ? 1 : 0);
  return { language: isKnown ? language : unknown, script, country, variant, isExtended };
}

export function tableKey({ language, script, country, variant, isExtended }: LocaleParts): string {
  const count = variant !== '' ? 4 : country !== '' ? 3 : script !== '' ? 2 : 1;
  return [language, script, country, variant].slice(0, count).join('-') + (isExtended ? '+' : '');
}

export function languageOfKey(key: string): string {
  return key.split(/[-+]/, 1)[0];
}

export function findInTable(table: LocaleTable, locale: LocaleParts): number | undefined {
  const { language } = locale;
  // A variant such as POSIX_WIN falls back to POSIX.
  const variants = choices(locale.variant.split('_', 1)[0] || (locale.variant && OTHER));
  const isImplied = table[`${language}-${locale.script}`] === IMPLIED_SCRIPT;
  for (const script of choices(isImplied ? '' : locale.script)) {
    for (const country of choices(locale.country)) {
      for (const variant of variants) {
        const key = tableKey({ language, script, country, variant, isExtended: false });
        const number = (locale.isExtended ? table[`${key}+`] : undefined) ?? table[key];
        if (number !== undefined) return number;
      }
    }
  }
  return undefined;
}

function choices(code: string): string[] {
  return code === '' ? [''] : [code, OTHER, ''];
}

/**
 * The locale with the region that its `-u-rg` keyword names, for data that honours that. A JVM
 * takes only whole countries, such as `gbzzzz`.
 */
export function withRegionOverride(locale: LocaleId): LocaleId {
  const value = locale.keywords.size === 0 ? undefined : locale.keywords.get('rg');
  if (value === undefined || !/^[a-z]{2}zzzz$/.test(value)) return locale;
  // The JVM goes through Locale.Builder here, and lets its exception out.
  const { language, script, variant, extensions } = wellFormedId(locale);
  return makeLocaleId(language, script, value.slice(0, 2), variant, extensions);
}
