import stringWidth from 'string-width';
import { printable } from '../errors/printable.ts';
import { editInPieces } from './long-text.ts';
import type { Columns, RecordWriter, StoredRecord } from './writer.ts';

/** The rows that are measured before any is written. A later, wider cell widens its column from there on. */
const MEASURED_ROWS = 1000;
const MEASURED_LENGTH = 1 << 20;
/** A longer cell sticks out, so that one huge numeral does not pad every other row. */
const WIDEST_COLUMN = 160;

export function tableWriter({ names, hasHeader, isNumeric }: Columns): RecordWriter {
  const widths: number[] = [];
  let held: StoredRecord[] = hasHeader ? [names] : [];
  let length = 0;
  let hasStarted = false;

  const measure = (cell: string | null, index: number): [string, number] => {
    const text = editInPieces(cell ?? '', printable);
    const width = text.length > 4 * WIDEST_COLUMN ? Infinity : stringWidth(text);
    widths[index] = Math.max(widths[index] ?? 0, width > WIDEST_COLUMN ? 0 : width);
    return [text, width];
  };
  const pad = ([text, width]: [string, number], index: number): string => {
    const space = ' '.repeat(Math.max(0, widths[index] - width));
    return isNumeric(index) ? space + text : text + space;
  };
  const release = (): string => {
    const measured = held.map((record) => record.map(measure));
    held = [];
    hasStarted = true;
    return measured.map((cells) => `${cells.map(pad).join('  ').trimEnd()}\n`).join('');
  };

  return {
    rows(records: readonly StoredRecord[]): string {
      held = held.concat(records);
      for (const record of records) for (const cell of record) length += cell?.length ?? 0;
      return hasStarted || held.length > MEASURED_ROWS || length > MEASURED_LENGTH ? release() : '';
    },
    end: release,
  };
}
