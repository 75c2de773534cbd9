import { expect, test } from 'vitest';
import { exerciseFrom, mark } from '../src/index.ts';

test('a list is marked item by item', () => {
  const exercise = exerciseFrom('divisors(C)', { base: 16, places: 2 });
  expect(exercise.question).not.toMatch(/Round/);
  for (const answer of ['1,2,3,4,6,C', '1 2 3 4 6 c', '[1, 2, 3, 4, 6, 0xC]'])
    expect(mark(exercise, answer).correct, answer).toBe(true);
  for (const answer of ['1, 2, 3, 4, 6', '12346C', '1, 2, 3, 4, 6, 12'])
    expect(mark(exercise, answer).code, answer).toBe('verdict.wrong');
});

test.each(['primes(24, 28)', 'continuedFraction(pi)'])('%s has no answer that a pupil could write', (expression) => {
  expect(() => exerciseFrom(expression)).toThrow(/empty or never ends/);
});
