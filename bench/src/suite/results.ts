// What a run measures, and what it stores as JSON.
import { type Fault, lengthsOf, type Size, type Skipped, sizeFrom } from '@bxc/benchmark';
import type { Footprint, Retention, Timing } from '../worker/protocol.ts';

export interface Cell {
  readonly measure: 'time' | 'memory' | 'retention';
  readonly operation: string;
  /** For a notation, the base of its source: 10, or 256 for bytes. */
  readonly base: number;
  /** Digits of an operand (a dividend has twice as many), bytes, or a program's own unit. */
  readonly size: number;
  /** The digits of the second operand, if the size was given as `AxB`. */
  readonly secondSize?: number;
  readonly contender: string;
}

export type Outcome = Timing | Footprint | Retention | Fault | Skipped;

export type Result = Cell & Outcome;

export interface Conversion {
  readonly lines: number;
  readonly seconds: number;
  readonly peak: number;
}

/** A long job, for the command and for another tool if that is installed. */
export interface Race {
  /** The number of lines, or of terms. */
  readonly lines: number;
  readonly seconds: number;
  readonly rivalSeconds?: number | undefined;
}

export interface CommandResults {
  readonly status: 'measured';
  readonly emptyScript: Timing;
  readonly startUp: Timing;
  readonly shortFile: Conversion;
  readonly longFile: Conversion;
  /** The values of the long file, to float32. */
  readonly floatFile: Conversion;
  /** Against bc. A stored run may lack this race, and those below. */
  readonly expressions?: Race;
  /** Against Python's csv module. */
  readonly column?: Race;
  /** Sums over a range. The first two are against bc, and the third is against PARI/GP. */
  readonly wholeSum?: Race;
  readonly squareSum?: Race;
  readonly fractionSum?: Race;
}

export interface Machine {
  readonly processor: string;
  readonly cores: number;
  readonly memory: number;
  readonly system: string;
  /** The load average before the run, which shows whether the machine was quiet. */
  readonly load: number;
  readonly versions: Readonly<Record<string, string>>;
}

export interface EngineResults {
  readonly name: string;
  readonly title: string;
  readonly results: readonly Result[];
  readonly fault?: Fault;
}

export interface Run {
  readonly plan: string;
  readonly started: string;
  readonly seconds: number;
  readonly machine: Machine;
  readonly results: readonly Result[];
  readonly command?: CommandResults | Fault;
  readonly engines?: readonly EngineResults[];
}

export function sizeOf({ size, secondSize }: Cell): Size {
  return sizeFrom([size, secondSize]);
}

export function sizeFields(given: Size): Pick<Cell, 'size' | 'secondSize'> {
  const [size, secondSize] = lengthsOf(given);
  return secondSize ? { size, secondSize } : { size };
}

export function keyOf(cell: Cell): string {
  return `${cell.measure} ${cell.operation} ${cell.base} ${sizeOf(cell)} ${cell.contender}`;
}

export function timeCell(operation: string, base: number, size: Size, contender: string): Cell {
  return { measure: 'time', operation, base, ...sizeFields(size), contender };
}

export function resultOf(
  { results }: Run,
  { measure, operation, base, size, secondSize, contender }: Cell,
): Result | undefined {
  return results.find(
    (result: Result) =>
      result.size === size &&
      result.secondSize === secondSize &&
      result.base === base &&
      result.operation === operation &&
      result.contender === contender &&
      result.measure === measure,
  );
}

/** NaN for what was not timed, so that whatever is worked out from it is NaN too. */
export function secondsIn(run: Run, cell: Cell): number {
  const result = resultOf(run, cell);
  return result?.status === 'timed' ? result.seconds : Number.NaN;
}

export function retentionIn(run: Run, cell: Cell): Retention | undefined {
  const result = resultOf(run, { ...cell, measure: 'retention' });
  return result?.status === 'retained' ? result : undefined;
}

export function timesFasterThanBigInt(run: Run, cell: Cell): number {
  return secondsIn(run, { ...cell, contender: 'bigint' }) / secondsIn(run, cell);
}
