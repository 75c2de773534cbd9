import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorFrom, randomSource } from '../../arithmetic/test/operands.ts';
import { isEquation } from '../src/entries/syntax.ts';
import { solve } from '../src/index.ts';

test.each([
  ['31x = 25', 'base x = 8'],
  ['31_b = 34_7', 'base b = 8'],
  ['(31)ₙ = 25 # a comment = with a sign', 'base n = 8'],
  ['25 = 31 in base x', 'base x = 8'],
  ['123 base n = 38', 'base n = 5'],
  ['23_{n} = 1111_{2}', 'base n = 6'],
  ['324five = 155x', 'base x = 7'],
  ['(24)b + (17)b = (40)b', 'base b = 11'],
  ['(BEE)r = (2699)10', 'base r = 15'],
  ['0xFF = 313x', 'base x = 9'],
  ['2(13x) = 30x', 'base x = 6'],
  ['10x = 1048576', 'base x = 1048576'],
  ['13 x 3 = 43', 'base 6'],
  ['302 ÷ 20 = 12.1', 'base 4'],
  ['2A + B = 35', 'base 16'],
  ['√41 = 5', 'base 6'],
  ['100x + 35 = 12 * 10x', 'base x = 5 or 7'],
  ['11 * 11 = 121', 'base 3 or any above'],
  ['12² = 144', 'base 5 or any above'],
  ['(10 - 5 - 2) / (10 - 5 - 2) = 1', 'base 6, 8 or any above'],
  ['19x = 13', 'no base makes this true'],
  ['√121 = -11', 'no base makes this true'],
  ['10x = 2000000', 'no base up to 2^20 makes this true'],
  ['13 ∗ 3 = ４３', 'base 6'],
  ['12½ * 2 = 25', 'base 6 or any above'],
  ['13½ * 2 = 31', 'base 6'],
  ['1 000 = 0o330', 'base 6'],
  ["31 = 8'd25", 'base 8'],
  ['0C8h = 310x', 'base x = 8'],
  ['0C8h = 200', 'base h = 16'],
  ['31e-2 = 23', 'base e = 8'],
  ['6/2(1+2) = 10x', 'base x = 9'],
  ['sqrt 41 = 5', 'base 6'],
  ['sqrt(41) = 5', 'base 6'],
  ['1p2₍₆₎ = 56', 'digit p = 3'],
  ['16#1? = 25', 'digit ? = 9'],
  ['1p2₆ = 56', 'digit p = 3'],
  ['1P03five = 203ten', 'digit P = 3'],
  ['1pp₅ = 37', 'digit p = 2'],
  ['4?2₈ = 290', 'digit ? = 4'],
  ['?_7 + 1 = 3', 'digit ? = 2'],
  ['? * 3 = 21', 'digit ? = 7'],
  ['p₇ + 1 = 3', 'digit p = 2'],
  ['?_7 + 1 = 8', 'no digit makes this true'],
  ['6_n * 7_n = 42', 'base n = 8 or any above'],
  ['6 base n + 1 = 8', 'no base makes this true'],
  ['1p2₆ = 74', 'no digit makes this true'],
  ['1p₃ - 3 = 0p₃', 'digit p = 0, 1, 2'],
])('%s gives %s', (equation, text) => {
  expect([isEquation(equation), solve(equation).text]).toEqual([true, text]);
});

test('a solution is data, and a numeral with no mark is in the given base', () => {
  expect(solve('31x = 19', { base: 'hex' })).toEqual({
    unknown: 'x',
    kind: 'base',
    solutions: [8],
    isEndless: false,
    text: 'base x = 8',
  });
});

test('solutions are those that trying every base and digit finds', () => {
  const random = randomSource(9);
  const operations = { '+': (x, y) => x + y, '-': (x, y) => x - y, '*': (x, y) => x * y };
  for (let round = 0; round < 600; round++) {
    const base = 3 + random(30);
    const [a, b] = [0, 0].map(() => (base + random(base ** 3)).toString(base).toUpperCase());
    const sign = '+-*'[random(3)];
    const operate = operations[sign];
    const total = operate(Number.parseInt(a, base), Number.parseInt(b, base)) + (round % 3 ? 0 : random(9));
    const valueIn = (text, radix) => [...text].reduce((sum, symbol) => sum * radix + Number.parseInt(symbol, 36), 0);
    const least = 1 + Math.max(1, ...[...(a + b)].map((symbol) => Number.parseInt(symbol, 36)));
    const bases = Array.from({ length: 300 }, (_, i) => least + i).filter(
      (x) => operate(valueIn(a, x), valueIn(b, x)) === total,
    );
    const { solutions, isEndless } = solve(`${a}_x ${sign} ${b}_x = ${total}`);
    expect(solutions.filter((x) => x < least + 300)).toEqual(isEndless ? bases.slice(0, 1) : bases);

    const at = random(a.length);
    const gapped = (symbol) => a.slice(0, at) + symbol + a.slice(at + 1);
    const digits = [...Array(base).keys()].filter(
      (d) => operate(valueIn(gapped(d.toString(36)), base), valueIn(b, base)) === total,
    );
    expect(solve(`${gapped('z')}_${base} ${sign} ${b}_${base} = ${total}`).solutions).toEqual(digits);
  }
});

test.each([
  ['2x + 3 = 7', 'INVALID_ARGUMENT'],
  ['2 x + 3 = 7', 'INVALID_ARGUMENT'],
  ['(2)x = 8', 'INVALID_ARGUMENT'],
  ['x + 1 = 3', 'INVALID_ARGUMENT'],
  ['12_8 = 10_10', 'INVALID_ARGUMENT'],
  ['1p2q₆ = 5', 'INVALID_ARGUMENT'],
  ['2^11x = 8', 'INVALID_ARGUMENT'],
  ['1 + √11x = 8', 'INVALID_ARGUMENT'],
  ['24b + 11b = 35n', 'INVALID_ARGUMENT'],
  ['1b + 3 = 4', 'INVALID_ARGUMENT'],
  ['0.(3) * 3 = 1', 'INVALID_ARGUMENT'],
  ['31x mod 2 = 1', 'SYNTAX'],
  ['31x = 25 to hex', 'SYNTAX'],
  ['31x = 25; 3', 'SYNTAX'],
  ['31x = 25 ?', 'SYNTAX'],
  ['2(31)8 = 10x', 'SYNTAX'],
  ['12_1 = 31x', 'INVALID_BASE'],
  ['19_8 = 11x', 'INVALID_DIGIT'],
  ['1/0 = 10x', 'DIVISION_BY_ZERO'],
  ['31x', 'SYNTAX'],
  ['31x = 2 = 4', 'SYNTAX'],
  ['((11x^999)^999)^999 = 1', 'LIMIT_EXCEEDED'],
  [`${'('.repeat(9999)}1 = 1`, 'LIMIT_EXCEEDED'],
  [5, 'INVALID_ARGUMENT'],
])('%.30s is refused', (equation, code) => expect(errorFrom(() => solve(equation)).code).toBe(code));

test('what was an expression, or a try at a setting, is no equation', () => {
  const others = [
    '2 + 2 =',
    '2 + 2 = ?',
    '=1+2',
    '1 == 1',
    '1 <= 2',
    '3 != 4',
    '$x = 5',
    '1 # a = b',
    'x = 5',
    'obase=16',
  ];
  expect(others.filter(isEquation)).toEqual([]);
});

test('any text gives a solution or a refusal', () => {
  const piece = fc.constantFrom(...'0129Apx_{}()₆ₙ².+-*/^√=? ', 'five', ' base ', '0x', '16#');
  const side = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(side, side, (left, right) => {
      try {
        expect(solve(`${left} = ${right}`).solutions.every(Number.isInteger)).toBe(true);
      } catch (error) {
        if (error.name !== 'BXCError') throw error;
      }
    }),
    { numRuns: 3000 },
  );
});
