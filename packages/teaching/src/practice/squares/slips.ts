// Simulates common mistakes in a single step of column arithmetic, to find the wrong entries for one square.
import { BXCNumber } from '@bxc/arithmetic';
import type { Cell, Working } from '../../paper/explanation.ts';
import { inBase } from '../../paper/wording.ts';
import type { Mistake } from '../slips/mistakes.ts';

type SquareSlip = readonly [Mistake, string];

const valueIn = (base: number, { text }: Cell): number => BXCNumber.from(text, base).toNumber();

function differenceSlips({ base, grids }: Working, cell: Cell, sources: readonly Cell[]): SquareSlip[] {
  const [top, bottom = 0] = sources.map((source) => valueIn(base, source));
  const originalTop = grids[0].cells.find(({ role, column }) => column === cell.column && role !== 'borrow') as Cell;
  const entries: SquareSlip[] = [];
  if (top >= base && sources.length === 2) {
    entries.push(['SMALLER_FROM_LARGER', inBase(bottom - (top - base), base)]);
    entries.push(['BORROWED_TEN', `${top - base + 10 - bottom}`]);
  }
  const wasBorrowedFrom = valueIn(base, originalTop) === (top + 1) % base;
  if (wasBorrowedFrom) entries.push(['FORGOTTEN_BORROW', inBase((top + 1 - bottom) % base, base)]);
  return entries;
}

function carryingSlips({ base, method }: Working, cell: Cell, sources: readonly Cell[]): SquareSlip[] {
  const [digits, carries] = [false, true].map((isCarry) =>
    sources.filter(({ role }) => (role === 'carry') === isCarry).map((source) => valueIn(base, source)),
  );
  const isProduct = method === 'multiplication' && sources.some(({ role }) => role === 'operand');
  const isOneColumn = isProduct ? digits.length === 2 : sources.every(({ column }) => column === cell.column);
  const withoutCarries = isProduct ? digits[0] * digits[1] : digits.reduce((sum, digit) => sum + digit, 0);
  const total = carries.reduce((sum, carry) => sum + carry, withoutCarries);
  if (!isOneColumn || inBase(total % base, base) !== cell.text) return [];
  return [
    ['NO_CARRY', inBase(withoutCarries % base, base)],
    ['WHOLE_TOTALS', inBase(total, base)],
    ['WRONG_BASE', `${total % 10}`],
    ['WRONG_BASE', `${total}`],
  ];
}

/** Returns the wrong entries that mistakes lead to in one square. `sources` are the cells that its step reads. */
export function squareSlips(working: Working, cell: Cell, sources: readonly Cell[]): SquareSlip[] {
  if (cell.role === 'carry' || cell.role === 'borrow') return [];
  if (working.method === 'subtraction') return differenceSlips(working, cell, sources);
  const methodCarries = ['addition', 'rows', 'word-addition', 'multiplication'].includes(working.method);
  return methodCarries ? carryingSlips(working, cell, sources) : [];
}
