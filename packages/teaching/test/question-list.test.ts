import { expect, test } from 'vitest';
import { questionsIn } from '../src/entries/practice.ts';

/** The answers, with a star on each that has a note. */
const key = (text, options = {}) =>
  questionsIn(text.split('\n'), options)
    .map(({ read }) => read())
    .map(({ exercise, notes }) => exercise.answer + (notes.length > 0 ? '*' : ''))
    .join(' ');

test.each([
  ['1. ', '2. '],
  ['9. ', '10. '],
  ['1.\t', '2.\t'],
  ['1\t', '2\t'],
  ['1) ', '2)'],
  ['(1) ', '(2) '],
  ['(a) ', '(b) '],
  ['a. ', 'b. '],
  ['i) ', '(ii) '],
  ['1a) ', '1b) '],
  ['1. (a) ', '   (b) '],
  ['1: ', '2: '],
  ['Q1: ', 'Question 2. '],
  ['- ', '  - '],
  ['– ', '* '],
  ['• ', '•'],
  ['1. Work out ', '2. What is '],
])('%j and %j are labels', (first, second) => {
  expect(key(`# Week 1\n${first}34 + 23\n\n${second}41 - 12`)).toBe('57 29');
});

test.each([
  ['1. 34 + 23 =\n2. 41 x 12 = ?\n3. 84 : 4', '57 492 21'],
  ['3x4 = ___\n2 X 3x4=\n84:4 = … # Share them.\n0x10 x 2?\nmax(2, 3)x(1 + 1) = [ ]', '12 24 21 32 6'],
  ['1. -5 + 3\n2. 1.5 x -2', '-2 -3'],
  ['(1) -5 + 3\n(2) 4', '-2 4'],
  ['- -5 + 3\n- 7', '-2 7'],
  ['1. 5 to 2\n2. 7 to 2', '101 111'],
  ['-34 + 23\n-41 - 12', '-11 -53'],
  ['− 34 + 23\n− 41 - 12', '-11 -53'],
  ['1.5 + 1\n2.5 + 1', '2.5 3.5'],
  ['(1) + 2\n(2) * 3\n(3) mod 2\n(4) to 2\n5\t+ 1', '3 6 1 100 6'],
  ['1. 5\n2. 5', '5* 5*'],
  ['(101)_2 + 1\n0.(3) x 3\n(2)x3', '6 1 6'],
  ['- 34 + 23', '-11*'],
  ['1 + 1\n- 5 + 3', '2 -2*'],
  ['- 5 to 2\n- 7 to 2', '-101* -111*'],
  ['(1) - 5\n(2) - 3', '-4* -1*'],
  ['1. 34 + 23', '57*'],
  ['1.3 + 2\n2.4 + 1\n3.5 + 1', '3.3* 3.4* 4.5*'],
])('%j has the key %s', (text, answers) => {
  expect(key(text)).toBe(answers);
});

test('a schoolbook operator such as x is read as a digit in bases that have it', () => {
  expect(key('2x3 + 1\n2 x 3 =\n1 + x =', { base: 36 })).toBe('2X4 6 Y');
  expect(key('1:30 x 2 =', { base: 60, to: 10 })).toBe('180');
  expect(key('Ax2\n(a) FF + 1', { base: 16 })).toBe('14 100');
});

test.each(['1. 5', '3. 14 * 2', '2 + 2\n1. 5 + 2', '8: 4\n9: 3', '1:30 + 2:45'])('%j has two readings', (text) => {
  expect(() => key(text)).toThrow(/could/);
});

test.each(['3 + 2 =', '3 + 2 = ?', '3 + 2 = ___'])('%j is asked without its ending', (line) => {
  expect(questionsIn([line], {})[0].read().exercise.question).toBe('Work out 3 + 2.');
});

test('an error points into the line as it was written', () => {
  expect(() => key('1) Work out 3 x 7 =', { base: 5 })).toThrow(expect.objectContaining({ position: 16 }));
});
