import { stringify } from 'csv-stringify/sync';
import { guardFormula } from './formulas.ts';
import type { Columns, RecordWriter, StoredRecord } from './writer.ts';

/**
 * A spreadsheet in another country may split a cell at another delimiter, and find a formula in the middle of it.
 * Readers take bare spaces around a cell for padding.
 */
const NEEDS_QUOTES = /[;,\t]\s*[=+\-@]|[\r\n]|^\s|\s$/;

/** The records, each with `\n` after it. */
export function csvText(records: readonly StoredRecord[], delimiter: string): string {
  const isBare = (cell: string | null): boolean =>
    !cell || !(cell.includes('"') || cell.includes(delimiter) || NEEDS_QUOTES.test(cell));
  // Most tables need no quoting, and joining is several times quicker.
  if (records.every((record) => record.every(isBare)))
    return records.map((record) => `${record.join(delimiter)}\n`).join('');
  return stringify(records as StoredRecord[], { delimiter, quoted_match: NEEDS_QUOTES });
}

export function csvWriter({ names, hasHeader, delimiter, raw }: Columns): RecordWriter {
  const guard = (record: StoredRecord): StoredRecord => record.map((cell) => cell && guardFormula(cell));
  let header: StoredRecord[] = hasHeader ? [names] : [];
  return {
    rows(records: readonly StoredRecord[]): string {
      const all = header.concat(records);
      header = [];
      return csvText(raw ? all : all.map(guard), delimiter);
    },
    end: (): string => '',
  };
}
