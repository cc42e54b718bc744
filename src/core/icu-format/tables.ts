/** What ICU's formats need beyond a locale's names, captured by jvm/icu/CaptureTextShared.java. */
import captured from '../../../data/icu/text-formats.json';
import type { Table } from '../icu-locale/tables';

interface FormatTables {
  /** By region, or language and region: the preferred hour letter, then the allowed ones. */
  readonly hourFormats: Table;
  readonly dayPeriods: Table;
  readonly metazones: Table;
  /** By metazone and region: the zone that stands for it. */
  readonly metazoneZones: Readonly<Record<string, Table>>;
  readonly primaryZones: Table;
  readonly digits: Table;
  /** By numbering system: a key of `numeralRules`, and the rule set in it. */
  readonly spelledNumerals: Table;
  readonly numeralRules: Table;
}

export const FORMAT_TABLES: FormatTables = captured;
