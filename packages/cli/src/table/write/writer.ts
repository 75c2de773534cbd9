export type RecordFormat = 'table' | 'csv' | 'tsv' | 'json';

/** A row's cells. Null stands for a result that is missing. */
export type OutputRecord = readonly (string | null)[];

export interface RecordWriterOptions {
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  readonly isNumeric: (index: number) => boolean;
  readonly delimiter: string;
  /** Whether formulas are written as they are. */
  readonly raw: boolean;
}

/** Turns records into text as they come. */
export interface RecordWriter {
  rows(records: readonly OutputRecord[]): string;
  end(): string;
}
