// Which decimal mark a file has. What each numeral implies, and how it is read, is the library's business.

import { quote } from '@bxc/arithmetic/internal';
import { impliedPoint, type Point } from '@bxc/convert/internal';
import { Failure } from '../errors/failure.ts';
import type { Row, Rows } from '../input/rows.ts';

/** How many rows may wait for a later one to settle them. */
const LOOK_AHEAD = 10_000;
const NAMES = { '.': 'point', ',': 'comma' };

export function askForPoint(mark: Point): string {
  return `Give --from-point '${mark}' for a fraction, or --from-point '${mark === '.' ? ',' : '.'}' for thousands.`;
}

export interface Clues {
  readonly reads: (numeral: string, point: Point) => boolean;
  /** What the user said. */
  readonly given: Point | undefined;
  /** Whether 1.234 is in doubt when nothing else in the file tells. */
  readonly doubtsPoints: boolean;
  /** Whether rows such as 1.234 wait for a later one. They do not where somebody may be waiting for each answer. */
  readonly canWait: boolean;
  /** Whether results take the file's mark, so that even a row with no mark has a reason to wait. */
  readonly isWanted: boolean;
}

/** The mark that a text can only be read with. */
export function provenPoint(text: string, reads: Clues['reads']): Point | undefined {
  const implied = impliedPoint(text);
  return implied !== undefined && implied !== 'either' && reads(text, implied) ? implied : undefined;
}

export class DecimalMarks {
  #point: Point | undefined;
  /** Until a row has a mark, none need be looked at twice. */
  #hasMarks: boolean;
  #reason = 'as --from-point says';

  constructor(private readonly clues: Clues) {
    this.#point = clues.given;
    this.#hasMarks = clues.given !== undefined;
  }

  get point(): Point | undefined {
    return this.#point;
  }

  /** Passes the rows on, but holds back those that are in doubt while a later row may still settle them. */
  async *settle(batches: Rows['batches']): AsyncGenerator<Row[]> {
    let held: Row[] = [];
    let isInDoubt = this.clues.isWanted && this.clues.canWait;
    for await (const batch of batches) {
      if (!this.#point) isInDoubt = this.#study(batch) || isInDoubt;
      held = held.length > 0 ? held.concat(batch) : batch;
      if (isInDoubt && !this.#point && held.length < LOOK_AHEAD) continue;
      yield held;
      [held, isInDoubt] = [[], false];
    }
    yield held;
  }

  /** The mark to read this row with. It throws where the row is in doubt, or at odds with the others. */
  pointFor({ numeral, line }: Row): Point | undefined {
    const implied = this.#hasMarks ? impliedPoint(numeral) : undefined;
    if (implied === undefined) return undefined;
    if (implied !== 'either') {
      if (this.#point && this.#point !== implied && this.clues.reads(numeral, implied)) {
        const usual = `the input has a decimal ${NAMES[this.#point]}, ${this.#reason}`;
        throw new Failure(`${quote(numeral)} needs a decimal ${NAMES[implied]}, but ${usual}. Write them all alike.`);
      }
      return this.#point;
    }
    if (!this.#point && (numeral.includes(',') || this.clues.doubtsPoints)) {
      const mark = numeral.includes(',') ? ',' : '.';
      throw new Failure(
        `In ${quote(numeral)} the ${NAMES[mark]} may start a fraction or separate thousands. ${askForPoint(mark)}`,
      );
    }
    return this.#point ?? this.#decide('.', line);
  }

  /** Looks for a row that settles the point, and tells whether any row is worth holding back until one does. */
  #study(batch: readonly Row[]): boolean {
    let isInDoubt = false;
    for (const { numeral, line, fault } of batch) {
      const implied = fault === undefined ? impliedPoint(numeral) : undefined;
      this.#hasMarks ||= implied !== undefined;
      if (implied === 'either') {
        isInDoubt ||= this.clues.canWait || numeral.includes(',');
      } else if (implied && this.clues.reads(numeral, implied)) {
        this.#decide(implied, line);
        break;
      }
    }
    return isInDoubt;
  }

  #decide(point: Point, line: number | undefined): Point {
    this.#point = point;
    this.#reason = `as line ${line} shows`;
    return point;
  }
}
