/** The names that the letter `z` writes, and that `z` and `Z` read. */
import { DST_OFFSET, ZONE_OFFSET } from '../../core/calendar/fields';
import { NullPointerException } from '../../core/exceptions';
import { NameMatcher, occursAt } from '../../core/pattern/name-matcher';
import { customId } from '../../core/zone/custom-id';
import { type ZoneRow, zoneName } from '../../profile/zone-names';
import type { Calendar } from '../../util/calendar';
import { type TimeZone, sharedDefaultZone } from '../../util/time-zone';
import type { Formatter } from './formatter';

/** The columns of a row: long and short names for standard time, then for daylight time. */
const NAME_COLUMNS: readonly number[] = [1, 2, 3, 4];

export interface ZoneMatch {
  readonly id: string;
  readonly length: number;
  /** Null where standard and daylight time have the same name. */
  readonly daylight: boolean | null;
}

export function zoneText(formatter: Formatter, calendar: Calendar, long: boolean): string {
  const symbols = formatter.givenSymbols;
  const zone = calendar.getTimeZone();
  if (zone === null) throw new NullPointerException();
  const saving = calendar.get(DST_OFFSET);
  if (!symbols?.hasOwnZoneRows) {
    return zone.getDisplayName(saving !== 0, long ? 1 : 0, symbols?.zoneLocale ?? formatter.locale);
  }
  const row = symbols.zoneRow(zone.getID(), symbols.zoneRows);
  if (row !== undefined) return `${row[(saving === 0 ? 1 : 3) + (long ? 0 : 1)]}`;
  const offset = (calendar.get(ZONE_OFFSET) + saving) | 0;
  return customId(offset, formatter.profile.switches.customZoneIdsTakeSeconds);
}

/** An ambiguous name is the formatter's own zone, else the default zone, else the first listed. */
export function matchZoneName(
  formatter: Formatter,
  current: TimeZone,
  text: string,
  at: number,
): ZoneMatch | undefined {
  const { symbols } = formatter;
  const rows = symbols.zoneRows;
  const matchRow = (row: ZoneRow | undefined): ZoneMatch | undefined =>
    row && matchInRow(formatter, row, text, at);
  const preferred = [current.getID(), sharedDefaultZone().getID()];

  const index = symbols.sharesZoneRows ? indexOf(rows) : undefined;
  for (const id of preferred) {
    const match = matchRow(symbols.zoneRow(id, rows, index?.byId));
    if (match) return match;
  }
  return matchRow(index ? index.byName.match(text, at)?.value : rows.find(matchRow));
}

function matchInRow(
  formatter: Formatter,
  row: ZoneRow,
  text: string,
  at: number,
): ZoneMatch | undefined {
  for (const column of NAME_COLUMNS) {
    if (row[column] === null) throw new NullPointerException();
    // The JVM fills an empty name in, for good, when parsing comes across it.
    if (row[column] === '') {
      const { profile, locale } = formatter;
      (row as string[])[column] = zoneName(
        profile,
        locale.id,
        row[0],
        column > 2,
        column % 2 === 1,
      ) as string;
      if (row[column] === null) throw new NullPointerException();
    }
    const name = row[column];
    if (!occursAt(text, at, name)) continue;
    const twin = column <= 2 ? row[column + 2] : null;
    const either = twin?.length === name.length && occursAt(twin, 0, name);
    return { id: row[0], length: name.length, daylight: either ? null : column > 2 };
  }
  return undefined;
}

interface ZoneIndex {
  readonly byId: ReadonlyMap<string, number>;
  readonly byName: NameMatcher<ZoneRow>;
}

const indexes = /* @__PURE__ */ new WeakMap<readonly ZoneRow[], ZoneIndex>();

function indexOf(rows: readonly ZoneRow[]): ZoneIndex {
  let index = indexes.get(rows);
  if (index === undefined) {
    const names = rows.flatMap((row) =>
      NAME_COLUMNS.map((column) => ({ text: row[column], value: row })),
    );
    index = {
      byId: new Map(rows.map((row, i) => [row[0], i] as const).reverse()),
      byName: new NameMatcher(names),
    };
    indexes.set(rows, index);
  }
  return index;
}
