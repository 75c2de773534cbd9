// Measures the built bxc command as a shell would run it, start-up and all.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Fault, summarise } from '@bxc/benchmark';
import { projectPath } from '../paths.ts';
import type { CommandResults, Conversion, Race } from '../suite/results.ts';
import { type Finished, REPORTING_PEAK, runChild } from '../worker/child.ts';
import {
  type Batch,
  columnBatch,
  expressionBatch,
  fractionSumBatch,
  hexOf,
  randomValues,
  wholeSumBatch,
} from './batches.ts';

const COMMAND = projectPath('dist/cli.cjs');
const STARTS = 21;
const CONVERSIONS = 3;
const TURNS = 5;
const LINES = 1_000_000;

class WrongOutput extends Error {}

function runChecked(command: string, args: readonly string[], expected: string, input?: Buffer | string): Finished {
  const finished = runChild(command, args, input);
  if (finished.output !== expected) throw new WrongOutput();
  return finished;
}

const runNode = (args: string[], expected: string, input?: Buffer): Finished =>
  runChecked(process.execPath, args, expected, input);

const single = new DataView(new ArrayBuffer(4));

/** The bits that a double would drop are folded into one that it keeps, so that the value is rounded only once. */
function float32Of(value: bigint): string {
  const folded = value < 2n ** 53n || value % 2048n === 0n ? value : (value & ~2047n) | 2048n;
  single.setFloat32(0, Number(folded));
  return single.getUint32(0).toString(16).toUpperCase().padStart(8, '0');
}

/** Pipes random 64-bit values through the command, from decimal to `system`, which `write` spells without BXC. */
function measureConversion(lines: number, system: string, write: (value: bigint) => string): Conversion {
  const values = randomValues(lines);
  const input = Buffer.from(`${values.join('\n')}\n`);
  const expected = `${values.map(write).join('\n')}\n`;
  const args = [...REPORTING_PEAK, COMMAND, 'convert', '--from', '10', '--to', system];
  const samples: number[] = [];
  let peak = 0;
  while (samples.length < CONVERSIONS) {
    const finished = runNode(args, expected, input);
    samples.push(finished.seconds);
    peak = Math.max(peak, finished.peak ?? Number.NaN);
  }
  return { lines, seconds: summarise(samples).seconds, peak };
}

function race({ lines, input, expected, args, rival }: Batch): Race {
  const [own, other]: number[][] = [[], []];
  while (own.length < TURNS) {
    own.push(runNode([COMMAND, ...args], expected, input).seconds);
    if (rival) other.push(runChecked(rival.command, rival.args, expected, rival.input ?? input).seconds);
  }
  return { lines, seconds: summarise(own).seconds, rivalSeconds: rival && summarise(other).seconds };
}

export function measureCommand(scratch: string): CommandResults | Fault {
  const emptyScript = join(scratch, 'empty.js');
  writeFileSync(emptyScript, '');
  const emptyStarts: number[] = [];
  const starts: number[] = [];
  try {
    while (starts.length < STARTS) {
      emptyStarts.push(runNode([emptyScript], '').seconds);
      starts.push(runNode([COMMAND, '1+1'], '2\n').seconds);
    }
    return {
      status: 'measured',
      emptyScript: summarise(emptyStarts),
      startUp: summarise(starts),
      shortFile: measureConversion(LINES / 4, '16', hexOf),
      longFile: measureConversion(LINES, '16', hexOf),
      floatFile: measureConversion(LINES, 'float32', float32Of),
      expressions: race(expressionBatch()),
      column: race(columnBatch(scratch)),
      wholeSum: race(wholeSumBatch(false)),
      squareSum: race(wholeSumBatch(true)),
      fractionSum: race(fractionSumBatch()),
    };
  } catch (error) {
    return error instanceof WrongOutput ? { status: 'wrong' } : { status: 'failed', message: String(error) };
  }
}
