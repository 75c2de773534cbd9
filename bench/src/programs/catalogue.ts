import { collatz } from './collatz.ts';
import { factorial } from './factorial.ts';
import { fibonacci } from './fibonacci.ts';
import { fractions } from './fractions.ts';
import { logistic } from './logistic.ts';
import { lucasLehmer } from './lucas-lehmer.ts';
import { modPow } from './mod-pow.ts';
import { pi } from './pi.ts';
import { prices } from './prices.ts';
import type { Program } from './program.ts';
import { spigot } from './spigot.ts';

/** A program that is listed here has its flag, its targets and its rows in the docs. */
export const PROGRAMS: readonly Program[] = [
  fibonacci,
  factorial,
  spigot,
  collatz,
  lucasLehmer,
  modPow,
  fractions,
  prices,
  logistic,
  pi,
];

export function programNamed(name: string): Program | undefined {
  return PROGRAMS.find((program: Program) => program.name === name);
}
