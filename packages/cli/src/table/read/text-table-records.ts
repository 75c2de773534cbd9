// Reads the records of a text table. It has one row on each line and no quoting, so it is read line by line.

import { splitLines } from '../../input/lines.ts';
import type { TextSource } from '../../input/text.ts';
import type { Table, TextTableSyntax } from '../rows.ts';
import type { TableRecord } from './csv-records.ts';

/** Yields a record for every line. A line that is not a row gives a blank record. */
export async function* readTextTableRecords(
  texts: AsyncIterable<string>,
  style: TextTableSyntax,
  table: Table,
  { name: file, notes, tee }: TextSource,
): AsyncGenerator<TableRecord[]> {
  const parseLine = style.createParser();
  let line = 0;

  function recordOf(text: string, next: string): TableRecord {
    const parsed = parseLine(text, line++, next);
    if (typeof parsed !== 'string') return { line, lastLine: line, text, ...parsed };
    if (parsed === 'another') {
      notes.add({ code: 'ANOTHER_TABLE', message: 'Another table starts here, and is not converted.' }, { line, file });
    }
    if (parsed !== 'rule') table.hasComments ||= text.trim() !== '';
    else if (tee) table.textStyle?.rules.push({ line, text });
    return { line, lastLine: line, cells: [''] };
  }

  let pendingLine: string[] = [];
  for await (const batch of splitLines(texts, file)) {
    const lines = pendingLine.concat(batch.texts);
    pendingLine = lines.slice(-1);
    yield lines.slice(0, -1).map((text, index) => recordOf(text, lines[index + 1]));
  }
  yield pendingLine.map((text) => recordOf(text, ''));
}
