import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { damaged, fuzz, soup } from '../../distribution/test/fuzz.ts';
import { Failure } from '../src/errors/failure.ts';
import { Notes } from '../src/output/notes.ts';
import { readTable } from '../src/table/read/table-rows.ts';
import { folder } from './bxc.ts';

const PIECES = [
  ...',,;\t|""\n\n\r \'nxé1\ufeff',
  '\r\n',
  '10',
  '2,5',
  '"a\nb"',
  'sep=;',
  '=1',
  '\n-|-\n',
  '\n# a',
  '  ',
  '\x1a',
];
const cell = fc.constantFrom('n', 'x', '', '10', '-2.5', '"1,5"', '"a\r\nb"', '5" nail', 'é');
const table = fc
  .tuple(
    fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 5 }),
    fc.constantFrom(...',;\t|'),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([rows, delimiter, end]) => [['x', 'n'], ...rows].map((row) => row.join(delimiter)).join(end));
const bytes = fc
  .tuple(
    fc.oneof(soup(PIECES, 20), damaged(table, PIECES)),
    fc.constantFrom('utf8', 'utf8', 'utf16le', 'latin1'),
    fc.nat(1),
  )
  .map(([text, encoding, cut]) => Buffer.from(text, encoding).subarray(0, cut ? -1 : undefined));
const rules = fc.record(
  {
    columns: fc.array(fc.constantFrom('n', 'n', '1', '2', '9', '', 'x,n', '1,2'), { minLength: 1, maxLength: 2 }),
    header: fc.boolean(),
    delimiter: fc.constantFrom(',', '\t', ' ', 'é'),
    quote: fc.boolean(),
  },
  { requiredKeys: ['columns'] },
);
const path = join(folder(), 'table');
const reads = (numeral) => /^-?\d[\d.,]*$/.test(numeral);

fuzz('the table reader', {
  input: fc.tuple(bytes, rules),
  async read([content, wanted]) {
    writeFileSync(path, content);
    const { batches, headings } = await readTable({ path, notes: new Notes({ quiet: true }) }, { ...wanted, reads });
    let last = 0;
    for await (const rows of batches) {
      for (const { line, lastLine, cells } of rows) {
        expect([line > last, lastLine >= line, cells.length >= headings.length]).toEqual([true, true, true]);
        last = lastLine;
      }
    }
  },
  refusals: [Failure],
  runs: 600,
});
