// The addition and multiplication tables of a base.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { format } from '@bxc/convert';
import { checkInputSystem } from './syntax/numerals.ts';

/** A base's addition or multiplication table. */
export interface OperationTable {
  /** The base, as a number even if it was given by name. */
  base: number;
  /** The operator, for the table's top left corner. */
  symbol: '+' | '×';
  /** The digits of the base, which head both the rows and the columns. */
  digits: string[];
  /** `rows[i][j]` is the sum or product of digits `i` and `j`, written in the base. */
  rows: string[][];
}

/**
 * Returns the addition or multiplication table of a base, with every entry written in that base.
 *
 * @param base A base from 2 to 62, or the name of one, such as `'hex'`. The default is 10.
 * @throws {BXCError} `INVALID_ARGUMENT` if the operation is not `'add'` or `'multiply'`. `INVALID_BASE` if the base is
 * unknown, or is not one that expressions can be written in.
 * @example
 * operationTable('multiply', 5).rows[3][4]; // → 22
 * operationTable('add', 2).rows; // → [["0","1"],["1","10"]]
 */
export function operationTable(operation: 'add' | 'multiply', base: number | string = 10): OperationTable {
  if (operation !== 'add' && operation !== 'multiply') {
    throw new BXCError('INVALID_ARGUMENT', 'The operation of a table must be "add" or "multiply".');
  }
  const numericBase = checkInputSystem(base).base;
  const digits = Array.from({ length: numericBase }, (_, digit) => BXCNumber.from(digit, numericBase));
  return {
    base: numericBase,
    symbol: operation === 'add' ? '+' : '×',
    digits: digits.map((digit) => format(digit, base)),
    rows: digits.map((x) => digits.map((y) => format(x[operation](y), base))),
  };
}
