import { BXCNumber } from '@bxc/arithmetic';
import { pow } from '@bxc/math';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, renderText } from '../../teaching/src/calculator-entry.ts';
import { evaluateChecked as evaluate, refusal } from './refusal.ts';

const range = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => BigInt(first + i));

/** The floor of the square root, by Newton's method. */
function isqrt(n) {
  let x = 1n << BigInt(2 * n.toString(16).length);
  for (let next = (x + n / x) / 2n; next < x; next = (x + n / x) / 2n) x = next;
  return x;
}

/** The sum of √k × 10^places for k from 1 to n, rounded to a whole number. */
function sumOfRoots(n, places) {
  const scaled = range(1, n).reduce((sum, k) => sum + isqrt(k * 100n ** BigInt(places + 20)), 0n);
  return (scaled + 5n * 10n ** 19n) / 10n ** 20n;
}

describe('a range', () => {
  test.each([
    ['sum(1..100)', '5050'],
    ['sum(1 .. 10)', '55'],
    ['sum(-5..-1)', '-15'],
    ['sum(1 000..2 000)', '1501500'],
    ['sum(1e1..2e1)', '165'],
    ['sum(2^2..3!)', '15'],
    ['sum(1..sum(1..3))', '21'],
    ['sum(10^30..10^30 + 2)', '3000000000000000000000000000003'],
    ['sum(1..0) + product(1..0)', '1'],
    ['sum($k = 1..4)', '10'],
    ['sum($k = 1..10, 1/$k) to fraction', '7381/2520'],
    ['product($k = 1..A, $k)', '375F00', { base: 16 }],
    ['sum(A..F)', '4B', { base: 16 }],
    ['sum(1..X)', '47', { base: 'dozenal' }],
    ['sum(1..11) in base 2', '110'],
    ['hex(sum(1..100))', '13BA'],
    ['prod(1..5) + product(2, 3, 4)', '144'],
    ['sum($i = 1..100, sum($j = 1..$i, $i * $j))', '12920425'],
    ['sum($k = 1..3, sum($k = 1..$k, $k))', '10'],
    ['$k = 7; sum($k = 1..$k, $k) + $k', '35'],
    ['sum($k = 1..5, 2^(10^30 * $k) mod 7)', '13'],
    ['sum($k = 1..999, if($k % 3 == 0, $k, 0))', '166833'],
    ['sum($k = 0..3, sin($k * 90°))', '0'],
    ['sum($k = 0..7, 1 << $k)', '255', { bits: 8 }],
  ])('%s is %s', (expression, text, options) => {
    expect(evaluate(expression, options)).toMatchObject({ text, exact: true });
    expect(renderText(explain(expression, options))).toContain(text);
  });

  test('gives the sums and products that BigInt gives, in any base', () => {
    const int = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(int(2, 36), int(-40, 40), int(-2, 120), int(0, 14), (base, first, count, exponent) => {
        const text = (n) => n.toString(base).toUpperCase();
        const ends = `$k = ${text(first)}..${text(first + count - 1)}`;
        const indexes = range(first, first + count - 1);
        const terms = indexes.map((k) => k ** BigInt(exponent) - k);
        const value = (name, term) => evaluate(`${name}(${ends}, ${term})`, { base }).value;
        const term = `$k**${text(exponent)} - $k`;
        expect(value('sum', term).toBigInt()).toBe(terms.reduce((x, y) => x + y, 0n));
        expect(value('product', `${term} + 1`).toBigInt()).toBe(terms.reduce((x, y) => x * (y + 1n), 1n));
        const [n, d] = indexes.reduce(([p, q], k) => [p * (k * k + 1n) + k * q, q * (k * k + 1n)], [0n, 1n]);
        expect(value('sum', '$k / ($k * $k + 1)').multiply(d).toBigInt()).toBe(n);
      }),
    );
  });

  test('keeps its variable to itself', () => {
    expect(Object.keys(evaluate('sum($k = 1..3, $k)').bindings)).toEqual(['ans']);
    expect(refusal(() => evaluate('sum($k = 1..3, $k) + $k')).message).toContain('has no value');
  });

  test('wraps around in a word', () => {
    expect(evaluate('sum(1..100)', { bits: 8 })).toMatchObject({ text: `${5050 % 256}`, carry: true });
    expect(evaluate('product(1..13)', { bits: 32 }).text).toBe(`${6227020800 % 2 ** 32}`);
  });

  test('notes a numeral once, however many terms read it', () => {
    const notes = evaluate('sum($k = 1..5, 010)', { bits: 16 }).notes;
    expect(notes).toMatchObject([{ result: '40' }]);
  });

  test('that is written backwards is empty, with a note', () => {
    expect(evaluate('sum(10..1)')).toMatchObject({
      text: '0',
      notes: [{ code: 'EMPTY_RANGE', suggestion: 'sum(1..10)', result: '55' }],
    });
    expect(evaluate('sum($i = 1..5, sum($i..2))').notes).toEqual([]);
  });

  test('works in a statement that is stored packed', () => {
    expect(evaluate(`$s = 0; ${'$s = $s + sum($k = 1..2, if($k > 1, $k, 0)); '.repeat(10_100)} $s`).text).toBe('20200');
  });

  test.each([
    ['sum(1.5..3)', 'INVALID_ARGUMENT', 'whole number'],
    ['sum(1..pi)', 'INEXACT', 'must be exact'],
    ['sum($k = 0..3, 1/$k)', 'DIVISION_BY_ZERO', 'zero'],
    ['avg(1..10)', 'SYNTAX', 'Only sum() and product()'],
    ['sum(1..10..2)', 'SYNTAX', 'no step'],
    ['sum(1, 2..10)', 'SYNTAX', 'first argument'],
    ['sum($k = 1..3, $k, 2)', 'SYNTAX', 'Only one term'],
    ['sum($k = 1)', 'SYNTAX', 'A range must follow'],
    ['sum(1...10)', 'SYNTAX', 'two dots', 'sum(1..10)'],
    ['sum(1..10, $k^2)', 'SYNTAX', 'name the range', 'sum($k = 1..10, $k^2)'],
    ['sum($k = 1, 10, $k)', 'SYNTAX', 'as a range', 'sum($k = 1..10, $k)'],
    ['sum(0.333..., 1)', 'INVALID_NUMERAL', 'The dots', 'sum(0.(3), 1)'],
  ])('%s is refused', (expression, code, message, suggestion) => {
    const error = refusal(() => evaluate(expression));
    expect([error.code, error.suggestion]).toEqual([code, suggestion]);
    expect(error.message).toContain(message);
  });

  // The first term divides by zero, so any other error shows that no term was computed.
  test.each([
    'sum($k = 0..10^7, 1/$k)',
    'sum($k = 0..10^400, 1/$k)',
    'sum($k = 0..6000000, 1/$k) + product(1..6000000)',
    'sum($i = 0..9999, sum($j = 0..9999, 1/$i))',
    'sum($i = 0..9999, sum($j = 0..$i, 1/$i))',
    'sum($i = 0..9999, if($i > 5, sum(1..9999), 1/$i))',
  ])('%s is refused before any term is computed', (expression) => {
    expect(refusal(() => evaluate(expression)).message).toContain('10 million terms');
  });

  test('may have exactly 10 million terms, over all statements, and a branch that is not taken has none', () => {
    expect(refusal(() => evaluate('sum($k = 0..9999999, 1/$k)')).code).toBe('DIVISION_BY_ZERO');
    expect(refusal(() => evaluate('$x = sum(1..1); sum($k = 0..9999999, 1/$k)')).code).toBe('LIMIT_EXCEEDED');
    expect(evaluate('if(1, 2, sum(1..10^12))').text).toBe('2');
  });
});

describe('a range of inexact terms', () => {
  const digitsOf = (expression, options) => BigInt(evaluate(expression, options).text.replace('.', ''));

  test.each([0, 30, 200])('is right to %i places', (places) => {
    expect(digitsOf('sum($k = 1..300, sqrt($k))', { places })).toBe(sumOfRoots(300, places));
  });

  test('is right when its terms cancel', () => {
    const term = '(sqrt($k) + (-1)^$k * 10^100 * pi)';
    expect(digitsOf(`sum($k = 1..40, ${term})`)).toBe(sumOfRoots(40, 30));
    expect(digitsOf('sum($i = 1..40, product($j = 1..4, root($i, 8))) * 10^80')).toBe(sumOfRoots(40, 110));
  });

  test('gives more digits later, from the values that its variables had', () => {
    const variables = { one: BXCNumber.from(1) };
    Object.assign(variables, evaluate('$s = sum($k = 1..50, sqrt($k) * $one); $one = 2', { variables }).bindings);
    expect(digitsOf('$s', { variables, places: 150 })).toBe(sumOfRoots(50, 150));
  });

  test('is right past the places at which new values get only rough bounds', () => {
    expect(digitsOf('sum($k = 1..3, sqrt($k))', { places: 5001 })).toBe(sumOfRoots(3, 5001));
  });

  test('keeps its random terms', () => {
    const { bindings } = evaluate('$s = sum($k = 1..20, sqrt(2 + randomBelow(1000)))');
    const at = (places) => evaluate('$s', { variables: bindings, places, rounding: 'trunc' }).text;
    const short = at(20);
    expect(at(200).slice(0, short.length)).toBe(short);
  });

  test('stays exact if its terms are long powers that were put off', () => {
    const expression = 'sum($k = 1..3, 3^(50000 * $k)) mod 1000003';
    const expected = range(1, 3).reduce((sum, k) => sum + 3n ** (50000n * k), 0n) % 1000003n;
    expect(evaluate(expression, { places: 0 })).toMatchObject({ text: `${expected}`, exact: true });
    expect(evaluate('product($k = 1..2, 1.00001^100000)', { places: 20 }).text).toBe(
      pow('1.00001', 200000, { places: 20 }).toFixed(20),
    );
  });

  test('reports an assumption', () => {
    const { text, notes } = evaluate('sum($k = 1..5, sin($k)^2 + cos($k)^2) == 5');
    expect([text, notes.map(({ code }) => code)]).toEqual(['1', ['ASSUMED']]);
  });
});

describe('if', () => {
  test.each([
    ['if(1 < 2, 3, 1/0)', '3'],
    ['if(0, $unset, 4)', '4'],
    ['if(-0.5, 1, 2)', '1'],
    ['if(pi - 3, 1, 2)', '1'],
    ['1 + if(0, 1, if(0, 2, 3 * 4)) * 2', '25'],
    ['if(1, 2^10, 0) mod 7', '2'],
    ['if(255 + 1, 1/0, 7)', '7', { bits: 8 }],
  ])('%s is %s', (expression, text, options) => {
    expect(evaluate(expression, options).text).toBe(text);
    expect(explain(expression, options).answer).toBe(text);
  });

  test('notes a condition that is indistinguishable from zero', () => {
    expect(evaluate('if(pi - pi, 1, 2)')).toMatchObject({ text: '2', exact: false, notes: [{ code: 'ASSUMED' }] });
  });

  test('refuses a bad numeral in the branch that is not taken', () => {
    expect(refusal(() => evaluate('if(0, foo, 3)')).code).toBe('INVALID_DIGIT');
  });

  test('can be nested to the limit', () => {
    expect(evaluate(`${'if(1, '.repeat(1000)}7${', 0)'.repeat(1000)}`).text).toBe('7');
    const nested = (ranges) =>
      `${'sum($k = 1..1, '.repeat(ranges)}${'if(1, '.repeat(899)}7${', 0)'.repeat(899)}${')'.repeat(ranges)}`;
    expect(evaluate(nested(100)).text).toBe('7');
    expect(refusal(() => evaluate(nested(101))).message).toContain('100 deep');
  });
});

describe('a list', () => {
  test.each([
    ['digits(17, 3)', '1, 2, 2'],
    ['digits(3661, 60)', '1, 1, 1'],
    ['digits(C0FFEE)', 'C, 0, F, F, E, E', { base: 16 }],
    ['digitCounts(0.0011)', '11, 10', { base: 2 }],
    ['digitCounts(1011, 2)', '2, 8'],
    ['divisors(12)', '1, 2, 3, 4, 6, 12'],
    ['divisors(12) to hex', '1, 2, 3, 4, 6, C'],
    ['divisors(12)', '1, 2, 3, 4, 6, 12', { places: 2 }],
    ['divisors(sum(1..3))', '1, 2, 3, 6'],
    ['primes(-5, pi^2)', '2, 3, 5, 7'],
    ['primes(10^20, 10^20 + 130)', '100000000000000000039, 100000000000000000129'],
    ['continuedFraction(355/113)', '3, 7, 16'],
    ['continuedFraction(-1/3)', '-1, 1, 2'],
  ])('%s is %s', (expression, text, options) => {
    expect(evaluate(expression, options)).toMatchObject({ text, exact: true, notes: [] });
    expect(renderText(explain(expression, options))).toContain(text);
  });

  test("of an irrational number's continued fraction shows that it goes on", () => {
    expect(evaluate('continuedFraction(sqrt(2))')).toMatchObject({ text: `1, ${'2, '.repeat(19)}…`, exact: false });
  });

  test('that is empty gets a note', () => {
    expect(evaluate('primes(24, 28)')).toMatchObject({ text: '', notes: [{ code: 'EMPTY_RANGE' }] });
  });

  test.each([
    ['divisors(12) + 1', 'whole expression'],
    ['sum(divisors(12))', 'whole expression'],
    ['$d = divisors(12)', 'whole expression'],
    ['continuedFraction(2) * 2', 'whole expression'],
    ['divisors(0)', '1 or more'],
    ['digits(1.5)', 'whole number'],
    ['digitCounts(1/3)', 'repeat'],
    ['digitCounts(pi)', 'must be exact'],
    ['primes(1, 10^12)', '100 million apart'],
  ])('%s is refused', (expression, message) => {
    expect(refusal(() => evaluate(expression)).message).toContain(message);
  });
});

test('the items of a list are never rounded', () => {
  const format = { significantDigits: 2 };
  expect(evaluate('divisors(1234)', { format }).text).toBe('1, 2, 617, 1234');
  expect(evaluate('factor(1234)', { format }).text).toBe('2 * 617');
});

test('a system of whole numbers writes the terms of an irrational number, but not the number', () => {
  expect(evaluate('continuedFraction(pi) to roman').text).toMatch(/^III, VII, XV, I, CCXCII, /);
  for (const options of [{ to: 'roman' }, { to: 2, format: { bits: 8 } }])
    for (const line of ['5 + exp(-100)', '5 - exp(-100)'])
      expect(refusal(() => evaluate(line, options)).code).toBe('INEXACT');
  expect(evaluate('sqrt(2)^2 to roman').text).toBe('II');
  expect(evaluate('5 + exp(-100) to roman', { places: 0 }).text).toBe('V');
});
