/** Answers one zone's questions from its shared table, which `setRawOffset` may have moved. */
import { type Int64, subtractLong } from '../integers';
import {
  type DaylightPeriod,
  type DaylightRules,
  describeRules,
  isDaylightAt,
  noPeriod,
} from './daylight-rule';
import { type OffsetTable, rowAt } from './offset-table';

/** In milliseconds. The caller owns it, and a lookup fills it in. */
export interface ZoneOffsets {
  raw: number;
  dst: number;
}

/** The `SimpleTimeZone` that the JVM makes when an instant past the table first needs it. */
interface Beyond {
  readonly id: string;
  readonly rules: DaylightRules;
  readonly known: DaylightPeriod;
}

export class TableReader {
  readonly table: OffsetTable;
  #shift = 0;
  #beyond: Beyond | undefined;

  constructor(table: OffsetTable) {
    this.table = table;
  }

  get rawOffset(): number {
    return (this.table.rawOffset + this.#shift) | 0;
  }

  /** Moves every offset in the table by the same amount. */
  moveTo(rawOffset: number): void {
    this.#shift = (rawOffset - this.table.rawOffset) | 0;
    this.#beyond &&= { ...this.#beyond, rules: { ...this.#beyond.rules, rawOffset } };
  }

  /** The total offset at an instant or a wall time. `id` is the zone's at this moment. */
  offsets(millis: Int64, isWall: boolean, id: string, out: ZoneOffsets): number {
    const { table } = this;
    const shift = this.#shift;
    const time = shift === 0 ? millis : subtractLong(millis, shift);
    let row = rowAt(table, typeof time === 'number' ? time : Number(time), isWall);
    if (row < 0) {
      out.dst = 0;
      return (out.raw = this.rawOffset);
    }
    if (row === table.starts.length) {
      if (table.lastRules !== null)
        return this.#offsetsBeyond(table.lastRules, time, isWall, id, out);
      row--;
    }
    const offset = (table.offsets[row] + shift) | 0;
    out.dst = table.savings[row];
    out.raw = (offset - out.dst) | 0;
    return offset;
  }

  isDaylight(millis: Int64, id: string): boolean {
    const { savings, lastRules } = this.table;
    const row = this.#rowAt(millis);
    if (row < savings.length) return row >= 0 && savings[row] !== 0;
    if (lastRules === null) return savings[row - 1] !== 0;
    return this.#savingsBeyond(lastRules, millis, id) !== 0;
  }

  /** Whether any row from the one at `millis` on has daylight saving. */
  listsDaylightFrom(millis: Int64): boolean {
    const row = this.#rowAt(millis);
    return row >= 0 && this.table.savings.subarray(row).some((amount) => amount !== 0);
  }

  /** Once made, the last rule keeps the ID that the zone had then. */
  describeLastRule(id: string): string | null {
    const { lastRules } = this.table;
    if (lastRules === null) return null;
    const rules = { ...lastRules, rawOffset: this.rawOffset };
    return `java.util.SimpleTimeZone${describeRules(this.#beyond?.id ?? id, rules)}`;
  }

  #rowAt(millis: Int64): number {
    return rowAt(this.table, Number(subtractLong(millis, this.#shift)), false);
  }

  #offsetsBeyond(
    rules: DaylightRules,
    time: Int64,
    isWall: boolean,
    id: string,
    out: ZoneOffsets,
  ): number {
    const millis = isWall ? subtractLong(time, rules.rawOffset) : time;
    // The JVM counts the shift a second time here, as if it were daylight saving.
    const dst = (this.#savingsBeyond(rules, millis, id) + this.#shift) | 0;
    // It looks for a gap even at an instant, and the rule remembers the question.
    const isInGap =
      dst > 0 && this.#savingsBeyond(rules, subtractLong(millis, dst), id) === 0 && isWall;
    out.raw = this.rawOffset;
    out.dst = isInGap ? 0 : dst;
    return (out.raw + out.dst) | 0;
  }

  #savingsBeyond(rules: DaylightRules, millis: Int64, id: string): number {
    this.#beyond ??= { id, rules: { ...rules, rawOffset: this.rawOffset }, known: noPeriod() };
    return isDaylightAt(this.#beyond.rules, millis, this.#beyond.known) ? rules.savings : 0;
  }
}
