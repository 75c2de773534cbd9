// Finds the delimiter, the header and the column from the start of a table.

import { quote } from '@bxc/arithmetic/internal';
import { Failure, UsageFailure } from '../errors/failure.ts';
import { isBlank, startsAsNumber } from './dialect.ts';
import { likeliest, type Sample, sampleOf } from './sample.ts';

export interface Wanted {
  readonly column: string;
  readonly header?: boolean | undefined;
  readonly delimiter?: string | undefined;
  readonly quote?: boolean | undefined;
  readonly reads: (numeral: string) => boolean;
}

export interface Layout {
  readonly sample: Sample;
  /** How many records stand above the data: a title, the header and blank ones. */
  readonly skipped: number;
  readonly headings: readonly string[];
  /** How many cells the header has, with the empty ones after its last heading. */
  readonly width: number;
  readonly hasHeader: boolean;
  readonly column: number;
}

/** On a tie the earlier one wins, because commas are the likeliest to stand inside cells. */
const DELIMITERS = ['\t', ';', ',', '|'];
const NUMBER = /^\d+$/;
const LISTED_COLUMNS = 12;
/** The search ends at this many rows under a header with a numeral below it. */
const USUAL_ROWS = 200;
/** Otherwise it ends at the most rows, or at the fewest where they are long, so that memory stays bounded. */
const MOST_ROWS = 10_000;
const FEWEST_ROWS = 3;
const LONG_HEAD = 1 << 22;

function fold(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** A title fills one cell, and notes have another number of cells than the table. */
function spansTable(record: readonly string[], { width }: Sample): boolean {
  return record.length >= width && record.filter(Boolean).length >= Math.min(2, width);
}

/** Leaves out the empty columns that a delimiter at the end of each row makes. */
function usedWidth({ records }: Sample, first: number): number {
  const used = records.slice(first).reduce((most, record) => Math.max(most, record.findLastIndex(Boolean) + 1), 0);
  return Math.min(records[first].length, used);
}

function withHeader(sample: Sample, row: number, column: number): Layout {
  const { length: width } = sample.records[row];
  const headings = sample.records[row].slice(0, Math.max(column + 1, usedWidth(sample, row)));
  return { sample, skipped: row + 1, headings, width, hasHeader: true, column };
}

/** Whether the next row that has anything in this column is a row of the table, with a numeral there. */
function headsNumerals({ records, width }: Sample, row: number, column: number, { reads }: Wanted): boolean {
  for (let below = row + 1; below < records.length; below++) {
    const cell = records[below][column];
    if (cell) return records[below].length >= Math.min(width, records[row].length + 1) && reads(cell);
  }
  return false;
}

/** The first row that holds the name and can be a header. A title or a note may hold the name too. */
function headerRow(sample: Sample, isNamed: (cell: string) => boolean, wanted: Wanted): number | undefined {
  const { records, width } = sample;
  const rows = records.flatMap((record, row) => (record.some(isNamed) ? [row] : []));
  const filled = (row: number): number => Math.min(width, records[row].filter(Boolean).length);
  const canBeHeader = (row: number): boolean =>
    filled(row) >= Math.min(3, width) ||
    // A column of row labels often has no heading, and a title starts in the first cell.
    (records[row][0] === '' && filled(row) === width - 1) ||
    headsNumerals(sample, row, records[row].findIndex(isNamed), wanted);
  return rows.find(canBeHeader) ?? rows.toSorted((a, b) => filled(b) - filled(a))[0];
}

function findByName(samples: readonly Sample[], wanted: Wanted): Layout | undefined {
  const { column: name } = wanted;
  const folded = fold(name);
  const isNamed = (cell: string): boolean => fold(cell) === folded;
  const found = samples.flatMap((sample) => {
    const row = headerRow(sample, isNamed, wanted);
    return row === undefined ? [] : [{ sample, row, cells: sample.records[row] }];
  });
  // Another delimiter may find the name in a later row, which is then data.
  const usual = likeliest(samples, 1);
  const sure = found.find(
    ({ sample, row, cells }) => sample === usual && headsNumerals(sample, row, cells.findIndex(isNamed), wanted),
  );
  const [best] = found
    .filter(({ row }) => row <= (sure?.row ?? row))
    .sort((a, b) => b.cells.length - a.cells.length || b.sample.regularRows - a.sample.regularRows);
  if (!best) return undefined;
  const named = best.cells.flatMap((cell, index) => (isNamed(cell) ? [index] : []));
  const exact = named.filter((index) => best.cells[index] === name);
  if (named.length > 1 && exact.length !== 1) {
    const numbers = named.map((index) => index + 1).join(' and ');
    throw new Failure(`Columns ${numbers} are each named ${quote(name)}. Give --column the number of one.`);
  }
  return withHeader(best.sample, best.row, exact[0] ?? named[0]);
}

function startsWithHeader(cell: string, { header, reads }: Wanted): boolean {
  if (header !== undefined) return header;
  if (startsAsNumber(cell)) return false;
  if (cell !== '' && !reads(cell)) return true;
  throw new Failure(`The first row's ${quote(cell)} may be a heading or data. Give --header or --no-header.`);
}

function findByNumber(sample: Sample, wanted: Wanted): Layout | undefined {
  const column = Number(wanted.column) - 1;
  if (column < 0) throw new UsageFailure('Columns are numbered from 1.');
  if (column >= sample.width) {
    // A number past the last column may be its name, such as a year.
    const row = sample.records.findIndex((record) => spansTable(record, sample));
    const named = wanted.header === false ? -1 : (sample.records[row]?.indexOf(wanted.column) ?? -1);
    return named < 0 ? undefined : withHeader(sample, row, named);
  }
  const isTitle = (record: string[], index: number): boolean => {
    const cell = record[column] ?? '';
    if (isBlank(record)) return true;
    if (wanted.header === false || spansTable(record, sample) || wanted.reads(cell)) return false;
    return cell === '' || record.length < sample.width || !headsNumerals(sample, index, column, wanted);
  };
  const untitled = sample.records.findIndex((record, index) => !isTitle(record, index));
  // Where every row could be a title, the table starts at the first that reaches the column.
  const row = untitled >= 0 ? untitled : sample.records.findIndex((record) => record.length > column);
  const first = sample.records[row][column] ?? '';
  const above = sample.records.slice(0, row).findLast((record) => !isBlank(record));
  // Such as one column of decimal commas under its name, which must not be taken for a title over two columns.
  if (above && startsAsNumber(first)) {
    const advice = 'Give --column a name, or the right --delimiter, or remove the title.';
    throw new Failure(`${quote(above[0])} may be a title, or a header with too few cells. ${advice}`);
  }
  if (startsWithHeader(first, wanted)) return withHeader(sample, row, column);
  const headings = Array.from({ length: sample.width }, (_, index) => `column${index + 1}`);
  return { sample, skipped: row, headings, width: sample.width, hasHeader: false, column };
}

function missingColumn(sample: Sample, column: string): Failure {
  const names = sample.records.find((record) => spansTable(record, sample)) ?? sample.records[0];
  const list = names.slice(0, LISTED_COLUMNS).map(quote).join(', ') + (names.length > LISTED_COLUMNS ? ', …' : '');
  const advice = 'Give --column a name or a number, and --delimiter if the cells are divided wrongly.';
  return new Failure(`There is no column ${quote(column)}. The columns are ${list}. ${advice}`);
}

function layoutIn(samples: readonly Sample[], wanted: Wanted, leastWidth: number): Layout {
  const { column } = wanted;
  if (samples.length === 0) {
    throw new Failure(
      `The input has no rows, or a quotation mark is not closed, so there is no column ${quote(column)}.`,
    );
  }
  const sample = likeliest(samples, leastWidth);
  const layout = NUMBER.test(column) ? findByNumber(sample, wanted) : findByName(samples, wanted);
  if (layout) return layout;
  throw missingColumn(sample, column);
}

/** Undefined asks for a longer head: this one may have shown only titles, or a part of one long row. */
export function findLayout(head: string, isWhole: boolean, wanted: Wanted): Layout | undefined {
  const { column, delimiter, header, quote: quotes = true } = wanted;
  if (header === false && !NUMBER.test(column)) throw new UsageFailure('With --no-header, --column takes a number.');
  const leastWidth = NUMBER.test(column) ? Number(column) : 1;
  const lines = isWhole ? head : head.slice(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1);
  // The delimiters that do not occur all give the same sample.
  const absent = DELIMITERS.find((candidate) => !lines.includes(candidate));
  const candidates = DELIMITERS.filter((candidate) => candidate === absent || lines.includes(candidate));
  const samples = (delimiter === undefined ? candidates : [delimiter])
    .map((candidate) => sampleOf(lines, { delimiter: candidate, quotes }, leastWidth))
    .filter(({ width }) => width > 0);
  const rowCount = samples.length > 0 ? likeliest(samples, leastWidth).regularRows : 0;
  const isEnough = isWhole || rowCount >= MOST_ROWS || (head.length >= LONG_HEAD && rowCount >= FEWEST_ROWS);
  try {
    const layout = layoutIn(samples, wanted, leastWidth);
    const rows = layout.sample.records.slice(layout.skipped).filter((record) => !isBlank(record));
    const isBorneOut = rows.length >= USUAL_ROWS && wanted.reads(rows[0][layout.column] ?? '');
    return isEnough || isBorneOut ? layout : undefined;
  } catch (error) {
    if (isEnough || error instanceof UsageFailure || !(error instanceof Failure)) throw error;
    return undefined;
  }
}
