// Whether a file writes 1,234.5 or 1.234,5. The numerals themselves are read by the library.

import { quote } from '@bxc/arithmetic/internal';
import { type FormatOptions, isValid } from '@bxc/convert';
import { Failure } from '../errors/failure.ts';
import type { Row, Rows } from '../input/rows.ts';

type Point = '.' | ',';

/** As in 1,234 or 1.234, where the mark may be a point or may separate thousands. */
const EITHER_WAY = /^\s*[-+−]?[1-9]\d{0,2}[.,]\d{3}\s*$/;
/** How many rows may wait for a later one to settle them. */
const LOOK_AHEAD = 10_000;
const NAMES = { '.': 'point', ',': 'comma' };

function other(mark: Point): Point {
  return mark === '.' ? ',' : '.';
}

/** The point that a numeral's marks imply: none if it has no marks, and `either` if they leave it open. */
function impliedPoint(numeral: string): Point | 'either' | undefined {
  const [point, comma] = [numeral.indexOf('.'), numeral.indexOf(',')];
  if (point < 0 && comma < 0) return undefined;
  if (point >= 0 && comma >= 0) return point > comma ? '.' : ',';
  const mark = point >= 0 ? '.' : ',';
  if (numeral.includes(mark, Math.max(point, comma) + 1)) return other(mark);
  return EITHER_WAY.test(numeral) ? 'either' : mark;
}

function marksFor(numeral: string, point: Point): FormatOptions | undefined {
  const separator = [other(point), "'", '’'].find((mark) => numeral.includes(mark));
  if (separator !== undefined) return { point, group: { size: 3, separator } };
  return point === '.' ? undefined : { point };
}

export interface Clues {
  /** What the user said. */
  readonly given: string | undefined;
  /** Whether 1.234 is in doubt when nothing else in the file tells. */
  readonly doubtsPoints: boolean;
  /** Whether rows such as 1.234 wait for a later one. They do not where somebody may be waiting for each answer. */
  readonly canWait: boolean;
}

export class DecimalMarks {
  #point: Point | undefined;
  #reason = 'as --from-point says';

  constructor(private readonly clues: Clues) {
    this.#point = clues.given as Point | undefined;
  }

  /** Passes the rows on, but holds back those that are in doubt while a later row may still settle them. */
  async *settle(batches: Rows['batches']): AsyncGenerator<Row[]> {
    let held: Row[] = [];
    let isInDoubt = false;
    for await (const batch of batches) {
      if (!this.#point) isInDoubt = this.#study(batch) || isInDoubt;
      held = held.length > 0 ? held.concat(batch) : batch;
      if (isInDoubt && !this.#point && held.length < LOOK_AHEAD) continue;
      yield held;
      [held, isInDoubt] = [[], false];
    }
    yield held;
  }

  /** The options that read this row. It throws where the row is in doubt, or at odds with the others. */
  optionsFor({ numeral, line }: Row): FormatOptions | undefined {
    const implied = impliedPoint(numeral);
    if (implied === undefined) return /['’]/.test(numeral) ? marksFor(numeral, '.') : undefined;
    if (implied !== 'either') {
      if (this.#point === other(implied) && isValid(numeral, 10, marksFor(numeral, implied))) {
        const usual = `the input has a decimal ${NAMES[this.#point]}, ${this.#reason}`;
        throw new Failure(`${quote(numeral)} needs a decimal ${NAMES[implied]}, but ${usual}. Write them all alike.`);
      }
      return this.#point ? marksFor(numeral, this.#point) : undefined;
    }
    if (!this.#point && (numeral.includes(',') || this.clues.doubtsPoints)) {
      const mark = numeral.includes(',') ? ',' : '.';
      throw new Failure(
        `In ${quote(numeral)} the ${NAMES[mark]} may start a fraction or separate thousands. Give --from-point '${mark}' for a fraction, or --from-point '${other(mark)}' for thousands.`,
      );
    }
    return marksFor(numeral, this.#point ?? this.#decide('.', line));
  }

  /** Looks for a row that settles the point, and tells whether any row is worth holding back until one does. */
  #study(batch: readonly Row[]): boolean {
    let isInDoubt = false;
    for (const { numeral, line, fault } of batch) {
      const implied = fault === undefined ? impliedPoint(numeral) : undefined;
      if (implied === 'either') {
        isInDoubt ||= this.clues.canWait || numeral.includes(',');
      } else if (implied && isValid(numeral, 10, marksFor(numeral, implied))) {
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
