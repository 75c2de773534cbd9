import { Failure } from '../../errors/failure.ts';
import { MAX_LINE_LENGTH } from '../../input/lines.ts';
import { readText, type TextSource } from '../../input/text.ts';
import type { TableLayout, TableQuery } from '../detect/header.ts';
import { abridge, findLayout } from '../detect/layout.ts';
import type { Row, RowSource, Table } from '../rows.ts';
import { isBlank, startsAsNumber } from '../syntax/dialect.ts';
import { unguardFormula } from '../syntax/formulas.ts';
import { CommentFilter } from './comment-filter.ts';
import { lineEndsIn, readCsvRecords, type TableRecord } from './csv-records.ts';
import { readTextTableRecords } from './text-table-records.ts';

export interface TableOptions extends TableQuery {
  readonly hasSpaceDigit: boolean;
}

const INITIAL_HEAD_LENGTH = 1 << 13;
const MAX_HEAD_LENGTH = 2 * MAX_LINE_LENGTH;

/**
 * Cells past the header's are remarks, unless a delimiter inside an earlier cell may have pushed them there, as in
 * `bolts,1,024`. Then the row, read from its end, looks like the `usual` one above it.
 */
function mayBeShifted(
  cells: readonly string[],
  previous: readonly string[] | undefined,
  column: number,
  { width, sample }: TableLayout,
  { reads }: TableQuery,
): boolean {
  const shifted = cells.slice(column + cells.length - width);
  if (!reads(shifted[0])) return false;
  if (!previous) return true;
  const canSplitCell = column > 0 ? sample.delimiter !== '\t' : sample.delimiter === ',';
  const isAlike = (cell: string, index: number): boolean =>
    !cell || !previous[column + index] || startsAsNumber(cell) === startsAsNumber(previous[column + index]);
  return canSplitCell && shifted.every(isAlike);
}

async function* toRows(
  batches: AsyncIterable<TableRecord[]>,
  layout: TableLayout,
  options: TableOptions,
  filter: CommentFilter,
): AsyncGenerator<Row[]> {
  const { headings, columns, width } = layout;
  const [firstColumn, ...otherColumns] = columns;
  const lastColumn = Math.max(...columns);
  let previous: readonly string[] | undefined;
  let recordCount = 0;

  function numeralIn(text: string): string {
    const cell = options.hasSpaceDigit ? text : text.trim();
    return cell[0] === "'" && !options.reads(cell) ? unguardFormula(cell) : cell;
  }

  function errorOf(cells: readonly string[], count: number): string | undefined {
    const isValid =
      cells.length <= width
        ? count > lastColumn
        : !columns.some((column) => mayBeShifted(cells, previous, column, layout, options));
    if (isValid && cells.length <= width) previous = cells;
    if (isValid) return undefined;
    const advice =
      count > lastColumn
        ? ' Put quotation marks around a cell that holds the delimiter, or give each column a heading.'
        : '';
    return `The row has ${count === 1 ? '1 cell' : `${count} cells`}, but the table has ${headings.length} columns.${advice}`;
  }

  function toRow({ cells, line, lastLine, text, fault: given }: TableRecord): Row {
    const cellCount = cells.length;
    while (cells.length > headings.length && cells.at(-1) === '') cells.pop();
    while (cells.length < headings.length) cells.push('');
    const fault = given ?? errorOf(cells, cellCount);
    const siblings =
      otherColumns.length > 0
        ? otherColumns.map((column) => ({ line, numeral: numeralIn(cells[column]), cells, fault }))
        : undefined;
    return { line, lastLine, numeral: numeralIn(cells[firstColumn]), cells, cellCount, siblings, text, fault };
  }

  for await (const records of batches) {
    const rows: Row[] = [];
    for (const record of records) {
      if (recordCount++ < layout.skipped) continue;
      if (isBlank(record.cells)) filter.addBlankLine();
      else filter.add(toRow(record), record.cells, rows);
    }
    yield rows;
  }
  filter.end();
}

/** Reads as much as it takes to find the layout. */
async function readHead(
  texts: AsyncIterator<string>,
  query: TableQuery,
): Promise<{ pieces: string[]; layout: TableLayout }> {
  const pieces: string[] = [];
  let length = 0;
  let hasEnded = false;
  // `goal` is for the abridged text, so `readGoal` runs ahead of it where there are long cells.
  for (let goal = INITIAL_HEAD_LENGTH, readGoal = goal; ; ) {
    while (length <= readGoal && !hasEnded) {
      const { done = false, value = '' } = await texts.next();
      hasEnded = done;
      if (!done) pieces.push(value);
      length += value.length;
    }
    const isAllRead = hasEnded || length > MAX_HEAD_LENGTH;
    const head = abridge(pieces.join(''), isAllRead, query);
    const fits = head.text.length <= goal;
    const layout = findLayout(head.text.slice(0, goal), (isAllRead && fits) || goal === MAX_HEAD_LENGTH, query, head);
    if (layout) return { pieces, layout };
    if (!fits) goal = Math.min(4 * goal, MAX_HEAD_LENGTH);
    readGoal = fits ? Math.min(2 * length, MAX_HEAD_LENGTH) : goal;
  }
}

function tableOf(
  { sample: { delimiter, quotes, records, style, lines }, skipped, hasHeader }: TableLayout,
  spareDelimiter: string | undefined,
): Table {
  const above = records.slice(0, skipped);
  const cells = hasHeader ? above.pop() : undefined;
  const line = above.reduce((sum, record) => sum + 1 + lineEndsIn(record), 1);
  return {
    ...{ delimiter, quotes, spareDelimiter, hasComments: !above.every(isBlank), firstRows: records.slice(skipped) },
    textStyle: style && { ...style, rules: [] },
    header: cells && {
      line,
      lastLine: line + lineEndsIn(cells),
      numeral: '',
      cells,
      cellCount: cells.length,
      text: lines?.[line - 1],
    },
  };
}

export async function readTable(source: TextSource, options: TableOptions): Promise<RowSource> {
  const texts = readText(source);
  const { pieces, layout } = await readHead(texts, options).catch((error: unknown) => {
    const lacksName = source.name !== undefined && error instanceof Failure && !error.message.startsWith(source.name);
    if (lacksName) error.message = `${source.name}: ${error.message}`;
    throw error;
  });
  async function* whole(): AsyncGenerator<string> {
    yield* pieces.splice(0);
    yield* texts;
  }
  const { headings, hasHeader, columns, sample, note } = layout;
  source.notes.add(note);
  const isOneColumn = options.delimiter === undefined && sample.records.every(({ length }) => length === 1);
  const hasBareComma = isOneColumn && /^[^"\r\n,]*,/m.test(pieces.join(''));
  const table = tableOf(layout, isOneColumn ? (hasBareComma ? ';' : ',') : undefined);
  const records = sample.style
    ? readTextTableRecords(whole(), sample.style, table, source)
    : readCsvRecords(whole(), table, source);
  const batches = toRows(records, layout, options, new CommentFilter(layout, table, options, source));
  return { file: source.name, headings, hasHeader, columns, table, batches };
}
