/** The arguments of `SimpleDateFormat`'s constructors, in one shape. */
import { checkString, overloadError } from '../../lang/checks';
import type { Calendar } from '../util/calendar';
import { type ULocale, formatULocale, toULocale } from '../util/u-locale';
import { DateFormatSymbols } from './date-format-symbols';

/** What a format is made from, where no public constructor takes it all. @internal */
export class Ingredients {
  constructor(
    readonly pattern: string | null,
    readonly locale: ULocale,
    readonly override: string | null = null,
    readonly symbols?: DateFormatSymbols,
    readonly calendar?: Calendar,
  ) {}
}

/** @internal */
export function ingredientsOf(args: readonly unknown[]): Ingredients {
  const method = 'new SimpleDateFormat';
  if (args.length > 3) throw overloadError(method, args);
  const [pattern, second, third] = args;
  const localeOf = (value: unknown): ULocale =>
    value === null ? formatULocale() : toULocale(value, method);
  const source = args.length === 0 ? null : checkString(pattern, method, 'pattern');
  if (second instanceof DateFormatSymbols) {
    return new Ingredients(
      source,
      localeOf(args.length === 3 ? third : null),
      null,
      second.clone(),
    );
  }
  if (args.length < 3) return new Ingredients(source, localeOf(args.length === 2 ? second : null));
  return new Ingredients(
    source,
    localeOf(third),
    second === null ? null : checkString(second, method, 'override'),
  );
}
