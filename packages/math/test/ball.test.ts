// Guard bits hide a bound that is too tight, so these tests work with hardly any bits, and with wide operands.
import { BXCNumber } from '@bxc/arithmetic';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf, rationalOf } from '@bxc/arithmetic/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isKnown, widen } from '../src/ball/ball.ts';
import { boundsOf } from '../src/ball/conversion.ts';
import { PrecisionContext } from '../src/ball/precision-context.ts';
import * as circular from '../src/elementary/circular.ts';
import * as exponential from '../src/elementary/exponential.ts';
import * as hyperbolic from '../src/elementary/hyperbolic.ts';
import { sumBySplitting } from '../src/elementary/series.ts';
import { decimals, toDecimal } from './oracle.ts';

const D = decimals(90);
const working = fc
  .tuple(fc.integer({ min: 2, max: 62 }), fc.integer({ min: 1, max: 70 }))
  .map(([base, bits]) => new PrecisionContext(radixOf(base), bits));
/** A centre, log₂ of a radius, and the end of the ball at which the value lies. */
const operand = (least, most) =>
  fc.tuple(
    fc.integer({ min: least * 9973 + 1, max: most * 9973 - 1 }),
    fc.integer({ min: -130, max: -16 }),
    fc.constantFrom(-1, 1),
  );

const CASES = [
  ['add', (ctx, x, y) => ctx.add(x, y), (x, y) => x.plus(y), [-9, 9], [-9, 9]],
  ['multiply', (ctx, x, y) => ctx.multiply(x, y), (x, y) => x.times(y), [-9, 9], [-999, 999]],
  ['divide', (ctx, x, y) => ctx.divide(x, y), (x, y) => x.div(y), [-999, 999], [0, 1]],
  ['halve', (ctx, x) => ctx.halve(x, 45), (x) => x.div(2 ** 45), [-9, 9]],
  ['sqrt', (ctx, x) => ctx.sqrt(x), (x) => x.sqrt(), [0, 2]],
  ['root', (ctx, x) => exponential.root(ctx, x, 3), (x) => x.cbrt(), [0, 99]],
  ['wholePower', (ctx, x) => exponential.wholePower(ctx, x, 37), (x) => x.pow(37), [-2, 2]],
  [
    'splitting',
    (ctx, x) => sumBySplitting(ctx, { divisors: [[1, 0]] }, ctx.halve(x, 3)),
    (x) => x.div(8).exp(),
    [-1, 1],
  ],
  ['atan2', circular.atan2, (y, x) => D.atan2(y, x), [-3, 3], [-3, 3]],
  ...Object.entries({
    exp: [-30, 30],
    ln: [0, 9],
    sin: [-9, 9],
    cos: [-9, 9],
    tan: [-9, 9],
    atan: [-3, 3],
    asin: [-1, 1],
    acos: [-1, 1],
    tanh: [-3, 3],
    asinh: [-3, 3],
  }).map(([name, range]) => [name, { ...exponential, ...circular, ...hyperbolic }[name], (x) => x[name](), range]),
];

test.each(CASES.map(([name, onBalls, oracle, ...ranges]) => ({ name, onBalls, oracle, ranges })))(
  '$name holds the true value',
  ({ onBalls, oracle, ranges }) => {
    let known = 0;
    fc.assert(
      fc.property(working, fc.tuple(...ranges.map((range) => operand(...range))), (ctx, operands) => {
        const balls = operands.map(([top, radius]) =>
          widen(ctx.from(rationalOf(BXCNumber.from(top, ctx.radix.base).divide(9973))), radius),
        );
        const result = onBalls(ctx, ...balls);
        if (!isKnown(result)) return;
        known++;
        const value = oracle(
          ...operands.map(([top, radius, side]) => new D(top).div(9973).plus(new D(2).pow(radius).times(side))),
        );
        const [low, high] = boundsOf(ctx, result, -250).map((bound) => toDecimal(D, numberOf(bound)));
        expect([low.lte(value), high.gte(value)]).toEqual([true, true]);
      }),
      { numRuns: 80 },
    );
    expect(known).toBeGreaterThan(50);
  },
);
