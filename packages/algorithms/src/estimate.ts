// Forecasts of a run's total count, from the lengths alone. They decide whether it may start, and are never reported
// as its counts. Each follows its algorithm's recurrence, and a test compares it with the real count.
import { findAlgorithm } from './catalogue.ts';
import { CUTOFFS } from './cutoffs.ts';
import { transformSize } from './ntt.ts';
import { valueWidth } from './toom3.ts';

/** A run that is estimated at more operations than this is refused. */
export const MAX_OPERATIONS = 1e10;
/** A digit takes eight bytes, so longer operands could exhaust the heap. The proof in ntt.ts also relies on this. */
export const MAX_OPERAND_DIGITS = 1e7;

/** Estimates the sum of a run's three counts. For a conversion, `yLength` is the target base instead. */
export function estimateOperations(
  name: string,
  xLength: number,
  yLength: number,
  base: number,
  cutoff?: number,
): number {
  const [long, short] = [Math.max(xLength, yLength), Math.min(xLength, yLength)];
  const quotientLength = Math.max(xLength - yLength + 1, 0);
  switch (findAlgorithm(name).name) {
    case 'column-addition':
    case 'column-subtraction':
      return long;
    case 'schoolbook':
      return 2 * long * short;
    case 'karatsuba':
      return (long / short) * karatsubaCost(short, cutoff);
    case 'toom3':
      return toom3Cost(long, short, base, cutoff);
    case 'ntt': {
      const size = transformSize(long + short - 1);
      return size * (4.5 * Math.log2(size) + 3);
    }
    case 'long-division':
      return longDivisionCost(quotientLength, yLength);
    case 'burnikel-ziegler':
      return burnikelZieglerCost(quotientLength, yLength, cutoff);
    case 'newton':
      return newtonCost(quotientLength, yLength, cutoff);
    case 'horner':
      return xLength ** 2 * lengthRatio(base, yLength);
    case 'divide-and-conquer':
      return conversionCost(xLength, lengthRatio(base, yLength), cutoff);
  }
}

/** How many digits in the target base one digit of the source becomes. */
function lengthRatio(source: number, target: number): number {
  return Math.log(source) / Math.log(target);
}

function karatsubaCost(n: number, cutoff: number = CUTOFFS.karatsuba): number {
  return n <= cutoff ? 2 * n * n : 3 * karatsubaCost(n / 2, cutoff) + 4 * n;
}

/** Toom-3's cost jumps wherever the lengths need one more level, so this follows its cases with whole lengths. */
function toom3Cost(xLength: number, yLength: number, base: number, cutoff: number = CUTOFFS.toom3): number {
  const known = new Map<string, number>();

  function cost(m: number, n: number): number {
    if (m < n) return cost(n, m);
    const key = `${m}x${n}`;
    const total = known.get(key) ?? recurrence(m, n);
    known.set(key, total);
    return total;
  }

  function recurrence(m: number, n: number): number {
    const k = Math.ceil(m / 3);
    const width = valueWidth(k, base);
    if (n <= cutoff || width >= m) return 2 * m * n;
    if (n <= 2 * k) return 2 * cost(Math.ceil(m / 2), n) + m / 2 + n;
    return cost(k, k) + 3 * cost(width, width) + cost(m - 2 * k, n - 2 * k) + 17 * m;
  }

  return cost(xLength, yLength);
}

// In the divisions, the quotient has m digits and the divisor has n.
function longDivisionCost(m: number, n: number): number {
  return 2 * m * (n + 1);
}

function burnikelZieglerCost(m: number, n: number, cutoff: number = CUTOFFS.burnikelZiegler): number {
  if (Math.min(m - 1, n) <= cutoff) return longDivisionCost(m, n);
  if (m >= n) return ((2 * m) / n) * burnikelZieglerCost(n / 2, n, cutoff);
  return burnikelZieglerCost(m, m, cutoff) + ((n - m) / m) * karatsubaCost(m) + 2 * n;
}

function newtonCost(m: number, n: number, cutoff: number = CUTOFFS.newton): number {
  if (Math.min(m - 1, n) <= cutoff) return longDivisionCost(m, n);
  const precision = Math.min(m, n);
  // The reciprocal takes about two products, the guesses m / precision, and the remainders max(m, n) / precision.
  return (2 + (m + Math.max(m, n)) / precision) * karatsubaCost(precision) + 4 * (m + n);
}

function conversionCost(n: number, ratio: number, cutoff: number = CUTOFFS.divideAndConquer): number {
  if (n <= cutoff) return n * n * ratio;
  // Squaring the powers adds about a sixth to the cost of the joins.
  return 2 * conversionCost(n / 2, ratio, cutoff) + (7 / 6) * karatsubaCost((n / 2) * ratio) + n * ratio;
}
