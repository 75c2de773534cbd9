import { Failure } from '../errors/failure.ts';
import { MAX_LINE_LENGTH } from '../input/lines.ts';
import type { Row, Rows, Table } from '../input/rows.ts';
import { readText, type TextSource } from '../input/text.ts';
import { unguardFormula } from '../records/formulas.ts';
import { isBlank, startsAsNumber } from './dialect.ts';
import { findLayout, type Layout, type Wanted } from './layout.ts';
import { lineEndsIn, readRecords, type TableRecord } from './records.ts';

export interface TableRules extends Wanted {
  readonly hasSpaceDigit: boolean;
}

const FIRST_HEAD_LENGTH = 1 << 13;
const LONGEST_HEAD = 2 * MAX_LINE_LENGTH;

/**
 * Cells past the header's are remarks, unless a delimiter inside an earlier cell may have pushed them there, as in
 * `bolts,1,024`. Then the row, read from its end, looks like the `usual` one above it.
 */
function mayBeShifted(
  cells: readonly string[],
  usual: readonly string[] | undefined,
  layout: Layout,
  { reads }: Wanted,
): boolean {
  const { column, width, sample } = layout;
  const shifted = cells.slice(column + cells.length - width);
  if (!reads(shifted[0])) return false;
  if (!usual) return true;
  const canSplitCell = column > 0 ? sample.delimiter !== '\t' : sample.delimiter === ',';
  const isAlike = (cell: string, index: number): boolean =>
    !cell || !usual[column + index] || startsAsNumber(cell) === startsAsNumber(usual[column + index]);
  return canSplitCell && shifted.every(isAlike);
}

async function* toRows(
  batches: AsyncIterable<TableRecord[]>,
  layout: Layout,
  rules: TableRules,
): AsyncGenerator<Row[]> {
  const { headings, column, width } = layout;
  let usual: readonly string[] | undefined;
  let recordCount = 0;

  function toRow({ cells, line, lastLine }: TableRecord): Row {
    const count = cells.length;
    while (cells.length > headings.length && cells.at(-1) === '') cells.pop();
    while (cells.length < headings.length) cells.push('');
    const cell = rules.hasSpaceDigit ? cells[column] : cells[column].trim();
    const numeral = cell[0] === "'" && !rules.reads(cell) ? unguardFormula(cell) : cell;
    const isSound = cells.length <= width ? count > column : !mayBeShifted(cells, usual, layout, rules);
    if (isSound && cells.length <= width) usual = cells;
    if (isSound) return { line, lastLine, numeral, cells, cellCount: count };
    const advice =
      count > column
        ? ' Put quotation marks around a cell that holds the delimiter, or give each column a heading.'
        : '';
    const fault = `The row has ${count === 1 ? '1 cell' : `${count} cells`}, but the table has ${headings.length} columns.${advice}`;
    return { line, lastLine, numeral, cells, cellCount: count, fault };
  }

  for await (const records of batches) {
    yield records.filter(({ cells }) => recordCount++ >= layout.skipped && !isBlank(cells)).map(toRow);
  }
}

/** Reads as much as it takes to find the layout. */
async function readHead(texts: AsyncIterator<string>, wanted: Wanted): Promise<{ pieces: string[]; layout: Layout }> {
  const pieces: string[] = [];
  let length = 0;
  let hasEnded = false;
  for (let goal = FIRST_HEAD_LENGTH; ; goal = Math.min(4 * goal, LONGEST_HEAD)) {
    while (length <= goal && !hasEnded) {
      const { done = false, value = '' } = await texts.next();
      hasEnded = done;
      if (!done) pieces.push(value);
      length += value.length;
    }
    const layout = findLayout(pieces.join('').slice(0, goal), length <= goal || goal === LONGEST_HEAD, wanted);
    if (layout) return { pieces, layout };
  }
}

function tableOf(
  { sample: { delimiter, quotes, records }, skipped, hasHeader }: Layout,
  spareDelimiter: string | undefined,
): Table {
  const above = records.slice(0, skipped);
  const cells = hasHeader ? above.pop() : undefined;
  const line = above.reduce((sum, record) => sum + 1 + lineEndsIn(record), 1);
  return {
    ...{ delimiter, quotes, spareDelimiter, hasTitle: !above.every(isBlank), firstRows: records.slice(skipped) },
    header: cells && { line, lastLine: line + lineEndsIn(cells), numeral: '', cells, cellCount: cells.length },
  };
}

export async function csvRows(source: TextSource, rules: TableRules): Promise<Rows> {
  const texts = readText(source);
  const { pieces, layout } = await readHead(texts, rules).catch((error: unknown) => {
    const lacksName = source.name !== undefined && error instanceof Failure && !error.message.startsWith(source.name);
    if (lacksName) error.message = `${source.name}: ${error.message}`;
    throw error;
  });
  async function* whole(): AsyncGenerator<string> {
    yield* pieces.splice(0);
    yield* texts;
  }
  const { headings, hasHeader, column } = layout;
  const isOneColumn = rules.delimiter === undefined && layout.sample.records.every(({ length }) => length === 1);
  const hasBareComma = isOneColumn && /^[^"\r\n,]*,/m.test(pieces.join(''));
  const table = tableOf(layout, isOneColumn ? (hasBareComma ? ';' : ',') : undefined);
  const batches = toRows(readRecords(whole(), table, source), layout, rules);
  return { file: source.name, headings, hasHeader, column, table, batches };
}
