// Reruns a column method on plain digits, with a fault at some of its steps, to find the answer that the fault leads to.
import type { BXCNumber } from '@bxc/arithmetic';
import { digitsOf } from '../../paper/digits.ts';

/** A calculation as it is set out in columns, without its signs and points. */
export interface ColumnCalculation {
  readonly method: 'sum' | 'difference' | 'product' | 'lattice';
  readonly base: number;
  /** The digits of each operand, from the right. */
  readonly operands: readonly (readonly number[])[];
  /** How many columns of the result come after the point. */
  readonly places: number;
  /** The number of columns, if the calculation is done in a word. Whatever is carried beyond them is dropped. */
  readonly width?: number;
}

/** The work in one column of one row. */
export interface ColumnStep {
  /** The number of the partial product, from 1. It is 0 in the row of the result. */
  readonly row: number;
  /** The column, counted from 0 at the right. */
  readonly column: number;
  /** True if no column further left has digits of its own to work on. */
  readonly isLast: boolean;
  /** The column's value with what was carried into it. It is negative if the column must borrow. */
  readonly total: number;
  /** What is written in the column. */
  readonly digit: number;
  /** What is carried to the next column. A borrow is a carry of −1. */
  readonly carry: number;
}

/** Returns what a pupil does in place of a correct step. */
export type Fault = (step: ColumnStep) => ColumnStep;

/** Forgets a carry, or forgets to take a borrow from the digit that lent it. */
export const dropCarry: Fault = (step) => ({ ...step, carry: 0 });
export const takeSmallerFromLarger: Fault = (step) => ({ ...step, digit: Math.abs(step.total), carry: 0 });

/** Limits a fault to the steps that pass a test. */
export function onlyWhere(applies: (step: ColumnStep) => boolean, fault: Fault): Fault {
  return (step) => (applies(step) ? fault(step) : step);
}

export const fractionLength = (x: BXCNumber): number => digitsOf(x).fraction.length;

/** Returns a number's digits from the right, starting `places` places after its point. */
export const digitsFromRight = (x: BXCNumber, places: number): number[] => digitsOf(x.shift(places)).whole.reverse();

/** Sets out terminating numbers of one base. A sum or a difference has its points in line. */
export function setOut(method: ColumnCalculation['method'], numbers: readonly BXCNumber[]): ColumnCalculation {
  const lengths = numbers.map(fractionLength);
  const isAligned = method === 'sum' || method === 'difference';
  const places = isAligned ? Math.max(...lengths) : lengths[0] + lengths[1];
  const operands = numbers.map((x, index) => digitsFromRight(x, isAligned ? places : lengths[index]));
  return { method, base: numbers[0].base, operands, places };
}

/** Returns the total of each column, before any carrying. */
function columnTotals(rows: readonly (readonly number[])[], width?: number): number[] {
  const length = width ?? Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length }, (_, column) => rows.reduce((total, row) => total + (row[column] ?? 0), 0));
}

/** Works along one row from the right, carrying as it goes. The row starts with `offset` zeros. */
function workRow(totals: readonly number[], base: number, fault: Fault, row = 0, offset = 0): number[] {
  const digits: number[] = new Array(offset).fill(0);
  for (let index = 0, carriedIn = 0; index < totals.length || carriedIn > 0; index++) {
    const total = (totals[index] ?? 0) + carriedIn;
    const carry = Math.floor(total / base);
    const isLast = index >= totals.length - 1;
    const step = fault({ row, column: offset + index, isLast, total, digit: total - carry * base, carry });
    digits.push(step.digit);
    carriedIn = step.carry;
  }
  return digits;
}

/** Returns the rows whose columns are totalled to give the result. */
function rowsToTotal({ method, base, operands }: ColumnCalculation, fault: Fault): readonly (readonly number[])[] {
  if (method === 'sum') return operands;
  const [x, y] = operands;
  if (method === 'difference') return [x, y.map((digit) => -digit)];
  let row = 0;
  return y.flatMap((multiplier, offset) => {
    const products = x.map((digit) => digit * multiplier);
    if (method === 'product') return multiplier === 0 ? [] : [workRow(products, base, fault, ++row, offset)];
    // A lattice's boxes hold the two digits of each product apart, so nothing is carried until the diagonals are added.
    const lowDigits = products.map((product) => product % base);
    const highDigits = products.map((product) => Math.floor(product / base));
    return [workRow(lowDigits, base, fault, ++row, offset), workRow(highDigits, base, fault, ++row, offset + 1)];
  });
}

/** Returns what is written in each column of the result, from the right. `fault` is applied to every step. */
export function replay(calculation: ColumnCalculation, fault: Fault): number[] {
  const { base, width } = calculation;
  return workRow(columnTotals(rowsToTotal(calculation, fault), width), base, fault).slice(0, width);
}
