import { NumeralReader, type Point } from '@bxc/convert/internal';
import { ClosedPipe, Failure, failureIn } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { overwritesInput, replacesContent } from '../input/in-place.ts';
import type { Original } from '../input/original.ts';
import type { Row, Rows, Table } from '../input/rows.ts';
import { isRegularFile } from '../os/descriptors.ts';
import type { Notes } from '../output/notes.ts';
import type { Write } from '../output/output.ts';
import { tell } from '../output/report.ts';
import { showProgress } from '../progress/progress.ts';
import { withAdvice } from './advice.ts';
import type { Converter } from './converter.ts';
import { DecimalMarks, provenPoint } from './decimal-marks.ts';
import type { ConvertFlags } from './flags.ts';
import { openInputs } from './inputs.ts';
import { openResults, type Results } from './results.ts';

interface Job {
  readonly values: readonly string[];
  readonly flags: ConvertFlags;
  readonly converter: Converter;
  readonly notes: Notes;
  readonly keepsLayout: boolean;
}

/** The mark of the table's other numbers, for results whose own column does not show one. */
function pointOfTable(table: Table | undefined): Point | undefined {
  const decimal = new NumeralReader(10);
  for (const cells of table?.firstRows ?? []) {
    for (const cell of cells) {
      const point = provenPoint(cell, (text) => decimal.reads(text));
      if (point) return point;
    }
  }
  return undefined;
}

/** One run of `convert`, from the rows to the results. */
export class Conversion {
  readonly #badLines: BadLines;
  #hasRows = false;
  #hasResults = false;

  constructor(private readonly job: Job) {
    this.#badLines = new BadLines(job.flags);
  }

  async run(write: Write): Promise<void> {
    const { values, flags, converter, notes, keepsLayout } = this.job;
    converter.noteSystems();
    const original = keepsLayout ? new (await import('../input/original.ts')).Original(write) : undefined;
    let results: Results | undefined;
    try {
      for await (const rows of openInputs(values, flags, converter, notes, original)) {
        results ??= await this.#openResults(rows, original, write);
        await this.#convertRows(rows, results);
      }
    } catch (error) {
      try {
        // The rows before a fault come out, and JSON stays well formed.
        results?.end(false);
      } catch (later) {
        if (!(later instanceof ClosedPipe)) throw later;
      }
      throw error;
    }
    results?.end(true);
    this.#badLines.finish();
    if (!this.#hasResults && replacesContent(flags)) {
      throw new Failure(`No numeral was converted, so ${flags.output} is left as it was.`);
    }
    if (!this.#hasRows && flags.file !== undefined && !flags.quiet) tell('The input has no numerals.');
  }

  async #openResults(rows: Rows, original: Original | undefined, write: Write): Promise<Results> {
    const { flags, converter, notes } = this.job;
    if (original) return (await import('./same-format.ts')).sameFormatResults(original, rows, converter, flags);
    if (rows.table?.hasTitle && overwritesInput(flags)) {
      const message = 'The new layout drops the title above the table. Give --format same to keep it.';
      notes.add({ code: 'DROPPED_TITLE', message });
    }
    return openResults(rows, converter.targets, flags, write);
  }

  #decimalMarks({ table, headings }: Rows): DecimalMarks | undefined {
    const { values, flags, converter, keepsLayout } = this.job;
    // Arguments are not one file, so the habits of one say nothing about the next.
    const standAlone = flags.fromPoint === undefined && (values.length > 0 || flags.join);
    if (standAlone || !converter.takesEitherPoint) return undefined;
    return new DecimalMarks({
      reads: (numeral, point) => converter.reads(numeral, point),
      given: flags.fromPoint as Point | undefined,
      // Semicolons suggest a country where a point separates thousands.
      doubtsPoints: table?.delimiter === ';' && headings.length > 1,
      canWait: table !== undefined || !(flags.file ?? ['-']).includes('-') || isRegularFile(0),
      isWanted: keepsLayout,
    });
  }

  async #convertRows(rows: Rows, results: Results): Promise<void> {
    const { flags, converter, keepsLayout } = this.job;
    const marks = this.#decimalMarks(rows);
    const otherPoint = keepsLayout ? ((flags.fromPoint as Point | undefined) ?? pointOfTable(rows.table)) : undefined;
    converter.file = rows.file;
    for await (const batch of marks ? marks.settle(rows.batches) : rows.batches) {
      this.#hasRows ||= batch.length > 0;
      showProgress(batch[0]?.line);
      for (const row of batch) {
        let converted: string[] | undefined;
        try {
          if (row.fault !== undefined) throw new Failure(row.fault);
          if (row.numeral !== '') {
            const point = marks?.pointFor(row);
            converted = converter.convert(row, point, keepsLayout ? (marks?.point ?? otherPoint) : undefined);
            this.#hasResults = true;
          }
        } catch (error) {
          await this.#refuse(row, error, results);
        }
        results.add(row, converted);
      }
      results.flush();
    }
  }

  async #refuse(row: Row, error: unknown, results: Results): Promise<void> {
    const { flags, converter } = this.job;
    const failure = withAdvice(failureIn(row.numeral, error), row, converter, flags);
    try {
      results.flush();
    } finally {
      // The row is bad even if the reader has just gone away.
      await this.#badLines.add(row.line, failure, converter.file);
    }
  }
}
