import { expect, test } from 'vitest';
import { exerciseFrom, mark } from '../src/index.ts';

test.each([
  ['factor(12)', ['2^2 * 3', '2² × 3', '2*2*3', '3 x 2 x 2', '2**2*3'], ['4 * 3', '2 * 3', '12']],
  ['factor(180) to hex', ['2^2 * 3^2 * 5', '5×3×3×2×2'], ['2 * 5A']],
  ['divisors(12)', ['1,2,3,4,6,12', '12 6 4 3 2 and 1', '{1, 2, 3, 4, 6, 12}'], ['1, 2, 3, 4, 6', '12']],
  ['digits(17, 3)', ['1 2 2', '[1,2,2]'], ['2, 2, 1', '1, 2']],
])('the answer to %s is marked by its meaning', (question, right, wrong) => {
  const exercise = JSON.parse(JSON.stringify(exerciseFrom(question)));
  for (const answer of right) expect(mark(exercise, answer).correct, answer).toBe(true);
  for (const answer of wrong) expect(mark(exercise, answer).code, answer).toBe('verdict.wrong');
  expect(mark(exercise, 'no idea').unreadable).toBe(true);
});

test.each([
  ['0.75 to fraction', 'Work out 0.75. Give the answer as a fraction.'],
  ['1/2 + 1/3 to fraction', 'Work out 1/2 + 1/3. Give the answer as a fraction.'],
])('the question for %s asks for a fraction', (expression, question) => {
  expect(exerciseFrom(expression).question).toBe(question);
});

test('a list is marked item by item', () => {
  const exercise = exerciseFrom('divisors(C)', { base: 16, places: 2 });
  expect(exercise.question).not.toMatch(/Round/);
  for (const answer of ['1,2,3,4,6,C', '1 2 3 4 6 c', '[1, 2, 3, 4, 6, 0xC]'])
    expect(mark(exercise, answer).correct, answer).toBe(true);
  for (const answer of ['1, 2, 3, 4, 6', '12346C']) expect(mark(exercise, answer).code, answer).toBe('verdict.wrong');
  expect(mark(exercise, '1, 2, 3, 4, 6, 12').mistake).toBe('DIGIT_IN_DECIMAL');
});

test.each(['primes(24, 28)', 'continuedFraction(pi)'])('%s has no answer that a pupil could write', (expression) => {
  expect(() => exerciseFrom(expression)).toThrow(/empty or never ends/);
});

test.each([
  ['7 + ? = 12', '5'],
  ['3 * ? = 12', '4'],
  ['4?2 base 8 = 290', '4'],
])('the digit for the question mark in %s is accepted', (equation, digit) => {
  const exercise = exerciseFrom(equation);
  for (const answer of [digit, `? = ${digit}`, `? is ${digit}`])
    expect(mark(exercise, answer).correct, answer).toBe(true);
  expect(mark(exercise, '9').correct).toBe(false);
  expect(exercise.slips.map(({ answer }) => answer)).not.toContain(digit);
});

test.each([
  ['FF from hex to binary', 'The number FF is in base 16. Write it in base 2.'],
  ['1011 base 2 to decimal', 'The number 1011 is in base 2. Write it in decimal.'],
  ['1011 in binary to decimal', 'The number 1011 is in base 2. Write it in decimal.'],
  ['11 in binary', 'Write 11 in base 2.'],
  ['34 + 23 in base 5', 'Work out 34 + 23 in base 5.'],
])('the question for %s names each base once', (expression, question) => {
  expect(exerciseFrom(expression).question).toBe(question);
});

test.each([
  ['12 * 5 # Give the area in cm².', '60 cm²', '60 cm'],
  ['12 * 5 # How many m³?', '60m³', '60 m'],
  ['120 / 2 # Give the speed in km/h.', '60 km/h', '60 km'],
  ['3.50 * 4 # A pen costs £3.50. How many pounds do 4 cost?', '£14.00', '€14'],
])('the unit of %s is accepted whole', (question, right, wrong) => {
  const exercise = exerciseFrom(question);
  expect([right, wrong].map((answer) => mark(exercise, answer).correct)).toEqual([true, false]);
});
