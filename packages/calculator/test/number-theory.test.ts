import { expect, test } from 'vitest';
import { explain, renderText } from '../../teaching/src/calculator-entry.ts';
import { evaluateChecked as evaluate, refusal } from './refusal.ts';

test.each([
  ['factor(360)', '2^3 * 3^2 * 5'],
  ['factor(1)', '1'],
  ['factor(2^32 + 1) to hex', '281 * 663D81'],
  ['factor(1000)', '2^6 * 3^3', { base: 12 }],
  ['repetend(1/13)', '076923'],
  ['repetend(1/7) to 12', '186A35'],
  ['period(1/1019) + preperiod(1/28)', '1020'],
  ['period(1/97, 12)', '16'],
  ['order(10, 7) * totient(9) + previousPrime(pi)', '39'],
])('%s is %s', (expression, text, options) => {
  expect(evaluate(expression, options)).toMatchObject({ text, exact: true, notes: [] });
  expect(renderText(explain(expression, options))).toContain(text);
});

test('factor() evaluates to its argument, and must be the whole expression', () => {
  expect(evaluate('factor(360)').bindings.ans.toString()).toBe('360');
  expect(refusal(() => evaluate('factor(6) + 1')).message).toContain('whole expression');
  expect(refusal(() => evaluate('factor(nextPrime(10^30) * nextPrime(10^31), 0.001)')).code).toBe('LIMIT_EXCEEDED');
});
