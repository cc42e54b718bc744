/** What `java.lang.Object` gives every class. */

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/** Stable for one object, and as arbitrary as on the JVM. */
export function identityHashCode(object: object): number {
  if (!identities.has(object)) identities.set(object, Math.imul(++lastIdentity, 0x61c88647) >>> 1);
  return identities.get(object) as number;
}

/** `getClass().getName()`: the class's own `javaName` or, for a user's subclass, its name. */
export function javaClassName(object: object): string {
  const type = object.constructor as { name: string; javaName?: string };
  return Object.hasOwn(type, 'javaName') ? (type.javaName as string) : type.name;
}

/**
 * `Object.clone()`: an object of `source`'s class with its properties. Only `base`'s constructor
 * runs, with `args`, which gives the copy the `#private` fields of `base` for the caller to fill.
 */
export function copyAs<T extends object>(source: T, base: object, ...args: unknown[]): T {
  const copy = Reflect.construct(base as new () => T, args, source.constructor) as T;
  return Object.assign(copy, source);
}

/** The same for a class whose constructor calls an overridable method: `blank` is a new one of it. */
export function copyOnto<T extends object>(blank: object, source: T): T {
  return Object.assign(Object.setPrototypeOf(blank, Object.getPrototypeOf(source)) as T, source);
}
