import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import latest from '../../data/tzdb/latest.json';
import { packHistory } from '../core/zone/zone-packing';
import { unpackHistory } from '../core/zone/zone-unpacking';
import { shippedZoneDatabase } from './zone-database-files';
import { packZoneDatabase } from './zone-database-packing';

test('any history survives packing', () => {
  const offset = fc.oneof(fc.integer({ min: -64_800, max: 64_800 }), fc.constantFrom(0, 3600));
  const gap = fc.oneof(fc.integer({ min: 1, max: 1e9 }), fc.constant(182 * 86_400));
  fc.assert(
    fc.property(fc.array(fc.tuple(gap, offset, offset), { minLength: 1 }), (changes) => {
      let time = -4e9;
      const history = {
        times: changes.slice(1).map(([seconds]) => (time += seconds)),
        wall: changes.map(([, wall]) => wall),
        standard: changes.map(([, , standard]) => standard),
        lastRules: [],
      };
      expect(unpackHistory(packHistory(history))).toEqual(history);
    }),
    { seed: 1 },
  );
});

test('the latest database packs back to its file, which is small', () => {
  const database = shippedZoneDatabase('latest');
  const zones = Object.fromEntries(database.ids.map((id) => [id, database.history(id)!]));
  expect(packZoneDatabase({ version: database.version, zones })).toEqual(latest);
  expect(gzipSync(JSON.stringify(latest)).length).toBeLessThan(17_000);
});

test('damaged data is refused', () => {
  const [history] = latest.histories;
  for (const text of ['', history.slice(0, -1), `\n${history}`, '##~~~~~~~~_']) {
    expect(() => unpackHistory(text)).toThrow(/time zone data is damaged/);
  }
});
