/** Usage: calls.mjs CONTENDER FOLDER COUNT. Checks each row against the JVM's answers, then times it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from 'tinybench';

const [contender, folder, count] = process.argv.slice(2);
const { default: rows } = await import(`../contenders/${contender}.cjs`);

function linesOf(name) {
  const lines = readFileSync(join(folder, `${name}.txt`), 'utf8').split('\n', Number(count));
  // Strings of their own, where `split` gives views into the file.
  return JSON.parse(JSON.stringify(lines));
}

let sink = 0;

function pass(work, inputs) {
  let total = 0;
  for (let i = 0; i < inputs.length; i++) {
    const result = work(inputs[i]);
    // Reading a character makes V8 join a string that it has only noted the pieces of.
    total += typeof result === 'string' ? result.charCodeAt(0) : result;
  }
  sink += total;
}

for (const [row, prepare] of Object.entries(rows)) {
  const work = prepare();
  const inputs = row.startsWith('parse')
    ? linesOf(row.replace('parse', 'format'))
    : linesOf('instants').map(Number);
  linesOf(row).forEach((expected, i) => {
    const actual = String(work(inputs[i]));
    if (actual === expected) return;
    throw new Error(`${contender}, ${row} of ${inputs[i]}: ${actual}, but the JVM has ${expected}`);
  });
  const bench = new Bench({
    warmupTime: 400,
    warmupIterations: 1,
    time: 300,
    iterations: 3,
    throws: true,
  });
  const [{ result }] = bench.add(row, () => pass(work, inputs), { async: false }).runSync();
  console.log(row, (result.latency.p50 * 1e6) / inputs.length);
}
if (Number.isNaN(sink)) throw new Error(`${contender} gave a result that is no number or text`);
