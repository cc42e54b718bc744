/**
 * ICU's formats have several overloads of a method, of which a Java subclass overrides one. So that
 * the others still work here, a user's method is given only the forms that it declares. The
 * three-argument `format` is the abstract one, which takes a `Calendar`.
 */
import { type Method, forUserClasses, sourceOf, takesEveryForm } from '../../../lang/overrides';
import { Calendar } from '../../util/calendar';

const OVERLOADED: readonly string[] = [
  'format',
  'getNumberFormat',
  'parse',
  'setNumberFormat',
  'subFormat',
  'zeroPaddingNumber',
];

/** Of the longest form that starts as the one-argument form does, so that one method can serve both. */
const SHARED_LENGTH: Readonly<Record<string, number>> = { format: 3, parse: 2 };

const adapted = /* @__PURE__ */ new WeakSet<object>();

export function separateForms(type: object): void {
  forUserClasses(type, adapted, (prototype, inherited) => {
    for (const name of OVERLOADED.filter((method) => Object.hasOwn(prototype, method))) {
      const own = prototype[name];
      if (takesAnyArguments(own)) continue;
      const servesTwo = own.length <= SHARED_LENGTH[name] && takesEveryForm(own, false);
      const lengths = servesTwo ? [1, SHARED_LENGTH[name]] : [own.length];
      prototype[name] = function (...args: unknown[]): unknown {
        const wantsCalendar = name === 'format' && args.length === 3;
        const fits =
          lengths.includes(args.length) && (!wantsCalendar || args[0] instanceof Calendar);
        return (fits ? own : inherited[name]).apply(this, args);
      };
    }
  });
}

function takesAnyArguments(method: Method): boolean {
  return method.length === 0 ? takesEveryForm(method, true) : sourceOf(method)[1].includes('...');
}
