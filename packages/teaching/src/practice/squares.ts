// Filling in the working, one square at a time.
import { BXCNumber } from '@bxc/arithmetic';
import type { Cell, CellRole, Working } from '../paper/explanation.ts';
import { capitalised, inBase } from '../paper/wording.ts';
import type { Exercise } from './exercise.ts';
import { type Marking, marking } from './mark.ts';
import type { Mistake } from './mistakes.ts';

/** A square that the pupil fills in. */
export interface Square {
  /** The index of its working. */
  readonly part: number;
  readonly cell: Cell;
  /** What is asked, in words that serve without the grid. */
  readonly prompt: string;
}

const ASKED: Partial<Record<CellRole, string>> = {
  result: 'Result',
  carry: 'Carry',
  borrow: 'After borrowing',
  work: 'Working',
};
/** A longer entry is copying, and is given. */
const LONGEST_ENTRY = 24;

const cellsOf = ({ grids }: Working): Cell[] => grids.filter((grid) => !grid.caption).flatMap((grid) => grid.cells);

/** What a step reads, as against what it writes. */
function sourcesOf(working: Working, { step }: Cell): Cell[] {
  const lit = new Set(working.steps[step].cells);
  return cellsOf(working).filter((cell) => lit.has(cell.id) && cell.step < step);
}

function promptOf(working: Working, cell: Cell): string {
  const grid = working.grids.find(({ cells }) => cells.includes(cell));
  const labels = grid?.layout === 'table' ? grid.cells.filter(({ role }) => role === 'label') : [];
  const label =
    labels.find(({ row }) => row === cell.row) ?? labels.find(({ row, column }) => row === 0 && column === cell.column);
  const beside =
    grid?.layout === 'table'
      ? grid.cells.filter(({ row, column, id }) => row === cell.row && column < cell.column && id < cell.id)
      : [];
  const sources = beside.length > 0 ? beside : sourcesOf(working, cell);
  const given = sources.map(({ text }) => text).join(beside.length > 0 || sources.length > 4 ? ' ' : ', ');
  return `${capitalised(label?.text ?? ASKED[cell.role] ?? '')}, row ${cell.row + 1}, column ${cell.column + 1}${given && `, from ${given}`}`;
}

/** In the order in which they are written. */
export function squaresOf({ explanation }: Exercise): Square[] {
  return explanation.workings.flatMap((working, part) =>
    cellsOf(working)
      .filter(({ role, text }) => ASKED[role] && text.length <= LONGEST_ENTRY && !/[×…]/.test(text))
      .sort((a, b) => a.id - b.id)
      .map((cell) => ({ part, cell, prompt: promptOf(working, cell) })),
  );
}

/** The entries that known slips lead to, in a step that works on single digits. */
function slipsAt(working: Working, cell: Cell): [Mistake, string][] {
  const { base, method } = working;
  const sources = sourcesOf(working, cell);
  if (working.grids[0].layout !== 'digits' || !sources.every(({ text }) => BXCNumber.isValid(text, base))) return [];
  const value = ({ text }: Cell): number => BXCNumber.from(text, base).toNumber();
  const digits = sources.filter(({ role }) => role !== 'carry').map(value);
  if (method === 'subtraction') {
    if (cell.role === 'borrow') return [];
    const [top, bottom = 0] = digits;
    const given = cellsOf(working).find(
      ({ role, column }) => column === cell.column && (role === 'operand' || role === 'padding'),
    ) as Cell;
    const hasBorrowed = top >= base && sources.length === 2;
    return [
      ...(hasBorrowed
        ? ([
            ['SMALLER_FROM_LARGER', inBase(bottom - (top - base), base)],
            ['BORROWED_TEN', `${top - base + 10 - bottom}`],
          ] as [Mistake, string][])
        : []),
      ...(value(given) === (top + 1) % base
        ? ([['FORGOTTEN_BORROW', inBase((top + 1 - bottom) % base, base)]] as [Mistake, string][])
        : []),
    ];
  }
  const isProduct = method === 'multiplication' && sources.filter(({ role }) => role === 'operand').length === 2;
  const isSum =
    ['addition', 'rows', 'word-addition', 'multiplication'].includes(method) &&
    sources.every(({ role, column }) => column === cell.column && (method !== 'multiplication' || role !== 'operand'));
  if (cell.role === 'carry' || (!isProduct && !isSum)) return [];
  const plain = isProduct ? digits[0] * digits[1] : digits.reduce((sum, digit) => sum + digit, 0);
  const total = sources.filter(({ role }) => role === 'carry').reduce((sum, carry) => sum + value(carry), plain);
  if (inBase(total % base, base) !== cell.text) return [];
  return [
    ['NO_CARRY', inBase(plain % base, base)],
    ['WHOLE_TOTALS', inBase(total, base)],
    ['WRONG_BASE', `${total % 10}`],
    ['WRONG_BASE', `${total}`],
  ];
}

export function markSquare({ explanation }: Exercise, { part, cell }: Square, entry: string): Marking {
  const working = explanation.workings[part];
  const isCaseless = Math.max(explanation.base, explanation.to, working.base) <= 36;
  const plain = (text: string): string =>
    (isCaseless ? text.toUpperCase() : text).replace(/\s/g, '').replaceAll('−', '-');
  const given = plain(entry);
  // A value in a table may be spelt as a fraction or with a point.
  const isValue =
    /[./]/.test(given + cell.text) &&
    [given, cell.text].every((text) => BXCNumber.isValid(text, working.base)) &&
    !/^0\d/.test(cell.text);
  const correct = given === plain(cell.text) || (isValue && BXCNumber.from(given, working.base).equals(cell.text));
  const own = cellsOf(working).find(({ id }) => id === cell.id) as Cell;
  return marking(
    correct,
    slipsAt(working, own).find(([, text]) => plain(text) === given)?.[0],
    'That is not what goes in this square.',
  );
}
