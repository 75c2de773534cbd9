import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { withTuning } from '../src/tuning.ts';
import { errorFrom } from './operands.ts';

const bases = fc.constantFrom(2, 4, 8, 16, 32, 7, 10, 62);
const width = fc.oneof(fc.integer({ min: 0, max: 110 }), fc.integer({ min: 0, max: 2500 }));
const whole = width.chain((bits) => {
  const power = 1n << BigInt(bits);
  return fc.oneof(fc.bigInt(-power, power), fc.constantFrom(power, -power, power - 1n, -power - 1n, 1n - power));
});

test.each([{}, { simdAdd: 0 }, { kernel: 'scalar' }])("bit operations agree with BigInt's, with %o", (tuning) => {
  fc.assert(
    fc.property(bases, whole, whole, width, (base, a, b, count) => {
      const [x, y] = [a, b].map((value) => BXCNumber.from(value, base));
      const bits = (a < 0n ? -a : a).toString(2).replace(/^0/, '');
      const ours = withTuning(tuning, () => [
        x.and(y),
        x.or(y),
        x.xor(y),
        x.not(),
        x.shiftBits(count),
        x.shiftBits(-count),
        x.asIntN(count),
        x.asUintN(count),
      ]);
      const theirs = [
        a & b,
        a | b,
        a ^ b,
        ~a,
        a << BigInt(count),
        a >> BigInt(count),
        BigInt.asIntN(count, a),
        BigInt.asUintN(count, a),
      ];
      expect(ours).toEqual(theirs.map((value) => BXCNumber.from(value, base)));
      expect([x.bitLength(), x.bitCount()]).toEqual([bits.length, bits.replaceAll('0', '').length]);
    }),
    { numRuns: 1200 },
  );
});

test('a fraction, a huge word and a huge shift are refused, and a huge shift right is not', () => {
  const [half, five] = [BXCNumber.from('0.5'), BXCNumber.from(-5)];
  for (const call of [() => half.and(1), () => five.xor(half), () => half.bitLength(), () => five.asIntN(-1)]) {
    expect(errorFrom(call).code).toBe('INVALID_ARGUMENT');
  }
  for (const call of [() => five.asUintN(1e9), () => five.shiftBits(1e12)])
    expect(errorFrom(call).code).toBe('LIMIT_EXCEEDED');
  expect(five.shiftBits(-1e15).toString()).toBe('-1');
});

test('toExponential writes what from reads, as JavaScript does in decimal', () => {
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: 0, max: 30 }),
      bases,
      (value, places, base) => {
        const x = BXCNumber.fromDouble(value);
        expect(x.toExponential(places)).toBe((value + 0).toExponential(places));
        const rounded = x.toBase(base).round({ significantDigits: 20 });
        expect(BXCNumber.from(rounded.toExponential(), base)).toEqual(rounded);
      },
    ),
  );
  expect([BXCNumber.from('1A3F', 16).toExponential(2), BXCNumber.from('1/30').toExponential()]).toEqual([
    '1.A4@3',
    '3.(3)e-2',
  ]);
  expect(BXCNumber.from('3.(3)e-2').equals('1/30')).toBe(true);
});
