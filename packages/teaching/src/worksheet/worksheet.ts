import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { listOf } from '../paper/check.ts';
import { checkExercise } from '../practice/check-exercise.ts';
import type { Exercise } from '../practice/exercise.ts';
import { topics } from '../practice/topics/catalogue.ts';
import type { Handout } from './handout.ts';
import { worksheetHtml } from './html.ts';
import { worksheetLatex } from './latex.ts';
import { worksheetText } from './text.ts';

/** The options of `worksheet`. */
export interface WorksheetOptions {
  /** Each is a whole document. The default is `'html'`. */
  format?: 'html' | 'latex' | 'text';
  /** The key, on a page of its own: the answers (the default), the answers with their working, or none. */
  answers?: boolean | 'working';
  /** `false` leaves out the blank grids for the working. */
  grids?: boolean;
  /** The default is that of the topic, if all have the same. */
  title?: string;
}

const WRITERS = { html: worksheetHtml, latex: worksheetLatex, text: worksheetText };

const invalidArgument = (message: string): BXCError => new BXCError('INVALID_ARGUMENT', message);

export function handoutOf(exercises: readonly Exercise[], options: WorksheetOptions): Handout {
  if (!Array.isArray(exercises) || exercises.length === 0)
    throw invalidArgument('A worksheet takes a list of one exercise or more.');
  if (typeof options !== 'object' || options === null)
    throw invalidArgument("The options are an object, such as { format: 'latex' }.");
  listOf(checkExercise)(exercises, 'exercises');
  const topic = topics().find(({ name }) => exercises.every((exercise) => exercise.topic === name));
  const { answers = true, grids = true, title = topic?.title ?? 'Worksheet' } = options;
  if (typeof answers !== 'boolean' && answers !== 'working')
    throw invalidArgument(`answers is true, false or 'working', not ${describe(answers)}.`);
  if (typeof grids !== 'boolean') throw invalidArgument(`grids is true or false, not ${describe(grids)}.`);
  if (typeof title !== 'string') throw invalidArgument(`A title is text, not ${describe(title)}.`);
  return { title, exercises, answers, grids };
}

/** Numbered questions with blank grids for their working, and a key. */
export function worksheet(exercises: readonly Exercise[], options: WorksheetOptions = {}): string {
  const handout = handoutOf(exercises, options);
  const { format = 'html' } = options;
  if (typeof format !== 'string' || !Object.hasOwn(WRITERS, format))
    throw invalidArgument(`The format is 'html', 'latex' or 'text', not ${describe(format)}.`);
  return WRITERS[format](handout);
}
