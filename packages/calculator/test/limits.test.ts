import { BXCNumber } from '@bxc/arithmetic';
import { exp } from '@bxc/math';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { evaluate, explain } from '../../teaching/src/calculator-entry.ts';
import { setHeapSize } from '../src/syntax/size-limit.ts';
import { refusal } from './refusal.ts';

describe('beyond the limits', () => {
  test.each([
    ['9^9^9'],
    ['1e999999999'],
    ['1 << 10^12'],
    ['1 >> 10^400'],
    ['pi() << 10^12'],
    ['(10^10)!'],
    ['(10^400)!'],
    ['(1/3)^(10^10)'],
    ['pi()^(10^10)'],
    ['(1/pi())^-(10^10)'],
    ['pi()^(10^400)'],
    ['round(1/3, 10^9)'],
    ['open brackets', '('.repeat(50_000)],
    ['brackets', `${'('.repeat(1001)}1${')'.repeat(1001)}`],
    ['calls', `${'abs('.repeat(50_000)}1`],
    ['minus signs', `${'-'.repeat(50_000)}1`],
    ['plus signs', `${'+'.repeat(50_000)}1`],
    ['powers', `${'1^'.repeat(50_000)}1`],
  ])('%s is rejected', (name, expression = name) => {
    expect(refusal(() => evaluate(expression)).code).toBe('LIMIT_EXCEEDED');
    expect(refusal(() => explain(expression)).code).toBe('LIMIT_EXCEEDED');
  });

  test.each(['1/3', 'pi()'])('a billion places of %s are rejected', (expression) => {
    expect(refusal(() => evaluate(expression, { places: 1e9 })).code).toBe('LIMIT_EXCEEDED');
  });
});

describe('within the limits', () => {
  test('an expression nests 1,000 deep', () => {
    expect(evaluate(`${'1+('.repeat(1000)}1${')'.repeat(1000)}`).text).toBe('1001');
  });

  test('a sum has any number of terms', () => {
    const terms = Array.from({ length: 100_000 }, (_, index) => index + 1);
    expect(evaluate(terms.join('+')).text).toBe('5000050000');
    expect(evaluate(`sum(${terms})`).text).toBe('5000050000');
    expect(evaluate(`max(${terms})`).text).toBe('100000');
  });

  test('a factorial agrees with BigInt and with the product written out', () => {
    const factors = Array.from({ length: 5000 }, (_, index) => BigInt(index + 1));
    const product = factors.reduce((a, b) => a * b);
    expect(evaluate('5000!').text).toBe(product.toString());
    expect(evaluate(factors.join('*')).text).toBe(product.toString());
    expect(evaluate('10#5000!', { base: 7 }).text).toBe(product.toString(7));
  });

  test('long runs of mixed operators keep their value', () => {
    const odd = Array.from({ length: 2000 }, (_, index) => 2 * index + 1);
    expect(evaluate(`1${odd.map((n) => ` * ${n + 2} / ${n}`).join('')}`).text).toBe('4001');
    expect(evaluate(`7^5000${odd.map((n) => ` + ${n + 2} - ${n}`).join('')} - 7^5000`).text).toBe('4000');
    expect(evaluate(`pi()${' + 1'.repeat(2000)} - pi() - 1`, { places: 1 }).text).toBe('1999.0');
  });

  test('0, 1 and -1 take any exponent', () => {
    expect(evaluate('0^(10^400) + 1^(10^400) + (-1)^(10^400)').text).toBe('2');
  });
});

describe('an error states the true length', () => {
  // The lengths are from PARI/GP's log and lngamma.
  test.each([
    ['9^9^9', 369_693_100],
    ['permutations(10^9, 10^8)', 897_752_294],
    ['permutations(2*10^7, 2*10^7)', 137_334_715],
    ['permutations(-10^9, 2*10^7)', 180_086_286],
    ['binomial(10^10, 10^9)', 1_411_817_411],
    ['(10^9)!', 8_565_705_523],
    ['exp(987654321987)', 428_932_822_067],
    ['pi^(10^10)', 4_971_498_727],
    ['(pi*10^1000)^1000000', 1_000_497_150],
    ['7^(10^9 + 0.5)', 845_098_041],
  ])('of %s', (expression, length) => {
    for (const options of [{}, { places: 0 }, { significantDigits: 5 }])
      expect(Math.abs(statedLength(() => evaluate(expression, options)) - length)).toBeLessThan(3);
  });

  test('of a rounded power', () => {
    expect(statedLength(() => BXCNumber.from(9).power(9 ** 9, { places: 5 }))).toBe(369_693_100);
    expect(statedLength(() => BXCNumber.from('0.3').power(1e10, { significantDigits: 5 }))).toBe(5_228_787_453);
  });

  test('or none, where it is not known', () => {
    expect(() => evaluate('10^(9*10^7) << 2*10^8')).toThrow('between -100 million and 100 million');
    expect(() => exp(-1e9, { significantDigits: 5 })).toThrow('over 100 million zeros');
  });

  function statedLength(work) {
    return Number(/about ([\d,]+) digits/.exec(refusal(work).message)[1].replaceAll(',', ''));
  }
});

describe('with a known heap size', () => {
  beforeAll(() => setHeapSize(() => 8 * 2 ** 20));
  afterAll(() => setHeapSize(() => Infinity));

  test.each([
    ['statements', (n) => `${'1;'.repeat(n)}1`],
    ['assignments', (n) => `${'$x='.repeat(n)}1`],
    ['terms', (n) => `${'0+'.repeat(n)}1`],
    ['arguments', (n) => `max(${'0,'.repeat(n)}1)`],
  ])('too many %s are rejected', (_, repeated) => {
    expect(evaluate(repeated(10_000)).text).toBe('1');
    expect(() => evaluate(repeated(100_000))).toThrow('too long for the memory');
  });

  test('a lack of memory does not change what "in base" means', () => {
    expect(() => evaluate(`${'10+'.repeat(15_000)}1 in base 5`)).toThrow('too long for the memory');
  });
});

test('many clauses are rejected at the first', () => {
  expect(refusal(() => evaluate(`1${' to hex'.repeat(200_000)}`)).position).toBe(2);
});
