import { BXCNumber } from '@bxc/arithmetic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain, explainOperation } from '../src/index.ts';

test('gives the same explanation as explain, in any base and with any method', () => {
  const value = fc.tuple(fc.integer({ min: -9999, max: 99_999 }), fc.nat(2));
  const options = fc.record(
    {
      method: fc.constantFrom('lattice', 'complement', 'division-with-remainder'),
      places: fc.nat(4),
      format: fc.constant({ point: ',' }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...'+-*/'),
      fc.integer({ min: 2, max: 62 }),
      value,
      value,
      options,
      (operator, base, a, b, chosen) => {
        const [x, y] = [a, b].map(([digits, places]) => BXCNumber.from(digits, base).shift(-places));
        fc.pre(!y.isZero());
        const light = explainOperation(operator, x, y, chosen);
        const full = explain(`$x ${operator} $y`, { ...chosen, base, variables: { x, y } });
        // Only `explain` can go on to turn a repeating quotient into a fraction.
        const methods = full.methods.filter((method) => method !== 'repeating-fraction');
        const notes = full.notes.map((note) => ({
          ...note,
          message: note.message.replace(' or repeating-fraction', ''),
        }));
        expect({ ...full, methods, notes, expression: light.expression }).toEqual(light);
      },
    ),
    { seed: 30, numRuns: 200 },
  );
});

test('reads text in the base of x, and converts other values to it', () => {
  const x = BXCNumber.from('34', 5);
  expect(explainOperation('+', x, '23')).toMatchObject({ expression: '34 + 23', base: 5, answer: '112' });
  expect(explainOperation('+', x, 13).answer).toBe('112');
  expect(explainOperation('+', x, BXCNumber.from('D', 16)).answer).toBe('112');
});

test('states the result alone for zero, repeating and very long operands', () => {
  for (const [x, answer] of [
    [0, '0'],
    ['0.(3)', '1'],
    ['1'.repeat(300), '3'.repeat(300)],
  ])
    expect(explainOperation('*', x, 3)).toMatchObject({ answer, workings: [{ method: 'direct' }] });
});

test.each([
  [['^', 1, 2], /The operator must be/],
  [['+', 1, 2, null], /The options must be an object/],
  [['+', 1, 2, { base: 5 }], /no option .base./],
  [['+', 1, 2, { format: { group: 3 } }], /no option .format\.group./],
  [['+', 1, 2, { places: -1 }], /places must be a whole number/],
  [['+', 1, 2, { method: 'guess' }], /is not a method/],
  [['+', 1, 2, { translate: 'de' }], /translate must be a function/],
  [['+', 1, 2, { translate: () => 1 }], /translate must return text/],
  [['/', 1, 0], /zero/],
])('refuses %j', (args, message) => {
  expect(() => explainOperation(...args)).toThrow(message);
});
