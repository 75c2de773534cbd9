// Filling in the working, one square at a time.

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
  /** The index of its working. */
  readonly part: number;
  readonly cell: Cell;
  /** What is asked, in words that serve without the grid. */
  readonly prompt: string;
}

const ASKED_ROLES: readonly CellRole[] = ['result', 'carry', 'borrow', 'work'];
/** A longer entry is copying, and is given. */
const MAX_ENTRY_LENGTH = 24;

const cellsOf = ({ grids }: Working): Cell[] => grids.filter((grid) => !grid.caption).flatMap((grid) => grid.cells);

/** What a step reads, as against what it writes. */
function sourcesOf(working: Working, { step }: Cell): Cell[] {
  const touched = new Set(working.steps[step].cells);
  return cellsOf(working).filter((cell) => touched.has(cell.id) && cell.step < step);
}

/** In the order in which they are written. */
export function squaresOf({ explanation }: Exercise): Square[] {
  return explanation.workings.flatMap((working, part) =>
    cellsOf(working)
      .filter(({ role, text }) => ASKED_ROLES.includes(role) && text.length <= MAX_ENTRY_LENGTH && !/[×…]/.test(text))
      .sort((a, b) => a.id - b.id)
      .map((cell) => ({ part, cell, prompt: promptOf(working, cell, sourcesOf(working, cell)) })),
  );
}

/** Why an entry could stand in no square of this working. A table may count in decimal, or in either base. */
function entryError(explanation: Explanation, working: Working, entry: string): string | undefined {
  const used = cellsOf(working).flatMap(({ role, text }) => (ASKED_ROLES.includes(role) ? [...text] : []));
  const others = [...entry].filter((symbol) => !used.includes(symbol)).join('');
  if (/[^\w.,/()+-]/.test(others) || !/[\p{L}\p{N}]/u.test(entry))
    return 'That cannot be read. Write only what goes in this square.';
  const hasTable = working.grids.some(({ layout }) => layout === 'table');
  const bases = hasTable ? [10, working.base, explanation.base, explanation.to] : [working.base];
  return invalidDigitMessage(others, Math.min(62, Math.max(...bases.map(Math.abs))));
}

function inStandardWorking(working: Working): Working {
  const standard = (cell: Cell): Cell => ({ ...cell, text: inStandardDigits(cell.text, working.digits) ?? cell.text });
  return { ...working, grids: working.grids.map((grid) => ({ ...grid, cells: grid.cells.map(standard) })) };
}

export function markSquare({ explanation }: Exercise, { part, cell }: Square, entry: string): Marking {
  const working = explanation.workings[part];
  const { digits } = working;
  // A change of base counts in decimal, and only its result has the system's own digits.
  if (!digits || (cell.role !== 'result' && digits.symbols.length !== working.base))
    return judgeSquare(explanation, working, cell, entry);
  const given = inStandardDigits(entry.trim(), digits) ?? inStandardDigits(entry.replace(/^\s*=|\s/g, ''), digits);
  if (given === undefined) return unreadable(`That cannot be read. The digits here are ${digits.symbols.join(' ')}.`);
  const text = inStandardDigits(cell.text, digits) as string;
  return judgeSquare(explanation, inStandardWorking(working), { ...cell, text }, given);
}

function judgeSquare(explanation: Explanation, working: Working, cell: Cell, entry: string): Marking {
  // A character is no numeral: any may stand there, and its case counts.
  if (working.method === 'ascii' && cell.role === 'result' && cell.text.length === 1) {
    return marking(entry.trim() === cell.text, undefined, 'That is not what goes in this square.');
  }
  const isCaseless = Math.max(explanation.base, explanation.to, working.base) <= 36;
  const plain = (text: string): string =>
    (isCaseless ? text.toUpperCase() : text).replace(/\s/g, '').replaceAll('−', '-');
  const given = plain(entry).replace(/^=/, '');
  // A value in a table may be spelt as a fraction or with a point.
  const isValue =
    /[./]/.test(given + cell.text) &&
    [given, cell.text].every((text) => BXCNumber.isValid(text, working.base)) &&
    !/^0\d/.test(cell.text);
  const inOrder = (text: string): string => text.split(/or|OR/).sort().join();
  const isRoots = cell.text.includes(' or ') && inOrder(given.replaceAll(',', 'or')) === inOrder(plain(cell.text));
  const correct =
    given === plain(cell.text) || isRoots || (isValue && BXCNumber.from(given, working.base).equals(cell.text));
  const own = cellsOf(working).find(({ id }) => id === cell.id) as Cell;
  const slip = squareSlips(working, own, sourcesOf(working, own)).find(([, text]) => plain(text) === given)?.[0];
  const fault = correct || slip ? undefined : entryError(explanation, working, given);
  return fault ? unreadable(fault) : marking(correct, slip, 'That is not what goes in this square.');
}
