import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { e, pi } from '../src/elementary/constants.ts';
import { ballRule } from '../src/real/ball-rule.ts';
import * as interval from '../src/real/interval.ts';
import * as oracle from './fraction-oracle.ts';

// Guard digits hide a bound that is rounded the wrong way, so these tests work with hardly any digits.
const accuracy = fc.record({ base: fc.integer({ min: 2, max: 62 }), digits: fc.integer({ min: 1, max: 3 }) });

/** Low bound, value and high bound, in sevenths. */
const sevenths = fc
  .array(fc.integer({ min: -60, max: 60 }), { minLength: 3, maxLength: 3 })
  .map((ends) => ends.sort((a, b) => a - b));

const fractionOf = (x: BXCNumber): oracle.Fraction => [x.numerator.toBigInt(), x.denominator.toBigInt()];

function expectWithin(value: oracle.Fraction, { low, high }: interval.Interval) {
  expect([oracle.lessThan(value, fractionOf(low)), oracle.lessThan(fractionOf(high), value)]).toEqual([false, false]);
}

test.each([
  ['add', interval.add, oracle.add],
  ['subtract', interval.subtract, oracle.subtract],
  ['multiply', interval.multiply, oracle.multiply],
  ['divide', interval.divide, oracle.divide],
  ['negate', interval.negate, ([a, b]) => [-a, b]],
  ['abs', interval.abs, oracle.abs],
  ['max', interval.max, (x, y) => (oracle.lessThan(x, y) ? y : x)],
  ['min', interval.min, (x, y) => (oracle.lessThan(x, y) ? x : y)],
  ['sqrt', (at, x) => (x.low.sign > 0 ? interval.sqrt(at, x) : undefined), oracle.sqrt],
  ['power', (at, x) => interval.power('101', at, x), (x) => oracle.power(x, 5n)],
])('%s keeps every value between its bounds', (name, rule, operate) => {
  fc.assert(
    fc.property(accuracy, sevenths, sevenths, (at, xs, ys) => {
      const bound = (n) => BXCNumber.from(n, at.base).divide(7);
      const bounds = rule(at, ...[xs, ys].map(([low, , high]) => ({ low: bound(low), high: bound(high) })));
      fc.pre(bounds !== undefined);
      // The oracle's roots are very slightly too low, which would matter only for an exact root.
      fc.pre(name !== 'sqrt' || !Number.isInteger(Math.sqrt(xs[0] * 7)));
      for (const x of xs) for (const y of ys) expectWithin(operate([BigInt(x), 7n], [BigInt(y), 7n]), bounds);
    }),
    { numRuns: 200 },
  );
});

test('the constants and exact values lie between their bounds', () => {
  fc.assert(
    fc.property(accuracy, fc.integer(), (at, n) => {
      expectWithin(oracle.pi, ballRule(pi)(at));
      expectWithin(oracle.e, ballRule(e)(at));
      expectWithin([BigInt(n), 7n], interval.around(at, BXCNumber.from(n).divide(7)));
    }),
  );
});
