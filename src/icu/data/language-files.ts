/** A browser bundle starts with root and English; `jvm-dates/icu/locale/<language>` adds the rest. */
import en from '../../../data/icu/locales/en.json';
import root from '../../../data/icu/locales/root.json';

/** Undefined if the language's file is not part of this build. */
export function builtInLanguage(language: string): unknown {
  return language === 'root' ? root : language === 'en' ? en : undefined;
}
