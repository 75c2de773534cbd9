import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as oracle from '../../math/test/fraction-oracle.ts';
import { evaluate } from '../src/index.ts';
import { refusal } from './refusal.ts';

const whole = (n): oracle.Fraction => [BigInt(n), 1n];
const root2 = oracle.sqrt(whole(2));
const cut = ([a, b]: oracle.Fraction): oracle.Fraction => [(a * 10n ** 400n) / b, 10n ** 400n];
const isTiny = (x) => oracle.lessThan(oracle.abs(x), [1n, 10n ** 20n]);

/** Pairs of an expression and its value. */
const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const binary = (symbol, operate) =>
    fc.tuple(inner, inner).map(([[a, x], [b, y]]) => [`(${a} ${symbol} ${b})`, operate(x, y)]);
  const nonzero = inner.filter(([, x]) => !isTiny(x));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.oneof(
        fc.constantFrom(['pi()', oracle.pi], ['e()', oracle.e], ['sqrt(2)', root2], ['10^25', whole(10n ** 25n)]),
        fc
          .tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 99 }))
          .map(([a, b]) => [`(${a}/${b})`, [BigInt(a), BigInt(b)]]),
      ),
      binary('+', oracle.add),
      binary('-', oracle.subtract),
      binary('*', oracle.multiply),
      fc.tuple(inner, nonzero).map(([[a, x], [b, y]]) => [`(${a} / ${b})`, oracle.divide(x, y)]),
      fc.tuple(nonzero, fc.bigInt(-3n, 3n)).map(([[a, x], n]) => [`(${a})^${n}`, oracle.power(x, n)]),
      nonzero.map(([a, x]) => [`sqrt(abs(${a}))`, oracle.sqrt(oracle.abs(x))]),
      inner.map(([a, x]) => [`(-${a})`, oracle.subtract(whole(0), x)]),
      fc.tuple(inner, inner).map(([[a, x], [b, y]]) => [`max(${a}, ${b})`, oracle.lessThan(x, y) ? y : x]),
      fc.tuple(inner, inner).map(([[a, x], [b, y]]) => [`min(${a}, ${b})`, oracle.lessThan(x, y) ? x : y]),
    ),
  };
});

describe('every printed digit is right', () => {
  test('in random expressions, bases and rounding modes', () => {
    const options = fc.record({
      to: fc.integer({ min: 2, max: 62 }),
      places: fc.integer({ min: 0, max: 50 }),
      rounding: fc.constantFrom('halfExpand', 'trunc', 'floor', 'ceil'),
    });
    fc.assert(
      fc.property(expression, options, ([text, value], { to, places, rounding }) => {
        // The oracle has an error of its own, so it cannot judge a huge value or one on a boundary.
        const [below, above] = [-1n, 1n].map((side) =>
          oracle.fixed(oracle.add(value, [side, 10n ** 150n]), to, places, rounding),
        );
        fc.pre(below === above && oracle.lessThan(oracle.abs(value), whole(10n ** 100n)));
        expect(evaluate(text, { to, places, rounding }).text).toBe(below);
      }),
      { numRuns: 800 },
    );
  });

  test.each([
    ['pi()', { to: 12, places: 20 }, '3.184809493B918664573B'],
    ['sqrt(2)', {}, '1.414213562373095048801688724210'],
    ['(sqrt(2) + 10^40) - 10^40', { places: 19 }, '1.4142135623730950488'],
    ['(sqrt(2) + 10^5000) - 10^5000', { places: 19 }, '1.4142135623730950488'],
    ['1 / (sqrt(1 + 10^-3000) - 1) >> 3000', { places: 5 }, '2.00000'],
    ['(sqrt(2) / sqrt(2))^(10^100)', { places: 5 }, '1.00000'],
    ['(1 + sqrt(2)^2 / 10^60)^(10^60 / 2)', { places: 10 }, '2.7182818285'],
    ['sqrt(2)^2 - 10^-500', { places: 2, rounding: 'trunc' }, '1.99'],
    ['pi() % 1 + mod(-pi(), 1)', { places: 3 }, '1.000'],
    ['sum(1, pi(), 2, e())', { places: 3 }, '8.860'],
    ['pi() << 2', { base: 16, places: 2 }, '324.3F'],
  ])('%s with %o', (text, options, expected) => {
    expect(evaluate(text, options)).toMatchObject({ text: expected, exact: false });
  });

  test.each([
    ['floor(pi() * 1000)', '3141'],
    ['ceil(-pi())', '-3'],
    ['10 // pi()', '3'],
    ['round(pi(), 4)', '3.1416'],
    ['round(sqrt(2)^2)', '2'],
    ['max(pi(), 10/3)', '3.(3)'],
    ['0 * pi() + 0 / e() + pi()^0', '1'],
  ])('%s is exactly %s', (text, expected) => {
    expect(evaluate(text)).toMatchObject({ text: expected, exact: true });
  });

  test('round() counts places in the base of the expression', () => {
    expect(evaluate('round(pi(), 1)', { base: 16, to: 10 }).text).toBe('3.125');
  });
});

describe('a value on a boundary', () => {
  test.each([
    ['sqrt(2) * sqrt(2)', { places: 3, rounding: 'trunc' }, '2.000'],
    ['sqrt(2) * sqrt(2)', { places: 3, rounding: 'ceil' }, '2.000'],
    ['sqrt(2)^2 / 4', { places: 0 }, '1'],
    ['sqrt(2)^2 / 4', { places: 2, to: 3, rounding: 'halfTrunc' }, '0.11'],
    ['pi() - pi()', { places: 2, rounding: 'floor' }, '0.00'],
    ['sqrt(pi() - pi())', { places: 2 }, '0.00'],
  ])('prints as if on it: %s with %o', (text, options, expected) => {
    expect(evaluate(text, options)).toMatchObject({ text: expected, exact: false });
  });

  test.each([
    ['1 / (sqrt(2)^2 - 2)', 'DIVISION_BY_ZERO', 2],
    ['(pi() - pi())^-2', 'DIVISION_BY_ZERO', 13],
    ['floor(sqrt(2)^2)', 'INEXACT', 0],
    ['pi() % pi()', 'INEXACT', 5],
  ])('is rejected where a guess would pass for exact: %s', (text, code, position) => {
    expect(refusal(() => evaluate(text))).toMatchObject({ code, position });
  });
});

describe('an inexact variable', () => {
  function session() {
    const variables = {};
    return (line, options = {}) => {
      const result = evaluate(line, { ...options, variables });
      Object.assign(variables, result.bindings);
      return result;
    };
  }

  test('stays inexact, and gives any places in any base', () => {
    const enter = session();
    enter('$x = sqrt(2)', { places: 2 });
    expect(enter('$x', { places: 100 })).toMatchObject({ text: oracle.fixed(root2, 10, 100), exact: false });
    expect(enter('$ans', { places: 60, to: 7 }).text).toBe(oracle.fixed(root2, 7, 60));
    expect(enter('$x * $x', { places: 200 })).toMatchObject({ text: `2.${'0'.repeat(200)}`, exact: false });
  });

  test('is right through a chaotic iteration, whose formula doubles with each line', () => {
    const enter = session();
    enter('$x = sqrt(2) - 1');
    let x = oracle.subtract(root2, whole(1));
    for (let line = 0; line < 500; line++) {
      x = cut(oracle.multiply(oracle.multiply(whole(4), x), oracle.subtract(whole(1), x)));
      expect(enter('$x = 4 * $x * (1 - $x)').text).toBe(oracle.fixed(x, 10, 30));
    }
  });

  test('can be refined after a history deeper than the call stack', () => {
    const enter = session();
    enter('$r = sqrt(2)');
    for (let line = 1; line < 20_000; line++) enter('$ans + $r');
    expect(enter('$ans', { places: 100 }).text).toBe(oracle.fixed(oracle.multiply(root2, whole(20_000)), 10, 100));
  });
});
