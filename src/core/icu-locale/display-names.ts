/** A locale's name in words: `Serbian (Latin, Serbia, Japanese Calendar)`. */
import { UnsupportedOperationException } from '../exceptions';
import { canonicalName } from './canonical';
import type { NameParts } from './name';
import { IDENTIFIERS, entryOf } from './tables';

/** One locale's names, by keys such as `language.de`; empty where it has none. */
export type NameLookup = (key: string) => string;

/** Fills `{0}`, `{1}` and so on. An apostrophe quotes only before a brace or another apostrophe. */
export function fillPattern(pattern: string, ...values: string[]): string {
  return pattern.replace(
    /''|'([{}](?:[^']|'')*)'?|\{(\d)\}/g,
    (_, quoted?: string, index?: string) =>
      index === undefined ? (quoted?.replaceAll("''", "'") ?? "'") : values[Number(index)],
  );
}

export function keywordValueName(names: NameLookup, key: string, value: string): string {
  if (key === 'currency') {
    throw new UnsupportedOperationException("jvm-dates has no display names for ICU's currencies");
  }
  return names(`type.${key}.${value}`) || value;
}

/** A code that has no name goes by its successor's. */
function languageName(names: NameLookup, language: string): string {
  const current = canonicalName(language);
  return names(`language.${language}`) || names(`language.${current.split('_')[0]}`) || current;
}

/** ICU names the root only within a whole locale's name. */
function loneLanguageName(names: NameLookup, language: string): string {
  return language === 'root' || language.includes('_') ? language : languageName(names, language);
}

function countryName(names: NameLookup, country: string): string {
  const current =
    /^[A-Z]{2}$/.test(country) && entryOf(IDENTIFIERS.territoryAliases, country)?.slice(0, 2);
  return names(`region.${country}`) || names(`region.${current}`) || country;
}

function localeDisplayName(names: NameLookup, parts: NameParts, dialect: boolean): string {
  const language = parts.language || 'und';
  const { script, country, variant } = parts;
  const dialects = dialect ? [[script, country], [script], [country]] : [];
  const named = dialects.find((subtags) => names(`language.${[language, ...subtags].join('_')}`));
  const title = named
    ? names(`language.${[language, ...named].join('_')}`)
    : languageName(names, language);

  const details: string[] = [];
  if (script !== '' && !named?.includes(script)) details.push(names(`script.${script}`) || script);
  if (country !== '' && !named?.includes(country)) {
    details.push(countryName(names, country));
  }
  if (variant !== '') details.push(names(`variant.${variant}`) || variant);
  for (const [key, value] of parts.keywords) {
    const valueName = keywordValueName(names, key, value);
    const keyName = names(`key.${key}`);
    if (valueName !== value) details.push(valueName);
    else if (keyName === '' || keyName === key) details.push(`${key}=${value}`);
    else details.push(fillPattern(names('pattern.keyTypePattern'), keyName, value));
  }

  const pattern = names('pattern.pattern');
  const [open, close, innerOpen, innerClose] = pattern.includes('（') ? '（）［］' : '()[]';
  const bracketed = (text: string): string =>
    text.replaceAll(open, innerOpen).replaceAll(close, innerClose);
  // A dialect's name keeps its parentheses, and a language's does not.
  const heading = named ? title : bracketed(title);
  if (details.length === 0) return heading;
  const list = details
    .map(bracketed)
    .reduce((joined, detail) => fillPattern(names('pattern.separator'), joined, detail));
  return fillPattern(pattern, heading, list);
}

type Description = (names: NameLookup, parts: NameParts, baseName: string) => string;

/** What each of `ULocale`'s `getDisplay` methods says. A code without a name stands for itself. */
export const DESCRIPTIONS = {
  language: (names, { language }) => loneLanguageName(names, language),
  languageWithDialect: (names, _, baseName) => loneLanguageName(names, baseName),
  script: (names, { script }) =>
    names(`scriptAlone.${script}`) || names(`script.${script}`) || script,
  scriptInContext: (names, { script }) => names(`script.${script}`) || script,
  country: (names, { country }) => countryName(names, country),
  variant: (names, { variant }) => names(`variant.${variant}`) || variant,
  name: (names, parts) => localeDisplayName(names, parts, false),
  nameWithDialect: (names, parts) => localeDisplayName(names, parts, true),
} satisfies Record<string, Description>;
