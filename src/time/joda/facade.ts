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

/** Adds members as a class would, but never in place of one that js-joda or a plugin has. */
export function addMissing<Target extends object>(
  target: Target,
  members: object & ThisType<Target>,
): void {
  for (const [name, value] of Object.entries(members)) {
    const existing: unknown = Reflect.get(target, name);
    if (existing === undefined || existing === Reflect.get(Object.prototype, name)) {
      Object.defineProperty(target, name, { value, writable: true, configurable: true });
    }
  }
}

/** Gives a method a form with one argument, for calls that js-joda would refuse. */
export function addOverload<T>(
  prototype: object,
  name: string,
  isMeant: (args: readonly unknown[]) => boolean,
  handle: (value: T, other: T) => unknown,
): void {
  const original = Reflect.get(prototype, name) as (this: T, ...args: unknown[]) => unknown;
  function value(this: T, ...args: unknown[]): unknown {
    return isMeant(args) ? handle(this, args[0] as T) : original.apply(this, args);
  }
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}
