import { BoundedCache } from '../bounded-cache';

/** What a `Locale` consists of. Equal IDs have the same `key`, and are usually the same object. */
export interface LocaleId {
  readonly language: string;
  readonly script: string;
  readonly country: string;
  readonly variant: string;
  /** By their one-letter keys, in tag order. */
  readonly extensions: ReadonlyMap<string, string>;
  /** The `-u-` extension's keywords, such as `ca` and `nu`. */
  readonly keywords: ReadonlyMap<string, string>;
  readonly key: string;
}

/** The value of a `-u-` extension, taken apart. */
export interface UnicodeExtension {
  readonly attributes: Set<string>;
  readonly keywords: Map<string, string>;
}

type Parts = [string, string, string, string, [string, string][]];

const LONGEST_INTERNED = 200;
const interned = /* @__PURE__ */ new BoundedCache(4096, idOfKey);

function idOfKey(key: string): LocaleId {
  const [language, script, country, variant, entries] = JSON.parse(key) as Parts;
  const extensions = new Map(entries);
  const { keywords } = parseUnicodeExtension(extensions.get('u'));
  return { language, script, country, variant, extensions, keywords, key };
}

/** Normalizes case and order as `Locale` does, and checks nothing. */
export function makeLocaleId(
  language: string,
  script: string,
  country: string,
  variant: string,
  extensions: Iterable<readonly [string, string]> = [],
): LocaleId {
  const entries = Array.from(extensions, ([key, value]): [string, string] => [
    key,
    key === 'u' ? unicodeExtensionText(parseUnicodeExtension(value)) : value,
  ]);
  // Private use comes last, wherever `x` sorts.
  const rank = (key: string): string => (key === 'x' ? '~' : key);
  entries.sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1));
  const parts: Parts = [
    lowerAscii(language),
    titleAscii(script),
    upperAscii(country),
    variant,
    entries.filter(([, value]) => value !== ''),
  ];
  const key = JSON.stringify(parts);
  return key.length > LONGEST_INTERNED ? idOfKey(key) : interned.get(key);
}

/** Of two keywords with one key, the first counts. */
export function parseUnicodeExtension(value: string = ''): UnicodeExtension {
  const attributes = new Set<string>();
  const keywords = new Map<string, string>();
  let key: string | undefined;
  for (const subtag of value === '' ? [] : value.split('-')) {
    if (subtag.length === 2) {
      key = keywords.has(subtag) ? undefined : subtag;
      if (key !== undefined) keywords.set(key, '');
    } else if (key !== undefined) {
      const type = keywords.get(key);
      keywords.set(key, type ? `${type}-${subtag}` : subtag);
    } else if (keywords.size === 0) {
      attributes.add(subtag);
    }
  }
  return { attributes, keywords };
}

export function unicodeExtensionText({ attributes, keywords }: UnicodeExtension): string {
  const pairs = [...keywords].map(([key, type]) => (type === '' ? key : `${key}-${type}`));
  return [...[...attributes].sort(), ...pairs.sort()].join('-');
}

export function extensionsText({ extensions }: LocaleId): string {
  return Array.from(extensions, ([key, value]) => `${key}-${value}`).join('-');
}

/** `Locale.toString()`. */
export function localeText(id: LocaleId): string {
  const { language, script, country, variant } = id;
  if (language === '' && country === '') return '';
  const tail = [script, extensionsText(id)].filter((part) => part !== '').join('_');
  let text = language;
  if (country !== '' || variant !== '' || tail !== '') text += `_${country}`;
  if (variant !== '') text += `_${variant}`;
  return tail === '' ? text : `${text}_#${tail}`;
}

export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function upperAscii(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function titleAscii(text: string): string {
  return upperAscii(text.slice(0, 1)) + lowerAscii(text.slice(1));
}
