/** Probes the reference JVMs again, and writes the switches into data/profiles. */
import { referenceJvm } from '../compat-tests/harness/java';
import { probeJvm } from '../src/cli/capture-switches';
import { PROFILE_NAMES } from '../src/profile/manifest';
import { updateManifest } from './manifests';

async function main(): Promise<void> {
  const table: Record<string, Record<string, boolean>> = {};
  for (const profile of PROFILE_NAMES) {
    const found = await probeJvm(referenceJvm(profile));
    updateManifest(profile, found);
    for (const name in found.switches) (table[name] ??= {})[profile] = found.switches[name];
  }
  console.table(table);
}

void main();
