// `npm run calibrate`: measures each of the engine's crossovers and prints it beside the current threshold.
import { DEFAULT_THRESHOLDS } from '@bxc/arithmetic/tuning';
import { formatCount, formatTimes } from '@bxc/benchmark';
import { Command } from 'commander';
import { listOf, nameAmong, wholeNumber } from '../flags.ts';
import { formatTable } from '../report/format.ts';
import { isCap, probeFor } from './probes.ts';
import { bestCut, sweep, type Trial } from './sweep.ts';

interface Options {
  readonly threshold?: string[];
  readonly base?: number[];
  readonly rounds: number;
  readonly verbose?: boolean;
}

const table: Record<string, number> = { ...DEFAULT_THRESHOLDS };
const names = Object.keys(table);

const {
  threshold: chosen = names,
  base: bases = [10, 62],
  rounds,
  verbose,
} = new Command('npm run calibrate --')
  .description(
    'Measures each crossover in packages/arithmetic/src/thresholds.ts, and prints it beside the present value.',
  )
  .option('-t, --threshold <names>', `some of ${names.join(', ')}`, listOf(nameAmong(names)))
  .option('-b, --base <bases>', 'from 2 to 62 (default: 10,62)', listOf(wholeNumber(2, 62)))
  .option('--rounds <count>', 'timings of each side at each size; more resist noise better', wholeNumber(1, 1000), 40)
  .option('--verbose', 'show the gain at every size that was tried')
  .parse()
  .opts<Options>();

function describeCut(trials: readonly Trial[]): string {
  const cut = bestCut(trials);
  if (cut === trials.length) return `> ${formatCount(trials[cut - 1].value)}`;
  return `${cut === 0 ? '≤ ' : ''}${formatCount(trials[cut].value)}`;
}

function calibrate(name: string): string[] {
  const present = table[name];
  const unmeasured = (reason: string): string[] => [name, reason, formatCount(present), ...bases.map(() => '')];
  const probe = probeFor(name);
  if (isCap(name)) return unmeasured('a cap, not a crossover');
  if (!Number.isFinite(present)) return unmeasured('turned off');
  if (!probe) return unmeasured('needs a probe in bench/src/calibration/probes.ts');

  const cuts = bases.map((base: number): string => {
    console.error(`${name}, base ${base}`);
    const trials = sweep(name, present, probe, base, rounds);
    if (verbose) console.error(trials.map(({ value, gain }: Trial) => `  ${value}: ${formatTimes(gain)}`).join(''));
    return describeCut(trials);
  });
  return [
    name,
    probe.title + (probe.tuning.kernel === 'scalar' ? ', scalar kernel' : ''),
    formatCount(present),
    ...cuts,
  ];
}

console.log(
  formatTable(['threshold', 'work', 'present', ...bases.map((base: number) => `base ${base}`)], chosen.map(calibrate)),
);
