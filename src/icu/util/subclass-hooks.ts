/** Gives the overrides in a user's calendar or zone what Java's compiler would: the right calls, and ints. */
import { argumentError } from '../../lang/checks';
import { EXACT, type Methods, forUserClasses, separateOverloads } from '../../lang/overrides';

/** By method, whether a call is of an overload that ICU makes final, which no override gets. */
type FinalForms = Readonly<Record<string, (args: readonly unknown[]) => boolean>>;

const CALENDAR_FINALS: FinalForms = {
  roll: (args) => typeof args[1] === 'boolean',
  validateField: (args) => args.length === 3,
  weekNumber: (args) => args.length === 2,
};

const ZONE_FINALS: FinalForms = { getDisplayName: (args) => args.length < 3 };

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

export function adaptCalendar(type: object): void {
  separateOverloads(type, { isWeekend: EXACT, handleGetDateFormat: EXACT });
  forUserClasses(type, adapted, (prototype, inherited) => {
    checkResults(prototype);
    keepFinal(CALENDAR_FINALS, prototype, inherited);
  });
}

export function adaptZone(type: object): void {
  separateOverloads(type, { getOffset: EXACT });
  forUserClasses(type, adapted, (prototype, inherited) =>
    keepFinal(ZONE_FINALS, prototype, inherited),
  );
}

function checkResults(prototype: Methods): void {
  for (const name of INT_HOOKS.filter((hook) => Object.hasOwn(prototype, hook))) {
    const own = prototype[name];
    prototype[name] = function (...args: unknown[]): number {
      const result = own.apply(this, args);
      // Java's arithmetic would have wrapped.
      if (Number.isInteger(result)) return (result as number) | 0;
      throw argumentError(result, `${prototype.constructor.name}.${name}`, 'the result', 'an int');
    };
  }
}

function keepFinal(forms: FinalForms, prototype: Methods, inherited: Methods): void {
  for (const [name, isFinal] of Object.entries(forms)) {
    if (!Object.hasOwn(prototype, name)) continue;
    const own = prototype[name];
    prototype[name] = function (...args: unknown[]): unknown {
      return (isFinal(args) ? inherited[name] : own).apply(this, args);
    };
  }
}
