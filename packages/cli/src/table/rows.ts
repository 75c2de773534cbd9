// The rows that the readers produce and the writers consume, whether they come from arguments, a list or a table.

export interface Row {
  /** The line on which the row starts. It is undefined for an argument. */
  readonly line: number | undefined;
  /** The line on which the row ends, if it can span several. */
  readonly lastLine?: number | undefined;
  /** The text to convert. An empty cell gives an empty string, and gets empty results. */
  readonly numeral: string;
  /** The cells of a table's row: one for each heading, followed by any extra ones. */
  readonly cells?: readonly string[];
  /** How many cells the file has in this row, empty ones included. */
  readonly cellCount?: number;
  /** When several columns are converted, a row for each column after the first. */
  readonly siblings?: readonly Row[] | undefined;
  /** The unchanged line, in a text table. */
  readonly text?: string | undefined;
  /** Why the row cannot be converted, whatever its numeral is. */
  readonly error?: string | undefined;
}

/** Returns a row for each column that is converted. */
export function withSiblings(row: Row): Row[] {
  return [row, ...(row.siblings ?? [])];
}

export interface Dialect {
  readonly delimiter: string;
  /** Whether cells can be quoted. The reader turns this off if a later row shows that they are not. */
  quotes: boolean;
}

export interface NumberedLine {
  readonly line: number;
  readonly text: string;
}

/** The style of a text table, which is one laid out for people: with bars between its cells, or aligned with spaces. */
export interface TextTableStyle {
  readonly bar?: string;
  readonly isMarkdown?: boolean;
  readonly isBoxed?: boolean;
  readonly isAligned?: boolean;
  /** Whether every run of spaces divides two cells, regardless of its position in the line. */
  readonly splitsOnSpaces?: boolean;
  /** A queue of the horizontal rules that have been read. The writer that keeps the layout empties it. */
  readonly rules: NumberedLine[];
}

/** A row's cells, or else what the line is: a rule, text around the table, or the start of another table. */
export type ParsedLine = { readonly cells: string[]; readonly error?: string } | 'rule' | 'outside' | 'another';

/** Parses a text table. It has state, so it must be called for each line in order, with the index and the next line. */
export type LineParser = (text: string, index: number, next: string) => ParsedLine;

export interface TextTableSyntax extends Omit<TextTableStyle, 'rules'> {
  readonly createParser: () => LineParser;
}

export interface Table extends Dialect {
  readonly textStyle: TextTableStyle | undefined;
  readonly header: Row | undefined;
  /** Whether the reader has skipped a title, a comment or a footer. */
  hasComments: boolean;
  /** For a table of one column, which shows no delimiter: one that can be used to add columns. */
  readonly spareDelimiter: string | undefined;
  /** The rows that were sampled to detect the layout. */
  readonly firstRows: readonly (readonly string[])[];
}

/** One input: its columns, and its rows in batches. */
export interface RowSource {
  /** The file's name, for messages. It is set only if there are several files. */
  readonly file?: string | undefined;
  readonly headings: readonly string[];
  /** False if the table has no header, so that the headings are generated. */
  readonly hasHeader: boolean;
  /** The indexes of the columns to convert. */
  readonly columns: readonly number[];
  readonly table?: Table;
  readonly batches: Iterable<Row[]> | AsyncIterable<Row[]>;
}
