/** Reads what `Members.java` printed. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness/java';

export const LISTED_JVMS = ['jdk25', 'jdk17', 'icu'] as const;
export type ListedJvm = (typeof LISTED_JVMS)[number];

export interface JavaMember {
  /** The binary name of the class that declares it. */
  readonly owner: string;
  /** `new` for a constructor. */
  readonly name: string;
  /** Absent for a field or a nested class. */
  readonly parameters?: readonly string[];
  readonly isStatic: boolean;
  readonly isProtected: boolean;
  readonly isClass: boolean;
}

export interface JavaClass {
  readonly isInterface: boolean;
  readonly supertypes: Set<string>;
  /** By signature. */
  readonly declared: Map<string, JavaMember>;
}

export type Listing = ReadonlyMap<string, JavaClass>;

export function listingFile(jvm: ListedJvm): string {
  return join(ROOT, 'fixtures/surface', `${jvm}.txt`);
}

/** Whatever any of the JVMs has. */
export function readListing(): Listing {
  const classes = new Map<string, JavaClass>();
  for (const jvm of LISTED_JVMS) {
    for (const block of readFileSync(listingFile(jvm), 'utf8')
      .trim()
      .split(/\n(?! )/)) {
      const [header, ...lines] = block.split('\n  ');
      const [kind, owner, ...supertypes] = header.split(' ');
      const type: JavaClass = classes.get(owner) ?? {
        isInterface: kind === 'interface',
        supertypes: new Set(),
        declared: new Map(),
      };
      classes.set(owner, type);
      for (const supertype of supertypes) type.supertypes.add(supertype);
      for (const line of lines) type.declared.set(line.split(' ')[0], memberOf(owner, line));
    }
  }
  return classes;
}

function memberOf(owner: string, line: string): JavaMember {
  const [signature, ...modifiers] = line.split(' ');
  const [name, parameters] = signature.split(/[()]/) as [string, string?];
  return {
    owner,
    name,
    parameters: parameters?.split(',').filter(Boolean),
    isStatic: modifiers.includes('static'),
    isProtected: modifiers.includes('protected'),
    isClass: modifiers.includes('class'),
  };
}

/** A class's own members and those that it inherits, by signature. */
export function membersOf(listing: Listing, javaName: string): Map<string, JavaMember> {
  const { declared, supertypes } = listing.get(javaName) as JavaClass;
  const members = new Map(declared);
  for (const supertype of supertypes) {
    for (const [signature, member] of membersOf(listing, supertype)) {
      const staysWithInterface =
        member.isStatic && member.parameters && listing.get(member.owner)?.isInterface;
      if (member.name === 'new' || staysWithInterface || members.has(signature)) continue;
      members.set(signature, member);
    }
  }
  return members;
}
