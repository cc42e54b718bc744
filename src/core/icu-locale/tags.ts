/** Between ICU's locale names and the BCP 47 form that `java.util.Locale` holds. */
import { SUBTAG, languageCode, legacyReplacement, parseLanguageTag } from '../locale/language-tag';
import {
  type LocaleId,
  lowerAscii,
  makeLocaleId,
  parseUnicodeExtension,
  unicodeExtensionText,
} from '../locale/locale-id';
import { legacyKey, legacyType, tagKey, tagType } from './keywords';
import { type NameParts, baseNameOf, nameOf, parseName, sortedByKey } from './name';

/** What `new ULocale(text)` is called. The text may be a language tag with extensions. */
export function normalName(text: string): string {
  let name: string;
  if (!text.includes('@') && /(^|[-_])[^-_][-_]/.test(text)) {
    name = nameOfTag(/^.[-_]/s.test(text) ? text : text.replaceAll('_', '-')) || text;
  } else if (lowerAscii(text) === 'root') name = '';
  else name = text.replace(/^und(?=$|[-_])/i, '');
  return nameOf(parseName(name));
}

/** Unlike the JDK, ICU allows an extended language only after one of two or three letters. */
export const MISPLACED_EXTENDED: RegExp = /^([a-z]{4,8})-([a-z]{3})(?:-|$)/i;

/** ICU also replaces a tag from before BCP 47 where more subtags follow it. */
export function modernStart(tag: string): string {
  if (legacyReplacement(tag) !== undefined) return tag;
  for (const count of [2, 3]) {
    const start = tag.split('-', count).join('-');
    const replacement = legacyReplacement(start);
    if (replacement !== undefined) return replacement + tag.slice(start.length);
  }
  return tag;
}

export function nameOfTag(tag: string): string {
  const { id } = parseLanguageTag(MISPLACED_EXTENDED.exec(tag)?.[1] ?? modernStart(tag));
  return nameOfSubtags({ ...id, variant: orderedVariants(id.variant) });
}

/** A tag's well-formed variants are put in order, though not those given to a builder by name. */
export function orderedVariants(variant: string): string {
  const parts = variant === '' ? [] : lowerAscii(variant).split('_');
  const wellFormed = leading(parts, SUBTAG.variant);
  return [...new Set(wellFormed.sort()), ...parts.slice(wellFormed.length)].join('_');
}

/** The name for subtags that a tag or a builder gave. */
export function nameOfSubtags(id: LocaleId): string {
  const keywords = legacyKeywords(id);
  const posix = id.variant === '' && keywords.get('va') === 'posix';
  if (posix) keywords.delete('va');
  return normalName(nameOf({ ...id, variant: posix ? 'POSIX' : id.variant, keywords }));
}

export function nameOfLocale(id: LocaleId): string {
  const nynorsk = id.language === 'no' && id.country === 'NO' && id.variant === 'NY';
  const keywords = legacyKeywords(id);
  const variants = [keywords.get('va') ?? '', nynorsk ? '' : id.variant];
  keywords.delete('va');
  const variant = variants.filter((part) => part !== '').join('_');
  return normalName(nameOf({ ...id, language: nynorsk ? 'nn' : id.language, variant, keywords }));
}

function legacyKeywords(id: LocaleId): Map<string, string> {
  const keywords = new Map([...id.extensions].filter(([key]) => key !== 'u'));
  const unicode = parseUnicodeExtension(id.extensions.get('u'));
  if (unicode.attributes.size > 0) keywords.set('attribute', [...unicode.attributes].join('-'));
  for (const [key, type] of unicode.keywords) {
    keywords.set(legacyKey(key) ?? key, legacyType(key, type || 'yes') ?? type);
  }
  return sortedByKey(keywords);
}

/** The keywords that BCP 47 can express, as extensions. */
export function subtagsOf(parts: NameParts): LocaleId {
  const extensions = new Map<string, string>();
  const unicode = parseUnicodeExtension();
  for (const [key, value] of parts.keywords) {
    const subtags = lowerAscii(value).split(/[-_]/);
    if (key === 'attribute') {
      for (const subtag of subtags) {
        if (SUBTAG.unicodeType.test(subtag)) unicode.attributes.add(subtag);
      }
    } else if (key.length > 1) {
      const [shortKey, type] = [tagKey(key), tagType(key, value)];
      if (shortKey !== null && type !== null && type.length > 2)
        unicode.keywords.set(shortKey, type);
    } else if (key === 'x' || (key !== 'u' && SUBTAG.extensionKey.test(key))) {
      const kind = key === 'x' ? SUBTAG.privateUse : SUBTAG.extension;
      if (subtags.every((subtag) => kind.test(subtag))) extensions.set(key, subtags.join('-'));
    }
  }
  extensions.set('u', unicodeExtensionText(unicode));
  return makeLocaleId(parts.language, parts.script, parts.country, parts.variant, extensions);
}

export function tagOf(parts: NameParts): string {
  const posix = parts.variant === 'POSIX';
  const given = subtagsOf(parts);
  const keywords = new Map([...parts.keywords, ['va', 'posix']]);
  const id = posix && !given.keywords.has('va') ? subtagsOf({ ...parts, keywords }) : given;
  const variants = posix ? [] : lowerAscii(parts.variant).split('_');
  const wellFormed = leading(variants, SUBTAG.variant);
  const illFormed = leading(variants.slice(wellFormed.length), SUBTAG.privateUse);
  const subtags = [
    SUBTAG.language.test(id.language) ? languageCode(id.language, false) : 'und',
    id.script,
    SUBTAG.region.test(id.country) ? id.country : '',
    ...wellFormed.sort(),
  ];
  for (const [key, value] of id.extensions) {
    // A tag leaves the value out of a keyword that is switched on.
    subtags.push(
      key === 'u' ? `u-${value}`.replace(/-(true|yes)(?=$|-..(-|$))/g, '') : `${key}-${value}`,
    );
  }
  if (illFormed.length > 0) subtags.push(id.extensions.has('x') ? '' : 'x', 'lvariant');
  return [...subtags, ...illFormed].filter((subtag) => subtag !== '').join('-');
}

function leading(subtags: readonly string[], kind: RegExp): string[] {
  const end = subtags.findIndex((subtag) => !kind.test(subtag));
  return subtags.slice(0, end < 0 ? undefined : end);
}

/** `getBaseName(text)` hands back a name without keywords just as it came. */
export function baseNameOfText(text: string): string {
  return text.includes('@') ? baseNameOf(parseName(text)) : text;
}
