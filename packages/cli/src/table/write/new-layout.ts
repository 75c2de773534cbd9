// Writes the results in a new layout: alone on their lines, or beside the input's cells as CSV, TSV, JSON or a table.
import { UsageFailure } from '../../errors/failure.ts';
import type { Write } from '../../output/output.ts';
import { formatOfFile, type RecordFormat, type TableFlags } from '../options.ts';
import type { Row, RowSource } from '../rows.ts';
import { allNames } from './column-names.ts';
import type { OutputRecord, RecordWriter, RecordWriterOptions } from './writer.ts';
import { type ResultWriter, withAutoFlush } from './writer.ts';

/** Returns the output format that the flags imply. Undefined means bare results, one on each line. */
export function chooseFormat(flags: TableFlags, targetCount: number): RecordFormat | undefined {
  const { format = formatOfFile(flags.output), column, file, outputDelimiter } = flags;
  if (outputDelimiter !== undefined) {
    if (flags.format === undefined || format === 'csv') return 'csv';
    throw new UsageFailure(`--output-delimiter is for CSV, not for --format ${format}.`);
  }
  if (format && format !== 'same') return format;
  if (column !== undefined) return formatOfFile(file?.[0]) === 'tsv' ? 'tsv' : 'csv';
  return targetCount > 1 ? 'table' : undefined;
}

async function openRecordWriter(format: RecordFormat, options: RecordWriterOptions): Promise<RecordWriter> {
  if (format === 'json') return (await import('./json-writer.ts')).jsonWriter(options);
  if (format === 'table') return (await import('./aligned-writer.ts')).alignedWriter(options);
  return (await import('./csv-writer.ts')).csvWriter(options);
}

function bareResultWriter(write: Write): ResultWriter {
  let text = '';
  const flush = (): void => {
    const pending = text;
    text = '';
    write(pending);
  };
  return withAutoFlush({
    add(_row: Row, results: OutputRecord | undefined): void {
      if (results) text += `${results[0]}\n`;
    },
    flush,
    end: flush,
  });
}

export async function openNewLayoutWriter(
  rows: RowSource,
  labels: readonly string[],
  flags: TableFlags,
  write: Write,
): Promise<ResultWriter> {
  const format = chooseFormat(flags, labels.length);
  if (!format) return bareResultWriter(write);

  const { headings, columns, hasHeader } = rows;
  const names = allNames(rows, labels);
  const writer = await openRecordWriter(format, {
    names: format === 'json' ? names : [...headings, ...names.slice(headings.length)],
    hasHeader,
    isNumeric: (index) => columns.includes(index) || (index >= headings.length && index < names.length),
    delimiter: flags.outputDelimiter ?? (format === 'tsv' ? '\t' : ','),
    raw: flags.raw === true,
  });
  const emptyResults = names.slice(headings.length).map(() => null);
  let records: OutputRecord[] = [];
  const flush = (): void => {
    const pending = records;
    records = [];
    write(writer.rows(pending));
  };
  return withAutoFlush({
    add({ numeral, cells = [numeral.trim() || numeral] }: Row, results: OutputRecord = emptyResults): void {
      const record = new Array<string | null>(cells.length + results.length);
      const width = Math.min(headings.length, cells.length);
      for (let at = 0; at < cells.length; at++) record[at < width ? at : at + results.length] = cells[at];
      for (let at = 0; at < results.length; at++) record[width + at] = results[at];
      records.push(record);
    },
    flush,
    end(): void {
      flush();
      write(writer.end());
    },
  });
}
