import { isBlank } from '@bxc/calculator/internal';
import {
  type Exercise,
  type ExerciseOptions,
  type ExplainOptions,
  exerciseFrom,
  exercises,
  type WorksheetOptions,
  worksheet,
} from '@bxc/teaching';
import { asUsage, Failure, failureIn, onLine, UsageFailure } from '../errors/failure.ts';
import { readLines } from '../input/lines.ts';
import type { InputFlags } from '../input/text.ts';
import { Notes } from '../output/notes.ts';
import { withOutput } from '../output/output.ts';

interface WorksheetFlags
  extends ExerciseOptions,
    InputFlags,
    Pick<ExplainOptions, 'to' | 'places' | 'bits' | 'signed' | 'method'>,
    Omit<WorksheetOptions, 'answers'> {
  readonly topic?: string;
  readonly count?: number;
  readonly answers: 'answers' | 'working' | 'none';
  readonly output?: string;
}

const OWN_FLAGS = ['to', 'places', 'bits', 'signed', 'method'] as const;
const TOPIC_FLAGS = ['level', 'count', 'seed'] as const;

async function ownExercises(flags: WorksheetFlags): Promise<Exercise[]> {
  const { base, to, places, bits, signed, method } = flags;
  const notes = new Notes({});
  const own: Exercise[] = [];
  for await (const { file, firstLine, texts } of readLines(flags, notes)) {
    for (const [index, text] of texts.entries()) {
      if (isBlank(text)) continue;
      try {
        own.push(exerciseFrom(text, { base, to, places, bits, signed, method }));
      } catch (error) {
        throw onLine(firstLine + index, failureIn(text, error), file);
      }
      const doubts = own
        .at(-1)
        ?.explanation.notes?.filter(({ code }) => code !== 'WORD_OVERFLOW' && code !== 'UNUSED_RESULT');
      notes.addAll(doubts ?? [], { text, line: firstLine + index, file });
    }
  }
  if (own.length === 0) throw new Failure('The file has no question. Write one expression a line.');
  return own;
}

export async function runWorksheet(flags: WorksheetFlags): Promise<void> {
  const { topic, file, title, output = '' } = flags;
  if (topic === undefined && file === undefined)
    throw new UsageFailure('Give --topic, or --file for your own questions. "bxc practice" lists the topics.');
  const idle =
    (file ? [] : OWN_FLAGS).find((name) => flags[name] !== undefined) ??
    (topic ? [] : TOPIC_FLAGS).find((name) => flags[name] !== undefined);
  if (idle) throw new UsageFailure(`--${idle} goes with ${file ? '--topic' : '--file'}.`);
  const drawn = topic === undefined ? [] : asUsage(() => exercises(topic, flags));
  const all = [...drawn, ...(file ? await ownExercises(flags) : [])];
  const format = flags.format ?? (/\.html?$/i.test(output) ? 'html' : /\.tex$/i.test(output) ? 'latex' : 'text');
  const answers = flags.answers === 'working' ? 'working' : flags.answers === 'answers';
  return withOutput(flags, (write) => write(worksheet(all, { format, answers, title })));
}
