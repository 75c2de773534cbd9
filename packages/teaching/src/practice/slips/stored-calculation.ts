// Recovers an exercise's column calculation from the grids of its worked solution. The grids are read, and not the
// titles, because they are the same in every language and in the exercises that earlier releases stored.
import { BXCNumber } from '@bxc/arithmetic';
import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import { inStandardDigits } from '../../paper/alphabet.ts';
import type { Cell, Grid, Method, Working } from '../../paper/explanation.ts';
import type { Exercise } from '../exercise.ts';
import { type ColumnCalculation, digitsFromRight, fractionLength, setOut } from './replay.ts';

/** One way in which a pupil may work an exercise out in columns. */
export interface Approach {
  readonly calculation: ColumnCalculation;
  /** Returns the number that the columns must come to for the pupil to give this answer, if there is one. */
  columnResult(answer: BXCNumber): BXCNumber | undefined;
}

/** Returns the approaches for a working, whose result should be `expected`. */
type ApproachFinder = (working: Working, expected: BXCNumber, exercise: Exercise) => Approach[];

/** Returns the cells of each operand in a grid, from the top. */
function operandRows(grid: Grid | undefined): Cell[][] {
  const rows = new Map<number, Cell[]>();
  for (const cell of grid?.cells ?? []) {
    if (cell.role === 'operand' || cell.role === 'padding') rows.set(cell.row, [...(rows.get(cell.row) ?? []), cell]);
  }
  return [...rows.values()];
}

/** Returns the number in each row, or none at all if there are too few rows or one of them is not a numeral. */
function readRows({ base, digits }: Working, rows: readonly (readonly Cell[] | undefined)[], minRows = 2): BXCNumber[] {
  const cellText = ({ text, pointAt }: Cell): string =>
    (inStandardDigits(text, digits) ?? '?') + (pointAt === undefined ? '' : '.');
  const numerals = rows.map((cells) => cells?.map(cellText).join('') ?? '');
  const areValid = numerals.every((numeral) => /^\w+(?:\.\w+)?$/.test(numeral) && BXCNumber.isValid(numeral, base));
  return areValid && rows.length >= minRows ? numerals.map((numeral) => BXCNumber.from(numeral, base)) : [];
}

/** The columns work on magnitudes, and the sign is put back afterwards. */
function withSignOf(expected: BXCNumber, calculation: ColumnCalculation): Approach {
  return { calculation, columnResult: (answer) => (expected.sign < 0 ? answer.negate() : answer) };
}

/** A chain such as a + b + c is worked as two additions, which together carry what one sum of three rows carries. */
const sumApproaches: ApproachFinder = (working, expected, { explanation: { workings } }) => {
  let terms = readRows(working, operandRows(working.grids[0]));
  if (terms.length === 0) return [];
  for (const earlier of workings.slice(0, workings.indexOf(working)).reverse()) {
    if (earlier.method !== 'addition' || earlier.base !== working.base) break;
    const earlierTerms = readRows(earlier, operandRows(earlier.grids[0]));
    if (earlierTerms.length === 0 || !BXCNumber.sum(earlierTerms).equals(terms[0])) break;
    terms = [...earlierTerms, ...terms.slice(1)];
  }
  return [withSignOf(expected, setOut('sum', terms))];
};

const differenceApproaches: ApproachFinder = (working, expected) => {
  const operands = readRows(working, operandRows(working.grids[0]));
  return operands.length === 0 ? [] : [withSignOf(expected, setOut('difference', operands))];
};

const productApproaches: ApproachFinder = (working, expected) => {
  const factors = readRows(working, operandRows(working.grids[0]).slice(0, 2));
  return factors.length === 0 ? [] : [withSignOf(expected, setOut('product', factors))];
};

const latticeApproaches: ApproachFinder = (working, expected) => {
  const [top, ...side] = operandRows(working.grids[0]);
  const factors = readRows(working, [top, side.flat()]);
  if (factors.length === 0) return [];
  // A lattice shows no points, so the places are found by comparing its product with the answer.
  const product = BXCNumber.product(factors);
  const scale = product.isZero() ? undefined : expected.abs().divide(product);
  if (!scale?.terminates()) return [];
  return [withSignOf(expected, { ...setOut('lattice', factors), places: fractionLength(scale) })];
};

/** Returns the reduced complement of a number that is written with `width` digits. */
const flipped = (x: BXCNumber, width: number): BXCNumber =>
  BXCNumber.from(1, x.base).shift(width).subtract(1).subtract(x);

/** Returns the approaches in a word: in the digits of the answer if they fill the word exactly, as in hex, and in bits. */
function inWord(
  method: 'sum' | 'difference',
  operands: readonly BXCNumber[],
  bits: number,
  { base: answerBase }: BXCNumber,
  { form }: Exercise,
): Approach[] {
  const columnResult = (answer: BXCNumber): BXCNumber | undefined => {
    if (!answer.isInteger()) return undefined;
    const pattern = answer.asUintN(bits);
    // An answer that is a bit pattern has no sign, but one that is the word's value may have.
    return pattern.equals(answer) || (form !== 'word' && answer.asIntN(bits).equals(answer)) ? pattern : undefined;
  };
  const fillsWord = (base: number): boolean => Number.isInteger(Math.log2(base)) && bits % Math.log2(base) === 0;
  return [...new Set([answerBase, 2])].filter(fillsWord).map((base) => {
    const digits = operands.map((operand) => digitsFromRight(operand.toBase(base), 0));
    return { calculation: { method, base, operands: digits, places: 0, width: bits / Math.log2(base) }, columnResult };
  });
}

const wordSumApproaches: ApproachFinder = (working, expected, exercise) => {
  const rows = operandRows(working.grids[0]);
  const terms = readRows(working, rows);
  return terms.length === 0 ? [] : inWord('sum', terms, rows[0].length, expected, exercise);
};

const negationApproaches: ApproachFinder = (working, expected, exercise) => {
  // The number to negate is in the top row. It is not an operand if it had to be converted to binary first.
  const row = working.grids[0]?.cells.filter((cell) => cell.row === 0 && cell.role !== 'label');
  const [x] = readRows(working, [row], 1);
  if (!x) return [];
  return inWord('sum', [flipped(x, row.length), BXCNumber.from(1, 2)], row.length, expected, exercise);
};

/** A pupil may add the complement, as the working does, or may subtract with borrowing. */
const complementApproaches: ApproachFinder = (working, expected, exercise) => {
  const [[subtrahendRow], [minuendRow]] = [operandRows(working.grids[0]), operandRows(working.grids[1])];
  const [x, y] = readRows(working, [minuendRow, subtrahendRow]);
  if (!x) return [];
  const { length: width } = minuendRow;
  const one = BXCNumber.from(1, working.base);
  const terms = [x, flipped(y, width), one];
  if (working.base === 2 && (exercise.format?.bits !== undefined || expected.base !== 2)) {
    return [
      ...inWord('sum', terms, width, expected, exercise),
      ...inWord('difference', [x, y], width, expected, exercise),
    ];
  }
  // With the reduced complement, the 1 is added only if a carry comes out at the left.
  const addsOne = working.method === 'complement' || expected.sign > 0;
  const excess = one.shift(width).subtract(addsOne ? 0 : 1);
  return [
    { calculation: setOut('sum', addsOne ? terms : terms.slice(0, 2)), columnResult: (answer) => answer.add(excess) },
    withSignOf(expected, setOut('difference', expected.sign < 0 ? [y, x] : [x, y])),
  ];
};

const APPROACH_FINDERS: Readonly<Partial<Record<Method, ApproachFinder>>> = {
  addition: sumApproaches,
  rows: sumApproaches,
  subtraction: differenceApproaches,
  multiplication: productApproaches,
  lattice: latticeApproaches,
  complement: complementApproaches,
  'reduced-complement': complementApproaches,
  'word-addition': wordSumApproaches,
  'flip-and-add': negationApproaches,
};

/**
 * Returns the approaches to an exercise's last column calculation. That calculation may not be the one that gives the
 * answer, so the caller must check that a replay without faults does.
 *
 * @param expected The value of the exercise's answer, in the base that it is written in.
 */
export function approachesTo(exercise: Exercise, expected: BXCNumber): Approach[] {
  const working = exercise.explanation.workings.filter(({ method }) => Object.hasOwn(APPROACH_FINDERS, method)).at(-1);
  if (!working || !Number.isInteger(working.base) || working.base < 2 || working.base > DIGIT_SYMBOLS.length) return [];
  const approaches = APPROACH_FINDERS[working.method]?.(working, expected, exercise) ?? [];
  // A change of base after the calculation hides its columns. A word is always worked in bits, whatever the base.
  return approaches.filter(({ calculation: { base, width } }) => base === expected.base || width !== undefined);
}
