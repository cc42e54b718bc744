/** Gives the overrides in a user's calendar what Java's compiler would: the right calls, and ints. */
import { argumentError } from '../../lang/checks';
import { EXACT, separateOverloads } from '../../lang/overrides';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Class = { prototype: unknown; name: string };

/** By method, whether a call is of the overload that ICU makes final, which no override gets. */
const FINAL_FORMS: Readonly<Record<string, (args: readonly unknown[]) => boolean>> = {
  roll: (args) => typeof args[1] === 'boolean',
  validateField: (args) => args.length === 3,
  weekNumber: (args) => args.length === 2,
};

/** A fraction or `undefined` from one of these would become a plausible wrong date. */
const INT_HOOKS: readonly string[] = [
  'computeJulianDay',
  'computeMillisInDay',
  'computeZoneOffset',
  'getDefaultDayInMonth',
  'getDefaultMonthInYear',
  'handleComputeJulianDay',
  'handleComputeMonthStart',
  'handleGetExtendedYear',
  'handleGetLimit',
  'handleGetMonthLength',
  'handleGetYearLength',
  'weekNumber',
];

const adapted = /* @__PURE__ */ new WeakSet<object>();

/** Adapts the users' classes from `type` up to the library's, which have their own `javaName`. */
export function adaptHooks(type: Class): void {
  if (Object.hasOwn(type, 'javaName') || adapted.has(type)) return;
  adapted.add(type);
  separateOverloads(type, { isWeekend: EXACT, handleGetDateFormat: EXACT });
  const prototype = type.prototype as Record<string, Method>;
  const inherited = Object.getPrototypeOf(prototype) as Record<string, Method>;
  for (const name of INT_HOOKS.filter((hook) => Object.hasOwn(prototype, hook))) {
    const own = prototype[name];
    prototype[name] = function (...args: unknown[]): number {
      const result = own.apply(this, args);
      // Java's arithmetic would have wrapped.
      if (Number.isInteger(result)) return (result as number) | 0;
      throw argumentError(result, `${type.name}.${name}`, 'the result', 'an int');
    };
  }
  for (const [name, isFinal] of Object.entries(FINAL_FORMS)) {
    if (!Object.hasOwn(prototype, name)) continue;
    const own = prototype[name];
    prototype[name] = function (...args: unknown[]): unknown {
      return (isFinal(args) ? inherited[name] : own).apply(this, args);
    };
  }
  adaptHooks(Object.getPrototypeOf(type) as Class);
}
