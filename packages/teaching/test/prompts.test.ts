import { expect, test } from 'vitest';
import { squares } from '../src/index.ts';
import { gridSoFar } from '../src/entries/render.ts';
import { exercise, exerciseFrom, renderLatex, renderText, topics, worksheet } from '../src/index.ts';
import { placeName } from '../src/practice/squares/place-names.ts';

const promptsOf = (given) => squares(given).map(({ prompt }) => prompt);

test.each([
  [2, 5, 'thirty-twos'],
  [2, 7, '128s'],
  [6, 1, 'sixes'],
  [20, 1, 'twenties'],
  [10, 4, 'ten thousands'],
  [2, 31, '2^31'],
  [2, -1, 'halves'],
  [2, -5, 'thirty-seconds'],
  [20, -1, 'twentieths'],
  [2, -9, '512ths'],
  [3, -5, '243rds'],
])('in base %i, place %i is the %s', (base, exponent, name) => {
  expect(placeName(base, exponent)).toBe(name);
});

test.each([
  ['34 + 23', { base: 5 }, 'The fives column, from 3, 2 and 1 carried'],
  ['110 + 101', { base: 2 }, 'The carry into the eights column, from 1 and 1'],
  ['1.25 + 2.5', {}, 'The hundredths column, from 5 and 0'],
  ['42 - 14', { base: 5 }, 'The fives column after borrowing, from 4, 2 and 4'],
  ['47 * 85', {}, 'Times 8: the tens column, from 7 and 8'],
  ['1.2 * 3.4', {}, 'Times 4: the first digit from the right, from 2 and 4'],
  ['47 * 85', { method: 'lattice' }, 'Above the diagonal, from 4 and 8'],
  ['84 / 4', {}, 'Quotient: the tens column, from 8'],
  ['45 to binary', {}, 'Remainder, after 45 ÷ 2 = 22'],
  ['A7 to binary', { base: 16 }, 'The second digit from the left, from 7'],
])('%s with %j asks for "%s"', (expression, options, prompt) => {
  expect(promptsOf(exerciseFrom(expression, options))).toContain(prompt);
});

test.each(topics())('$name describes each square in words, not by coordinates', ({ name }) => {
  for (const prompt of promptsOf(exercise(name))) expect(prompt).not.toMatch(/(?:row|column) \d|undefined|NaN|^\W*$/);
});

test('a stored exercise that does not say where its units are counts its digits', () => {
  const stored = JSON.stringify(exerciseFrom('34 + 23'), (key, value) => (key === 'units' ? undefined : value));
  expect(promptsOf(JSON.parse(stored))[1]).toBe('The second digit from the right, from 3 and 2');
});

test('flip-and-add has its rows labelled in every format, and adds from the right', () => {
  const given = exercise('twos-complement');
  const { explanation } = given;
  expect(renderText(explanation)).toMatch(/[01] +positive\n.*[01] +flip\n.*\n.*\n.*[01] +add 1\n/);
  for (const written of [renderLatex(explanation), worksheet([given], { answers: 'working' })])
    expect(written).toMatch(/positive[<}].*flip[<}].*add 1[<}]/s);
  const asked = squares(given);
  const flipping = asked.find(({ prompt }) => prompt.startsWith('Flip: the 128s column'));
  expect(gridSoFar(explanation.workings[flipping.part], flipping.cell)).toMatch(/\? +flip$/);
  expect(asked.at(-8).prompt).toMatch(/^Add 1: the units column/);
});
