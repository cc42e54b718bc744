import { RuntimeException } from '../../core/exceptions';
import { MISPLACED_EXTENDED, modernStart, orderedVariants } from '../../core/icu-locale/tags';
import { SUBTAG, parseLanguageTag } from '../../core/locale/language-tag';
import type { LocaleId } from '../../core/locale/locale-id';
import type { Locale } from '../../util/locale';
import { LocaleBuilder } from '../../util/locale-builder';
import { IllformedLocaleException as JdkIllformedLocaleException } from '../../core/locale/well-formed';
import type { ULocale } from './u-locale';

/** Thrown by `ULocale.Builder` for text that breaks BCP 47's grammar. */
export class IllformedLocaleException extends RuntimeException {
  static override readonly javaName: string = 'com.ibm.icu.util.IllformedLocaleException';

  readonly #errorIndex: number;

  constructor(message: string | null = null, errorIndex: number = -1) {
    super(errorIndex < 0 ? message : `${message} [at index ${errorIndex}]`);
    this.#errorIndex = errorIndex;
  }

  /** Where the error was found, or -1. */
  getErrorIndex(): number {
    return this.#errorIndex;
  }
}

/** What the builder needs of `ULocale`, which in turn holds the builder's class. @internal */
export interface ULocaleAccess {
  subtagsOf(locale: ULocale): LocaleId;
  build(id: LocaleId): ULocale;
}

/** The JDK's builder has the same rules. Here it passes bare subtags where it would a `Locale`. */
class SubtagBuilder extends LocaleBuilder {
  constructor() {
    super({ idOf: ({ id }) => id, build: (id) => ({ id }) as Locale });
  }
}

/** Makes a locale part by part, refusing what BCP 47 does not allow: `ULocale.Builder`. */
export abstract class ULocaleBuilder {
  private readonly subtags: LocaleBuilder = new SubtagBuilder();
  readonly #access: ULocaleAccess;

  /** @internal */
  constructor(access: ULocaleAccess) {
    this.#access = access;
  }

  /** Starts over from a locale. */
  setLocale(locale: ULocale): this {
    const id = this.#access.subtagsOf(locale);
    // The JDK lets the variants of ja_JP_JP, th_TH_TH and no_NO_NY pass; ICU does not.
    if (/^(ja_JP_JP|th_TH_TH|no_NO_NY)$/.test(locale.getBaseName())) this.setVariant(id.variant);
    return this.#change(() => this.subtags.setLocale({ id } as Locale));
  }

  /** Starts over from a language tag. */
  setLanguageTag(tag: string | null): this {
    const [, language, extended] = MISPLACED_EXTENDED.exec(String(tag)) ?? [];
    if (extended)
      throw new IllformedLocaleException(`Invalid subtag: ${extended}`, language.length + 1);
    const modern = typeof tag === 'string' ? modernStart(tag) : (tag ?? '');
    return this.#change(() => {
      this.subtags.setLanguageTag(modern);
      const variants = orderedVariants(parseLanguageTag(modern).id.variant).split('_');
      if (variants.every((part) => SUBTAG.variant.test(part)))
        this.subtags.setVariant(variants.join('_'));
    });
  }

  /** Sets the language; null or the empty string removes it. */
  setLanguage(language: string | null): this {
    return this.#change(() => this.subtags.setLanguage(language));
  }

  /** Sets the script; null or the empty string removes it. */
  setScript(script: string | null): this {
    return this.#change(() => this.subtags.setScript(script));
  }

  /** Sets the region; null or the empty string removes it. */
  setRegion(region: string | null): this {
    return this.#change(() => this.subtags.setRegion(region));
  }

  /** Sets the variant; null or the empty string removes it. */
  setVariant(variant: string | null): this {
    return this.#change(() => this.subtags.setVariant(variant));
  }

  /** Sets an extension; null or the empty string removes it. */
  setExtension(key: string, value: string | null): this {
    return this.#change(() => this.subtags.setExtension(key, value));
  }

  /** Sets a `-u-` keyword such as `ca`; null removes it. */
  setUnicodeLocaleKeyword(key: string, type: string | null): this {
    return this.#change(() => this.subtags.setUnicodeLocaleKeyword(key, type));
  }

  /** Adds a `-u-` attribute. */
  addUnicodeLocaleAttribute(attribute: string): this {
    return this.#change(() => this.subtags.addUnicodeLocaleAttribute(checkAttribute(attribute)));
  }

  /** Removes a `-u-` attribute. */
  removeUnicodeLocaleAttribute(attribute: string): this {
    return this.#change(() => this.subtags.removeUnicodeLocaleAttribute(checkAttribute(attribute)));
  }

  /** Removes everything. */
  clear(): this {
    return this.#change(() => this.subtags.clear());
  }

  /** Removes every extension. */
  clearExtensions(): this {
    return this.#change(() => this.subtags.clearExtensions());
  }

  /** The locale as set so far. */
  build(): ULocale {
    return this.#access.build(this.subtags.build().id);
  }

  #change(change: () => unknown): this {
    try {
      change();
      return this;
    } catch (error) {
      if (!(error instanceof JdkIllformedLocaleException)) throw error;
      const message = error.message.replace(/ \[at index \d+\]$/, '');
      throw new IllformedLocaleException(message, error.getErrorIndex());
    }
  }
}

function checkAttribute(attribute: string): string {
  if (attribute !== null) return attribute;
  throw new IllformedLocaleException('Ill-formed Unicode locale attribute: null', 0);
}
