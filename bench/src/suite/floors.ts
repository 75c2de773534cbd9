// The floors that `--targets` checks. Each is well below what is measured, so that a miss means a regression and not
// a noisy machine. Every figure is a ratio within one run, and higher is better.
import { formatCount } from '@bxc/benchmark';
import { describeWork, sizeUnit } from '../report/format.ts';
import { contenderNamed } from './contenders.ts';
import { BYTE_BASE } from './notations.ts';
import { type Cell, type Run, retentionIn, secondsIn, timeCell } from './results.ts';

export interface Floor {
  readonly title: string;
  readonly minimum: number;
  readonly cells: readonly Cell[];
  /** Returns NaN if the run lacks a measurement that the figure needs. */
  figure(run: Run): number;
}

const titleOf = ({ operation, base, size }: Cell): string =>
  `${describeWork(operation, base)}, ${formatCount(size)} ${sizeUnit(operation)}`;

/** A floor for the rival's time over BXC's. */
function speed(operation: string, base: number, size: number, minimum: number, rival = 'bigint'): Floor {
  const [ours, theirs] = ['bxc', rival].map((contender: string) => timeCell(operation, base, size, contender));
  return {
    title: `${titleOf(ours)}: speed against ${contenderNamed(rival).title}`,
    minimum,
    cells: [ours, theirs],
    figure: (run: Run) => secondsIn(run, theirs) / secondsIn(run, ours),
  };
}

/** If a result kept alive all that was made with it, the figure would be 0.001. */
function survivorMemory(size: number, minimum: number): Floor {
  const cell: Cell = { ...timeCell('add', 10, size, 'bxc'), measure: 'retention' };
  return {
    title: `${titleOf(cell)}: memory for a sum when all are kept, over that when one in 1,000 is`,
    minimum,
    cells: [cell],
    figure(run: Run): number {
      const retention = retentionIn(run, cell);
      return retention ? retention.together / retention.survivor : Number.NaN;
    },
  };
}

/** If the command held its whole input, the figure would approach 0.25. */
const STREAMING: Floor = {
  title: '`bxc convert`: peak memory for 250,000 lines over that for a million',
  minimum: 0.6,
  cells: [],
  figure: ({ command }: Run) =>
    command?.status === 'measured' ? command.shortFile.peak / command.longFile.peak : Number.NaN,
};

/** A floor for the rival's time over the command's, on a sum over a range. */
function rangeSpeed(title: string, race: 'wholeSum' | 'fractionSum', minimum: number): Floor {
  return {
    title,
    minimum,
    cells: [],
    figure({ command }: Run): number {
      const { seconds, rivalSeconds } = (command?.status === 'measured' && command[race]) || {};
      return (rivalSeconds ?? Number.NaN) / (seconds ?? Number.NaN);
    },
  };
}

export const FLOORS: readonly Floor[] = [
  speed('text-multiply', 10, 1000, 2),
  speed('text-multiply', 10, 1e6, 30),
  speed('text-multiply', 62, 10_000, 10),
  speed('rebase', 10, 1e6, 5),
  speed('add', 10, 10_000, 0.15),
  speed('multiply', 10, 10_000, 1.3),
  speed('multiply', 10, 1e6, 2.5),
  speed('divide', 10, 1000, 0.6),
  speed('divide', 10, 1e6, 4),
  survivorMemory(1000, 0.03),
  speed('short-add', 10, 20, 0.3),
  speed('short-multiply', 10, 20, 0.25),
  speed('rounded-products', 10, 30, 0.25),
  speed('to-base58', BYTE_BASE, 1024, 5, '@scure/base'),
  speed('fibonacci-in-place', 10, 60_000, 1),
  speed('mod-pow', 10, 2048, 1),
  speed('prices', 10, 100_000, 1.3, 'big.js'),
  speed('exp', 10, 100, 5, 'decimal.js'),
  speed('pi', 10, 1e6, 1.5, 'gmp'),
  speed('factor', 10, 18, 0.5, 'gp'),
  STREAMING,
  rangeSpeed('`bxc` on a sum of a million whole terms: speed against bc', 'wholeSum', 0.7),
  rangeSpeed('`bxc` on the exact sum of 1/k² to 100,000: speed against PARI/GP', 'fractionSum', 1),
];

export function floorsMissedIn(run: Run): Floor[] {
  return FLOORS.filter(({ figure, minimum }: Floor) => figure(run) < minimum);
}
