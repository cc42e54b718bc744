/** The hash codes of ICU's zones, which show in `toString()`. */
import { hashString } from '../integers';
import type { Boundary } from '../zone/daylight-rule';
import type { YearlyRules } from './yearly-rules';

/** Each value is added to the last one's high bits, and the sums are XORed. */
function chain(
  values: readonly number[],
  shifts: readonly number[],
  first: number,
  last: number,
): number {
  let hash = 0;
  let carry = first;
  values.forEach((value, i) => {
    hash ^= carry + value;
    carry = value >>> shifts[i];
  });
  return hash ^ (carry + last);
}

function valuesOf({ mode, month, day, dayOfWeek, time, clock }: Boundary): number[] {
  return [mode, month, day, dayOfWeek, time, clock];
}

export function hashYearlyRules(id: string, rules: YearlyRules): number {
  const hash = chain([rules.rawOffset], [8], hashString(id), rules.useDaylight ? 0 : 1);
  // Only rules that are not in use count.
  if (rules.useDaylight) return hash;
  const values = [rules.savings, ...valuesOf(rules.start), ...valuesOf(rules.end), rules.startYear];
  return (
    (hash +
      chain(
        values,
        values.map((_, i) => 10 + i),
        0,
        0,
      )) |
    0
  );
}

/** A zone's history in the shape that ICU prints. */
export interface HistoryDump {
  readonly times: readonly number[];
  /** Standard offset and savings, for each kind of period. */
  readonly typeOffsets: readonly number[];
  readonly typeMap: readonly number[];
}

export function hashHistory(
  id: string,
  dump: HistoryDump,
  finalYear: number,
  finalMillis: number,
  finalHash: number,
): number {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, finalMillis);
  const counts = [finalYear, dump.times.length, dump.typeOffsets.length / 2];
  let hash = chain(counts, [4, 6, 8], 0, bits.getInt32(4) + finalHash + hashString(id));
  for (const time of dump.times) hash += time ^ Math.floor(time / 256);
  for (const offset of dump.typeOffsets) hash += offset ^ (offset >>> 8);
  for (const type of dump.typeMap) hash += type;
  return hash | 0;
}
