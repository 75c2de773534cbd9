// The project's targets for speed and memory, and how each figure is computed from a run.

import { formatCount } from '@bxc/benchmark';
import { BIT_SIZES } from '../calls/bits.ts';
import { FUNCTIONS } from '../calls/functions.ts';
import { NATIVE_ROWS, PROGRAMS } from '../programs/catalogue.ts';
import { type NativeRow, type Program, rivalsOf, sizesOf } from '../programs/program.ts';
import { sizeUnit } from '../report/format.ts';
import type { Footprint } from '../worker/protocol.ts';
import { contenderNamed } from './contenders.ts';
import { operationNamed } from './operations.ts';
import { type Part, partOf } from './parts.ts';
import { type Cell, type CommandResults, type Race, type Run, resultOf, secondsIn, timeCell } from './results.ts';

export type Unit = 'times' | 'bytes' | 'seconds' | 'count';

export interface Goal {
  readonly side: 'at least' | 'at most';
  readonly bound: number;
  readonly unit: Unit;
}

/** One figure, which is NaN where the run lacks one of its cells. */
export interface Reading {
  readonly base?: number;
  readonly cells: readonly Cell[];
  figure(run: Run): number;
}

export interface Target {
  readonly title: string;
  readonly goal: Goal;
  readonly readings: readonly Reading[];
}

export const TARGET_BASES = [7, 10, 36, 62];
/** With those that only some targets have. */
export const SHOWN_BASES = [7, 10, 16, 36, 62];
export const BYTE_BASE = 256;
export const MILLION = 1e6;
export const TEN_MILLION = 1e7;
const MEGABYTE = 1e6;

const atLeast = (bound: number, unit: Unit = 'times'): Goal => ({ side: 'at least', bound, unit });
const atMost = (bound: number, unit: Unit = 'times'): Goal => ({ side: 'at most', bound, unit });

/** The fastest of `others` over `cell`. */
function ratio(others: readonly Cell[], cell: Cell, base?: number): Reading {
  const figure = (run: Run): number =>
    Math.min(...others.map((other: Cell) => secondsIn(run, other))) / secondsIn(run, cell);
  return { base, cells: [cell, ...others], figure };
}

function fasterThan(
  rivals: string[],
  operation: string,
  size: number,
  bound: number,
  bases: readonly number[] = TARGET_BASES,
): Target {
  const names = rivals.map((rival: string) => contenderNamed(rival).title).join(' and ');
  return {
    title: `${operationNamed(operation).title}, ${formatCount(size)} ${sizeUnit(operation)}: speed against ${names}`,
    goal: atLeast(bound),
    readings: bases.map((base: number) =>
      ratio(
        rivals.map((rival: string) => timeCell(operation, base, size, rival)),
        timeCell(operation, base, size, 'bxc'),
        base,
      ),
    ),
  };
}

function againstBigInt(operation: string, bounds: Record<number, number>): Target[] {
  return Object.entries(bounds).map(([size, bound]: [string, number]) =>
    fasterThan(['bigint'], operation, Number(size), bound),
  );
}

function smallNumbers(operation: string): Target[] {
  return [20, 100].flatMap((size: number) => [
    fasterThan(['bignumber.js', 'decimal.js'], operation, size, 1, [10]),
    fasterThan(['bignumber.js'], operation, size, 5, [62]),
  ]);
}

function growth(operation: string, size: number, bound: number): Target {
  return {
    title: `${operationNamed(operation).title}: time at ${formatCount(size)} digits over time at a tenth`,
    goal: atMost(bound),
    readings: TARGET_BASES.map((base: number) =>
      ratio([timeCell(operation, base, size, 'bxc')], timeCell(operation, base, size / 10, 'bxc'), base),
    ),
  };
}

function productMemory(title: string, bound: number, bytesOf: (footprint: Footprint) => number): Target {
  return {
    title: `text → multiply → text, ${formatCount(TEN_MILLION)} digits: ${title}`,
    goal: atMost(bound, 'bytes'),
    readings: TARGET_BASES.map((base: number): Reading => {
      const cell: Cell = { ...timeCell('text-multiply', base, TEN_MILLION, 'bxc'), measure: 'memory' };
      const figure = (run: Run): number => {
        const result = resultOf(run, cell);
        return result?.status === 'weighed' ? bytesOf(result) : Number.NaN;
      };
      return { base, cells: [cell], figure };
    }),
  };
}

function programTargets(program: Program | NativeRow): Target[] {
  const bases = 'base' in program ? [program.base] : program.bases;
  return sizesOf(program).flatMap((size: number) => {
    const bound = program.targets[size];
    return bound === null ? [] : fasterThan(rivalsOf(program), program.name, size, bound, bases);
  });
}

/** If a survivor kept alive all that was made with it, the figure would be 1,000. */
function survivorMemory(size: number, bound: number): Target {
  const cell: Cell = { ...timeCell('add', 10, size, 'bxc'), measure: 'retention' };
  const figure = (run: Run): number => {
    const result = resultOf(run, cell);
    return result?.status === 'retained' ? result.survivor / result.together : Number.NaN;
  };
  return {
    title: `keeping one sum in 1,000, ${formatCount(size)} digits: memory for each, over that when all are kept`,
    goal: atMost(bound),
    readings: [{ cells: [cell], figure }],
  };
}

function base58(direction: string, size: number, bound: number): Target {
  const cell = timeCell(`${direction}-base58`, BYTE_BASE, size, 'bxc');
  return {
    title: `${operationNamed(cell.operation).title}, ${formatCount(size)} bytes: speed against @scure/base`,
    goal: atLeast(bound),
    readings: [ratio([{ ...cell, contender: '@scure/base' }], cell)],
  };
}

function base58RoundTrip(): Target {
  const cells = ['to-base58', 'from-base58'].map((name: string) => timeCell(name, BYTE_BASE, MEGABYTE, 'bxc'));
  return {
    title: '1 MB to base58 and back',
    goal: atMost(10, 'seconds'),
    readings: [{ cells, figure: (run: Run) => secondsIn(run, cells[0]) + secondsIn(run, cells[1]) }],
  };
}

function notationCost(direction: string, notation: string): Target {
  const cell = timeCell(`${direction}-${notation}`, 10, MILLION, 'bxc');
  return {
    title: `${operationNamed(cell.operation).title}, ${formatCount(MILLION)} decimal digits: time over that for base 36`,
    goal: atMost(5),
    readings: [ratio([cell], { ...cell, operation: `${direction}-plain` })],
  };
}

/** A target in one base, which its title names, since the table has no column for every base. */
function inBase(base: number, target: Target): Target {
  const readings = target.readings.map((reading: Reading) => ({ ...reading, base: undefined }));
  return { ...target, title: target.title.replace(':', `, base ${base}:`), readings };
}

function growthIn(base: number, operation: string, [short, long]: readonly number[], bound: number): Target {
  return inBase(base, {
    title: `${operationNamed(operation).title}: time at ${formatCount(long)} digits over time at ${formatCount(short)}`,
    goal: atMost(bound),
    readings: [ratio([timeCell(operation, base, long, 'bxc')], timeCell(operation, base, short, 'bxc'))],
  });
}

function againstChangesOfBase(operation: string, size: number, changes: readonly string[]): Target {
  const [cell, ...needed] = [operation, ...changes].map((name: string) => timeCell(name, 10, size, 'bxc'));
  const figure = (run: Run): number =>
    secondsIn(run, cell) / needed.reduce((sum: number, change: Cell) => sum + secondsIn(run, change), 0);
  return inBase(10, {
    title: `${operationNamed(operation).title}, ${formatCount(size)} digits: time over that of its changes of base`,
    goal: atMost(1),
    readings: [{ cells: [cell, ...needed], figure }],
  });
}

function bitTargets(operation: string, changes: readonly string[]): Target[] {
  return [
    ...[2, 16].flatMap((base: number) => [
      ...BIT_SIZES.map((size: number) => inBase(base, fasterThan(['bigint'], operation, size, 0.25, [base]))),
      // Linear time is 100 times, with room for leaving the cache. Karatsuba's would be 1,480.
      growthIn(base, operation, BIT_SIZES, 200),
    ]),
    ...BIT_SIZES.map((size: number) => againstChangesOfBase(operation, size, changes)),
  ];
}

function functionTargets(name: string): Target[] {
  return [
    fasterThan(['decimal.js'], name, 20, 1, [10]),
    fasterThan(['decimal.js'], name, 100, 5, [10]),
    fasterThan(['decimal.js'], name, 500, 30, [10]),
    fasterThan(['gmp'], `long-${name}`, MILLION, 1, [10]),
  ];
}

function primeTestCost(bits: number, bound: number): Target {
  return {
    title: `testing a prime, ${formatCount(bits)} bits: time over that of one modular power`,
    goal: atMost(bound),
    readings: [ratio([timeCell('is-prime', 10, bits, 'bxc')], timeCell('mod-pow', 10, bits, 'bxc'), 10)],
  };
}

function command(title: string, goal: Goal, figureOf: (results: CommandResults) => number): Target {
  const figure = ({ command }: Run): number => (command?.status === 'measured' ? figureOf(command) : Number.NaN);
  return { title, goal, readings: [{ cells: [], figure }] };
}

const overRival = (race: Race | undefined): number =>
  race?.rivalSeconds ? race.seconds / race.rivalSeconds : Number.NaN;

export const TARGETS: readonly Target[] = [
  ...PROGRAMS.flatMap(programTargets),
  ...NATIVE_ROWS.flatMap(programTargets),
  ...againstBigInt('text-add', { 100: 1, 1000: 3, 1000000: 100 }),
  ...againstBigInt('text-multiply', { 100: 1, 1000: 2, 10000: 10, 100000: 25, 1000000: 60 }),
  ...againstBigInt('text-divide', { 100: 1, 1000000: 15 }),
  ...againstBigInt('rebase', { 1000000: 4 }),
  ...againstBigInt('add', { 1000: 0.25, 10000: 0.4 }),
  ...againstBigInt('subtract', { 1000: 0.25, 10000: 0.4 }),
  ...againstBigInt('multiply', { 100: 0.4, 1000: 1.3, 10000: 1.3, 100000: 2, 1000000: 4 }),
  ...againstBigInt('divide', { 100: 0.3, 1000: 0.8, 100000: 2, 1000000: 4 }),
  fasterThan(['gmp'], 'exact-divide', 10_000, 0.25),
  fasterThan(['gmp'], 'text-multiply', MILLION, 8),
  fasterThan(['gmp'], 'multiply', MILLION, 1),
  ...['text-add', 'text-multiply', 'text-divide'].flatMap(smallNumbers),
  growth('multiply', TEN_MILLION, 15),
  growth('rebase', TEN_MILLION, 20),
  // Quadratic time would be 100 times, and Karatsuba's 38.
  growth('exact-divide', 100_000, 40),
  productMemory('peak memory', 500 * MEGABYTE, ({ peak }: Footprint) => peak),
  productMemory('memory not given back', 50 * MEGABYTE, ({ before, after }: Footprint) => Math.max(0, after - before)),
  ...[300, 1000, 10_000].map((size: number) => survivorMemory(size, 16)),
  ...['to', 'from'].flatMap((direction: string) => [base58(direction, 32, 1), base58(direction, 1024, 10)]),
  base58RoundTrip(),
  ...['emoji', 'negative', 'bijective', 'array'].flatMap((name: string) => [
    notationCost('to', name),
    notationCost('from', name),
  ]),
  ...FUNCTIONS.flatMap(functionTargets),
  primeTestCost(2048, 5),
  ...bitTargets('xor', ['to-binary', 'via-binary']),
  ...bitTargets('shift-bits', ['via-binary']),
  ...['to-factoradic', 'from-factoradic'].map((name: string) => growthIn(10, name, [10_000, 100_000], 40)),
  command(
    '`bxc convert`: time for a million values to float32 over that to hexadecimal',
    atMost(10),
    ({ floatFile, longFile }: CommandResults) => floatFile.seconds / longFile.seconds,
  ),
  command(
    '`bxc convert`: 64-bit values a second',
    atLeast(300_000, 'count'),
    ({ longFile }: CommandResults) => longFile.lines / longFile.seconds,
  ),
  command(
    '`bxc convert`: peak memory for a million lines over that for a quarter of them',
    atMost(1.25),
    ({ shortFile, longFile }: CommandResults) => longFile.peak / shortFile.peak,
  ),
  command(
    '`bxc`: time for 200,000 lines of `a * 3 + 1` over that of bc',
    atMost(3),
    ({ expressions }: CommandResults) => overRival(expressions),
  ),
  command(
    "`bxc convert`: time for a column of a million CSV rows over that of Python's csv module",
    atMost(2),
    ({ column }: CommandResults) => overRival(column),
  ),
];

export function targetsIn(part: Part): Target[] {
  return TARGETS.filter(
    ({ readings: [{ cells }] }: Target) => (cells.length > 0 ? partOf(cells[0]) : 'command') === part,
  );
}

export function meets({ side, bound }: Goal, figure: number): boolean {
  return side === 'at least' ? figure >= bound : figure <= bound;
}
