// Configures the CSV parser for a delimiter, with or without quoting.
import type { Options } from 'csv-parse';
import { MAX_LINE_LENGTH } from '../../input/lines.ts';
import type { Dialect } from '../rows.ts';

/** Lenient options, which accept padded cells, rows of unequal length and inch marks inside unquoted cells. */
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

/**
 * Whether quoting may be a wrong assumption. Many programs write TSV in which a quotation mark is an ordinary
 * character.
 */
export function mayBeUnquoted({ delimiter, quotes }: Dialect): boolean {
  return quotes && delimiter === '\t';
}

/** Whether the parser failed on a cell such as `"Big" box`, which no program that quotes its cells would write. */
export function isTextAfterQuote(error: unknown): boolean {
  return /CLOSING_QUOTE$/.test((error as { code?: string } | undefined)?.code ?? '');
}
