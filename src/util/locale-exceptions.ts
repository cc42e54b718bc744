import { RuntimeException } from '../core/exceptions';

export { IllformedLocaleException } from '../core/locale/well-formed';

/** Thrown where a locale has no three-letter code. */
export class MissingResourceException extends RuntimeException {
  static override readonly javaName: string = 'java.util.MissingResourceException';

  readonly #className: string;
  readonly #key: string;

  constructor(message: string | null, className: string, key: string) {
    super(message);
    this.#className = className;
    this.#key = key;
  }

  /** The resource that was searched. */
  getClassName(): string {
    return this.#className;
  }

  /** The key that was missing. */
  getKey(): string {
    return this.#key;
  }
}
