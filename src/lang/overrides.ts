/**
 * In Java a subclass overrides one overload and inherits the others; in JavaScript it replaces them
 * all. So that `format(date)` still works on a class that only wrote `format(date, buffer, pos)`,
 * such a method is given the calls of the form that it declares, and the superclass gets the rest.
 */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * By method name: what turns the first argument into the type that an override declares. A method
 * with more than a short and a long form is `EXACT`: they are told apart by counting arguments.
 */
export type Overloaded = Readonly<
  Record<string, ((first: unknown) => unknown) | null | typeof EXACT>
>;

export const EXACT = 'exact';

const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|(["'`])(\\.|(?!\1).)*\1/g;

/** In source text split by spaces, where `@` is the parameter. Java's own null checks do not count. */
const PRESENCE_TEST =
  /@ ([=!]==? undefined|\? |&&|instanceof)|(undefined [=!]==?|typeof) @|(if \(|!) @ [)|]/;

const adapted = /* @__PURE__ */ new WeakSet<object>();
let lastSeen: object | undefined;

export type Methods = Record<string, Method>;

/** Visits the users' classes from `type` up to the library's, which have their own `javaName`, once each. */
export function forUserClasses(
  type: object,
  visited: WeakSet<object>,
  visit: (own: Methods, inherited: Methods) => void,
): void {
  if (Object.hasOwn(type, 'javaName') || visited.has(type)) return;
  visited.add(type);
  const { prototype } = type as { prototype: Methods };
  visit(prototype, Object.getPrototypeOf(prototype) as Methods);
  forUserClasses(Object.getPrototypeOf(type) as object, visited, visit);
}

export function separateOverloads(type: object, methods: Overloaded): void {
  if (type !== lastSeen) adapt((lastSeen = type), methods);
}

function adapt(type: object, methods: Overloaded): void {
  forUserClasses(type, adapted, (prototype, inherited) => {
    for (const [name, convert] of Object.entries(methods)) {
      const own = prototype[name];
      const isExact = convert === EXACT;
      if (!Object.hasOwn(prototype, name) || takesEveryForm(own, isExact)) continue;
      prototype[name] = function (...args: unknown[]): unknown {
        const isOwn = isExact ? args.length === own.length : args.length > 1 === own.length > 1;
        if (isOwn && convert && !isExact) args[0] = convert(args[0]);
        return (isOwn ? own : inherited[name]).apply(this, args);
      };
    }
  });
}

/** A method's source without comments and strings, and its list of parameters. */
export function sourceOf(method: Method): [source: string, parameters: string] {
  const source = String(method).replace(COMMENTS_AND_STRINGS, '');
  return [source, /\(([^)]*)\)/.exec(source)?.[1] ?? ''];
}

/**
 * Whether a method tells the forms apart itself: it has rest or default parameters, or it tests
 * whether its second argument (its last, if `isExact`) is there. TypeScript's `pos?` leaves no other trace at run time.
 * Hermes gives `function f(a0, a1) { [bytecode] }` for the source, so there only the length counts.
 */
export function takesEveryForm(method: Method, isExact: boolean): boolean {
  const [source, parameters] = sourceOf(method);
  const isBare = method.length === 0 && (!isExact || source.includes('[bytecode]'));
  if (isBare || /\.\.\.|=/.test(parameters) || /\barguments\b/.test(source)) return true;
  const second = parameters
    .split(',')
    .at(isExact ? -1 : 1)
    ?.trim();
  const tokens =
    source.replace(/\bvoid 0\b/g, 'undefined').match(/[\w$]+|[=!]=+|\?[.?]?|\S/g) ?? [];
  return PRESENCE_TEST.test(tokens.map((token) => (token === second ? '@' : token)).join(' '));
}
