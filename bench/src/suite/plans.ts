// Which cells a run measures, and how much time each is given.
import { type Size, sizeProblem } from '@bxc/benchmark';
import { FUNCTION_CALLS } from '../calls/functions.ts';
import { ENGINES, type Engine } from '../engines/installed.ts';
import { programNamed } from '../programs/catalogue.ts';
import { EVERYDAY_BASES, EVERYDAY_CALLS, shortNumber } from '../programs/everyday.ts';
import { type Call, rivalsOf, runsIn } from '../programs/program.ts';
import { contenderNamed, contendersIn } from './contenders.ts';
import { FLOORS, type Floor } from './floors.ts';
import { cellsOf, type Match, NATIVE_MATCHES, OPERATION_MATCHES, PROGRAM_MATCHES } from './headline.ts';
import { BYTE_BASE, LONG_NOTATIONS } from './notations.ts';
import { ARITHMETIC_OPERATIONS, type Operation, operationNamed, takesBytes } from './operations.ts';
import { PARTS, type Part, partOf } from './parts.ts';
import { type Cell, keyOf, type Run, sizeOf, timeCell } from './results.ts';

export interface PlannedCell extends Cell {
  /** About how long to spend on samples. */
  readonly seconds: number;
  /** It is skipped if one call is forecast to take longer. */
  readonly limit: number;
  /** How many turns a quick call gets. Its figure is that of the middle turn. */
  readonly turns: number;
  /** How many times it is measured in a new process, if more than once. Its figure is that of the middle run. */
  readonly runs?: number;
}

export interface Plan {
  readonly name: string;
  readonly cells: readonly PlannedCell[];
  /** Whether to measure the bxc command. */
  readonly command: boolean;
  readonly engines: readonly Engine[];
}

export interface Choices {
  readonly full?: boolean;
  readonly targets?: boolean;
  readonly part?: readonly Part[];
  readonly operation?: readonly string[];
  readonly base?: readonly number[];
  readonly size?: readonly Size[];
  /** The user's modules, by their names as contenders. They run beside the other contenders. */
  readonly modules?: readonly string[];
  readonly contender?: readonly string[];
  readonly engine?: readonly string[];
  readonly seconds?: number;
  readonly limit?: number;
}

/** Chosen like an operation, though it has no cells. */
export const COMMAND = 'command';
const MILLION = 1e6;
const TEN_MILLION = 1e7;
const BASES = [7, 10, 16, 36, 62];
const SIZES = [20, 100, 1000, 10_000, 100_000, MILLION];
const BYTE_SIZES = [32, 1024, 32_768, MILLION];
const MAIN_BASES = [10, 62];
const MAIN_OPERATIONS = ['text-add', 'text-multiply', 'text-divide', 'rebase', 'add', 'multiply', 'divide'];
const ALL_OPERATIONS = ARITHMETIC_OPERATIONS.map(({ name }: Operation) => name);
const WHOLE_OPERATIONS = ALL_OPERATIONS.filter((name: string) => name !== 'exact-divide');
/** The operations on which docs/benchmark-tables.md shows every rival at every size. */
const RIVAL_OPERATIONS = ['text-add', 'text-multiply', 'text-divide', 'rebase', 'multiply', 'divide', 'exact-divide'];
const BASE58 = ['to-base58', 'from-base58'];
const PAIR = ['bxc', 'bigint'];
const RIVALS = contendersIn('rival');
const ALGORITHMS = contendersIn('algorithm');

type Effort = Pick<PlannedCell, 'seconds' | 'limit' | 'turns' | 'runs'>;
const BRIEF: Effort = { seconds: 0.04, limit: 0.5, turns: 1 };
const GENEROUS: Effort = { seconds: 0.04, limit: 8, turns: 1 };
const UNLIMITED: Effort = { seconds: 0.04, limit: Infinity, turns: 1 };
const CAREFUL: Effort = { seconds: 0.03, limit: Infinity, turns: 7 };
/** One call of a program is thousands of operations, so it needs fewer turns to outlast a slow spell. */
const PROGRAM_TURNS = 3;

function carefully(cell: Cell): PlannedCell {
  return { ...cell, ...CAREFUL, turns: programNamed(cell.operation) ? PROGRAM_TURNS : CAREFUL.turns };
}

function isPossible(cell: Cell): boolean {
  const { base, size, secondSize, contender } = cell;
  const operation = operationNamed(cell.operation);
  if (secondSize && (operation.kind !== 'arithmetic' || sizeProblem(operation.work, sizeOf(cell)))) return false;
  if (operation.kind === 'program')
    return runsIn(operation, base) && (contender === 'bxc' || contender in operation.rivals);
  const changesNothing = operation.kind === 'arithmetic' && operation.resultBase?.(base) === base;
  return !changesNothing && contenderNamed(contender).can(operation, base, size);
}

function basesFor(operation: Operation, bases: readonly number[]): readonly number[] {
  if (operation.kind !== 'notation') return bases;
  return [takesBytes(operation) ? BYTE_BASE : 10];
}

function sizesFor(operation: Operation): readonly number[] {
  if (operation.kind === 'program') return operation.sizes;
  // Its right answer takes quadratic time.
  if (operation.kind === 'notation' && operation.notation === 'factoradic') return SIZES.slice(0, -1);
  return takesBytes(operation) ? BYTE_SIZES : SIZES;
}

function grid(
  effort: Effort,
  operations: readonly string[],
  bases: readonly number[],
  contenders: readonly string[],
  sizes?: readonly Size[],
): PlannedCell[] {
  const cells: PlannedCell[] = [];
  for (const operation of operations.map(operationNamed)) {
    for (const base of basesFor(operation, bases)) {
      for (const size of sizes ?? sizesFor(operation)) {
        for (const contender of contenders)
          cells.push({ ...timeCell(operation.name, base, size, contender), ...effort });
      }
    }
  }
  return cells.filter(isPossible);
}

function floorCells(): PlannedCell[] {
  return FLOORS.flatMap(({ cells }: Floor) => cells).map(carefully);
}

function measuring(measure: Cell['measure'], cells: readonly PlannedCell[]): PlannedCell[] {
  return cells.map((cell: PlannedCell) => ({ ...cell, measure }));
}

const namesOf = (calls: readonly Call[]): string[] => calls.map(({ name }: Call) => name);
const bothWays = (notation: string): string[] => [`to-${notation}`, `from-${notation}`];

function everydayCells(): PlannedCell[] {
  return [
    ...grid(CAREFUL, namesOf(EVERYDAY_CALLS), EVERYDAY_BASES, PAIR),
    ...measuring('retention', grid(UNLIMITED, [shortNumber.name], EVERYDAY_BASES, PAIR)),
  ];
}

function callCells(): PlannedCell[] {
  const bitOperations = ['xor', 'shift-bits'];
  return [
    ...grid(CAREFUL, bitOperations, [2, 16], PAIR),
    ...grid(CAREFUL, [...bitOperations, 'to-binary', 'via-binary', 'is-prime'], [10], ['bxc']),
    ...grid(CAREFUL, namesOf(FUNCTION_CALLS), [10], ['bxc', 'decimal.js', 'gmp']),
  ].map(carefully);
}

function inRuns(matches: readonly Match[], runs: number): PlannedCell[] {
  return matches
    .flatMap((match: Match) => cellsOf(match))
    .map((cell: Cell) => ({ ...cell, ...UNLIMITED, turns: PROGRAM_TURNS, runs }));
}

function quickCells(): PlannedCell[] {
  return [
    ...grid(UNLIMITED, MAIN_OPERATIONS, MAIN_BASES, PAIR),
    ...grid(GENEROUS, ['text-multiply', 'multiply'], [10], ['gmp']),
    ...grid(BRIEF, ['text-multiply', 'multiply'], [10], RIVALS),
    ...grid(BRIEF, ['multiply'], [10], ALGORITHMS),
    ...grid(BRIEF, BASE58, [], ['bxc', ...RIVALS], [32, 1024]),
  ];
}

function fullCells(): PlannedCell[] {
  const memory = [
    ...grid(UNLIMITED, ['text-multiply'], MAIN_BASES, ['bxc'], [TEN_MILLION]),
    ...grid(UNLIMITED, ['multiply'], [10], [...PAIR, 'gmp'], [TEN_MILLION]),
    ...grid(UNLIMITED, ['text-multiply', 'rebase', 'multiply', 'divide'], [10], [...PAIR, 'gmp', 'scalar'], [MILLION]),
  ];
  return [
    ...inRuns(OPERATION_MATCHES, 5),
    ...inRuns(PROGRAM_MATCHES, 3),
    ...inRuns(NATIVE_MATCHES, 3),
    ...everydayCells(),
    ...callCells(),
    ...floorCells(),
    ...grid(CAREFUL, LONG_NOTATIONS.flatMap(bothWays), [10], ['bxc'], [MILLION]),
    ...grid(CAREFUL, bothWays('factoradic'), [10], ['bxc'], [10_000, 100_000]),
    ...grid(UNLIMITED, MAIN_OPERATIONS, BASES, PAIR),
    ...grid(UNLIMITED, WHOLE_OPERATIONS, [10], PAIR),
    ...grid(UNLIMITED, WHOLE_OPERATIONS, [16], PAIR, SIZES.slice(0, -1)),
    ...grid(UNLIMITED, ['multiply'], [10], [...PAIR, 'gmp'], [TEN_MILLION]),
    ...grid(GENEROUS, RIVAL_OPERATIONS, [10], ['bxc', 'gmp']),
    ...grid(GENEROUS, ['text-multiply', 'multiply'], [10], ['gmp-wasm'], [MILLION]),
    ...grid(BRIEF, RIVAL_OPERATIONS, [10], RIVALS),
    ...grid(BRIEF, ['text-multiply'], [62], RIVALS),
    ...grid(BRIEF, ['multiply', 'divide'], [10], ALGORITHMS),
    ...grid(UNLIMITED, BASE58, [], ['bxc']),
    ...grid(BRIEF, BASE58, [], RIVALS),
    ...measuring('memory', memory),
    ...measuring('retention', grid(UNLIMITED, ['add'], [10], ['bxc'], [300, 1000, 10_000])),
  ];
}

function chosenCells({ operation, base, size, contender, modules = [] }: Choices): PlannedCell[] {
  const operations = (operation ?? MAIN_OPERATIONS).filter((name: string) => name !== COMMAND);
  return operations.flatMap((name: string) => {
    const program = programNamed(name);
    const contenders = contender ?? (program ? ['bxc', ...rivalsOf(program)] : [...PAIR, '@scure/base']);
    return grid(CAREFUL, [name], base ?? MAIN_BASES, [...contenders, ...modules], size).map((cell: Cell) => ({
      ...carefully(cell),
      limit: program || PAIR.includes(cell.contender) ? Infinity : GENEROUS.limit,
    }));
  });
}

function isChosen(cell: Cell, choices: Choices): boolean {
  const chosen = { ...cell, size: sizeOf(cell) };
  return (['operation', 'base', 'size', 'contender'] as const).every(
    (field: keyof Cell & keyof Choices) => (choices[field] as unknown[] | undefined)?.includes(chosen[field]) ?? true,
  );
}

/** A cell that is listed twice keeps its first effort. */
function distinct(cells: readonly PlannedCell[]): PlannedCell[] {
  const byKey: Map<string, PlannedCell> = new Map();
  for (const cell of cells) if (!byKey.has(keyOf(cell))) byKey.set(keyOf(cell), cell);
  return [...byKey.values()];
}

/** The choices narrow `full` and `targets`. Without either, they are the run. */
function wholePlan(choices: Choices): Plan {
  const narrowed = Boolean(choices.operation ?? choices.base ?? choices.size ?? choices.contender);
  const engines = ENGINES.filter(({ name }: Engine) => choices.engine?.includes(name) ?? (choices.full && !narrowed));
  const preset = choices.full ? fullCells() : choices.targets ? floorCells() : undefined;
  if (choices.engine && !preset && !narrowed) return { name: 'chosen', cells: [], command: false, engines };
  const cells =
    preset?.filter((cell: Cell) => isChosen(cell, choices)) ?? (narrowed ? chosenCells(choices) : quickCells());
  return {
    name: narrowed ? 'chosen' : choices.full ? 'full' : choices.targets ? 'targets' : 'quick',
    cells: distinct(cells).map((cell: PlannedCell) => ({
      ...cell,
      seconds: choices.seconds ?? cell.seconds,
      limit: choices.limit ?? cell.limit,
    })),
    command: choices.operation?.includes(COMMAND) ?? (preset !== undefined && !narrowed),
    engines,
  };
}

/** Parts are those of the full run, or with `targets` of the floors. */
export function planFor(choices: Choices): Plan {
  const { part: parts } = choices;
  if (!parts) return wholePlan(choices);
  const plan = wholePlan({ ...choices, full: !choices.targets });
  return {
    name: parts.join(' and '),
    cells: plan.cells.filter((cell: Cell) => parts.includes(partOf(cell))),
    command: plan.command && parts.includes('command'),
    engines: parts.includes('engines') ? plan.engines : [],
  };
}

/** The parts of which a run has every cell. Of the other engines, it need only have one. */
export function partsMeasuredIn(run: Run): Part[] {
  const measured = new Set(run.results.map(keyOf));
  return PARTS.filter((part: Part) => {
    const { cells, command, engines } = planFor({ part: [part] });
    return (
      cells.every((cell: Cell) => measured.has(keyOf(cell))) &&
      (!command || run.command !== undefined) &&
      (engines.length === 0 || Boolean(run.engines?.length))
    );
  });
}
