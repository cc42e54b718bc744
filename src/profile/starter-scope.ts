import { ROOT_CHUNK } from './store/chunk';
import { type LocaleParts, chunkNameOf } from './store/fallback';

/** Whether a section's starter data, which every browser bundle carries, covers this locale. */
export function starterHas(section: string, locale: LocaleParts): boolean {
  const { language, script, country, variant, isExtended } = locale;
  if (section !== 'zoneNames') return language === 'en' || chunkNameOf(language) === ROOT_CHUNK;
  // Zone names are large, and differ from one English-speaking region to the next.
  if (language === 'en') return script + variant === '' && (country === '' || country === 'US');
  return language + script + country + variant === '' && !isExtended;
}
