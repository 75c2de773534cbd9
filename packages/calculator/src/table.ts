import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { format } from '@bxc/convert';
import { checkInputSystem } from './syntax/numerals.ts';

/** A base's addition or multiplication table. */
export interface OperationTable {
  base: number;
  symbol: '+' | '×';
  /** The digits of the base, which head both the rows and the columns. */
  digits: string[];
  /** `rows[i][j]` is the sum or product of digits `i` and `j`, written in the base. */
  rows: string[][];
}

/**
 * The addition or multiplication table of a base.
 *
 * @example operationTable('multiply', 5).rows[3][4] // '22'
 */
export function operationTable(operation: 'add' | 'multiply', base: number | string = 10): OperationTable {
  if (operation !== 'add' && operation !== 'multiply') {
    throw new BXCError('INVALID_ARGUMENT', 'The operation of a table is "add" or "multiply".');
  }
  const size = checkInputSystem(base).base;
  const digits = Array.from({ length: size }, (_, digit) => BXCNumber.from(digit, size));
  return {
    base: size,
    symbol: operation === 'add' ? '+' : '×',
    digits: digits.map((digit) => format(digit, base)),
    rows: digits.map((x) => digits.map((y) => format(x[operation](y), base))),
  };
}
