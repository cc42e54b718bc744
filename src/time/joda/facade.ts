/**
 * A stand-in for a js-joda class, with some static members replaced. It shares the prototype, so
 * values and `instanceof` are js-joda's, while js-joda's own class stays as it is.
 */
export function withStatics<
  Type extends { prototype: object; name: string },
  Statics extends object,
>(type: Type, statics: Statics): Statics & Type {
  function Facade(...args: unknown[]): object {
    return Reflect.construct(type as unknown as new () => object, args, new.target);
  }
  Object.defineProperty(Facade, 'name', { value: type.name });
  Object.defineProperties(Facade, Object.getOwnPropertyDescriptors(statics));
  Facade.prototype = type.prototype;
  return Object.setPrototypeOf(Facade, type) as Statics & Type;
}

/** Defines a method as a class would. */
export function setMethod(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Adds members as a class would, but never in place of one that js-joda or a plugin has. */
export function addMissing<Target extends object>(
  target: Target,
  members: object & ThisType<Target>,
): void {
  for (const [name, value] of Object.entries(members)) {
    const existing: unknown = Reflect.get(target, name);
    if (existing === undefined || existing === Reflect.get(Object.prototype, name)) {
      setMethod(target, name, value);
    }
  }
}

/** Gives a method another form, for calls that js-joda would refuse or that are not its own. */
export function addOverload<T, Other = T>(
  prototype: object,
  name: string,
  isMeant: (args: readonly unknown[]) => boolean,
  handle: (value: T, other: Other, second: unknown) => unknown,
): void {
  const original = Reflect.get(prototype, name) as (this: T, ...args: unknown[]) => unknown;
  function value(this: T, ...args: unknown[]): unknown {
    return isMeant(args) ? handle(this, args[0] as Other, args[1]) : original.apply(this, args);
  }
  setMethod(prototype, name, value);
}

export const inherits = (type: object, value: unknown): boolean =>
  Function.prototype[Symbol.hasInstance].call(type, value);

/** Makes `instanceof type` true for some more values, though not `instanceof` its subclasses. */
export function includeInstances(type: object, isIncluded: (value: unknown) => boolean): void {
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return inherits(this, value) || (this === type && isIncluded(value));
    },
    configurable: true,
  });
}
