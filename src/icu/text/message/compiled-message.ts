/** A pattern with the formats of its arguments. */
import {
  type Argument,
  type ParsedMessage,
  parseIcuMessage,
} from '../../../core/icu-message/syntax';
import type { Format } from '../../../text/format';
import type { ULocale } from '../../util/u-locale';
import { DateFormat } from '../date-format';
import { NumberFormat } from '../number-format';
import { argumentFormat } from './formats';

export class CompiledMessage {
  readonly parsed: ParsedMessage;
  /** A null that a setter stored makes even a plural print as a plain argument. */
  readonly formats: Map<Argument, Format | null> = new Map();
  /** The arguments whose format came from a setter. */
  readonly customized: Set<Argument> = new Set();
  #hadFormats: boolean;
  #numberFormat: NumberFormat | undefined;
  #dateFormat: DateFormat | undefined;

  constructor(
    pattern: string,
    readonly alwaysQuotes: boolean,
    readonly locale: ULocale,
    previous?: CompiledMessage,
  ) {
    if (previous?.locale === locale) this.#dateFormat = previous.#dateFormat;
    this.#hadFormats = previous?.hasHadFormats ?? false;
    this.parsed = parseIcuMessage(pattern, alwaysQuotes);
    for (const argument of this.parsed.arguments) {
      if (argument.type === '') continue;
      this.formats.set(argument, argumentFormat(argument, locale));
      // The table stays, even if a later argument has this pattern refused.
      if (previous) previous.#hadFormats = true;
    }
  }

  /** It shares the formats. */
  copy(): CompiledMessage {
    const copy = new CompiledMessage('', this.alwaysQuotes, this.locale, this);
    return Object.assign(copy, {
      parsed: this.parsed,
      formats: new Map(this.formats),
      customized: new Set(this.customized),
    });
  }

  /** For a message of the same pattern. */
  hasFormatsOf(other: CompiledMessage): boolean {
    if (this.hasHadFormats !== other.hasHadFormats) return false;
    return this.parsed.arguments.every((argument, index) => {
      const peer = other.parsed.arguments[index];
      const [format, peerFormat] = [this.formats.get(argument), other.formats.get(peer)];
      const sameFormat = format === peerFormat || format?.equals(peerFormat ?? null) === true;
      return sameFormat && this.customized.has(argument) === other.customized.has(peer);
    });
  }

  /** ICU makes its table of formats on first need and keeps it, which shows in places. */
  get hasHadFormats(): boolean {
    return this.#hadFormats || this.formats.size > 0;
  }

  get hasNames(): boolean {
    return this.parsed.arguments.some(({ number }) => number === null);
  }

  /** For a number with no format of its own. */
  get numberFormat(): NumberFormat {
    return (this.#numberFormat ??= NumberFormat.getInstance(this.locale));
  }

  /** Made on first use and then kept, with the default time zone of that moment. */
  get dateFormat(): DateFormat {
    return (this.#dateFormat ??= DateFormat.getDateTimeInstance(
      DateFormat.SHORT,
      DateFormat.SHORT,
      this.locale,
    ));
  }
}
