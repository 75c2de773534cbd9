import { expect, test } from 'vitest';
import { transformWorkspace } from '../src/kernel/select.ts';
import { multiply } from '../src/natural/multiply/index.ts';
import { withSums } from '../src/natural/multiply/sums.ts';
import { radixOf } from '../src/natural/radix.ts';
import { sumInKernel } from '../src/natural/series/in-kernel.ts';
import { sumParts, sumSeries } from '../src/natural/series/index.ts';
import { withTuning } from '../src/tuning.ts';
import { extremeLimbs, packingLimits, SIGN_PATTERNS } from './extreme-products.ts';
import { hardLimbs, randomSource } from './operands.ts';
import { abs, BASES, fromLimbs, toLimbs } from './oracle.ts';

const random = randomSource(12);

/** A series whose ratio is below 1, and its sum term by term as a BigInt fraction. */
function someSeries(radix, start, end) {
  const linear = (slope) => [slope, 1 + random(99)];
  const magnitude = hardLimbs(random, radix.limb, 1 + random(6));
  const scale = { magnitude, exponent: -magnitude.length - random(3) };
  const q = { factors: [linear(900), ...Array.from({ length: random(6) }, () => linear(1 + random(2 ** 26)))] };
  const series = {
    p: { scale, factors: [linear(2)] },
    q,
    weight: random(2) ? [[1 + random(3), 9]] : [],
    alternates: random(2) === 1,
  };
  const at = (factors, k) => factors.reduce((x, [slope, offset]) => x * BigInt(slope * k + offset), 1n);
  let [p, bottom, t] = [1n, 1n, 0n];
  for (let k = start; k < end; k++) {
    const step = at(q.factors, k) * BigInt(radix.limb) ** BigInt(-scale.exponent);
    p *= at(series.p.factors, k) * fromLimbs(magnitude, radix.limb);
    bottom *= step;
    t = t * step + (series.alternates && (k - start) % 2 ? -p : p) * at(series.weight, k);
  }
  return { series, p, bottom, t };
}

/** top/bottom − x/y, as a fraction. */
function gap({ limb }, top, bottom, x, y) {
  const lowest = Math.min(x.exponent, y.exponent);
  const [a, b] = [x, y].map(
    ({ magnitude, exponent }) => fromLimbs(magnitude, limb) * BigInt(limb) ** BigInt(exponent - lowest),
  );
  return [abs(top * b - a * bottom), bottom * b];
}

test.each([{}, { fft: 2 }, { fft: Infinity }, { kernel: 'scalar' }])('runs of a series are exact with %o', (tuning) => {
  for (const radix of BASES.map(radixOf)) {
    const start = 1 + random(1000);
    const range = [start, start + 1 + random(120), true];
    const { series, p, bottom, t } = someSeries(radix, ...range);
    const run = withTuning(tuning, () =>
      tuning.kernel ? sumParts(radix, series, range, 1e6)(range) : sumInKernel(radix, series, [range])[0],
    );
    expect([gap(radix, p, bottom, run.p, run.q)[0], gap(radix, t, bottom, run.t, run.q)[0]]).toEqual([0n, 0n]);
  }
});

test.each([2, 10, 61])('a sum that is cut short is within its bound in base %i', (base) => {
  const radix = radixOf(base);
  const { series, bottom, t } = someSeries(radix, 1, 1500);
  for (const limbs of [1, 300, 4000]) {
    const sum = sumSeries(radix, series, 1500, limbs);
    const [top, under] = gap(radix, t, bottom, sum.t, sum.q);
    expect(top * BigInt(radix.limb) ** BigInt(limbs) < under).toBe(true);
  }
});

test.each(['simd', 'scalar'])('paired and wrapped sums of extreme digits are exact on the %s kernel', (kernel) => {
  for (const radix of [2, 7, 10, 36, 62].map(radixOf)) {
    const value = (x) => fromLimbs(x, radix.limb);
    for (const { limbs, plan } of packingLimits(radix).filter((limit) => limit.limbs > 60 && limit.limbs < 3000)) {
      for (const length of [limbs >> 2, limbs >> 1, limbs]) {
        const [x, y, u, v] = Object.values(SIGN_PATTERNS).map((signs) =>
          extremeLimbs(radix, plan.pointDigits, length, signs),
        );
        const rest = hardLimbs(random, radix.limb, length + 1);
        const factors = [length, length];
        withTuning({ kernel }, () => {
          const shape = { factors, maxLength: 2 * length + 1, repeated: [x, y, u, v], isPaired: true };
          const paired = withSums(radix, shape, (sum) =>
            sum({
              terms: [
                [1, x, y],
                [1, u, v],
              ],
              length: shape.maxLength,
            }),
          );
          expect(value(paired) === value(x) * value(y) + value(u) * value(v)).toBe(true);
          const addend = toLimbs(value(x) * value(y) + value(rest), radix.limb);
          const wrapped = withSums(radix, { factors, maxLength: length + 1, repeated: [y] }, (sum) =>
            sum({ terms: [[-1, x, y]], addend, length: length + 1 }),
          );
          expect(wrapped).toEqual(rest);
        });
      }
    }
  }
});

test('a cached transform stays valid when a longer product moves it', () => {
  const radix = radixOf(10);
  const [x, y, long] = [200, 200, 900_000].map((length) =>
    Int32Array.from({ length }, () => 1 + random(radix.limb - 1)),
  );
  withSums(radix, { factors: [200, 200], maxLength: 400, repeated: [y] }, (sum) => {
    const { stack } = transformWorkspace();
    const before = sum({ terms: [[1, x, y]], length: 400 });
    multiply(radix, long, long);
    expect(transformWorkspace().stack).toBeGreaterThan(stack);
    expect(sum({ terms: [[1, x, y]], length: 400 })).toEqual(before);
  });
  expect(transformWorkspace().stackBytes).toBe(0);
});
