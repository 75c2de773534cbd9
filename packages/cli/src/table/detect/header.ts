// Finds the header and one requested column in the samples of a table.

import { quote } from '@bxc/arithmetic/errors';
import type { Note } from '@bxc/convert';
import { Failure, UsageFailure } from '../../errors/failure.ts';
import { isBlank, startsAsNumber } from '../syntax/cells.ts';
import { startsAsComment } from '../syntax/comment-lines.ts';
import { bestSample, type Sample } from './sample.ts';

/** What the user has said about the table, and a test for a valid numeral. */
export interface TableQuery {
  /** The values of `--column`. Each is a name, a number or a comma-separated list of them. */
  readonly columns: readonly string[];
  readonly header?: boolean | undefined;
  readonly delimiter?: string | undefined;
  readonly quote?: boolean | undefined;
  readonly reads: (numeral: string) => boolean;
}

/** The result of detection: how the table is divided, where its rows start and which columns to convert. */
export interface TableLayout {
  readonly sample: Sample;
  /** The number of records above the data: titles, blank lines and the header. */
  readonly skipped: number;
  readonly headings: readonly string[];
  /** How many cells the header has, with the empty ones after its last heading. */
  readonly width: number;
  readonly hasHeader: boolean;
  readonly columns: readonly number[];
  readonly note?: Note;
}

const MAX_LISTED_COLUMNS = 12;
/** A longer cell is not normalised, because that would be slow and nobody types such a name. */
const MAX_NAME_LENGTH = 1 << 16;

export function isColumnNumber(text: string): boolean {
  return /^\d+$/.test(text);
}

/** The index of a column, given its number as the user typed it. */
export function columnIndex(number: string): number {
  if (Number(number) < 1) throw new UsageFailure('Columns are numbered from 1.');
  return Number(number) - 1;
}

/** The index of the header among the records, or that of the first row if there is no header. */
export function headerRowOf({ skipped, hasHeader }: TableLayout): number {
  return skipped - Number(hasHeader);
}

export function normalizeName(name: string): string {
  if (name.length > MAX_NAME_LENGTH) return name;
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Whether a record is as wide as the table. A title fills only one cell, and a comment usually has too few. */
export function spansTable(record: readonly string[], { width }: Sample): boolean {
  return record.length >= width && record.filter(Boolean).length >= Math.min(2, width);
}

/** The table's width without the empty columns that come from a delimiter at the end of each row. */
function usedWidth({ records }: Sample, firstRow: number): number {
  const widestRow = records
    .slice(firstRow)
    .reduce((maxWidth, record) => Math.max(maxWidth, record.findLastIndex(Boolean) + 1), 0);
  return Math.min(records[firstRow].length, widestRow);
}

function withHeader(sample: Sample, row: number, column: number): TableLayout {
  const { length: width } = sample.records[row];
  const headings = sample.records[row].slice(0, Math.max(column + 1, usedWidth(sample, row)));
  return { sample, skipped: row + 1, headings, width, hasHeader: true, columns: [column] };
}

/** Like `withHeader`, but pads a header that has fewer cells than the rows under it. */
function withSparseHeader(sample: Sample, row: number, column: number): TableLayout {
  const layout = withHeader(sample, row, column);
  if (layout.width >= sample.width) return layout;
  const headings = Array.from({ length: sample.width }, (_, at) => sample.records[row][at] ?? '');
  return { ...layout, headings, width: sample.width };
}

/** Whether the next non-empty cell in this column is a valid numeral, in a record wide enough to be a row. */
function hasNumeralBelow({ records, width }: Sample, row: number, column: number, { reads }: TableQuery): boolean {
  for (let below = row + 1; below < records.length; below++) {
    const cell = records[below][column];
    if (cell) return records[below].length >= Math.min(width, records[row].length + 1) && reads(cell);
  }
  return false;
}

/** Finds the first row that contains the name and can be a header. A title or a comment may contain the name too. */
function headerRow(sample: Sample, isNamed: (cell: string) => boolean, query: TableQuery): number | undefined {
  const { records, width } = sample;
  const rows = records.flatMap((record, row) => (record.some(isNamed) ? [row] : []));
  const filledCellCount = (row: number): number => Math.min(width, records[row].filter(Boolean).length);
  const canBeHeader = (row: number): boolean =>
    filledCellCount(row) >= Math.min(3, width) ||
    // A column of row labels often has no heading. Such a header differs from a title, which starts in the first cell.
    (records[row][0] === '' && filledCellCount(row) === width - 1) ||
    hasNumeralBelow(sample, row, records[row].findIndex(isNamed), query);
  return rows.find(canBeHeader) ?? rows.toSorted((a, b) => filledCellCount(b) - filledCellCount(a))[0];
}

export function columnNamed(header: readonly string[], name: string): number | undefined {
  const normalized = normalizeName(name);
  const matchingIndexes = header.flatMap((cell, index) => (normalizeName(cell) === normalized ? [index] : []));
  const exactIndexes = matchingIndexes.filter((index) => header[index] === name);
  if (matchingIndexes.length > 1 && exactIndexes.length !== 1) {
    const numbers = matchingIndexes.map((index) => index + 1).join(' and ');
    throw new Failure(`Columns ${numbers} are each named ${quote(name)}. Give --column a number instead.`);
  }
  return exactIndexes[0] ?? matchingIndexes[0];
}

function findByName(samples: readonly Sample[], name: string, query: TableQuery): TableLayout | undefined {
  const normalized = normalizeName(name);
  const isNamed = (cell: string): boolean => normalizeName(cell) === normalized;
  const candidates = samples.flatMap((sample) => {
    const row = headerRow(sample, isNamed, query);
    return row === undefined ? [] : [{ sample, row, cells: sample.records[row] }];
  });
  // If the best sample has a header with a numeral below it, ignore later rows in which another delimiter finds the
  // name.
  const likeliestSample = bestSample(samples, 1);
  const confirmed = candidates.find(
    ({ sample, row, cells }) =>
      sample === likeliestSample && hasNumeralBelow(sample, row, cells.findIndex(isNamed), query),
  );
  const [best] = candidates
    .filter(({ row }) => row <= (confirmed?.row ?? row))
    .sort((a, b) => b.cells.length - a.cells.length || b.sample.regularRows - a.sample.regularRows);
  return best && withHeader(best.sample, best.row, columnNamed(best.cells, name) as number);
}

function startsWithHeader(cell: string, { header, reads }: TableQuery): boolean {
  if (header !== undefined) return header;
  if (startsAsNumber(cell)) return false;
  if (cell !== '' && !reads(cell)) return true;
  throw new Failure(`The first row's ${quote(cell)} may be a heading or data. Give --header or --no-header.`);
}

/**
 * Finds the header when `--header` is given but the first full row already has a numeral. A row above it that looked
 * like a title is then the header, although it has no heading for this column.
 */
function sparseHeaderRow(
  { records, width, delimiter }: Sample,
  row: number,
  column: number,
  query: TableQuery,
): number | undefined {
  const isCandidate = (at: number): boolean => at >= 0 && !isBlank(records[at]) && !startsAsComment(records[at][0]);
  const firstCell = records[row][column] ?? '';
  let header = row;
  while (isCandidate(header - 1) && records[header - 1].length >= width) header--;
  if (header < row) return startsAsNumber(firstCell) || query.reads(firstCell) ? header : undefined;
  if (!startsAsNumber(firstCell)) return undefined;
  if (!isCandidate(row - 1)) return row;
  // --header does not say whether "1,5" under a single heading is one cell or two.
  const mayBeOneColumn = column === 0 && delimiter === ',' && query.delimiter === undefined;
  return mayBeOneColumn ? undefined : row - 1;
}

function findByNumber(sample: Sample, number: string, query: TableQuery): TableLayout | undefined {
  const column = columnIndex(number);
  if (column >= sample.width) {
    // A number greater than the table's width may be a column's name, such as a year.
    const row = sample.records.findIndex((record) => spansTable(record, sample));
    const namedColumn = query.header === false ? -1 : (sample.records[row]?.indexOf(number) ?? -1);
    return namedColumn < 0 ? undefined : withHeader(sample, row, namedColumn);
  }
  const isProse = (cell: string): boolean => query.header !== false && !startsAsNumber(cell) && !query.reads(cell);
  const isTitle = (record: string[], index: number): boolean => {
    const cell = record[column] ?? '';
    if (isBlank(record)) return true;
    if (startsAsComment(record[0]) && isProse(cell) && !hasNumeralBelow(sample, index, column, query)) return true;
    if (query.header === false || spansTable(record, sample) || query.reads(cell)) return false;
    return cell === '' || record.length < sample.width || !hasNumeralBelow(sample, index, column, query);
  };
  const firstNonTitleRow = sample.records.findIndex((record, index) => !isTitle(record, index));
  // If every row could be a title, the table starts at the first row that has the column.
  const row = firstNonTitleRow >= 0 ? firstNonTitleRow : sample.records.findIndex((record) => record.length > column);
  const firstCell = sample.records[row][column] ?? '';
  const header = query.header ? sparseHeaderRow(sample, row, column, query) : undefined;
  if (header !== undefined) return withSparseHeader(sample, header, column);
  const lineAbove = sample.records.slice(0, row).findLast((record) => !isBlank(record) && !startsAsComment(record[0]));
  // This may be one column of decimal commas under its heading, which must not be read as a title above two columns.
  if (lineAbove && startsAsNumber(firstCell)) {
    const headerAdvice = query.header ? '' : ' If it is the header, give --header.';
    const advice = `Give --column a name, or the right --delimiter, or remove the title.${headerAdvice}`;
    throw new Failure(`${quote(lineAbove[0])} may be a title, or a header with too few cells. ${advice}`);
  }
  if (startsWithHeader(firstCell, query)) return withHeader(sample, row, column);
  const headings = Array.from({ length: sample.width }, (_, index) => `column${index + 1}`);
  return { sample, skipped: row, headings, width: sample.width, hasHeader: false, columns: [column] };
}

export function missingColumn(names: readonly string[], column: string): Failure {
  const list =
    names.slice(0, MAX_LISTED_COLUMNS).map(quote).join(', ') + (names.length > MAX_LISTED_COLUMNS ? ', …' : '');
  const advice = 'Give --column a name or a number, and --delimiter if the cells are split wrongly.';
  return new Failure(`There is no column ${quote(column)}. The columns are ${list}. ${advice}`);
}

export function findColumn(
  samples: readonly Sample[],
  column: string,
  query: TableQuery,
  minWidth: number,
): TableLayout | undefined {
  if (isColumnNumber(column)) return findByNumber(bestSample(samples, minWidth), column, query);
  return findByName(samples, column, query);
}
