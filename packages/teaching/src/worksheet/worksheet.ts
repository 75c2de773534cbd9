import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { type Translate, textOf, wordingOf } from '../messages/message.ts';
import { message } from '../messages/worksheet.generated.ts';
import { listOf } from '../paper/check.ts';
import { checkExercise } from '../practice/check-exercise.ts';
import type { Exercise } from '../practice/exercise.ts';
import { withPrintedAnswer } from '../practice/printed-answer.ts';
import { topics } from '../practice/topics/catalogue.ts';
import type { Handout } from './handout.ts';
import { worksheetHtml } from './html.ts';
import { worksheetLatex } from './latex.ts';
import { worksheetText } from './text.ts';

/** The options of `worksheet`. */
export interface WorksheetOptions {
  /** The format of the document. The default is `'html'`. */
  format?: 'html' | 'latex' | 'text';
  /**
   * The answer key, on its own page: `true` for the answers, `'working'` to add their workings, or `false` for no key.
   * The default is `true`.
   */
  answers?: boolean | 'working';
  /** Whether each question has blank grids for the working. The default is `true`. */
  grids?: boolean;
  /** The heading. The default is the topic's title if all the exercises share a topic, and otherwise "Worksheet". */
  title?: string;
  /**
   * Translates the headings, the default title and the words in the key. The questions and their workings are printed as
   * they are, so pass the same function to `exercises`.
   */
  translate?: Translate;
}

const WRITERS = { html: worksheetHtml, latex: worksheetLatex, text: worksheetText };

const invalidArgument = (message: string): BXCError => new BXCError('INVALID_ARGUMENT', message);

export function handoutOf(exercises: readonly Exercise[], options: WorksheetOptions): Handout {
  if (!Array.isArray(exercises) || exercises.length === 0)
    throw invalidArgument('A worksheet needs an array of at least one exercise.');
  if (typeof options !== 'object' || options === null)
    throw invalidArgument("The options must be an object, such as { format: 'latex' }.");
  listOf(checkExercise)(exercises, 'exercises');
  const wording = wordingOf({ translate: options.translate });
  const topic = topics(wording).find(({ name }) => exercises.every((exercise) => exercise.topic === name));
  const { answers = true, grids = true, title = topic?.title ?? textOf(message('worksheet.title'), wording) } = options;
  if (typeof answers !== 'boolean' && answers !== 'working')
    throw invalidArgument(`answers must be true, false or 'working', not ${describe(answers)}.`);
  if (typeof grids !== 'boolean') throw invalidArgument(`grids must be true or false, not ${describe(grids)}.`);
  if (typeof title !== 'string') throw invalidArgument(`The title must be a string, not ${describe(title)}.`);
  return {
    title,
    exercises: exercises.map((exercise) => withPrintedAnswer(exercise, wording)),
    answers,
    grids,
    language: textOf(message('worksheet.language'), wording),
    headings: {
      name: textOf(message('worksheet.name'), wording),
      date: textOf(message('worksheet.date'), wording),
      answer: textOf(message('worksheet.answer'), wording),
      key: textOf(message('worksheet.answers', { text: title }), wording),
    },
    wording,
  };
}

/**
 * Returns a complete printable document with numbered questions, blank grids for the working, and an answer key.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` if the list is empty, an exercise is malformed, or an option is invalid.
 * @example
 * const sheet = worksheet(exercises('addition', { count: 4 }), { format: 'text' });
 * sheet.split('\n')[0]; // → Column addition
 * worksheet([]); // → throws INVALID_ARGUMENT
 */
export function worksheet(exercises: readonly Exercise[], options: WorksheetOptions = {}): string {
  const handout = handoutOf(exercises, options);
  const { format = 'html' } = options;
  if (typeof format !== 'string' || !Object.hasOwn(WRITERS, format))
    throw invalidArgument(`The format must be 'html', 'latex' or 'text', not ${describe(format)}.`);
  return WRITERS[format](handout);
}
