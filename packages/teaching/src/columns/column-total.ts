import type { Sheet } from '../paper/sheet.ts';

/** The values with which a message states a column's total, and what is written and carried. */
export type ColumnTotal = {
  total: string;
  /** Whether the total is also given in decimal, because it looks different there. */
  totalNote: 'decimal' | 'none';
  totalInDecimal: string;
  digit: string;
  carryOut: 'carry' | 'none';
  carry: string;
};

export function decimalNote(sheet: Sheet, value: number): 'decimal' | 'none' {
  return sheet.format(value) === String(value) ? 'none' : 'decimal';
}

export function columnTotal(sheet: Sheet, total: number): ColumnTotal {
  const carry = Math.floor(total / sheet.base);
  return {
    total: sheet.format(total),
    totalNote: decimalNote(sheet, total),
    totalInDecimal: String(total),
    digit: sheet.format(total % sheet.base),
    carryOut: carry > 0 ? 'carry' : 'none',
    carry: sheet.format(carry),
  };
}
