// Reads a table: detects its layout, and then turns its records into rows.
import { Failure } from '../../errors/failure.ts';
import { readText, type TextSource } from '../../input/text.ts';
import type { TableLayout, TableQuery } from '../detect/header.ts';
import { detectLayout } from '../detect/layout.ts';
import type { Row, RowSource, Table } from '../rows.ts';
import { cellCountMessage, isBlank, startsAsNumber } from '../syntax/cells.ts';
import { unguardFormula } from '../syntax/formulas.ts';
import { CommentFilter } from './comment-filter.ts';
import { lineEndsIn, readCsvRecords, type TableRecord } from './csv-records.ts';
import { readTextTableRecords } from './text-table-records.ts';

export interface TableOptions extends TableQuery {
  readonly hasSpaceDigit: boolean;
}

/**
 * Whether a row with extra cells may have an unquoted delimiter in a cell, as in `bolts,1,024`. It may if the row,
 * aligned at its right end, resembles the previous valid row. Otherwise the extra cells are taken for comments.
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
  const resemblesPreviousRow = (cell: string, index: number): boolean =>
    !cell || !previous[column + index] || startsAsNumber(cell) === startsAsNumber(previous[column + index]);
  return canSplitCell && shifted.every(resemblesPreviousRow);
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
        ? ' Put quotation marks around a cell that contains the delimiter, or give each column a heading.'
        : '';
    return cellCountMessage(count, headings.length) + advice;
  }

  function toRow({ cells, line, lastLine, text, error: parseError }: TableRecord): Row {
    const cellCount = cells.length;
    while (cells.length > headings.length && cells.at(-1) === '') cells.pop();
    while (cells.length < headings.length) cells.push('');
    const error = parseError ?? errorOf(cells, cellCount);
    const siblings =
      otherColumns.length > 0
        ? otherColumns.map((column) => ({ line, numeral: numeralIn(cells[column]), cells, error }))
        : undefined;
    return { line, lastLine, numeral: numeralIn(cells[firstColumn]), cells, cellCount, siblings, text, error };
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

function tableOf(
  { sample: { delimiter, quotes, records, style, lines }, skipped, hasHeader }: TableLayout,
  spareDelimiter: string | undefined,
): Table {
  const recordsAbove = records.slice(0, skipped);
  const cells = hasHeader ? recordsAbove.pop() : undefined;
  const line = recordsAbove.reduce((sum, record) => sum + 1 + lineEndsIn(record), 1);
  return {
    ...{
      delimiter,
      quotes,
      spareDelimiter,
      hasComments: !recordsAbove.every(isBlank),
      firstRows: records.slice(skipped),
    },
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
  const { pieces, layout } = await detectLayout(texts, options).catch((error: unknown) => {
    const lacksName = source.name !== undefined && error instanceof Failure && !error.message.startsWith(source.name);
    if (lacksName) error.message = `${source.name}: ${error.message}`;
    throw error;
  });
  async function* allText(): AsyncGenerator<string> {
    yield* pieces.splice(0);
    yield* texts;
  }
  const { headings, hasHeader, columns, sample, note } = layout;
  source.notes.add(note);
  const isOneColumn = options.delimiter === undefined && sample.records.every(({ length }) => length === 1);
  const hasBareComma = isOneColumn && /^[^"\r\n,]*,/m.test(pieces.join(''));
  const table = tableOf(layout, isOneColumn ? (hasBareComma ? ';' : ',') : undefined);
  const records = sample.style
    ? readTextTableRecords(allText(), sample.style, table, source)
    : readCsvRecords(allText(), table, source);
  const batches = toRows(records, layout, options, new CommentFilter(layout, table, options, source));
  return { file: source.name, headings, hasHeader, columns, table, batches };
}
