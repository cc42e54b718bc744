/** Call scripts: Java calls written as data, so that a JVM and this library can both run them. */

export type Json = null | boolean | number | string | readonly Json[] | { [key: string]: Json };

/** A bare number is a Java `int`. */
export type Expression = null | boolean | number | string | Compound;

export type Compound =
  | { readonly long: string }
  | { readonly double: string }
  | { readonly char: string }
  | { readonly ref: string }
  /** `array` names the element type: `int`, `double`, `String`, `String[]`, `Object` or a class. */
  | { readonly array: string; readonly of: readonly Expression[] }
  | { readonly list: readonly Expression[] }
  | { readonly map: readonly (readonly [Expression, Expression])[] }
  | Invocation;

export type Invocation =
  | { readonly new: string; readonly args?: readonly Expression[] }
  | { readonly class: string; readonly call: string; readonly args?: readonly Expression[] }
  | { readonly class: string; readonly field: string }
  | { readonly on: Expression; readonly call: string; readonly args?: readonly Expression[] };

/** One step of a script: usually an invocation. `let` names its result for later steps. */
export type Call = Compound & { readonly let?: string };

/** What one call returned or threw, in the encoding that docs/golden-files.md describes. */
export type Answer = Json;

export function construct(type: string, ...args: Expression[]): Invocation {
  return { new: type, args };
}

export function callStatic(type: string, method: string, ...args: Expression[]): Invocation {
  return { class: type, call: method, args };
}

/** A string target is a variable's name. */
export function call(target: Expression, method: string, ...args: Expression[]): Invocation {
  return { on: typeof target === 'string' ? ref(target) : target, call: method, args };
}

export function constant(type: string, field: string): Invocation {
  return { class: type, field };
}

export function assign(name: string, value: Compound): Call {
  return { let: name, ...value };
}

export function ref(name: string): Compound {
  return { ref: name };
}

export function long(value: number | bigint): Compound {
  return { long: BigInt(value).toString() };
}

export function double(value: number): Compound {
  return { double: Object.is(value, -0) ? '-0' : String(value) };
}
