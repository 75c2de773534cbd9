// Right digits cannot show which algorithm ran, so these tests count calls.
import { beforeEach, expect, test, vi } from 'vitest';
import { divide, floorQuotient } from '../src/natural/divide/index.ts';
import { newton, newtonFloor } from '../src/natural/divide/newton.ts';
import { reduceByLeadingLimbs } from '../src/natural/gcd/half-gcd.ts';
import { gcd } from '../src/natural/gcd/index.ts';
import { lehmerStep } from '../src/natural/gcd/lehmer.ts';
import { modularPower } from '../src/natural/modular/power.ts';
import { fftMultiplyEach } from '../src/natural/multiply/fft.ts';
import { multiply } from '../src/natural/multiply/index.ts';
import { karatsuba } from '../src/natural/multiply/karatsuba.ts';
import { rebaseByTable } from '../src/natural/power-table.ts';
import { radixOf } from '../src/natural/radix.ts';
import { rebase } from '../src/natural/rebase.ts';
import { DEFAULT_THRESHOLDS, withTuning } from '../src/tuning.ts';
import { randomSource } from './operands.ts';
import { abs, fromLimbs } from './oracle.ts';

vi.mock('../src/natural/divide/newton.ts', { spy: true });
vi.mock('../src/natural/gcd/half-gcd.ts', { spy: true });
vi.mock('../src/natural/gcd/lehmer.ts', { spy: true });
vi.mock('../src/natural/multiply/fft.ts', { spy: true });
vi.mock('../src/natural/multiply/karatsuba.ts', { spy: true });
vi.mock('../src/natural/power-table.ts', { spy: true });

const radix = radixOf(10);
let random;
beforeEach(() => {
  random = randomSource(5);
});
const limbs = (length) => Int32Array.from({ length }, () => 1 + random(radix.limb - 1));

test.each([
  ['fft', {}, fftMultiplyEach, (n) => multiply(radix, limbs(3 * n), limbs(n))],
  ['scalarFft', { kernel: 'scalar' }, fftMultiplyEach, (n) => multiply(radix, limbs(n), limbs(3 * n))],
  ['karatsuba', { fft: Infinity }, karatsuba, (n) => multiply(radix, limbs(3 * n), limbs(n))],
  ['scalarNewton', { kernel: 'scalar' }, newton, (n) => divide(radix, limbs(9 * n), limbs(n))],
  ['newton', {}, newton, (n) => divide(radix, limbs(9 * n), limbs(n))],
  ['newton', {}, newton, (n) => divide(radix, limbs(9 * n), limbs(8 * n + 1))],
  ['newton', {}, newtonFloor, (n) => floorQuotient(radix, limbs(9 * n), limbs(8 * n + 1))],
  ['lehmer', {}, lehmerStep, (n) => gcd(radix, limbs(3 * n), limbs(n))],
  ['halfGcd', {}, reduceByLeadingLimbs, (n) => gcd(radix, limbs(n), limbs(n))],
  ['scalarHalfGcd', { kernel: 'scalar' }, reduceByLeadingLimbs, (n) => gcd(radix, limbs(n), limbs(n))],
  // The modulus is even, because an odd one is first scaled by a division, which would count too.
  ['barrett', { newton: 0 }, newton, (n) => modularPower(radix, limbs(n - 1), Int32Array.of(5), limbs(n).with(0, 2))],
  ['rebaseTable', {}, rebaseByTable, (n) => rebase(limbs(n), radix, radixOf(7))],
])('the %s threshold is where its algorithm takes over, case %#', (name, tuning, algorithm, work) => {
  const ran = (length) => {
    algorithm.mockClear();
    withTuning(tuning, () => work(length));
    return algorithm.mock.calls.length > 0;
  };
  expect([ran(DEFAULT_THRESHOLDS[name] - 1), ran(DEFAULT_THRESHOLDS[name])]).toEqual([false, true]);
});

test('half-gcd reduces a pair as far as half its length, and no further', () => {
  for (const length of [9, 200, 1001]) {
    const reduction = { pair: [limbs(length), limbs(length)], rows: [] };
    reduceByLeadingLimbs(radix, reduction, 0);
    const [x, y] = reduction.pair.map((value) => fromLimbs(value, radix.limb));
    const floor = BigInt(radix.limb) ** BigInt((length >> 1) + 1);
    expect([x >= floor, y >= floor, abs(x - y) < floor]).toEqual([true, true, true]);
  }
});

test('half-gcd leaves only a few steps to be taken at full length', () => {
  lehmerStep.mockClear();
  // The kernel takes many steps in one call, so they are counted without it.
  withTuning({ kernel: 'scalar' }, () => gcd(radix, limbs(4000), limbs(4000)));
  const longSteps = lehmerStep.mock.calls.filter(([, , floor]) => floor.length > 500).length;
  expect(lehmerStep.mock.calls.length).toBeGreaterThan(1000);
  expect(longSteps).toBeLessThan(60);
});
