import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as math from '../src/index.ts';

const n = (value, base?) => BXCNumber.from(value, base);
const base = fc.integer({ min: 2, max: 62 });
const fails = (code) => expect.objectContaining({ code });

function choose(top, count) {
  let result = count < 0n ? 0n : 1n;
  for (let i = 0n; i < count; i++) result = (result * (top - i)) / (i + 1n);
  return result;
}

describe('counting', () => {
  test('factorial', () => {
    for (let i = 0, product = 1n; i < 300; product *= BigInt(++i))
      expect(math.factorial(n(i, 2 + (i % 61))).toBigInt()).toBe(product);
    expect(() => math.factorial(-1)).toThrow(fails('OUT_OF_RANGE'));
    expect(() => math.factorial('0.5')).toThrow(fails('INVALID_ARGUMENT'));
  });

  test('binomial', () => {
    const top = fc.oneof(fc.bigInt(-300n, 300n), fc.bigInt(0n, 2n ** 54n), fc.bigInt(-(2n ** 99n), 2n ** 99n));
    fc.assert(
      fc.property(top, fc.bigInt(-3n, 200n), base, (a, k, b) => math.binomial(n(a, b), k).toBigInt() === choose(a, k)),
    );
    expect(math.binomial(10n ** 30n, 10n ** 30n - 1n).toBigInt()).toBe(10n ** 30n);
  });

  test('binomial with more factors than one block holds', () => {
    const [top, k] = [2 ** 21 + 9, 2 ** 20 + 1];
    const fromFewer = math.binomial(top, k - 1).multiply(top - k + 1);
    expect(math.binomial(top, k).multiply(k).equals(fromFewer)).toBe(true);
  });

  test.each([
    ['1e12', '1e11'],
    ['4e8', '2e8'],
    ['1e400', '1e399'],
  ])('binomial(%s, %s) is refused', (a, k) => {
    expect(() => math.binomial(a, k)).toThrow(fails('LIMIT_EXCEEDED'));
  });
});

describe('primes', () => {
  const byTrial = (x) => {
    for (let factor = 2; factor * factor <= x; factor++) if (x % factor === 0) return false;
    return x > 1;
  };

  test('agree with trial division', () => {
    for (const start of [-5, 990_000, 1_874_000, 2 ** 32 - 500]) {
      let last = start;
      for (let x = start + 1; x < start + 1500; x++) {
        expect(math.isPrime(n(x, 37))).toBe(byTrial(x));
        if (!byTrial(x)) continue;
        expect(math.nextPrime(n(last, 37)).toNumber()).toBe(x);
        last = x;
      }
    }
  });

  test('a prime with a limb of zeros after it is not one', () => {
    expect(math.isPrime(7n * 10n ** 7n)).toBe(false);
  });

  test('a pseudoprime for one half of Baillie–PSW is caught by the other half', () => {
    // Composite Mersenne and Fermat numbers and squares of Wieferich primes all pass the strong test to base 2.
    const strongLiars = [
      2n ** 67n - 1n,
      2n ** 257n - 1n,
      2n ** 128n + 1n,
      1093n ** 2n,
      3511n ** 2n,
      3825123056546413051n,
    ];
    // These pass the extra strong Lucas test, and have no factor that trial division finds.
    const lucasLiars = [1039n * 1301n, 1063n * 2129n, 1103n * 2203n];
    expect([...strongLiars, ...lucasLiars, 1009n * 1013n].map((x) => math.isPrime(x))).not.toContain(true);
    expect([2n ** 521n - 1n, 2n ** 255n - 19n, 10n ** 100n + 267n].map((x) => math.isPrime(x))).not.toContain(false);
    expect(math.nextPrime('1e100').toBigInt()).toBe(10n ** 100n + 267n);
    expect(`${math.nextPrime('6.5')}`).toBe('7');
  });
});

describe('fractions', () => {
  function terms(top, bottom) {
    const found = [];
    for (let [a, b] = [top, bottom]; b !== 0n; ) {
      const rest = ((a % b) + b) % b;
      found.push((a - rest) / b);
      [a, b] = [b, rest];
    }
    return found;
  }

  test('continuedFraction', () => {
    const long = fc
      .tuple(fc.integer({ min: 0, max: 4000 }), fc.bigInt(1n, 2n ** 70n))
      .map(([k, c]) => 7n ** BigInt(k) + c);
    fc.assert(
      fc.property(long, long, fc.boolean(), base, (a, d, isNegative, b) => {
        const top = isNegative ? -a : a * 3n ** 99n;
        expect(math.continuedFraction(n(top, b).divide(d)).map((term) => term.toBigInt())).toEqual(terms(top, d));
      }),
      { numRuns: 25 },
    );
    expect(math.continuedFraction(n(3).power(9000).divide(n(7).power(5000))).map((term) => term.toBigInt())).toEqual(
      terms(3n ** 9000n, 7n ** 5000n),
    );
    expect(math.continuedFraction(0).join()).toBe('0');
  });

  test('bestFraction is as near as any', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -9999, max: 9999 }),
        fc.integer({ min: 1, max: 999 }),
        fc.integer({ min: 1, max: 40 }),
        base,
        (a, d, most, b) => {
          const x = n(a, b).divide(d);
          const best = math.bestFraction(x, most);
          const misses = Array.from({ length: most }, (_, i) =>
            x
              .multiply(i + 1)
              .round()
              .divide(i + 1)
              .subtract(x)
              .abs(),
          );
          expect(best.denominator.toNumber()).toBeLessThanOrEqual(most);
          expect(best.subtract(x).abs().toString()).toBe(BXCNumber.min(...misses).toString());
        },
      ),
    );
    const hidden = n(3).power(2000).divide(n(7).power(1000));
    expect(math.bestFraction(hidden.round({ places: 3000 }), '1e900').equals(hidden)).toBe(true);
    expect(() => math.bestFraction(1, 0)).toThrow(fails('OUT_OF_RANGE'));
  });
});

describe('digits', () => {
  const digitsOf = (x, b) => (x < b ? [x] : [...digitsOf(x / b, b), x % b]);

  test('of whole numbers, in every base', () => {
    for (let b = 2n; b <= 62n; b++) {
      fc.assert(
        fc.property(fc.bigInt(0n, 2n ** 200n), fc.bigInt(0n, 30n), (value, zeros) => {
          const digits = digitsOf(value * b ** zeros, b);
          const x = n(-value * b ** zeros, Number(b));
          expect([math.digitCount(x), math.digitSum(x)]).toEqual([
            digits.length,
            Number(digits.reduce((s, d) => s + d)),
          ]);
          expect(math.reverseDigits(x).toBigInt()).toBe(-digits.reduceRight((s, d) => s * b + d));
        }),
        { numRuns: 12 },
      );
    }
    expect(() => math.digitSum('1.5')).toThrow(fails('INVALID_ARGUMENT'));
  });

  test('digitAt', () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 10n ** 20n), fc.bigInt(1n, 10n ** 9n), fc.bigInt(-60n, 30n), base, (a, d, place, b) => {
        const radix = BigInt(b);
        const scaled = place < 0n ? (a * radix ** -place) / d : a / d / radix ** place;
        expect(math.digitAt(n(-a, b).divide(d), place)).toBe(Number(scaled % radix));
      }),
    );
    expect([math.digitAt('1/7', -(10n ** 40n)), math.digitAt('0.5', '-1e400'), math.digitAt('1/7', '1e400')]).toEqual([
      8, 0, 0,
    ]);
  });
});
