// Reads the records of CSV or TSV in batches, with their line numbers.
import { CsvError, Parser } from 'csv-parse';
import { Failure, onLine } from '../../errors/failure.ts';
import { countLineEnds, type TextSource } from '../../input/text.ts';
import type { Dialect } from '../rows.ts';
import { isTextAfterQuote, mayBeUnquoted, parserOptions } from '../syntax/dialect.ts';
import { splitPlainRecords } from './plain-records.ts';

export interface TableRecord {
  readonly cells: string[];
  readonly line: number;
  readonly lastLine: number;
  /** In a text table, the unchanged line. `error` says why it is not a valid row. */
  readonly text?: string;
  readonly error?: string;
}

/**
 * The fast path leaves this many characters at the end of each piece to csv-parse. That is more than csv-parse looks
 * ahead, so it is always csv-parse that decides where a batch ends.
 */
const PARSER_TAIL_LENGTH = 16;
/**
 * An unfinished record that is longer stays in csv-parse, because reparsing it with each piece would take quadratic
 * time.
 */
const MAX_REPARSED_BYTES = 1 << 16;
const NO_QUOTE_ADVICE = 'If the file does not quote its cells, give --no-quote.';

/** Returns all the records of a piece of text at once, which is much faster than a stream of single records. */
class BatchParser extends Parser {
  private records: string[][] = [];
  /** The bytes after the last complete record. `finishedBytes` counts the bytes before them. */
  private unfinished: Buffer[] = [];
  private finishedBytes = 0;
  private fedBytes = 0;
  private recordEnd = 0;

  constructor(dialect: Dialect) {
    super(parserOptions(dialect));
    // The error is handled in the callback of the write that caused it.
    this.on('error', () => undefined);
  }

  get unfinishedText(): string {
    return Buffer.concat(this.unfinished).toString();
  }

  get unfinishedBytes(): number {
    return this.fedBytes - this.finishedBytes;
  }

  override push(record: string[] | null): boolean {
    if (record) this.records.push(record);
    this.recordEnd = this.info.bytes;
    return true;
  }

  /** Returns the records that `text` completes, and any error after them. Omit `text` at the end of the input. */
  async feed(text?: string): Promise<{ records: string[][]; error: unknown }> {
    const bytes = Buffer.from(text ?? '');
    const error = await new Promise((resolve) => (text === undefined ? this.end(resolve) : this.write(bytes, resolve)));
    this.unfinished.push(bytes);
    this.fedBytes += bytes.length;
    if (this.records.length > 0) {
      // Drop the finished pieces before joining the others, to avoid another copy of a long record.
      let bytesToDrop = this.recordEnd - this.finishedBytes;
      const pieces = this.unfinished;
      let first = 0;
      while (first < pieces.length - 1 && pieces[first].length <= bytesToDrop) bytesToDrop -= pieces[first++].length;
      this.unfinished = [Buffer.concat(pieces.slice(first)).subarray(bytesToDrop)];
      this.finishedBytes = this.recordEnd;
    }
    return { records: this.records.splice(0), error };
  }
}

export function lineEndsIn(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) count += countLineEnds(cell);
  return count;
}

function describeError({ code }: CsvError): string {
  if (code === 'CSV_MAX_RECORD_SIZE') return 'The row is too long: a number can have at most 100 million digits.';
  if (code === 'CSV_QUOTE_NOT_CLOSED') return `A quoted cell has no closing quotation mark. ${NO_QUOTE_ADVICE}`;
  return `Text follows the quotation mark that closes a cell. Inside a cell, write the mark twice. ${NO_QUOTE_ADVICE}`;
}

/** Yields every record, even blank ones. Turns `dialect.quotes` off if a row shows that a TSV file does not quote. */
export async function* readCsvRecords(
  texts: AsyncIterable<string>,
  dialect: Dialect,
  { name: file, notes }: TextSource,
): AsyncGenerator<TableRecord[]> {
  let parser = new BatchParser(dialect);
  let line = 1;
  let hasJoinedLines = false;

  function withLineNumbers(cells: string[], maySpanLines: boolean): TableRecord {
    const record = { cells, line, lastLine: maySpanLines ? line + lineEndsIn(cells) : line };
    if (record.lastLine > line) {
      hasJoinedLines = true;
      if (mayBeUnquoted(dialect) && cells.some((cell) => cell.includes('\t') && countLineEnds(cell) > 0)) {
        const message = `Quotation marks join lines ${line} to ${record.lastLine}, with their tabs, into one row. ${NO_QUOTE_ADVICE}`;
        notes.add({ code: 'JOINED_ROWS', message }, { line, file });
      }
    }
    line = record.lastLine + 1;
    return record;
  }

  async function* parse(text?: string): AsyncGenerator<TableRecord[]> {
    let [batch, remainder]: [TableRecord[], string | undefined] = [[], text];
    if (text !== undefined && parser.unfinishedBytes <= MAX_REPARSED_BYTES) {
      const combinedText = parser.unfinishedText + text;
      const { records, end } = splitPlainRecords(combinedText, combinedText.length - PARSER_TAIL_LENGTH, dialect);
      const maySpanLines = combinedText.includes('"');
      [batch, remainder] = [
        records.map((cells: string[]) => withLineNumbers(cells, maySpanLines)),
        combinedText.slice(end),
      ];
      parser = new BatchParser(dialect);
    }
    const { records, error } = await parser.feed(remainder);
    for (const cells of records) batch.push(withLineNumbers(cells, true));
    yield batch;
    if (mayBeUnquoted(dialect) && isTextAfterQuote(error) && !hasJoinedLines) {
      const { unfinishedText } = parser;
      dialect.quotes = false;
      parser = new BatchParser(dialect);
      yield* parse(unfinishedText);
      if (text === undefined) yield* parse();
    } else if (error) {
      throw error instanceof CsvError ? onLine(line, new Failure(describeError(error)), file) : error;
    }
  }

  for await (const text of texts) yield* parse(text);
  yield* parse();
}
