// Simulates common mistakes in column arithmetic, to find the wrong answer that each leads to.
import { BXCNumber } from '@bxc/arithmetic';
import type { Operation } from '@bxc/calculator/syntax';
import { digitsOf, padded, textOf } from '../../paper/digits.ts';
import { inBase } from '../../paper/wording.ts';
import type { Mistake } from './mistakes.ts';

/**
 * A mistake and its result, which is undefined if the mistake cannot occur here. A number is later formatted like the
 * answer, and text is used unchanged.
 */
export type SlipResult = readonly [Mistake, BXCNumber | string | undefined];

const fractionLength = (x: BXCNumber): number => digitsOf(x).fraction.length;
const withoutPoint = (x: BXCNumber): BXCNumber => x.shift(fractionLength(x));

/** Aligns the terms' digits at their points. `read` turns a row of such digits back into a number. */
function alignInColumns(terms: readonly BXCNumber[]): { rows: number[][]; read(digits: string): BXCNumber } {
  const places = Math.max(...terms.map(fractionLength));
  const rows = terms.map((term) => digitsOf(term.shift(places)).whole);
  const width = Math.max(...rows.map((row) => row.length));
  return {
    rows: rows.map((row) => padded(row, width)),
    read: (digits) => BXCNumber.from(digits, terms[0].base).shift(-places),
  };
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
  const { base } = terms[0];
  const { rows, read } = alignInColumns(terms);
  const totals = rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
  const lastDigits = textOf(totals.map((total) => total % base));
  const places = Math.max(...terms.map(fractionLength));
  const sum = BXCNumber.sum(terms);
  return [
    workedInDecimalSlip(terms, BXCNumber.sum),
    ['NO_CARRY', read(lastDigits)],
    ['NO_CARRY', read(inBase(totals[0], base) + lastDigits.slice(1))],
    ['LOST_LAST_CARRY', sum.modulo(read('1').shift(totals.length))],
    ['WHOLE_TOTALS', read(totals.map((total) => inBase(total, base)).join(''))],
    ['UNALIGNED_POINTS', BXCNumber.sum(terms.map(withoutPoint)).shift(-places)],
  ];
}

function differenceSlips(x: BXCNumber, y: BXCNumber): SlipResult[] {
  const { base } = x;
  const { rows, read } = alignInColumns([x, y]);
  const differences = rows[0].map((digit, column) => digit - rows[1][column]);
  const digitsBorrowingTen: number[] = [];
  for (let column = differences.length - 1, borrow = 0; column >= 0; column--) {
    const difference = differences[column] - borrow;
    borrow = difference < 0 ? 1 : 0;
    digitsBorrowingTen.unshift(difference + 10 * borrow);
  }
  const isNonNegative = x.greaterThanOrEqual(y);
  return [
    workedInDecimalSlip([x, y], ([a, b]) => a.subtract(b)),
    ['SMALLER_FROM_LARGER', isNonNegative ? read(textOf(differences.map(Math.abs))) : undefined],
    [
      'FORGOTTEN_BORROW',
      isNonNegative ? read(textOf(differences.map((difference) => (difference + base) % base))) : undefined,
    ],
    [
      'BORROWED_TEN',
      isNonNegative && base > 10 && digitsBorrowingTen.every((digit) => digit >= 0)
        ? read(textOf(digitsBorrowingTen))
        : undefined,
    ],
    ['WRONG_OPERATION', x.add(y)],
  ];
}

function productSlips(x: BXCNumber, y: BXCNumber): SlipResult[] {
  const { base } = x;
  const places = fractionLength(x) + fractionLength(y);
  const [xDigits, yDigits] = [x, y].map((factor) => digitsOf(withoutPoint(factor)).whole);
  const rowWithoutCarries = (multiplierDigit: number): BXCNumber =>
    BXCNumber.from(
      xDigits
        .map((digit, i) => inBase(i === 0 ? digit * multiplierDigit : (digit * multiplierDigit) % base, base))
        .join(''),
      base,
    );
  const product = x.multiply(y);
  return [
    workedInDecimalSlip([x, y], BXCNumber.product),
    [
      'UNSHIFTED_ROW',
      BXCNumber.sum(yDigits.map((multiplierDigit) => withoutPoint(x).multiply(multiplierDigit))).shift(-places),
    ],
    [
      'NO_CARRY',
      BXCNumber.sum(
        yDigits.map((multiplierDigit, i) => rowWithoutCarries(multiplierDigit).shift(yDigits.length - 1 - i)),
      ).shift(-places),
    ],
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
