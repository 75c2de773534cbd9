import { expect, test } from 'vitest';
import { rationalOf } from '../src/bxc-number.ts';
import { BXCNumber } from '../src/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { shortProduct, shortRemainder } from '../src/small/short.ts';
import { rewriteShort } from '../src/text/rewrite.ts';
import { withTuning } from '../src/tuning.ts';
import { hardLimbs, randomSource } from './operands.ts';
import { BASES } from './oracle.ts';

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

test('the thresholds turn the short paths off', () => {
  const x = rationalOf(BXCNumber.from(10n ** 20n + 1n));
  const y = rationalOf(BXCNumber.from(7n ** 20n));
  const run = () => [
    rewriteShort('0018446744073709551615', radixOf(10), radixOf(16)),
    shortProduct(x, y)?.form,
    shortRemainder(x, y)?.form,
  ];
  expect(run()).toEqual(['FFFFFFFFFFFFFFFF', 'limbs', 'limbs']);
  expect(withTuning({ maxShortLimbs: 0, maxRewriteLimbs: 0 }, run)).toEqual([undefined, undefined, undefined]);
});
