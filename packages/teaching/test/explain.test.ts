import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as oracle from '../../math/test/fraction-oracle.ts';
import { explain } from '../src/index.ts';
import { expectSound } from './soundness.ts';

const BASES = Array.from({ length: 61 }, (_, index) => index + 2);

/** Numerals with many zeros and highest digits, so that carries and borrows cross several columns. */
function numeral(base, longest = 6) {
  const digit = fc
    .oneof(fc.constantFrom(0, base - 1), fc.nat(base - 1))
    .map((value) => oracle.digits(BigInt(value), base));
  const digits = (minLength) => fc.string({ unit: digit, minLength, maxLength: longest });
  return fc
    .tuple(fc.constantFrom('', '', '-'), digits(1), fc.oneof(fc.constant(''), digits(0)))
    .map(([sign, whole, fraction]) => `${sign}${whole}.${fraction}`);
}

const methodsOf = (expression, options?) => expectSound(expression, options).workings.map((working) => working.method);
const sentencesOf = (expression, options?) => explain(expression, options).workings[0].steps.map((step) => step.text);

describe('each method gives the same answer as the engine, in every base', () => {
  test.each([
    ['+', /addition|subtraction/],
    ['-', /addition|subtraction/],
    ['*', /multiplication/],
    ['/', /division/],
    ['//', /division/],
    ['%', /division/],
  ])('%s', (operator, method) => {
    for (const base of BASES) {
      fc.assert(
        fc.property(numeral(base), numeral(base, operator === '/' ? 1 : 4), (x, y) => {
          fc.pre('+-'.includes(operator) || [x, y].every((text) => !BXCNumber.from(text, base).isZero()));
          expect(methodsOf(`${x} ${operator} ${y}`, { base }).join()).toMatch(method);
        }),
        { numRuns: 12 },
      );
    }
  });

  test('shifts', () => {
    for (const base of BASES) {
      fc.assert(
        fc.property(numeral(base), fc.constantFrom('<<', '>>'), fc.bigInt(-9n, 9n), (x, operator, places) => {
          const [method] = methodsOf(`${x} ${operator} ${oracle.digits(places, base)}`, { base });
          expect(method).toBe(places === 0n || BXCNumber.from(x, base).isZero() ? 'direct' : 'shift');
        }),
        { numRuns: 8 },
      );
    }
  });

  test('change of base', () => {
    for (const base of BASES) {
      const to = fc.oneof(fc.constantFrom(2, 3, 4, 8, 9, 10, 16, 27, 32), fc.constantFrom(...BASES));
      fc.assert(
        fc.property(numeral(base, 3), fc.constantFrom('', '', '(1)', '(01)'), to, (x, period, to) => {
          for (const working of expectSound(x + period, { base, to }).workings) {
            const [, from, target] = /from base (\d+) to base (\d+)/.exec(working.title) ?? [];
            const source = working.title.split(' ')[0];
            if (!from || (source + working.result).includes('…')) continue;
            expect(working.result).toBe(BXCNumber.from(source, Number(from)).toString(Number(target)));
          }
        }),
        { numRuns: 8 },
      );
    }
  });
});

describe('methods', () => {
  test.each([
    ['FF', { base: 16, to: 10 }, ['place-values']],
    ['255', { to: 16 }, ['repeated-division']],
    ['0.1', { to: 2 }, ['repeated-multiplication']],
    ['-6.25', { to: 2 }, ['repeated-division', 'repeated-multiplication', 'direct']],
    ['11011.01', { base: 2, to: 16 }, ['regrouping']],
    ['755', { base: 8, to: 16 }, ['regrouping', 'regrouping']],
    ['43', { base: 5, to: 7 }, ['place-values', 'repeated-division']],
    ['0xF + 1', {}, ['place-values', 'addition']],
    ['(1 + 2) * 3 - 8 / 2', {}, ['addition', 'multiplication', 'division', 'subtraction']],
    ['-2^2', {}, ['power', 'direct']],
    ['0.(3) + 1', {}, ['direct']],
    ['5 * 0', {}, ['direct']],
    ['-5', {}, ['direct']],
    ['2/3', { places: 2 }, ['division', 'direct']],
    ['sqrt(2) + 1', { to: 2 }, ['direct', 'direct', 'direct']],
    ['$x * 2', { variables: { x: 21 } }, ['multiplication']],
  ])('%s with %o', (expression, options, methods) => {
    expect(methodsOf(expression, options)).toEqual(methods);
  });

  test('a borrow crosses zeros one column at a time', () => {
    expect(sentencesOf('100 - 1', { base: 5 }).slice(1, 4)).toEqual([
      '0 is less than 1, so borrow 1 from the nearest digit on the left that is not 0: 1 becomes 0, and 0 becomes 10 (5 in decimal).',
      'Pass the borrow on to the right: 10 becomes 4, and 0 becomes 10 (5 in decimal).',
      '10 − 1 = 4.',
    ]);
  });

  test('a step lists the cells that it reads and writes', () => {
    const [{ grids, steps }] = explain('47 + 85').workings;
    const lit = grids[0].cells.filter((cell) => steps[1].cells.includes(cell.id));
    expect(lit.map((cell) => `${cell.role} ${cell.text}`)).toEqual(['carry 1', 'operand 7', 'operand 5', 'result 2']);
  });

  test('long division marks the digits that repeat', () => {
    const [{ cells }] = explain('1/12').workings[0].grids;
    expect(cells.filter((cell) => cell.repeatsAt !== undefined).map((cell) => cell.text)).toEqual(['3']);
  });

  test('the steps are plain data', () => {
    for (const expression of ['-10.5 - 0.75', '1.5 * 2.25', '22/7', '1 >> 2', '0x1.8', 'sqrt(2)']) {
      const explanation = explain(expression, { to: 3 });
      expect(JSON.parse(JSON.stringify(explanation))).toStrictEqual(explanation);
    }
  });
});

describe('size', () => {
  test('200 digits are worked on paper, and more are one step that says why', () => {
    expect(methodsOf(`${'9'.repeat(100)} + ${'9'.repeat(100)}`)).toEqual(['addition']);
    for (const expression of [`${'9'.repeat(101)} + ${'9'.repeat(100)}`, '1e-300 * 2', '1 << 5000']) {
      expect(methodsOf(expression)).toEqual(['direct']);
      expect(sentencesOf(expression)[0]).toContain('200 digits');
    }
    expect(methodsOf('1e300', { to: 7 })).toEqual(['direct']);
  });

  test.each([
    ['1234/5678', 10],
    ['1/1019', 10],
    ['-1/23', 10],
    ['1/100101', 2],
  ])('the long period of %s is worked to 20 places, and its answer is exact', (expression, base) => {
    const [{ steps, grids, exact }] = expectSound(expression, { base }).workings;
    expect(steps.at(-2).text).toContain('stops after 20 places');
    expect(grids[0].cells.filter(({ role }) => role === 'result')).toHaveLength(21);
    expect(exact).toBe(true);
  });

  test('a short period, a quotient that ends and places that are asked for are worked in full', () => {
    expect(sentencesOf('1/19').at(-2)).toContain('052631578947368421 repeats');
    expect(sentencesOf(`1/${3 * 2 ** 30}`).at(-2)).toContain('3 repeats');
    expect(sentencesOf(`1/${2 ** 30}`).join()).not.toContain('stops');
    expect(explain('1/97', { places: 40 }).workings[0].result).toBe(`0.0${10n ** 41n / 97n}…`);
  });

  test('a working stops after 200 places', () => {
    expect(sentencesOf(`1/${2n ** 210n}`).at(-2)).toContain('200 places');
    expect(sentencesOf('0.00001', { to: 3 }).at(-1)).toContain('200 places');
  });

  test('more than 100 operations are one step', () => {
    expect(methodsOf(`1${' + 1'.repeat(100)}`)).toHaveLength(100);
    expect(methodsOf(`1${' + 1'.repeat(101)}`)).toEqual(['direct']);
  });

  test('the cells of a whole explanation are bounded', () => {
    const { workings } = explain(
      Array(30)
        .fill(`${'7'.repeat(100)} * ${'8'.repeat(100)}`)
        .join(';'),
    );
    expect(workings.flatMap((working) => working.grids.flatMap((grid) => grid.cells)).length).toBeLessThan(150_000);
    expect(workings.at(-1).method).toBe('direct');
  });
});
