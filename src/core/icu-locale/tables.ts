/** The tables behind ICU's locale names, captured by jvm/icu/CaptureTextShared.java. */
import captured from '../../../data/icu/text-identifiers.json';

export type Table = Readonly<Record<string, string>>;

interface IdentifierTables {
  /** These five are lists, with a space between items. */
  readonly available: string;
  readonly bundles: string;
  readonly isoLanguages: string;
  readonly isoCountries: string;
  readonly rightToLeftScripts: string;
  readonly legacyBundles: Table;
  readonly regionBundles: Table;
  readonly likely: Table;
  readonly languageAliases: Table;
  readonly scriptAliases: Table;
  readonly territoryAliases: Table;
  readonly variantAliases: Table;
  readonly subdivisionAliases: Table;
  /** From ICU's name to BCP 47's, which is empty where they are the same. */
  readonly keys: Table;
  readonly types: Readonly<Record<string, Table>>;
  readonly typeAliases: Readonly<Record<string, Table>>;
  readonly tagTypeAliases: Readonly<Record<string, Table>>;
  readonly iso3Languages: Table;
  readonly iso3Countries: Table;
  readonly iso2Languages: Table;
  readonly iso2Countries: Table;
}

export const IDENTIFIERS: IdentifierTables = captured;

/** Looks up a name that a user supplied, to which `__proto__` is just another unknown. */
export function entryOf<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
