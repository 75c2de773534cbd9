import { expect, test } from 'vitest';
import { calculate } from '../src/entries/evaluation.ts';
import { evaluate } from '../src/index.ts';
import { MAX_UNPACKED_STATEMENTS, StatementPacker } from '../src/syntax/packed-statements.ts';

test('a packed statement has the same names and tree', () => {
  const source = '$x = $y = -(1 + 2)² × 3!; max(ans, 2pi, $x) + 5%; 2^10 mod 7; +√4 − 0xFF; e()';
  const packer = new StatementPacker(source);
  const { statements } = calculate(source, {}).expression;
  const packed = statements.map((statement) => packer.pack(statement));
  expect(packed.map(({ nodes, names }) => ({ nodes, names }))).toEqual(statements);
});

test('statements past those that keep their trees run, and report their positions', () => {
  const count = MAX_UNPACKED_STATEMENTS + 100;
  const start = `$x = 0; ${'$x = $x + 2; '.repeat(count)}`;
  expect(evaluate(`${start}hex($x)`).text).toBe((2 * count).toString(16).toUpperCase());
  expect(() => evaluate(`${start}1/0; 2`)).toThrow(expect.objectContaining({ position: start.length + 1 }));
});
