import fc from 'fast-check';
import { parseInteger } from './integer-text';
import * as integers from './integers';
import { DAY_MILLIS, epochDayOf, millisAt, millisOfDay } from './millis';

const { LONG_MAX, LONG_MIN, toInt64 } = integers;
const RUNS = { seed: 1, numRuns: 1000 };

// Densely around where a value changes form, or a product or a sum does.
const longs = fc
  .oneof(
    fc.bigInt(LONG_MIN, LONG_MAX),
    fc
      .tuple(
        fc.constantFrom(0n, 2n ** 26n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 63n),
        fc.bigInt(-3n, 3n),
        fc.constantFrom(1n, -1n),
      )
      .map(([edge, step, sign]) => sign * edge + step),
  )
  .map(toInt64);

test.each([
  ['addLong', (a: bigint, b: bigint) => a + b],
  ['subtractLong', (a: bigint, b: bigint) => a - b],
  ['multiplyLong', (a: bigint, b: bigint) => a * b],
] as const)('%s wraps to 64 bits, and gives a number wherever one is exact', (name, exact) => {
  const property = fc.property(longs, longs, (a, b) => {
    const wrapped = BigInt.asIntN(64, exact(BigInt(a), BigInt(b)));
    const isSafe = wrapped > -(2n ** 53n) && wrapped < 2n ** 53n;
    return Object.is(integers[name](a, b), isSafe ? Number(wrapped) : wrapped);
  });
  fc.assert(property, RUNS);
});

test('casts, hashes and order agree with BigInt', () => {
  const int = (value: bigint) => Number(BigInt.asIntN(32, value));
  const property = fc.property(longs, longs, (a, b) => {
    const exact = BigInt(a);
    expect([integers.longToInt(a), integers.hashLong(a), integers.compareLong(a, b)]).toEqual([
      int(exact),
      int(exact ^ (exact >> 32n)),
      Math.sign(Number(exact - BigInt(b))),
    ]);
  });
  fc.assert(property, RUNS);
});

test('division agrees with BigInt, and never gives -0', () => {
  const property = fc.property(fc.maxSafeInteger(), fc.integer({ min: 1 }), (a, b) => {
    const [quotient, remainder] = [BigInt(a) / BigInt(b), BigInt(a) % BigInt(b)];
    const borrow = remainder < 0n ? 1n : 0n;
    const { truncDiv, truncMod, floorDiv, floorMod } = integers;
    expect([truncDiv, truncMod, floorDiv, floorMod].map((divide) => divide(a, b))).toEqual(
      [quotient, remainder, quotient - borrow, remainder + borrow * BigInt(b)].map(Number),
    );
  });
  fc.assert(property, RUNS);
});

test('every instant is a day and a time within it', () => {
  const property = fc.property(longs, (millis) => {
    const time = millisOfDay(millis);
    return time >= 0 && time < DAY_MILLIS && Object.is(millisAt(epochDayOf(millis), time), millis);
  });
  fc.assert(property, RUNS);
});

test('a long is read back from its digits in any radix', () => {
  const property = fc.property(longs, fc.integer({ min: 2, max: 36 }), (value, radix) =>
    Object.is(parseInteger(BigInt(value).toString(radix), radix, 64), value),
  );
  fc.assert(property, RUNS);
});
