import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONG_RUNTIME } from '../../src/linker/js/runtime/long.ts';

const runtime = new Function(`const $divisor = (x) => x; ${LONG_RUNTIME}; return (name) => eval(name);`)();
const Long = runtime('$Long');
const toLong = (value: bigint) => new Long(Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n)));
const unsigned = (value: bigint) => BigInt.asUintN(64, value);

/** Of every magnitude, and often next to a power of two. */
const longs = fc
  .tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 63n), fc.bigInt(-2n, 2n), fc.boolean())
  .map(([bits, shift, nudge, isRound]) => BigInt.asIntN(64, isRound ? ((bits % 4n) << shift) + nudge : bits >> shift));
const options = { seed: 1, numRuns: 3000 };

const operations: Record<string, (a: bigint, b: bigint) => bigint> = {
  Add: (a, b) => a + b,
  Sub: (a, b) => a - b,
  Mul: (a, b) => a * b,
  Div: (a, b) => a / b,
  Rem: (a, b) => a % b,
  UnsignedDiv: (a, b) => unsigned(a) / unsigned(b),
  UnsignedRem: (a, b) => unsigned(a) % unsigned(b),
};

test.each(Object.entries(operations))('%s agrees with BigInt', (name, expected) => {
  const operation = runtime(`$long${name}`);
  const agrees = (a: bigint, b: bigint) => {
    fc.pre(b !== 0n);
    expect(operation(toLong(a), toLong(b))).toEqual(toLong(expected(a, b)));
  };
  fc.assert(fc.property(longs, longs, agrees), options);
});

test('shifts take their count modulo 64', () => {
  const agrees = (a: bigint, count: number) => {
    const by = BigInt(count & 63);
    const shifted = ['$longShl', '$longShr', '$longSar'].map((name) => runtime(name)(toLong(a), count));
    expect(shifted).toEqual([a << by, unsigned(a) >> by, a >> by].map(toLong));
  };
  fc.assert(fc.property(longs, fc.integer({ min: -70, max: 70 }), agrees), options);
});

test('comparisons and conversions agree with BigInt', () => {
  const agrees = (a: bigint, b: bigint) => {
    expect(runtime('$longCompare')(toLong(a), toLong(b))).toBe(Math.sign(Number(a - b)));
    expect(runtime('$longUnsignedCompare')(toLong(a), toLong(b))).toBe(Math.sign(Number(unsigned(a) - unsigned(b))));
    expect(String(toLong(a))).toBe(String(a));
    expect(runtime('$longToDouble')(toLong(a))).toBe(Number(a));
  };
  fc.assert(fc.property(longs, longs, agrees), options);
});

test('a float is rounded once, and a double saturates', () => {
  expect(runtime('$longToFloat')(toLong(2n ** 60n + 2n ** 36n + 1n))).toBe(2 ** 60 + 2 ** 37);
  expect([NaN, -1.5, 1e30, -1e30].map(runtime('$doubleToLong'))).toEqual(
    [0n, -1n, 2n ** 63n - 1n, -(2n ** 63n)].map(toLong),
  );
});
