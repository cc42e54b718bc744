/** Writes the modules behind `jvm-dates/locale/<tag>` and `jvm-dates/profile/<name>`. */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { availableLocaleTags } from '../src/profile/locale-names';
import { PROFILE_NAMES } from '../src/profile/manifest';
import { shippedProfile } from '../src/profile/profile';
import { shippedManifest } from '../src/profile/shipped-data';
import { ROOT_CHUNK } from '../src/profile/store/chunk';
import { chunkNameOf } from '../src/profile/store/fallback';

const DATA = resolve(__dirname, '../data');

/**
 * Writes ES modules for browser bundlers to `locale/<tag>.mjs` and `profile/<name>.mjs` in `folder`.
 * They import the library's modules from `library`, and the JSON files from where they are in data/.
 */
export function writeDataEntries(folder: string, library: string): void {
  const write = (kind: string, name: string, lines: readonly string[]): void => {
    mkdirSync(join(folder, kind), { recursive: true });
    writeFileSync(join(folder, kind, `${name}.mjs`), `${lines.join('\n')}\n`);
  };
  const data = relative(join(folder, 'locale'), DATA).split(sep).join('/');
  const importRegister = `import { registerData } from '${library}/profile/shipped-data.js';`;
  const optionalCode = [
    `import '${library}/optional-providers.js';`,
    `import { supplyDecimalFormats } from '${library}/text/decimal-format.js';`,
    'supplyDecimalFormats();',
  ];

  for (const tag of localeTags()) {
    const chunk = chunkNameOf(tag.split('-')[0]);
    const ownLines = (): string[] => [
      importRegister,
      ...(chunk === ROOT_CHUNK ? optionalCode : []),
      ...chunkLines(chunk, data),
    ];
    write('locale', tag, tag === chunk ? ownLines() : [`import './${chunk}.mjs';`]);
  }
  for (const name of PROFILE_NAMES) {
    write('profile', name, [
      importRegister,
      "import '../locale/en.mjs';",
      `import manifest from '${data}/profiles/${name}.json';`,
      `import zones from '${data}/tzdb/${shippedManifest(name).jvm.tzdb}.json';`,
      `registerData({ profile: { name: '${name}', manifest, zones } });`,
    ]);
  }
}

/** Every language and every available locale of any profile. */
function localeTags(): Set<string> {
  const tags = PROFILE_NAMES.flatMap((name) => [
    ...shippedManifest(name).languages.split(' '),
    ...availableLocaleTags(shippedProfile(name), 'Locale'),
  ]);
  return new Set([ROOT_CHUNK, ...tags]);
}

function chunkLines(chunk: string, data: string): string[] {
  const sections = readdirSync(join(DATA, 'locales')).filter((section) =>
    existsSync(join(DATA, 'locales', section, `${chunk}.json`)),
  );
  return [
    ...(chunk === ROOT_CHUNK ? [] : [`import './${ROOT_CHUNK}.mjs';`]),
    ...sections.map(
      (section) => `import ${section} from '${data}/locales/${section}/${chunk}.json';`,
    ),
    `registerData({ chunks: { ${chunk}: { ${sections.join(', ')} } } });`,
  ];
}
