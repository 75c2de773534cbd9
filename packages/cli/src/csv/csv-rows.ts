import { CsvError, Parser } from 'csv-parse';
import { Failure, onLine } from '../errors/failure.ts';
import type { Row, Rows } from '../input/rows.ts';
import { countLineEnds, readText, type TextSource } from '../input/text.ts';
import { unguardFormula } from '../records/formulas.ts';
import { isBlank, parserOptions } from './dialect.ts';
import { findLayout, type Layout, type Wanted } from './layout.ts';

/** The layout is found from this much text. */
const HEAD_LENGTH = 1 << 18;

/** Hands over the records of each piece of text at once, which is far quicker than a stream of single records. */
class BatchParser extends Parser {
  #records: string[][] = [];

  override push(record: string[] | null): boolean {
    if (record) this.#records.push(record);
    return true;
  }

  /** The records that `text` completes, and the fault that follows them. No text stands for the end. */
  async feed(text?: string): Promise<{ records: string[][]; fault: unknown }> {
    const fault = await new Promise((resolve) => (text === undefined ? this.end(resolve) : this.write(text, resolve)));
    return { records: this.#records.splice(0), fault };
  }
}

function lineBreaksIn(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) count += countLineEnds(cell);
  return count;
}

function describeFault({ code }: CsvError): string {
  if (code === 'CSV_MAX_RECORD_SIZE') return 'The row is too long: a number has at most 100 million digits.';
  if (code === 'CSV_QUOTE_NOT_CLOSED') return 'A quotation mark opens a cell, and none closes it.';
  return 'Text follows the quotation mark that closes a cell. Inside a cell, write the mark twice.';
}

function toRow(cells: string[], line: number, { headings, column }: Layout, { reads }: Wanted): Row {
  const count = cells.length;
  while (cells.length > headings.length && cells.at(-1) === '') cells.pop();
  while (cells.length < headings.length) cells.push('');
  const cell = cells[column].trim();
  const numeral = cell[0] === "'" && !reads(cell) ? unguardFormula(cell) : cell;
  if (count > column && cells.length === headings.length) return { line, numeral, cells };
  const advice = count > column ? ' Put quotation marks around a cell that holds the delimiter.' : '';
  const fault = `The row has ${count === 1 ? '1 cell' : `${count} cells`}, but the table has ${headings.length} columns.${advice}`;
  return { line, numeral, cells, fault };
}

async function* readBatches(texts: AsyncIterable<string>, layout: Layout, wanted: Wanted): AsyncGenerator<Row[]> {
  // A fault also comes to the callback of the write that caused it.
  const parser = new BatchParser(parserOptions(layout.delimiter)).on('error', () => undefined);
  let line = 1;
  let recordCount = 0;

  async function* parse(text?: string): AsyncGenerator<Row[]> {
    const { records, fault } = await parser.feed(text);
    const rows: Row[] = [];
    for (const cells of records) {
      const start = line;
      line += 1 + lineBreaksIn(cells);
      if (recordCount++ >= layout.skipped && !isBlank(cells)) rows.push(toRow(cells, start, layout, wanted));
    }
    yield rows;
    if (fault) throw fault instanceof CsvError ? onLine(line, new Failure(describeFault(fault))) : fault;
  }

  for await (const text of texts) yield* parse(text);
  yield* parse();
}

export async function csvRows(source: TextSource & Wanted): Promise<Rows> {
  const texts = readText(source);
  let head = '';
  while (head.length < HEAD_LENGTH) {
    const { done, value } = await texts.next();
    if (done) break;
    head += value;
  }
  async function* whole(): AsyncGenerator<string> {
    yield head;
    yield* texts;
  }
  const layout = findLayout(head, source);
  const hasSemicolons = layout.delimiter === ';' && layout.headings.length > 1;
  return { ...layout, hasSemicolons, batches: readBatches(whole(), layout, source) };
}
