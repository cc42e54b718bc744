/**
 * `npm run fuzz -- [--seed N] [--count N] [--only NAME]` gives each parser damaged input, and fails
 * on any outcome but a result or the documented error. The npm script caps the heap.
 */
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { useProfile } from '../src';
import { PROFILE_NAMES } from '../src/profile/profile';
import { cpuMillis, unlessHung } from './guard';
import { inputsFor } from './inputs';
import { targetsNamed } from './targets';
import { type Target, feed } from './targets/target';

const HANG_SECONDS = 20;

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { seed: text, count: text, only: text } });
const seed = Number(values.seed ?? Date.now() % 1_000_000);
const count = Number(values.count ?? 2000);
if (!Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  throw new Error('--seed takes an integer, and --count a positive one.');
}

function fuzz(target: Target): void {
  let [accepted, slowest] = [0, 0];
  const property = fc.property(inputsFor(target), (input) => {
    const start = cpuMillis();
    if (unlessHung(HANG_SECONDS, () => feed(target, input))) accepted++;
    slowest = Math.max(slowest, cpuMillis() - start);
  });
  // The name goes out first, so that it shows if the heap runs out.
  process.stdout.write(`${target.name}: `);
  // Inputs are short, and shrinking one that hangs would take an hour.
  const options = { seed, numRuns: count, endOnFailure: true };
  const { failed, counterexample, errorInstance } = fc.check(property, options);
  if (failed) {
    console.log(`FAILED on ${JSON.stringify(counterexample?.[0])}\n`, errorInstance);
    process.exitCode = 1;
  } else {
    console.log(`${accepted} of ${count} accepted, slowest ${slowest.toFixed(0)} ms`);
  }
}

const profile = PROFILE_NAMES[Math.abs(seed) % PROFILE_NAMES.length];
useProfile(profile);
console.log(`Seed ${seed}, profile ${profile}`);
targetsNamed(values.only).forEach(fuzz);
