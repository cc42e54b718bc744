import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeDataEntries } from '../data-entries';
import { DIST, ROOT, emit } from './layout';

/** The modules that bring a locale's or a profile's data into a browser bundle. */
export function emitDataImports(): void {
  writeDataEntries(join(DIST, 'imports'), '../..');
  for (const file of readdirSync(join(ROOT, 'data/icu/locales'))) {
    emit(
      `imports/icu-locale/${basename(file, '.json')}.mjs`,
      `import data from '../../../data/icu/locales/${file}';\n` +
        `import { addIcuLanguage } from '../../icu/data/locale-data.js';\n` +
        'addIcuLanguage(data);\n',
    );
  }
}
