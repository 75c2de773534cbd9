// Binary splitting (Haible and Papanikolaou 1998). Where each term of a series is the one before times a small ratio,
// a run of terms adds up to one fraction. Joining runs as a balanced tree makes the long products few.
import { add, subtract } from './add.ts';
import { multiply, multiplyEach } from './multiply/index.ts';
import { type Natural, ZERO } from './natural.ts';
import type { Radix } from './radix.ts';

/** A run of terms: their ratios multiply to p/q, and they add up to t/q. */
export interface Run {
  readonly p: Natural;
  readonly q: Natural;
  readonly t: Natural;
}

export interface Series {
  term(k: number): Run;
  /** Whether the terms shrink and change sign. The first of a run then counts as positive. */
  readonly alternates: boolean;
}

/** Sums terms start … end − 1. Only a run that others follow needs its p. */
export function sumTerms(radix: Radix, series: Series, start: number, end: number, needsP = false): Run {
  if (end - start === 1) return series.term(start);
  const middle = (start + end) >> 1;
  const left = sumTerms(radix, series, start, middle, true);
  const right = sumTerms(radix, series, middle, end, needsP);
  const combine = series.alternates && (middle - start) % 2 === 1 ? subtract : add;
  const [q, earlier] = multiplyEach(radix, [left.q, left.t], right.q);
  return {
    p: needsP ? multiply(radix, left.p, right.p) : ZERO,
    q,
    t: combine(radix, earlier, multiply(radix, left.p, right.t)),
  };
}
