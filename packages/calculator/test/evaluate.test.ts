import { BXCError, BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as oracle from '../../math/test/fraction-oracle.ts';
import { explain, operationTable, renderLatex, renderText } from '../../teaching/src/calculator-entry.ts';
import { isEquation } from '../src/entries/syntax.ts';
import { solve } from '../src/equations/solve.ts';
import { evaluateChecked as evaluate, refusal } from './refusal.ts';

describe('grammar', () => {
  test.each([
    ['1 + 2 * 3', '7'],
    ['(1 + 2) * 3', '9'],
    ['10 - 3 - 2 + 1', '6'],
    ['12 / 2 * 3', '18'],
    ['2 * 3 / 4 * 5', '7.5'],
    ['-2^2 + 2^3^2', '508'],
    ['2^-2', '0.25'],
    ['2^-1^2 * 4', '2'],
    ['2**10', '1024'],
    ['- -+3', '3'],
    ['-3!', '-6'],
    ['2^3!', '64'],
    ['(3!)!', '720'],
    ['0! + 1! + 2!', '4'],
    ['20!', '2432902008176640000'],
    ['-7 // 2', '-3'],
    ['-7 % 2', '-1'],
    ['mod(-7, 2)', '1'],
    ['7.5 % 2', '1.5'],
    ['1 << 1 + 1', '100'],
    ['15 >> 2', '0.15'],
    ['15 << -1', '1.5'],
    ['6 × 7 ÷ 2 − 1', '20'],
    ['66.(3) * 3', '199'],
    ['1/6', '0.1(6)'],
    ['1/1019', '1/1019'],
    ['.5 + 5. + 1_000', '1005.5'],
    ['1.5e-2 + 1E+2 + 1e1', '110.015'],
    ['１２ + ３', '15'],
    ['0x1e-2', '28'],
    ['7#66 + 0b11 + 0o17 + FF₁₆', '321'],
    ['3#0.(1) + 0.(1)₃', '1'],
    ['0xFF << 1', '2550'],
    ['010', '10'],
    ['min(3, 1, 2) + MAX (3, 10) + sum(1, 2, 3) + abs(-4)', '21'],
    ['floor(-1.5) * 1000 + ceil(1.5) * 100 + round(2.5) * 10 + trunc(-1.9)', '-1771'],
    ['round(2/3, 2) + floor(1234, -2)', '1200.67'],
    ['gcd(12, -18, 8) + lcm(4, 6) + gcd(-1)', '15'],
    ['modpow(2, 100, 1001)', '562'],
    ['sqrt(9/4)', '1.5'],
    ['\t1 +\n2 ', '3'],
    ['$x = $y = 2; $x * $y; $ans + 1;', '5'],
  ])('%s is %s', (expression, text) => {
    expect(evaluate(expression)).toMatchObject({ text, exact: true });
  });

  test.each([
    ['FF.8 * A', { base: 16 }, '9FB'],
    ['512', { base: 6, to: 16 }, 'BC'],
    ['A00000000 × 100', { base: 36 }, 'A0000000000'],
    ['max(max, 1)', { base: 36 }, 'MAX'],
    ['pi + e', { base: 36 }, 'PW'],
    ['1 << 10', { base: 3 }, '1000'],
    ['10^10', { base: 2 }, '100'],
    ['1e-2', { base: 16 }, '1C'],
    ['10#1e-1', { base: 16 }, '0.1(9)'],
    ['0b11', { base: 16 }, 'B11'],
    ['0x11', { base: 16 }, '11'],
    ['0xaa12', { base: 36 }, 'XAA12'],
    ['a - A', { base: 62 }, 'Q'],
    ['1/3', { to: 3 }, '0.1'],
  ])('%s with %o is %s', (expression, options, text) => {
    const result = evaluate(expression, options);
    expect(result.text).toBe(text);
    expect(result.value.toString()).toBe(text);
  });

  test('random expressions agree with fractions of BigInts, in every base', () => {
    const operators = {
      '+': oracle.add,
      '-': oracle.subtract,
      '*': oracle.multiply,
      '/': oracle.divide,
      '//': (x, y) => oracle.trunc(oracle.divide(x, y)),
      '%': (x, y) => oracle.subtract(x, oracle.multiply(y, oracle.trunc(oracle.divide(x, y)))),
    };
    const term = fc.tuple(
      fc.constantFrom(...Object.keys(operators)),
      fc.bigInt(-(10n ** 12n), 10n ** 12n).filter(Boolean),
    );
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 62 }), fc.array(term, { maxLength: 30, size: 'max' }), (base, terms) => {
        const sum: oracle.Fraction[] = [[1n, 1n]];
        for (const [operator, n] of terms) {
          const start = operator === '+' || operator === '-' ? [0n, 1n] : sum.pop();
          if (operator === '-') sum.push(oracle.subtract(start, [n, 1n]));
          else sum.push(operators[operator](start, [n, 1n]));
        }
        const [numerator, denominator] = sum.reduce(oracle.add);
        const expression = `1 ${terms.map(([operator, n]) => `${operator} ${oracle.digits(n, base)}`).join(' ')}`;
        const { value } = evaluate(expression, { base });
        expect(value.numerator.toBigInt() * denominator).toBe(value.denominator.toBigInt() * numerator);
      }),
      { numRuns: 300 },
    );
  });
});

describe('places', () => {
  test.each([
    ['2/3', { places: 3 }, '0.667', false],
    ['2/3', { places: 3, rounding: 'trunc' }, '0.666', false],
    ['1/2', { places: 3 }, '0.500', true],
    ['1/2', { places: 2, to: 3, rounding: 'halfTrunc' }, '0.11', false],
    ['-1/1000', { places: 0 }, '0', false],
  ])('%s with %o is %s', (expression, options, text, exact) => {
    expect(evaluate(expression, options)).toMatchObject({ text, exact });
  });

  test('$ans is not rounded', () => {
    const { bindings } = evaluate('1/3', { places: 2 });
    expect(evaluate('$ans * 3', { variables: bindings }).text).toBe('1');
  });
});

describe('variables', () => {
  test('bindings hold what a line set, and the variables given are left alone', () => {
    const variables = Object.freeze({ x: 2, y: 3 });
    const { bindings } = evaluate('$x = $x * $y; $x + 1', { variables });
    expect(JSON.stringify(bindings)).toBe('{"x":"10#6","ans":"10#7"}');
  });

  test('a variable keeps its value when the base changes', () => {
    const { bindings } = evaluate('$x = FF', { base: 16 });
    expect(evaluate('$x << 1', { variables: bindings }).text).toBe('2550');
  });

  test('values may be text, numbers or BXCNumbers, named with or without the $', () => {
    const variables = { a: 'F', b: 16n, $c: 0.5, d: BXCNumber.from('11', 2), e: '2#1' };
    expect(evaluate('$a + $b + $c + $d + $e', { base: 16, variables }).text).toBe('23.8');
  });

  test('names of Object.prototype are ordinary names', () => {
    expect(refusal(() => evaluate('$constructor')).message).toContain('no value');
    expect(evaluate('$toString = 2; $toString').text).toBe('2');
  });

  test.each(['1 + x', {}, { exact: false }, null, Number.NaN])('a bad value, %o, is blamed on its variable', (x) => {
    expect(refusal(() => evaluate('1 + $x', { variables: { x } }))).toMatchObject({ position: 4 });
  });
});

describe('errors', () => {
  test.each([
    ['', 'SYNTAX', 0, 'empty'],
    ['1 +', 'SYNTAX', 3, 'missing'],
    ['1 + * 2', 'SYNTAX', 4, 'missing'],
    ['()', 'SYNTAX', 1, 'missing'],
    ['max(1,)', 'SYNTAX', 6, 'missing'],
    ['1 + (2', 'SYNTAX', 4, 'never closed'],
    ['1 + 2)', 'SYNTAX', 5, 'no "("'],
    ['6/2(3)', 'SYNTAX', 3, '6/2*(3) or 6/(2(3))'],
    ['10 00', 'SYNTAX', 3, '_'],
    ['1, 5', 'SYNTAX', 1, 'radix point'],
    ['1 + sec(2)', 'SYNTAX', 4, 'not a function'],
    ['1 + sqrt(1, 2)', 'SYNTAX', 4, '1 argument'],
    ['max()', 'SYNTAX', 0, 'at least'],
    ['pi(1)', 'SYNTAX', 0, '0 arguments'],
    ['5!!', 'SYNTAX', 2, 'is ambiguous'],
    ['1 ? 2', 'SYNTAX', 2, '?'],
    ['1 + 😀', 'SYNTAX', 4, '😀'],
    ['x = 3', 'SYNTAX', 2, '$x'],
    ['1 + $x = 3', 'SYNTAX', 7, 'start'],
    ['$__proto__ = 1', 'SYNTAX', 0, 'letter'],
    ['9^9^9 +', 'SYNTAX', 7, 'missing'],
    ['1 + 12G4', 'INVALID_DIGIT', 6, 'G'],
    ['1 + 0b102', 'INVALID_DIGIT', 8, '2'],
    ['2 * sin', 'INVALID_DIGIT', 4, 'sin(x)'],
    ['1 + $x', 'INVALID_ARGUMENT', 4, '$x'],
    ['$ans', 'INVALID_ARGUMENT', 0, 'earlier'],
    ['1 + 1/0', 'DIVISION_BY_ZERO', 5, 'zero'],
    ['1 + 0^-1', 'DIVISION_BY_ZERO', 5, 'zero'],
    ['pi() % 0', 'DIVISION_BY_ZERO', 5, 'zero'],
    ['1 << 0.5', 'INVALID_ARGUMENT', 2, 'whole'],
    ['1.5!', 'INVALID_ARGUMENT', 3, 'whole'],
    ['(-1)!', 'OUT_OF_RANGE', 4, 'negative'],
    ['sqrt(-1)', 'OUT_OF_RANGE', 0, 'negative'],
    ['sqrt(3 - pi())', 'OUT_OF_RANGE', 0, 'negative'],
  ])('%s is %s at %i', (expression, code, position, words) => {
    const error = refusal(() => evaluate(expression));
    expect(error).toMatchObject({ code, position });
    expect(error.message).toContain(words);
  });

  test.each([
    [{ base: 63 }, 'INVALID_BASE'],
    [{ to: 1 }, 'INVALID_BASE'],
    [{ places: -1 }, 'INVALID_ARGUMENT'],
    [{ places: '2' }, 'INVALID_ARGUMENT'],
    [{ rounding: 'up' }, 'INVALID_ARGUMENT'],
    [{ variables: new Map() }, 'INVALID_ARGUMENT'],
    [16, 'INVALID_ARGUMENT'],
  ])('the options %o are rejected', (options, code) => {
    expect(refusal(() => evaluate('1', options)).code).toBe(code);
  });

  test('any text gives a result or a BXCError, from evaluate and explain alike', () => {
    const pieces =
      '0 1 2 7 A z . .(3) e e- _ # 0x ₁₆ + - * / // % ^ << >> ! ( ) ) , ; = $x $ans × − sqrt( pi() max( floor( mod( modpow(';
    const piece = fc.constantFrom(' ', ...pieces.split(' '));
    const text = fc.oneof(fc.string({ unit: piece, maxLength: 7 }), fc.string({ unit: 'binary' }));
    const outcome = (expression, work) => {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof BXCError)) throw error;
        // An equation with no unknown, or several, is wrong as a whole and at no one position.
        const isAboutUnknown = /^(?:This equation has no unknown|An equation can have only one unknown)/.test(
          error.message,
        );
        if (!isAboutUnknown) expect(error.position).toBeLessThanOrEqual(expression.length);
        return error.code;
      }
    };
    fc.assert(
      fc.property(text, fc.constantFrom(2, 10, 16, 62), (expression, base) => {
        // Powers and factorials of several digits are right but slow.
        fc.pre(!/\w{3}\)*[ ]*!|(\^|\*\*|<<|>>|e).*\w{4}|[!^].*[!^]/.test(expression));
        const options = { base, variables: { x: '0.1' } };
        const explained = outcome(expression, () => {
          const explanation = explain(expression, options);
          expect(renderText(explanation)).toContain(explanation.answer);
          expect(renderLatex(explanation)).toMatch(/^[\n -~]+$/);
          return explanation.answer;
        });
        const work = isEquation(expression) ? solve : evaluate;
        expect(explained).toBe(outcome(expression, () => work(expression, options).text));
      }),
      { numRuns: 10_000 },
    );
  });
});

describe('operationTable', () => {
  test('holds every sum and product of two digits', () => {
    for (const base of [2, 10, 37, 62]) {
      const table = (entry) =>
        Array.from({ length: base }, (_, i) =>
          Array.from({ length: base }, (_, j) => oracle.digits(BigInt(entry(i, j)), base)),
        );
      const rows = table((i, j) => i + j);
      expect(operationTable('add', base)).toEqual({ base, symbol: '+', digits: rows[0], rows });
      expect(operationTable('multiply', base).rows).toEqual(table((i, j) => i * j));
    }
  });

  test('refuses other operations and bases', () => {
    expect(refusal(() => operationTable('divide', 10)).code).toBe('INVALID_ARGUMENT');
    expect(refusal(() => operationTable('add', 63)).code).toBe('INVALID_BASE');
  });
});
