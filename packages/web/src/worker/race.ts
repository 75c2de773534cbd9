// The jobs of the Race view. `@bxc/benchmark` checks, measures and analyses, and these jobs lay its rows out for display.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import {
  type Contender,
  contendersFor,
  createThreadHost,
  crossoversOf,
  defaultContenders,
  figureOf,
  fitExponent,
  formatCount,
  formatSeconds,
  type Operation,
  pointsOf,
  type Race,
  type Row,
  resultBaseOf,
  runRace,
  toCsv,
} from '@bxc/benchmark';
import { NO_CONTENDERS, RACE_OPERATIONS, type Settings } from '../link/settings.ts';

const TIMED_SIZES = [10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];
const COUNTED_SIZES = TIMED_SIZES.filter((size) => size <= 1e5);
const SAMPLING_SECONDS = 0.05;
const MAX_CALL_SECONDS = 0.75;

export interface Entrant {
  name: string;
  title: string;
  /** Its position among the available contenders, which fixes its colour whichever others are ticked. */
  index: number;
  /** Whether it is the engine with one algorithm or kernel forced. */
  isForced: boolean;
  /** The theoretical exponent. A library that switches between algorithms has none. */
  theory?: string;
}

/** What a race will measure. */
export interface RacePlan {
  title: string;
  /** A sentence that says what a size means. */
  operands: string;
  isCounting: boolean;
  sizes: number[];
  available: Entrant[];
  /** The names of the contenders that run if the link names none. */
  usual: string[];
  entrants: Entrant[];
}

/** The results so far. There is a series for each entrant, with a cell for each size. */
export interface Standings {
  series: { exponent?: number; cells: { value?: number; text: string }[] }[];
  crossovers: { winner: string; loser: string; size: string }[];
  /** Empty until something has been measured. */
  csv: string;
}

function toEntrant({ name, title, role, exponent, complexity }: Contender, index: number): Entrant {
  const isForced = role === 'algorithm';
  return {
    name,
    index,
    isForced,
    title: isForced && !title.startsWith('BXC') ? `BXC, ${title}` : title,
    theory: complexity?.includes('log') ? `${exponent} (n log n)` : exponent?.toString(),
  };
}

/** `unknown` holds the names in the link that cannot run with its other settings. */
function readSettings(settings: Settings['race']): { plan: RacePlan; race: Race; unknown: string[] } {
  const operation = settings.operation as Operation;
  const base = Number(settings.base);
  const counts = settings.measure === 'counts';
  // `one-digit` only repeats a textbook algorithm under another name.
  const available = contendersFor(operation, counts)
    .filter(({ name }) => name !== 'one-digit')
    .map(toEntrant);
  const usual = defaultContenders(operation, counts).map(({ name }) => name);
  const names = settings.contenders === '' ? usual : settings.contenders.split(',');
  const entrants = available.filter(({ name }) => names.includes(name));
  const sizes = counts ? COUNTED_SIZES : TIMED_SIZES;
  const bases = operation === 'convert' ? `from ${base} to ${resultBaseOf({ operation, base })}` : `in base ${base}`;
  const operands =
    operation === 'divide'
      ? 'Each size is the number of digits in the divisor. The dividend has twice as many.'
      : 'The operands have random digits.';
  return {
    plan: {
      title: `${RACE_OPERATIONS[operation]} ${bases}`,
      operands,
      isCounting: counts,
      sizes,
      available,
      usual,
      entrants,
    },
    race: {
      operation,
      base,
      counts,
      sizes,
      contenders: entrants.map(({ name }) => name),
      seconds: SAMPLING_SECONDS,
      limit: MAX_CALL_SECONDS,
    },
    unknown: names.filter((name) => name !== NO_CONTENDERS && !available.some((entrant) => entrant.name === name)),
  };
}

function cellText(row: Row): string {
  switch (row.status) {
    case 'timed':
      return formatSeconds(row.seconds);
    case 'counted':
      return formatCount(figureOf(row) as number);
    case 'failed':
      return `failed: ${row.message}`;
    default:
      return { wrong: 'wrong result', refused: 'too long', skipped: 'skipped' }[row.status];
  }
}

function standingsOf({ entrants, sizes, isCounting }: RacePlan, rows: Row[]): Standings {
  const points = new Map(entrants.map(({ name, title }) => [title, pointsOf(rows, name)]));
  return {
    series: entrants.map(({ name, title }) => ({
      exponent: fitExponent(points.get(title) ?? []),
      cells: sizes.map((size) => {
        const row = rows.find((candidate) => candidate.contender === name && candidate.size === size);
        return { value: figureOf(row), text: row ? cellText(row) : '' };
      }),
    })),
    crossovers: crossoversOf(points).map((crossover) => ({ ...crossover, size: formatCount(crossover.size, 2) })),
    csv: rows.some(figureOf) ? toCsv(rows, isCounting) : '',
  };
}

/** Describes the race, with empty standings, so that the page has its final layout before the race starts. */
export function* racePlan(settings: Settings['race']): Generator<{ plan?: RacePlan; standings?: Standings }> {
  const { plan, unknown } = readSettings(settings);
  yield { plan, standings: standingsOf(plan, []) };
  if (unknown.length > 0) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `This race has no contender named ${quote(unknown[0])}. Tick or untick one to leave it out.`,
    );
  }
}

/** Yields the standings after every measurement, with the size that is measured next. */
export async function* race(settings: Settings['race']): AsyncGenerator<{ standings?: Standings; size?: number }> {
  const { plan, race: specification } = readSettings(settings);
  const rows: Row[] = [];
  for await (const row of runRace(specification, createThreadHost())) {
    rows.push(row);
    yield { standings: standingsOf(plan, rows), size: plan.sizes[Math.floor(rows.length / plan.entrants.length)] };
  }
}
