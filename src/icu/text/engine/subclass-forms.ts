/**
 * ICU's formats have several overloads of a method, of which a Java subclass overrides one. So that
 * the others still work here, a user's method is given only the calls with as many arguments as it
 * declares. The three-argument `format` is the abstract one, which takes a `Calendar`.
 */
import { takesEveryForm } from '../../../lang/overrides';
import { Calendar } from '../../util/calendar';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const OVERLOADED: readonly string[] = [
  'format',
  'getNumberFormat',
  'parse',
  'setNumberFormat',
  'subFormat',
  'zeroPaddingNumber',
];
const adapted = /* @__PURE__ */ new WeakSet<object>();

/** Adapts the users' classes from `type` up to the library's, which have their own `javaName`. */
export function separateForms(type: { prototype: unknown }): void {
  if (Object.hasOwn(type, 'javaName') || adapted.has(type)) return;
  adapted.add(type);
  const prototype = type.prototype as Record<string, Method>;
  const inherited = Object.getPrototypeOf(prototype) as Record<string, Method>;
  for (const name of OVERLOADED.filter((method) => Object.hasOwn(prototype, method))) {
    const own = prototype[name];
    const isFlexible = takesEveryForm(own, true);
    // With rest or default parameters it tells all the forms apart itself.
    if (isFlexible && (own.length === 0 || /^[^)]*(\.\.\.|=)/.test(String(own)))) continue;
    // One that tests for its last argument handles the shorter forms too.
    const fewest = isFlexible ? 0 : own.length;
    prototype[name] = function (...args: unknown[]): unknown {
      const wantsCalendar = name === 'format' && args.length === 3;
      const fits =
        args.length >= fewest &&
        args.length <= own.length &&
        (!wantsCalendar || args[0] instanceof Calendar);
      return (fits ? own : inherited[name]).apply(this, args);
    };
  }
  separateForms(Object.getPrototypeOf(type) as { prototype: unknown });
}
