/**
 * The number by which the JVM's `hashCode`, `equals` and `hasSameRules` tell tables apart: a CRC-32
 * of the rows. As in a zone's serialized form, a row names its offset and its
 * saving by their places in a list of the amounts seen so far.
 */
import type { OffsetTable } from './offset-table';

const checksums = new WeakMap<OffsetTable, number>();

export function tableChecksum(table: OffsetTable): number {
  if (table.starts.length === 0) return 0;
  let checksum = checksums.get(table);
  if (checksum === undefined) checksums.set(table, (checksum = crc32(tableWords(table))));
  return checksum;
}

function tableWords({ rawOffset, starts, offsets, savings }: OffsetTable): number[] {
  const amounts = [rawOffset];
  const indexOf = (amount: number, from: number): number =>
    amounts.includes(amount, from) ? amounts.indexOf(amount, from) : amounts.push(amount) - 1;
  const words: number[] = [];
  starts.forEach((start, row) => {
    const offset = indexOf(offsets[row], 0);
    const saving = savings[row] === 0 ? -1 : indexOf(savings[row], 1);
    words.push(Math.floor((start + offset) / 2 ** 32), (start + offset) | 0, offset, saving);
  });
  return words;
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
