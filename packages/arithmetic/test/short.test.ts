import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { rewriteShort } from '../src/text/rewrite.ts';
import { withTuning } from '../src/tuning.ts';
import { hardLimbs, randomSource } from './operands.ts';
import { BASES } from './oracle.ts';
import { checkShortValues, FORM_TUNINGS } from './short-checks.ts';

function findWrongResults() {
  const random = randomSource(19);
  const wrong = [];
  for (const base of BASES) {
    const { limb, digitsPerLimb } = radixOf(base);
    const pick = () =>
      hardLimbs(random, limb, 1 + random(8)).reduceRight((sum, one) => sum * BigInt(limb) + BigInt(one), 0n) *
      (random(3) ? 1n : -1n);
    for (let round = 0; round < 400; round++) {
      const b = pick();
      const a = random(4) ? pick() : pick() * b + BigInt(random(3) - 1);
      const places = random(2) * random(3 * digitsPerLimb);
      const [x, y] = [a, b].map((value) => BXCNumber.from(value, base));
      const bits = 1 + random(130);
      const pairs = [
        [x.shift(-places).multiply(y).shift(places), a * b],
        [x.shift(-places).remainder(y.shift(-places)).shift(places), a % b],
        [x.modulo(y), ((a % b) + b) % b],
        [x.asIntN(bits), BigInt.asIntN(bits, a)],
        [x.asUintN(bits), BigInt.asUintN(bits, a)],
      ];
      if (pairs.some(([ours, truth]) => ours.toBigInt() !== truth)) wrong.push([base, a, b, bits]);
      const to = 2 + random(35);
      const size = b < 0n ? -b : b;
      const text = rewriteShort(y.abs().toString(), radixOf(base), radixOf(to));
      if (text !== undefined && text !== size.toString(to).toUpperCase()) wrong.push([base, b, to]);
    }
  }
  return wrong;
}

test.each([
  ['at their defaults', {}],
  ['off', { maxShortLimbs: 0, maxRewriteLimbs: 0 }],
  ['as long as their buffers allow', { maxShortLimbs: Infinity, maxRewriteLimbs: Infinity }],
])('numbers of a few limbs agree with BigInt, with the short paths %s', (_, tuning) => {
  expect(withTuning(tuning, findWrongResults)).toEqual([]);
});

test.each(FORM_TUNINGS)('every operation agrees with BigInt and gives the one proper form, with %s', (name, tuning) => {
  const random = randomSource(name.length);
  withTuning(tuning, () => {
    for (const base of BASES) for (let round = 0; round < 20; round++) checkShortValues(base, random);
  });
});

test('the thresholds turn the short paths off', () => {
  const run = () => [
    rewriteShort('0018446744073709551615', radixOf(10), radixOf(16)),
    BXCNumber.from(10n ** 20n + 1n).inner.form,
    BXCNumber.from('0.5').inner.form,
  ];
  expect(run()).toEqual(['FFFFFFFFFFFFFFFF', 'short', 'doubles']);
  expect(withTuning({ maxShortLimbs: 0, maxSmallPlaces: 0, maxRewriteLimbs: 0 }, run)).toEqual([
    undefined,
    'long',
    'long',
  ]);
});

test('a short number is one object, which works when it is frozen, copied or behind a Proxy', () => {
  const text = '-12345678901234567890.5';
  const x = BXCNumber.from(text);
  const deep = (value) =>
    typeof value === 'object' ? new Proxy(value, { get: (...access) => deep(Reflect.get(...access)) }) : value;
  const frozen = Object.freeze(BXCNumber.from(text));
  Object.freeze(frozen.limbs);
  expect(x.inner).toBe(x);
  for (const same of [frozen, deep(x), Object.assign(Object.create(BXCNumber.prototype), x)]) {
    expect(same).toBeInstanceOf(BXCNumber);
    expect(same).toEqual(x);
    expect(`${same.multiply(same).divide(same, { places: 1 }).add(same).subtract(x)}`).toBe(text);
  }
});

test('a few limbs far from the point keep their value and their one form', () => {
  const digits = '123456789012345678901';
  for (const limbs of [2 ** 20 - 1, 2 ** 20, 2 ** 20 + 1].flatMap((count) => [count, -count])) {
    const far = BXCNumber.from(`${digits}e${7 * limbs}`);
    expect(far.inner.form).toBe(Math.abs(limbs) > 2 ** 20 ? 'long' : 'short');
    expect(BXCNumber.from(digits).multiply(`1e${7 * limbs}`).inner).toEqual(far.inner);
    expect(
      `${far
        .multiply(far)
        .divide(far, { significantDigits: 30 })
        .shift(-7 * limbs)}`,
    ).toBe(digits);
    expect(far.toNumber()).toBe(limbs > 0 ? Infinity : 0);
  }
});
