import { CsvError, type Options, parse } from 'csv-parse/sync';
import { startsAsRemark } from '../input/remark-lines.ts';
import type { Dialect, DrawnStyle } from '../input/rows.ts';
import { isBlank, isTextAfterQuote, mayNotQuote, parserOptions } from './dialect.ts';

/** The start of a table, as one delimiter divides it. */
export interface Sample extends Dialect {
  readonly records: readonly string[][];
  /** The commonest number of cells in a row, and how many rows have it. */
  readonly width: number;
  readonly regularRows: number;
  /** For a table that is drawn: how, and the line of each record. */
  readonly style?: DrawnStyle;
  readonly lines?: readonly string[];
}

function recordsIn(head: string, options: Options): { records: string[][]; fault?: CsvError } {
  const records: string[][] = [];
  const keep = (record: string[]): null => {
    records.push(record);
    return null;
  };
  try {
    parse(head, { ...options, on_record: keep });
    return { records };
  } catch (fault) {
    // The delimiter is wrong, or the head ends inside a cell. A true fault is met again when the table is read.
    if (fault instanceof CsvError) return { records, fault };
    throw fault;
  }
}

/** The commonest number, or the largest of those, and how often it occurs. */
export function commonest(numbers: readonly number[]): [number, number] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || b - a)[0] ?? [0, 0];
}

export function measured(records: readonly string[][]): Pick<Sample, 'width' | 'regularRows'> {
  const [width, regularRows] = commonest(records.filter((record) => !isBlank(record)).map(({ length }) => length));
  return { width, regularRows };
}

/** Remarks and a footer may outnumber the rows of a small table, and must not decide its width. */
function withoutRemarks(records: readonly string[][]): string[][] {
  const last = records.findLastIndex((record) => record.length > 1 || /^[-+−.#]?\d/.test(record[0]));
  const gap = last < 0 ? -1 : records.findIndex((record, index) => index > last && isBlank(record));
  const rows = records.slice(0, gap < 0 ? undefined : gap).filter((record) => !isBlank(record));
  const unmarked = rows.filter((record) => record.length > 1 || !startsAsRemark(record[0]));
  return unmarked.length > 0 ? unmarked : rows;
}

/** Lines of one cell above a table of at least `leastWidth` cells are notes, however many they are. */
export function sampleOf(head: string, dialect: Dialect, leastWidth: number): Sample {
  const options = parserOptions(dialect);
  const { records, fault } = recordsIn(head, options);
  if (mayNotQuote(dialect) && head.includes('"')) {
    const strictFault = recordsIn(head, { ...options, relax_quotes: false }).fault;
    if ([fault, strictFault].some(isTextAfterQuote)) return sampleOf(head, { ...dialect, quotes: false }, leastWidth);
  }
  const rows = withoutRemarks(records);
  const usual = measured(rows);
  const start = usual.width === 1 ? rows.findIndex(({ length }) => length >= leastWidth) : 0;
  return { ...dialect, records, ...(start > 0 ? measured(rows.slice(start)) : usual) };
}

/** The sample that splits the most rows into equally many cells. */
export function likeliest(samples: readonly Sample[], leastWidth: number): Sample {
  const wideEnough = samples.filter(({ width }) => width >= leastWidth);
  const rivals = wideEnough.length > 0 ? wideEnough : samples;
  const rowCount = Math.max(...rivals.map(({ regularRows }) => regularRows));
  const splits = ({ width, regularRows, records }: Sample): boolean =>
    width > 1 && (2 * regularRows >= rowCount || records[0].length === width);
  const candidates = rivals.filter(splits);
  return (candidates.length > 0 ? candidates : rivals).toSorted((a, b) => b.regularRows - a.regularRows)[0];
}
