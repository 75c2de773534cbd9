// `--format table`: writes records in columns that are aligned with spaces.
import stringWidth from 'string-width';
import { printable } from '../../errors/printable.ts';
import { editInPieces } from '../syntax/long-text.ts';
import type { OutputRecord, RecordWriter, RecordWriterOptions } from './writer.ts';

/** This many rows are measured before any is written. A wider cell after them widens its column from there on. */
const MAX_BUFFERED_ROWS = 1000;
const MAX_BUFFERED_LENGTH = 1 << 20;
/** A wider cell overflows its column, so that one huge numeral does not pad every other row. */
const MAX_COLUMN_WIDTH = 160;

export function alignedWriter({ names, hasHeader, isNumeric }: RecordWriterOptions): RecordWriter {
  const widths: number[] = [];
  let bufferedRecords: OutputRecord[] = hasHeader ? [names] : [];
  let length = 0;
  let hasStarted = false;

  const measure = (cell: string | null, index: number): [string, number] => {
    const text = editInPieces(cell ?? '', printable);
    const width = text.length > 4 * MAX_COLUMN_WIDTH ? Infinity : stringWidth(text);
    widths[index] = Math.max(widths[index] ?? 0, width > MAX_COLUMN_WIDTH ? 0 : width);
    return [text, width];
  };
  const pad = ([text, width]: [string, number], index: number): string => {
    const space = ' '.repeat(Math.max(0, widths[index] - width));
    return isNumeric(index) ? space + text : text + space;
  };
  const flushBuffer = (): string => {
    const measured = bufferedRecords.map((record) => record.map(measure));
    bufferedRecords = [];
    hasStarted = true;
    return measured.map((cells) => `${cells.map(pad).join('  ').trimEnd()}\n`).join('');
  };

  return {
    rows(records: readonly OutputRecord[]): string {
      bufferedRecords = bufferedRecords.concat(records);
      for (const record of records) for (const cell of record) length += cell?.length ?? 0;
      return hasStarted || bufferedRecords.length > MAX_BUFFERED_ROWS || length > MAX_BUFFERED_LENGTH
        ? flushBuffer()
        : '';
    },
    end: flushBuffer,
  };
}
