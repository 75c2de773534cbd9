import { BXCNumber } from '@bxc/arithmetic';
import { withTuning } from '@bxc/arithmetic/tuning';
import { describe, expect, test } from 'vitest';
import { errorFrom, randomSource } from '../../arithmetic/test/operands.ts';
import { residuesModulo } from '../src/factoring/residues.ts';
import { divisors, factor, order, period, preperiod, previousPrime, primes, repetend, totient } from '../src/index.ts';

const power = (x, exponent, m) =>
  [...exponent.toString(2)].reduce((r, bit) => (r * r * (bit === '1' ? x : 1n)) % m, 1n);
/** Miller and Rabin's test, on BigInt alone. */
function isPrime(n) {
  const witnesses = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
  if (n < 2n || witnesses.some((p) => n % p === 0n)) return witnesses.includes(n);
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return witnesses.every((a) => {
    let x = power(a, odd, n);
    if (x === 1n) return true;
    for (let e = odd; e < n - 1n; e *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
    return false;
  });
}
const random = randomSource(21);
const randomBig = (digits) =>
  BigInt(Array.from({ length: digits }, (_, i) => (i ? random(10) : 1 + random(9))).join(''));
const primeFrom = (n) => (isPrime(n) ? n : primeFrom(n + 1n));
const randomPrime = (digits) => primeFrom(randomBig(digits));
const gcd = (a, b) => (b ? gcd(b, a % b) : a);

function expectFactored(n, base) {
  const pairs = factor(BXCNumber.from(n, base)).map(([prime, exponent]) => [prime.toBigInt(), BigInt(exponent)]);
  expect(pairs.reduce((product, [p, e]) => product * p ** e, 1n)).toBe(n);
  expect(pairs.filter(([p], i) => !isPrime(p) || p <= (pairs[i - 1]?.[0] ?? 1n))).toEqual([]);
}

test('modular products are right at every length, on the largest sums and differences', () => {
  for (const bits of [3, 60, 79, 80, 107, 108, 135, 136, 151, 500, 5195, 5196]) {
    const m = (1n << BigInt(bits)) - 1n;
    const residues = residuesModulo(m);
    let [x, y] = [m - 1n, m / 3n];
    residues.set(0, x);
    residues.set(1, y);
    for (let i = 0; i < 200; i++) {
      residues.sumAndDifference(0, 1, 2, 3);
      residues.multiply(2, 2, 0);
      residues.multiply(3, i % 2 ? 2 : 3, 1);
      [x, y] = [(x + y) ** 2n % m, ((x - y + m) * (i % 2 ? x + y : x - y + m)) % m];
      expect([residues.get(0), residues.get(1)]).toEqual([x, y]);
    }
  }
});

test('older residues throw, and cannot overwrite the memory of newer ones', () => {
  const older = residuesModulo(101n);
  const newer = residuesModulo(103n);
  newer.set(0, 50n);
  const uses = [
    () => older.set(0, 1n),
    () => older.get(0),
    () => older.multiply(0, 0, 0),
    () => older.sumAndDifference(0, 0, 0, 1),
  ];
  for (const use of uses) expect(use).toThrow('can no longer be used');
  expect(newer.get(0)).toBe(50n);
});

describe('factor', () => {
  test('every small number, and random ones of up to 26 digits', () => {
    for (let n = 1n; n < 1500n; n++) expectFactored(n);
    for (let i = 0; i < 600; i++) expectFactored(randomBig(4 + random(23)), 2 + random(61));
  });

  test('products of primes of similar size, up to 36 digits', () => {
    for (let digits = 4; digits <= 18; digits++) expectFactored(randomPrime(digits) * randomPrime(digits));
    for (let digits = 4; digits <= 12; digits++)
      expectFactored(randomPrime(digits) * randomPrime(digits) * randomPrime(digits));
  });

  test('powers, pseudoprimes and Carmichael numbers', () => {
    for (const digits of [4, 5, 6, 9, 10, 12]) {
      const [p, q] = [randomPrime(digits), randomPrime(digits)];
      for (const n of [p * p, p ** 3n, p * p * q, (p * q) ** 2n, p ** 5n * q ** 3n]) expectFactored(n);
    }
    const hard = [
      randomPrime(40) ** 6n,
      3215031751n,
      3825123056546413051n,
      318665857834031151167461n,
      1194649n,
      2n ** 64n - 1n,
      2n ** 64n + 1n,
    ];
    for (const n of hard) expectFactored(n);
    for (let k = 1_000_000n, found = 0; found < 3; k++) {
      const parts = [6n * k + 1n, 12n * k + 1n, 18n * k + 1n];
      if (parts.every(isPrime)) expectFactored(parts[0] * parts[1] * parts[2], 10 + found++);
    }
  });

  test('long numbers with small factors', () => {
    expectFactored(Array.from({ length: 3000 }, (_, i) => BigInt(i + 1)).reduce((a, b) => a * b));
    expectFactored(2n ** 100_000n * 3n ** 777n * 1000003n * randomPrime(12) * (2n ** 521n - 1n));
  });

  test('it stops at the same place without WebAssembly, and tells what it found', () => {
    const n = 24n * 1000003n * randomPrime(30) * randomPrime(30);
    const stop = () => errorFrom(() => factor(n, { effort: 0.001 }));
    expect(stop()).toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('2^3 * 3 * 1000003,') });
    withTuning({ kernel: 'scalar' }, () => expectFactored(randomPrime(12) * randomPrime(13)));
    expect(withTuning({ kernel: 'scalar' }, stop).message).toBe(stop().message);
  });

  test('bad input is refused', () => {
    const calls = [
      () => factor(0),
      () => totient(-5),
      () => factor('1.5'),
      () => factor(6, { effort: 0 }),
      () => order(6, 9),
      () => previousPrime(2),
      () => repetend('1/1000000007'),
    ];
    expect(calls.map((call) => errorFrom(call).code).join()).toBe(
      'OUT_OF_RANGE,OUT_OF_RANGE,INVALID_ARGUMENT,INVALID_ARGUMENT,INVALID_ARGUMENT,OUT_OF_RANGE,LIMIT_EXCEEDED',
    );
    expect([4, 6].map(totient).join()).toBe('2,2');
  });
});

test('divisors, totients and orders agree with counting', () => {
  for (let n = 1; n <= 260; n++) {
    const all = Array.from({ length: n }, (_, i) => i + 1);
    const units = all.filter((a) => gcd(a, n) === 1);
    expect([divisors(n).join(), totient(n).toNumber()]).toEqual([all.filter((d) => n % d === 0).join(), units.length]);
    const counted = units.map((a) =>
      BigInt(all.find((k) => power(BigInt(a), BigInt(k), BigInt(n)) === 1n % BigInt(n))),
    );
    expect(units.map((a) => order(a - n, n))).toEqual(counted);
  }
});

test('a long order is the least exponent that gives 1', () => {
  for (let i = 0; i < 60; i++) {
    const m =
      randomBig(2 + random(14)) * 2n ** BigInt(random(40)) * 3n ** BigInt(random(30)) * 487n ** BigInt(random(4));
    const a = [10n, 7n, m - 1n, 2n ** 20n + 1n, 2n ** 20n - 1n, randomPrime(20)][random(6)];
    if (gcd(a, m) !== 1n) continue;
    const k = order(a, m);
    expect([power(a, k, m), ...factor(k).filter(([q]) => power(a, k / q.toBigInt(), m) === 1n)]).toEqual([1n]);
  }
});

test('periods agree with long division', () => {
  for (const base of [2, 7, 10, 12, 36, 100]) {
    for (let n = 1; n < 300; n++) {
      const top = 1 + random(1000);
      const [seen, digits] = [new Map(), []];
      let rest = top % n;
      for (; rest !== 0 && !seen.has(rest); rest = (rest * base) % n) {
        seen.set(rest, digits.length);
        digits.push(Math.floor((rest * base) / n));
      }
      const start = seen.get(rest) ?? digits.length;
      const text =
        base > 62
          ? digits.slice(start).join(':')
          : digits
              .slice(start)
              .map((d) => d.toString(36).toUpperCase())
              .join('');
      const x = `-${top}/${n}`;
      expect([period(x, { base }), preperiod(x, { base }), repetend(x, { base })]).toEqual([
        BigInt(digits.length - start),
        start,
        text,
      ]);
    }
  }
});

test('a huge period is found without its digits, and a short one without factoring', () => {
  expect(period(BXCNumber.from(3).power(-5000))).toBe(3n ** 4998n);
  const digits = String(randomBig(1511));
  expect(repetend(`0.(${digits})`)).toBe(digits);
});

test('primes in a range, on both sides of every change of method', () => {
  for (const from of [-5n, 0n, 2n, 3n, 500n, 10n ** 7n - 99n, 2n ** 32n - 700n, 2n ** 48n - 700n, 10n ** 30n]) {
    const all = Array.from({ length: 1400 }, (_, i) => from + BigInt(i)).filter(isPrime);
    expect([...primes(from, from + 1399n)].map((p) => p.toBigInt())).toEqual(all);
    expect(all.slice(1).map((p) => previousPrime(p).toBigInt())).toEqual(all.slice(0, -1));
  }
  expect([...primes(1, 3e6)].length).toBe(216_816);
  expect([primes(BXCNumber.from('F0', 16)).next().value.toString(), [...primes(2, 1)]]).toEqual(['F1', []]);
});
