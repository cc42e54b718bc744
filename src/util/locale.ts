import { BoundedCache } from '../core/bounded-cache';
import { IllegalArgumentException, NullPointerException } from '../core/exceptions';
import { hashString } from '../core/integers';
import {
  SUBTAG,
  foldTagCase,
  hasTwoCodes,
  languageCode,
  parseLanguageTag,
  toLanguageTag,
} from '../core/locale/language-tag';
import {
  type LocaleId,
  extensionsText,
  localeText,
  lowerAscii,
  makeLocaleId,
  parseUnicodeExtension,
} from '../core/locale/locale-id';
import { IllformedLocaleException } from '../core/locale/well-formed';
import { checkInstance, checkString, overloadError, referenceError } from '../lang/checks';
import { hooks } from '../pitfalls/hooks';
import { hostLocaleTag } from '../profile/host';
import { Provider } from '../lang/provider';
import {
  type IsoCodes,
  type LocaleNames,
  availableLocaleTags,
  isoCodes,
  localeNames,
} from '../profile/locale-names';
import { currentProfile } from '../profile/profile';
import { LocaleBuilder, checkChar } from './locale-builder';
import type * as Display from './locale-display';
import { IsoCountryCode, LocaleCategory } from './locale-enums';
import { MissingResourceException } from './locale-exceptions';

/** In a browser it comes with the names themselves. @internal */
export const localeDisplay: Provider<typeof Display> = /* @__PURE__ */ new Provider(
  'jvm-dates/locale/en',
);

/** @inline */
type CountryCodeKind = IsoCountryCode;
type Parts = [language: string, country?: string, variant?: string];

const idsByTag = /* @__PURE__ */ new BoundedCache(256, (tag: string) => parseLanguageTag(tag).id);
const defaults: { general?: Locale; DISPLAY?: Locale; FORMAT?: Locale } = {};

/** A language, with optionally a script, a country, a variant and extensions. Immutable. */
export class Locale {
  /** @internal */
  static readonly javaName: string = 'java.util.Locale';

  /** What a default locale is for. */
  static readonly Category: typeof LocaleCategory = LocaleCategory;
  /** The kinds of ISO 3166 code. */
  static readonly IsoCountryCode: typeof IsoCountryCode = IsoCountryCode;
  /** Makes a locale part by part. */
  static readonly Builder: new () => LocaleBuilder = class Builder extends LocaleBuilder {
    constructor() {
      super({
        idOf: (locale, method) => checkLocale(locale, method, 'locale').id,
        build: localeOf,
      });
    }
  };

  /** The key of the private use extension. */
  static readonly PRIVATE_USE_EXTENSION: string = 'x';
  /** The key of the Unicode locale extension. */
  static readonly UNICODE_LOCALE_EXTENSION: string = 'u';

  /** No language and no country. */
  static readonly ROOT: Locale = new Locale('');
  /** `en` */
  static readonly ENGLISH: Locale = new Locale('en');
  /** `fr` */
  static readonly FRENCH: Locale = new Locale('fr');
  /** `de` */
  static readonly GERMAN: Locale = new Locale('de');
  /** `it` */
  static readonly ITALIAN: Locale = new Locale('it');
  /** `ja` */
  static readonly JAPANESE: Locale = new Locale('ja');
  /** `ko` */
  static readonly KOREAN: Locale = new Locale('ko');
  /** `zh` */
  static readonly CHINESE: Locale = new Locale('zh');
  /** `zh_CN` */
  static readonly SIMPLIFIED_CHINESE: Locale = new Locale('zh', 'CN');
  /** `zh_TW` */
  static readonly TRADITIONAL_CHINESE: Locale = new Locale('zh', 'TW');
  /** `fr_FR` */
  static readonly FRANCE: Locale = new Locale('fr', 'FR');
  /** `de_DE` */
  static readonly GERMANY: Locale = new Locale('de', 'DE');
  /** `it_IT` */
  static readonly ITALY: Locale = new Locale('it', 'IT');
  /** `ja_JP` */
  static readonly JAPAN: Locale = new Locale('ja', 'JP');
  /** `ko_KR` */
  static readonly KOREA: Locale = new Locale('ko', 'KR');
  /** `en_GB` */
  static readonly UK: Locale = new Locale('en', 'GB');
  /** `en_US` */
  static readonly US: Locale = new Locale('en', 'US');
  /** `en_CA` */
  static readonly CANADA: Locale = new Locale('en', 'CA');
  /** `fr_CA` */
  static readonly CANADA_FRENCH: Locale = new Locale('fr', 'CA');
  /** `zh_CN` */
  static readonly CHINA: Locale = Locale.SIMPLIFIED_CHINESE;
  /** `zh_CN` */
  static readonly PRC: Locale = Locale.SIMPLIFIED_CHINESE;
  /** `zh_TW` */
  static readonly TAIWAN: Locale = Locale.TRADITIONAL_CHINESE;

  /** What profile lookups take. @internal */
  readonly id: LocaleId;

  /** @deprecated Use {@link Locale.of}. */
  constructor(language: string, country?: string, variant?: string);
  /** @internal */
  constructor(id: LocaleId, internal: typeof localeOf);
  constructor(...args: Parts | [LocaleId, typeof localeOf]) {
    this.id = settle(args[1] === localeOf ? (args[0] as LocaleId) : idOfParts(args));
    if (args[1] !== localeOf) hooks.watcher?.constructed(this, args);
  }

  /** The locale with these parts. Only their case is corrected: `of('en_US')` has no country. */
  static of(language: string, country?: string, variant?: string): Locale;
  static of(...parts: Parts): Locale {
    return new Locale(...parts);
  }

  /** The locale of a BCP 47 tag. From the first ill-formed subtag on, the tag is ignored. */
  static forLanguageTag(tag: string): Locale {
    const isUsual = checkString(tag, 'Locale.forLanguageTag', 'tag').length < 100;
    return localeOf(isUsual ? idsByTag.get(tag) : parseLanguageTag(tag).id);
  }

  /** The default locale, in general or for one purpose. It starts as the host's. */
  static getDefault(category?: LocaleCategory): Locale {
    if (category === undefined)
      return (defaults.general ??= Locale.forLanguageTag(hostLocaleTag()));
    return defaults[checkCategory(category, 'Locale.getDefault')] ?? Locale.getDefault();
  }

  /** Sets the default locale for every purpose. */
  static setDefault(locale: Locale): void;
  /** Sets the default locale for one purpose. */
  static setDefault(category: LocaleCategory, locale: Locale): void;
  static setDefault(...args: [Locale] | [LocaleCategory, Locale]): void {
    const method = 'Locale.setDefault';
    if (args.length === 2) {
      if (args[0] === null) throw new NullPointerException('Category cannot be NULL');
    }
    if (args.at(-1) === null) throw new NullPointerException("Can't set default locale to NULL");
    const locale = checkLocale(args.at(-1), method, 'locale');
    if (args.length === 2) defaults[checkCategory(args[0], method)] = locale;
    else defaults.general = defaults.DISPLAY = defaults.FORMAT = locale;
  }

  /** Every locale that the JVM has data for. */
  static getAvailableLocales(): Locale[] {
    return availableLocaleTags(currentProfile(), 'Locale').map(Locale.forLanguageTag);
  }

  /** The same as `getAvailableLocales`, where Java gives a stream. */
  static availableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  /** The two-letter codes of ISO 639. */
  static getISOLanguages(): string[] {
    return [...isoCodes(currentProfile()).languageList];
  }

  /** The two-letter codes of ISO 3166. */
  static getISOCountries(): string[];
  /** The codes of ISO 3166 of one kind. */
  static getISOCountries(type: IsoCountryCode): Set<string>;
  static getISOCountries(type?: IsoCountryCode): string[] | Set<string> {
    const { countryList, countries, formerCountries } = isoCodes(currentProfile());
    if (type === undefined) return [...countryList];
    checkInstance(
      type,
      IsoCountryCode,
      'a Locale.IsoCountryCode',
      'Locale.getISOCountries',
      'type',
    );
    return new Set(
      [countryList, countryList.map((code) => countries[code] as string), formerCountries][
        type.ordinal()
      ],
    );
  }

  /** A well-formed tag in its recommended case, and otherwise as it is. */
  static caseFoldLanguageTag(tag: string): string {
    const { error } = parseLanguageTag(checkString(tag, 'Locale.caseFoldLanguageTag', 'tag'));
    if (error) throw new IllformedLocaleException(error.message, error.index);
    return foldTagCase(tag);
  }

  /** The language code in lower case, or the empty string. */
  getLanguage(): string {
    return this.id.language;
  }

  /** The script code in title case, or the empty string. */
  getScript(): string {
    return this.id.script;
  }

  /** The country code in upper case, or the empty string. */
  getCountry(): string {
    return this.id.country;
  }

  /** The variant as given, or the empty string. */
  getVariant(): string {
    return this.id.variant;
  }

  /** Whether there is any extension. */
  hasExtensions(): boolean {
    return this.id.extensions.size > 0;
  }

  /** This locale without its extensions. */
  stripExtensions(): Locale {
    const { language, script, country, variant } = this.id;
    if (!this.hasExtensions()) return this;
    const stripped = { id: makeLocaleId(language, script, country, variant) };
    return Object.assign(new Locale(''), stripped);
  }

  /** The value of the extension with a one-letter key, or null. */
  getExtension(key: string): string | null {
    checkChar(key, 'Locale.getExtension');
    if (!/[a-z]/i.test(key)) throw new IllegalArgumentException(`Ill-formed extension key: ${key}`);
    return this.id.extensions.get(lowerAscii(key)) ?? null;
  }

  /** The keys of the extensions, sorted. */
  getExtensionKeys(): Set<string> {
    return new Set([...this.id.extensions.keys()].sort());
  }

  /** The attributes of the `-u-` extension. */
  getUnicodeLocaleAttributes(): Set<string> {
    return parseUnicodeExtension(this.id.extensions.get('u')).attributes;
  }

  /** The value of a `-u-` keyword such as `ca`, or null. */
  getUnicodeLocaleType(key: string): string | null {
    if (!SUBTAG.unicodeKey.test(checkString(key, 'Locale.getUnicodeLocaleType', 'key'))) {
      throw new IllegalArgumentException(`Ill-formed Unicode locale key: ${key}`);
    }
    return this.id.keywords.get(lowerAscii(key)) ?? null;
  }

  /** The keys of the `-u-` keywords. */
  getUnicodeLocaleKeys(): Set<string> {
    return new Set(this.id.keywords.keys());
  }

  /** The language's three-letter code, or the empty string. */
  getISO3Language(): string {
    const { language } = this.id;
    return language.length === 3
      ? language
      : iso3Code(this, 'language', isoCodes(currentProfile()).languages);
  }

  /** The country's three-letter code, or the empty string. */
  getISO3Country(): string {
    return iso3Code(this, 'country', isoCodes(currentProfile()).countries);
  }

  /** The language's name in `inLocale`, by default the display locale. */
  getDisplayLanguage(inLocale?: Locale): string {
    return localeDisplay.get().displayPart(this.id, 'language', namesIn(inLocale, 'Language'));
  }

  /** The script's name in `inLocale`, by default the display locale. */
  getDisplayScript(inLocale?: Locale): string {
    return localeDisplay.get().displayPart(this.id, 'script', namesIn(inLocale, 'Script'));
  }

  /** The country's name in `inLocale`, by default the display locale. */
  getDisplayCountry(inLocale?: Locale): string {
    return localeDisplay.get().displayPart(this.id, 'country', namesIn(inLocale, 'Country'));
  }

  /** The variant's name in `inLocale`, by default the display locale. */
  getDisplayVariant(inLocale?: Locale): string {
    return this.id.variant === ''
      ? ''
      : localeDisplay.get().displayVariant(this.id, namesIn(inLocale, 'Variant'));
  }

  /** A name such as "English (United States)" in `inLocale`, by default the display locale. */
  getDisplayName(inLocale?: Locale): string {
    return localeDisplay
      .get()
      .displayName(this.id, namesIn(inLocale, 'Name'), (inLocale ?? displayLocale()).id);
  }

  /** The BCP 47 tag, such as `en-US`. */
  toLanguageTag(): string {
    return toLanguageTag(this.id);
  }

  /** An equal locale. */
  clone(): Locale {
    return Object.assign(new Locale(''), this);
  }

  /** Compares every part. */
  equals(other: unknown): boolean {
    return other instanceof Locale && this.id.key === other.id.key;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    const { language, script, country, variant } = this.id;
    const parts = currentProfile().switches.localeHashJoinsParts
      ? [lowerAscii(language + script + country) + variant]
      : [language, script, country, variant];
    const base = parts.reduce((hash, part) => (Math.imul(hash, 31) + hashString(part)) | 0, 0);
    return base ^ hashString(extensionsText(this.id));
  }

  /** Java's form, such as `en_US`. */
  toString(): string {
    return localeText(this.id);
  }

  /** The BCP 47 tag. */
  toJSON(): string {
    return this.toLanguageTag();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Locale(${this.toLanguageTag()})`;
  }
}

/** The types nested in {@link Locale}. */
export declare namespace Locale {
  /** What a default locale is for. */
  type Category = LocaleCategory;
  /** Makes a locale part by part. */
  type Builder = LocaleBuilder;
  /** A kind of ISO 3166 code. */
  type IsoCountryCode = CountryCodeKind;
}

/** @internal */
export function localeOf(id: LocaleId): Locale {
  return new Locale(id, localeOf);
}

/** @internal */
export function checkLocale(value: unknown, method: string, argument: string): Locale {
  // Not `checkInstance`, whose `instanceof` sees every class and is slow for a new formatter.
  if (value instanceof Locale) return value;
  throw referenceError(value, method, argument, 'a Locale');
}

/** The default for dates and numbers. @internal */
export function formatLocale(): Locale {
  return defaults.FORMAT ?? Locale.getDefault();
}

/** The default for names shown to the user. @internal */
export function displayLocale(): Locale {
  return defaults.DISPLAY ?? Locale.getDefault();
}

function namesIn(inLocale: Locale = displayLocale(), part: string): LocaleNames {
  return localeNames(
    currentProfile(),
    checkLocale(inLocale, `Locale.getDisplay${part}`, 'inLocale').id,
  );
}

function iso3Code(
  locale: Locale,
  part: 'language' | 'country',
  codes: IsoCodes['languages'],
): string {
  const code = locale.id[part];
  if (code === '' || Object.hasOwn(codes, code)) return code && (codes[code] as string);
  const key = part === 'language' ? 'ShortLanguage' : 'ShortCountry';
  const message = `Couldn't find 3-letter ${part} code for ${code}`;
  throw new MissingResourceException(message, `FormatData_${locale.toString()}`, key);
}

function checkCategory(value: unknown, method: string): 'DISPLAY' | 'FORMAT' {
  const category = checkInstance(value, LocaleCategory, 'a Locale.Category', method, 'category');
  return category === LocaleCategory.FORMAT ? 'FORMAT' : 'DISPLAY';
}

function idOfParts(parts: readonly unknown[]): LocaleId {
  if (parts.length === 0 || parts.length > 3) throw overloadError('new Locale', parts);
  const [language, country = '', variant = ''] = parts.map((part, index) =>
    checkString(part, 'new Locale', ['language', 'country', 'variant'][index]),
  );
  return makeLocaleId(language, '', country, variant);
}

/** Applies what the JVM does to every locale that it makes. */
function settle(id: LocaleId): LocaleId {
  const { language, script, country, variant, extensions } = id;
  if (hasTwoCodes(language)) {
    const code = languageCode(language, currentProfile().switches.obsoleteLanguageCodes);
    return makeLocaleId(code, script, country, variant, extensions);
  }
  if (variant === '' || script !== '' || extensions.size > 0) return id;
  // These two variants predate the extensions that they stand for.
  const name = localeText(id);
  const implied = name === 'ja_JP_JP' ? 'ca-japanese' : name === 'th_TH_TH' ? 'nu-thai' : '';
  return makeLocaleId(language, script, country, variant, [['u', implied]]);
}
