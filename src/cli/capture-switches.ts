/** Finds a JVM's behaviour switches by asking it, since fixes get backported. */
import { InputError } from '../golden/input-error';
import type { Jvm } from '../golden/jvm/launch';
import { Referee } from '../golden/jvm/referee';
import { sameAnswer } from '../golden/script/answers';
import { type ScriptClass, scriptName } from '../golden/script/script-class';
import type { Manifest } from '../profile/manifest';
import { PROBES } from '../profile/switches';
import type { Probe } from '../profile/switches/probe';
import { PROBE_CLASSES } from '../profile/switches/probe-classes';

export async function probeJvm(jvm: Jvm): Promise<Pick<Manifest, 'jvm' | 'switches'>> {
  const probes = Object.entries<Probe>(PROBES).sort(([a], [b]) => (a < b ? -1 : 1));
  const referee = new Referee(jvm, probeClasses());
  try {
    const { vendor, version, localeProviders, tzdb } = await referee.identity();
    const results = await referee.run(probes.map(([, { calls }]) => calls));
    const switches = probes.map(([name, { onWhen }], index) => {
      const answers = results[index];
      if (answers === null)
        throw new InputError(`The JVM did not answer the probe ${name} in time.`);
      return [name, sameAnswer(onWhen, answers[answers.length - 1])];
    });
    return {
      jvm: { vendor, version, localeProviders, tzdb },
      switches: Object.fromEntries(switches),
    };
  } finally {
    await referee.close();
  }
}

/** Probes run only on the JVM, so these need no counterpart here. */
function probeClasses(): ScriptClass[] {
  const classes = Object.entries(PROBE_CLASSES).flatMap(([javaPackage, names]) =>
    names.split(' ').map((name) => ({ javaName: `${javaPackage}.${name}`, type: Object })),
  );
  // The JVM would refuse a call on any other class, and the switch would quietly be off.
  const listed = classes.map(scriptName);
  for (const [, name] of JSON.stringify(PROBES).matchAll(/"(?:new|class)":"([^"]+)"/g)) {
    if (!listed.includes(name)) throw new Error(`A probe uses ${name}; add it to PROBE_CLASSES`);
  }
  return classes;
}
