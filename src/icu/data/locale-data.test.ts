import german from '../../../data/icu/locales/de.json';
import { addIcuLanguage, sectionOf } from './locale-data';

// What a browser bundle has in place of Node's lazy loading.
jest.mock('./language-files', () => ({
 builtInLanguage: (language: string) => ['root', 'en'].includes(language) ? jest.requireActual(`../../../data/icu/locales/${language}.json`) : undefined,
}));

test('a browser has English, and names the import for any other language', () => {
  expect(sectionOf('en_GB', 'calendar.japanese').list('eras.abbreviated')).toHaveLength(237);
  expect(() => sectionOf('de_AT', 'general')).toThrow("import 'jvm-dates/icu/locale/de'");
  addIcuLanguage(german);
  expect(sectionOf('de_AT', 'general').items.size).toBeGreaterThan(0);
});
