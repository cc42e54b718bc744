/** ICU's locale names, such as `sr_Latn_RS_REVISED@calendar=japanese`. No text is refused. */
import { IllegalArgumentException } from '../exceptions';
import { lowerAscii, titleAscii, upperAscii } from '../locale/locale-id';
import { IDENTIFIERS, entryOf } from './tables';

export interface BaseParts {
  readonly language: string;
  readonly script: string;
  readonly country: string;
  readonly variant: string;
}

export interface NameParts extends BaseParts {
  /** Sorted by key. */
  readonly keywords: ReadonlyMap<string, string>;
}

export function parseName(name: string): NameParts {
  const at = name.indexOf('@');
  const tail = at < 0 ? '' : name.slice(at + 1);
  // What follows a dot is a POSIX character set.
  let rest = (at < 0 ? name : name.slice(0, at)).split('.', 1)[0];
  const take = (pattern: RegExp): string => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match?.[1] ?? '';
  };
  const language = lowerAscii(
    take(name.length > 2 ? /^((?:[xi][-_])?[^-_]*)/i : /^([^-_]*)/),
  ).replace(/^([xi])_/, '$1-');
  const script = titleAscii(take(/^[-_]([a-z]{4})(?![a-z])/i));
  if (!/^[-_]/.test(rest)) rest = '';
  const country = upperAscii(take(/^[-_]([^-_]{2,3}|)(?=[-_]|$)/));
  // Without an equals sign, what follows each at sign is a POSIX variant: de@euro.
  const posix = tail.includes('=') ? [] : tail.split('@').map((part) => part.split('.', 1)[0]);
  const variants = [rest.slice(1), ...posix].filter((part) => part !== '');
  return {
    language: entryOf(IDENTIFIERS.iso2Languages, language) ?? language,
    script,
    country: entryOf(IDENTIFIERS.iso2Countries, country) ?? country,
    variant: upperAscii(variants.join('_')).replace(/[-,]/g, '_'),
    keywords: parseKeywords(tail),
  };
}

/** Of two keywords with one key, the first counts. An empty key ends the list. */
function parseKeywords(text: string): Map<string, string> {
  const keywords = new Map<string, string>();
  for (const [, rawKey, rawValue] of text.matchAll(/([^=]*)=([^;]*);?/gy)) {
    const key = normalKey(rawKey);
    const value = javaTrim(rawValue);
    if (key === '') break;
    if (value !== '' && !keywords.has(key)) keywords.set(key, value);
  }
  return sortedByKey(keywords);
}

export function sortedByKey(keywords: Iterable<[string, string]>): Map<string, string> {
  return new Map([...keywords].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function normalKey(key: string): string {
  return lowerAscii(javaTrim(key));
}

/** `String.trim`, which takes control characters and leaves Unicode's spaces. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

export function baseNameOf({ language, script, country, variant }: BaseParts): string {
  let name = script === '' ? language : `${language}_${script}`;
  if (country !== '' || variant !== '') name += `_${country}`;
  return variant === '' ? name : `${name}_${variant}`.replace(/_$/, '');
}

export function nameOf(parts: NameParts): string {
  const pairs = Array.from(parts.keywords, ([key, value]) => `${key}=${value}`);
  return baseNameOf(parts) + (pairs.length === 0 ? '' : `@${pairs.join(';')}`);
}

/** The name without its last subtag. Keywords stay. */
export function fallbackName(name: string): string {
  const at = name.includes('@') ? name.indexOf('@') : name.length;
  const end = Math.max(name.lastIndexOf('_', at), 0);
  return withoutEmptyEnd(name.slice(0, end)) + name.slice(at);
}

/** Drops the underscores that empty subtags leave at the end. */
export function withoutEmptyEnd(subtags: string): string {
  let end = subtags.length;
  while (subtags[end - 1] === '_') end--;
  return subtags.slice(0, end);
}

/** No locale that has data is named at this length. */
const LONGEST_LISTED = 64;

/** A base name and then each shorter one, for finding data. Its cost does not grow with the name. */
export function searchPath(baseName: string): string[] {
  const subtags = baseName.slice(0, LONGEST_LISTED).split('_');
  return subtags
    .map((_, i) => subtags.slice(0, subtags.length - i).join('_'))
    .filter((name, i) => name !== '' && (i === 0 || !name.endsWith('_')));
}

/** The name with a keyword set. A null value removes it, and a null key removes them all. */
export function withKeyword(parts: NameParts, key: string | null, value: string | null): string {
  if (key === null) return baseNameOf(parts);
  if (normalKey(key) === '') throw new IllegalArgumentException('keyword must not be empty');
  const keywords = new Map(parts.keywords);
  if (value === null) keywords.delete(normalKey(key));
  else if (javaTrim(value) === '') throw new IllegalArgumentException('value must not be empty');
  else keywords.set(normalKey(key), javaTrim(value));
  return nameOf({ ...parts, keywords: sortedByKey(keywords) });
}

export function compareNames(first: NameParts, second: NameParts): number {
  const [a, b] = [first, second].map(({ language, script, country, variant, keywords }) =>
    [language, script, country, variant, ...keywords].flat(),
  );
  const index = a.findIndex((part, i) => part !== b[i]);
  if (index < 0 || index >= b.length) return Math.sign(a.length - b.length);
  return a[index] < b[index] ? -1 : 1;
}
