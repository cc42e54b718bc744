/** ICU's keyword names (`calendar=gregorian`) and BCP 47's (`ca-gregory`), each from the other. */
import { SUBTAG } from '../locale/language-tag';
import { lowerAscii } from '../locale/locale-id';
import { IDENTIFIERS, entryOf } from './tables';

interface Spellings {
  readonly legacy: string;
  readonly tag: string;
}

const typesByKey = /* @__PURE__ */ new Map<string, ReadonlyMap<string, Spellings>>();

function knownKey(key: string): Spellings | undefined {
  const { keys } = IDENTIFIERS;
  const legacy = Object.keys(keys).find((name) => name === key || (keys[name] || name) === key);
  return legacy === undefined ? undefined : { legacy, tag: keys[legacy] || legacy };
}

/** A key's types under every spelling, in lower case. */
function typesOf(key: Spellings): ReadonlyMap<string, Spellings> {
  const cached = typesByKey.get(key.legacy);
  if (cached) return cached;
  const types = new Map<string, Spellings>();
  for (const [legacy, tag] of Object.entries(entryOf(IDENTIFIERS.types, key.legacy) ?? {})) {
    // Names in capitals stand for open sets, such as every script code.
    if (/^[A-Z_]+$/.test(legacy) && tag === '') continue;
    const type = { legacy, tag: tag || legacy };
    types.set(lowerAscii(legacy), type).set(type.tag, type);
  }
  const aliases = {
    ...entryOf(IDENTIFIERS.typeAliases, key.legacy),
    ...entryOf(IDENTIFIERS.tagTypeAliases, key.tag),
  };
  for (const [alias, target] of Object.entries(aliases)) {
    const type = types.get(lowerAscii(target));
    if (type) types.set(lowerAscii(alias), type);
  }
  typesByKey.set(key.legacy, types);
  return types;
}

function knownType(key: string, type: string): Spellings | undefined {
  const known = knownKey(lowerAscii(key));
  return known && typesOf(known).get(lowerAscii(type));
}

export function tagKey(key: string): string | null {
  const lower = lowerAscii(key);
  return knownKey(lower)?.tag ?? (SUBTAG.unicodeKey.test(key) ? lower : null);
}

export function tagType(key: string, type: string): string | null {
  const wellFormed = type.split('-').every((subtag) => SUBTAG.unicodeType.test(subtag));
  const subdivision = lowerAscii(key) === 'sd' && SUBTAG.region.test(type);
  return knownType(key, type)?.tag ?? (wellFormed || subdivision ? lowerAscii(type) : null);
}

export function legacyKey(key: string): string | null {
  const lower = lowerAscii(key);
  return knownKey(lower)?.legacy ?? (/^[a-z\d]+$/.test(lower) ? lower : null);
}

export function legacyType(key: string, type: string): string | null {
  const wellFormed = type.split(/[-_/]/).every((part) => /^[a-z\d]+$/i.test(part));
  return knownType(key, type)?.legacy ?? (wellFormed ? lowerAscii(type) : null);
}
