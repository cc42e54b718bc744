/** In Node every language is there, and is read when first used. */

export function builtInLanguage(language: string): unknown {
  const files = require('../../../data/icu/text-languages.js') as Record<string, () => unknown>;
  return files[language]();
}
