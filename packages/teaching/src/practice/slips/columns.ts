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

const placesOf = (x: BXCNumber): number => digitsOf(x).fraction.length;
const withoutPoint = (x: BXCNumber): BXCNumber => x.shift(placesOf(x));

/** Aligns the terms' digits at their points. `read` turns a row of such digits back into a number. */
function inColumns(terms: readonly BXCNumber[]): { rows: number[][]; read(digits: string): BXCNumber } {
  const places = Math.max(...terms.map(placesOf));
  const rows = terms.map((term) => digitsOf(term.shift(places)).whole);
  const width = Math.max(...rows.map((row) => row.length));
  return {
    rows: rows.map((row) => padded(row, width)),
    read: (digits) => BXCNumber.from(digits, terms[0].base).shift(-places),
  };
}

function inDecimal(operands: readonly BXCNumber[], work: (numbers: BXCNumber[]) => BXCNumber): SlipResult {
  const texts = operands.map(String);
  const applies = operands[0].base !== 10 && texts.every((text) => /^[\d.]+$/.test(text));
  return ['WRONG_BASE', applies ? `${work(texts.map((text) => BXCNumber.from(text)))}` : undefined];
}

function sumSlips(terms: readonly BXCNumber[]): SlipResult[] {
  const { base } = terms[0];
  const { rows, read } = inColumns(terms);
  const totals = rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
  const lastDigits = textOf(totals.map((total) => total % base));
  const places = Math.max(...terms.map(placesOf));
  const sum = BXCNumber.sum(terms);
  return [
    inDecimal(terms, BXCNumber.sum),
    ['NO_CARRY', read(lastDigits)],
    ['NO_CARRY', read(inBase(totals[0], base) + lastDigits.slice(1))],
    ['LOST_LAST_CARRY', sum.modulo(read('1').shift(totals.length))],
    ['WHOLE_TOTALS', read(totals.map((total) => inBase(total, base)).join(''))],
    ['UNALIGNED_POINTS', BXCNumber.sum(terms.map(withoutPoint)).shift(-places)],
  ];
}

function differenceSlips(x: BXCNumber, y: BXCNumber): SlipResult[] {
  const { base } = x;
  const { rows, read } = inColumns([x, y]);
  const gaps = rows[0].map((digit, column) => digit - rows[1][column]);
  const withTens: number[] = [];
  for (let column = gaps.length - 1, owed = 0; column >= 0; column--) {
    const gap = gaps[column] - owed;
    owed = gap < 0 ? 1 : 0;
    withTens.unshift(gap + 10 * owed);
  }
  const isInOrder = x.greaterThanOrEqual(y);
  return [
    inDecimal([x, y], ([a, b]) => a.subtract(b)),
    ['SMALLER_FROM_LARGER', isInOrder ? read(textOf(gaps.map(Math.abs))) : undefined],
    ['FORGOTTEN_BORROW', isInOrder ? read(textOf(gaps.map((gap) => (gap + base) % base))) : undefined],
    [
      'BORROWED_TEN',
      isInOrder && base > 10 && withTens.every((digit) => digit >= 0) ? read(textOf(withTens)) : undefined,
    ],
    ['WRONG_OPERATION', x.add(y)],
  ];
}

function productSlips(x: BXCNumber, y: BXCNumber): SlipResult[] {
  const { base } = x;
  const places = placesOf(x) + placesOf(y);
  const [across, down] = [x, y].map((factor) => digitsOf(withoutPoint(factor)).whole);
  const rowWithoutCarries = (by: number): BXCNumber =>
    BXCNumber.from(across.map((digit, i) => inBase(i === 0 ? digit * by : (digit * by) % base, base)).join(''), base);
  const product = x.multiply(y);
  return [
    inDecimal([x, y], BXCNumber.product),
    ['UNSHIFTED_ROW', BXCNumber.sum(down.map((by) => withoutPoint(x).multiply(by))).shift(-places)],
    ['NO_CARRY', BXCNumber.sum(down.map((by, i) => rowWithoutCarries(by).shift(down.length - 1 - i))).shift(-places)],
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
  if (operation === '/') return [inDecimal(operands, ([a, b]) => a.divide(b)), withoutInnerZeros(x.divide(y))];
  if (operation === '//') return [inDecimal(operands, ([a, b]) => a.quotient(b)), withoutInnerZeros(x.quotient(y))];
  return operation === '%' ? [inDecimal(operands, ([a, b]) => a.remainder(b))] : [];
}
