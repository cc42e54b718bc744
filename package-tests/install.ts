import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Packs the current build, and installs it into a copy of consumer/ outside the repository. */
export default function install() {
  const root = join(__dirname, '..');
  const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-consumer-'));
  process.env.CONSUMER = folder;
  cpSync(join(__dirname, 'consumer'), folder, { recursive: true });
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  const packed = execFileSync(
    'npm',
    ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder],
    { cwd: root, encoding: 'utf8' },
  );
  renameSync(join(folder, packed.trim().split('\n').at(-1)!), join(folder, 'jvm-dates.tgz'));
  execFileSync('npm', ['install', '--prefer-offline', './jvm-dates.tgz'], {
    cwd: folder,
    stdio: 'pipe',
  });
}
