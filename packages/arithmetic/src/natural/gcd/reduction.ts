// The state that the gcd algorithms share, and one step of Euclid's algorithm on it.
import { add, subtract } from '../add.ts';
import { divide } from '../divide/index.ts';
import { multiply } from '../multiply/index.ts';
import { compare, type Natural, ONE, ZERO } from '../natural.ts';
import type { Radix } from '../radix.ts';

export type Pair = [Natural, Natural];

/**
 * Euclid's algorithm under way, as in Möller 2008, "On Schönhage's algorithm and subquadratic integer gcd".
 * Each row gives one starting value from the present pair: start[i] = rows[i][0] × pair[0] + rows[i][1] × pair[1].
 * The matrix has no negative entry and determinant 1. A plain gcd tracks no rows.
 */
export interface Reduction {
  pair: Pair;
  rows: Pair[];
}

export function trackedReduction(x: Natural, y: Natural): Reduction {
  return {
    pair: [x, y],
    rows: [
      [ONE, ZERO],
      [ZERO, ONE],
    ],
  };
}

export function longerLength({ pair }: Reduction): number {
  return Math.max(pair[0].length, pair[1].length);
}

export function shorterLength({ pair }: Reduction): number {
  return Math.min(pair[0].length, pair[1].length);
}

/**
 * Subtracts the smaller value from the larger as many times as leaves the larger at least `floor`. Returns whether it
 * subtracted anything.
 */
export function euclidStep(radix: Radix, { pair, rows }: Reduction, floor: Natural): boolean {
  const large = compare(pair[0], pair[1]) >= 0 ? 0 : 1;
  const small = 1 - large;
  const { quotient, remainder } = divide(radix, subtract(radix, pair[large], floor), pair[small]);
  if (quotient.length === 0) return false;
  pair[large] = add(radix, remainder, floor);
  for (const row of rows) row[small] = add(radix, row[small], multiply(radix, quotient, row[large]));
  return true;
}
