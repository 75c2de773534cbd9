// Runs a race in the calling thread, as a page's worker must. Terminating the worker is what stops it.
import { bigintArithmetic } from './contenders/bigint.ts';
import { tunedLibrary } from './contenders/bxc-tuned.ts';
import { findContender } from './contenders/catalogue.ts';
import { jsbiArithmetic } from './contenders/jsbi.ts';
import { type Library, libraryOf } from './contenders/library.ts';
import { textbookLibrary } from './contenders/textbook.ts';
import type { ArithmeticJob } from './job.ts';
import { type Mode, measureTasks } from './measure.ts';
import { Oracle, type Problem } from './oracle.ts';
import type { Outcome, Timing } from './outcome.ts';
import type { Host, Race } from './race.ts';
import { createSampler, secondsOf, summarise } from './samples.ts';
import { arithmeticTask, type Task } from './task.ts';

/** Like `loadContender`, but with static imports. Dynamic ones make a bundler wrap every module, which enlarges a page. */
function libraryFor(name: string): Library {
  const contender = findContender(name);
  if (!contender) throw new Error(`There is no contender named ${name}.`);
  if (name === 'bigint') return libraryOf(bigintArithmetic);
  if (name === 'jsbi') return libraryOf(jsbiArithmetic);
  return contender.algorithms ? textbookLibrary(contender.algorithms) : tunedLibrary(contender.tuning);
}

function sampleFor(seconds: number, sample: () => number): Timing {
  const samples: number[] = [];
  for (let spent = 0; spent <= seconds; ) spent += secondsOf(() => samples.push(sample()));
  return summarise(samples);
}

async function measure(contender: string, problem: Problem, mode: Mode, { seconds }: Race): Promise<Outcome> {
  const { job, sets, answers, ignoreCase } = problem;
  const library = libraryFor(contender);
  const tasks = sets.map((operands: string[]) => arithmeticTask(library, job, operands));
  return measureTasks(library, tasks, {
    mode,
    isRight: (text: string, index: number) => (ignoreCase ? text.toUpperCase() : text) === answers[index],
    time: (checked: readonly Task[], checkSeconds: number) => sampleFor(seconds, createSampler(checked, checkSeconds)),
  });
}

/** The right results are BigInt's. */
export function createThreadHost(): Host {
  const oracle = new Oracle(async (job: ArithmeticJob, operands: string[]): Promise<string> => {
    const task = arithmeticTask(libraryFor('bigint'), job, operands);
    return task.show(task.run());
  });
  return { oracle, measure };
}
