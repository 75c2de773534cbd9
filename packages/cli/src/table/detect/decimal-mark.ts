// Detects whether an input's decimal mark is a point or a comma. The library says what each single numeral implies.

import { quote } from '@bxc/arithmetic/errors';
import { type DecimalMark, impliedPoint } from '@bxc/convert/reading';
import { Failure } from '../../errors/failure.ts';
import { isRegularFile } from '../../os/descriptors.ts';
import type { Notes } from '../../output/notes.ts';
import type { TableSettings } from '../options.ts';
import { type Row, type RowSource, withSiblings } from '../rows.ts';
import { findMarkEvidence, type MarkEvidence } from './mark-evidence.ts';

/** How many rows may be buffered while waiting for one that shows the decimal mark. */
const MAX_LOOKAHEAD_ROWS = 10_000;
/** The notes on an ambiguous mark share a code, so that a run prints only one of them. */
const AMBIGUOUS_POINT_CODE = 'DOUBTFUL_POINT';
const MARK_NAMES = { '.': 'point', ',': 'comma' };

export function fromPointAdvice(mark: DecimalMark): string {
  return `Give --from-point "${mark}" for a fraction, or --from-point "${mark === '.' ? ',' : '.'}" for thousands.`;
}

interface DecimalMarkOptions {
  readonly reads: (numeral: string, point: DecimalMark) => boolean;
  /** The mark given with `--from-point`. */
  readonly given: DecimalMark | undefined;
  /** Whether 1.234 is an error, instead of a fraction, if nothing else in the input shows the mark. */
  readonly isPointAmbiguous: boolean;
  /**
   * Whether rows such as 1.234 may be buffered. They may not if a user or a program could be waiting for each result.
   */
  readonly canWait: boolean;
  /**
   * Whether the results use the input's mark, in which case even rows without a mark are buffered until it is known.
   */
  readonly isUsedInResults: boolean;
  /** The cells of the table's first rows. */
  readonly firstRows: readonly (readonly string[])[];
  readonly notes: Notes;
  readonly file: string | undefined;
}

export class DecimalMarkDetector {
  /** The decimal mark, once it is known. */
  point: DecimalMark | undefined;
  /** Whether any row has had a point or a comma. Until one has, `pointFor` need not examine the rows again. */
  private hasMarks: boolean;
  private reason = 'as --from-point says';
  /** Whether the mark is only assumed to be a point, because no numeral has shown it. */
  private isAssumed = false;
  private rowCount = 0;
  /** The last batch that was released. `evidence` caches what its other cells show about the mark. */
  private lastBatch: readonly Row[] = [];
  private evidence: readonly MarkEvidence[] | undefined;

  constructor(private readonly options: DecimalMarkOptions) {
    this.point = options.given;
    this.hasMarks = options.given !== undefined;
  }

  /** Yields the rows, but buffers ambiguous ones while a later row may still show the mark. */
  async *lookAhead(batches: RowSource['batches']): AsyncGenerator<Row[]> {
    let bufferedRows: Row[] = [];
    let isAmbiguous = this.options.isUsedInResults && this.options.canWait;
    for await (const batch of batches) {
      this.rowCount += batch.length;
      if (!this.point) isAmbiguous = this.scan(batch) || isAmbiguous;
      bufferedRows = bufferedRows.length > 0 ? bufferedRows.concat(batch) : batch;
      if (isAmbiguous && !this.point && bufferedRows.length < MAX_LOOKAHEAD_ROWS) continue;
      yield this.release(bufferedRows);
      [bufferedRows, isAmbiguous] = [[], false];
    }
    yield this.release(bufferedRows);
  }

  /** Returns the mark to read this row with. Throws if the row is ambiguous or contradicts the others. */
  pointFor({ numeral, line }: Row): DecimalMark | undefined {
    const implied = this.hasMarks ? impliedPoint(numeral) : undefined;
    if (implied === undefined) return undefined;
    if (implied !== 'either') {
      if (this.point && this.point !== implied && this.options.reads(numeral, implied)) {
        const establishedMark = `the input has a decimal ${MARK_NAMES[this.point]}, ${this.reason}`;
        throw new Failure(
          `${quote(numeral)} needs a decimal ${MARK_NAMES[implied]}, but ${establishedMark}. Use the same decimal mark throughout.`,
        );
      }
      if (implied === this.point) this.isAssumed = false;
      return this.point;
    }
    if (!this.point) this.inferFromOtherCells(numeral, line);
    if (!this.point && (numeral.includes(',') || this.options.isPointAmbiguous)) {
      const mark = numeral.includes(',') ? ',' : '.';
      throw new Failure(
        `In ${quote(numeral)} the ${MARK_NAMES[mark]} may start a fraction or separate thousands. ${fromPointAdvice(mark)}`,
      );
    }
    this.isAssumed ||= !this.point;
    if (this.isAssumed) this.noteAssumedPoint(numeral, line);
    return this.point ?? this.setMark('.', line);
  }

  /**
   * Warns that 1.234 may be thousands. A single row gets no note, as an argument gets none, unless it looks like 1.000.
   */
  private noteAssumedPoint(numeral: string, line: number | undefined): void {
    if (!numeral.includes('.') || (this.rowCount === 1 && !numeral.includes('.000'))) return;
    const { notes, file } = this.options;
    const message = `${quote(numeral)} is read as a fraction, but its point may separate thousands. ${fromPointAdvice('.')}`;
    notes.add({ code: AMBIGUOUS_POINT_CODE, message }, { line, file });
  }

  private release(rows: Row[]): Row[] {
    // Keep the rows only if they may be needed. Otherwise they would survive minor garbage collections, which is slow.
    [this.lastBatch, this.evidence] = [this.hasMarks && !this.point ? rows : [], undefined];
    return rows;
  }

  /** Takes the mark from the other columns if they agree. Adds a note if their evidence is weak or contradictory. */
  private inferFromOtherCells(numeral: string, line: number | undefined): void {
    const { firstRows, isPointAmbiguous, notes, file } = this.options;
    this.evidence ??= findMarkEvidence([...firstRows, ...this.lastBatch.map(({ cells = [] }) => cells)]);
    const conclusive = this.evidence.filter(({ isConclusive }) => isConclusive);
    const evidence = conclusive.length > 0 ? conclusive : this.evidence;
    const [first] = evidence;
    if (!first) return;
    const allAgree = evidence.every(({ point }) => point === first.point);
    if (allAgree) [this.point, this.reason] = [first.point, `as ${quote(first.cell)} shows`];
    const commaEvidence = evidence.find(({ point }) => point === ',');
    if (!commaEvidence || (allAgree && first.isConclusive) || isPointAmbiguous || numeral.includes(',')) return;
    const reading = allAgree ? 'with thousands, because' : 'as a fraction, although';
    const message = `${quote(numeral)} is read ${reading} ${quote(commaEvidence.cell)} has a decimal comma. ${fromPointAdvice('.')}`;
    notes.add({ code: AMBIGUOUS_POINT_CODE, message }, { line, file });
  }

  /** Looks for a row that shows the mark. Returns whether the batch has ambiguous rows that should be buffered. */
  private scan(batch: readonly Row[]): boolean {
    let isAmbiguous = false;
    for (const { numeral, line, error } of batch[0]?.siblings ? batch.flatMap(withSiblings) : batch) {
      const implied = error === undefined ? impliedPoint(numeral) : undefined;
      this.hasMarks ||= implied !== undefined;
      if (implied === 'either') {
        isAmbiguous ||= this.options.canWait || numeral.includes(',');
      } else if (implied && this.options.reads(numeral, implied)) {
        this.setMark(implied, line);
        break;
      }
    }
    return isAmbiguous;
  }

  private setMark(point: DecimalMark, line: number | undefined): DecimalMark {
    this.point = point;
    this.reason = `as line ${line} shows`;
    return point;
  }
}

/** Returns a detector for one input, or undefined if its numerals cannot have either mark. */
export function createMarkDetector(
  { table, headings, file }: RowSource,
  { flags, syntax, notes, keepsLayout }: TableSettings,
): DecimalMarkDetector | undefined {
  if (!syntax.takesEitherPoint) return undefined;
  return new DecimalMarkDetector({
    reads: (numeral, point) => syntax.reads(numeral, point),
    given: flags.fromPoint as DecimalMark | undefined,
    // Semicolons as delimiters suggest a country where a point separates thousands.
    isPointAmbiguous: table?.delimiter === ';' && headings.length > 1,
    canWait: table !== undefined || !(flags.file ?? ['-']).includes('-') || isRegularFile(0),
    isUsedInResults: keepsLayout,
    firstRows: table?.firstRows ?? [],
    notes,
    file,
  });
}

/** The decimal mark for results that are inserted in the input, when the converted column shows none. */
export function defaultResultMark({ table }: RowSource, { flags }: TableSettings): DecimalMark | undefined {
  return (flags.fromPoint as DecimalMark | undefined) ?? findMarkEvidence(table?.firstRows ?? [])[0]?.point;
}
