// Runs a race in the calling thread, as a page's worker must. Terminating the worker is what stops it.
import { loadContender } from './contenders/load.ts';
import type { ArithmeticJob } from './job.ts';
import { type Mode, measureTasks } from './measure.ts';
import { Oracle, type Problem } from './oracle.ts';
import type { Outcome, Timing } from './outcome.ts';
import type { Host, Race } from './race.ts';
import { createSampler, secondsOf, summarise } from './samples.ts';
import { arithmeticTask, type Task } from './task.ts';

function sampleFor(seconds: number, sample: () => number): Timing {
  const samples: number[] = [];
  for (let spent = 0; spent <= seconds; ) spent += secondsOf(() => samples.push(sample()));
  return summarise(samples);
}

async function measure(contender: string, problem: Problem, mode: Mode, { seconds }: Race): Promise<Outcome> {
  const { job, sets, answers, ignoreCase } = problem;
  const library = await loadContender(contender);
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
    const task = arithmeticTask(await loadContender('bigint'), job, operands);
    return task.show(task.run());
  });
  return { oracle, measure };
}
