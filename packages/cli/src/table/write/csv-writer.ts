import { guardFormula } from '../syntax/formulas.ts';
import { quoteCell } from '../syntax/quoting.ts';
import type { OutputRecord, RecordWriter, RecordWriterOptions } from './writer.ts';

/**
 * Cells that need quotation marks even without the delimiter. A spreadsheet in another locale may split a cell at
 * another delimiter and find a formula after it, and many readers trim the spaces around an unquoted cell.
 */
const NEEDS_QUOTES = /[;,\t][^\S\t]*[=+\-@]|["\r\n]|^\s|\s$/;
/** Matches most cells: those that need neither quotation marks nor `guardFormula`. */
const PLAIN_CELL = /^\w(?:[\w .:/-]*\w)?$/;

/** Returns a function that formats one cell. With `raw`, it does not guard against formulas. */
export function csvCellWriter(delimiter: string, raw: boolean): (cell: string | null) => string {
  const plainCellMayContainDelimiter = PLAIN_CELL.test(`a${delimiter}a`);
  return (cell: string | null): string => {
    if (!cell || (!plainCellMayContainDelimiter && PLAIN_CELL.test(cell))) return cell ?? '';
    const text = raw ? cell : guardFormula(cell);
    return text.includes(delimiter) || NEEDS_QUOTES.test(text) ? quoteCell(text) : text;
  };
}

export function csvWriter({ names, hasHeader, delimiter, raw }: RecordWriterOptions): RecordWriter {
  const formatCell = csvCellWriter(delimiter, raw);
  const lineOf = (record: OutputRecord): string => {
    let line = formatCell(record[0]);
    for (let index = 1; index < record.length; index++) line += delimiter + formatCell(record[index]);
    return `${line}\n`;
  };
  let header = hasHeader ? lineOf(names) : '';
  return {
    rows(records: readonly OutputRecord[]): string {
      let text = header;
      header = '';
      for (const record of records) text += lineOf(record);
      return text;
    },
    end: (): string => '',
  };
}
