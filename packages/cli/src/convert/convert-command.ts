import { Failure, failureIn, UsageFailure } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { requireInput } from '../input/chunks.ts';
import { argumentRows, lineRows, type Row, type Rows } from '../input/rows.ts';
import { sourcesOf } from '../input/text.ts';
import { isRegularFile } from '../os/descriptors.ts';
import { Notes } from '../output/notes.ts';
import { type Write, withOutput } from '../output/output.ts';
import { tell } from '../output/report.ts';
import { showProgress } from '../progress/progress.ts';
import { Converter } from './converter.ts';
import { DecimalMarks } from './decimal-marks.ts';
import type { ConvertFlags } from './flags.ts';
import { openResults } from './results.ts';

const TABLE_FILE = /\.[ct]sv$/i;

function checkInputFlags(values: readonly string[], { file, column, header, delimiter }: ConvertFlags): void {
  if (values.length > 0 && (file ?? column) !== undefined) {
    throw new UsageFailure('Give values or a file, not both. The name of a file goes after --file.');
  }
  if (column === undefined && (header ?? delimiter) !== undefined) {
    throw new UsageFailure('--header, --no-header and --delimiter need --column.');
  }
  if (values.length === 0) requireInput(file, 'Give values to convert, --file PATH, or a pipe.');
}

async function openRows(values: readonly string[], flags: ConvertFlags, converter: Converter): Promise<Rows> {
  const reads = (numeral: string): boolean => converter.reads(numeral);
  if (values.length > 0) return argumentRows(values);
  const doubtsCommas = TABLE_FILE.test(flags.file?.[0] ?? '') && flags.fromPoint === undefined;
  const notes = new Notes(flags);
  if (flags.column === undefined) return lineRows(flags, notes, { reads, doubtsCommas });
  const { csvRows } = await import('../csv/csv-rows.ts');
  return csvRows({ ...flags, ...sourcesOf(flags, notes)[0], column: flags.column, reads });
}

function decimalMarksFor(values: readonly string[], flags: ConvertFlags, rows: Rows): DecimalMarks | undefined {
  const { file, column, fromPoint } = flags;
  // Arguments are not one file, so the habits of one say nothing about the next.
  if (fromPoint === undefined && values.length > 0) return undefined;
  const canWait = column !== undefined || (file?.[0] ?? '-') !== '-' || isRegularFile(0);
  return new DecimalMarks({ given: fromPoint, doubtsPoints: rows.hasSemicolons, canWait });
}

/** Names the flag that the user probably left out. */
function withAdvice(failure: Failure, { line, numeral, cells }: Row, { file: [file] = [''] }: ConvertFlags): Failure {
  if (!failure.place) return failure;
  const advise = (advice: string): Failure => new Failure(`${failure.message} ${advice}`, failure.place);
  if (line === undefined && /\.(?:[ct]sv|txt)$/i.test(numeral)) return advise('To read a file, use --file.');
  if (line !== undefined && !cells && (TABLE_FILE.test(file) || /[;\t"]|[a-z],|,.*,/i.test(numeral.trim()))) {
    return advise('If this is a table, name the column with --column.');
  }
  if (line === 1 && !cells && /^\s*\p{L}{2}/u.test(numeral)) return advise('If this is a heading, give --column 1.');
  return numeral[failure.place.position] === ',' ? advise("For a decimal comma, give --from-point ','.") : failure;
}

async function convertAll(
  values: readonly string[],
  flags: ConvertFlags,
  converter: Converter,
  write: Write,
): Promise<void> {
  const rows = await openRows(values, flags, converter);
  const marks = converter.readsPlainDecimal ? decimalMarksFor(values, flags, rows) : undefined;
  const results = await openResults(rows, converter.targets, flags, write);
  const badLines = new BadLines(flags);
  let isEmpty = true;
  try {
    for await (const batch of marks ? marks.settle(rows.batches) : rows.batches) {
      isEmpty &&= batch.length === 0;
      showProgress(batch[0]?.line);
      for (const row of batch) {
        let converted: string[] | undefined;
        try {
          if (row.fault !== undefined) throw new Failure(row.fault);
          if (row.numeral !== '') converted = converter.convert(row.numeral, row.line, marks?.optionsFor(row));
        } catch (error) {
          results.flush();
          await badLines.add(row.line, withAdvice(failureIn(row.numeral, error), row, flags));
        }
        results.add(row, converted);
      }
      results.flush();
    }
  } finally {
    // The rows before a fault come out, and JSON stays well formed.
    results.end();
  }
  badLines.finish();
  if (isEmpty && flags.file !== undefined) tell('The input has no numerals.');
}

export function runConvert(values: readonly string[], flags: ConvertFlags): Promise<void> {
  const converter = new Converter(flags);
  checkInputFlags(values, flags);
  return withOutput(flags, (write) => convertAll(values, flags, converter, write));
}
