import { BoundedCache } from '../../core/bounded-cache';
import { IllegalArgumentException, UnsupportedOperationException } from '../../core/exceptions';
import { findBundle } from '../../core/icu-locale/bundles';
import { canonicalName } from '../../core/icu-locale/canonical';
import {
  DESCRIPTIONS,
  type NameLookup,
  keywordValueName,
} from '../../core/icu-locale/display-names';
import { legacyKey, legacyType, tagKey, tagType } from '../../core/icu-locale/keywords';
import {
  likelyParts,
  withLikelySubtags,
  withoutLikelySubtags,
} from '../../core/icu-locale/likely-subtags';
import {
  type NameParts,
  compareNames,
  fallbackName,
  normalKey,
  parseName,
  withKeyword,
} from '../../core/icu-locale/name';
import { IDENTIFIERS, entryOf } from '../../core/icu-locale/tables';
import {
  baseNameOfText,
  nameOfLocale,
  nameOfSubtags,
  nameOfTag,
  normalName,
  subtagsOf,
  tagOf,
} from '../../core/icu-locale/tags';
import { hashString } from '../../core/integers';
import { SUBTAG } from '../../core/locale/language-tag';
import { lowerAscii, parseUnicodeExtension, upperAscii } from '../../core/locale/locale-id';
import { checkBoolean, checkInstance, checkString, overloadError } from '../../lang/checks';
import { Locale, checkLocale } from '../../util/locale';
import { checkChar } from '../../util/locale-builder';
import { sectionOf } from '../data/locale-data';
import { ULocaleBuilder } from './u-locale-builder';
import { AvailableType, Minimize, ULocaleCategory, ULocaleType } from './u-locale-enums';

const VERBATIM: unique symbol = Symbol('verbatim');

const parsed = /* @__PURE__ */ new BoundedCache(1024, (text: string) => {
  const name = normalName(text);
  return { name, parts: parseName(name) };
});

/** ICU follows `java.util.Locale`'s defaults, and remembers what each was set or converted from. */
const converted = /* @__PURE__ */ new WeakMap<Locale, ULocale>();
const defaults = /* @__PURE__ */ new Map<ULocaleCategory | undefined, ULocale>();

/** ICU's locale: a name such as `ja_JP@calendar=japanese`. Immutable. */
export class ULocale {
  /** @internal */
  static readonly javaName: string = 'com.ibm.icu.util.ULocale';

  /** What a default locale is for. */
  static readonly Category: typeof ULocaleCategory = ULocaleCategory;
  /** Which locales to list. */
  static readonly AvailableType: typeof AvailableType = AvailableType;
  /** What `minimizeSubtags` keeps. */
  static readonly Minimize: typeof Minimize = Minimize;
  /** Which locale a `getLocale` call asks for. */
  static readonly Type: typeof ULocaleType = ULocaleType;
  /** Makes a locale part by part. */
  static readonly Builder: new () => ULocaleBuilder = class Builder extends ULocaleBuilder {
    constructor() {
      super({
        subtagsOf: (locale) => subtagsOf(checkULocale(locale, 'ULocale.Builder.setLocale').#parts),
        build: (id) => new ULocale(nameOfSubtags(id)),
      });
    }
  };

  /** Asks `getLocale` where the data came from. */
  static readonly ACTUAL_LOCALE: ULocaleType = ULocaleType.ACTUAL;
  /** Asks `getLocale` for the most specific locale that ICU has data for. */
  static readonly VALID_LOCALE: ULocaleType = ULocaleType.VALID;
  /** The key of the private use extension. */
  static readonly PRIVATE_USE_EXTENSION: string = 'x';
  /** The key of the Unicode locale extension. */
  static readonly UNICODE_LOCALE_EXTENSION: string = 'u';

  /** No language and no country. */
  static readonly ROOT: ULocale = new ULocale('');
  /** `en` */
  static readonly ENGLISH: ULocale = new ULocale('en');
  /** `fr` */
  static readonly FRENCH: ULocale = new ULocale('fr');
  /** `de` */
  static readonly GERMAN: ULocale = new ULocale('de');
  /** `it` */
  static readonly ITALIAN: ULocale = new ULocale('it');
  /** `ja` */
  static readonly JAPANESE: ULocale = new ULocale('ja');
  /** `ko` */
  static readonly KOREAN: ULocale = new ULocale('ko');
  /** `zh` */
  static readonly CHINESE: ULocale = new ULocale('zh');
  /** `zh_Hans` */
  static readonly SIMPLIFIED_CHINESE: ULocale = new ULocale('zh_Hans');
  /** `zh_Hant` */
  static readonly TRADITIONAL_CHINESE: ULocale = new ULocale('zh_Hant');
  /** `fr_FR` */
  static readonly FRANCE: ULocale = new ULocale('fr_FR');
  /** `de_DE` */
  static readonly GERMANY: ULocale = new ULocale('de_DE');
  /** `it_IT` */
  static readonly ITALY: ULocale = new ULocale('it_IT');
  /** `ja_JP` */
  static readonly JAPAN: ULocale = new ULocale('ja_JP');
  /** `ko_KR` */
  static readonly KOREA: ULocale = new ULocale('ko_KR');
  /** `zh_Hans_CN` */
  static readonly CHINA: ULocale = new ULocale('zh_Hans_CN');
  /** `zh_Hant_TW` */
  static readonly TAIWAN: ULocale = new ULocale('zh_Hant_TW');
  /** `en_GB` */
  static readonly UK: ULocale = new ULocale('en_GB');
  /** `en_US` */
  static readonly US: ULocale = new ULocale('en_US');
  /** `en_CA` */
  static readonly CANADA: ULocale = new ULocale('en_CA');
  /** `fr_CA` */
  static readonly CANADA_FRENCH: ULocale = new ULocale('fr_CA');
  /** `zh_Hans_CN` */
  static readonly PRC: ULocale = ULocale.CHINA;

  private readonly name: string;
  readonly #parts: NameParts;
  #locale: Locale | undefined;

  /** From a name such as `en_US@calendar=japanese`. Case and separators are corrected. */
  constructor(name: string);
  /** From the parts of a name, which are joined by underscores. */
  constructor(first: string | null, second: string | null, third?: string | null);
  /** A locale of exactly this name, where ICU does not normalize it again. @internal */
  constructor(name: string, verbatim: typeof VERBATIM);
  constructor(...args: unknown[]) {
    if (args[1] === VERBATIM) {
      this.name = args[0] as string;
      this.#parts = parseName(this.name);
      return;
    }
    if (args.length < 1 || args.length > 3) throw overloadError('new ULocale', args);
    const [first, ...others] = args.map((part) =>
      part === null && args.length > 1 ? '' : checkString(part, 'new ULocale', 'name'),
    );
    const { name, parts } = parsed.get([first, ...others.filter((part) => part !== '')].join('_'));
    this.name = name;
    this.#parts = parts;
  }

  /** The `ULocale` for a `java.util.Locale`. */
  static forLocale(locale: Locale): ULocale;
  static forLocale(locale: Locale | null): ULocale | null;
  static forLocale(locale: Locale | null): ULocale | null {
    if (locale === null) return null;
    let result = converted.get(checkLocale(locale, 'ULocale.forLocale', 'locale'));
    if (result === undefined) {
      converted.set(locale, (result = new ULocale(nameOfLocale(locale.id))));
      result.#locale = locale;
    }
    return result;
  }

  /** The locale of a BCP 47 tag. From the first ill-formed subtag on, the tag is ignored. */
  static forLanguageTag(tag: string): ULocale {
    return new ULocale(nameOfTag(checkString(tag, 'ULocale.forLanguageTag', 'tag')));
  }

  /** The locale with its deprecated codes replaced: `iw_IL` gives `he_IL`. */
  static createCanonical(locale: ULocale | string): ULocale {
    const text = locale instanceof ULocale ? locale.name : locale;
    const name = ULocale.canonicalize(text);
    // The constructor would rename root and und, which are canonical as they are.
    return new ULocale(name, VERBATIM);
  }

  /** A name with its deprecated codes replaced. */
  static canonicalize(name: string): string {
    return canonicalName(checkString(name, 'ULocale.canonicalize', 'name'));
  }

  /** The default locale, in general or for one purpose. It follows `Locale`'s. */
  static getDefault(category?: ULocaleCategory): ULocale {
    const locale =
      category === undefined ? Locale.getDefault() : Locale.getDefault(javaCategory(category));
    const known = defaults.get(category);
    return known?.toLocale().equals(locale) ? known : ULocale.forLocale(locale);
  }

  /** Sets the default locale, and `Locale`'s with it, for every purpose. */
  static setDefault(locale: ULocale): void;
  /** Sets the default locale, and `Locale`'s with it, for one purpose. */
  static setDefault(category: ULocaleCategory, locale: ULocale): void;
  static setDefault(...args: [ULocale] | [ULocaleCategory, ULocale]): void {
    const locale = checkULocale(args[args.length - 1], 'ULocale.setDefault');
    if (args.length === 1) Locale.setDefault(locale.toLocale());
    else Locale.setDefault(javaCategory(args[0]), locale.toLocale());
    const categories = args.length === 1 ? [undefined, ...ULocaleCategory.values()] : [args[0]];
    for (const category of categories) defaults.set(category, locale);
  }

  /** Every locale with data of its own. */
  static getAvailableLocales(): ULocale[] {
    return IDENTIFIERS.available.split(' ').map((name) => new ULocale(name));
  }

  /** The locales with data of their own, their old names, or both. */
  static getAvailableLocalesByType(type: AvailableType): ULocale[] {
    checkInstance(
      type,
      AvailableType,
      'a ULocale.AvailableType',
      'ULocale.getAvailableLocalesByType',
      'type',
    );
    const old = type === AvailableType.DEFAULT ? [] : Object.keys(IDENTIFIERS.legacyBundles);
    const current = type === AvailableType.ONLY_LEGACY_ALIASES ? [] : ULocale.getAvailableLocales();
    return [...current, ...old.map((name) => new ULocale(name))];
  }

  /** The two-letter codes of ISO 3166. */
  static getISOCountries(): string[] {
    return IDENTIFIERS.isoCountries.split(' ');
  }

  /** The codes of ISO 639. */
  static getISOLanguages(): string[] {
    return IDENTIFIERS.isoLanguages.split(' ');
  }

  /** The locale with its probable script and country: `zh_TW` gives `zh_Hant_TW`. */
  static addLikelySubtags(locale: ULocale): ULocale {
    const name = withLikelySubtags(checkULocale(locale, 'ULocale.addLikelySubtags').name);
    return name === undefined ? locale : new ULocale(name);
  }

  /** The locale without the subtags that `addLikelySubtags` would put back. */
  static minimizeSubtags(locale: ULocale, favor: Minimize = Minimize.FAVOR_REGION): ULocale {
    const method = 'ULocale.minimizeSubtags';
    if (favor !== null) checkInstance(favor, Minimize, 'a ULocale.Minimize', method, 'favor');
    const name = withoutLikelySubtags(
      checkULocale(locale, method).name,
      favor !== Minimize.FAVOR_REGION,
    );
    return name === undefined ? locale : new ULocale(name);
  }

  /**
   * The region whose customs apply: the `rg` keyword's, the country, or if asked the likely one.
   * @deprecated Internal to ICU.
   */
  static getRegionForSupplementalData(locale: ULocale, inferRegion: boolean): string {
    const method = 'ULocale.getRegionForSupplementalData';
    const parts = checkULocale(locale, method).#parts;
    checkBoolean(inferRegion, method, 'inferRegion');
    const override = upperAscii(parts.keywords.get('rg') ?? '');
    if (override.length === 6 && override.endsWith('ZZZZ')) return override.slice(0, 2);
    return parts.country || (inferRegion ? (likelyParts(parts)?.country ?? '') : '');
  }

  /** Not supported: it needs ICU's locale matcher. */
  static acceptLanguage(..._args: unknown[]): never {
    throw new UnsupportedOperationException('jvm-dates does not have ULocale.acceptLanguage');
  }

  /** BCP 47's name for a keyword (`calendar` gives `ca`), or null. */
  static toUnicodeLocaleKey(key: string): string | null {
    return tagKey(checkString(key, 'ULocale.toUnicodeLocaleKey', 'key'));
  }

  /** BCP 47's name for a keyword's value (`gregorian` gives `gregory`), or null. */
  static toUnicodeLocaleType(key: string, type: string): string | null {
    const method = 'ULocale.toUnicodeLocaleType';
    return tagType(checkString(key, method, 'key'), checkString(type, method, 'type'));
  }

  /** ICU's name for a keyword (`ca` gives `calendar`), or null. */
  static toLegacyKey(key: string): string | null {
    return legacyKey(checkString(key, 'ULocale.toLegacyKey', 'key'));
  }

  /** ICU's name for a keyword's value (`gregory` gives `gregorian`), or null. */
  static toLegacyType(key: string, type: string): string | null {
    const method = 'ULocale.toLegacyType';
    return legacyType(checkString(key, method, 'key'), checkString(type, method, 'type'));
  }

  /** The language code, or the empty string. */
  getLanguage(): string {
    return this.#parts.language;
  }

  /** The language code in a locale's name. */
  static getLanguage(name: string): string {
    return partsOfText(name, 'getLanguage').language;
  }

  /** The script code, or the empty string. */
  getScript(): string {
    return this.#parts.script;
  }

  /** The script code in a locale's name. */
  static getScript(name: string): string {
    return partsOfText(name, 'getScript').script;
  }

  /** The country code, or the empty string. */
  getCountry(): string {
    return this.#parts.country;
  }

  /** The country code in a locale's name. */
  static getCountry(name: string): string {
    return partsOfText(name, 'getCountry').country;
  }

  /** The variant code, or the empty string. */
  getVariant(): string {
    return this.#parts.variant;
  }

  /** The variant code in a locale's name. */
  static getVariant(name: string): string {
    return partsOfText(name, 'getVariant').variant;
  }

  /** The whole name, keywords included. */
  getName(): string {
    return this.name;
  }

  /** A name in its normal form. */
  static getName(name: string): string {
    return new ULocale(name).name;
  }

  /** The name without its keywords. */
  getBaseName(): string {
    return baseNameOfText(this.name);
  }

  /** A name without its keywords. */
  static getBaseName(name: string): string {
    return baseNameOfText(checkString(name, 'ULocale.getBaseName', 'name'));
  }

  /** The locale without its last subtag, or null if it has none. */
  getFallback(): ULocale | null {
    return /^($|@)/.test(this.name) ? null : new ULocale(fallbackName(this.name), VERBATIM);
  }

  /** A name without its last subtag. */
  static getFallback(name: string): string {
    return fallbackName(ULocale.getName(name));
  }

  /** The keywords' keys in order, or null if there are none. */
  getKeywords(): string[] | null {
    return ULocale.getKeywords(this.name);
  }

  /** The keys of a name's keywords in order, or null if there are none. */
  static getKeywords(name: string): string[] | null {
    const { keywords } = partsOfText(name, 'getKeywords');
    return keywords.size === 0 ? null : [...keywords.keys()];
  }

  /** A keyword's value, or null. */
  getKeywordValue(key: string): string | null {
    return keywordIn(this.#parts, key);
  }

  /** A keyword's value in a name, or null. */
  static getKeywordValue(name: string, key: string): string | null {
    return keywordIn(partsOfText(name, 'getKeywordValue'), key);
  }

  /** The locale with a keyword set. A null value removes it, and a null key removes them all. */
  setKeywordValue(key: string | null, value: string | null): ULocale {
    return new ULocale(ULocale.setKeywordValue(this.name, key, value), VERBATIM);
  }

  /** A name with a keyword set. A null value removes it, and a null key removes them all. */
  static setKeywordValue(name: string, key: string | null, value: string | null): string {
    if (key !== null) checkString(key, 'ULocale.setKeywordValue', 'key');
    if (value !== null) checkString(value, 'ULocale.setKeywordValue', 'value');
    return withKeyword(partsOfText(name, 'setKeywordValue'), key, value);
  }

  /** The language's three-letter code, or the empty string. */
  getISO3Language(): string {
    return ULocale.getISO3Language(this.name);
  }

  /** The three-letter code of a name's language, or the empty string. */
  static getISO3Language(name: string): string {
    const language = ULocale.getLanguage(name);
    const listed = language.length === 3 && ULocale.getISOLanguages().includes(language);
    return entryOf(IDENTIFIERS.iso3Languages, language) ?? (listed ? language : '');
  }

  /** The country's three-letter code, or the empty string. */
  getISO3Country(): string {
    return ULocale.getISO3Country(this.name);
  }

  /** The three-letter code of a name's country, or the empty string. */
  static getISO3Country(name: string): string {
    return entryOf(IDENTIFIERS.iso3Countries, ULocale.getCountry(name)) ?? '';
  }

  /** Whether the locale's script, given or likely, is written from right to left. */
  isRightToLeft(): boolean {
    const script = this.#parts.script || likelyParts(this.#parts)?.script;
    return IDENTIFIERS.rightToLeftScripts.split(' ').includes(script ?? '');
  }

  /** `left-to-right` or `right-to-left`. */
  getCharacterOrientation(): string {
    return sectionOf(bundleOf(this), 'general').text('characterOrientation');
  }

  /** `top-to-bottom`, in every locale that ICU has. */
  getLineOrientation(): string {
    return sectionOf(bundleOf(this), 'general').text('lineOrientation');
  }

  /** The language in words. */
  getDisplayLanguage(inLocale?: ULocale): string {
    return DESCRIPTIONS.language(namesIn(inLocale), this.#parts);
  }

  /** The language in words, from a locale's name. */
  static getDisplayLanguage(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayLanguage(named(inLocale));
  }

  /** The name of the whole dialect if it has one, as ICU looks it up. */
  getDisplayLanguageWithDialect(inLocale?: ULocale): string {
    return DESCRIPTIONS.languageWithDialect(namesIn(inLocale), this.#parts, this.getBaseName());
  }

  /** The name of the whole dialect if it has one, as ICU looks it up, from a locale's name. */
  static getDisplayLanguageWithDialect(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayLanguageWithDialect(named(inLocale));
  }

  /** The script in words. */
  getDisplayScript(inLocale?: ULocale): string {
    return DESCRIPTIONS.script(namesIn(inLocale), this.#parts);
  }

  /** The script in words, from a locale's name. */
  static getDisplayScript(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayScript(named(inLocale));
  }

  /** @deprecated Internal to ICU. The script as it is called within a longer name. */
  getDisplayScriptInContext(inLocale?: ULocale): string {
    return DESCRIPTIONS.scriptInContext(namesIn(inLocale), this.#parts);
  }

  /**
   * The script as it is called within a longer name, from a locale's name.
   * @deprecated Internal to ICU.
   */
  static getDisplayScriptInContext(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayScriptInContext(named(inLocale));
  }

  /** The country in words. */
  getDisplayCountry(inLocale?: ULocale): string {
    return DESCRIPTIONS.country(namesIn(inLocale), this.#parts);
  }

  /** The country in words, from a locale's name. */
  static getDisplayCountry(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayCountry(named(inLocale));
  }

  /** The variant in words. */
  getDisplayVariant(inLocale?: ULocale): string {
    return DESCRIPTIONS.variant(namesIn(inLocale), this.#parts);
  }

  /** The variant in words, from a locale's name. */
  static getDisplayVariant(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayVariant(named(inLocale));
  }

  /** The whole locale in words. */
  getDisplayName(inLocale?: ULocale): string {
    return DESCRIPTIONS.name(namesIn(inLocale), this.#parts);
  }

  /** The whole locale in words, from a locale's name. */
  static getDisplayName(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayName(named(inLocale));
  }

  /** The whole locale in words, preferring names such as `British English`. */
  getDisplayNameWithDialect(inLocale?: ULocale): string {
    return DESCRIPTIONS.nameWithDialect(namesIn(inLocale), this.#parts);
  }

  /** The whole locale in words, preferring names such as `British English`, from a locale's name. */
  static getDisplayNameWithDialect(name: string, inLocale: ULocale | string): string {
    return new ULocale(name).getDisplayNameWithDialect(named(inLocale));
  }

  /** A keyword's key in words. */
  static getDisplayKeyword(key: string, inLocale?: ULocale | string): string {
    checkString(key, 'ULocale.getDisplayKeyword', 'key');
    return namesIn(inLocale === undefined ? undefined : named(inLocale))(`key.${key}`) || key;
  }

  /** A keyword's value in words, or null if the locale does not have the keyword. */
  getDisplayKeywordValue(key: string, inLocale?: ULocale): string | null {
    const value = this.getKeywordValue(checkString(key, 'ULocale.getDisplayKeywordValue', 'key'));
    return value === null ? null : keywordValueName(namesIn(inLocale), normalKey(key), value);
  }

  /** The value in words of a keyword in a locale's name, or null. */
  static getDisplayKeywordValue(
    name: string,
    key: string,
    inLocale: ULocale | string,
  ): string | null {
    return new ULocale(name).getDisplayKeywordValue(key, named(inLocale));
  }

  /** The BCP 47 extension with this one-letter key, or null. */
  getExtension(key: string): string | null {
    checkChar(key, 'ULocale.getExtension');
    if (!/[a-z\d]/i.test(key)) throw new IllegalArgumentException(`Invalid extension key: ${key}`);
    return subtagsOf(this.#parts).extensions.get(lowerAscii(key)) ?? null;
  }

  /** The keys of the BCP 47 extensions. */
  getExtensionKeys(): Set<string> {
    return new Set([...subtagsOf(this.#parts).extensions.keys()].sort());
  }

  /** The attributes of the `-u-` extension. */
  getUnicodeLocaleAttributes(): Set<string> {
    return parseUnicodeExtension(subtagsOf(this.#parts).extensions.get('u')).attributes;
  }

  /** The value of a `-u-` keyword such as `ca`, or null. */
  getUnicodeLocaleType(key: string): string | null {
    if (!SUBTAG.unicodeKey.test(checkString(key, 'ULocale.getUnicodeLocaleType', 'key'))) {
      throw new IllegalArgumentException(`Invalid Unicode locale key: ${key}`);
    }
    return subtagsOf(this.#parts).keywords.get(lowerAscii(key)) ?? null;
  }

  /** The keys of the `-u-` keywords. */
  getUnicodeLocaleKeys(): Set<string> {
    return new Set(subtagsOf(this.#parts).keywords.keys());
  }

  /** The BCP 47 tag. */
  toLanguageTag(): string {
    return tagOf(this.#parts);
  }

  /** The `java.util.Locale` that says as much of the same as it can. */
  toLocale(): Locale {
    const { language, script, country, variant, keywords } = this.#parts;
    return (this.#locale ??=
      script === '' && keywords.size === 0
        ? Locale.of(language, country, variant)
        : Locale.forLanguageTag(upperAscii(this.toLanguageTag())));
  }

  /** The locale itself, since it is immutable. */
  clone(): ULocale {
    return this;
  }

  /** Compares the names. */
  equals(other: unknown): boolean {
    return other instanceof ULocale && this.name === other.name;
  }

  /** The name's hash code. */
  hashCode(): number {
    return hashString(this.name);
  }

  /** Orders by language, script, country, variant and then keywords. */
  compareTo(other: ULocale): number {
    return compareNames(this.#parts, checkULocale(other, 'ULocale.compareTo').#parts);
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** The name. */
  toJSON(): string {
    return this.name;
  }
}

/** The types nested in {@link ULocale}. */
export declare namespace ULocale {
  /** What a default locale is for. */
  type Category = ULocaleCategory;
  /** Which locales to list. */
  type AvailableType = (typeof ULocale.AvailableType)['prototype'];
  /** What `minimizeSubtags` keeps. */
  type Minimize = (typeof ULocale.Minimize)['prototype'];
  /** Which locale a `getLocale` call asks for. */
  type Type = ULocaleType;
  /** Makes a locale part by part. */
  type Builder = ULocaleBuilder;
}

/** @internal */
export function checkULocale(value: unknown, method: string): ULocale {
  return checkInstance(value, ULocale, 'a ULocale', method, 'locale');
}

/** For the overloads that take either kind of locale. @internal */
export function toULocale(value: unknown, method: string): ULocale {
  return value instanceof Locale ? ULocale.forLocale(value) : checkULocale(value, method);
}

/** @internal */
export function formatULocale(): ULocale {
  return ULocale.getDefault(ULocaleCategory.FORMAT);
}

const bundles = /* @__PURE__ */ new BoundedCache(
  1024,
  (name: string) => findBundle(parseName(name)) ?? null,
);

/** The resource bundle that serves a locale: the default locale's, if ICU lacks the language. @internal */
export function bundleOf(locale: ULocale): string {
  return bundles.get(locale.getName()) ?? bundles.get(ULocale.getDefault().getName()) ?? 'root';
}

function partsOfText(name: string, method: string): NameParts {
  return parseName(checkString(name, `ULocale.${method}`, 'name'));
}

function keywordIn({ keywords }: NameParts, key: string): string | null {
  if (keywords.size === 0 && (key === null || typeof key === 'string')) return null;
  return keywords.get(normalKey(checkString(key, 'ULocale.getKeywordValue', 'key'))) ?? null;
}

function named(locale: ULocale | string): ULocale {
  return typeof locale === 'string'
    ? new ULocale(locale)
    : checkULocale(locale, 'ULocale.getDisplayName');
}

function namesIn(locale: ULocale = ULocale.getDefault(ULocaleCategory.DISPLAY)): NameLookup {
  const names = sectionOf(bundleOf(checkULocale(locale, 'ULocale.getDisplayName')), 'names');
  return (key) => names.text(key);
}

function javaCategory(category: ULocaleCategory): Locale.Category {
  checkInstance(category, ULocaleCategory, 'a ULocale.Category', 'ULocale.getDefault', 'category');
  return category === ULocaleCategory.FORMAT ? Locale.Category.FORMAT : Locale.Category.DISPLAY;
}
