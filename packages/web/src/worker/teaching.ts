// The jobs of the Practice and Worksheet views.
import { BXCError } from '@bxc/arithmetic';
import {
  type Exercise,
  exercises,
  type Marking,
  mark,
  markSquare,
  type Square,
  squares,
  type Topic,
  topics,
  worksheet,
} from '@bxc/teaching';
import { questionsIn, repeatNotice } from '@bxc/teaching/practice';
import { handoutOf, WORKSHEET_STYLE, worksheetBody } from '@bxc/teaching/render';
import type { Settings } from '../link/settings.ts';
import { parseCount } from './parse-count.ts';

export interface Question {
  exercise: Exercise;
  /** The squares of the working that a pupil can fill in, in order. */
  squares: Square[];
}

export interface PrintableWorksheet {
  body: string;
  style: string;
  notes: QuestionSet['notes'];
  files: Record<'html' | 'latex' | 'text', string>;
}

type QuestionSetSettings = Omit<Settings['practice'], 'grid'>;

interface QuestionSet {
  set: Exercise[];
  /** Notices for the teacher, such as a custom question that may not mean what was intended. */
  notes: string[];
}

function parseCustomQuestions({ questions, base }: QuestionSetSettings): QuestionSet {
  const lineNotes: string[] = [];
  const set = questionsIn(questions.split(/\r\n?|\n/), { base: base || 10 }).map(({ index, read }) => {
    try {
      const { exercise, notes } = read();
      lineNotes.push(...notes.map(({ message }) => `Line ${index + 1}: ${message}`));
      return exercise;
    } catch (error) {
      throw error instanceof BXCError ? new BXCError(error.code, `Line ${index + 1}: ${error.message}`) : error;
    }
  });
  return { set, notes: lineNotes };
}

function setOptionsOf({ base, level, seed, count }: QuestionSetSettings): Parameters<typeof repeatNotice>[1] {
  return {
    base: base || undefined,
    level: parseCount('The level', level),
    seed,
    count: parseCount('The number of questions', count),
  };
}

function buildQuestionSet(fields: QuestionSetSettings): QuestionSet {
  if (fields.topic === 'own') return parseCustomQuestions(fields);
  return { set: exercises(fields.topic, setOptionsOf(fields)), notes: [] };
}

export function* practice(
  fields: QuestionSetSettings,
): Generator<{ topics?: Topic[]; round?: Question[]; notes?: string[] }> {
  yield { topics: topics() };
  const { set, notes } = buildQuestionSet(fields);
  if (set.length > 0) yield { round: set.map((exercise) => ({ exercise, squares: squares(exercise) })), notes };
}

export function* marking(input: { exercise: Exercise; square: Square | undefined; entry: string }): Generator<Marking> {
  const { exercise, square, entry } = input;
  yield square ? markSquare(exercise, square.cell, entry) : mark(exercise, entry);
}

export function* printableWorksheet(
  fields: Settings['worksheet'],
): Generator<{ topics?: Topic[]; printable?: PrintableWorksheet }> {
  yield { topics: topics() };
  const { set, notes } = buildQuestionSet(fields);
  if (set.length === 0) return;
  const repeats = fields.topic === 'own' ? undefined : repeatNotice(fields.topic, setOptionsOf(fields));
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
      notes: repeats ? [repeats] : notes,
      files: { html, latex, text },
    },
  };
}
