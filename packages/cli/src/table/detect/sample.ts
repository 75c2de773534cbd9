// Parses the start of the input in one candidate syntax, and compares the resulting samples.
import { CsvError, type Options, parse } from 'csv-parse/sync';
import type { Dialect, TextTableSyntax } from '../rows.ts';
import { isBlank } from '../syntax/cells.ts';
import { startsAsComment } from '../syntax/comment-lines.ts';
import { isTextAfterQuote, mayBeUnquoted, parserOptions } from '../syntax/dialect.ts';

/** The start of a table, as parsed with one candidate delimiter or text table style. */
export interface Sample extends Dialect {
  readonly records: readonly string[][];
  /** The most frequent number of cells in a row. `regularRows` counts the rows that have it. */
  readonly width: number;
  readonly regularRows: number;
  /** For a text table, its syntax. `lines` then has the text of each record. */
  readonly style?: TextTableSyntax;
  readonly lines?: readonly string[];
}

function recordsIn(head: string, options: Options): { records: string[][]; error?: CsvError } {
  const records: string[][] = [];
  const keep = (record: string[]): null => {
    records.push(record);
    return null;
  };
  try {
    parse(head, { ...options, on_record: keep });
    return { records };
  } catch (error) {
    // The delimiter may be wrong, or the sample may end inside a cell. A real error recurs when the table is read.
    if (error instanceof CsvError) return { records, error };
    throw error;
  }
}

/** Returns the most frequent number and its count. On a tie the larger number wins. */
export function mostFrequent(numbers: readonly number[]): [number, number] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || b - a)[0] ?? [0, 0];
}

function measureWidth(records: readonly string[][]): Pick<Sample, 'width' | 'regularRows'> {
  const [width, regularRows] = mostFrequent(records.filter((record) => !isBlank(record)).map(({ length }) => length));
  return { width, regularRows };
}

/** Drops comments and a footer, which may outnumber the rows of a small table and must not decide its width. */
function withoutComments(records: readonly string[][]): string[][] {
  const lastDataIndex = records.findLastIndex((record) => record.length > 1 || /^[-+−.#]?\d/.test(record[0]));
  const blankLineIndex =
    lastDataIndex < 0 ? -1 : records.findIndex((record, index) => index > lastDataIndex && isBlank(record));
  const rows = records.slice(0, blankLineIndex < 0 ? undefined : blankLineIndex).filter((record) => !isBlank(record));
  const nonComments = rows.filter((record) => record.length > 1 || !startsAsComment(record[0]));
  return nonComments.length > 0 ? nonComments : rows;
}

/**
 * Parses `head` in one dialect. One-cell lines above the first row of `minWidth` cells do not count towards the width.
 */
export function sampleOf(head: string, dialect: Dialect, minWidth: number): Sample {
  const options = parserOptions(dialect);
  const { records, error } = recordsIn(head, options);
  if (mayBeUnquoted(dialect) && head.includes('"')) {
    const strictError = recordsIn(head, { ...options, relax_quotes: false }).error;
    if ([error, strictError].some(isTextAfterQuote)) return sampleOf(head, { ...dialect, quotes: false }, minWidth);
  }
  const rows = withoutComments(records);
  const overallWidth = measureWidth(rows);
  const start = overallWidth.width === 1 ? rows.findIndex(({ length }) => length >= minWidth) : 0;
  return { ...dialect, records, ...(start > 0 ? measureWidth(rows.slice(start)) : overallWidth) };
}

/** The sample that splits the most rows into equally many cells. */
export function bestSample(samples: readonly Sample[], minWidth: number): Sample {
  const wideEnough = samples.filter(({ width }) => width >= minWidth);
  const eligible = wideEnough.length > 0 ? wideEnough : samples;
  const rowCount = Math.max(...eligible.map(({ regularRows }) => regularRows));
  const splitsIntoColumns = ({ width, regularRows, records }: Sample): boolean =>
    width > 1 && (2 * regularRows >= rowCount || records[0].length === width);
  const candidates = eligible.filter(splitsIntoColumns);
  return (candidates.length > 0 ? candidates : eligible).toSorted((a, b) => b.regularRows - a.regularRows)[0];
}

export function textTableSample(lines: readonly string[], style: TextTableSyntax): Sample {
  const parseLine = style.createParser();
  const records = lines.map((text, index) => {
    const parsed = parseLine(text, index, lines[index + 1] ?? '');
    return typeof parsed === 'string' ? [''] : parsed.cells;
  });
  return { delimiter: style.bar ?? ' ', quotes: false, records, style, lines, ...measureWidth(records) };
}
