import { Failure } from '../errors/failure.ts';
import { MAX_LINE_LENGTH } from '../input/lines.ts';
import type { Row, Rows, Table } from '../input/rows.ts';
import { readText, type TextSource } from '../input/text.ts';
import { unguardFormula } from '../records/formulas.ts';
import { isBlank, startsAsNumber } from './dialect.ts';
import { readDrawn } from './drawn.ts';
import type { Layout, Wanted } from './layout.ts';
import { lineEndsIn, readRecords, type TableRecord } from './records.ts';
import { Remarks } from './remarks.ts';
import { abridge, findLayout } from './search.ts';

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
  column: number,
  { width, sample }: Layout,
  { reads }: Wanted,
): boolean {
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
  remarks: Remarks,
): AsyncGenerator<Row[]> {
  const { headings, columns, width } = layout;
  const [firstColumn, ...otherColumns] = columns;
  const lastColumn = Math.max(...columns);
  let usual: readonly string[] | undefined;
  let recordCount = 0;

  function numeralIn(text: string): string {
    const cell = rules.hasSpaceDigit ? text : text.trim();
    return cell[0] === "'" && !rules.reads(cell) ? unguardFormula(cell) : cell;
  }

  function faultOf(cells: readonly string[], count: number): string | undefined {
    const isSound =
      cells.length <= width
        ? count > lastColumn
        : !columns.some((column) => mayBeShifted(cells, usual, column, layout, rules));
    if (isSound && cells.length <= width) usual = cells;
    if (isSound) return undefined;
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
    const fault = given ?? faultOf(cells, cellCount);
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
      if (isBlank(record.cells)) remarks.passGap();
      else remarks.sort(toRow(record), record.cells, rows);
    }
    yield rows;
  }
  remarks.end();
}

/** Reads as much as it takes to find the layout. */
async function readHead(texts: AsyncIterator<string>, wanted: Wanted): Promise<{ pieces: string[]; layout: Layout }> {
  const pieces: string[] = [];
  let length = 0;
  let hasEnded = false;
  // `goal` is for the abridged text, so `readGoal` runs ahead of it where there are long cells.
  for (let goal = FIRST_HEAD_LENGTH, readGoal = goal; ; ) {
    while (length <= readGoal && !hasEnded) {
      const { done = false, value = '' } = await texts.next();
      hasEnded = done;
      if (!done) pieces.push(value);
      length += value.length;
    }
    const isAllRead = hasEnded || length > LONGEST_HEAD;
    const head = abridge(pieces.join(''), isAllRead, wanted);
    const fits = head.text.length <= goal;
    const layout = findLayout(head.text.slice(0, goal), (isAllRead && fits) || goal === LONGEST_HEAD, wanted, head);
    if (layout) return { pieces, layout };
    if (!fits) goal = Math.min(4 * goal, LONGEST_HEAD);
    readGoal = fits ? Math.min(2 * length, LONGEST_HEAD) : goal;
  }
}

function tableOf(
  { sample: { delimiter, quotes, records, style, lines }, skipped, hasHeader }: Layout,
  spareDelimiter: string | undefined,
): Table {
  const above = records.slice(0, skipped);
  const cells = hasHeader ? above.pop() : undefined;
  const line = above.reduce((sum, record) => sum + 1 + lineEndsIn(record), 1);
  return {
    ...{ delimiter, quotes, spareDelimiter, hasRemarks: !above.every(isBlank), firstRows: records.slice(skipped) },
    drawing: style && { ...style, rules: [] },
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
  const { headings, hasHeader, columns, sample, note } = layout;
  source.notes.add(note);
  const isOneColumn = rules.delimiter === undefined && sample.records.every(({ length }) => length === 1);
  const hasBareComma = isOneColumn && /^[^"\r\n,]*,/m.test(pieces.join(''));
  const table = tableOf(layout, isOneColumn ? (hasBareComma ? ';' : ',') : undefined);
  const records = sample.style ? readDrawn(whole(), sample.style, table, source) : readRecords(whole(), table, source);
  const batches = toRows(records, layout, rules, new Remarks(layout, table, rules, source));
  return { file: source.name, headings, hasHeader, columns, table, batches };
}
