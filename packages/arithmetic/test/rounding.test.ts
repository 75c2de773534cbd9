import fc from 'fast-check';
import { expect, test } from 'vitest';
import { radixOf } from '../src/entries/natural.ts';
import { numberOf } from '../src/entries/rational.ts';
import { BXCNumber } from '../src/index.ts';
import { roundConstant } from '../src/rational/constants.ts';
import { anyBase, baseAndFractions, errorFrom, numberFor } from './operands.ts';
import * as oracle from './oracle.ts';

const { BASES, fraction, ROUNDINGS, rounded, times, unit } = oracle;
const n = (value, base?) => BXCNumber.from(value, base);
const anyRounding = fc.constantFrom(...ROUNDINGS);
const anyPlaces = fc.integer({ min: -10, max: 45 });
const forAll = (...args) => fc.assert(fc.property(...args), { numRuns: 400 });

test('the nine modes mean what they mean to Intl.NumberFormat', () => {
  for (const roundingMode of ROUNDINGS) {
    const intl = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 0, signDisplay: 'negative' });
    for (let quarters = -12; quarters <= 12; quarters++) {
      expect(`${n(quarters / 4).round({ rounding: roundingMode })}`).toBe(intl.format(quarters / 4));
    }
  }
});

test('ties and near ties round by the exact value in every base', () => {
  const hair = fraction(1n, 10n ** 40n);
  for (const base of BASES) {
    for (const halves of [1n, 3n, -1n, -3n, 2n * BigInt(base) ** 30n + 1n, 2n * BigInt(base) ** 30n - 1n]) {
      const tie = times(fraction(halves, 2n), unit(base, -2));
      for (const a of [tie, oracle.plus(tie, hair), oracle.minus(tie, hair)]) {
        const x = numberFor(a, base);
        const ours = ROUNDINGS.map((rounding) => x.round({ places: 2, rounding }).toString());
        expect(ours).toEqual(ROUNDINGS.map((mode) => oracle.exactText(rounded(a, base, 2, mode), base)));
      }
    }
  }
});

test('round, divide and toFixed keep a number of places', () => {
  forAll(baseAndFractions, anyPlaces, anyRounding, ([base, a, b], places, rounding) => {
    const x = numberFor(a, base);
    const expected = rounded(a, base, places, rounding);
    expect(x.round({ places, rounding })).toEqual(numberFor(expected, base));
    if (b.n) {
      const quotient = rounded(oracle.over(a, b), base, places, rounding);
      expect(x.divide(numberFor(b, base), { places, rounding })).toEqual(numberFor(quotient, base));
    }
    if (places < 0) return;
    const [whole, digits = ''] = oracle.exactText(expected, base).split('.');
    expect(x.toFixed(places, rounding)).toBe(places ? `${whole}.${digits.padEnd(places, '0')}` : whole);
  });
});

test('round and divide keep a number of significant digits', () => {
  forAll(
    baseAndFractions,
    fc.integer({ min: 1, max: 40 }),
    anyRounding,
    ([base, a, b], significantDigits, rounding) => {
      const keep = (c) => (c.n ? rounded(c, base, significantDigits - 1 - oracle.leadingPlace(c, base), rounding) : c);
      const x = numberFor(a, base);
      expect(x.round({ significantDigits, rounding })).toEqual(numberFor(keep(a), base));
      if (!b.n) return;
      expect(x.divide(numberFor(b, base), { significantDigits, rounding })).toEqual(
        numberFor(keep(oracle.over(a, b)), base),
      );
    },
  );
});

test('floor, ceil, trunc and round give whole numbers', () => {
  forAll(baseAndFractions, ([base, a]) => {
    const x = numberFor(a, base);
    const expected = ['floor', 'ceil', 'trunc', 'halfExpand'].map((mode) => rounded(a, base, 0, mode).n);
    expect([x.floor(), x.ceil(), x.trunc(), x.round()].map((whole) => whole.toBigInt())).toEqual(expected);
  });
  expect(`${n('-0.4').round()} ${n('-0.004').toFixed(2)} ${n('2.5').toFixed(0)}`).toBe('0 0.00 3');
});

test('a square root is correctly rounded, ties included', () => {
  forAll(baseAndFractions, fc.boolean(), anyPlaces, anyRounding, ([base, a], isSquare, places, rounding) => {
    fc.pre(a.n !== 0n);
    const radicand = isSquare ? times(a, a) : fraction(oracle.abs(a.n), a.d);
    // Either exact, or strictly between two points that are too close for any boundary to separate.
    const scale = 2n * BigInt(base) ** 300n;
    const scaled = radicand.n * radicand.d * scale * scale;
    const root = oracle.isqrt(scaled);
    const value = fraction(2n * root + (root * root === scaled ? 0n : 1n), 2n * scale * radicand.d);
    const x = numberFor(radicand, base);
    expect(x.sqrt({ places, rounding })).toEqual(numberFor(rounded(value, base, places, rounding), base));
    const significant = rounded(value, base, 4 - oracle.leadingPlace(value, base), rounding);
    expect(x.sqrt({ significantDigits: 5, rounding })).toEqual(numberFor(significant, base));
  });
  expect(`${n(6.25).sqrt({ places: 0, rounding: 'halfEven' })} ${n(0).sqrt({ significantDigits: 3 })}`).toBe('2 0');
});

const SCALE = 1n << 16000n;
function inverseTangent(k) {
  let sum = 0n;
  for (let term = SCALE / k, odd = 1n; term; term /= -k * k, odd += 2n) sum += term / odd;
  return sum;
}
function seriesForE() {
  let sum = 0n;
  for (let term = SCALE, k = 1n; term; term /= k++) sum += term;
  return sum;
}
const CONSTANTS = { pi: 16n * inverseTangent(5n) - 4n * inverseTangent(239n), e: seriesForE() };

test.each(['pi', 'e'])('%s agrees with another series, in every base and mode', (name) => {
  const value = fraction(CONSTANTS[name] >> 15000n, SCALE >> 15000n);
  fc.assert(
    fc.property(anyBase, fc.integer({ min: -2, max: 120 }), anyRounding, (base, places, rounding) => {
      expect(BXCNumber[name](base, { places, rounding })).toEqual(
        numberFor(rounded(value, base, places, rounding), base),
      );
      const significant = rounded(value, base, 29 - oracle.leadingPlace(value, base), rounding);
      expect(BXCNumber[name](base, { significantDigits: 30, rounding })).toEqual(numberFor(significant, base));
    }),
  );
  // Place 761 of π is followed by six nines.
  for (const [base, places] of [
    [10, 761],
    [10, 4000],
    [62, 2500],
    [2, 15000],
  ]) {
    const units = (CONSTANTS[name] * BigInt(base) ** BigInt(places)) / SCALE;
    expect(BXCNumber[name](base, { places, rounding: 'trunc' }).shift(places).toBigInt()).toBe(units);
  }
});

test('a constant that is close to a boundary is computed to more digits', () => {
  const value = oracle.plus(fraction(7n, 2n), unit(10, -90));
  const slightlyLow = ({ limb }, limbs) =>
    oracle.toLimbs((value.n * BigInt(limb) ** BigInt(limbs)) / value.d - 2n, limb);
  const target = { digits: 0, significant: false, rounding: 'halfTrunc' };
  expect(`${numberOf(roundConstant(slightlyLow, radixOf(10), target))}`).toBe('4');
});

test.each([
  [3, /not 3/],
  [null, /not null/],
  [{}, /neither/],
  [{ places: 1, significantDigits: 1 }, /not both/],
  [{ place: 2 }, /cannot have "place"/],
  [{ places: 1.5 }, /places must be a whole number, not 1.5/],
  [{ places: '2' }, /not "2"/],
  [{ significantDigits: 0 }, /at least 1/],
  [{ places: 1, rounding: 'up' }, /"up" is not a rounding mode.*halfEven/],
])('the precision %j is refused with its cause', (precision, message) => {
  const error = errorFrom(() => n(1).divide(3, precision));
  expect(error.code).toBe('INVALID_ARGUMENT');
  expect(error.message).toMatch(message);
});

test('toFixed refuses negative and missing places', () => {
  expect([-1, undefined].map((places) => errorFrom(() => n(1).toFixed(places)).code)).toEqual(
    Array(2).fill('INVALID_ARGUMENT'),
  );
});
