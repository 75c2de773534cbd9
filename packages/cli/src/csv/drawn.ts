// Tables that are drawn for the eye have one row a line and no quoting, so they are read a line at a time.

import { splitLines } from '../input/lines.ts';
import type { DrawnStyle, Table } from '../input/rows.ts';
import type { TextSource } from '../input/text.ts';
import type { TableRecord } from './records.ts';
import { measured, type Sample } from './sample.ts';

export function drawnSample(lines: readonly string[], style: DrawnStyle): Sample {
  const divide = style.newDivider();
  const records = lines.map((text, index) => {
    const division = divide(text, index, lines[index + 1] ?? '');
    return typeof division === 'string' ? [''] : division.cells;
  });
  return { delimiter: style.bar ?? ' ', quotes: false, records, style, lines, ...measured(records) };
}

/** Every line, with blank cells for those that are no rows. */
export async function* readDrawn(
  texts: AsyncIterable<string>,
  style: DrawnStyle,
  table: Table,
  { name: file, notes, witness }: TextSource,
): AsyncGenerator<TableRecord[]> {
  const divide = style.newDivider();
  let line = 0;

  function recordOf(text: string, next: string): TableRecord {
    const division = divide(text, line++, next);
    if (typeof division !== 'string') return { line, lastLine: line, text, ...division };
    if (division === 'another') {
      notes.add({ code: 'ANOTHER_TABLE', message: 'Another table starts here, and is not converted.' }, { line, file });
    }
    if (division !== 'rule') table.hasRemarks ||= text.trim() !== '';
    else if (witness) table.drawing?.rules.push({ line, text });
    return { line, lastLine: line, cells: [''] };
  }

  let last: string[] = [];
  for await (const batch of splitLines(texts, file)) {
    const lines = last.concat(batch.texts);
    last = lines.slice(-1);
    yield lines.slice(0, -1).map((text, index) => recordOf(text, lines[index + 1]));
  }
  yield last.map((text) => recordOf(text, ''));
}
