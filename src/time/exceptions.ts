import { RuntimeException } from '../core/exceptions';

/** A date or time could not be made, read or changed. js-joda's own errors count as instances. */
export class DateTimeException extends RuntimeException {
  static override readonly javaName: string = 'java.time.DateTimeException';
}

/** A field or unit does not apply to the value that it was used on. */
export class UnsupportedTemporalTypeException extends DateTimeException {
  static override readonly javaName: string = 'java.time.temporal.UnsupportedTemporalTypeException';
}

/** A region ID is not in the profile's tz database. */
export class ZoneRulesException extends DateTimeException {
  static override readonly javaName: string = 'java.time.zone.ZoneRulesException';
}

/** Text did not fit a formatter, or named no valid date. */
export class DateTimeParseException extends DateTimeException {
  static override readonly javaName: string = 'java.time.format.DateTimeParseException';

  readonly #text: string;
  readonly #errorIndex: number;

  constructor(message: string | null, text: string, errorIndex: number, cause?: unknown) {
    super(message, cause);
    this.#text = text;
    this.#errorIndex = errorIndex;
  }

  /** The whole text that was being parsed. */
  getParsedString(): string {
    return this.#text;
  }

  /** Where in the text parsing stopped. */
  getErrorIndex(): number {
    return this.#errorIndex;
  }

  /** js-joda's spelling of `getParsedString`. */
  parsedString(): string {
    return this.#text;
  }

  /** js-joda's spelling of `getErrorIndex`. */
  errorIndex(): number {
    return this.#errorIndex;
  }
}
