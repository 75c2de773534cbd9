import type { Options } from 'csv-parse';
import { MAX_LINE_LENGTH } from '../../input/lines.ts';
import type { Dialect } from '../rows.ts';

/** Reads tables as people save them: padded cells, ragged rows and inch marks in the text. */
export function parserOptions({ delimiter, quotes }: Dialect): Options {
  return {
    delimiter,
    quote: quotes && '"',
    record_delimiter: ['\n', '\r\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    max_record_size: MAX_LINE_LENGTH,
  };
}

/** Many programs write TSV with no quoting at all, so that a quotation mark is a character like any other. */
export function mayBeUnquoted({ delimiter, quotes }: Dialect): boolean {
  return quotes && delimiter === '\t';
}

/** No program that quotes writes a cell such as `"Big" box`. */
export function isTextAfterQuote(error: unknown): boolean {
  return /CLOSING_QUOTE$/.test((error as { code?: string } | undefined)?.code ?? '');
}
