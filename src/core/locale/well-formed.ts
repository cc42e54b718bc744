/** The checks that `Locale.Builder` makes. */
import { RuntimeException } from '../exceptions';
import { SUBTAG, assembleLocaleId } from './language-tag';
import type { LocaleId } from './locale-id';

/** Thrown for a locale or a tag that breaks BCP 47's grammar. */
export class IllformedLocaleException extends RuntimeException {
  static override readonly javaName: string = 'java.util.IllformedLocaleException';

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

/** What `Locale.Builder.setLocale` makes of a locale: the three old special variants go. */
export function wellFormedId(id: LocaleId): LocaleId {
  const special = `${id.language}_${id.country}_${id.variant}`;
  const language = special === 'no_NO_NY' ? 'nn' : id.language;
  const variant = ['no_NO_NY', 'ja_JP_JP', 'th_TH_TH'].includes(special) ? '' : id.variant;
  checkSubtag(language, SUBTAG.language, 'language');
  checkSubtag(id.script, SUBTAG.script, 'script');
  checkSubtag(id.country, SUBTAG.region, 'region');
  checkVariant(variant, variant.split('_'));
  return assembleLocaleId({ ...id, language, variant });
}

/** The empty string passes. */
export function checkSubtag(text: string, kind: RegExp, what: string): string {
  if (text !== '') checkEach([text], kind, () => `${what}: ${text}`);
  return text;
}

export function checkVariant(variant: string, subtags: readonly string[]): void {
  if (variant !== '') checkEach(subtags, SUBTAG.variant, () => `variant: ${variant}`);
}

export function checkEach(
  subtags: readonly string[],
  kind: RegExp,
  describe: (subtag: string) => string,
): void {
  let index = 0;
  for (const subtag of subtags) {
    if (!kind.test(subtag)) {
      throw new IllformedLocaleException(`Ill-formed ${describe(subtag)}`, index);
    }
    index += subtag.length + 1;
  }
}
