import { RuntimeException } from '../core/exceptions';

/** Thrown by `Locale.Builder` for text that breaks BCP 47's grammar. */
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
