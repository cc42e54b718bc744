/** Compares the exported classes, member by member, with the JVMs' listing. */
import ts from 'typescript';
import {
  type DeclaredClass,
  checker,
  declaredClass,
  exportedSymbol,
  hasModifier,
  isPublished,
  onlyRefuses,
  publishedProperty,
} from './declarations';
import { ENTRY_POINTS, classNames } from './entry-points';
import { type JavaClass, type JavaMember, type Listing, membersOf } from './listing';
import { type InstanceTypes, accepts } from './overloads';

interface OurClass extends DeclaredClass {
  readonly javaName: string;
  readonly isInterface: boolean;
  readonly value: object;
}

/** `overload` means that the name is there, but does not take these arguments. */
export type Lack = 'absent' | 'overload' | 'throws';

export interface Finding {
  /** The exported class, which may have inherited the member. */
  readonly javaName: string;
  readonly member: JavaMember;
  readonly lack: Lack | undefined;
}

export interface Survey {
  /** Exports that look like Java classes, and are not in the listing. */
  readonly unlisted: readonly string[];
  /** One for each member of each exported class. */
  readonly findings: readonly Finding[];
}

function withNested(
  listing: Listing,
  javaName: string,
  value: object,
  symbol: ts.Symbol,
): OurClass[] {
  const { isInterface, declared } = listing.get(javaName) as JavaClass;
  const outer = { javaName, isInterface, value, ...declaredClass(symbol) };
  const nested = [...declared.values()].flatMap(({ name, isClass }) => {
    const inner = isClass ? publishedProperty(outer.statics, name) : undefined;
    if (inner === undefined || !(name in value)) return [];
    return withNested(listing, `${javaName}$${name}`, Reflect.get(value, name), inner);
  });
  return [outer, ...nested];
}

/** A declaration is not proof: js-joda's are kept by hand, and so are our additions to them. */
function existsAtRunTime({ value }: OurClass, member: JavaMember, symbol: ts.Symbol): boolean {
  if (member.isStatic) return member.name in value;
  const prototype: unknown = Reflect.get(value, 'prototype');
  const isAbstract = hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Abstract);
  if (member.parameters === undefined || isAbstract) return true;
  // An interface has no prototype, and the compiler checks the classes that implement it.
  if (prototype === undefined) return true;
  const method: unknown = Reflect.get(prototype as object, member.name);
  return typeof method === 'function' && method !== Reflect.get(Object.prototype, member.name);
}

function lackOf(type: OurClass, member: JavaMember, types: InstanceTypes): Lack | undefined {
  const { name, parameters, isStatic, isProtected } = member;
  const isReachable = (node: ts.Declaration | undefined): boolean =>
    isPublished(node) && (isProtected || !hasModifier(node, ts.ModifierFlags.Protected));
  const lackAmong = (declared: readonly ts.Signature[]): Lack | undefined => {
    const signatures = declared.filter(({ declaration }) => isReachable(declaration));
    if (signatures.length === 0) return 'absent';
    return signatures.some((each) => accepts(each, parameters ?? [], types))
      ? undefined
      : 'overload';
  };
  if (name === 'new') return lackAmong(type.statics.getConstructSignatures());

  // TypeScript gives every interface a toString.
  if (name === 'toString' && type.isInterface) return undefined;

  const symbol = publishedProperty(isStatic ? type.statics : type.instance, name);
  if (symbol === undefined || !existsAtRunTime(type, member, symbol)) return 'absent';
  if (parameters === undefined) return undefined;
  if (onlyRefuses(symbol)) return 'throws';
  return lackAmong(checker.getTypeOfSymbol(symbol).getCallSignatures());
}

export function survey(listing: Listing): Survey {
  const unlisted: string[] = [];
  const classes = new Map<string, OurClass>();
  for (const entry of ENTRY_POINTS) {
    for (const name of classNames(entry)) {
      const javaName = entry.packages
        .map((each) => `${each}.${name}`)
        .find((each) => listing.has(each));
      if (javaName === undefined) {
        unlisted.push(`${name} of ${entry.name}`);
        continue;
      }
      const value = entry.exports[name] as object;
      for (const type of withNested(listing, javaName, value, exportedSymbol(entry, name))) {
        classes.set(type.javaName, type);
      }
    }
  }

  const types = new Map([...classes].map(([javaName, { instance }]) => [javaName, instance]));
  const findings = [...classes.values()].flatMap((type) =>
    [...membersOf(listing, type.javaName).values()].map((member) => ({
      javaName: type.javaName,
      member,
      lack: lackOf(type, member, types),
    })),
  );
  return { unlisted, findings };
}
