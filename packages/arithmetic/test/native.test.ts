import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { anyBase, errorFrom } from './operands.ts';
import { integerText } from './oracle.ts';

const n = (value, base?) => BXCNumber.from(value, base);
const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });

test('bigints convert in both directions without loss', () => {
  const nearSafe = fc.bigInt(-3n, 3n).map((offset) => 2n ** 53n + offset);
  const anyBigInt = fc.oneof(fc.bigInt(-99n, 99n), nearSafe, fc.bigInt(-(2n ** 3000n), 2n ** 3000n));
  fc.assert(
    fc.property(anyBigInt, anyBase, (value, base) => {
      expect(n(value, base).toString()).toBe(integerText(value, base));
      expect(n(value, base).toBigInt()).toBe(value);
    }),
  );
});

test('a number means the decimal that it prints as', () => {
  expect([n(0.1), n(255, 16), n(-0), n(1e-7), n(0.5, 3), n(2 ** 53 - 1)].join(' ')).toBe(
    '0.1 FF 0 0.0000001 0.(1) 9007199254740991',
  );
});

test.each([Number.NaN, Infinity, -Infinity, 2 ** 53, -(2 ** 60), 1e300, null, undefined, true, {}])(
  '%s is refused',
  (value) => {
    expect(errorFrom(() => n(value)).code).toBe('INVALID_ARGUMENT');
  },
);

test('fromDouble is exact, and toNumber gives the double back', () => {
  expect(`${BXCNumber.fromDouble(0.1)}`).toBe('0.1000000000000000055511151231257827021181583404541015625');
  expect(BXCNumber.fromDouble(-Number.MIN_VALUE, 2)).toEqual(n(-1, 2).shift(-1074));
  expect(BXCNumber.fromDouble(Number.MAX_VALUE, 7).toBigInt()).toBe(BigInt(Number.MAX_VALUE));
  expect(errorFrom(() => BXCNumber.fromDouble(Number.NaN)).code).toBe('INVALID_ARGUMENT');
  fc.assert(
    fc.property(anyDouble, anyBase, (value, base) => {
      expect(BXCNumber.fromDouble(value, base).toNumber()).toBe(value + 0);
    }),
  );
});

test('toNumber rounds as JavaScript reads a decimal', () => {
  const decimal = fc.tuple(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -350, max: 310 }));
  fc.assert(
    fc.property(decimal, anyBase, ([digits, exponent], base) => {
      const text = `-${digits}e${exponent}`;
      expect(n(text).toBase(base).toNumber()).toBe(Number(text));
    }),
    { numRuns: 300 },
  );
  expect([n('1e400').toNumber(), n('1e-400').toNumber(), n(0).toNumber(), n('1/3').toNumber()]).toEqual([
    Infinity,
    0,
    0,
    1 / 3,
  ]);
});

test('toNumber breaks a tie to even, and rounds a near tie to the nearer double', () => {
  const hair = n(1).shift(-400);
  const view = new DataView(new ArrayBuffer(8));
  const doubleOf = (bits) => {
    view.setBigUint64(0, bits);
    return view.getFloat64(0);
  };
  const edges = fc.constantFrom(0n, 1n, 2n ** 52n - 1n, 2n ** 52n, 0x433fffffffffffffn);
  fc.assert(
    fc.property(fc.oneof(edges, fc.bigInt(0n, 0x7feffffffffffffen)), (bits) => {
      const [low, high] = [doubleOf(bits), doubleOf(bits + 1n)];
      const tie = BXCNumber.fromDouble(low).add(BXCNumber.fromDouble(high)).divide(2);
      expect([tie.subtract(hair), tie, tie.add(hair)].map((x) => x.toNumber())).toEqual([
        low,
        bits % 2n ? high : low,
        high,
      ]);
    }),
  );
  const overflow = n(2n ** 1024n - 2n ** 970n);
  expect([overflow.subtract(1).toNumber(), overflow.toNumber()]).toEqual([Number.MAX_VALUE, Infinity]);
});
