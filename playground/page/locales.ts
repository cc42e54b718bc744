import { Locale } from 'jvm-dates';

/** A bundler needs each import spelled out, and makes a file of each that loads when first chosen. */
const LOADERS: Readonly<Record<string, () => Promise<unknown>>> = {
  'en-US': () => import('jvm-dates/locale/en'),
  'en-GB': () => import('jvm-dates/locale/en'),
  'en-AU': () => import('jvm-dates/locale/en'),
  'ar-EG': () => import('jvm-dates/locale/ar'),
  'de-DE': () => import('jvm-dates/locale/de'),
  'de-AT': () => import('jvm-dates/locale/de'),
  'es-ES': () => import('jvm-dates/locale/es'),
  'fa-IR': () => import('jvm-dates/locale/fa'),
  'fi-FI': () => import('jvm-dates/locale/fi'),
  'fr-FR': () => import('jvm-dates/locale/fr'),
  'he-IL': () => import('jvm-dates/locale/he'),
  'hi-IN': () => import('jvm-dates/locale/hi'),
  'it-IT': () => import('jvm-dates/locale/it'),
  'ja-JP': () => import('jvm-dates/locale/ja'),
  'ja-JP-u-ca-japanese': () => import('jvm-dates/locale/ja'),
  'ko-KR': () => import('jvm-dates/locale/ko'),
  'pl-PL': () => import('jvm-dates/locale/pl'),
  'pt-BR': () => import('jvm-dates/locale/pt'),
  'ru-RU': () => import('jvm-dates/locale/ru'),
  'th-TH': () => import('jvm-dates/locale/th'),
  'tr-TR': () => import('jvm-dates/locale/tr'),
  'zh-CN': () => import('jvm-dates/locale/zh'),
  'zh-TW': () => import('jvm-dates/locale/zh'),
};

export const LOCALE_TAGS: readonly string[] = Object.keys(LOADERS);

export async function loadLocale(tag: string): Promise<Locale> {
  await LOADERS[tag]();
  return Locale.forLanguageTag(tag);
}
