/**
 * The number by which the JVM's `hashCode`, `equals` and `hasSameRules` tell tables apart: a CRC-32
 * of the three arrays that a zone's serialized form shows.
 */
import { type Boundary, WEEKDAY_ON_OR_AFTER } from './daylight-rule';
import type { OffsetTable } from './offset-table';

const checksums = new WeakMap<OffsetTable, number>();

export function tableChecksum(table: OffsetTable): number {
  if (table.starts.length === 0) return 0;
  let checksum = checksums.get(table);
  if (checksum === undefined) checksums.set(table, (checksum = crc32(serializedWords(table))));
  return checksum;
}

function serializedWords({
  rawOffset,
  starts,
  offsets,
  savings,
  lastRules,
}: OffsetTable): number[] {
  const amounts = [rawOffset];
  const indexOf = (amount: number, from: number): number =>
    amounts.includes(amount, from) ? amounts.indexOf(amount, from) : amounts.push(amount) - 1;
  const words: number[] = [];
  starts.forEach((start, row) => {
    // A row is 64 bits: its start in the top 52, and two indexes into `amounts` in the lowest 8.
    const indexes = indexOf(offsets[row], 0) | (savings[row] && indexOf(savings[row], 1) << 4);
    words.push(Math.floor(start / 2 ** 20), (start << 12) | indexes);
  });
  const rules = lastRules === null ? [] : [lastRules.start, lastRules.end];
  return [...words, ...amounts, ...rules.flatMap(boundaryWords)];
}

function boundaryWords({ mode, month, day, dayOfWeek, time, clock }: Boundary): number[] {
  return [month, day, mode === WEEKDAY_ON_OR_AFTER ? -dayOfWeek : dayOfWeek, time, clock];
}

/** Over 32-bit words, high byte first. */
function crc32(words: readonly number[]): number {
  let crc = -1;
  for (const word of words) {
    for (let shift = 24; shift >= 0; shift -= 8) {
      crc ^= (word >>> shift) & 0xff;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
  }
  return ~crc;
}
