// What the other cells of a table say of its decimal mark.

import { type DecimalMark, impliedPoint, NumeralReader } from '@bxc/convert/reading';

export interface Evidence {
  readonly point: DecimalMark;
  readonly cell: string;
  /** Whether it has both marks, as 1.300,50 does. 3,75 alone could be a list, and 1.2 a version. */
  readonly isSure: boolean;
}

/** Figures with marks between them, and perhaps a currency or a unit. */
const AMOUNT = /^(?:\p{Sc}\s?)?([-+−]?[\d.,][\d.,'\s]*?(?:e[-+]?\d+)?)(?:\s?[\p{Sc}%]|\s\p{L}{1,3})?$/iu;
const LONGEST_AMOUNT = 100;
const IP_ADDRESS = /^\d{1,3}(?:\.\d{1,3}){3}$/;

/** The best evidence of each column. One of dates, addresses or lists gives none: some cell of it is no number. */
export function evidenceIn(rows: Iterable<readonly string[]>): Evidence[] {
  const decimal = new NumeralReader(10);
  const columns = new Map<number, Evidence>();
  const ruledOut = new Set<number>();
  for (const cells of rows) {
    for (const [column, cell] of cells.entries()) {
      if (ruledOut.has(column) || cell.length > LONGEST_AMOUNT || !/[.,]/.test(cell)) continue;
      const figures = AMOUNT.exec(cell)?.[1] ?? '';
      const point = impliedPoint(figures);
      if (point === undefined || point === 'either' || !/\d/.test(figures)) continue;
      const earlier = columns.get(column);
      if (IP_ADDRESS.test(figures) || (earlier && earlier.point !== point) || !decimal.reads(figures, point)) {
        ruledOut.add(column);
        columns.delete(column);
      } else if (!earlier?.isSure) {
        const isSure = figures.includes('.') && figures.includes(',');
        if (isSure || !earlier) columns.set(column, { point, cell, isSure });
      }
    }
  }
  return [...columns.values()];
}
