// A teacher's own questions, one a line.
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
  /** Throws a `BXCError` whose position is in the line. */
  read(): { exercise: Exercise; notes: Note[] };
}

/** These are what a question may well be about. */
const EXPECTED_NOTES: readonly string[] = ['WORD_OVERFLOW', 'UNUSED_RESULT'];

/** The calculator passes over a final `=` or `= ?`, but the question would print it. */
const FINAL_EQUALS = /(?<![=<>!])=\s*\??\s*$/;

/** What the calculator reads keeps its meaning. Only what it refuses is respelled. */
function exerciseAfter(start: number, line: string, options: ExplainOptions): Exercise {
  let offset = start;
  const [written, ...comment] = line.slice(start).split(/(?=\s#)/);
  try {
    try {
      return exerciseFrom(written.replace(FINAL_EQUALS, '').trimEnd() + comment.join(''), options);
    } catch (error) {
      const rewritten = error instanceof BXCError ? fromSchoolNotation(written, options.base ?? 10) : written;
      if (rewritten === written) throw error;
      offset += rewritten.length - rewritten.trimStart().length;
      return exerciseFrom(rewritten.trimStart() + comment.join(''), options);
    }
  } catch (error) {
    if (!(error instanceof BXCError) || error.position === undefined) throw error;
    throw new BXCError(error.code, error.message, offset + error.position);
  }
}

/** The questions of one file. Its lines are taken together, as only a list shows what is a bullet and what a sign. */
export function questionsIn(lines: readonly string[], options: ExplainOptions): ListedQuestion[] {
  const indices = [...lines.keys()].filter((index) => !isBlank(lines[index]));
  const labels = new LabelReader(indices.map((index) => lines[index]));
  return indices.map((index, place) => ({
    index,
    read(): { exercise: Exercise; notes: Note[] } {
      const { length, note } = labels.at(place);
      const exercise = exerciseAfter(length, lines[index], options);
      const warnings = exercise.explanation.notes?.filter(({ code }) => !EXPECTED_NOTES.includes(code)) ?? [];
      return { exercise, notes: note ? [note, ...warnings] : warnings };
    },
  }));
}
