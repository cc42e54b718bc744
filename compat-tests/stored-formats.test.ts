/**
 * Files in each released format version, which every later release must read whole. Never record
 * them again. Version 1 came from a JDK 25 runtime with only java.base, whose data no shipped profile has.
 */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { verifyFile } from '../src/golden';
import { ROOT } from './harness/java';

const FOLDER = join(ROOT, 'fixtures/formats');

describe.each(readdirSync(FOLDER))('format version %s', (version) => {
  const path = (name: string) => join(FOLDER, version, name);
  const profile = JSON.parse(gunzipSync(readFileSync(path('profile.json.gz'))).toString());

  test.each([
    ['table.csv', 6],
    ['script.jsonl', 2],
  ])('%s verifies under the profile captured with it', async (name, cases) => {
    expect(await verifyFile(path(name), { profile })).toMatchObject({ cases, mismatches: [] });
  });
});
