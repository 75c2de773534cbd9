import type { ConvertFlags } from '../../convert/flags.ts';
import type { Target } from '../../convert/systems.ts';
import { UsageFailure } from '../../errors/failure.ts';
import type { Write } from '../../output/output.ts';
import type { Row, RowSource } from '../rows.ts';
import type { OutputRecord, RecordFormat, RecordWriter, RecordWriterOptions } from './writer.ts';

/** Where converted rows go. */
export interface ResultWriter {
  /** There is a result for each column and target, or none at all. Those of an empty or bad cell are null. */
  add(row: Row, results: OutputRecord | undefined): void;
  flush(): void;
  /** `isWhole` is false after a fault that stopped the run. */
  end(isComplete: boolean): void;
}

/** Short numerals can have huge results, so output is passed on once it has this many characters. */
export const FLUSH_LENGTH = 1 << 18;

export function formatOfFile(path = ''): RecordFormat | undefined {
  return /\.(csv|tsv|json)$/i.exec(path)?.[1].toLowerCase() as RecordFormat | undefined;
}

/** Undefined stands for results alone, one a line. */
export function chooseFormat(flags: ConvertFlags, targetCount: number): RecordFormat | undefined {
  const { format = formatOfFile(flags.output), column, file, outputDelimiter } = flags;
  if (outputDelimiter !== undefined) {
    if (flags.format === undefined || format === 'csv') return 'csv';
    throw new UsageFailure(`--output-delimiter is for CSV, not for --format ${format}.`);
  }
  if (format && format !== 'same') return format;
  if (column !== undefined) return formatOfFile(file?.[0]) === 'tsv' ? 'tsv' : 'csv';
  return targetCount > 1 ? 'table' : undefined;
}

/** Numbers each name that is already taken, so that no column hides another. */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Map<string, number>();
  return names.map((name) => {
    let candidate = name;
    while (taken.has(candidate)) {
      const count = (taken.get(name) as number) + 1;
      taken.set(name, count);
      candidate = `${name}_${count}`;
    }
    taken.set(candidate, 1);
    return candidate;
  });
}

/** The headings, and then one for each column and target. */
export function allNames({ headings, columns, table }: RowSource, targets: readonly Target[]): string[] {
  const prefixes = columns.map((column) => (table && headings[column] !== '' ? `${headings[column]}_` : ''));
  return distinctNames([...headings, ...prefixes.flatMap((prefix) => targets.map(({ label }) => prefix + label))]);
}

async function openRecordWriter(format: RecordFormat, columns: RecordWriterOptions): Promise<RecordWriter> {
  if (format === 'json') return (await import('./json-writer.ts')).jsonWriter(columns);
  if (format === 'table') return (await import('./aligned-writer.ts')).alignedWriter(columns);
  return (await import('./csv-writer.ts')).csvWriter(columns);
}

function bareResultWriter(write: Write): ResultWriter {
  let text = '';
  const flush = (): void => {
    const ready = text;
    text = '';
    write(ready);
  };
  return {
    add(_row: Row, results: OutputRecord | undefined): void {
      if (results) text += `${results[0]}\n`;
      if (text.length > FLUSH_LENGTH) flush();
    },
    flush,
    end: flush,
  };
}

export async function openNewLayoutWriter(
  rows: RowSource,
  targets: readonly Target[],
  flags: ConvertFlags,
  write: Write,
): Promise<ResultWriter> {
  const format = chooseFormat(flags, targets.length);
  if (!format) return bareResultWriter(write);

  const { headings, columns, hasHeader } = rows;
  const names = allNames(rows, targets);
  const writer = await openRecordWriter(format, {
    names: format === 'json' ? names : [...headings, ...names.slice(headings.length)],
    hasHeader,
    isNumeric: (index) => columns.includes(index) || (index >= headings.length && index < names.length),
    delimiter: flags.outputDelimiter ?? (format === 'tsv' ? '\t' : ','),
    raw: flags.raw === true,
  });
  const missing = names.slice(headings.length).map(() => null);
  let records: OutputRecord[] = [];
  let length = 0;
  const flush = (): void => {
    const ready = records;
    [records, length] = [[], 0];
    write(writer.rows(ready));
  };
  return {
    add({ numeral, cells = [numeral.trim() || numeral] }: Row, results: OutputRecord = missing): void {
      const record = new Array<string | null>(cells.length + results.length);
      const width = Math.min(headings.length, cells.length);
      for (let at = 0; at < cells.length; at++) record[at < width ? at : at + results.length] = cells[at];
      for (let at = 0; at < results.length; at++) record[width + at] = results[at];
      records.push(record);
      for (const result of results) length += result?.length ?? 0;
      if (length > FLUSH_LENGTH) flush();
    },
    flush,
    end(): void {
      flush();
      write(writer.end());
    },
  };
}
