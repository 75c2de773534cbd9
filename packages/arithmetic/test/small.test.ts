// Values that fit doubles take another path, whose hard place is the edge of 2^53.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { anyBase, numberFor } from './operands.ts';
import { fraction, times, unit } from './oracle.ts';

const nearEdge = fc
  .tuple(fc.constantFrom(0n, 10n, 26n, 27n, 31n, 52n, 53n), fc.bigInt(-3n, 3n))
  .map(([bits, gap]) => (1n << bits) + gap);
const size = fc.oneof(fc.bigInt(0n, 1000n), fc.bigInt(0n, 1n << 54n), nearEdge);
const places = fc.oneof(fc.constant(0), fc.integer({ min: -12, max: 3 }), fc.constantFrom(-255, -256));
const parts = fc.tuple(
  fc.constantFrom(1n, -1n),
  size,
  fc.oneof(
    fc.constant(1n),
    size.filter((d) => d > 0n),
  ),
  places,
);
const exact = ([sign, n, d, k], base) => times(fraction(sign * n, d), unit(base, k));
const floor = (n, d) => (n - (((n % d) + d) % d)) / d;

test('each operation agrees with BigInt, and equal results are deeply equal however they were made', () => {
  fc.assert(
    fc.property(anyBase, parts, parts, fc.integer({ min: -3, max: 9 }), (base, first, second, count) => {
      const [a, b] = [exact(first, base), exact(second, base)];
      const [x, y] = [numberFor(a, base), numberFor(b, base)];
      const same = (actual, n, d) => expect(actual).toStrictEqual(numberFor(fraction(n, d), base));
      const [left, right] = [a.n * b.d, b.n * a.d];
      same(x.add(y), left + right, a.d * b.d);
      same(x.subtract(y), left - right, a.d * b.d);
      same(x.multiply(y), a.n * b.n, a.d * b.d);
      same(x.toBase(7).toBase(base), a.n, a.d);
      same(BXCNumber.from(x.toString(), base), a.n, a.d);
      expect(x.compare(y)).toBe(Math.sign(Number(left - right)));
      const scale = unit(base, count);
      same(x.shift(count), a.n * scale.n, a.d * scale.d);
      const nearest = floor(2n * a.n * scale.n + a.d * scale.d, 2n * a.d * scale.d);
      same(x.round({ places: count, rounding: 'halfCeil' }), nearest * scale.d, scale.n);
      if (b.n === 0n) return;
      const ratio = fraction(left, right);
      same(x.divide(y), ratio.n, ratio.d);
      same(
        x.divide(y, { places: count, rounding: 'floor' }),
        floor(ratio.n * scale.n, ratio.d * scale.d) * scale.d,
        scale.n,
      );
      same(x.quotient(y), left / right, 1n);
      same(x.remainder(y), left % right, a.d * b.d);
      same(x.modulo(y), left - right * floor(ratio.n, ratio.d), a.d * b.d);
    }),
    { numRuns: 2500 },
  );
});

test('no operation gives a negative zero', () => {
  const zero = BXCNumber.from(0);
  const results = [
    BXCNumber.from(-0),
    BXCNumber.from('-0.0'),
    zero.negate(),
    zero.multiply(-5),
    BXCNumber.from(-4).remainder(2),
    BXCNumber.from(-1).quotient(2),
  ];
  for (const result of results) expect([result, result.toNumber()]).toStrictEqual([zero, 0]);
});
