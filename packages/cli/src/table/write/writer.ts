// The interfaces of the writers, and the limit on how much output they buffer.

import type { Row } from '../rows.ts';

/** The cells of an output row. A missing result is null. */
export type OutputRecord = readonly (string | null)[];

/** Writes rows with their results. */
export interface ResultWriter {
  /** `results` has an entry for each converted column and target system. It is undefined if the row has no result. */
  add(row: Row, results: OutputRecord | undefined): void;
  flush(): void;
  /** `isComplete` is false if an error stopped the run. */
  end(isComplete: boolean): void;
}

export interface RecordWriterOptions {
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  readonly isNumeric: (index: number) => boolean;
  readonly delimiter: string;
  /** Whether to leave out the apostrophe that stops a spreadsheet from running a cell as a formula. */
  readonly raw: boolean;
}

/** Formats records in one output format. Each method returns the text that is ready to be written. */
export interface RecordWriter {
  rows(records: readonly OutputRecord[]): string;
  end(): string;
}

const MAX_UNFLUSHED_LENGTH = 1 << 18;

/** Also flushes in the middle of a batch, because short numerals can have results that would fill the memory. */
export function withAutoFlush(writer: ResultWriter): ResultWriter {
  let length = 0;
  const flush = (): void => {
    length = 0;
    writer.flush();
  };
  return {
    add(row: Row, results: OutputRecord | undefined): void {
      writer.add(row, results);
      if (results) for (const result of results) length += result?.length ?? 0;
      if (length > MAX_UNFLUSHED_LENGTH) flush();
    },
    flush,
    end: (isComplete: boolean): void => writer.end(isComplete),
  };
}
