/** BCP 47 language tags, as `Locale` reads and writes them. */
import {
  type LocaleId,
  extensionsText,
  lowerAscii,
  makeLocaleId,
  titleAscii,
  upperAscii,
} from './locale-id';

/** What each kind of subtag looks like. */
export const SUBTAG = {
  language: /^[a-z]{2,8}$/i,
  extendedLanguage: /^[a-z]{3}$/i,
  script: /^[a-z]{4}$/i,
  region: /^([a-z]{2}|\d{3})$/i,
  variant: /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i,
  extensionKey: /^[a-wyz]$/i,
  extension: /^[a-z\d]{2,8}$/i,
  privateUseKey: /^x$/i,
  privateUse: /^[a-z\d]{1,8}$/i,
  unicodeKey: /^[a-z\d]{2}$/i,
  unicodeType: /^[a-z\d]{3,8}$/i,
} as const;

/** A locale as a tag spells it: the private use may still hold a variant. */
export type TagParts = Omit<LocaleId, 'keywords' | 'key'>;

export interface ParsedTag {
  /** What the well-formed start of the tag says. */
  readonly id: LocaleId;
  readonly parts: TagParts;
  readonly error?: { readonly message: string; readonly index: number };
}

/** Tags that predate BCP 47's grammar, each followed by what it stands for. */
const LEGACY_TAGS: string =
  ' art-lojban=jbo cel-gaulish=xtg-x-cel-gaulish en-gb-oed=en-GB-x-oed i-ami=ami i-bnn=bnn' +
  ' i-default=en-x-i-default i-enochian=und-x-i-enochian i-hak=hak i-klingon=tlh i-lux=lb' +
  ' i-mingo=see-x-i-mingo i-navajo=nv i-pwn=pwn i-tao=tao i-tay=tay i-tsu=tsu no-bok=nb no-nyn=nn' +
  ' sgn-be-fr=sfb sgn-be-nl=vgt sgn-ch-de=sgg zh-guoyu=cmn zh-hakka=hak zh-min=nan-x-zh-min' +
  ' zh-min-nan=nan zh-xiang=hsn';

const MODERN_CODES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['iw', 'he'],
  ['ji', 'yi'],
  ['in', 'id'],
]);

/** Hebrew, Yiddish and Indonesian each have an obsolete code and a modern one. */
export function languageCode(language: string, obsolete: boolean): string {
  const modern = MODERN_CODES.get(language) ?? language;
  return (obsolete && [...MODERN_CODES].find(([, code]) => code === modern)?.[0]) || modern;
}

export function hasTwoCodes(language: string): boolean {
  return languageCode(language, true) !== languageCode(language, false);
}

export function parseLanguageTag(tag: string): ParsedTag {
  const subtags = (legacyReplacement(tag) ?? tag).split('-');
  let next = 0;
  const take = (kind: RegExp, most: number): string[] => {
    const first = next;
    while (next - first < most && next < subtags.length && kind.test(subtags[next])) next++;
    return subtags.slice(first, next);
  };
  const errorAt = (subtag: number, message: string): ParsedTag['error'] => ({
    message,
    index: subtags.slice(0, subtag).join('-').length + Math.sign(subtag),
  });

  const [primary] = take(SUBTAG.language, 1);
  const takeAfterLanguage = (kind: RegExp, most: number): string[] =>
    primary === undefined ? [] : take(kind, most);
  const [extended] = takeAfterLanguage(SUBTAG.extendedLanguage, 3);
  const [script = ''] = takeAfterLanguage(SUBTAG.script, 1);
  const [region = ''] = takeAfterLanguage(SUBTAG.region, 1);
  const variants = takeAfterLanguage(SUBTAG.variant, Infinity);

  const extensions = new Map<string, string>();
  let error: ParsedTag['error'];
  for (let key; !error && ([key] = takeAfterLanguage(SUBTAG.extensionKey, 1)).length > 0;) {
    const value = take(SUBTAG.extension, Infinity).join('-');
    if (value === '') error = errorAt(next - 1, `Incomplete extension '${key}'`);
    else if (!extensions.has(lowerAscii(key))) extensions.set(lowerAscii(key), value);
  }
  if (!error && take(SUBTAG.privateUseKey, 1).length > 0) {
    const value = take(SUBTAG.privateUse, Infinity).join('-');
    if (value === '') error = errorAt(next - 1, 'Incomplete privateuse');
    else extensions.set('x', value);
  }
  if (!error && next < subtags.length) {
    error = errorAt(next, subtags[next] ? `Invalid subtag: ${subtags[next]}` : 'Empty subtag');
  }
  const language = extended ?? (primary === 'und' ? '' : (primary ?? ''));
  const parts = { language, script, country: region, variant: variants.join('_'), extensions };
  return { id: assembleLocaleId(parts), parts, error };
}

export function legacyReplacement(tag: string): string | undefined {
  if (!/^[a-z-]{5,11}$/i.test(tag)) return undefined;
  return LEGACY_TAGS.split(` ${lowerAscii(tag)}=`)[1]?.split(' ')[0];
}

/** Like `makeLocaleId`, but moves what follows `lvariant` in the private use to the variant. */
export function assembleLocaleId(parts: TagParts): LocaleId {
  const { language, script, country, variant, extensions } = parts;
  const lowered = new Map(Array.from(extensions, ([key, value]) => [key, lowerAscii(value)]));
  const privateUse = extensions.get('x')?.split('-') ?? [];
  const marker = privateUse.map(lowerAscii).indexOf('lvariant');
  if (marker < 0 || marker === privateUse.length - 1) {
    return makeLocaleId(language, script, country, variant, lowered);
  }
  lowered.set('x', lowerAscii(privateUse.slice(0, marker).join('-')));
  const variants = [...(variant === '' ? [] : [variant]), ...privateUse.slice(marker + 1)];
  return makeLocaleId(language, script, country, variants.join('_'), lowered);
}

export function toLanguageTag(id: LocaleId): string {
  const nynorsk = id.language === 'no' && id.country === 'NO' && id.variant === 'NY';
  const language = nynorsk ? 'nn' : languageCode(id.language, false);
  const variants = nynorsk ? [] : id.variant.split('_');
  const wellFormed = leading(variants, SUBTAG.variant);
  const illFormed = leading(variants.slice(wellFormed.length), SUBTAG.privateUse);

  const subtags = [id.script, SUBTAG.region.test(id.country) ? id.country : '', ...wellFormed];
  subtags.push(extensionsText(id));
  if (illFormed.length > 0) subtags.push(id.extensions.has('x') ? '' : 'x', 'lvariant');
  const rest = [...subtags, ...illFormed].filter((subtag) => subtag !== '').join('-');
  if (SUBTAG.language.test(language)) return rest === '' ? language : `${language}-${rest}`;
  return rest === '' ? 'und' : rest.startsWith('x-') ? rest : `und-${rest}`;
}

/** Scripts in title case and regions in upper case. Variants stay as they are. */
export function foldTagCase(tag: string): string {
  const isLegacy = legacyReplacement(tag) !== undefined;
  let section: 'start' | 'extensions' | 'variant' = 'start';
  const folded = tag.split('-').map((subtag, index) => {
    const lower = lowerAscii(subtag);
    if (section === 'variant') return subtag;
    if (subtag.length === 1) section = 'extensions';
    if (subtag === 'lvariant' && (section === 'extensions' || index === 0)) section = 'variant';
    if (section !== 'start' || index === 0) return lower;
    if (SUBTAG.region.test(subtag)) return upperAscii(subtag);
    if (SUBTAG.script.test(subtag)) return titleAscii(subtag);
    return SUBTAG.variant.test(subtag) && !isLegacy ? subtag : lower;
  });
  return folded.join('-');
}

function leading(subtags: readonly string[], kind: RegExp): readonly string[] {
  const end = subtags.findIndex((subtag) => !kind.test(subtag));
  return end < 0 ? subtags : subtags.slice(0, end);
}
