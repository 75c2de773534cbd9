import type { DecimalMark } from '@bxc/convert/reading';
import { ClosedPipe, Failure } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { overwritesInput, replacesContent } from '../input/in-place.ts';
import { isRegularFile } from '../os/descriptors.ts';
import type { Notes } from '../output/notes.ts';
import type { Write } from '../output/output.ts';
import { ReadableResults } from '../output/readable.ts';
import { printMessage } from '../output/report.ts';
import { showProgress } from '../progress/progress.ts';
import { DecimalMarkDetector } from '../table/detect/decimal-mark.ts';
import { findMarkEvidence } from '../table/detect/mark-evidence.ts';
import { openInputs } from '../table/read/inputs.ts';
import { type Row, type RowSource, withSiblings } from '../table/rows.ts';
import type { InputEditor } from '../table/write/input-editor.ts';
import { chooseFormat, openNewLayoutWriter, type ResultWriter } from '../table/write/new-layout.ts';
import type { OutputRecord } from '../table/write/writer.ts';
import { withAdvice } from './advice.ts';
import type { Converter } from './converter.ts';
import type { ConvertFlags } from './flags.ts';
import { refusalOf } from './respell.ts';

type ConvertCell = (row: Row) => string[] | undefined;

interface ConversionSettings {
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

  constructor(private readonly settings: ConversionSettings) {
    this.badLines = new BadLines(settings.flags);
  }

  async run(write: Write): Promise<void> {
    const { values, flags, converter, notes, keepsLayout } = this.settings;
    converter.noteSystems();
    const original = keepsLayout ? new (await import('../table/write/input-editor.ts')).InputEditor(write) : undefined;
    let results: ResultWriter | undefined;
    try {
      for await (const rows of openInputs(values, flags, converter, notes, original)) {
        results ??= await this.openResults(rows, original, write);
        await this.convertRows(rows, results);
        if (rows.table?.hasComments && !keepsLayout && overwritesInput(flags)) {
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
    if (!this.hasRows && flags.file !== undefined && !flags.quiet) printMessage('The input has no numerals.');
  }

  private async openResults(rows: RowSource, original: InputEditor | undefined, write: Write): Promise<ResultWriter> {
    const { flags, converter } = this.settings;
    if (original)
      return (await import('../table/write/same-layout.ts')).sameLayoutWriter(original, rows, converter, flags);
    return openNewLayoutWriter(rows, converter.targets, flags, write);
  }

  private decimalMarks({ table, headings, file }: RowSource): DecimalMarkDetector | undefined {
    const { values, flags, converter, notes, keepsLayout } = this.settings;
    // Arguments are not one file, so the habits of one say nothing about the next.
    const standAlone = flags.fromPoint === undefined && (values.length > 0 || flags.join);
    if (standAlone || !converter.takesEitherPoint) return undefined;
    return new DecimalMarkDetector({
      reads: (numeral, point) => converter.reads(numeral, point),
      given: flags.fromPoint as DecimalMark | undefined,
      // Semicolons suggest a country where a point separates thousands.
      isPointAmbiguous: table?.delimiter === ';' && headings.length > 1,
      canWait: table !== undefined || !(flags.file ?? ['-']).includes('-') || isRegularFile(0),
      isUsedInResults: keepsLayout,
      firstRows: table?.firstRows ?? [],
      notes,
      file,
    });
  }

  /** Converts one cell, or gives nothing for an empty one. */
  private cellConverter({ table }: RowSource, marks: DecimalMarkDetector | undefined): ConvertCell {
    const { values, flags, converter, keepsLayout } = this.settings;
    // A table's cell has room for one form.
    const isBareOutput = values.length > 0 && chooseFormat(flags, converter.targets.length) === undefined;
    const readable = isBareOutput ? new ReadableResults(flags) : undefined;
    // For results whose own column shows no mark.
    const otherPoint = keepsLayout
      ? ((flags.fromPoint as DecimalMark | undefined) ?? findMarkEvidence(table?.firstRows ?? [])[0]?.point)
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

  private async convertRows(rows: RowSource, results: ResultWriter): Promise<void> {
    const { converter } = this.settings;
    const marks = this.decimalMarks(rows);
    const convertCell = this.cellConverter(rows, marks);
    converter.file = rows.file;
    for await (const batch of marks ? marks.lookAhead(rows.batches) : rows.batches) {
      this.hasRows ||= batch.length > 0;
      showProgress(batch[0]?.line);
      for (const row of batch) {
        // A fault of the whole row is told once.
        if (row.siblings && row.fault === undefined) {
          results.add(row, await this.convertEach(withSiblings(row), convertCell, results));
          continue;
        }
        let converted: OutputRecord | undefined;
        try {
          converted = convertCell(row);
        } catch (error) {
          await this.reportBadRow(row, error, results);
        }
        results.add(row, converted);
      }
      results.flush();
    }
  }

  /** A bad cell does not cost its neighbours their results. */
  private async convertEach(
    cells: readonly Row[],
    convertCell: ConvertCell,
    results: ResultWriter,
  ): Promise<OutputRecord> {
    const missing = this.settings.converter.targets.map(() => null);
    const all: (string | null)[] = [];
    for (const cell of cells) {
      try {
        all.push(...(convertCell(cell) ?? missing));
      } catch (error) {
        await this.reportBadRow(cell, error, results);
        all.push(...missing);
      }
    }
    return all;
  }

  private async reportBadRow(row: Row, error: unknown, results: ResultWriter): Promise<void> {
    const { flags, converter } = this.settings;
    const failure = withAdvice(refusalOf(row.numeral, error), row, converter, flags);
    try {
      results.flush();
    } finally {
      // The row is bad even if the reader has just gone away.
      await this.badLines.add(row.line, failure, converter.file);
    }
  }
}
