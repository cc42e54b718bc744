/** ICU's names and patterns by resource bundle, as jvm/icu/CaptureText.java stored them. */
import keyLists from '../../../data/icu/text-keys.json';
import { BoundedCache } from '../../core/bounded-cache';
import { UnsupportedOperationException } from '../../core/exceptions';
import { builtInLanguage } from './language-files';

/** Values in the order of their kind's keys, with a number for each run of keys passed over. */
type SparseRow = readonly (string | number)[];
type StoredBundle = { readonly parent?: string } & Readonly<Record<string, SparseRow | undefined>>;
type LanguageFile = Readonly<Record<string, StoredBundle>>;

/** One section of a bundle, after inheritance. What is missing is empty. */
export class Section {
  readonly items: ReadonlyMap<string, string>;

  constructor(items: ReadonlyMap<string, string>) {
    this.items = items;
  }

  text(key: string): string {
    return this.items.get(key) ?? '';
  }

  list(key: string): string[] | null {
    return this.items.get(key)?.split('|') ?? null;
  }
}

const imported = /* @__PURE__ */ new Map<string, LanguageFile>();
const sections = /* @__PURE__ */ new BoundedCache<string, Section>(256, (key) => {
  const [bundle, section] = key.split(' ');
  return readSection(bundle, section);
});

/** What `jvm-dates/icu/locale/<language>` calls, with data/icu/locales/<language>.json. */
export function addIcuLanguage(file: unknown): void {
  imported.set(Object.keys(file as LanguageFile)[0], file as LanguageFile);
}

function storedBundle(bundle: string): StoredBundle {
  const language = bundle.split('_', 1)[0];
  const file = imported.get(language) ?? (builtInLanguage(language) as LanguageFile | undefined);
  if (file !== undefined) return file[bundle];
  throw new UnsupportedOperationException(
    `ICU's data for ${bundle} is not loaded. Add: import 'jvm-dates/icu/locale/${language}';`,
  );
}

/** The section that fills this one's gaps. The capture program has the same rule. */
function baseOf(section: string): string | undefined {
  if (section.startsWith('numbers.')) return section.endsWith('.latn') ? undefined : 'numbers.latn';
  if (!section.startsWith('calendar.') || section.endsWith('.gregorian')) return undefined;
  if (section.endsWith('.generic')) return 'calendar.gregorian';
  if (section.endsWith('.dangi')) return 'calendar.chinese';
  return section.includes('-') ? section.split('-')[0] : 'calendar.generic';
}

function readSection(bundle: string, section: string): Section {
  const keys = keyLists[section.split('.')[0] as keyof typeof keyLists].split('|');
  const rows: SparseRow[] = [];
  for (let from: string | undefined = section; from !== undefined; from = baseOf(from)) {
    for (let name: string | undefined = bundle; name !== undefined; ) {
      const stored = storedBundle(name);
      rows.unshift(stored[from] ?? []);
      name = stored.parent;
    }
  }
  const items = new Map<string, string>();
  for (const row of rows) {
    let index = 0;
    for (const cell of row) {
      if (typeof cell === 'number') index += cell;
      else if (cell === '') items.delete(keys[index++]);
      else items.set(keys[index++], cell);
    }
  }
  return new Section(items);
}

/** `section` is `general`, `zones`, `names`, `calendar.<type>` or `numbers.<system>`. */
export function sectionOf(bundle: string, section: string): Section {
  return sections.get(`${bundle} ${section}`);
}
