import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../compat-tests/harness/java';
import { DEFAULT_PROFILE, type Manifest, type ProfileName } from '../src/profile/manifest';

/** Replaces some parts of a shipped profile's manifest, and keeps the others. */
export function updateManifest(profile: ProfileName, parts: Partial<Manifest>): void {
  const path = join(ROOT, `data/profiles/${profile}.json`);
  const before = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Manifest) : {};
  const { jvm, switches, languages } = { ...before, ...parts };
  writeFileSync(path, `${JSON.stringify({ jvm, switches, languages }, null, 2)}\n`);
  if (profile !== DEFAULT_PROFILE) return;
  const off = Object.entries(switches ?? {}).flatMap(([name, isOn]) => (isOn ? [] : [name]));
  const starter = JSON.stringify({ jvm, off, languages });
  writeFileSync(join(ROOT, 'data/starter/manifest.json'), `${starter}\n`);
}
