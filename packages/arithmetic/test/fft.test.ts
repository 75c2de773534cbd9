import { describe, expect, test } from 'vitest';
import { ELEMENT_BYTES } from '../src/kernel/routines.ts';
import { transformWorkspace } from '../src/kernel/select.ts';
import { TWIDDLE_ERROR, writeTwiddles } from '../src/kernel/twiddles.ts';
import { multiplyWithPlan } from '../src/natural/multiply/fft.ts';
import { errorBound, planProduct, pointCount, TYPICAL, WORST_CASE } from '../src/natural/multiply/fft-plan.ts';
import { multiply } from '../src/natural/multiply/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { withTuning } from '../src/tuning.ts';
import { checkExtremeProduct, extremeLimbs, packingLimits, SIGN_PATTERNS } from './extreme-products.ts';
import { hardLimbs, randomSource } from './operands.ts';
import { BASES, fromLimbs, isqrt } from './oracle.ts';

const { positive, negative, alternating, scrambled } = SIGN_PATTERNS;
const KERNELS = ['simd', 'scalar'];

/** The bound of docs/algorithms.md as the product that it is, not the sum that the planner uses. */
function provedError({ levels, leafLength }, norms) {
  const grow = (units) => Math.log1p(units * 2 ** -53);
  const twiddle = grow(TWIDDLE_ERROR) + grow(Math.sqrt(5));
  const transforms = 3 * levels * (2 * grow(1) + twiddle);
  return norms * Math.expm1(10 * grow(1) + transforms + twiddle + grow(Math.sqrt(5)) + leafLength * grow(1));
}

test('every packing is within the proved bound at its longest, and would not be far beyond', () => {
  for (const radix of BASES.map(radixOf)) {
    const limits = packingLimits(radix);
    for (const [index, { limbs, plan }] of limits.entries()) {
      const points = pointCount(radix, limbs, plan.pointDigits);
      const norms = points * Math.ceil(radix.root ** plan.pointDigits / 2) ** 2;
      expect(4 * plan.elements).toBeGreaterThanOrEqual(2 * points - 1);
      expect(provedError(plan, norms)).toBeLessThanOrEqual(errorBound(plan, norms));
      expect(errorBound(plan, norms)).toBeLessThan(0.5);
      // The last packing ends at the cap on memory, not at the bound.
      if (index < limits.length - 1) expect(provedError(plan, 2 * norms)).toBeGreaterThan(0.5);
    }
  }
});

test('twiddles are as accurate as the proof assumes', () => {
  const BITS = 160n;
  const one = 1n << BITS;
  const times = ([a, b], [c, d]) => [(a * c - b * d) >> BITS, (a * d + b * c) >> BITS];
  // halvings[k] is the root of unity 1/2^k of the way round.
  const halvings = [
    [one, 0n],
    [-one, 0n],
    [0n, one],
  ];
  while (halvings.length < 26) {
    const [cos] = halvings.at(-1);
    halvings.push([isqrt(((one + cos) * one) / 2n), isqrt(((one - cos) * one) / 2n)]);
  }
  const root = (turns) =>
    halvings.reduce((z, factor, k) => (Math.floor(turns * 2 ** k) % 2 ? times(z, factor) : z), [one, 0n]);
  const angleOf = (level, node, lane) =>
    level === 0 ? 1 / 8 + lane / 2 : (angleOf(level - 1, node >> 2, lane) + (node & 3)) / 4;

  let worst = 0;
  for (let level = 0; level <= 9; level++) {
    const table = new Float64Array(12 * 4 ** level);
    writeTwiddles(table, level);
    for (let node = 0; node < 4 ** level; node += 1 + 2 * Math.floor(4 ** level / 1000)) {
      for (const at of [0, 1, 4, 5, 8, 9]) {
        const exact = root((((at >> 2) + 1) * angleOf(level, node, at & 1)) / 4);
        const gaps = exact.map((part, i) => Number(BigInt(table[12 * node + at + 2 * i] * 2 ** 160) - part));
        worst = Math.max(worst, Math.hypot(...gaps) / 2 ** (160 - 53));
      }
    }
  }
  expect(worst).toBeLessThan(TWIDDLE_ERROR);
});

describe.each(KERNELS)('the %s kernel', (kernel) => {
  // The soak takes these up to the largest transform in every base.
  const longest = kernel === 'simd' ? 250_000 : 20_000;

  test('multiplies extreme balanced digits at the longest length of each packing', () => {
    const pairs = [
      [positive, positive],
      [negative, positive],
      [alternating, alternating],
      [scrambled, alternating],
    ];
    for (const radix of BASES.map(radixOf)) {
      for (const limit of packingLimits(radix).filter(({ limbs }) => limbs <= longest)) {
        for (const [x, y] of pairs) withTuning({ kernel }, () => checkExtremeProduct(radix, limit, x, y));
      }
    }
  });

  test.each([2, 7, 10, 62])('stays inside the bound before rounding, in base %i', (base) => {
    const radix = radixOf(base);
    for (const { limbs, plan } of packingLimits(radix).filter((limit) => limit.limbs <= longest)) {
      for (const pattern of Object.values(SIGN_PATTERNS)) {
        const workspace = withTuning({ kernel }, transformWorkspace);
        const { routines } = workspace;
        const { elements, leafLength, pointDigits } = plan;
        const bytes = elements * ELEMENT_BYTES;
        workspace.prepareTwiddles(plan.levels);
        const data = workspace.reserve(2 * bytes);
        workspace.words.set(extremeLimbs(radix, pointDigits, limbs, pattern), data / 4);
        routines.split(data, limbs, radix.root, radix.rootPowers.length - 1, pointDigits, data + bytes, 4 * elements);
        const size = radix.root ** pointDigits;
        const plain = workspace.words.slice((data + bytes) / 4, (data + bytes) / 4 + 4 * elements);
        const points = plain.map((point, i) => point - (2 * point >= size ? size : 0) + (2 * plain[i - 1] >= size));
        const squares = routines.fold(data + bytes, elements, size, data, 0, elements, 4);
        expect(squares).toBe(points.reduce((sum, point) => sum + point * point, 0));
        expect(points.every((point) => Math.abs(point) <= Math.ceil(radix.root ** pointDigits / 2))).toBe(true);
        routines.convolve(data, data, data, data, data, 0, 1, bytes, leafLength * ELEMENT_BYTES, 0);
        // Sixteen times the scale leaves four bits below the point.
        routines.unfold(data, elements, (16 * leafLength) / (2 * elements), data + bytes, 0, elements);
        const sums = new Float64Array(workspace.bytes.buffer, data + bytes, 4 * elements);
        const worst = sums.reduce((most, sum) => Math.max(most, Math.abs(sum / 16 - Math.round(sum / 16))), 0);
        expect(worst).toBeLessThanOrEqual(errorBound(plan, squares));
      }
    }
  });

  test.each([2, 3, 4, 5, 6, 7, 8, 9, 10])(
    'multiplies by leaves of %i, however the factors share the room',
    (leafLength) => {
      // A point is a limb here, so a factor can end on any point. A top limb at its largest carries into one point more.
      const radix = radixOf(8209);
      const plan = { pointDigits: 1, levels: 2, leafLength, elements: 16 * leafLength };
      const room = 4 * plan.elements;
      const factor = (length) => hardLimbs(randomSource(length), radix.limb, length).fill(radix.limb - 1, length - 1);
      for (const length of [1, room / 4, room / 2 - 2, room / 2 - 1, room / 2, room / 2 + 1, room - 2]) {
        const [x, y] = [factor(length), factor(room - 1 - length)];
        const [product] = withTuning({ kernel }, () => multiplyWithPlan(radix, [x], y, plan));
        expect(fromLimbs(product, radix.limb)).toBe(fromLimbs(x, radix.limb) * fromLimbs(y, radix.limb));
      }
    },
  );

  test('falls back from the typical packing when the operands are too large for it', () => {
    const radix = radixOf(10);
    const { limbs, plan } = packingLimits(radix).find((limit) => limit.limbs > 500);
    const length = Math.floor(1.5 * limbs);
    const typical = planProduct(radix, length, length, TYPICAL);
    expect(typical.pointDigits).toBe(plan.pointDigits);
    const x = extremeLimbs(radix, plan.pointDigits, length, positive);
    withTuning({ kernel }, () => {
      expect(multiplyWithPlan(radix, [x], x, typical)).toBeUndefined();
      expect(fromLimbs(multiply(radix, x, x), radix.limb) === fromLimbs(x, radix.limb) ** 2n).toBe(true);
    });
  });

  test('notices a corrupted transform', () => {
    const radix = radixOf(10);
    const x = hardLimbs(randomSource(1), radix.limb, 300).fill(1234567, 0, 200);
    withTuning({ kernel }, () => {
      const plan = planProduct(radix, 300, 300, WORST_CASE);
      const workspace = transformWorkspace();
      multiplyWithPlan(radix, [x], x, plan);
      const highWordOfFirstTwiddle = 1024 / 4 + 1;
      workspace.words[highWordOfFirstTwiddle] ^= 1;
      try {
        expect(() => multiplyWithPlan(radix, [x], x, plan)).toThrow(/residue check/);
      } finally {
        workspace.words[highWordOfFirstTwiddle] ^= 1;
      }
    });
  });
});

test.each([10, 62])('the longest packings of base %i hold too', (base) => {
  const radix = radixOf(base);
  const limit = packingLimits(radix).find(({ limbs }) => limbs > 250_000);
  expect(() => checkExtremeProduct(radix, limit, positive, positive)).not.toThrow();
});
