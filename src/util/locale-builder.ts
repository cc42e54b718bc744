import {
  SUBTAG,
  type TagParts,
  assembleLocaleId,
  parseLanguageTag,
} from '../core/locale/language-tag';
import {
  type LocaleId,
  type UnicodeExtension,
  lowerAscii,
  parseUnicodeExtension,
  unicodeExtensionText,
} from '../core/locale/locale-id';
import {
  IllformedLocaleException,
  checkEach,
  checkSubtag,
  checkVariant,
  wellFormedId,
} from '../core/locale/well-formed';
import { argumentError, checkString } from '../lang/checks';
import type { Locale } from './locale';

/** What the builder needs of `Locale`, which in turn holds the builder's class. @internal */
export interface LocaleAccess {
  idOf(locale: Locale, method: string): LocaleId;
  build(id: LocaleId): Locale;
}

/** Makes a locale part by part, refusing what BCP 47 does not allow: `Locale.Builder`. */
export abstract class LocaleBuilder {
  private language: string = '';
  private script: string = '';
  private region: string = '';
  private variant: string = '';
  private extensions: Map<string, string> = new Map();
  readonly #access: LocaleAccess;

  /** @internal */
  constructor(access: LocaleAccess) {
    this.#access = access;
  }

  /** Starts over from a locale. */
  setLocale(locale: Locale): this {
    return this.#copy(wellFormedId(this.#access.idOf(locale, 'Locale.Builder.setLocale')));
  }

  /** Starts over from a language tag. */
  setLanguageTag(tag: string): this {
    const { parts, error } = parseLanguageTag(
      checkString(tag, 'Locale.Builder.setLanguageTag', 'tag'),
    );
    if (error) throw new IllformedLocaleException(error.message, error.index);
    return this.#copy(parts);
  }

  /** Sets the language; null or the empty string removes it. */
  setLanguage(language: string | null): this {
    const text = optional(language, 'setLanguage', 'language');
    this.language = checkSubtag(text, SUBTAG.language, 'language');
    return this;
  }

  /** Sets the script; null or the empty string removes it. */
  setScript(script: string | null): this {
    this.script = checkSubtag(optional(script, 'setScript', 'script'), SUBTAG.script, 'script');
    return this;
  }

  /** Sets the region; null or the empty string removes it. */
  setRegion(region: string | null): this {
    this.region = checkSubtag(optional(region, 'setRegion', 'region'), SUBTAG.region, 'region');
    return this;
  }

  /** Sets the variant; null or the empty string removes it. */
  setVariant(variant: string | null): this {
    const text = optional(variant, 'setVariant', 'variant');
    checkVariant(text, text.split(/[-_]/));
    this.variant = text.replaceAll('-', '_');
    return this;
  }

  /** Sets an extension; null or the empty string removes it. */
  setExtension(key: string, value: string | null): this {
    checkChar(key, 'Locale.Builder.setExtension');
    const text = optional(value, 'setExtension', 'value').replaceAll('_', '-');
    const privateUse = SUBTAG.privateUseKey.test(key);
    if (!privateUse) checkSubtag(key, SUBTAG.extensionKey, 'extension key');
    if (text !== '') {
      const kind = privateUse ? SUBTAG.privateUse : SUBTAG.extension;
      checkEach(text.split('-'), kind, (subtag) => `extension value: ${subtag}`);
    }
    this.extensions.set(lowerAscii(key), text);
    return this;
  }

  /** Sets a `-u-` keyword such as `ca`; null removes it. */
  setUnicodeLocaleKeyword(key: string, type: string | null): this {
    checkString(key, 'Locale.Builder.setUnicodeLocaleKeyword', 'key');
    const text = optional(type, 'setUnicodeLocaleKeyword', 'type');
    checkEach([key], SUBTAG.unicodeKey, () => `Unicode locale keyword key: ${key}`);
    const subtags = text === '' ? [] : text.split(/[-_]/);
    checkEach(subtags, SUBTAG.unicodeType, () => `Unicode locale keyword type: ${text}`);
    return this.#changeUnicode(({ keywords }) => {
      if (type === null) keywords.delete(lowerAscii(key));
      else keywords.set(lowerAscii(key), lowerAscii(text));
    });
  }

  /** Adds a `-u-` attribute. */
  addUnicodeLocaleAttribute(attribute: string): this {
    const name = checkAttribute(attribute, 'addUnicodeLocaleAttribute');
    return this.#changeUnicode(({ attributes }) => attributes.add(name));
  }

  /** Removes a `-u-` attribute. */
  removeUnicodeLocaleAttribute(attribute: string): this {
    const name = checkAttribute(attribute, 'removeUnicodeLocaleAttribute');
    return this.#changeUnicode(({ attributes }) => attributes.delete(name));
  }

  /** Removes everything. */
  clear(): this {
    this.language = this.script = this.region = this.variant = '';
    return this.clearExtensions();
  }

  /** Removes every extension. */
  clearExtensions(): this {
    this.extensions.clear();
    return this;
  }

  /** The locale as set so far. */
  build(): Locale {
    const { language, script, region, variant, extensions } = this;
    return this.#access.build(
      assembleLocaleId({ language, script, country: region, variant, extensions }),
    );
  }

  #copy(id: TagParts): this {
    this.language = id.language;
    this.script = id.script;
    this.region = id.country;
    this.variant = id.variant;
    this.extensions = new Map(id.extensions);
    return this;
  }

  #changeUnicode(change: (extension: UnicodeExtension) => unknown): this {
    const extension = parseUnicodeExtension(lowerAscii(this.extensions.get('u') ?? ''));
    change(extension);
    this.extensions.set('u', unicodeExtensionText(extension));
    return this;
  }
}

/** @internal */
export function checkChar(key: string, method: string): void {
  if (typeof key !== 'string' || key.length !== 1)
    throw argumentError(key, method, 'key', 'a char');
}

function optional(value: string | null, name: string, argument: string): string {
  return value === null ? '' : checkString(value, `Locale.Builder.${name}`, argument);
}

function checkAttribute(attribute: string, name: string): string {
  checkString(attribute, `Locale.Builder.${name}`, 'attribute');
  checkEach([attribute], SUBTAG.unicodeType, () => `Unicode locale attribute: ${attribute}`);
  return lowerAscii(attribute);
}
