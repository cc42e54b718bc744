import * as main from '../../src';
import * as icu from '../../src/icu';
import * as sql from '../../src/sql';
import * as time from '../../src/time';

export interface EntryPoint {
  /** What users import. */
  readonly name: string;
  readonly source: string;
  readonly exports: Readonly<Record<string, unknown>>;
  /** The Java packages that it stands for. The first to have a class of some name is meant. */
  readonly packages: readonly string[];
}

export const ENTRY_POINTS: readonly EntryPoint[] = [
  {
    name: 'jvm-dates',
    source: 'src/index.ts',
    exports: main,
    packages: ['java.util', 'java.text', 'java.lang', 'java.math', 'java.util.concurrent'],
  },
  { name: 'jvm-dates/sql', source: 'src/sql/index.ts', exports: sql, packages: ['java.sql'] },
  {
    name: 'jvm-dates/icu',
    source: 'src/icu/index.ts',
    exports: icu,
    packages: ['com.ibm.icu.util', 'com.ibm.icu.text'],
  },
  {
    name: 'jvm-dates/time',
    source: 'src/time/index.ts',
    exports: time,
    packages: [
      ...['', '.chrono', '.format', '.temporal', '.zone'].map((part) => `java.time${part}`),
      'java.lang',
    ],
  },
];

/** Second names, for where Java's own would hide a global. */
const ALIASES = ['JavaDate', 'JavaString', 'SqlDate'];

/** Every exported value with a capital initial must be one of Java's classes. */
export function classNames({ exports }: EntryPoint): string[] {
  return Object.keys(exports)
    .filter((name) => /^[A-Z]/.test(name) && !ALIASES.includes(name))
    .sort();
}
