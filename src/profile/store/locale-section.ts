import type { LocaleId } from '../../core/locale/locale-id';
import type { Profile } from '../profile';
import { type Chunks, ROOT_CHUNK } from './chunk';
import { type LocaleParts, OTHER, chunkNameOf, findInTable, partsOf } from './fallback';

const ANY_LOCALE: LocaleParts = {
  language: OTHER,
  script: '',
  country: '',
  variant: '',
  isExtended: false,
};

/** The data that the Java `Section` of the same name captures. Values are shared: never mutate. */
export class LocaleSection<Value> {
  readonly #name: string;
  #starter: Chunks | (() => Chunks) | undefined;
  readonly #found = new WeakMap<Profile, WeakMap<object, Value>>();
  #last: { profile: Profile; locale?: LocaleId; value: Value } | undefined;

  /** `starter`, from `../starters`, is what a browser starts with, or a function that makes it. */
  constructor(name: string, starter?: unknown) {
    this.#name = name;
    this.#starter = starter as Chunks | undefined;
  }

  /** Leave out the locale for data that a JVM has once. */
  get(profile: Profile, locale?: LocaleId): Value {
    const last = this.#last;
    if (last?.profile === profile && last.locale === locale) return last.value;
    let found = this.#found.get(profile);
    if (found === undefined) this.#found.set(profile, (found = new WeakMap()));
    let value = found.get(locale ?? ANY_LOCALE);
    if (value === undefined) found.set(locale ?? ANY_LOCALE, (value = this.#find(profile, locale)));
    this.#last = { profile, locale, value };
    return value;
  }

  #find({ localeData }: Profile, locale?: LocaleId): Value {
    const known = locale ? partsOf(locale, localeData.knows(locale.language)) : ANY_LOCALE;
    if (typeof this.#starter === 'function') this.#starter = this.#starter();
    const section = localeData.open(this.#name, known, this.#starter);
    for (const [name, wanted] of [
      [chunkNameOf(known.language), known],
      [ROOT_CHUNK, { ...known, language: OTHER }],
    ] as const) {
      const reader = section.chunk(name);
      const table = reader?.chunk.locales[localeData.tableName];
      const number = table && findInTable(table, wanted);
      if (number !== undefined) return reader?.value(number) as Value;
    }
    throw new Error(`The profile has no ${this.#name} data`);
  }
}
