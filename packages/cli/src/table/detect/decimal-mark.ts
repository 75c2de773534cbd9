// Which decimal mark a file has. What each numeral implies, and how it is read, is the library's business.

import { quote } from '@bxc/arithmetic/errors';
import { type DecimalMark, impliedPoint } from '@bxc/convert/reading';
import { Failure } from '../../errors/failure.ts';
import { isRegularFile } from '../../os/descriptors.ts';
import type { Notes } from '../../output/notes.ts';
import type { TableSettings } from '../options.ts';
import { type Row, type RowSource, withSiblings } from '../rows.ts';
import { findMarkEvidence, type MarkEvidence } from './mark-evidence.ts';

/** How many rows may wait for a later one to settle them. */
const MAX_LOOKAHEAD_ROWS = 10_000;
/** The notes on this doubt share a code, so that a run prints only one of them. */
const AMBIGUOUS_POINT_CODE = 'DOUBTFUL_POINT';
const MARK_NAMES = { '.': 'point', ',': 'comma' };

export function fromPointAdvice(mark: DecimalMark): string {
  return `Give --from-point '${mark}' for a fraction, or --from-point '${mark === '.' ? ',' : '.'}' for thousands.`;
}

interface DecimalMarkOptions {
  readonly reads: (numeral: string, point: DecimalMark) => boolean;
  /** What the user said. */
  readonly given: DecimalMark | undefined;
  /** Whether 1.234 is in doubt when nothing else in the file tells. */
  readonly isPointAmbiguous: boolean;
  /** Whether rows such as 1.234 wait for a later one. They do not where somebody may be waiting for each answer. */
  readonly canWait: boolean;
  /** Whether results take the file's mark, so that even a row with no mark has a reason to wait. */
  readonly isUsedInResults: boolean;
  /** The cells of the table's first rows. */
  readonly firstRows: readonly (readonly string[])[];
  readonly notes: Notes;
  readonly file: string | undefined;
}

export class DecimalMarkDetector {
  /** The decimal mark, once it is known. */
  point: DecimalMark | undefined;
  /** Until a row has a mark, none need be looked at twice. */
  private hasMarks: boolean;
  private reason = 'as --from-point says';
  /** Whether the point is only assumed, because no numeral has shown it. */
  private isAssumed = false;
  private rowCount = 0;
  /** The rows that were passed on last, and what their other cells show once that is asked. */
  private lastBatch: readonly Row[] = [];
  private evidence: readonly MarkEvidence[] | undefined;

  constructor(private readonly options: DecimalMarkOptions) {
    this.point = options.given;
    this.hasMarks = options.given !== undefined;
  }

  /** Passes the rows on, but holds back those that are in doubt while a later row may still settle them. */
  async *lookAhead(batches: RowSource['batches']): AsyncGenerator<Row[]> {
    let held: Row[] = [];
    let isAmbiguous = this.options.isUsedInResults && this.options.canWait;
    for await (const batch of batches) {
      this.rowCount += batch.length;
      if (!this.point) isAmbiguous = this.scan(batch) || isAmbiguous;
      held = held.length > 0 ? held.concat(batch) : batch;
      if (isAmbiguous && !this.point && held.length < MAX_LOOKAHEAD_ROWS) continue;
      yield this.release(held);
      [held, isAmbiguous] = [[], false];
    }
    yield this.release(held);
  }

  /** The mark to read this row with. It throws where the row is in doubt, or at odds with the others. */
  pointFor({ numeral, line }: Row): DecimalMark | undefined {
    const implied = this.hasMarks ? impliedPoint(numeral) : undefined;
    if (implied === undefined) return undefined;
    if (implied !== 'either') {
      if (this.point && this.point !== implied && this.options.reads(numeral, implied)) {
        const usual = `the input has a decimal ${MARK_NAMES[this.point]}, ${this.reason}`;
        throw new Failure(
          `${quote(numeral)} needs a decimal ${MARK_NAMES[implied]}, but ${usual}. Write them all alike.`,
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
    return this.point ?? this.decide('.', line);
  }

  /** A lone 1.234 is read as it is in an argument. A column with no other kind of fraction may well be thousands. */
  private noteAssumedPoint(numeral: string, line: number | undefined): void {
    if (!numeral.includes('.') || (this.rowCount === 1 && !numeral.includes('.000'))) return;
    const { notes, file } = this.options;
    const message = `${quote(numeral)} is read as a fraction, but its point may separate thousands. ${fromPointAdvice('.')}`;
    notes.add({ code: AMBIGUOUS_POINT_CODE, message }, { line, file });
  }

  private release(rows: Row[]): Row[] {
    // Rows that are kept for nothing would outlive the garbage collector's cheap pass.
    [this.lastBatch, this.evidence] = [this.hasMarks && !this.point ? rows : [], undefined];
    return rows;
  }

  /** They settle the mark if they agree. A note tells where 1.234 rests on little, or on cells that disagree. */
  private inferFromOtherCells(numeral: string, line: number | undefined): void {
    const { firstRows, isPointAmbiguous, notes, file } = this.options;
    this.evidence ??= findMarkEvidence([...firstRows, ...this.lastBatch.map(({ cells = [] }) => cells)]);
    const sure = this.evidence.filter(({ isConclusive: isSure }) => isSure);
    const evidence = sure.length > 0 ? sure : this.evidence;
    const [first] = evidence;
    if (!first) return;
    const agree = evidence.every(({ point }) => point === first.point);
    if (agree) [this.point, this.reason] = [first.point, `as ${quote(first.cell)} shows`];
    const comma = evidence.find(({ point }) => point === ',');
    if (!comma || (agree && first.isConclusive) || isPointAmbiguous || numeral.includes(',')) return;
    const reading = agree ? 'with thousands, because' : 'as a fraction, although';
    const message = `${quote(numeral)} is read ${reading} ${quote(comma.cell)} has a decimal comma. ${fromPointAdvice('.')}`;
    notes.add({ code: AMBIGUOUS_POINT_CODE, message }, { line, file });
  }

  /** Looks for a row that settles the point, and tells whether any row is worth holding back until one does. */
  private scan(batch: readonly Row[]): boolean {
    let isAmbiguous = false;
    for (const { numeral, line, error } of batch[0]?.siblings ? batch.flatMap(withSiblings) : batch) {
      const implied = error === undefined ? impliedPoint(numeral) : undefined;
      this.hasMarks ||= implied !== undefined;
      if (implied === 'either') {
        isAmbiguous ||= this.options.canWait || numeral.includes(',');
      } else if (implied && this.options.reads(numeral, implied)) {
        this.decide(implied, line);
        break;
      }
    }
    return isAmbiguous;
  }

  private decide(point: DecimalMark, line: number | undefined): DecimalMark {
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
