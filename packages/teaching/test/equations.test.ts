import { expect, test } from 'vitest';
import { exercise, exerciseFrom, explain, markSquare, renderLatex, squares } from '../src/index.ts';

const stepsOf = (equation) => explain(equation).workings[0].steps.map(({ text }) => text);

test('an unknown base is expanded, collected, solved and checked', () => {
  expect(stepsOf('132x = 42')).toEqual([
    'Expand by place value: 132 in base x is 1 × x² + 3 × x + 2 = x² + 3x + 2.',
    'In decimal, the equation is: x² + 3x + 2 = 42.',
    'Collect the terms: x² + 3x − 40 = 0.',
    'Factorise: (x − 5)(x + 8) = 0.',
    'One of the factors is 0: x = −8 or 5.',
    'Reject −8: a base must be greater than every digit, and here 3 is one.',
    'Keep 5, which is greater than every digit.',
    'So base x = 5.',
  ]);
});

test.each([
  ['19x = 13', 'Reject 4: a base must be greater than every digit, and here 9 is one.'],
  ['21x = 12', 'Reject 11/2: a base is a whole number.'],
  ['1p2₆ = 74', 'Reject 6: a digit of base 6 is from 0 to 5.'],
  ['302 / 20 = 12.1', 'Divide by b², which is not 0: b − 4 = 0.'],
  ['√41 = 5', 'Square both sides: 4b + 1 = 25.'],
  ['1204b = 292', 'Factorise: (b − 6)(b² + 8b + 48) = 0.'],
  ['2 + 2 = 5', 'The two sides always differ, whatever b is.'],
  [`${'1'.repeat(99)}x = 3`, 'This is too long to work on paper: no base makes this true.'],
])('the working of %.20s says: %s', (equation, step) => expect(stepsOf(equation)).toContain(step));

test('a missing digit has its own method, and LaTeX that needs no special font', () => {
  const explanation = explain('1p2₆ = 56');
  expect([explanation.workings[0].method, explanation.answer]).toEqual(['missing-digit', 'digit p = 3']);
  expect(renderLatex(explain('√(1204b) = 17')) + renderLatex(explanation)).not.toMatch(/U\+/);
});

test('in a grid, roots may come in any order, and a character keeps its case', () => {
  const verdicts = (question, text, entries) => {
    const square = squares(question).find(({ cell }) => text.test(cell.text));
    return entries(square.cell.text).map((entry) => markSquare(question, square.cell, entry).correct);
  };
  expect(verdicts(exerciseFrom('132x = 42'), / or /, () => ['5 or -8', '-8, 5', '5'])).toEqual([true, true, false]);
  expect(verdicts(exercise('ascii', { level: 2 }), /^[A-Z]$/, (text) => [text, text.toLowerCase()])).toEqual([
    true,
    false,
  ]);
});
