import type { DecimalMark } from '@bxc/convert/reading';
import { ClosedPipe, Failure } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { overwritesInput, replacesContent } from '../input/in-place.ts';
import type { Original } from '../input/original.ts';
import { type Row, type Rows, withSiblings } from '../input/rows.ts';
import { isRegularFile } from '../os/descriptors.ts';
import type { Notes } from '../output/notes.ts';
import type { Write } from '../output/output.ts';
import { ReadableResults } from '../output/readable.ts';
import { tell } from '../output/report.ts';
import { showProgress } from '../progress/progress.ts';
import type { StoredRecord } from '../records/writer.ts';
import { withAdvice } from './advice.ts';
import type { Converter } from './converter.ts';
import { DecimalMarks } from './decimal-marks.ts';
import type { ConvertFlags } from './flags.ts';
import { openInputs } from './inputs.ts';
import { evidenceIn } from './other-cells.ts';
import { refusalOf } from './respell.ts';
import { chooseFormat, openResults, type Results } from './results.ts';

type ConvertCell = (row: Row) => string[] | undefined;

interface Job {
  readonly values: readonly string[];
  readonly flags: ConvertFlags;
  readonly converter: Converter;
  readonly notes: Notes;
  readonly keepsLayout: boolean;
}

/** One run of `convert`, from the rows to the results. */
export class Conversion {
  private readonly badLines: BadLines;
  private hasRows = false;
  private hasResults = false;

  constructor(private readonly job: Job) {
    this.badLines = new BadLines(job.flags);
  }

  async run(write: Write): Promise<void> {
    const { values, flags, converter, notes, keepsLayout } = this.job;
    converter.noteSystems();
    const original = keepsLayout ? new (await import('../input/original.ts')).Original(write) : undefined;
    let results: Results | undefined;
    try {
      for await (const rows of openInputs(values, flags, converter, notes, original)) {
        results ??= await this.openResults(rows, original, write);
        await this.convertRows(rows, results);
        if (rows.table?.hasRemarks && !keepsLayout && overwritesInput(flags)) {
          const message = 'The new layout drops the title or remarks around the rows. Give --format same to keep them.';
          notes.add({ code: 'DROPPED_TITLE', message });
        }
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
    this.badLines.finish();
    if (!this.hasResults && replacesContent(flags)) {
      throw new Failure(`No numeral was converted, so ${flags.output} is left as it was.`);
    }
    if (!this.hasRows && flags.file !== undefined && !flags.quiet) tell('The input has no numerals.');
  }

  private async openResults(rows: Rows, original: Original | undefined, write: Write): Promise<Results> {
    const { flags, converter } = this.job;
    if (original) return (await import('./same-format.ts')).sameFormatResults(original, rows, converter, flags);
    return openResults(rows, converter.targets, flags, write);
  }

  private decimalMarks({ table, headings, file }: Rows): DecimalMarks | undefined {
    const { values, flags, converter, notes, keepsLayout } = this.job;
    // Arguments are not one file, so the habits of one say nothing about the next.
    const standAlone = flags.fromPoint === undefined && (values.length > 0 || flags.join);
    if (standAlone || !converter.takesEitherPoint) return undefined;
    return new DecimalMarks({
      reads: (numeral, point) => converter.reads(numeral, point),
      given: flags.fromPoint as DecimalMark | undefined,
      // Semicolons suggest a country where a point separates thousands.
      doubtsPoints: table?.delimiter === ';' && headings.length > 1,
      canWait: table !== undefined || !(flags.file ?? ['-']).includes('-') || isRegularFile(0),
      isWanted: keepsLayout,
      firstRows: table?.firstRows ?? [],
      notes,
      file,
    });
  }

  /** Converts one cell, or gives nothing for an empty one. */
  private cellConverter({ table }: Rows, marks: DecimalMarks | undefined): ConvertCell {
    const { values, flags, converter, keepsLayout } = this.job;
    // A table's cell has room for one form.
    const standsAlone = values.length > 0 && chooseFormat(flags, converter.targets.length) === undefined;
    const readable = standsAlone ? new ReadableResults(flags) : undefined;
    // For results whose own column shows no mark.
    const otherPoint = keepsLayout
      ? ((flags.fromPoint as DecimalMark | undefined) ?? evidenceIn(table?.firstRows ?? [])[0]?.point)
      : undefined;
    return (row) => {
      const { numeral, fault } = row;
      if (fault !== undefined) throw new Failure(fault);
      if (numeral === '') return undefined;
      const point = marks?.pointFor(row);
      const converted = converter.convert(row, point, keepsLayout ? (marks?.point ?? otherPoint) : undefined);
      this.hasResults = true;
      return readable ? [readable.present(converted[0], converter.readable(converted[0]))] : converted;
    };
  }

  private async convertRows(rows: Rows, results: Results): Promise<void> {
    const { converter } = this.job;
    const marks = this.decimalMarks(rows);
    const convertCell = this.cellConverter(rows, marks);
    converter.file = rows.file;
    for await (const batch of marks ? marks.settle(rows.batches) : rows.batches) {
      this.hasRows ||= batch.length > 0;
      showProgress(batch[0]?.line);
      for (const row of batch) {
        // A fault of the whole row is told once.
        if (row.siblings && row.fault === undefined) {
          results.add(row, await this.convertEach(withSiblings(row), convertCell, results));
          continue;
        }
        let converted: StoredRecord | undefined;
        try {
          converted = convertCell(row);
        } catch (error) {
          await this.refuse(row, error, results);
        }
        results.add(row, converted);
      }
      results.flush();
    }
  }

  /** A bad cell does not cost its neighbours their results. */
  private async convertEach(cells: readonly Row[], convertCell: ConvertCell, results: Results): Promise<StoredRecord> {
    const missing = this.job.converter.targets.map(() => null);
    const all: (string | null)[] = [];
    for (const cell of cells) {
      try {
        all.push(...(convertCell(cell) ?? missing));
      } catch (error) {
        await this.refuse(cell, error, results);
        all.push(...missing);
      }
    }
    return all;
  }

  private async refuse(row: Row, error: unknown, results: Results): Promise<void> {
    const { flags, converter } = this.job;
    const failure = withAdvice(refusalOf(row.numeral, error), row, converter, flags);
    try {
      results.flush();
    } finally {
      // The row is bad even if the reader has just gone away.
      await this.badLines.add(row.line, failure, converter.file);
    }
  }
}
