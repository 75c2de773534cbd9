import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BXCNumber } from '../src/index.ts';
import { withTuning } from '../src/tuning.ts';
import { anyBase, anyFraction, baseAndFractions, errorFrom, numberFor, TUNINGS } from './operands.ts';
import * as oracle from './oracle.ts';

const { exactText, fraction, minus, over, times } = oracle;
const n = (value, base?) => BXCNumber.from(value, base);
const forAll = (...args) => fc.assert(fc.property(...args), { numRuns: 300 });

/** Equal in structure too, so that a result outside the normal form is caught. */
function expectValue(actual, x, base) {
  expect([actual.numerator.toBigInt(), actual.denominator.toBigInt()]).toEqual([x.n, x.d]);
  expect(actual).toEqual(numberFor(x, base));
}

test('the four operations are exact, under any thresholds', () => {
  forAll(baseAndFractions, fc.constantFrom(...TUNINGS), ([base, a, b], [, tuning]) => {
    withTuning(tuning, () => {
      const [x, y] = [numberFor(a, base), numberFor(b, base)];
      expectValue(x.add(y), oracle.plus(a, b), base);
      expectValue(x.subtract(y), minus(a, b), base);
      expectValue(x.subtract(x), fraction(0n), base);
      expectValue(x.add(y).subtract(y), a, base);
      expectValue(x.multiply(y), times(a, b), base);
      expectValue(x.multiply(x), times(a, a), base);
      if (b.n) expectValue(x.divide(y), over(a, b), base);
    });
  });
});

test('bases mix, and the receiver keeps its own', () => {
  forAll(baseAndFractions, anyBase, ([base, a, b], other) => {
    expectValue(numberFor(a, base).toBase(other), a, other);
    expectValue(numberFor(a, base).add(numberFor(b, other)), oracle.plus(a, b), base);
    expect(numberFor(a, base).toString(other)).toBe(exactText(a, other));
  });
  expect(`${n('0.1', 3).add(n('0.5'))}`).toBe('0.2(1)');
  expect(`${n('FF.8', 16).multiply('A')}`).toBe('9FB');
  expect(`${n('FF.8', 16).multiply(10)}`).toBe('9FB');
});

test('comparisons and properties agree with the fraction', () => {
  forAll(baseAndFractions, fc.integer({ min: -60, max: 0 }), ([base, a, far], place) => {
    const x = numberFor(a, base);
    for (const b of [far, a, oracle.plus(a, oracle.unit(base, place)), minus(a, oracle.unit(base, place))]) {
      const y = numberFor(b, base);
      const order = oracle.order(a, b);
      expect(x.compare(y)).toBe(order);
      expect([x.lessThan(y), x.lessThanOrEqual(y), x.equals(y), x.greaterThanOrEqual(y), x.greaterThan(y)]).toEqual([
        order < 0,
        order <= 0,
        order === 0,
        order >= 0,
        order > 0,
      ]);
    }
    expect([x.base, x.sign, x.isZero(), x.isInteger()]).toEqual([base, Math.sign(Number(a.n)), a.n === 0n, a.d === 1n]);
    expect(x.terminates()).toBe(BigInt(base) ** 2000n % a.d === 0n);
    expectValue(x.negate(), fraction(-a.n, a.d), base);
    expectValue(x.abs(), fraction(oracle.abs(a.n), a.d), base);
  });
});

test('whole division truncates, and modulo floors', () => {
  forAll(baseAndFractions, ([base, a, b]) => {
    fc.pre(b.n !== 0n);
    const [x, y] = [numberFor(a, base), numberFor(b, base)];
    const ratio = over(a, b);
    const whole = fraction(ratio.n / ratio.d);
    expectValue(x.quotient(y), whole, base);
    expectValue(x.remainder(y), minus(a, times(whole, b)), base);
    expectValue(x.modulo(y), minus(a, times(fraction(oracle.floor(ratio)), b)), base);
    expect(x.divideWithRemainder(y)).toEqual([x.quotient(y), x.remainder(y)]);
  });
});

test('gcd and lcm are never negative, and extend to fractions', () => {
  forAll(baseAndFractions, ([base, a, b]) => {
    const common = fraction(oracle.gcd(a.n * b.d, b.n * a.d), a.d * b.d);
    const product = fraction(oracle.abs(a.n * b.n), a.d * b.d);
    expectValue(numberFor(a, base).gcd(numberFor(b, base)), common, base);
    expectValue(numberFor(a, base).lcm(numberFor(b, base)), common.n ? over(product, common) : common, base);
  });
});

test('powers and shifts take either sign', () => {
  forAll(
    baseAndFractions,
    fc.integer({ min: -7, max: 7 }),
    fc.integer({ min: -70, max: 70 }),
    ([base, a], k, digits) => {
      if (a.n || k >= 0) expectValue(numberFor(a, base).power(k), oracle.raised(a, k), base);
      expectValue(numberFor(a, base).shift(digits), times(a, oracle.unit(base, digits)), base);
    },
  );
  expect(`${n(0).power(0)}`).toBe('1');
  expect(`${n('10', 2).power('11')} ${n('1', 2).shift('11')} ${n(1).shift(-2n)}`).toBe('1000 1000 0.01');
});

test('0, 1 and −1 take an exponent of any size, in odd and even bases', () => {
  for (const base of [2, 3, 10, 61]) {
    for (const exponent of [10n ** 400n, 10n ** 400n + 1n, 3n ** 900n, 61n ** 40n * 2n]) {
      expect(`${n(-1, base).power(exponent)}`).toBe(exponent % 2n ? '-1' : '1');
      expect(`${n(-1, base).power(-exponent)}`).toBe(exponent % 2n ? '-1' : '1');
      expect(`${n(0, base).power(exponent)} ${n(1, base).power(exponent)}`).toBe('0 1');
    }
  }
});

test('modPow has the sign of the modulus, and inverts for a negative exponent', () => {
  const whole = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(2n ** 200n), 2n ** 200n));
  forAll(anyBase, whole, whole, whole, (base, a, exponent, modulus) => {
    fc.pre(modulus !== 0n);
    const size = oracle.abs(modulus);
    const call = () => n(a, base).modPow(exponent, modulus).toBigInt();
    if (exponent < 0n && oracle.gcd(a, size) !== 1n) {
      expect(errorFrom(call).code).toBe('INVALID_ARGUMENT');
      return;
    }
    const result = call();
    const power = oracle.modPow(a, oracle.abs(exponent), size);
    expect((exponent < 0n ? result * power - 1n : result - power) % size).toBe(0n);
    expect(result * modulus >= 0n && oracle.abs(result) < size).toBe(true);
  });
});

test('an exact square root is found, and an irrational one is refused', () => {
  forAll(baseAndFractions, ([base, a]) => {
    const square = numberFor(times(a, a), base);
    expectValue(square.sqrt(), fraction(oracle.abs(a.n), a.d), base);
    if (!a.n) return;
    expect(errorFrom(() => square.multiply(2).sqrt()).code).toBe('INEXACT');
    expect(errorFrom(() => square.divide(67).sqrt()).code).toBe('INEXACT');
    expect(errorFrom(() => square.negate().sqrt()).code).toBe('OUT_OF_RANGE');
  });
});

test('long runs of the primes of the base move between magnitude, exponent and denominator', () => {
  for (const [base, other] of [
    [10, 6],
    [62, 12],
    [16, 10],
    [60, 7],
    [8, 32],
  ]) {
    for (const d of [2n ** 3001n, 5n ** 700n * 3n, 30n ** 333n * 31n ** 50n]) {
      const a = fraction(7n ** 100n, d);
      expectValue(n(a.n, base).divide(d), a, base);
      expectValue(n(a.n, base).divide(d).toBase(other), a, other);
    }
  }
});

test('sum, product, min and max take lists, in the base of the first item', () => {
  forAll(fc.array(anyFraction(7), { minLength: 1, maxLength: 9 }), (list) => {
    const values = list.map((a, i) => (i === 0 ? numberFor(a, 7) : oracle.ratioText(a, 7)));
    const sorted = list.toSorted(oracle.order);
    expectValue(BXCNumber.sum(values.values()), list.reduce(oracle.plus), 7);
    expectValue(BXCNumber.product(values), list.reduce(times), 7);
    expectValue(BXCNumber.min(...values), sorted[0], 7);
    expectValue(BXCNumber.max(...values), sorted.at(-1), 7);
  });
  expect(`${BXCNumber.sum([])} ${BXCNumber.product([])}`).toBe('0 1');
  const [first, second] = [n('10', 2), n('2')];
  expect(BXCNumber.max(first, second)).toBe(first);
  expect(BXCNumber.min(n(5), first, second)).toBe(first);
});

test.each([
  ['DIVISION_BY_ZERO', () => n(1).divide(0)],
  ['DIVISION_BY_ZERO', () => n(0).divide(0, { places: 2 })],
  ['DIVISION_BY_ZERO', () => n(1).quotient(0)],
  ['DIVISION_BY_ZERO', () => n(1).modulo(0)],
  ['DIVISION_BY_ZERO', () => n(0).power(-1)],
  ['DIVISION_BY_ZERO', () => n(2).modPow(2, 0)],
  ['INVALID_ARGUMENT', () => n(2).modPow(0.5, 3)],
  ['INVALID_ARGUMENT', () => n(0.5).modPow(2, 3)],
  ['INVALID_ARGUMENT', () => n(2).modPow(2, 3.5)],
  ['INVALID_ARGUMENT', () => n(2).power(0.5)],
  ['INVALID_ARGUMENT', () => n(2).shift(0.5)],
  ['INVALID_ARGUMENT', () => n(2).shift(Infinity)],
  ['INVALID_ARGUMENT', () => n(2).add(undefined)],
  ['INVALID_ARGUMENT', () => n(2).add([1])],
  ['INVALID_ARGUMENT', () => BXCNumber.min()],
  ['INVALID_ARGUMENT', () => BXCNumber.sum('123')],
  ['INVALID_ARGUMENT', () => BXCNumber.sum(null)],
  ['INVALID_ARGUMENT', () => new BXCNumber('12')],
  ['INVALID_ARGUMENT', () => n(1) + n(2)],
  ['INVALID_ARGUMENT', () => n(1) < n(2)],
  ['INVALID_BASE', () => n(1).toBase(1)],
  ['INVALID_BASE', () => n(1).toBase()],
  ['INVALID_BASE', () => n(1).toString(63)],
  ['INVALID_BASE', () => n(1, 2.5)],
  ['INVALID_BASE', () => n(1, '10')],
  ['INEXACT', () => n(0.5).toBigInt()],
])('refuses with %s: %s', (code, call) => {
  expect(errorFrom(call).code).toBe(code);
});

test('deep equality sees the value, and a Proxy does no harm', () => {
  expect(n('0.50')).toEqual(n('1/2'));
  expect(n('1/3')).not.toEqual(n('1/2'));
  expect(isDeepStrictEqual(n(1), n(2))).toBe(false);
  expect(`${new Proxy(n(2), {}).add(1)}`).toBe('3');
});

test('a number cannot be changed', () => {
  const x = n('12');
  expect(() => Object.assign(x, { base: 3 })).toThrow(TypeError);
  expect(() => Object.assign(x, { sign: -1 })).toThrow(TypeError);
  expect([Object.keys(x), x.toJSON()]).toEqual([['radix', 'safe', 'held'], '10#12']);
});
