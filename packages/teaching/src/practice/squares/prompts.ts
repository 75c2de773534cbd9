// Chooses the question for a square, by its working's method and its grid's layout.
import { message } from '../../messages/prompts.generated.ts';
import type { Method } from '../../paper/explanation.ts';
import * as arithmetic from './arithmetic-prompts.ts';
import * as columns from './column-prompts.ts';
import * as conversions from './conversion-prompts.ts';
import * as machine from './machine-prompts.ts';
import type { Asker, SquareQuestion, SquareView } from './square-view.ts';

const DIGIT_ASKERS: Partial<Record<Method, Asker>> = {
  subtraction: columns.askDifference,
  multiplication: columns.askPartialProduct,
  lattice: columns.askLattice,
  division: columns.askDivision,
  'division-with-remainder': columns.askDivision,
  'square-root': columns.askDivision,
  shift: columns.askShift,
  'bit-shift': columns.askShift,
  bitwise: columns.askBitwise,
  gray: columns.askGray,
  regrouping: columns.askRegrouping,
};

const TABLE_ASKERS: Partial<Record<Method, Asker>> = {
  'repeated-multiplication': conversions.askRepeatedMultiplication,
  fractions: arithmetic.askFractions,
  euclid: arithmetic.askEuclid,
  doubling: conversions.askDoubling,
  headings: conversions.askHeadings,
  'expanded-notation': conversions.askExpansion,
  roman: conversions.askRoman,
  'factorial-zeros': conversions.askFactorialZeros,
  'repeating-fraction': conversions.askRepeatingFraction,
  'unknown-base': conversions.askEquation,
  'missing-digit': conversions.askEquation,
  bcd: machine.askDecimalCode,
  'excess-3': machine.askDecimalCode,
  'bcd-addition': machine.askBcdAddition,
  ascii: machine.askAscii,
  'bits-needed': machine.askBitsNeeded,
  'file-size': machine.askFileSize,
  float: machine.askFloat,
  normalising: machine.askFloatArithmetic,
  'float-addition': machine.askFloatArithmetic,
};

/** Tries the method's own prompts first, and then those for the kinds of grid that several methods share. */
export function questionFor(square: SquareView): SquareQuestion {
  const { method } = square.working;
  const askers =
    square.grid.layout === 'digits'
      ? [DIGIT_ASKERS[method], columns.askSum, columns.askWholeRow]
      : [
          TABLE_ASKERS[method],
          conversions.askPlaceTable,
          conversions.askRepeatedDivision,
          conversions.askSubtractingPowers,
          arithmetic.askCalculation,
        ];
  for (const ask of askers) {
    const question = ask?.(square);
    if (question) return question;
  }
  return { prompt: message('prompt.next') };
}
