import { BXCNumber } from '@bxc/arithmetic';
import { expect, test } from 'vitest';
import { errorFrom, randomSource } from '../../arithmetic/test/operands.ts';
import * as math from '../src/index.ts';

const random = randomSource(8);
const inSomeBase = (n) => BXCNumber.from(n, [2, 3, 7, 10, 16, 36, 61, 62][random(8)]);
const randomBig = (digits) =>
  BigInt(Array.from({ length: digits }, (_, i) => (i ? random(10) : 2 + random(8))).join(''));
const bigs = (list) => [...list].map((x) => x.toBigInt());

test('roots, logarithms and squares are right at a power and on both sides of it', () => {
  for (let round = 0; round < 600; round++) {
    const r = round % 9 ? randomBig(1 + random(round % 5 ? 25 : 600)) : 10n ** BigInt(1 + random(30));
    const k = 2 + random(round % 7 || r > 10n ** 30n ? 6 : 300);
    const power = r ** BigInt(k);
    for (const n of [power - 1n, power, power + 1n, power + power / (r * 2n)]) {
      const x = inSomeBase(n);
      const root = math.integerRoot(x, k);
      expect([root.toBigInt(), root.base]).toEqual([n < power ? r - 1n : r, x.base]);
      expect(math.integerLog(x, r)).toBe(n < power ? k - 1 : k);
      if (k === 2) expect(math.isSquare(x)).toBe(n === power);
      if (k % 2) expect(math.integerRoot(x.negate(), k).toBigInt()).toBe(n > power ? -r - 1n : -r);
    }
  }
  expect(bigs([math.integerRoot(5, '1e40'), math.integerRoot(0, 3), math.integerRoot(7, 1)])).toEqual([1n, 0n, 7n]);
  expect([math.integerLog('1e9000000', 10), math.integerLog(1, 7), math.isSquare('4e9000000')]).toEqual([9e6, 0, true]);
});

test('perfectPower and isSquare agree with a table of powers', () => {
  const best = new Map();
  for (let root = 70; root >= 2; root--) {
    for (let k = 2; root ** k <= 5000; k++) best.set(root ** k, [root, k]);
    for (let k = 3; root ** k <= 5000; k += 2) best.set(-(root ** k), [-root, k]);
  }
  for (let n = -5000; n <= 5000; n++) {
    expect(math.perfectPower(inSomeBase(n)).map((x) => x.toNumber?.() ?? x)).toEqual(best.get(n) ?? [n, 1]);
    expect(math.isSquare(inSomeBase(n))).toBe(Number.isInteger(Math.sqrt(n)));
  }
});

test('perfectPower finds the largest exponent of a long number', () => {
  for (let round = 0; round < 60; round++) {
    // Twice an odd number is no power.
    const [root, k] = [4n * randomBig(1 + random(30)) + 2n, 1 + random(round % 4 ? 12 : 200)];
    const [found, exponent] = math.perfectPower(inSomeBase(root ** BigInt(k)));
    expect([found.toBigInt(), exponent]).toEqual([root, k]);
    expect(math.perfectPower(inSomeBase(root ** BigInt(k + 1) + 2n))[1]).toBe(1);
  }
});

test('valuation counts the divisions', () => {
  for (let round = 0; round < 400; round++) {
    const [b, k] = [randomBig(1 + random(round % 2 ? 1 : 12)), random(140)];
    expect(math.valuation(inSomeBase((b * randomBig(20) + 1n) * b ** BigInt(k) * (round % 3 ? 1n : -1n)), b)).toBe(k);
  }
});

test('fibonacci agrees with addition, in both directions', () => {
  for (let n = 0, [a, b] = [0n, 1n]; n < 3000; n++, [a, b] = [b, a + b]) {
    if (n > 200 && n % 97) continue;
    expect(bigs([n, -n].map((k) => math.fibonacci(inSomeBase(k))))).toEqual([a, n % 2 ? a : -a]);
  }
});

test('convergents undo continuedFraction, and take terms without end', () => {
  for (let round = 0; round < 50; round++) {
    const x = inSomeBase(randomBig(30) - randomBig(30)).divide(randomBig(29));
    expect([...math.convergents(math.continuedFraction(x))].at(-1)).toEqual(x);
  }
  const ones = math.convergents({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) });
  expect(Array.from({ length: 10 }, () => ones.next().value).at(-1)).toEqual(BXCNumber.from('89/55'));
});

test('sqrtContinuedFraction agrees with the textbook steps', () => {
  for (const n of [...Array(400).keys(), 1_000_099].map(BigInt)) {
    const whole = BigInt(Math.floor(Math.sqrt(Number(n))));
    const period = [];
    for (let [m, d, a] = [0n, 1n, whole]; whole * whole < n && a !== 2n * whole; period.push(a)) {
      m = d * a - m;
      d = (n - m * m) / d;
      a = (whole + m) / d;
    }
    const found = math.sqrtContinuedFraction(inSomeBase(n));
    expect(bigs([found.whole, ...found.period])).toEqual([whole, ...period]);
  }
  expect(bigs(math.sqrtContinuedFraction(10n ** 60n + 2n).period)).toEqual([10n ** 30n, 2n * 10n ** 30n]);
});

test('modInverse inverts', () => {
  const m = 2n ** 127n - 1n;
  for (const a of [1n, -3n, randomBig(60)])
    expect((math.modInverse(inSomeBase(a), m).toBigInt() * a - 1n) % m).toBe(0n);
});

test('randomBelow is uniform over its whole range', () => {
  const draw = () => random(2 ** 26) / 2 ** 26;
  for (const n of [6n, 6n * 10n ** 40n]) {
    const [high, low] = [Array(6).fill(0), Array(6).fill(0)];
    for (let i = 0; i < 6000; i++) {
      const x = math.randomBelow(inSomeBase(n), draw).toBigInt();
      high[Number((6n * x) / n)]++;
      low[Number(x % 6n)]++;
    }
    for (const count of [...high, ...low]) expect(Math.abs(count - 1000)).toBeLessThan(130);
    expect(bigs([0, 1 - 2 ** -53].map((value) => math.randomBelow(n, () => value)))).toEqual([0n, n - 1n]);
  }
});

test('min and max take a list', () => {
  expect(bigs([BXCNumber.min([3, '1', 2n]), BXCNumber.max(new Set([3, 9])), BXCNumber.max('19')])).toEqual([
    1n,
    9n,
    19n,
  ]);
});

test.each([
  [() => math.integerRoot(-4, 2), 'OUT_OF_RANGE'],
  [() => math.integerRoot(4, 0), 'OUT_OF_RANGE'],
  [() => math.integerRoot('4.5', 2), 'INVALID_ARGUMENT'],
  [() => math.integerLog(0, 2), 'OUT_OF_RANGE'],
  [() => math.integerLog(5, 1), 'OUT_OF_RANGE'],
  [() => math.valuation(0, 2), 'OUT_OF_RANGE'],
  [() => math.modInverse(4, 6), 'INVALID_ARGUMENT'],
  [() => math.fibonacci('1e12'), 'LIMIT_EXCEEDED'],
  [() => [...math.convergents([1, 0])], 'OUT_OF_RANGE'],
  [() => math.convergents(5), 'INVALID_ARGUMENT'],
  [() => math.sqrtContinuedFraction(-1), 'OUT_OF_RANGE'],
  [() => math.randomBelow(0), 'OUT_OF_RANGE'],
  [() => math.randomBelow(5, () => 1), 'INVALID_ARGUMENT'],
  [() => BXCNumber.min([]), 'INVALID_ARGUMENT'],
])('%s is refused', (call, code) => expect(errorFrom(call).code).toBe(code));
