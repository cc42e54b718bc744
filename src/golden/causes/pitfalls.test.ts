import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TimeZone, onPitfall } from '../../index';
import { verifyFile } from '../verify';

const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-causes-'));
afterAll(() => rmSync(folder, { recursive: true }));

function verify(row: string) {
  const file = join(folder, 'table.csv');
  writeFileSync(file, `pattern,locale,zone,instant,text,direction\n${row}\n`);
  return verifyFile(file, { profile: 'jdk25' });
}

test.each([
  ['yyyy-MM-dd,en-US,UTC,2023-02-28T00:00Z,2023-02-30,parse', 'lenient-overflow: DAY_OF_MONTH 30'],
  ['yyyy-MM-dd,en-US,UTC,2023-02-28T10:00Z,2023-02-28 10:00,parse', 'trailing-text'],
  ['HH:mm,en-US,Europe/Pariss,2023-02-28T10:00Z,11:00,format', 'unknown-zone: "Europe/Pariss"'],
  ['yyyy,th-TH,UTC,2023-02-28T10:00Z,2023,format', 'locale-calendar'],
])('%s is put down to %s', (row, cause) => {
  const { getTimeZone } = TimeZone;
  const { mismatches } = verify(`${row}\n${row}`);
  const causes = expect.arrayContaining([expect.stringContaining(`pitfall ${cause}`)]);
  expect(mismatches.map((mismatch) => mismatch.causes)).toEqual([causes, causes]);
  expect(TimeZone.getTimeZone).toBe(getTimeZone);
});

test("a listener hears nothing of a file's cases, and goes on listening", () => {
  const handler = jest.fn();
  const stop = onPitfall(handler);
  const result = verify(
    'yyyy-MM-dd,en-US,Nowhere,2023-03-02T00:00Z,2023-02-30,parse\nyyyy,th-TH,UTC,0,1970,format',
  );
  expect(handler).not.toHaveBeenCalled();
  TimeZone.getTimeZone('Nowhere');
  stop();
  expect(result).toMatchObject({ cases: 2, mismatchCount: 1 });
  expect(handler).toHaveBeenCalledTimes(1);
});
