import { describe, expect, test } from 'vitest';
import { explain } from '../../teaching/src/calculator-entry.ts';
import { evaluateChecked as evaluate } from './refusal.ts';

const fails = (code, message = /./) => expect.objectContaining({ code, message: expect.stringMatching(message) });

describe('real functions', () => {
  // The inexact values are from MPFR.
  test.each([
    ['2^0.5', { places: 10 }, '1.4142135624'],
    ['ln(2) to hex', { places: 8 }, '0.B17217F8'],
    ['log10(64)', { base: 16 }, '2'],
    ['log2(0.125) + log(8, 4) + cbrt(-27) + root(16, 4) + pow(8, 2/3) + (-8)^(1/3)', {}, '-0.5'],
    ['pi()^e()', { places: 10 }, '22.4591577184'],
    ['2^sqrt(2)', { places: 10 }, '2.6651441427'],
    ['(-pi())^(1/3)', { places: 10 }, '-1.4645918876'],
    ['sqrt(2)^-0.5', { places: 10 }, '0.8408964153'],
    ['exp(pi() * sqrt(163))', { places: 14 }, '262537412640768743.99999999999925'],
    ['sin(pi() / 6)', { places: 5, rounding: 'floor' }, '0.50000'],
    ['sin(pi())', { places: 5 }, '0.00000'],
    ['asin(sin(pi() / 2)) * 2', { places: 5 }, '3.14159'],
    ['atan2(sin(pi()), -1)', { places: 5 }, '3.14159'],
    ['log(e()^3, e())', { places: 5 }, '3.00000'],
    ['sin(2^5000 * pi() + 1)', { places: 5 }, '0.84147'],
    ['tanh(10^6)', { places: 3, rounding: 'trunc' }, '0.999'],
    ['exp(-10^30)', { places: 3, rounding: 'ceil' }, '0.001'],
    ['1 + exp(-10^30) * exp(-10^8)', { places: 3 }, '1.000'],
    ['(1/pi())^(10^10)', { places: 3 }, '0.000'],
    ['1.000000001^1000000000', { places: 10 }, '2.7182818271'],
    ['(1 + sqrt(2) / 10^400)^(10^400)', { places: 5 }, '4.11325'],
    ['binomial(52, 5) + factorial(3) + isPrime(97) + isPrime(91)', {}, '2598967'],
    ['nextPrime(100 * pi())', {}, '317'],
    ['digitSum(FF0) + digitCount(FF0) + reverseDigits(1A0)', { base: 16 }, 'C2'],
    ['digitAt(pi(), -762) + 10 * digitAt(1/7, -10^30)', {}, '89'],
    ['bestFraction(pi(), 1000) * 113', {}, '355'],
    ['continuedFraction(pi(), 4)', {}, '292'],
    ['pow(3, 300) + factorial(200)', { bits: 8 }, `${3n ** 300n % 256n}`],
  ])('%s', (expression, options, text) => {
    expect(evaluate(expression, options).text).toBe(text);
    expect(explain(expression, options).answer).toBe(text);
  });

  test.each([
    ['log(100)', 'SYNTAX', /ln\(x\).*log10/],
    ['ln(sin(pi()))', 'OUT_OF_RANGE', /above 0/],
    ['asin(sqrt(2))', 'OUT_OF_RANGE', /-1 to 1/],
    ['tan(pi() / 2)', 'OUT_OF_RANGE', /right angle/],
    ['(-8)^0.5', 'OUT_OF_RANGE', /even root/],
    ['(-2)^pi()', 'OUT_OF_RANGE', /inexact exponent/],
    ['log(2, sqrt(2)^2 / 2)', 'OUT_OF_RANGE', /cannot be 1/],
    ['exp(10^30)', 'LIMIT_EXCEEDED', /digits/],
    ['10^(10^10.5)', 'LIMIT_EXCEEDED', /digits/],
    ['sin(10^99999999)', 'LIMIT_EXCEEDED', /π/],
    ['1.000000001^1000000000', 'LIMIT_EXCEEDED', /round it to places/],
    ['floor(1 - exp(-10^30))', 'LIMIT_EXCEEDED', /smaller than the other parts/],
    ['continuedFraction(1/2, 5)', 'OUT_OF_RANGE', /no term 5/],
  ])('%s is rejected', (expression, code, message) => {
    expect(() => evaluate(expression)).toThrow(fails(code, message));
  });
});

describe('very large and very small results', () => {
  const scientific = { scientific: true };
  test.each([
    ['2/3', { significantDigits: 3 }, '0.667', false],
    ['1/2', { significantDigits: 3 }, '0.500', true],
    ['1/2', { format: { significantDigits: 3 } }, '0.5', true],
    ['99999', { significantDigits: 2 }, '100000', false],
    ['sin(pi())', { significantDigits: 3 }, '0.00', false],
    ['sqrt(2)^2 / 2', { significantDigits: 3, rounding: 'floor' }, '1.00', false],
    ['2^100', { places: 3, format: scientific }, '1.268e+30', false],
    ['1.8@-7 * 2', { base: 16, format: scientific }, '3@-7', true],
    ['exp(-10^8)', { significantDigits: 4, format: scientific }, '6.452e-43429449', false],
    ['(1 + exp(-5000)) - 1', { significantDigits: 4, format: scientific }, '3.370e-2172', false],
    ['1 / pi() / 10^6', { to: 100, significantDigits: 2, format: { separator: ':' } }, '0.0:0:0:31:83', false],
  ])('%s with %j', (expression, options, text, exact) => {
    expect(evaluate(expression, options)).toMatchObject({ text, exact });
  });

  test('one that is too small to hold is not called zero', () => {
    for (const expression of ['exp(-10^30)', '2 * exp(-10^30)']) {
      expect(() => evaluate(expression, { significantDigits: 3 })).toThrow(fails('LIMIT_EXCEEDED'));
    }
    expect(() => evaluate('1', { places: 1, significantDigits: 1 })).toThrow(fails('INVALID_ARGUMENT', /not both/));
  });
});
