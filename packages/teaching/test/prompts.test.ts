import { expect, test } from 'vitest';
import { gridSoFar } from '../src/entries/render.ts';
import { exercise, exerciseFrom, renderLatex, renderText, squares, topics, worksheet } from '../src/index.ts';
import { textOf } from '../src/messages/message.ts';
import { message } from '../src/messages/prompts.generated.ts';
import { placeValues } from '../src/practice/squares/place-names.ts';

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
  expect(textOf(message('prompt.flip', { ...placeValues(base, exponent), digit: '1' }), {})).toBe(
    `Flip the 1 in the ${name} column.`,
  );
});

test.each([
  ['34 + 23', { base: 5 }, 'Add the fives column: 3 + 2 + 1 carried. Which digit do you write?'],
  ['110 + 101', { base: 2 }, 'Add the fours column: 1 + 1. What do you carry?'],
  ['1.25 + 2.5', {}, 'Add the hundredths column: 5 + 0. Which digit do you write?'],
  ['42 - 14', { base: 5 }, 'Borrow from the 4 in the fives column. What does it become?'],
  ['47 * 85', {}, 'Multiply: 7 × 8. What is the last digit of that?'],
  ['1.2 * 3.4', {}, 'Multiply: 2 × 4. What is the last digit of that?'],
  ['47 * 85', { method: 'lattice' }, 'Multiply 4 × 8, as two digits. Which goes above the diagonal?'],
  ['84 / 4', {}, 'How many times does 4 go into 8?'],
  ['232 / 4', {}, 'How many times does 4 go into 32?'],
  ['1/2 + 1/3', {}, 'Write 1/3 over the least common denominator. What is the numerator?'],
  ['2/3 * 9/4', {}, 'Cancel 18/12 to its lowest terms. What is the denominator?'],
  ['lcm(48, 18)', {}, '48 ÷ 18 has the quotient 2. What is the remainder?'],
  ['lcm(48, 18)', {}, 'Work out 48 × 18 ÷ 6.'],
  ['3^4', {}, 'Work out 9 × 3.'],
  ['1234 * 5678', { method: 'karatsuba' }, 'Work out 46 × 134.'],
  ['10100111 to hex', { base: 2 }, 'Write the group 1010 as one digit in base 16.'],
  ['232 / 4', {}, 'Subtract: 23 − 20.'],
  ['132x = 42', {}, 'Solve (x − 5)(x + 8) = 0 for x. Give every root, even one that you will reject.'],
  ['45 to binary', {}, '45 ÷ 2 has the quotient 22. What is the remainder?'],
  ['A7 to binary', { base: 16 }, 'Write the digit 7 as 4 digits in base 2. What is the 2nd digit from the left?'],
])('%s with %j asks for "%s"', (expression, options, prompt) => {
  expect(promptsOf(exerciseFrom(expression, options))).toContain(prompt);
});

test.each(topics())('$name has its own prompt for every square, in any language', ({ name, levels }) => {
  const codesOf = (given) => squares(given, { translate: (code) => code }).map(({ prompt }) => prompt);
  for (const level of levels) {
    const given = exercise(name, { level });
    for (const prompt of promptsOf(given)) expect(prompt).not.toMatch(/undefined|NaN| {2}|^\W*$/);
    expect(codesOf(given).filter((code) => code === 'prompt.next')).toEqual([]);
    const translate = (_, values) => `§ ${Object.values(values).join(' ')}`;
    expect(codesOf(exercise(name, { level, translate }))).toEqual(codesOf(given));
  }
});

test('a stored exercise that does not say where its units are names no column', () => {
  const stored = JSON.stringify(exerciseFrom('34 + 23'), (key, value) => (key === 'units' ? undefined : value));
  expect(promptsOf(JSON.parse(stored))[1]).toBe('Add this column: 3 + 2. Which digit do you write?');
});

test('flip-and-add has its rows labelled in every format, and adds from the right', () => {
  const given = exercise('twos-complement');
  const { explanation } = given;
  expect(renderText(explanation)).toMatch(/[01] +positive\n.*[01] +flip\n.*\n.*\n.*[01] +add 1\n/);
  for (const written of [renderLatex(explanation), worksheet([given], { answers: 'working' })])
    expect(written).toMatch(/positive[<}].*flip[<}].*add 1[<}]/s);
  const asked = squares(given);
  const flipping = asked.find(({ prompt }) => /^Flip the . in the 128s column/.test(prompt));
  expect(gridSoFar(explanation.workings[flipping.part], flipping.cell)).toMatch(/\? +flip$/);
  expect(asked.at(-8).prompt).toMatch(/^Add 1 to [01]{8}\. What is the 1st digit from the right/);
});
