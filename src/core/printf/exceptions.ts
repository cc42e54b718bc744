/** What `String.format` throws. */
import { IllegalArgumentException } from '../exceptions';

/** A format string is malformed, or does not suit its arguments. */
export class IllegalFormatException extends IllegalArgumentException {
  static override readonly javaName: string = 'java.util.IllegalFormatException';
}

/** An argument index is zero or too large. The class is not public in Java. @internal */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.IllegalFormatArgumentIndexException';
}

/** A flag is given twice. */
export class DuplicateFormatFlagsException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.DuplicateFormatFlagsException';

  readonly #flags: string;

  constructor(flags: string) {
    super(`Flags = '${flags}'`);
    this.#flags = flags;
  }

  /** The flags at fault. */
  getFlags(): string {
    return this.#flags;
  }
}

/** Flags contradict each other. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.IllegalFormatFlagsException';

  readonly #flags: string;

  constructor(flags: string) {
    super(`Flags = '${flags}'`);
    this.#flags = flags;
  }

  /** The flags at fault. */
  getFlags(): string {
    return this.#flags;
  }
}

/** A flag is unknown. */
export class UnknownFormatFlagsException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.UnknownFormatFlagsException';

  readonly #flags: string;

  constructor(flags: string) {
    super(`Flags = ${flags}`);
    this.#flags = flags;
  }

  /** The flags at fault. */
  getFlags(): string {
    return this.#flags;
  }
}

/** A conversion does not take a flag. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.FormatFlagsConversionMismatchException';

  readonly #flags: string;
  readonly #conversion: string;

  constructor(flags: string, conversion: string) {
    super(`Conversion = ${conversion}, Flags = ${flags}`);
    this.#flags = flags;
    this.#conversion = conversion;
  }

  /** The flags at fault. */
  getFlags(): string {
    return this.#flags;
  }

  /** The conversion letter. */
  getConversion(): string {
    return this.#conversion;
  }
}

/** The number for `%c` is no code point. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.IllegalFormatCodePointException';

  readonly #codePoint: number;

  constructor(codePoint: number) {
    super(`Code point = 0x${(codePoint >>> 0).toString(16)}`);
    this.#codePoint = codePoint;
  }

  /** The number at fault. */
  getCodePoint(): number {
    return this.#codePoint;
  }
}

/** A conversion does not take the type of its argument. */
export class IllegalFormatConversionException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.IllegalFormatConversionException';

  readonly #conversion: string;
  readonly #argumentClass: string;

  constructor(conversion: string, argumentClass: string) {
    super(`${conversion} != ${argumentClass}`);
    this.#conversion = conversion;
    this.#argumentClass = argumentClass;
  }

  /** The conversion letter. */
  getConversion(): string {
    return this.#conversion;
  }

  /** The name of the argument's Java class. */
  getArgumentClass(): string {
    return this.#argumentClass;
  }
}

/** A conversion takes no precision, or the precision is too large. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.IllegalFormatPrecisionException';

  readonly #precision: number;

  constructor(precision: number) {
    super(String(precision));
    this.#precision = precision;
  }

  /** The precision at fault. */
  getPrecision(): number {
    return this.#precision;
  }
}

/** A conversion takes no width, or the width is too large. */
export class IllegalFormatWidthException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.IllegalFormatWidthException';

  readonly #width: number;

  constructor(width: number) {
    super(String(width));
    this.#width = width;
  }

  /** The width at fault. */
  getWidth(): number {
    return this.#width;
  }
}

/** A specifier has no argument. */
export class MissingFormatArgumentException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.MissingFormatArgumentException';

  readonly #specifier: string;

  constructor(specifier: string) {
    super(`Format specifier '${specifier}'`);
    this.#specifier = specifier;
  }

  /** The specifier at fault. */
  getFormatSpecifier(): string {
    return this.#specifier;
  }
}

/** A flag needs a width. */
export class MissingFormatWidthException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.MissingFormatWidthException';

  readonly #specifier: string;

  constructor(specifier: string) {
    super(specifier);
    this.#specifier = specifier;
  }

  /** The specifier at fault. */
  getFormatSpecifier(): string {
    return this.#specifier;
  }
}

/** What follows a `%` is no conversion. */
export class UnknownFormatConversionException extends IllegalFormatException {
  static override readonly javaName: string = 'java.util.UnknownFormatConversionException';

  readonly #conversion: string;

  constructor(conversion: string) {
    super(`Conversion = '${conversion}'`);
    this.#conversion = conversion;
  }

  /** The text at fault. */
  getConversion(): string {
    return this.#conversion;
  }
}
