import { evaluate } from '@bxc/calculator';
import { expect, test } from 'vitest';
import { exerciseFrom, explain } from '../src/index.ts';

test.each([
  ['roman', '1999', 'MCMXCIX'],
  ['zeckendorf', '100', '1000010100'],
  ['phi', '0.5', '0.(010)'],
  ['3/2', '3.25', '101'],
  ['10-adic', '-0.5', '(9).5'],
  ['excess3', '59', '1000 1100'],
  ['Q15', '-0.75', 'A000'],
  ['e4m3', '448', '7E'],
  ['e5m2', '57344', '7B'],
  ['float80', '-2.5', 'C000A000000000000000'],
])('%s is a target of the calculator, and is explained both ways', (system, value, numeral) => {
  const { text, exact, value: spelt } = evaluate(`${value} to ${system}`);
  expect([text, exact, spelt.toString(10)]).toEqual([numeral, true, value]);
  for (const [{ answer, workings }, wanted] of [
    [explain(value, { to: system }), numeral],
    [explain(numeral, { source: { system } }), value],
  ])
    expect([answer, workings.at(-1).result]).toEqual([wanted, wanted]);
});

test('a system with places of its own rounds to those', () => {
  const written = (...call) => (({ text, exact }) => [text, exact])(evaluate(...call));
  expect(written('7 to 3/2', { places: 6, rounding: 'trunc' })).toEqual(['10010.001010', false]);
  expect(written('pi to phi', { places: 7, rounding: 'trunc' })).toEqual(['100.0100101', false]);
  expect(written('(1 + sqrt(5))/2 to phi')).toEqual([`10.${'0'.repeat(30)}`, false]);
  expect(written('sqrt(1/2) to Q15')).toEqual(['5A82', false]);
  expect(() => evaluate('sqrt(2) to 7-adic')).toThrow('cannot be rounded');
  expect(evaluate('1000 to e4m3', { rounding: 'trunc' }).notes[0].message).toContain('ends at 448');
});

test('a question names its system once', () => {
  expect(['3.25 to 3/2', '1 to Q8.8', '3 to e4m3'].map((text) => exerciseFrom(text).question)).toEqual([
    'Write 3.25 in base 3/2.',
    'Write 1 in Q8.8.',
    'Write 3 in e4m3, in hex.',
  ]);
});

test('an irrational numeral is explained only with a precision', () => {
  const { answer, exact } = explain('10', { source: { system: 'phi' }, places: 4 });
  expect([answer, exact]).toEqual(['1.6180', false]);
  expect(() => explain('10', { source: { system: 'phi' } })).toThrow('irrational');
});

test("the x87's working stores the leading bit", () => {
  const float = (explanation) => explanation.workings.find(({ method }) => method === 'float');
  expect(float(explain('1', { to: 'float80' })).result).toBe(`0 0${'1'.repeat(14)} 1${'0'.repeat(63)}`);
  expect(float(explain('4000C000000000000000', { source: { system: 'float80' } })).result).toBe('11');
  expect(explain('480', { to: 'e4m3', rounding: 'trunc' }).workings.at(-1).result).toBe('7E');
});

test('explain notes the leading zero bytes that a conversion from a source system drops', () => {
  const codes = (numeral, system, options) =>
    explain(numeral, { source: { system }, ...options }).notes.map(({ code }) => code);
  expect(codes('00ff', 16, { to: 'base58' })).toEqual(['BYTES_AS_NUMBER']);
  expect(codes('0x00ff', 'auto', { to: 'base58' })).toEqual(['BYTES_AS_NUMBER']);
  expect(codes('15Q', 'base58', { to: 16 })).toEqual(['BYTES_AS_NUMBER']);
  expect(codes('15Q', 'base58', { to: 16, format: { width: 4 } })).toEqual([]);
  expect(codes('01ff', 16, { to: 'base58' })).toEqual([]);
});
