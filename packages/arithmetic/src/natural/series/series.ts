// The types that describe a series for binary splitting.
import { lowZeroLimbs, type Natural, section } from '../natural.ts';

/** magnitude × limb^exponent. */
export interface Scaled {
  readonly magnitude: Natural;
  readonly exponent: number;
}

/** slope × k + offset, which is a safe integer above 0. */
export type Linear = readonly [slope: number, offset: number];

export interface Polynomial {
  readonly scale?: Scaled;
  readonly factors: readonly Linear[];
}

/** Term k is its weight, times the ratios p/q of all terms up to it. No ratio is above 1. */
export interface Series {
  readonly p: Polynomial;
  readonly q: Polynomial;
  /** At most one factor. */
  readonly weight: readonly Linear[];
  /** Whether the terms shrink and change sign. The first of a run then counts as positive. */
  readonly alternates: boolean;
}

/** A run of terms: their ratios multiply to p/q, and they add up to t/q. */
export interface Run {
  readonly p: Scaled;
  readonly q: Scaled;
  readonly t: Scaled;
}

/** The terms start … end − 1. A run's p is needed only if other runs follow it. */
export type Range = readonly [start: number, end: number, needsP: boolean];

/** Moves low zero limbs into the exponent, and truncates the magnitude to at most `limbs` limbs. */
export function scaled(magnitude: Natural, exponent = 0, limbs: number = magnitude.length): Scaled {
  const dropped = Math.max(lowZeroLimbs(magnitude), magnitude.length - limbs);
  return { magnitude: section(magnitude, dropped), exponent: exponent + dropped };
}
