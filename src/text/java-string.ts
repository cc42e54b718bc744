import { argumentError, checkString } from '../lang/checks';
import { formatLocale, Locale } from '../util/locale';
import { formatString } from './format-string';
import { javaText, spreadArguments } from './java-values';

/** JavaScript's own `String`, with the static methods of Java's that make text from values. */
export interface JavaStringConstructor extends StringConstructor {
  /** Formats in the format locale. A lone array is the list of arguments. */
  format(format: string, ...args: unknown[]): string;
  /** Formats in a locale, or with null in none. */
  format(locale: Locale | null, format: string, ...args: unknown[]): string;
  /** Java's text for a value. */
  valueOf(value: unknown): string;
  /** @internal */
  valueOf(): object;
}

/** Stands in for the global `String`, which a file that imports it under that name cannot reach. */
export const JavaString: JavaStringConstructor = /* @__PURE__ */ makeJavaString();

function makeJavaString(): JavaStringConstructor {
  // A copy and no subclass: V8 would take `String.prototype` off its fast path for the whole program.
  const copy = Object.defineProperties(
    String.bind(undefined),
    Object.getOwnPropertyDescriptors(String),
  );
  return Object.assign(copy, { format, valueOf }) as JavaStringConstructor;
}

function format(first: unknown, ...rest: unknown[]): string {
  const hasLocale = first instanceof Locale || (first === null && rest.length > 0);
  const text = checkString(hasLocale ? rest.shift() : first, 'String.format', 'format');
  return formatString(hasLocale ? first : formatLocale(), text, spreadArguments(rest));
}

function valueOf(this: unknown, ...args: unknown[]): unknown {
  // With no argument, this is JavaScript asking for the function's own value.
  if (args.length === 0) return this;
  if (args[0] === undefined)
    throw argumentError(undefined, 'String.valueOf', 'value', 'a value or null');
  return javaText(args[0]);
}
