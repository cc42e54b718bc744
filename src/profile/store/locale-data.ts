import type { Chunks, SectionReader } from './chunk';
import type { LocaleParts } from './fallback';

/** Gives a reader that has this locale's data, or throws an error that says how to get it. */
export type OpenSection = (section: string, locale: LocaleParts, starter?: Chunks) => SectionReader;

/** Where a profile's locale data is. Read it through a `LocaleSection`. */
export class LocaleData {
  /** Chunks may hold the tables of several profiles; this one's have this name. */
  readonly tableName: string;
  readonly open: OpenSection;
  readonly #languages: string;

  /** `languages` are the codes that the JVM has data for, separated by spaces. */
  constructor(tableName: string, languages: string, open: OpenSection) {
    this.tableName = tableName;
    this.open = open;
    this.#languages = ` ${languages} `;
  }

  knows(language: string): boolean {
    return (
      language === '' || (!language.includes(' ') && this.#languages.includes(` ${language} `))
    );
  }
}
