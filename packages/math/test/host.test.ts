// The radii of balls are logarithms in doubles. ball.ts assumes that the host's functions are accurate to 4 ulps.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimals } from './oracle.ts';

const D = decimals(40);
const exactly = (double) => new D(double.toPrecision(40));

test.each([
  ['log2', Math.log2, (x) => x.log(2), { min: 1.5, max: 2 ** 53 }],
  ['log', Math.log, (x) => x.ln(), { min: 1.5, max: 2 ** 130 }],
  ['log1p', Math.log1p, (x) => x.plus(1).ln(), { min: 2 ** -20, max: 1 }],
  ['exp', Math.exp, (x) => x.exp(), { min: -14, max: 0 }],
  ['**', (x) => 2 ** x, (x) => new D(2).pow(x), { min: -20, max: 60 }],
])("the host's %s is as accurate as the bounds assume", (_, host, oracle, range) => {
  fc.assert(
    fc.property(fc.double({ ...range, noNaN: true }), (x) => {
      const value = oracle(exactly(x));
      expect(exactly(host(x)).div(value).minus(1).abs().toNumber()).toBeLessThan(4 * 2 ** -53);
    }),
  );
});

test('whole powers of two are exact', () => {
  for (let count = 0; count <= 64; count++) {
    expect([BigInt(2 ** count), 2 ** -count * 2 ** count]).toEqual([1n << BigInt(count), 1]);
  }
});
