/** Holds the list of what is left out against what the survey found. */
import type { Omission } from './left-out';
import type { JavaMember } from './listing';
import type { Finding } from './survey';

export interface Audit {
  /** Members that we neither have nor list. */
  readonly unexplained: readonly string[];
  /** Entries that are not true. */
  readonly stale: readonly string[];
}

const simpleName = (javaName: string): string => javaName.replace(/.*\./, '').replaceAll('$', '.');

function className(javaName: string): string {
  const prefix = javaName.startsWith('com.ibm.')
    ? 'icu.'
    : javaName.startsWith('java.sql.')
      ? 'sql.'
      : '';
  return prefix + simpleName(javaName);
}

function signatureOf({ name, parameters }: JavaMember): string {
  return parameters ? `${name}(${parameters.map(simpleName).join(',')})` : name;
}

function entriesOf(omissions: readonly Omission[], kind: 'lacks' | 'throws' | 'hasOnly'): string[] {
  return omissions.flatMap((omission) =>
    Object.entries(omission[kind] ?? {}).flatMap(([type, members]) =>
      members.split(' ').map((member) => `${type} ${kind} ${member}`),
    ),
  );
}

export function audit(findings: readonly Finding[], omissions: readonly Omission[]): Audit {
  const kept = entriesOf(omissions, 'hasOnly');
  const listed = new Set([
    ...kept,
    ...entriesOf(omissions, 'lacks'),
    ...entriesOf(omissions, 'throws'),
  ]);
  const partial = new Set(kept.map((entry) => entry.split(' ')[0]));
  const exported = new Set(findings.map(({ javaName }) => javaName));
  const present = new Set(
    findings
      .filter(({ lack }) => !lack)
      .map(({ javaName, member }) => `${javaName} ${member.name}`),
  );
  const [confirmed, unexplained, stale] = [new Set<string>(), new Set<string>(), new Set<string>()];

  for (const { javaName, member, lack } of findings) {
    const [type, owner] = [javaName, member.owner].map(className);
    // A partial class still answers for what it inherits from a class that we have in full.
    if (partial.has(type) && (owner === type || !exported.has(member.owner))) {
      const entry = `${type} hasOnly ${member.name}`;
      if (lack === undefined) (listed.has(entry) ? confirmed : stale).add(entry);
      if (!listed.has(entry)) continue;
    }
    if (lack === undefined) continue;

    const verb = lack === 'throws' ? 'throws' : 'lacks';
    // A bare name says that no overload is there, so it cannot stand for one that is missing.
    const hasName = lack === 'overload' || present.has(`${javaName} ${member.name}`);
    const forms = hasName ? [signatureOf(member)] : [signatureOf(member), member.name];
    const entry = [owner, type]
      .flatMap((name) => forms.map((form) => `${name} ${verb} ${form}`))
      .find((each) => listed.has(each));
    if (entry) confirmed.add(entry);
    else unexplained.add(`${owner} ${verb} ${forms.at(-1)}`);
  }
  return {
    unexplained: [...unexplained],
    stale: [
      ...[...listed].filter((entry) => !confirmed.has(entry)),
      ...[...stale].map((entry) => entry.replace(' hasOnly ', ' also has ')),
    ],
  };
}
