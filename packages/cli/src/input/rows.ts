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
  /** Why the row cannot be converted, whatever its numeral is. */
  readonly fault?: string | undefined;
}

export interface Dialect {
  readonly delimiter: string;
  /** Whether quotation marks enclose cells. A late row may show that they do not. */
  quotes: boolean;
}

export interface Table extends Dialect {
  readonly header: Row | undefined;
  readonly hasTitle: boolean;
  /** A table of one column shows no delimiter. This is one that its cells do not hold. */
  readonly spareDelimiter: string | undefined;
  /** The rows that were seen while the layout was found. */
  readonly firstRows: readonly (readonly string[])[];
}

export interface Rows {
  /** Their file, where there are several. */
  readonly file?: string | undefined;
  readonly headings: readonly string[];
  /** False where the headings are made up, because a table has none. */
  readonly hasHeader: boolean;
  /** The index of the numerals' column. */
  readonly column: number;
  readonly table?: Table;
  readonly batches: Iterable<Row[]> | AsyncIterable<Row[]>;
}
