import type { Options } from 'csv-parse';
import { MAX_LINE_LENGTH } from '../input/lines.ts';

/** Reads tables as people save them: padded cells, ragged rows and inch marks in the text. */
export function parserOptions(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    max_record_size: MAX_LINE_LENGTH,
  };
}

export function isBlank(record: readonly string[]): boolean {
  return record.every((cell) => cell === '');
}
