/** Checks in front of js-joda's factories, which take `1.5`, `'1'` or `undefined` without a word. */
import * as joda from '@js-joda/core';
import { checkInt, checkLong } from '../../lang/checks';
import * as checks from '../temporal/arguments';

type Parameter = (value: unknown, method: string, name: string) => unknown;
/** One overload's parameters, by name and in order. */
type Signature = Readonly<Record<string, Parameter>>;

/** js-joda refuses `null` itself, as Java does. */
const reference =
  (check: Parameter): Parameter =>
  (value, method, name) =>
    value === null ? value : check(value, method, name);

/** The kinds of parameter. */
export const a = {
  int: checkInt,
  long: (value, method, name) => Number(checkLong(value, method, name)),
  month: reference((value, method, name) =>
    value instanceof joda.Month ? value : checkInt(value, method, name),
  ),
  temporal: reference(checks.checkTemporal),
  date: reference(checks.checkLocalDate),
  time: reference(checks.checkLocalTime),
  dateTime: reference(checks.checkLocalDateTime),
  instant: reference(checks.checkInstant),
  zone: reference(checks.checkZoneId),
  offset: reference(checks.checkOffset),
} satisfies Signature;

/**
 * The named factories of a class, with their arguments checked. Overloads go shortest first. A
 * longer call that fits none is one of js-joda's own forms, and passes as it is.
 */
export function checkedFactories<Type extends { name: string }, Name extends keyof Type & string>(
  type: Type,
  factories: Readonly<Record<Name, readonly Signature[]>>,
): Pick<Type, Name> {
  const checked = Object.entries<readonly Signature[]>(factories).map(([name, signatures]) => {
    const method = `${type.name}.${name}`;
    const overloads = signatures.map((signature) => Object.entries(signature));
    const original = type[name as Name] as (...args: unknown[]) => unknown;
    const factory = (...args: unknown[]): unknown => {
      const count = overloads.length === 1 ? 0 : args.length;
      const parameters =
        count < overloads[0].length
          ? overloads[0]
          : overloads.find(({ length }) => length === count);
      const values = parameters?.map(([key, check], index) => check(args[index], method, key));
      return original.apply(type, values ?? args);
    };
    return [name, factory];
  });
  return Object.fromEntries(checked) as Pick<Type, Name>;
}
