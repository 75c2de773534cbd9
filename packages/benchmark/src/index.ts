// The part of the benchmark harness that needs no Node API. A page's worker runs a race like this:
//
//   for await (const row of runRace(race, createThreadHost())) postMessage(row);

export {
  axisOf,
  crossover,
  figureOf,
  fitExponent,
  type Point,
  pointsOf,
  type Ratio,
  ratiosOf,
  totalOf,
} from './analysis.ts';
export {
  CONTENDERS,
  type Contender,
  contendersFor,
  defaultContenders,
  findContender,
  OPERATIONS,
  type Operation,
} from './contenders/catalogue.ts';
export { type Arithmetic, type Library, libraryOf } from './contenders/library.ts';
export { type Crossover, crossoversOf } from './crossovers.ts';
export { toCsv } from './csv.ts';
export { DIGIT_VALUES, DIGITS, ignoresCase, NATIVE_PREFIXES } from './digits.ts';
export { forecast, type Observation } from './forecast.ts';
export { formatCount, formatSeconds, formatSize, formatTimes } from './format.ts';
export { type ArithmeticJob, defaultTargetBase, type Work, type Workload } from './job.ts';
export { check, type Mode } from './measure.ts';
export { operandSets, randomNumeral, sizeProblem } from './operands.ts';
export { Oracle, type Problem } from './oracle.ts';
export {
  type Counted,
  type Counts,
  type Fault,
  failure,
  isBigIntLimit,
  isFault,
  type Outcome,
  type Skipped,
  type Timing,
} from './outcome.ts';
export { type Host, type Race, type Row, resultBaseOf, runRace, workloadOf } from './race.ts';
export { createSampler, secondsOf, summarise } from './samples.ts';
export { Series } from './series.ts';
export { lengthsOf, MAX_SIZE, parseSize, type Size, sizeFrom } from './size.ts';
export { arithmeticTask, copyOut, releaseOutputBuffer, type Task } from './task.ts';
export { createThreadHost } from './thread-host.ts';
