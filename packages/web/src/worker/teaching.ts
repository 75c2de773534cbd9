import { BXCError } from '@bxc/arithmetic';
import { type Exercise, exercises, type Marking, mark, type Topic, topics, worksheet } from '@bxc/teaching';
import { markSquare, questionsIn, type Square, squaresOf } from '@bxc/teaching/practice';
import { handoutOf, WORKSHEET_STYLE, worksheetBody } from '@bxc/teaching/render';
import type { Settings } from '../link/settings.ts';
import { countOf } from './counts.ts';

export interface Question {
  exercise: Exercise;
  squares: Square[];
}

export interface Printable {
  body: string;
  style: string;
  notes: QuestionSet['notes'];
  files: Record<'html' | 'latex' | 'text', string>;
}

type SetFields = Omit<Settings['practice'], 'grid'>;

interface QuestionSet {
  set: Exercise[];
  /** What may not have been meant in the teacher's own questions. */
  notes: string[];
}

function ownSet({ questions, base }: SetFields): QuestionSet {
  const doubts: string[] = [];
  const set = questionsIn(questions.split(/\r\n?|\n/), { base: base || 10 }).map(({ index, read }) => {
    try {
      const { exercise, notes } = read();
      doubts.push(...notes.map(({ message }) => `Line ${index + 1}: ${message}`));
      return exercise;
    } catch (error) {
      throw error instanceof BXCError ? new BXCError(error.code, `Line ${index + 1}: ${error.message}`) : error;
    }
  });
  return { set, notes: doubts };
}

function setOf(fields: SetFields): QuestionSet {
  const { topic, base, level, seed, count } = fields;
  if (topic === 'own') return ownSet(fields);
  const set = exercises(topic, {
    base: base || undefined,
    level: countOf('The level', level),
    seed,
    count: countOf('The number of questions', count),
  });
  return { set, notes: [] };
}

export function* practice(fields: SetFields): Generator<{ topics?: Topic[]; round?: Question[]; notes?: string[] }> {
  yield { topics: topics() };
  const { set, notes } = setOf(fields);
  if (set.length > 0) yield { round: set.map((exercise) => ({ exercise, squares: squaresOf(exercise) })), notes };
}

export function* marking(input: { exercise: Exercise; square: Square | undefined; entry: string }): Generator<Marking> {
  const { exercise, square, entry } = input;
  yield square ? markSquare(exercise, square, entry) : mark(exercise, entry);
}

export function* handout(fields: Settings['worksheet']): Generator<{ topics?: Topic[]; printable?: Printable }> {
  yield { topics: topics() };
  const { set, notes } = setOf(fields);
  if (set.length === 0) return;
  const options = {
    title: fields.title || undefined,
    grids: fields.grids !== 'no',
    answers: fields.answers === 'working' ? ('working' as const) : fields.answers !== 'none',
  };
  const [html, latex, text] = (['html', 'latex', 'text'] as const).map((format) =>
    worksheet(set, { ...options, format }),
  );
  yield {
    printable: {
      body: worksheetBody(handoutOf(set, options)),
      style: WORKSHEET_STYLE,
      notes,
      files: { html, latex, text },
    },
  };
}
