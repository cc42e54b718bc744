import fc from 'fast-check';
import latest from '../../../data/tzdb/latest.json';
import { customId, parseCustomId } from './custom-id';
import { buildTable, rowAt } from './offset-table';
import { unpackHistory } from './zone-unpacking';

const RUNS = { seed: 1, numRuns: 2000 };
const [START_OF_1900, START_OF_2037] = [-2_208_988_800, 2_114_380_800];

const zones = latest.histories
  .map(unpackHistory)
  .filter(({ times }) => times.some((time) => time > START_OF_1900))
  .map((history) => ({ history, table: buildTable(history, 2037) }));

/** A zone, and an instant at or near one of its changes. */
const moments = fc
  .tuple(
    fc.nat(zones.length - 1),
    fc.nat(),
    fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer()),
  )
  .map(([zone, change, distance]) => {
    const { times } = zones[zone].history;
    return [zone, times[change % times.length] * 1000 + distance];
  });

test("the table has the history's offsets", () => {
  const property = fc.property(moments, ([zone, millis]) => {
    const { history, table } = zones[zone];
    const end = Math.min(history.times.at(-1)!, START_OF_2037);
    fc.pre(millis >= START_OF_1900 * 1000 && millis <= end * 1000);
    const passed = history.times.filter((time) => time * 1000 <= millis).length;
    const [wall, standard] = [history.wall[passed] * 1000, history.standard[passed] * 1000];
    const row = rowAt(table, millis, false);
    return table.offsets[row] === wall && table.savings[row] === wall - standard;
  });
  fc.assert(property, RUNS);
});

test('the index finds the row for a wall time that a plain search finds', () => {
  const property = fc.property(moments, ([zone, millis]) => {
    const { table } = zones[zone];
    const row = table.starts.findLastIndex((start, i) => start + table.offsets[i] <= millis);
    return Math.min(rowAt(table, millis, true), table.starts.length - 1) === row;
  });
  fc.assert(property, RUNS);
});

test('a custom ID is read back as its offset', () => {
  const property = fc.property(fc.integer({ min: -86_399, max: 86_399 }), (seconds) => {
    const id = customId(seconds * 1000, true);
    expect(parseCustomId(id, true)).toEqual({ id, offset: seconds * 1000 });
  });
  fc.assert(property, { seed: 1 });
});
