import { CsvError, type Options, parse } from 'csv-parse/sync';
import type { Dialect } from '../input/rows.ts';
import { isBlank, isTextAfterQuote, mayNotQuote, parserOptions } from './dialect.ts';

/** The start of a table, as one delimiter divides it. */
export interface Sample extends Dialect {
  readonly records: readonly string[][];
  /** The commonest number of cells in a row, and how many rows have it. */
  readonly width: number;
  readonly regularRows: number;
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

function commonestWidth(rows: readonly string[][]): Pick<Sample, 'width' | 'regularRows'> {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, regularRows] = [...counts].sort(([a, aRows], [b, bRows]) => bRows - aRows || b - a)[0] ?? [0, 0];
  return { width, regularRows };
}

/** Lines of one cell above a table of at least `leastWidth` cells are notes, however many they are. */
export function sampleOf(head: string, dialect: Dialect, leastWidth: number): Sample {
  const options = parserOptions(dialect);
  const { records, fault } = recordsIn(head, options);
  if (mayNotQuote(dialect) && head.includes('"')) {
    const strictFault = recordsIn(head, { ...options, relax_quotes: false }).fault;
    if ([fault, strictFault].some(isTextAfterQuote)) return sampleOf(head, { ...dialect, quotes: false }, leastWidth);
  }
  const rows = records.filter((record) => !isBlank(record));
  const usual = commonestWidth(rows);
  const start = usual.width === 1 ? rows.findIndex(({ length }) => length >= leastWidth) : 0;
  return { ...dialect, records, ...(start > 0 ? commonestWidth(rows.slice(start)) : usual) };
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
