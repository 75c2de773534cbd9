// `bxc worksheet`, which writes a worksheet from a topic or from the user's own questions.
import {
  type Exercise,
  type ExerciseOptions,
  type ExplainOptions,
  exercises,
  type WorksheetOptions,
  worksheet,
} from '@bxc/teaching';
import { questionsIn, repeatNotice } from '@bxc/teaching/practice';
import { asUsage, Failure, failureIn, onLine, UsageFailure } from '../errors/failure.ts';
import { checkOutputIsNotInput } from '../input/in-place.ts';
import { linesOf } from '../input/lines.ts';
import { type InputFlags, sourcesOf } from '../input/text.ts';
import { Notes } from '../output/notes.ts';
import { withOutput } from '../output/output.ts';
import { printMessage } from '../output/report.ts';

interface WorksheetFlags
  extends Pick<ExerciseOptions, 'base' | 'level' | 'seed'>,
    InputFlags,
    Pick<ExplainOptions, 'to' | 'places' | 'bits' | 'signed' | 'method'>,
    Omit<WorksheetOptions, 'answers'> {
  readonly topic?: string;
  readonly count?: number;
  readonly answers: 'answers' | 'working' | 'none';
  readonly output?: string;
}

const FILE_FLAGS = ['to', 'places', 'bits', 'signed', 'method'] as const;
const TOPIC_FLAGS = ['level', 'count', 'seed'] as const;

async function readExercises(flags: WorksheetFlags): Promise<Exercise[]> {
  const { base, to, places, bits, signed, method } = flags;
  const notes = new Notes({});
  const customExercises: Exercise[] = [];
  for (const source of sourcesOf(flags, notes)) {
    const lines: { text: string; line: number; file: string | undefined }[] = [];
    for await (const { file, firstLine, texts } of linesOf(source))
      for (const [index, text] of texts.entries()) lines.push({ text, line: firstLine + index, file });
    const texts = lines.map(({ text }) => text);
    for (const { index, read } of questionsIn(texts, { base, to, places, bits, signed, method })) {
      const { text, line, file } = lines[index];
      try {
        const question = read();
        customExercises.push(question.exercise);
        notes.addAll(question.notes, lines[index]);
      } catch (error) {
        throw onLine(line, failureIn(text, error), file);
      }
    }
  }
  if (customExercises.length === 0) throw new Failure('The file has no questions. Write one expression per line.');
  return customExercises;
}

export async function runWorksheet(flags: WorksheetFlags): Promise<void> {
  const { topic, base, level, seed, count, file, title, grids, output = '' } = flags;
  if (topic === undefined && file === undefined)
    throw new UsageFailure('Give --topic, or --file for your own questions. "bxc practice" lists the topics.');
  const misplacedFlag =
    (file ? [] : FILE_FLAGS).find((name) => flags[name] !== undefined) ??
    (topic ? [] : TOPIC_FLAGS).find((name) => flags[name] !== undefined);
  if (misplacedFlag) throw new UsageFailure(`--${misplacedFlag} can only be used with ${file ? '--topic' : '--file'}.`);
  checkOutputIsNotInput(file ?? [], flags.output);
  const setOptions = { base, level, seed, count };
  const generated = topic === undefined ? [] : asUsage(() => exercises(topic, setOptions));
  const allExercises = [...generated, ...(file ? await readExercises(flags) : [])];
  const repeats = topic === undefined ? undefined : repeatNotice(topic, setOptions);
  if (repeats) printMessage(`note: ${repeats}`);
  const format = flags.format ?? (/\.html?$/i.test(output) ? 'html' : /\.tex$/i.test(output) ? 'latex' : 'text');
  const answers = flags.answers === 'working' ? 'working' : flags.answers === 'answers';
  return withOutput(flags, (write) => write(worksheet(allExercises, { format, answers, title, grids })));
}
