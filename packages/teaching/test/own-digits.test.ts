import { evaluate } from '@bxc/calculator';
import { alphabet, format, systemOf } from '@bxc/convert';
import { describe, expect, test } from 'vitest';
import { exerciseFrom, explain, mark, markSquare, renderText, squares, worksheet } from '../src/index.ts';
import { expectSound } from './soundness.ts';

const PROBLEMS = [
  ['1571 + 1726.5'],
  ['1571 + 130 + 143', 'rows'],
  ['1728 - 1571'],
  ['130 - 1571', 'complement'],
  ['1571 - 130', 'reduced-complement'],
  ['1571 * 1582'],
  ['131.5 * 142', 'lattice'],
  ['1571 / 11'],
  ['1571.5 / 10.5', 'division-with-remainder'],
  ['1571 % 130'],
  ['sqrt(17161)'],
  ['shift(131, 2)'],
  ['131 & 142'],
  ['11 ^ 3'],
  ['10 / 7', 'repeating-fraction'],
];
const written = (problem, system) => problem.replace(/[\d.]+/g, (value) => format(value, system));

describe.each([
  ['dozenal', 'dozenal'],
  ['dozenalUnicode', 'dozenalUnicode'],
  ['crockford', 'crockford'],
  ['base32', 'base32'],
  ['base36', 'base36'],
  ['base58', 'base58'],
  ['base62lowerFirst', 'base62lowerFirst'],
  ['a decimal alphabet', alphabet('QWERTYUIOP')],
  ['a binary alphabet', alphabet('OI')],
])('%s', (_, system) => {
  const { base, symbols } = systemOf(system);
  const standard = Array.from({ length: base }, (_, digit) => format(digit, base));
  const respelled = (text) => text.replace(/[\da-z]/gi, (digit) => symbols[standard.indexOf(digit)]);
  const numbersOf = ({ workings }) =>
    workings
      .filter((working) => working.base === base && working.method !== 'bitwise')
      .flatMap(({ grids }) => grids.flatMap(({ cells }) => cells.filter(({ role }) => role !== 'label')))
      .map(({ text }) => text);
  const expectAccepted = (exercise) => {
    expect(mark(exercise, ` = ${exercise.explanation.workings.at(-1).result}`).correct).toBe(true);
    const refused = squares(exercise).filter((square) => !markSquare(exercise, square.cell, square.cell.text).correct);
    expect(refused).toEqual([]);
  };

  test.each(PROBLEMS)('%s %s has the same grids as its base, in its own digits', (problem, method) => {
    const options = { base: system, method };
    const own = expectSound(written(problem, system), options);
    expect(numbersOf(own)).toEqual(numbersOf(explain(written(problem, base), { base, method })).map(respelled));
    expectAccepted(exerciseFrom(written(problem, system), options));
  });

  test.each([2, 7, 10, 16, base])('is changed to and from base %i', (other) => {
    for (const method of [undefined, 'doubling', 'subtracting-powers']) {
      for (const [from, to] of [
        [system, other],
        [other, system],
      ]) {
        const numeral = format('-1571.5', from);
        expectSound(numeral, { base: from, to, method });
        expectAccepted(exerciseFrom(numeral, { base: from, to, method }));
      }
    }
  });
});

// Dozenal has no A or B, so either one is a standard digit that was left in.
test.each([
  ...PROBLEMS.map(([problem, method]) => [written(problem, 'dozenal'), { method }]),
  ['X / 7', { places: 2 }],
  ['sqrt(XE)', { places: 3 }],
  ['sqrt(XE) + X', {}],
  ['0.X(XE)', {}],
  ['XE.X', { to: 10, method: 'expanded-notation' }],
  ['XE', { to: 'roman' }],
  ['XE', { to: 'e4m3' }],
  ['XE', { to: 2, format: { bits: 8 } }],
  ['XE + X', { bits: 16 }],
  ['XE * X', { bits: 16 }],
  ['XE', { bits: 16, to: 2 }],
  ['XE', { source: { system: 'dozenal', bits: 8 } }],
  ['-131.9', { base: 10, to: 'dozenal', places: 3 }],
  [`${'XE'.repeat(150)} + X`, {}],
])('no A or B appears in the dozenal working of %s, %j', (expression, given) => {
  const options = { base: 'dozenal', ...given };
  const explanation = explain(expression, options);
  expect(explanation.answer).toBe(given.source ? '-125' : evaluate(expression, options).text);
  const sheet = worksheet([exerciseFrom(expression, options)], { format: 'text', answers: 'working' });
  expect(`${renderText(explanation)}\n${sheet}`).not.toMatch(/\b(?!A [a-z]{3})[\dXE]*[AB][\dABXE]*\b/);
});

test('a sentence uses the zero and the one of its system', () => {
  const { steps } = explain('211 - 2', { base: 'base58' }).workings[0];
  expect(steps[1].text).toContain('1 is less than 2, so borrow 2 from the nearest digit on the left that is not 1');
});

test('a square takes any spelling of its digit, names a slip, and refuses a standard digit', () => {
  const exercise = exerciseFrom('1↊ + 1', { base: 'dozenalUnicode' });
  const marked = (entry) => markSquare(exercise, squares(exercise)[0].cell, entry);
  expect(['↋', 'E', 'e', 'X'].map((entry) => marked(entry).correct)).toEqual([true, true, true, false]);
  expect(marked('B')).toMatchObject({ unreadable: true, message: expect.stringContaining('9 ↊ ↋') });
  const carrying = exerciseFrom('XE + 1', { base: 'dozenal' });
  const tens = squares(carrying).find(({ cell }) => cell.text === 'E');
  expect(markSquare(carrying, tens.cell, 'x').mistake).toBe('NO_CARRY');
});
