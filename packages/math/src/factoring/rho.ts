// Pollard's rho, in Brent's form (1980). Modulo an unknown prime factor p, the values of x² + c repeat after about √p
// steps. Then p divides the difference of two of them, and a gcd with the modulus finds it.
import type { Effort } from './effort.ts';
import { gcd } from './integers.ts';
import type { Residues } from './residues.ts';

/** The slots of `Residues` that the search uses. TERM holds c, and UNUSED receives results that are not needed. */
const [X, SAVED, TERM, PRODUCT, DIFFERENCE, UNUSED, ONE] = [0, 1, 2, 3, 4, 5, 6];
/** This many differences are multiplied together before each gcd. */
const BATCH = 256;

/** x becomes (x + c)², so that the sum needs no reducing. */
function step(residues: Residues): void {
  residues.sumAndDifference(X, TERM, X, UNUSED);
  residues.multiply(X, X, X);
}

function walk(residues: Residues, steps: number): bigint {
  for (let i = 0; i < steps; i++) {
    step(residues);
    residues.sumAndDifference(X, SAVED, UNUSED, DIFFERENCE);
    residues.multiply(PRODUCT, DIFFERENCE, PRODUCT);
  }
  return gcd(residues.modulus, residues.get(PRODUCT));
}

/**
 * Returns a divisor above 1, which may be the modulus itself, or undefined if none is found in about `maxSteps` steps.
 */
function search(residues: Residues, term: bigint, maxSteps: number, effort: Effort): bigint | undefined {
  residues.set(TERM, term);
  for (const slot of [X, PRODUCT, ONE]) residues.set(slot, 1n);
  for (let length = 32; length <= maxSteps && effort.spendOnProducts(3 * length, residues.bits); length *= 2) {
    residues.multiply(X, ONE, SAVED);
    for (let i = 0; i < length; i++) step(residues);
    for (let done = 0; done < length; done += BATCH) {
      const start = residues.get(X);
      let divisor = walk(residues, Math.min(BATCH, length));
      if (divisor === residues.modulus) {
        // One batch found every prime factor at once, so it is repeated a step at a time.
        residues.set(X, start);
        residues.set(PRODUCT, 1n);
        do divisor = walk(residues, 1);
        while (divisor === 1n);
      }
      if (divisor > 1n) return divisor;
    }
  }
  return undefined;
}

/** Returns a proper divisor of the modulus, or undefined if the steps or the effort run out. */
export function rho(residues: Residues, maxSteps: number, effort: Effort): bigint | undefined {
  for (let term = 1n; ; term++) {
    const divisor = search(residues, term, maxSteps, effort);
    if (divisor !== residues.modulus) return divisor;
  }
}
