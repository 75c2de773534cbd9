import { describe, expect, test } from 'vitest';
import { evaluate, explain } from '../../teaching/src/calculator-entry.ts';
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
  ])('%s is refused', (name, expression = name) => {
    expect(refusal(() => evaluate(expression)).code).toBe('LIMIT_EXCEEDED');
    expect(refusal(() => explain(expression)).code).toBe('LIMIT_EXCEEDED');
  });

  test.each(['1/3', 'pi()'])('a billion places of %s are refused', (expression) => {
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
