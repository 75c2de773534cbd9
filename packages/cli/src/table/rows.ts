// The input of a conversion, whether it is arguments, a list or a table.

export interface Row {
  /** Where it starts in the input. An argument has no line. */
  readonly line: number | undefined;
  /** Where it ends, if that may be another line. */
  readonly lastLine?: number | undefined;
  /** Empty for an empty cell, which gets empty results. */
  readonly numeral: string;
  /** A table row's cells: one for each heading, and then any that are left over. */
  readonly cells?: readonly string[];
  /** How many cells the file has in this row, empty ones included. */
  readonly cellCount?: number;
  /** The same row for each further column that is converted. */
  readonly siblings?: readonly Row[] | undefined;
  /** The line as it stands, in a table that is drawn. */
  readonly text?: string | undefined;
  /** Why the row cannot be converted, whatever its numeral is. */
  readonly error?: string | undefined;
}

/** The row once for each column that is converted. */
export function withSiblings(row: Row): Row[] {
  return [row, ...(row.siblings ?? [])];
}

export interface Dialect {
  readonly delimiter: string;
  /** Whether quotation marks enclose cells. A late row may show that they do not. */
  quotes: boolean;
}

export interface NumberedLine {
  readonly line: number;
  readonly text: string;
}

/** How a table is drawn for the eye: with bars between its cells, or aligned with spaces. */
export interface TextTableStyle {
  readonly bar?: string;
  readonly isMarkdown?: boolean;
  readonly isBoxed?: boolean;
  readonly isAligned?: boolean;
  /** Whether each word is a cell, wherever it stands. */
  readonly splitsOnSpaces?: boolean;
  /** The rules that have been read, until whoever keeps the layout takes them. */
  readonly rules: NumberedLine[];
}

/** A row's cells, or else what the line is: a rule, text around the table, or the start of another table. */
export type ParsedLine = { readonly cells: string[]; readonly error?: string } | 'rule' | 'outside' | 'another';

/** Is given each line in turn, with its index and the line after it. */
export type LineParser = (text: string, index: number, next: string) => ParsedLine;

export interface TextTableSyntax extends Omit<TextTableStyle, 'rules'> {
  readonly createParser: () => LineParser;
}

export interface Table extends Dialect {
  readonly textStyle: TextTableStyle | undefined;
  readonly header: Row | undefined;
  /** Whether a title or another line that is no row has been passed over. */
  hasComments: boolean;
  /** A table of one column shows no delimiter. This is one that its cells do not hold. */
  readonly spareDelimiter: string | undefined;
  /** The rows that were seen while the layout was found. */
  readonly firstRows: readonly (readonly string[])[];
}

export interface RowSource {
  /** Their file, where there are several. */
  readonly file?: string | undefined;
  readonly headings: readonly string[];
  /** False where the headings are made up, because a table has none. */
  readonly hasHeader: boolean;
  /** The indexes of the numerals' columns. */
  readonly columns: readonly number[];
  readonly table?: Table;
  readonly batches: Iterable<Row[]> | AsyncIterable<Row[]>;
}
