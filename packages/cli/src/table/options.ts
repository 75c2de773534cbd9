// What the caller tells this module: the user's flags, and how to recognise a numeral.

import type { DecimalMark } from '@bxc/convert/reading';
import type { InputFlags } from '../input/text.ts';
import type { Notes } from '../output/notes.ts';

export type RecordFormat = 'table' | 'csv' | 'tsv' | 'json';

/** The options of `bxc convert` that describe the layout of its input and output. */
export interface TableFlags extends InputFlags {
  readonly column?: readonly string[];
  readonly header?: boolean;
  readonly delimiter?: string;
  readonly quote?: boolean;
  readonly join?: boolean;
  readonly split?: boolean;
  readonly fromPoint?: string;
  readonly format?: RecordFormat | 'same';
  readonly output?: string;
  readonly outputDelimiter?: string;
  /** Whether to leave out the apostrophe that stops a spreadsheet from running a cell as a formula. */
  readonly raw?: boolean;
}

/** Describes the input's numerals, so that they can be told from headings, comments and delimiters. */
export interface NumeralSyntax {
  /** Whether the text is a valid numeral, with `point` as its decimal mark if one is given. */
  reads(text: string, point?: DecimalMark): boolean;
  /** Whether this character is part of a digit. The three fields below cache the answer for characters in hot loops. */
  hasDigit(character: string): boolean;
  readonly hasSpaceDigit: boolean;
  readonly hasBackslashDigit: boolean;
  readonly hasQuoteDigit: boolean;
  /** Whether the input is decimal and no flag gives its grouping, so that the decimal mark may be a point or a comma. */
  readonly takesEitherPoint: boolean;
}

export interface TableSettings {
  readonly flags: TableFlags;
  readonly syntax: NumeralSyntax;
  readonly notes: Notes;
  /** Whether the output is the input's own text with the results inserted, as with `--format same`. */
  readonly keepsLayout: boolean;
}

/** The format that a file's extension names, if any. */
export function formatOfFile(path = ''): RecordFormat | undefined {
  return /\.(csv|tsv|json)$/i.exec(path)?.[1].toLowerCase() as RecordFormat | undefined;
}

export function isTableFile(path: string | undefined): boolean {
  const format = formatOfFile(path);
  return format === 'csv' || format === 'tsv';
}
