import { DIGITS } from '@bxc/benchmark';
import { loadContender } from '@bxc/benchmark/contenders/load';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { library as bigint } from '../src/contenders/bigint.ts';
import { BIJECTIVE_SYMBOLS, encode } from '../src/suite/notations.ts';

const jsbi = await loadContender('jsbi');
const oneDigit = await loadContender('one-digit');

const horner = (digits, base) => digits.reduce((value, digit) => value * BigInt(base) + BigInt(digit), 0n);
const valueIn = (text, base) =>
  horner(
    [...text].map((symbol) => DIGITS.indexOf(symbol)),
    base,
  );

/** Runs of zeros and of the top digit make empty chunks, long carries and exact powers. */
function numerals(base) {
  const digit = fc.oneof(fc.constantFrom(0, base - 1), fc.nat(base - 1));
  const runs = fc.array(fc.tuple(digit, fc.oneof(fc.constant(1), fc.nat(70))), { maxLength: 12 });
  return fc
    .tuple(fc.integer({ min: 1, max: base - 1 }), runs)
    .map(([first, rest]) => DIGITS[first] + rest.map(([value, count]) => DIGITS[value].repeat(count)).join(''));
}

const pairs = fc
  .integer({ min: 2, max: 62 })
  .chain((base) => fc.tuple(fc.constant(base), numerals(base), numerals(base)));

test.each([
  ['BigInt', bigint],
  ['JSBI', jsbi],
])('%s reads and prints every base', (_name, { arithmetic }) => {
  const roundTrip = (base, text) => {
    const x = arithmetic.reader(base)(text);
    expect(String(x)).toBe(String(valueIn(text, base)));
    expect(arithmetic.printer(base)(x)).toBe(base <= 36 ? text.toLowerCase() : text);
  };
  fc.assert(fc.property(pairs, ([base, text]) => roundTrip(base, text)));
  roundTrip(62, '0');
  for (let length = 1; length < 140; length++) {
    roundTrip(62, 'z'.repeat(length));
    roundTrip(62, `1${'0'.repeat(length)}`);
  }
  expect(() => arithmetic.reader(7)('17')).toThrow('not a digit of base 7');
});

test('one digit at a time agrees with BigInt', () => {
  const { arithmetic } = oneDigit;
  fc.assert(
    fc.property(pairs, ([base, ...texts]) => {
      const [a, b] = texts.map(arithmetic.reader(base));
      const [x, y] = texts.map((text) => valueIn(text, base));
      const value = (result) => valueIn(arithmetic.printer(base)(result), base);
      expect(value(arithmetic.add(a, b))).toBe(x + y);
      expect(value(x < y ? arithmetic.subtract(b, a) : arithmetic.subtract(a, b))).toBe(x < y ? y - x : x - y);
      expect(value(arithmetic.multiply(a, b))).toBe(x * y);
      expect(value(arithmetic.divide(a, b))).toBe(x / y);
      expect(Math.sign(arithmetic.compare(a, b))).toBe(Math.sign(Number(x - y)));
    }),
  );
});

test("the oracle's notations have the value that they were spelt from", () => {
  for (let value = 1n; value < 20_000n; value += 1n + value / 800n) {
    const spelt = (notation, base) => encode(notation, value.toString(base).toUpperCase());
    expect(spelt('negative', 2)).toMatch(/^1[01]*$/);
    expect(horner([...spelt('negative', 2)], -2)).toBe(value);
    expect(
      horner(
        [...spelt('bijective', 26)].map((symbol) => BIJECTIVE_SYMBOLS.indexOf(symbol) + 1),
        26,
      ),
    ).toBe(value);
    expect(horner(spelt('array', 16).split(','), 256)).toBe(value);
  }
});
