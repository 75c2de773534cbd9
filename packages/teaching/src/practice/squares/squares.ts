// Lists the squares of a working for a pupil to fill in one at a time, and marks each entry.
import { BXCError } from '@bxc/arithmetic';
import { message } from '../../messages/marking.generated.ts';
import { textOf } from '../../messages/message.ts';
import { inStandardDigits } from '../../paper/alphabet.ts';
import type { Cell, CellRole, Working } from '../../paper/explanation.ts';
import type { Exercise } from '../exercise.ts';
import {
  checkedWording,
  entryText,
  judge,
  type Marking,
  type MarkOptions,
  markingOf,
  unreadable,
} from '../marking/mark.ts';
import { normaliseAnswer } from '../marking/normalise-answer.ts';
import type { Verdict } from '../marking/task.ts';
import { questionFor } from './prompts.ts';
import { squareTask, withStandardDigits } from './square-task.ts';
import { mainCellsOf, SquareView } from './square-view.ts';

/** A square that the pupil fills in. */
export interface Square {
  /** The index of the working that contains the square, in the explanation's `workings`. */
  readonly part: number;
  /** The cell of that working. Its `text` is the right entry. */
  readonly cell: Cell;
  /** What to do for this square, with the numbers as they appear in the grid. */
  readonly prompt: string;
}

const ASKED_ROLES: readonly CellRole[] = ['result', 'carry', 'borrow', 'work'];
/** A longer cell would only test copying, so it is filled in for the pupil. */
const MAX_ENTRY_LENGTH = 24;
const CELL_FIELDS = ['id', 'row', 'column', 'step', 'role', 'text'] as const;

function askedCellsOf(working: Working): Cell[] {
  return mainCellsOf(working)
    .filter(({ role, text }) => ASKED_ROLES.includes(role) && text.length <= MAX_ENTRY_LENGTH && !/[×…]/.test(text))
    .sort((a, b) => a.id - b.id);
}

/**
 * Returns the squares of an exercise's working that a pupil fills in, in the order in which they are written.
 *
 * @param options `translate` translates the prompts.
 * @throws {BXCError} `INVALID_ARGUMENT` if the exercise or an option is malformed.
 * @example
 * const [first] = squares(exerciseFrom('34 + 23', { base: 5 }));
 * first.prompt; // → Add the units column: 4 + 3. Which digit do you write?
 * first.cell.text; // → 2
 */
export function squares(exercise: Exercise, options: Pick<MarkOptions, 'translate'> = {}): Square[] {
  const wording = checkedWording(exercise, options);
  return exercise.explanation.workings.flatMap((working, part) =>
    askedCellsOf(working).map((cell) => ({
      part,
      cell,
      prompt: textOf(questionFor(new SquareView(working, cell)).prompt, wording),
    })),
  );
}

/** Finds a cell among the exercise's squares. It may be a copy, if it was stored or sent to a worker. */
function locate({ explanation }: Exercise, wanted: Cell): { part: number; cell: Cell } {
  const all = explanation.workings.flatMap((working, part) => askedCellsOf(working).map((cell) => ({ part, cell })));
  const found =
    all.find(({ cell }) => cell === wanted) ??
    all.find(({ cell }) => CELL_FIELDS.every((field) => cell[field] === wanted?.[field]));
  if (!found)
    throw new BXCError(
      'INVALID_ARGUMENT',
      'cell must be the cell of a square that squares() returned for this exercise.',
    );
  return found;
}

function judgeSquare(exercise: Exercise, wanted: Cell, entry: string, { words }: MarkOptions): Verdict {
  const { part, cell } = locate(exercise, wanted);
  const working = exercise.explanation.workings[part];
  const square = new SquareView(working, cell);
  const question = questionFor(square);
  const { digits } = working;
  // A change of base calculates in decimal, so only its result uses the system's own digits.
  if (!digits || entry === '' || (cell.role !== 'result' && digits.symbols.length !== working.base)) {
    const task = squareTask(exercise, part, square, question);
    const rootSeparator = question.content === 'roots' ? /(?<=\d ).+?(?= −?\d)/.exec(cell.text)?.[0] : undefined;
    return judge(task, rootSeparator ? entry.replaceAll(rootSeparator, ' or ') : entry, words);
  }
  const task = squareTask(exercise, part, withStandardDigits(square), question);
  const given =
    inStandardDigits(entry, digits) ?? inStandardDigits(normaliseAnswer(entry, task).replaceAll(' ', ''), digits);
  if (given === undefined) return unreadable(message('unreadable.own-digits', { text: digits.symbols.join(' ') }));
  return judge(task, given, words);
}

/**
 * Marks a pupil's entry in one square of the working. The entry is read as `mark` reads an answer.
 *
 * @param cell The `cell` of one of `squares(exercise)`, or a copy of it.
 * @throws {BXCError} `INVALID_ARGUMENT` if the exercise or an option is malformed, the cell is not one of its squares,
 * or the entry is not text or a number.
 * @example
 * const sum = exerciseFrom('34 + 23', { base: 5 });
 * const [{ cell }] = squares(sum);
 * markSquare(sum, cell, '2').correct; // → true
 * markSquare(sum, cell, '7').mistake; // → WRONG_BASE
 */
export function markSquare(exercise: Exercise, cell: Cell, entry: string, options: MarkOptions = {}): Marking {
  const wording = checkedWording(exercise, options);
  return markingOf(judgeSquare(exercise, cell, entryText(entry), options), wording);
}
