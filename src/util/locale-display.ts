/** Puts a locale's display names together. */
import { UnsupportedOperationException } from '../core/exceptions';
import { type LocaleId, parseUnicodeExtension, upperAscii } from '../core/locale/locale-id';
import type { LocaleNames } from '../profile/locale-names';
import { currentProfile } from '../profile/profile';
import { genericZoneName, zoneOfShortId } from '../profile/zone-names';

const TABLES = { language: 'languages', script: 'scripts', country: 'countries' } as const;

export function displayPart(id: LocaleId, part: keyof typeof TABLES, names: LocaleNames): string {
  // The JVM keeps these names in one table, so the language `419` is Latin America.
  const table = /^\d+$/.test(id[part]) ? names.countries : names[TABLES[part]];
  return lookUp(table, id[part]) ?? id[part];
}

export function displayVariant(id: LocaleId, names: LocaleNames): string {
  return list(variantNames(id, names), names);
}

export function displayName(id: LocaleId, names: LocaleNames, inLocale: LocaleId): string {
  const parts = (['language', 'script', 'country'] as const).map((part) =>
    displayPart(id, part, names),
  );
  const [main, ...qualifiers] = [
    ...parts.filter((name) => name !== ''),
    ...variantNames(id, names),
  ];
  if (parts.every((name) => name === '')) return displayVariant(id, names);
  if (names.keywordPattern !== '') {
    const { attributes, keywords } = parseUnicodeExtension(id.extensions.get('u'));
    for (const attribute of attributes) qualifiers.push(attribute);
    for (const [key, type] of keywords) qualifiers.push(keywordName(key, type, names, inLocale));
  }
  return qualifiers.length === 0
    ? main
    : fill(names.qualifierPattern, main, list(qualifiers, names));
}

function variantNames({ variant }: LocaleId, names: LocaleNames): string[] {
  const variants = variant.split('_').filter((code) => code !== '');
  return variants.map((code) => lookUp(names.variants, code) ?? code);
}

function keywordName(key: string, type: string, names: LocaleNames, inLocale: LocaleId): string {
  const pattern = lookUp(names.keys, key) ?? names.keywordPattern;
  return (
    lookUp(names.types, `${key}-${type}`) ??
    fill(pattern, key, valueName(key, type, names, inLocale) ?? type)
  );
}

/** Regions and zones are named as they are elsewhere. */
function valueName(
  key: string,
  type: string,
  names: LocaleNames,
  inLocale: LocaleId,
): string | null {
  if (key === 'cu')
    throw new UnsupportedOperationException(
      'jvm-dates has no names of currencies, which -u-cu needs',
    );
  if (key === 'rg' && /^[a-z]{2}zzzz$/.test(type)) {
    return lookUp(names.countries, upperAscii(type.slice(0, 2))) ?? null;
  }
  const zone = key === 'tz' && type !== 'unk' ? zoneOfShortId(currentProfile(), type) : null;
  return zone && genericZoneName(currentProfile(), inLocale, zone, true);
}

function list(items: readonly string[], { listPattern }: LocaleNames): string {
  return items.length === 0 ? '' : items.reduce((text, item) => fill(listPattern, text, item));
}

function fill(pattern: string, first: string, second: string): string {
  // `replace` would copy `first`, and so make a long list quadratic.
  return pattern
    .split(/(\{[01]\})/)
    .reduce((text, part) => text + (part === '{0}' ? first : part === '{1}' ? second : part));
}

function lookUp(table: LocaleNames['languages'], code: string): string | undefined {
  return Object.hasOwn(table, code) ? table[code] : undefined;
}
