import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { bxc } from './bxc.ts';

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
/** The heap is too small for a row or a cell for each repeat. */
const convert = (flags, input) => bxc(`convert --to 16 ${flags}`, { input, heap: 64 });

describe.concurrent.each([
  ['line breaks', 'a\n'],
  ['quotation marks', 'a""'],
  ['the rows of another table', '1;2\r\n'],
  ['tabs', '\t'],
])('a long quoted cell of %s', (_, repeated) => {
  const cell = `<${repeated.repeat(400_000)}>`;

  it('passes through a row', async () => {
    const { stdout, stderr } = await convert('--column 1 --format json', `n,t\n10,${quoted(cell)}\n11,b\n`);
    const rows = JSON.parse(stdout).map(({ n, t, n_base16 }) => [n, t === cell || t, n_base16]);
    expect([stderr, ...rows]).toEqual(['', ['10', true, 'A'], ['11', 'b', 'B']]);
  });

  it('can be a heading', async () => {
    const { stdout } = await convert('--column n', `n,${quoted(cell)}\n10,a\n`);
    const rows = parse(stdout).map(([n, text, result]) => [n, text === cell || text, result]);
    expect(rows).toEqual([
      ['n', true, 'n_base16'],
      ['10', 'a', 'A'],
    ]);
  });

  it('keeps its bytes in the same format', async () => {
    const { stdout } = await convert('--column n --format same', `n,${quoted(cell)}\n10,${quoted(cell)}\n11,b\n`);
    expect(stdout.split(quoted(cell))).toEqual(['n,', ',n_base16\n10,', ',A\n11,b,B\n']);
  });
});
