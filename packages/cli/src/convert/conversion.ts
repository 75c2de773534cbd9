import { ClosedPipe, Failure } from '../errors/failure.ts';
import { BadLines } from '../input/bad-lines.ts';
import { overwritesInput, replacesContent } from '../input/in-place.ts';
import type { Write } from '../output/output.ts';
import { ReadableResults } from '../output/readable.ts';
import { printMessage } from '../output/report.ts';
import { showProgress } from '../progress/progress.ts';
import {
  chooseFormat,
  createMarkDetector,
  type DecimalMarkDetector,
  defaultResultMark,
  type OutputRecord,
  openInputs,
  openOutput,
  type ResultWriter,
  type Row,
  type RowSource,
  type TableSettings,
  withSiblings,
} from '../table/index.ts';
import { withAdvice } from './advice.ts';
import { failureWithoutSuggestion } from './command-suggestion.ts';
import type { Converter } from './converter.ts';
import type { ConvertFlags } from './flags.ts';

type ConvertCell = (row: Row) => string[] | undefined;

interface ConversionSettings extends TableSettings {
  readonly values: readonly string[];
  readonly flags: ConvertFlags;
}

/** One run of `bxc convert`: it reads the rows, converts their numerals and writes the results. */
export class Conversion {
  private readonly badLines: BadLines;
  private hasRows = false;
  private hasResults = false;

  constructor(
    private readonly converter: Converter,
    private readonly settings: ConversionSettings,
  ) {
    this.badLines = new BadLines(settings.flags);
  }

  async run(write: Write): Promise<void> {
    const { converter, settings } = this;
    const { values, flags, notes, keepsLayout } = settings;
    converter.printSystemNotes();
    const labels = converter.targets.map(({ label }) => label);
    const output = await openOutput(settings, labels, write);
    let writer: ResultWriter | undefined;
    try {
      for await (const rows of openInputs(values, settings, output.tee)) {
        writer ??= await output.openWriter(rows);
        await this.convertRows(rows, writer);
        if (rows.table?.hasComments && !keepsLayout && overwritesInput(flags)) {
          const message =
            'This output format drops the title and comments around the rows. Give --format same to keep them.';
          notes.add({ code: 'DROPPED_TITLE', message });
        }
      }
    } catch (error) {
      try {
        // Write the rows that came before the error, and close a JSON array.
        writer?.end(false);
      } catch (writeError) {
        if (!(writeError instanceof ClosedPipe)) throw writeError;
      }
      throw error;
    }
    writer?.end(true);
    this.badLines.finish();
    if (!this.hasResults && replacesContent(flags)) {
      throw new Failure(`No numeral was converted, so ${flags.output} was not changed.`);
    }
    if (!this.hasRows && flags.file !== undefined && !flags.quiet) printMessage('The input has no numerals.');
  }

  /** Returns a function that converts one cell. That function returns undefined for an empty cell. */
  private cellConverter(rows: RowSource, markDetector: DecimalMarkDetector | undefined): ConvertCell {
    const { converter, settings } = this;
    const { values, flags, keepsLayout } = settings;
    // An approximation is shown only for results printed outside a table, since a table's cell holds one value.
    const isBareOutput = values.length > 0 && chooseFormat(flags, converter.targets.length) === undefined;
    const readable = isBareOutput ? new ReadableResults(flags) : undefined;
    const defaultMark = keepsLayout ? defaultResultMark(rows, settings) : undefined;
    return (row) => {
      const { numeral, error } = row;
      if (error !== undefined) throw new Failure(error);
      if (numeral === '') return undefined;
      const point = markDetector?.pointFor(row);
      const converted = converter.convert(row, point, keepsLayout ? (markDetector?.point ?? defaultMark) : undefined);
      this.hasResults = true;
      return readable ? [readable.present(converted[0], converter.readable(converted[0]))] : converted;
    };
  }

  private async convertRows(rows: RowSource, writer: ResultWriter): Promise<void> {
    const { converter, settings } = this;
    const { values, flags } = settings;
    // Arguments are unrelated, so the decimal mark of one says nothing about the next. Joined input is a single numeral.
    const rowsShareDecimalMark = flags.fromPoint !== undefined || (values.length === 0 && !flags.join);
    const markDetector = rowsShareDecimalMark ? createMarkDetector(rows, settings) : undefined;
    const convertCell = this.cellConverter(rows, markDetector);
    converter.file = rows.file;
    for await (const batch of markDetector ? markDetector.lookAhead(rows.batches) : rows.batches) {
      this.hasRows ||= batch.length > 0;
      showProgress(batch[0]?.line);
      for (const row of batch) {
        // An error of the whole row takes the path below, so that it is reported once and not for each column.
        if (row.siblings && row.error === undefined) {
          writer.add(row, await this.convertEach(withSiblings(row), convertCell, writer));
          continue;
        }
        let converted: OutputRecord | undefined;
        try {
          converted = convertCell(row);
        } catch (error) {
          await this.reportBadRow(row, error, writer);
        }
        writer.add(row, converted);
      }
      writer.flush();
    }
  }

  /** Converts the cells of one row separately, so that the valid ones get results even if another is invalid. */
  private async convertEach(
    cells: readonly Row[],
    convertCell: ConvertCell,
    writer: ResultWriter,
  ): Promise<OutputRecord> {
    const emptyResults = this.converter.targets.map(() => null);
    const results: (string | null)[] = [];
    for (const cell of cells) {
      try {
        results.push(...(convertCell(cell) ?? emptyResults));
      } catch (error) {
        await this.reportBadRow(cell, error, writer);
        results.push(...emptyResults);
      }
    }
    return results;
  }

  private async reportBadRow(row: Row, error: unknown, writer: ResultWriter): Promise<void> {
    const { converter, settings } = this;
    const failure = withAdvice(failureWithoutSuggestion(row.numeral, error), row, converter, settings.flags);
    try {
      writer.flush();
    } finally {
      // The error must set the exit status even if the flush found the output pipe closed.
      await this.badLines.add(row.line, failure, converter.file);
    }
  }
}
