/** The root of Java's exception hierarchy. `name` is the class's simple name. */
export class Throwable extends Error {
  /** The qualified Java name, spelled out because minifiers rename classes. */
  static readonly javaName: string = 'java.lang.Throwable';

  // JS has no null message, and Java tells null from the empty string.
  readonly #message: string | null;

  constructor(message?: string | null, cause?: unknown);
  /** Wraps another exception, whose text becomes the message. */
  constructor(cause: Error);
  constructor(first: string | Error | null = null, given?: unknown) {
    // An error from another realm, such as Jest's sandbox, fails `instanceof Error`.
    const [message, cause] =
      first && typeof first === 'object' ? [String(first), first] : [first, given];
    super(message ?? undefined, cause === undefined ? undefined : { cause });
    this.#message = message;
  }

  override get name(): string {
    const qualified = qualifiedName(this);
    return qualified.slice(qualified.lastIndexOf('.') + 1);
  }

  override set name(value: string) {
    Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
  }

  getMessage(): string | null {
    return this.#message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): unknown {
    return this.cause ?? null;
  }

  initCause(cause: unknown): this {
    if ('cause' in (this as object))
      throw new IllegalStateException(`Can't overwrite cause with ${cause ?? 'a null'}`, this);
    if (cause === this) throw new IllegalArgumentException('Self-causation not permitted', this);
    this.cause = cause;
    return this;
  }

  printStackTrace(): void {
    console.error(this.stack);
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? qualifiedName(this) : `${qualifiedName(this)}: ${message}`;
  }
}

function qualifiedName(error: Throwable): string {
  const type = error.constructor as typeof Throwable;
  return Object.hasOwn(type, 'javaName') ? type.javaName : type.name;
}

export class Exception extends Throwable {
  static override readonly javaName: string = 'java.lang.Exception';
}

export class RuntimeException extends Exception {
  static override readonly javaName: string = 'java.lang.RuntimeException';
}

export class IllegalArgumentException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.IllegalArgumentException';
}

export class IllegalStateException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.IllegalStateException';
}

export class NullPointerException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.NullPointerException';
}

export class ClassCastException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.ClassCastException';
}

export class ArithmeticException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.ArithmeticException';
}

export class UnsupportedOperationException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.UnsupportedOperationException';
}

export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.IndexOutOfBoundsException';
}

export class NumberFormatException extends IllegalArgumentException {
  static override readonly javaName: string = 'java.lang.NumberFormatException';
}

export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly javaName: string = 'java.lang.ArrayIndexOutOfBoundsException';
}

export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly javaName: string = 'java.lang.StringIndexOutOfBoundsException';
}

export class ParseException extends Exception {
  static override readonly javaName: string = 'java.text.ParseException';

  readonly #errorOffset: number;

  constructor(message: string | null, errorOffset: number) {
    super(message);
    this.#errorOffset = errorOffset;
  }

  getErrorOffset(): number {
    return this.#errorOffset;
  }
}

/** What the JVM throws when one of its arrays is indexed out of range. */
export function arrayIndexError(index: number, length: number): ArrayIndexOutOfBoundsException {
  return new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}
