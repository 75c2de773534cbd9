// Finds the one faulty step behind a wrong answer, by replaying the column method with one fault at a time.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Message } from '../../messages/message.ts';
import { message } from '../../messages/slips.generated.ts';
import { fitsOnPaper } from '../../paper/limits.ts';
import type { Exercise } from '../exercise.ts';
import { placeValues } from '../squares/place-names.ts';
import type { Mistake } from './mistakes.ts';
import {
  type ColumnCalculation,
  type ColumnStep,
  digitsFromRight,
  dropCarry,
  type Fault,
  onlyWhere,
  replay,
  takeSmallerFromLarger,
} from './replay.ts';
import { type Approach, approachesTo } from './stored-calculation.ts';

/** A mistake in one column, with the feedback that says where it is. */
export interface Diagnosis {
  readonly mistake: Mistake;
  readonly message: Message;
}

/** A correct replay, compared with the digits that the pupil's columns came to. */
interface Comparison {
  readonly calculation: ColumnCalculation;
  readonly steps: readonly ColumnStep[];
  readonly given: readonly number[];
  /** The first column from the right in which the pupil's digit is wrong. */
  readonly wrongColumn: number;
  /** The pupil's digit in that column, minus the right one. */
  readonly error: number;
}

/** A kind of fault that a pupil may make at a single step. */
interface SingleSlip {
  readonly mistake: Mistake;
  readonly code:
    | 'slip.missed-one-carry.column'
    | 'slip.missed-one-borrow.column'
    | 'slip.missed-one-borrow.smaller-from-larger'
    | 'slip.one-wrong-digit.column';
  /** How far left of the faulty step the column to name is. A carry belongs to the column that it goes into. */
  readonly columnOffset: 0 | 1;
  /**
   * Returns the faults that are worth trying at a step. A fault changes nothing to its right, so few steps can be the
   * cause of the first wrong digit, and a long calculation needs few replays.
   */
  faultsAt(step: ColumnStep, comparison: Comparison): Fault[];
}

const carryOneLess: Fault = (step) => ({ ...step, carry: step.carry - 1 });

/** The likelier slips come first, so a missed carry or borrow is named ahead of a wrong digit. */
const SINGLE_SLIPS: readonly SingleSlip[] = [
  {
    mistake: 'MISSED_ONE_CARRY',
    code: 'slip.missed-one-carry.column',
    columnOffset: 1,
    faultsAt({ column, carry }, { calculation: { method, base }, wrongColumn }) {
      // A carry that is a multiple of the base changes no digit until a later column.
      const canShow = column + 1 === wrongColumn || (column < wrongColumn && carry % base === 0);
      if (carry <= 0 || !canShow) return [];
      // A pupil who adds several rows two at a time makes a larger carry as separate ones, and may miss only one.
      return method === 'sum' ? [dropCarry, carryOneLess] : [dropCarry];
    },
  },
  {
    mistake: 'MISSED_ONE_BORROW',
    code: 'slip.missed-one-borrow.column',
    columnOffset: 1,
    faultsAt: ({ column, carry }, { wrongColumn }) => (carry < 0 && column + 1 === wrongColumn ? [dropCarry] : []),
  },
  {
    mistake: 'MISSED_ONE_BORROW',
    code: 'slip.missed-one-borrow.smaller-from-larger',
    columnOffset: 0,
    faultsAt: ({ column, carry }, { wrongColumn }) =>
      carry < 0 && column === wrongColumn ? [takeSmallerFromLarger] : [],
  },
  {
    mistake: 'ONE_WRONG_DIGIT',
    code: 'slip.one-wrong-digit.column',
    columnOffset: 0,
    faultsAt: ({ column }, { calculation: { base }, wrongColumn, error }) =>
      column === wrongColumn ? [(step) => ({ ...step, digit: (step.digit + error + base) % base })] : [],
  },
];

/** Returns the first column from the right in which two numbers differ, or undefined if they are equal. */
function firstDifference(x: readonly number[], y: readonly number[]): number | undefined {
  for (let column = 0; column < Math.max(x.length, y.length); column++) {
    if ((x[column] ?? 0) !== (y[column] ?? 0)) return column;
  }
  return undefined;
}

/** Returns the digits that the columns must come to for an answer, or undefined if they cannot give it. */
function columnDigits(
  { calculation: { base, places }, columnResult }: Approach,
  answer: BXCNumber,
): number[] | undefined {
  const result = columnResult(answer)?.toBase(base);
  return result && result.sign >= 0 && result.shift(places).isInteger() ? digitsFromRight(result, places) : undefined;
}

/** Returns undefined unless the approach gives the expected answer and could give the pupil's. */
function compare(approach: Approach, expected: BXCNumber, answer: BXCNumber): Comparison | undefined {
  const { calculation } = approach;
  const [right, given] = [expected, answer].map((value) => columnDigits(approach, value));
  const wrongColumn = right && given && firstDifference(right, given);
  if (!right || !given || wrongColumn === undefined) return undefined;
  const steps: ColumnStep[] = [];
  const replayed = replay(calculation, (step) => {
    steps.push(step);
    return step;
  });
  if (firstDifference(replayed, right) !== undefined) return undefined;
  return { calculation, steps, given, wrongColumn, error: (given[wrongColumn] ?? 0) - (right[wrongColumn] ?? 0) };
}

/** Returns each step at which this slip, and no other, leads to the pupil's digits. */
function faultySteps(slip: SingleSlip, comparison: Comparison): ColumnStep[] {
  const { calculation, steps, given } = comparison;
  return steps.filter((step) => {
    const isThisStep = ({ row, column }: ColumnStep): boolean => row === step.row && column === step.column;
    return slip
      .faultsAt(step, comparison)
      .some((fault) => firstDifference(replay(calculation, onlyWhere(isThisStep, fault)), given) === undefined);
  });
}

/** Says where in a product the slip is. Several rows may explain the answer equally well, and then none is singled out. */
function locateInProduct(
  { calculation, steps }: Comparison,
  faulty: readonly ColumnStep[],
): { part: string; row: number } {
  if (calculation.method === 'lattice') return { part: 'lattice', row: 0 };
  if (steps.every(({ row }) => row <= 1)) return { part: 'result', row: 0 };
  const rows = faulty.map(({ row }) => row).filter((row) => row > 0);
  if (rows.length !== 1) return { part: rows.length === 0 ? 'total' : 'any', row: 0 };
  return { part: faulty.length === 1 ? 'row' : 'rowOrTotal', row: rows[0] };
}

/**
 * Returns the slip at a single step that leads to a wrong answer, if there is one.
 *
 * @param expected The value of the right answer, in the base that it is written in.
 * @param readings The values that the pupil's answer can be read as.
 */
export function diagnose(
  exercise: Exercise,
  expected: BXCNumber,
  readings: readonly BXCNumber[],
): Diagnosis | undefined {
  const answers = readings.filter((answer) => fitsOnPaper(answer));
  if (answers.length === 0 || !fitsOnPaper(expected)) return undefined;
  const comparisons = approachesTo(exercise, expected).flatMap((approach) =>
    answers.flatMap((answer) => compare(approach, expected, answer) ?? []),
  );
  for (const slip of SINGLE_SLIPS) {
    for (const comparison of comparisons) {
      const faulty = faultySteps(slip, comparison);
      if (faulty.length === 0) continue;
      const { base, places } = comparison.calculation;
      const column = placeValues(base, faulty[0].column + slip.columnOffset - places);
      const values = { ...column, ...locateInProduct(comparison, faulty) };
      return { mistake: slip.mistake, message: message(slip.code, values) };
    }
  }
  return undefined;
}
