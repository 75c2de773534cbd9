// Finds evidence of a table's decimal mark in all its columns, including those that are not converted.

import { type DecimalMark, impliedPoint, NumeralReader } from '@bxc/convert/reading';

export interface MarkEvidence {
  readonly point: DecimalMark;
  readonly cell: string;
  /** Whether the cell has both marks, as 1.300,50 does. With only one, 3,75 could be a list and 1.2 a version. */
  readonly isConclusive: boolean;
}

/** Digits with marks between them, and optionally a currency or a unit. */
const AMOUNT = /^(?:\p{Sc}\s?)?([-+−]?[\d.,][\d.,'\s]*?(?:e[-+]?\d+)?)(?:\s?[\p{Sc}%]|\s\p{L}{1,3})?$/iu;
const MAX_AMOUNT_LENGTH = 100;
const IP_ADDRESS = /^\d{1,3}(?:\.\d{1,3}){3}$/;

/**
 * Returns the best evidence of each column. A column with an invalid number, such as a date or an address, gives none.
 */
export function findMarkEvidence(rows: Iterable<readonly string[]>): MarkEvidence[] {
  const decimal = new NumeralReader(10);
  const columns = new Map<number, MarkEvidence>();
  const ruledOut = new Set<number>();
  for (const cells of rows) {
    for (const [column, cell] of cells.entries()) {
      if (ruledOut.has(column) || cell.length > MAX_AMOUNT_LENGTH || !/[.,]/.test(cell)) continue;
      const digits = AMOUNT.exec(cell)?.[1] ?? '';
      const point = impliedPoint(digits);
      if (point === undefined || point === 'either' || !/\d/.test(digits)) continue;
      const earlier = columns.get(column);
      if (IP_ADDRESS.test(digits) || (earlier && earlier.point !== point) || !decimal.reads(digits, point)) {
        ruledOut.add(column);
        columns.delete(column);
      } else if (!earlier?.isConclusive) {
        const isConclusive = digits.includes('.') && digits.includes(',');
        if (isConclusive || !earlier) columns.set(column, { point, cell, isConclusive });
      }
    }
  }
  return [...columns.values()];
}
