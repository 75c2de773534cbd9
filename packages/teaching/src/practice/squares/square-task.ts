// Turns a square into a small task of its own, so that its entry is read and judged exactly like an answer.
import type { System } from '@bxc/convert';
import { inStandardDigits } from '../../paper/alphabet.ts';
import type { Cell, Working } from '../../paper/explanation.ts';
import type { Exercise } from '../exercise.ts';
import { AnswerReader } from '../marking/answer-reader.ts';
import type { Task } from '../marking/task.ts';
import { squareSlips } from './slips.ts';
import { type Content, mainCellsOf, type SquareQuestion, SquareView } from './square-view.ts';

const FORMS: Partial<Record<Content, Task['form']>> = {
  fraction: 'fraction',
  field: 'word',
  mantissa: 'word',
  character: 'text',
  roots: 'solutions',
};

const ROOT = /-?\d+(?:\/\d+)?/g;

/** Returns the same square with its working rewritten in the standard digits. */
export function withStandardDigits({ working, cell }: SquareView): SquareView {
  const standardise = (other: Cell): Cell => ({
    ...other,
    text: inStandardDigits(other.text, working.digits) ?? other.text,
  });
  const grids = working.grids.map((grid) => ({ ...grid, cells: grid.cells.map(standardise) }));
  const standard: Working = { ...working, grids };
  return new SquareView(standard, mainCellsOf(standard).find(({ id }) => id === cell.id) as Cell);
}

/** Returns the system of a digit that a conversion finds: that of the calculation if one follows, else the answer's. */
function digitSystem({ explanation, system }: Exercise, part: number, digit: string): System {
  const { workings, base, to } = explanation;
  if (workings[part].method === 'balanced-base') return system;
  const target = workings.slice(part + 1).some(({ isCalculation }) => isCalculation) ? base : to;
  const candidates = [workings[part].digits?.symbols.length ?? Math.abs(target), 36, 62];
  return (
    candidates.find((candidate) => candidate <= 62 && new AnswerReader({ system: candidate }).read(digit).length > 0) ??
    10
  );
}

function systemOf(exercise: Exercise, part: number, { working, cell }: SquareView, content: Content): System {
  if (content === 'digit' || content === 'code') return digitSystem(exercise, part, cell.text);
  if (content === 'field' || content === 'mantissa') return 2;
  if (content === 'roman') return 'roman';
  return content === 'decimal' ? 10 : working.base;
}

export function squareTask(exercise: Exercise, part: number, square: SquareView, question: SquareQuestion): Task {
  const { working, cell, sources } = square;
  const { content = 'number', unit = null } = question;
  const text = cell.text.replaceAll('−', '-');
  return {
    isSquare: true,
    isPolynomial: content === 'polynomial',
    base: working.base,
    question: '',
    hint: '',
    unit,
    // The word between two roots may be translated, so only the numerals are kept.
    answer: content === 'roots' ? (text.match(ROOT) ?? []).join(' or ') : text,
    system: systemOf(exercise, part, square, content),
    format: { point: exercise.format?.point, fractionBits: content === 'mantissa' ? text.length - 1 : undefined },
    form: FORMS[content],
    slips: squareSlips(working, cell, sources).map(([mistake, answer]) => ({ mistake, answer })),
    explanation: { ...exercise.explanation, expression: '', workings: [{ ...working, grids: [] }] },
  };
}
