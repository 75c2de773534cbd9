// One list of spellings, run through every reader. It is here because this package can import them all.
import { BXCNumber } from '@bxc/arithmetic';
import { evaluate, solve } from '@bxc/calculator';
import { parse, readNumeral } from '@bxc/convert';
import { expect, test } from 'vitest';
import { exerciseFrom, explain, mark } from '../src/index.ts';

function valueOrNone(read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== 'BXCError') throw error;
    return undefined;
  }
}

/** Each reader returns the decimal value that it finds in a text which is meant as `value` in `base`. */
const READERS = {
  from: (text) => BXCNumber.from(text).toString(10),
  parse: (text) => parse(text, 'auto').toString(10),
  readNumeral: (text) => readNumeral(text).value.toString(10),
  evaluate: (text) => evaluate(text).text,
  // 10 in base w is w, so the solution is 6 times the value, plus 100.
  solve: (text) =>
    BXCNumber.from(solve(`10_w = 100 + 6 * ${text}`).solutions[0])
      .subtract(100)
      .divide(6)
      .toString(10),
  mark(text, value, base) {
    const question = base === 10 ? `0x${BXCNumber.from(value).toString(16)}` : value;
    return mark(exerciseFrom(question, { to: base }), text).correct ? value : undefined;
  },
};
const ALL = Object.keys(READERS);
const LENIENT = ['readNumeral', 'evaluate', 'solve', 'mark'];
const CALCULATOR = ['readNumeral', 'evaluate', 'solve'];

const SPELLINGS = [
  ['25', 16, ALL, ['0x19', '0X19', '16#19', '19₁₆']],
  ['25', 8, ALL, ['0o31', '8#31', '31₈']],
  ['25', 2, ALL, ['0b11001']],
  ['25', 8, ['parse', 'readNumeral', 'mark'], ['31_base-8']],
  ['25', 8, LENIENT, ['31₍₈₎', '31_{8}', '31_{(8)}', '(31)₈', '(31)_8', '31 base 8', '31 (base 8)', '31eight']],
  ['25', 8, LENIENT, ['31 base eight', '31_eight', '31o', '8r31', '&O31', "6'o31"]],
  ['25', 16, LENIENT, ["8'h19", "'h19", '19h', '&H19', '16r19', '16#19#', '$019', 'x"19"']],
  ['25', 2, LENIENT, ['11001b', '%11001', "5'b11001"]],
  ['25', 10, LENIENT, ['٢٥', "8'd25"]],
  ['25', 10, ALL, ['25', '２５']],
  ['25', 10, CALCULATOR, ['25u', '25n', '25.0f', '0x19ULL', '0x19u8', '2.5 × 10¹']],
  ['25', 10, ['from', 'parse', ...CALCULATOR], ['2.5e1', '250e-1']],
  ['25', 16, CALCULATOR, ['0x1.9p4']],
  ['1000', 10, ALL, ['1_000', '1 000']],
  ['1000', 10, LENIENT, ["1'000"]],
  ['2.5', 10, LENIENT, ['2,5']],
  // An answer has to be in the form that was asked for.
  ['2.5', 10, CALCULATOR, ['2½']],
  ['-1', 16, CALCULATOR, ["8'shFF"]],
  ['25', 8, ['solve', 'mark'], ['31 in base 8', '31_(8)', '31 eight']],
  ['25', 8, ['mark'], ['31 octal', '31[8]']],
].flatMap(([value, base, readers, texts]) => texts.map((text) => [text, value, base, readers]));

test.each(SPELLINGS)('%s is %s for the readers that take it', (text, value, base, readers) => {
  const found = ALL.filter((name) => valueOrNone(() => READERS[name](text, value, base)) === value);
  expect(found).toEqual(ALL.filter((name) => readers.includes(name)));
});

test.each([
  ['(42)8', '336', '34'],
  ['42_8', '428', '34'],
  ['0b1_1001', '25', '37038'],
  ['0.5(3)', '0.5(3)', '1.5'],
  ['2²^3', '64', '256'],
])('%s is %s in an expression and %s in an equation', (text, inExpression, inEquation) => {
  expect([READERS.evaluate(text), READERS.solve(text)]).toEqual([inExpression, inEquation]);
});

test.each([
  '3 ∗ 4',
  '3 × 4',
  '3 x 4',
  '3 X 4',
  '24 ∕ 2',
  '24 : 2',
  '（5 ＋ 7）',
  '3 ＊ 4',
  '+12',
  '(1 + 2)4',
  '50% of 24',
  '(10 + 20%)',
  '48 * 2⁻²',
  '3 * 2 ** 2',
  '36 * 0.(3)',
])('%s is 12 in an expression and in an equation, which has worked steps', (text) => {
  expect([READERS.evaluate(text), READERS.solve(text)]).toEqual(['12', '12']);
  expect(JSON.stringify(explain(`10x = ${text}`))).toContain('So base x = 12.');
});
