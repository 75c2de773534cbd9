// Reads a teacher's own list of questions, one on each line.
import { BXCError } from '@bxc/arithmetic';
import { isBlank } from '@bxc/calculator/syntax';
import type { Note } from '@bxc/convert';
import type { ExplainOptions } from '../lesson/explain.ts';
import type { Exercise } from '../practice/exercise.ts';
import { exerciseFrom } from '../practice/make-exercise.ts';
import { LabelReader } from './labels.ts';
import { fromSchoolNotation } from './school-notation.ts';

export interface ListedQuestion {
  /** The index of its line. */
  readonly index: number;
  /** Builds the exercise. If it throws a `BXCError`, the error's position is relative to the line. */
  read(): { exercise: Exercise; notes: Note[] };
}

/** Notes that are not passed on to the teacher, since they may be the very point of a question. */
const EXPECTED_NOTES: readonly string[] = ['WORD_OVERFLOW', 'UNUSED_RESULT'];

/** The calculator ignores a final `=` or `= ?`, but it is removed so that the question does not print it. */
const FINAL_EQUALS = /(?<![=<>!])=\s*\??\s*$/;

/**
 * Builds an exercise from the line after `start`. School notation is tried only if the calculator rejects the text, so
 * a valid expression keeps its meaning.
 */
function exerciseAfter(start: number, line: string, options: ExplainOptions): Exercise {
  let offset = start;
  const [expression, ...comment] = line.slice(start).split(/(?=\s#)/);
  try {
    try {
      return exerciseFrom(expression.replace(FINAL_EQUALS, '').trimEnd() + comment.join(''), options);
    } catch (error) {
      const rewritten = error instanceof BXCError ? fromSchoolNotation(expression, options.base ?? 10) : expression;
      if (rewritten === expression) throw error;
      offset += rewritten.length - rewritten.trimStart().length;
      return exerciseFrom(rewritten.trimStart() + comment.join(''), options);
    }
  } catch (error) {
    if (!(error instanceof BXCError) || error.position === undefined) throw error;
    throw new BXCError(error.code, error.message, offset + error.position);
  }
}

/**
 * Returns the questions in a list. The lines are read together, since only the whole list shows whether a dash is a
 * bullet or a minus sign.
 */
export function questionsIn(lines: readonly string[], options: ExplainOptions): ListedQuestion[] {
  const indices = [...lines.keys()].filter((index) => !isBlank(lines[index]));
  const labels = new LabelReader(indices.map((index) => lines[index]));
  return indices.map((index, position) => ({
    index,
    read(): { exercise: Exercise; notes: Note[] } {
      const { length, note } = labels.at(position);
      const exercise = exerciseAfter(length, lines[index], options);
      const warnings = exercise.explanation.notes?.filter(({ code }) => !EXPECTED_NOTES.includes(code)) ?? [];
      return { exercise, notes: note ? [note, ...warnings] : warnings };
    },
  }));
}
