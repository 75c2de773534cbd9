import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCsvRecords } from '../src/table/read/csv-records.ts';
import { splitPlainRecords } from '../src/table/read/plain-records.ts';
import { parserOptions } from '../src/table/syntax/dialect.ts';
import { guardFormula } from '../src/table/syntax/formulas.ts';
import { csvCellWriter } from '../src/table/write/csv-writer.ts';
import { bxc, CLI, launch, success } from './bxc.ts';

const PLAIN = ['12', 'a b', ',', ',', ';', '\t', '\n', '\n', '\r\n', ',"x,""y""\n",', 'é'];
const ODD = [...'" \r\0\v\u00a0\u0085\u200b\ufeff\u3000=-.😀', '""'];
const unit = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 6 }, fc.constantFrom(...ODD));
const text = fc.string({ unit, maxLength: 60, size: 'max' });
const delimiter = fc.constantFrom(...',,;\t .é');

function orFault(read) {
  try {
    return read();
  } catch {
    return 'fault';
  }
}

it('splits plain records as the parser does', () => {
  let count = 0;
  fc.assert(
    fc.property(text, fc.record({ delimiter, quotes: fc.boolean() }), (source, dialect) => {
      const { records, end } = splitPlainRecords(source, source.length, dialect);
      count += records.length;
      const options = parserOptions(dialect);
      expect(orFault(() => [...records, ...parse(source.slice(end), options)])).toEqual(
        orFault(() => parse(source, options)),
      );
    }),
    { numRuns: 3000 },
  );
  expect(count).toBeGreaterThan(3000);
});

it('reads the same records wherever the pieces end', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(text, { maxLength: 5 }), async (pieces) => {
      const dialect = { delimiter: ',', quotes: true };
      const records = [];
      const read = async () => {
        for await (const batch of readCsvRecords(pieces, dialect, {})) records.push(...batch.map(({ cells }) => cells));
        return records;
      };
      expect(await read().catch(() => 'fault')).toEqual(orFault(() => parse(pieces.join(''), parserOptions(dialect))));
    }),
    { numRuns: 1000 },
  );
});

it('writes cells as csv-stringify does', () => {
  const cell = fc.string({ unit: fc.constantFrom(...PLAIN, ...ODD), maxLength: 4 });
  fc.assert(
    fc.property(cell, delimiter, fc.boolean(), (given, mark, raw) => {
      const options = { delimiter: mark, quoted_match: /[;,\t]\s*[=+\-@]|[\r\n]|^\s|\s$/, eof: false };
      expect(csvCellWriter(mark, raw)(given)).toBe(stringify([[raw ? given : guardFormula(given)]], options));
    }),
    { numRuns: 3000 },
  );
});

it('keeps the results of like lines in order with messages and settings', async () => {
  const { child, done } = launch('sh', ['-c', '"$0" "$1" --keep-going 2>&1', process.execPath, CLI]);
  child.stdin.end('8 / 2\n6 / 2\n6 / 0\n9 / 3\n$ans + 1\n$ans + 2\n:to 2\n8 / 2\n6 / 2\n:exact\n');
  expect((await done).stdout).toMatch(/^4\n3\nbxc: line 3: .*\n3\n4\n6\n100\n11\n11\nbxc: 1 entry/is);
});

it('heads the results of a column that has no heading by their system', async () => {
  const result = await bxc('convert --column 2 --header --to 16', { input: 'name,\nbolts,255\nnuts,16\n' });
  expect(result).toMatchObject(success('name,,base16\nbolts,255,FF\nnuts,16,10\n'));
});
