// The workings for fractions, Euclid's algorithm, powers and Karatsuba's method, checked against BigInt.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exerciseFrom, explain, mark, markSquare, squares } from '../src/index.ts';
import { expectSound } from './soundness.ts';

const STANDARD = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const system = fc.oneof(
  fc.integer({ min: 2, max: 62 }).map((base) => ({ base, symbols: STANDARD.slice(0, base) })),
  fc.constant({ base: 'dozenal', symbols: '0123456789XE' }),
);
const integer = (min, max) => fc.bigInt({ min: BigInt(min), max: BigInt(max) });
const abs = (n) => (n < 0n ? -n : n);
const gcd = (a, b) => (b === 0n ? abs(a) : gcd(b, a % b));
const lcm = (a, b) => (a * b === 0n ? 0n : abs(a * b) / gcd(a, b));

function write(n, symbols) {
  const base = BigInt(symbols.length);
  if (n < 0n) return `-${write(-n, symbols)}`;
  return (n < base ? '' : write(n / base, symbols)) + symbols[Number(n % base)];
}

/** Writes a numeral for an expression. The leading zeros keep it from being read as a name or a base prefix. */
const typed = (n, symbols) => `${n < 0n ? '-' : ''}00${write(abs(n), symbols)}`;
const resultCells = ({ grids }) =>
  grids.flatMap(({ cells }) => cells.filter(({ role }) => role === 'result').map(({ text }) => text));
const titles = (expression, options = {}) =>
  expectSound(expression, options).workings.map(({ method, title }) => `${method}: ${title}`);
const methodsOf = (expression, options = {}) => expectSound(expression, options).workings.map(({ method }) => method);
const sentences = (expression, options = {}) =>
  explain(expression, options).workings.flatMap(({ steps }) => steps.map(({ text }) => text));

describe('fractions', () => {
  test('a chain of operations ends with the exact fraction in its lowest terms', () => {
    const term = fc.tuple(fc.constantFrom('+', '-', '*', '/'), integer(-40, 40), integer(1, 24));
    fc.assert(
      fc.property(system, integer(-40, 40), fc.array(term, { minLength: 1, maxLength: 4 }), (s, first, terms) => {
        let [top, bottom] = [2n * first + 1n, 2n];
        let text = `(${typed(top, s.symbols)}/${typed(bottom, s.symbols)})`;
        for (const [operator, n, d] of terms) {
          fc.pre((operator !== '/' || n !== 0n) && top % bottom !== 0n);
          text = `(${text} ${operator} (${typed(n, s.symbols)}${d === 1n ? '' : `/${typed(d, s.symbols)}`}))`;
          if (operator === '*') [top, bottom] = [top * n, bottom * d];
          else if (operator === '/') [top, bottom] = [top * d, bottom * n];
          else [top, bottom] = [top * d + (operator === '+' ? n : -n) * bottom, bottom * d];
        }
        const divisor = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
        const { workings } = expectSound(text, { base: s.base });
        expect(workings.map(({ method }) => method).filter((method) => method !== 'fractions')).toEqual([]);
        expect(resultCells(workings.at(-1))).toEqual([top, bottom].map((n) => write(n / divisor, s.symbols)));
      }),
      { numRuns: 80, seed: 1 },
    );
  });

  test('a sum goes through the least common denominator, and is then cancelled', () => {
    expect(sentences('2½ - 1/6')).toEqual([
      'Write the numbers one under the other.',
      'Write 2 1/2 as an improper fraction: 2 × 2 + 1 = 5, so it is 5/2.',
      'The least common multiple of the denominators 2, 6 is 6, so that is the common denominator.',
      'Multiply the numerator and the denominator of 5/2 by 3: 15/6.',
      '1/6 already has the denominator 6.',
      'Subtract the numerators, and keep the denominator 6: 15 − 1 = 14.',
      'The greatest common divisor of 14 and 6 is 2, so divide both by it: 14/6 = 7/3.',
      'The result is 7/3, or 2 1/3 as a mixed number.',
      'Divided out, 7/3 is 2.(3).',
    ]);
  });

  test.each([
    ['1/2 + 1/3 + 1/4', ['1/2 + 1/3 + 1/4']],
    ['1 / 2 + 1 / 3', ['1/2 + 1/3']],
    ['2/4 - 3', ['2/4 − 3']],
    ['1/2 * 3/4 * 5/6', ['1/2 × 3/4 × 5/6']],
    ['2 * 3/4', ['2 × 3/4']],
    ['-1/2 * -3/4', ['(-1/2) × (-3/4)']],
    ['(1/2) / (3/4)', ['(1/2) ÷ (3/4)']],
    ['-2½ + ¾', ['(-2 1/2) + 3/4']],
    ['²⁄₄ + ¼', ['2/4 + 1/4']],
    ['1/2 + 1/3 * 1/4', ['1/3 × 1/4', '1/2 + 1/12']],
    ['-(1/2 + 1/3) + 1', ['1/2 + 1/3', '(-5/6) + 1']],
  ])('%s is worked with the fractions as typed', (expression, expected) => {
    expect(titles(expression)).toEqual(expected.map((title) => `fractions: ${title}`));
  });

  test('a result is divided out only where its digits are needed', () => {
    const results = (expression) => explain(expression).workings.map(({ result }) => result);
    expect(results('(1/2 + 1/3) * 2')).toEqual(['5/6', '1.(6)']);
    expect(results('1/2 + 1/3 to fraction')).toEqual(['5/6']);
  });

  test('a division stays one if it is alone, is written as one, is requested or is too long', () => {
    expect(methodsOf('1/3')).toEqual(['division']);
    expect(methodsOf('84/4 + 3')).toEqual(['division', 'addition']);
    expect(methodsOf('10 / 4 + 3')).toEqual(['division', 'addition']);
    expect(methodsOf('10 / 4 + 3', { method: 'fractions' })).toEqual(['fractions']);
    expect(methodsOf('1/2 + 1/4', { method: 'division' })).toEqual(['division', 'division', 'addition']);
    expect(methodsOf(`${'1'.repeat(120)}/2 + ${'1'.repeat(120)}/2`)).not.toContain('fractions');
    expect(explain('1/2 + 1/3').methods).toEqual(expect.arrayContaining(['fractions', 'division']));
  });
});

describe("Euclid's algorithm", () => {
  test('finds the gcd and the lcm of several integers', () => {
    const numbers = fc.array(fc.oneof(integer(-9, 9), integer(-1e5, 1e5)), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(system, fc.constantFrom(gcd, lcm), numbers, ({ base, symbols }, oracle, list) => {
        const text = `${oracle.name}(${list.map((n) => typed(n, symbols)).join(', ')})`;
        const [working] = expectSound(text, { base }).workings;
        expect([working.method, ...resultCells(working)]).toEqual(['euclid', write(list.reduce(oracle), symbols)]);
      }),
      { numRuns: 80, seed: 1 },
    );
  });

  test.each(['gcd(0, 0)', 'gcd(0, 5)', 'gcd(0, 4, 6)', 'lcm(0, 4, 6)', 'lcm(4, 6, 0)'])('%s is worked', (text) => {
    expect(methodsOf(text)).toEqual(['euclid']);
  });

  test('states only the result of too many divisions', () => {
    let [a, b] = [1n, 1n];
    for (let i = 0; i < 120; i++) [a, b] = [a + b, a];
    expect(methodsOf(`gcd(${a}, ${b})`)).toEqual(['direct']);
  });
});

describe('a power', () => {
  test('has a row for each multiplication', () => {
    fc.assert(
      fc.property(system, integer(-99, 99), integer(2, 12), ({ base, symbols }, x, n) => {
        const [{ grids }] = expectSound(`(${typed(x, symbols)})^${typed(n, symbols)}`, { base }).workings;
        expect(grids[0].cells.filter(({ column }) => column === 4).map(({ text }) => text)).toEqual(
          Array.from({ length: Number(n) }, (_, i) => write(x ** BigInt(i + 1), symbols)),
        );
      }),
      { numRuns: 60, seed: 1 },
    );
  });

  test('of a repeating number is multiplied as a fraction', () => {
    expect(sentences('(2/3)^2').at(-1)).toBe('The result is 4/9, which is 0.(4) when divided out.');
  });

  test.each(['2^0', '2^1', '2^-2', '4^0.5', '2^33', '123456789^30'])('%s is stated directly', (text) => {
    expect(methodsOf(text)).toEqual(['direct']);
  });
});

describe("Karatsuba's method", () => {
  test('finds the product', () => {
    const factor = fc.tuple(fc.constantFrom(1n, -1n), integer(62, 1e12)).map(([sign, n]) => sign * n);
    fc.assert(
      fc.property(system, factor, factor, ({ base, symbols }, x, y) => {
        const { workings } = explain(`${typed(x, symbols)} * ${typed(y, symbols)}`, { base, method: 'karatsuba' });
        const [{ method, result }] = workings;
        expect([method, result]).toEqual(['karatsuba', write(x * y, symbols)]);
      }),
      { numRuns: 60, seed: 1 },
    );
  });

  test('places the point at the end', () => {
    expect(methodsOf('12.34 * -0.567', { method: 'karatsuba' })).toEqual(['karatsuba']);
  });

  test('is offered only if both numbers can be split', () => {
    expect(explain('47 * 85').methods).toContain('karatsuba');
    expect(explain('47 * 8').methods).not.toContain('karatsuba');
  });
});

test.each([
  ['1/2 + 1/3', {}, '5/6', '2/5'],
  ['gcd(48, 18)', {}, '6', '3'],
  ['3^4', { base: 5 }, '311', '22'],
  ['47 * 85', { method: 'karatsuba' }, '3995', '3895'],
])('%s can be set as an exercise', (expression, options, right, wrong) => {
  const exercise = exerciseFrom(expression, options);
  expect([right, wrong].map((answer) => mark(exercise, answer).correct)).toEqual([true, false]);
  const asked = squares(exercise);
  expect(asked.length).toBeGreaterThan(0);
  for (const { cell } of asked) expect(markSquare(exercise, cell, cell.text).correct).toBe(true);
});
