// Lists the squares of a working for a pupil to fill in one at a time, and marks each entry.

import { BXCNumber } from '@bxc/arithmetic';
import { inStandardDigits } from '../../paper/alphabet.ts';
import type { Cell, CellRole, Explanation, Working } from '../../paper/explanation.ts';
import type { Exercise } from '../exercise.ts';
import { invalidDigitMessage } from '../marking/answer-reader.ts';
import { type Marking, marking, unreadable } from '../marking/mark.ts';
import { promptOf } from './prompts.ts';
import { squareSlips } from './slips.ts';

/** A square that the pupil fills in. */
export interface Square {
  /** The index of the working that contains the square. */
  readonly part: number;
  readonly cell: Cell;
  /** The question for this square, worded so that it makes sense without the grid. */
  readonly prompt: string;
}

const ASKED_ROLES: readonly CellRole[] = ['result', 'carry', 'borrow', 'work'];
/** A longer cell would only test copying, so it is filled in for the pupil. */
const MAX_ENTRY_LENGTH = 24;

const mainCellsOf = ({ grids }: Working): Cell[] => grids.filter((grid) => !grid.caption).flatMap((grid) => grid.cells);

/** Returns the cells that a cell's step reads, without those that it writes. */
function sourcesOf(working: Working, { step }: Cell): Cell[] {
  const stepCellIds = new Set(working.steps[step].cells);
  return mainCellsOf(working).filter((cell) => stepCellIds.has(cell.id) && cell.step < step);
}

/** Returns the squares to fill in, in the order in which they are written. */
export function squaresOf({ explanation }: Exercise): Square[] {
  return explanation.workings.flatMap((working, part) =>
    mainCellsOf(working)
      .filter(({ role, text }) => ASKED_ROLES.includes(role) && text.length <= MAX_ENTRY_LENGTH && !/[×…]/.test(text))
      .sort((a, b) => a.id - b.id)
      .map((cell) => ({ part, cell, prompt: promptOf(working, cell, sourcesOf(working, cell)) })),
  );
}

/**
 * Returns a message if the entry is not valid in any square of this working. A table may hold numbers in decimal or in
 * either base of a conversion.
 */
function entryError(explanation: Explanation, working: Working, entry: string): string | undefined {
  const usedSymbols = mainCellsOf(working).flatMap(({ role, text }) => (ASKED_ROLES.includes(role) ? [...text] : []));
  const otherSymbols = [...entry].filter((symbol) => !usedSymbols.includes(symbol)).join('');
  if (/[^\w.,/()+-]/.test(otherSymbols) || !/[\p{L}\p{N}]/u.test(entry))
    return 'That cannot be read. Write only what goes in this square.';
  const hasTable = working.grids.some(({ layout }) => layout === 'table');
  const bases = hasTable ? [10, working.base, explanation.base, explanation.to] : [working.base];
  return invalidDigitMessage(otherSymbols, Math.min(62, Math.max(...bases.map(Math.abs))));
}

function withStandardDigits(working: Working): Working {
  const standardise = (cell: Cell): Cell => ({
    ...cell,
    text: inStandardDigits(cell.text, working.digits) ?? cell.text,
  });
  return { ...working, grids: working.grids.map((grid) => ({ ...grid, cells: grid.cells.map(standardise) })) };
}

export function markSquare({ explanation }: Exercise, { part, cell }: Square, entry: string): Marking {
  const working = explanation.workings[part];
  const { digits } = working;
  // A change of base calculates in decimal, so only its result uses the system's own digits.
  if (!digits || (cell.role !== 'result' && digits.symbols.length !== working.base))
    return judgeSquare(explanation, working, cell, entry);
  const given = inStandardDigits(entry.trim(), digits) ?? inStandardDigits(entry.replace(/^\s*=|\s/g, ''), digits);
  if (given === undefined) return unreadable(`That cannot be read. The digits here are ${digits.symbols.join(' ')}.`);
  const text = inStandardDigits(cell.text, digits) as string;
  return judgeSquare(explanation, withStandardDigits(working), { ...cell, text }, given);
}

/** Returns whether the entry lists the same roots of an equation as the cell, in any order. */
function listsSameRoots({ method }: Working, { role, text }: Cell, entry: string): boolean {
  if (role !== 'result' || (method !== 'unknown-base' && method !== 'missing-digit')) return false;
  const roots: string[] = text.replaceAll('−', '-').match(/-?[\d/]+/g) ?? [];
  return entry.split(/,|or/i).sort().join() === roots.sort().join();
}

function judgeSquare(explanation: Explanation, working: Working, cell: Cell, entry: string): Marking {
  // An ASCII character is compared exactly: it may be any symbol, and its case matters.
  if (working.method === 'ascii' && cell.role === 'result' && cell.text.length === 1) {
    return marking(entry.trim() === cell.text, undefined, 'That is not what goes in this square.');
  }
  const isCaseless = Math.max(explanation.base, explanation.to, working.base) <= 36;
  const normalise = (text: string): string =>
    (isCaseless ? text.toUpperCase() : text).replace(/\s/g, '').replaceAll('−', '-');
  const given = normalise(entry).replace(/^=/, '');
  // A value in a table may be spelt as a fraction or with a point.
  const comparesByValue =
    /[./]/.test(given + cell.text) &&
    [given, cell.text].every((text) => BXCNumber.isValid(text, working.base)) &&
    !/^0\d/.test(cell.text);
  const correct =
    given === normalise(cell.text) ||
    listsSameRoots(working, cell, given) ||
    (comparesByValue && BXCNumber.from(given, working.base).equals(cell.text));
  const workingCell = mainCellsOf(working).find(({ id }) => id === cell.id) as Cell;
  const slip = squareSlips(working, workingCell, sourcesOf(working, workingCell)).find(
    ([, text]) => normalise(text) === given,
  )?.[0];
  const error = correct || slip ? undefined : entryError(explanation, working, given);
  return error ? unreadable(error) : marking(correct, slip, 'That is not what goes in this square.');
}
