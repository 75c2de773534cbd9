import { BXCNumber } from '@bxc/arithmetic';
import { describe, expect, test } from 'vitest';
import { errorFrom, randomSource } from '../../arithmetic/test/operands.ts';
import * as math from '../src/index.ts';

const random = randomSource(5);
const BASES = [2, 3, 7, 10, 12, 16, 36, 61, 62];
const OTHER_BASES = [...BASES, 63, 64, 100, 256, 257, 1000, 8193, 2 ** 20];
const pick = (list) => list[random(list.length)];
const joined = (list, base) => list.reduce((n, digit) => n * BigInt(base) + BigInt(digit), 0n);
function split(n, base) {
  const list = [];
  for (let rest = n < 0n ? -n : n; rest > 0n; rest /= BigInt(base)) list.push(Number(rest % BigInt(base)));
  return list.length ? list.reverse() : [0];
}
const randomDigits = (length, base) => Array.from({ length }, () => pick([0, 0, base - 1, random(base), random(base)]));
const digitOf = (p, q, place, base) =>
  Number(
    (place >= 0 ? p / (q * BigInt(base) ** BigInt(place)) : (p * BigInt(base) ** BigInt(-place)) / q) % BigInt(base),
  );
const first = (count, iterator) => Array.from({ length: count }, () => iterator.next().value);

describe('digitCounts of a fraction', () => {
  test('counts the digits on both sides of the point, in its own base and in others', () => {
    for (let round = 0; round < 500; round++) {
      const base = pick([...BASES, 100, 257]);
      const whole = round % 2 ? [0] : [1, ...randomDigits(random(30), base)];
      const fraction = [...Array(random(20)).fill(0), ...randomDigits(random(30), base), 1 + random(base - 1)];
      const list = [...whole, ...fraction];
      const own = round % 3 === 0 && base <= 62 ? base : pick(BASES);
      const x = BXCNumber.from(joined(list, base) * pick([1n, -1n]), own).divide(
        BigInt(base) ** BigInt(fraction.length),
      );
      expect(math.digitCounts(x, own === base ? undefined : { base })).toEqual(
        Array.from({ length: base }, (_, digit) => list.filter((other) => other === digit).length),
      );
    }
  });

  test('counts a leading zero, and no trailing zeros', () => {
    expect(math.digitCounts('2#0.001100')).toEqual([3, 2]);
    expect(math.digitCounts('1e-1000000').slice(0, 2)).toEqual([1_000_000, 1]);
  });

  test.each([
    ['1/3', undefined, 10],
    ['0.1', { base: 2 }, 2],
  ])('refuses %s where it repeats', (x, options, base) => {
    const { code, message } = errorFrom(() => math.digitCounts(x, options));
    expect(code).toBe('INVALID_ARGUMENT');
    expect(message).toContain(`repeat forever in base ${base}`);
  });
});

describe('the digits of a whole number', () => {
  test('agree with repeated division, in its own base and in others', () => {
    for (let round = 0; round < 1500; round++) {
      const own = pick(BASES);
      const base = round % 3 ? pick(OTHER_BASES) : own;
      const half = randomDigits(random(round % 2 ? 5 : 40), base);
      const drawn =
        round % 4
          ? [...half, ...Array(random(30)).fill(0)]
          : [1, ...half, ...randomDigits(random(2), base), ...half.toReversed(), 1];
      const n = joined(drawn, base) * pick([1n, -1n]);
      const [x, list, options] = [BXCNumber.from(n, own), split(n, base), base === own ? undefined : { base }];
      expect(math.digits(x, options)).toEqual(list);
      expect(math.digitCount(x, options)).toBe(list.length);
      expect(math.digitSum(x, options)).toBe(list.reduce((a, b) => a + b));
      expect(math.isPalindrome(x, options)).toBe(list.join() === list.toReversed().join());
      expect(math.trailingZeros(x, options)).toBe(list.length - 1 - list.findLastIndex(Boolean));
      const reversed = math.reverseDigits(x, options);
      expect([reversed.toBigInt(), reversed.base]).toEqual([
        joined(list.toReversed(), base) * (n < 0n ? -1n : 1n),
        own,
      ]);
      expect(math.fromDigits(drawn, base).toBigInt()).toBe(n < 0n ? -n : n);
      if (base > 300) continue;
      expect(math.digitCounts(x, options)).toEqual(
        Array.from({ length: base }, (_, d) => list.filter((v) => v === d).length),
      );
    }
  });

  test.each([2, 7, 10, 36, 62])('are listed and counted right in a long number of base %i', (base) => {
    const list = [1, ...randomDigits(300_000, base), 0, 0, 0, 0, 0, 0, 0, 0, 0];
    const counts = Array(base).fill(0);
    for (const digit of list) counts[digit]++;
    const symbols = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
    const x = BXCNumber.from(list.map((digit) => symbols[digit]).join(''), base);
    expect(math.digitCounts(x)).toEqual(counts);
    expect(math.digits(x).join() === list.join()).toBe(true);
  });

  test('take a width, and serve as callbacks', () => {
    expect(math.digits(255, { base: 6, width: 5 })).toEqual([0, 1, 1, 0, 3]);
    expect(math.digits(255, { width: 2 })).toEqual([2, 5, 5]);
    expect([10, 11, 12].map(math.digits)).toEqual([
      [1, 0],
      [1, 1],
      [1, 2],
    ]);
    expect([10, 11, 12].filter(math.isPalindrome)).toEqual([11]);
    expect(Array.from([10, 11, 12], math.digitSum)).toEqual([1, 2, 3]);
    expect([321, 321].map(math.digitAt)).toEqual([1, 2]);
    expect(math.fromDigits(new Set([1, 2]), 100).base).toBe(10);
  });

  test.each([
    [() => math.digits(255, 16), 'INVALID_ARGUMENT'],
    [() => math.digits(255, { radix: 16 }), 'INVALID_ARGUMENT'],
    [() => math.digits(255, { width: -1 }), 'INVALID_ARGUMENT'],
    [() => math.digits('2.5'), 'INVALID_ARGUMENT'],
    [() => math.digits('1e90000000'), 'LIMIT_EXCEEDED'],
    [() => math.digitsAt('1/7', 0, 1e12), 'LIMIT_EXCEEDED'],
    [() => math.digitsAt('1/7', 0, -1), 'OUT_OF_RANGE'],
    [() => math.digitSum(1, { base: 1 }), 'INVALID_BASE'],
    [() => math.isPalindrome(1, { base: 2 ** 20 + 1 }), 'INVALID_BASE'],
    [() => math.fromDigits([1, 2], 2), 'INVALID_DIGIT'],
    [() => math.fromDigits([1, '1'], 2), 'INVALID_DIGIT'],
    [() => math.fromDigits('12'), 'INVALID_ARGUMENT'],
  ])('refuse %s', (call, code) => expect(errorFrom(call).code).toBe(code));
});

describe('digits at places', () => {
  test('agree with long division', () => {
    for (let round = 0; round < 1000; round++) {
      const [own, base] = [pick(BASES), pick(OTHER_BASES)];
      const p = joined(randomDigits(random(40), own), own);
      const q = BigInt(own) ** BigInt(random(20)) * pick([1n, 1n, 7n, 1n + joined(randomDigits(20, 10), 10)]);
      const x = BXCNumber.from(round % 2 ? p : -p, own).divide(q);
      const [place, count] = [random(120) - 70, random(50)];
      const expected = Array.from({ length: count }, (_, i) => digitOf(p, q, place - i, base));
      expect(math.digitsAt(x, place, count, { base })).toEqual(expected);
      expect(math.digitAt(x, place, { base })).toBe(digitOf(p, q, place, base));
      const streamed = first(150, math.digitStream(x, { base }));
      expect(streamed.map((digit) => digit ?? 0)).toEqual(streamed.map((_, i) => digitOf(p, q, -1 - i, base)));
    }
  });

  test('may be far away', () => {
    expect(math.digitsAt('1/7', -(6n * 10n ** 40n + 1n), 3)).toEqual([1, 4, 2]);
    for (const x of ['1/7', '12.5'])
      for (const place of ['1e30', '1e400']) expect(math.digitsAt(x, place, 2)).toEqual([0, 0]);
    for (const place of ['-1e30', '-1e400']) expect(math.digitsAt('12.5', place, 2)).toEqual([0, 0]);
  });
});

describe('digitStream', () => {
  const rootOfTwo = (precision) => BXCNumber.from(2).sqrt(precision);

  test.each([2, 10, 36, 1000])('gives the digits of a root in base %i, from a source in decimal', (base) => {
    const scale = BigInt(base) ** 1500n;
    const below = scale + joined(first(1500, math.digitStream(rootOfTwo, { base })), base);
    expect([below ** 2n < 2n * scale ** 2n, (below + 1n) ** 2n > 2n * scale ** 2n]).toEqual([true, true]);
  });

  test('asks for few more places than it gives', () => {
    let asked = 0;
    const source = (precision) => {
      asked += precision.places;
      return rootOfTwo(precision);
    };
    first(5000, math.digitStream(source));
    expect(asked).toBeLessThan(4 * 5000);
  });

  test('ends where the digits do', () => {
    expect([...math.digitStream('-3.125')]).toEqual([1, 2, 5]);
    expect([...math.digitStream(7)]).toEqual([]);
    expect([...math.digitStream((precision) => BXCNumber.from('2.25').sqrt(precision))]).toEqual([5]);
    expect([...math.digitStream((precision) => math.ln(1, precision))]).toEqual([]);
  });

  test('looks past a long run of nines or zeros', () => {
    const near = (x) =>
      first(
        300,
        math.digitStream((precision) => BXCNumber.from(x).sqrt(precision)),
      ).join('');
    expect(near(`0.${'9'.repeat(200)}`)).toBe(`${'9'.repeat(200)}4${'9'.repeat(99)}`);
    expect(near(`1.${'0'.repeat(199)}1`)).toBe(`${'0'.repeat(200)}4${'9'.repeat(99)}`);
  });

  test('tolerates a source that ignores the rounding mode, or calculates with rounded values', () => {
    const expected = first(
      400,
      math.digitStream((precision) => BXCNumber.from(2_000_000).sqrt(precision)),
    );
    expect(
      first(
        400,
        math.digitStream(({ places }) => rootOfTwo({ places }).multiply(-1000)),
      ),
    ).toEqual(expected);
  });

  test('refuses what it cannot decide, and a source that contradicts itself', () => {
    const third = (precision) => BXCNumber.from(1).divide(3, precision);
    expect(errorFrom(() => [...math.digitStream(third, { base: 3 })]).message).toMatch(/cannot be decided/);
    expect(errorFrom(() => [...math.digitStream(({ places }) => `1/${places + 1}`)]).message).toMatch(
      /changed an earlier digit/,
    );
  });
});
