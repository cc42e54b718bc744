/** Writes data/tzdb. See docs/time-zones.md. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { program } from 'commander';
import { ROOT, compileSources, referenceJvm } from '../compat-tests/harness/java';
import { launchJava } from '../src/golden/jvm/launch';
import { writeAtomically } from '../src/golden/write-atomically';
import type { ZoneDatabaseData } from '../src/profile/zone-database';
import { type CapturedZones, packZoneDatabase } from '../src/profile/zone-database-packing';
import { writeStarterZoneNames } from './starter-zone-names';

const DEBIAN_PACKAGE = 'openjdk-17-jre-headless';

function fileOf(name: string): string {
  return join(ROOT, 'data/tzdb', `${name}.json`);
}

async function capture(java: string): Promise<ZoneDatabaseData> {
  const classPath = [compileSources([join(ROOT, 'jvm/src/jvmdates/capture/ZoneCapture.java')])];
  const { child, ended } = launchJava({ java, classPath }, 'jvmdates.capture.ZoneCapture');
  const output = await text(child.stdout);
  await ended;
  return packZoneDatabase(JSON.parse(output) as CapturedZones);
}

/** Unpacks Debian's current JRE in a temporary folder. Nothing is installed. */
async function captureFromDebian(): Promise<ZoneDatabaseData> {
  const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-tzdb-'));
  try {
    execFileSync('apt-get', ['download', DEBIAN_PACKAGE], { cwd: folder, stdio: 'inherit' });
    execFileSync('dpkg-deb', ['--extract', readdirSync(folder)[0], '.'], { cwd: folder });
    const jvms = join(folder, 'usr/lib/jvm');
    const [home] = readdirSync(jvms).filter((name) => name.startsWith('java-17-'));
    return await capture(join(jvms, home));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function save(name: string, data: ZoneDatabaseData): Promise<void> {
  await writeAtomically(fileOf(name), `${JSON.stringify(data, null, 1)}\n`);
  console.log(`data/tzdb/${name}.json holds tzdb ${data.version}`);
}

async function main({ java, pinned }: { java?: string; pinned?: boolean }): Promise<void> {
  if (pinned) {
    for (const reference of ['jdk25', 'jdk17'] as const) {
      const data = await capture(referenceJvm(reference).java);
      await save(data.version, data);
    }
    return;
  }
  const data = await (java === undefined ? captureFromDebian() : capture(java));
  const shipped = JSON.parse(readFileSync(fileOf('latest'), 'utf8')) as ZoneDatabaseData;
  if (data.version < shipped.version) {
    throw new Error(`That JVM has tzdb ${data.version}, which is older than ${shipped.version}.`);
  }
  await save('latest', data);
  writeStarterZoneNames();
}

program
  .description(`Refresh the latest tz database from Debian's current ${DEBIAN_PACKAGE}.`)
  .option('--java <path>', 'take it from this JVM instead')
  .option('--pinned', "write the reference JVMs' own databases instead")
  .action(main)
  .parseAsync()
  .catch((error: Error) => program.error(error.message));
