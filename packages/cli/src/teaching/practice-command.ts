// `bxc practice`, which asks a round of exercises and marks the answers.
import { createInterface } from 'node:readline';
import {
  type Exercise,
  type ExerciseOptions,
  exercises,
  type Marking,
  mark,
  markSquare,
  renderText,
  squares,
  topics,
} from '@bxc/teaching';
import { helpAfter, scoreOf } from '@bxc/teaching/practice';
import { gridSoFar } from '@bxc/teaching/render';
import { asUsage, UsageFailure } from '../errors/failure.ts';
import { checkOutputIsNotInput } from '../input/in-place.ts';
import { isTerminal } from '../os/descriptors.ts';
import { print } from '../output/output.ts';

interface PracticeFlags extends ExerciseOptions {
  readonly topic?: string;
  readonly count?: number;
  readonly grid?: boolean;
}

/**
 * One entry that the pupil is asked for: a square of the grid, or the answer. `step` is shown after the hint has
 * failed.
 */
interface PracticePrompt {
  /** The grid as filled in so far, which is printed before the prompt. */
  readonly opening?: string;
  readonly prompt: string;
  readonly step: string;
  mark(entry: string): Marking;
}

function listTopics(): string {
  const lines = topics().flatMap(({ name, title, levelTitles }) => [
    `${name.padEnd(24)}${title}`,
    ...levelTitles.map((level, i) => `${' '.repeat(26)}${i + 1} ${level}`),
  ]);
  return `${lines.join('\n')}\n\nChoose one, as in: bxc practice --topic addition --base 5 --level 2\n`;
}

function promptsOf(exercise: Exercise, inGrid: boolean): PracticePrompt[] {
  const { explanation } = exercise;
  const squarePrompts = (inGrid ? squares(exercise) : []).map((square): PracticePrompt => {
    const working = explanation.workings[square.part];
    const step = `${working.steps[square.cell.step].text} Write ${square.cell.text} in this square.`;
    return {
      opening: gridSoFar(working, square.cell),
      prompt: square.prompt,
      step,
      mark: (entry) => markSquare(exercise, square.cell, entry),
    };
  });
  return [
    ...squarePrompts,
    { prompt: 'Answer:', step: renderText(explanation), mark: (entry) => mark(exercise, entry) },
  ];
}

/**
 * Asks until the entry is right or the step has been shown. Returns the number of wrong entries, or undefined on
 * quitting.
 */
async function askUntilDone(
  practicePrompt: PracticePrompt,
  hint: string,
  read: (prompt: string) => Promise<string | undefined>,
): Promise<number | undefined> {
  if (practicePrompt.opening) print(`\n${practicePrompt.opening}\n\n`);
  for (let wrongCount = 0; ; ) {
    const entry = (await read(`${practicePrompt.prompt} `))?.trim();
    if (entry === undefined || /^:(?:q|quit|exit)$/.test(entry)) return undefined;
    if (entry === '') continue;
    const marking = entry === '?' ? undefined : practicePrompt.mark(entry);
    if (marking) print(`${marking.message}\n`);
    if (marking?.correct) return wrongCount;
    if (marking?.unreadable) continue;
    wrongCount = marking ? wrongCount + 1 : Math.max(2, wrongCount + 1);
    const help = helpAfter(wrongCount);
    if (help !== 'slip') print(help === 'hint' ? `Hint: ${hint}\n` : `\n${practicePrompt.step}\n`);
    if (help === 'step') return wrongCount;
  }
}

export async function runPractice(flags: PracticeFlags): Promise<void> {
  const { topic, seed = `${Math.floor(Math.random() * 1e6)}` } = flags;
  if (topic === undefined) {
    if (Object.keys(flags).length > 0) throw new UsageFailure('Give --topic too. "bxc practice" lists the topics.');
    return print(listTopics());
  }
  const round = asUsage(() => exercises(topic, { ...flags, seed }));
  checkOutputIsNotInput(['-']);
  const isInteractive = isTerminal(0) && isTerminal(1);
  const input = createInterface({
    input: process.stdin,
    output: isInteractive ? process.stdout : undefined,
    terminal: isInteractive,
  });
  input.on('SIGINT', () => input.close());
  const lines = input[Symbol.asyncIterator]();
  const read = async (prompt: string): Promise<string | undefined> => {
    input.setPrompt(prompt);
    if (isInteractive) input.prompt();
    else print(prompt);
    const { value, done } = await lines.next();
    if (!isInteractive || done) print('\n');
    return done ? undefined : value;
  };

  print(`Seed ${JSON.stringify(seed)}. "?" asks for help, and ":quit" ends the round.\n`);
  let [correctCount, askedCount] = [0, 0];
  questions: for (const [index, exercise] of round.entries()) {
    print(`\nQuestion ${index + 1} of ${round.length}. ${exercise.question}\n`);
    let mistakes = 0;
    for (const practicePrompt of promptsOf(exercise, flags.grid === true)) {
      const wrongCount = await askUntilDone(practicePrompt, exercise.hint, read);
      if (wrongCount === undefined) break questions;
      mistakes += wrongCount;
    }
    askedCount++;
    if (mistakes === 0) correctCount++;
  }
  input.close();
  print(`\nScore: ${scoreOf(correctCount, askedCount)}.\n`);
}
