// Finds the wrong answers that come from making one mistake all through a column calculation.
import { BXCNumber } from '@bxc/arithmetic';
import type { Operation } from '@bxc/calculator/syntax';
import { inBase } from '../../paper/wording.ts';
import type { Mistake } from './mistakes.ts';
import {
  type ColumnCalculation,
  dropCarry,
  type Fault,
  fractionLength,
  onlyWhere,
  replay,
  setOut,
  takeSmallerFromLarger,
} from './replay.ts';

/**
 * A mistake and its result, which is undefined if the mistake cannot occur here. A number is later formatted like the
 * answer, and text is used unchanged.
 */
export type SlipResult = readonly [Mistake, BXCNumber | string | undefined];

const withoutPoint = (x: BXCNumber): BXCNumber => x.shift(fractionLength(x));

const dropInnerCarries = onlyWhere(({ isLast }) => !isLast, dropCarry);
const writeWholeTotal: Fault = (step) => ({ ...step, digit: step.total, carry: 0 });
const borrowTen: Fault = (step) => (step.total < 0 ? { ...step, digit: step.total + 10 } : step);

/** Returns the answer that a fault leads to when it is made at every step, unless it leaves a negative digit. */
function answerWith(calculation: ColumnCalculation, fault: Fault): BXCNumber | undefined {
  const { base, places } = calculation;
  const columns = replay(calculation, fault).reverse();
  if (columns.some((digit) => digit < 0)) return undefined;
  return BXCNumber.from(`0${columns.map((digit) => inBase(digit, base)).join('')}`, base).shift(-places);
}

function workedInDecimalSlip(
  operands: readonly BXCNumber[],
  calculate: (numbers: BXCNumber[]) => BXCNumber,
): SlipResult {
  const texts = operands.map(String);
  const applies = operands[0].base !== 10 && texts.every((text) => /^[\d.]+$/.test(text));
  return ['WRONG_BASE', applies ? `${calculate(texts.map((text) => BXCNumber.from(text)))}` : undefined];
}

function sumSlips(terms: readonly BXCNumber[]): SlipResult[] {
  const sum = setOut('sum', terms);
  const dropLastCarry = onlyWhere(({ isLast }) => isLast, dropCarry);
  return [
    workedInDecimalSlip(terms, BXCNumber.sum),
    ['NO_CARRY', answerWith(sum, dropCarry)],
    ['NO_CARRY', answerWith(sum, dropInnerCarries)],
    ['LOST_LAST_CARRY', answerWith(sum, dropLastCarry)],
    ['WHOLE_TOTALS', answerWith(sum, writeWholeTotal)],
    ['UNALIGNED_POINTS', BXCNumber.sum(terms.map(withoutPoint)).shift(-sum.places)],
  ];
}

function differenceSlips(x: BXCNumber, y: BXCNumber): SlipResult[] {
  const difference = setOut('difference', [x, y]);
  const borrowingSlips: SlipResult[] = [
    ['SMALLER_FROM_LARGER', answerWith(difference, takeSmallerFromLarger)],
    ['FORGOTTEN_BORROW', answerWith(difference, dropCarry)],
    ['BORROWED_TEN', x.base > 10 ? answerWith(difference, borrowTen) : undefined],
  ];
  return [
    workedInDecimalSlip([x, y], ([a, b]) => a.subtract(b)),
    ...(x.greaterThanOrEqual(y) ? borrowingSlips : []),
    ['WRONG_OPERATION', x.add(y)],
  ];
}

function productSlips(x: BXCNumber, y: BXCNumber): SlipResult[] {
  const calculation = setOut('product', [x, y]);
  const { places, operands } = calculation;
  const dropCarriesInRows = onlyWhere(({ row }) => row > 0, dropInnerCarries);
  const product = x.multiply(y);
  return [
    workedInDecimalSlip([x, y], BXCNumber.product),
    [
      'UNSHIFTED_ROW',
      BXCNumber.sum(operands[1].map((multiplierDigit) => withoutPoint(x).multiply(multiplierDigit))).shift(-places),
    ],
    ['NO_CARRY', answerWith(calculation, dropCarriesInRows)],
    ...Array.from(
      { length: places > 0 ? places + 2 : 0 },
      (_, i): SlipResult => ['MISPLACED_POINT', product.shift(places - i)],
    ),
  ];
}

export function withoutInnerZeros(x: BXCNumber): SlipResult {
  const text = `${x}`;
  return ['MISSING_ZERO', x.isInteger() && !x.isZero() ? text.replaceAll('0', '') : undefined];
}

/** Returns the slips for one operation. The operands must terminate and must not be negative. */
export function columnSlips(operation: Operation, operands: readonly BXCNumber[]): SlipResult[] {
  const [x, y] = operands;
  if (operation === '+' || operation === 'sum') return sumSlips(operands);
  if (operation === '-') return differenceSlips(x, y);
  if (operation === '*') return productSlips(x, y);
  if (operation === '/')
    return [workedInDecimalSlip(operands, ([a, b]) => a.divide(b)), withoutInnerZeros(x.divide(y))];
  if (operation === '//')
    return [workedInDecimalSlip(operands, ([a, b]) => a.quotient(b)), withoutInnerZeros(x.quotient(y))];
  return operation === '%' ? [workedInDecimalSlip(operands, ([a, b]) => a.remainder(b))] : [];
}
