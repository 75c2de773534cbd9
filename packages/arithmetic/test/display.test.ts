import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Accumulator, BXCNumber } from '../src/index.ts';

describe.each([
  ['BXCNumber', (text) => BXCNumber.from(text)],
  ['Accumulator', (text) => new Accumulator(text)],
])('%s', (name, make) => {
  test("Node's console shortens ten million digits", () => {
    expect(inspect(make(`-1${'0'.repeat(9_999_998)}7`))).toBe(
      `${name}(-1${'0'.repeat(38)}…${'0'.repeat(39)}7, 10000000 digits, base 10)`,
    );
  });

  test('it prints as many as it would of a string', () => {
    const [fits, over] = ['7'.repeat(10_000), '7'.repeat(10_001)];
    expect(inspect(make(fits))).toBe(`${name}(${fits}, base 10)`);
    expect(inspect(make(over))).toContain('…');
    expect(inspect(make(over), { maxStringLength: null })).toBe(`${name}(${over}, base 10)`);
    expect(inspect(make('123'), { maxStringLength: 1 })).toBe(`${name}(123, base 10)`);
  });

  test('joining it to text advises a template literal, which works', () => {
    expect(() => make('5') + name).toThrow(/template literal/);
    expect(`x=${make('5')}`).toBe('x=5');
  });
});
