/** In Node every language is there, and is read when first used. */

export function builtInLanguage(language: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading must wait for first use
  const files = require('../../../data/icu/text-languages.js') as Record<string, () => unknown>;
  return files[language]();
}
