// Each line of stored-exercises.jsonl is an exercise without `unit` or `isCalculation`, as users have stored it, with
// the markings and the text that it had then. Never regenerate the file.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exercise, exerciseFrom, explain, mark, messages, renderText, squares } from '../src/index.ts';

const stored = readFileSync(new URL('stored-exercises.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** These were stored as unreadable, which cost nothing. They are wrong answers. */
const IN_OTHER_UNIT = ['30212 hours', '200 bytes'];

describe.each(stored)('the stored exercise $exercise.question', ({ exercise: given, markings, text }) => {
  test('is marked the same, and is not modified', () => {
    for (const [entry, marking] of Object.entries(markings)) {
      const { code, values, ...outcome } = mark(given, entry);
      expect(outcome, entry).toEqual(
        IN_OTHER_UNIT.includes(entry) ? { correct: false, message: messages['verdict.other-unit'] } : marking,
      );
    }
    expect(given).not.toHaveProperty('unit');
  });

  test('has a prompt for every square', () => {
    expect(squares(given).map(({ prompt }) => prompt)).not.toContain(messages['prompt.next']);
  });

  test('is rendered the same', () => expect(renderText(given.explanation)).toBe(text));
});

describe('data with the fields does not depend on its wording', () => {
  test.each([
    [exercise('mixed-radix'), 'seconds'],
    [exercise('factorial-zeros'), 'zeros'],
    [exercise('bits-needed', { level: 2 }), 'bits'],
    [exercise('bits-needed', { level: 3 }), 'bytes'],
    [exercise('bits-needed', { level: 5 }), 'kilobytes'],
    [exerciseFrom('9 - 4 # How many cups are left?'), 'cups'],
    [exerciseFrom('9 - 4 # Bo has nine pens.'), 'pens'],
  ])('the unit of exercise %# is accepted, as is that of its new question', (given, unit) => {
    const reworded = JSON.parse(JSON.stringify({ ...given, question: 'How many pears?' }));
    expect(mark(reworded, `${given.answer} ${unit}`).correct).toBe(true);
    expect(mark(reworded, `${given.answer} pears`).correct).toBe(true);
    expect(mark(reworded, `${given.answer} plums`).correct).toBe(false);
  });

  test('only the heading of a calculation gets its base', () => {
    const headingOf = (explanation, title) =>
      renderText({ ...explanation, workings: [{ ...explanation.workings[0], title }] }).split('\n')[0];
    expect(headingOf(explain('4 + 3', { base: 5 }), 'Sum as rows')).toBe('Sum as rows in base 5');
    expect(headingOf(explain('F', { base: 16, to: 2 }), 'F en binaire')).toBe('F en binaire');
  });
});

test('a question that a program rewrites gives the unit', () => {
  const sum = exerciseFrom('5 + 7');
  const counted = { ...sum, question: 'Ann has 5 apples and buys 7. How many apples has she now?' };
  expect(mark(counted, '12 apples').correct).toBe(true);
  expect(mark(counted, '12 pears').correct).toBe(false);
  expect(mark({ ...sum, question: `Ann buys sweets. ${sum.question}` }, '12 sweets').correct).toBe(true);
  expect(mark(sum, '12 apples').correct).toBe(false);
});
