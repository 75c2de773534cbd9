// The kernel carries four lanes at once and mends ripples afterwards, so its hard cases are long chains and vector edges.
import { describe, expect, test } from 'vitest';
import { maxDivisionTerms } from '../src/kernel/routines.ts';
import { allocateLimbs } from '../src/memory.ts';
import { add, subtract } from '../src/natural/add.ts';
import { divide } from '../src/natural/divide/index.ts';
import { gcd } from '../src/natural/gcd/index.ts';
import { modularPower } from '../src/natural/modular/power.ts';
import { multiply } from '../src/natural/multiply/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { withTuning } from '../src/tuning.ts';
import { hardLimbs, randomSource } from './operands.ts';
import * as oracle from './oracle.ts';

const IN_KERNEL = { simdAdd: 0, simdLimb: 0, simdSchoolbook: 0, simdDivide: 0, simdLehmer: 0 };
const QUADRATIC = { fft: Infinity, karatsuba: Infinity, newton: Infinity, barrett: Infinity };
// The largest limb, the smallest of any base up to 62, the smallest of all, and an odd and an even one between.
const BASES = [2, 37, 8193, 7, 10];

function checker(base) {
  const radix = radixOf(base);
  const limbs = (value) => oracle.toLimbs(value, radix.limb);
  const same = (x, expected) => {
    if (x.join() !== limbs(expected).join()) expect([...x]).toEqual([...limbs(expected)]);
  };
  const check = (a, b) => {
    const [x, y] = [limbs(a), limbs(b)];
    same(add(radix, x, y), a + b);
    if (a >= b) same(subtract(radix, x, y), a - b);
    same(multiply(radix, x, y), a * b);
    for (const dividend of [a, a * b, a * b + b - 1n]) {
      const { quotient, remainder } = divide(radix, limbs(dividend), y);
      same(quotient, dividend / b);
      same(remainder, dividend % b);
    }
  };
  const checkPower = (a, b) => same(modularPower(radix, limbs(a % b), limbs(29n), limbs(b)), oracle.modPow(a, 29n, b));
  return { radix, limbs, same, check, checkPower, power: (count) => BigInt(radix.limb) ** BigInt(count) };
}

describe.each(['simd', 'scalar'])('on the %s kernel', (kernel) => {
  test.each(BASES)('a carry runs from any limb to any other, in base %i', (base) => {
    const { check, power } = checker(base);
    withTuning({ ...IN_KERNEL, kernel }, () => {
      for (let length = 1; length <= 18; length++) {
        for (let start = 0; start < length; start++) {
          check(power(length) - power(start), power(start));
          check(power(length), power(start) + 1n);
          check(power(length) - 1n, power(start + 1) - 1n);
          check(power(length) / 2n, power(start + 1) / 2n + 1n);
        }
      }
    });
  });

  test.each([2, 10, 62])('a sum carries across every iteration of its two loops, in base %i', (base) => {
    const { radix, limbs, same, power } = checker(base);
    withTuning({ ...IN_KERNEL, kernel }, () => {
      for (let length = 16; length <= 50; length++) {
        for (let start = 0; start < length; start++) {
          const [a, b] = [power(length) - power(start), power(length - 1) + power(start)];
          same(add(radix, limbs(a), limbs(b)), a + b);
          same(add(radix, limbs(a), limbs(a)), a + a);
        }
      }
    });
  });

  test.each(BASES)('every pair of lengths around the vector widths, in base %i', (base) => {
    const { radix, limbs, same, check, checkPower } = checker(base);
    const random = randomSource(base);
    const operand = (length) => oracle.fromLimbs(hardLimbs(random, radix.limb, length), radix.limb);
    withTuning({ ...IN_KERNEL, kernel }, () => {
      for (let long = 1; long <= 26; long++) {
        for (let short = 1; short <= long; short++) {
          const [a, b] = [operand(long), operand(short)];
          check(a, b);
          checkPower(a, b);
          let [c, d] = [a, b];
          while (d > 0n) [c, d] = [d, c % d];
          same(gcd(radix, limbs(a), limbs(b)), c);
        }
      }
    });
  });
});

test.each([2, 8193])('the columns hold the most terms that they are allowed, in base %i', (base) => {
  const { radix, check, checkPower, power } = checker(base);
  const length = maxDivisionTerms(radix.limb);
  // Digits of half a limb are the largest that division takes, and limbs of all top digits the largest products.
  const halves = ((power(length) - 1n) / BigInt(radix.limb - 1)) * BigInt((radix.limb >> 1) - 1);
  withTuning({ ...IN_KERNEL, ...QUADRATIC }, () => {
    for (const divisor of [power(length) - 1n, 2n * power(length - 1) - 1n]) check(halves, divisor);
    for (const less of [1n, 2n]) checkPower(power(length - 4) - 3n, power(length - 4) - less);
  });
});

test('a one-limb product is right on both sides of the largest factor that the kernel takes', () => {
  for (const base of BASES) {
    const { radix, check, power } = checker(base);
    const random = randomSource(base);
    const edge = radix.limb - (radix.limb >> 5);
    for (const factor of [edge - 2, edge - 1, edge, radix.limb - 1]) {
      check(power(70) - 1n, BigInt(factor));
      for (let i = 0; i < 20; i++)
        check(oracle.fromLimbs(hardLimbs(random, radix.limb, 70), radix.limb), BigInt(factor));
    }
  }
});

test("a sum that outgrows the kernel's memory makes room for both terms", () => {
  const ones = new Int32Array(2 ** 20).fill(1);
  const sum = add(radixOf(10), ones, ones);
  expect([sum.length, sum.every((limb) => limb === 2)]).toEqual([ones.length, true]);
});

test('a zeroth power is 1, which modulo 1 is 0', () => {
  const { radix, limbs, same } = checker(10);
  for (const modulus of [1n, 2n]) same(modularPower(radix, limbs(0n), limbs(0n), limbs(modulus)), 1n % modulus);
});

test('an array shares its buffer only with a few arrays of similar length, and starts as zeros', () => {
  const random = randomSource(3);
  for (let i = 0; i < 3000; i++) {
    const limbs = allocateLimbs(17 + random(2 ** (1 + random(14))));
    expect(limbs.buffer.byteLength).toBeLessThanOrEqual(28 * (limbs.byteLength + 160));
    expect(limbs.includes(7)).toBe(false);
    limbs.fill(7);
  }
});
