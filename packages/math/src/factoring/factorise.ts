// Factors a number by trial division, then Pollard's rho, then elliptic curves.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { isPrime } from '../whole/primes.ts';
import { perfectPower } from '../whole/roots.ts';
import { primesUpTo } from '../whole/sieve.ts';
import type { Effort } from './effort.ts';
import { ellipticCurves } from './elliptic.ts';
import { bitLength, removeFactor } from './integers.ts';
import { type Residues, residuesModulo } from './residues.ts';
import { rho } from './rho.ts';

export type Factors<Prime> = [prime: Prime, exponent: number][];

const MIN_TRIAL_BOUND = 1024;
const MAX_TRIAL_BOUND = 2 ** 20;
/** Up to this many bits, rho always ends soon, and Miller–Rabin with the bases below is a proof (Sinclair 2011). */
const WORD_BITS = 64;
const MILLER_RABIN_BASES = [2n, 325n, 9375n, 28178n, 450775n, 9780504n, 1795265022n];
/** Above WORD_BITS, rho stops after this many steps, because elliptic curves find larger factors sooner. */
const RHO_STEPS = 2048;
const MAX_SHOWN_DIGITS = 60;
const MAX_SHOWN_FACTORS = 20;

let smallPrimes: Uint32Array | undefined;

/** Factors a number below 2^26 by trial division alone. */
export function factoriseSmall(n: number): Factors<number> {
  smallPrimes ??= primesUpTo(2 ** 13);
  const factors: Factors<number> = [];
  let cofactor = n | 0;
  for (let i = 0; i < smallPrimes.length && smallPrimes[i] * smallPrimes[i] <= cofactor; i++) {
    const prime = smallPrimes[i] | 0;
    let count = 0;
    for (; cofactor % prime === 0; cofactor = (cofactor / prime) | 0) count++;
    if (count > 0) factors.push([prime, count]);
  }
  if (cofactor > 1) factors.push([cofactor, 1]);
  return factors;
}

function isStrongProbablePrime(residues: Residues, testBase: bigint): boolean {
  const minusOne = residues.modulus - 1n;
  const bits = minusOne.toString(2);
  const oddBits = bits.lastIndexOf('1') + 1;
  residues.set(0, testBase);
  residues.set(1, 1n);
  for (let i = 0; i < bits.length - 1; i++) {
    residues.multiply(1, 1, 1);
    if (bits[i] === '1') residues.multiply(1, 0, 1);
    const power = i + 1 < oddBits ? undefined : residues.get(1);
    if (power === minusOne || (i + 1 === oddBits && power === 1n)) return true;
  }
  return testBase % residues.modulus === 0n;
}

class Factoring {
  readonly found: Map<bigint, number> = new Map();
  /** What is still to be factored, each with its exponent. */
  private readonly pending: Factors<bigint> = [];

  constructor(
    private readonly base: number,
    private readonly effort: Effort,
  ) {}

  run(n: bigint): void {
    this.pending.push([n, 1]);
    const trialBound = BigInt(this.divideOutSmall());
    for (let next = this.pending.at(-1); next; next = this.pending.at(-1)) {
      const [part, exponent] = next;
      const pieces = part < trialBound * trialBound ? undefined : this.split(part);
      this.pending.pop();
      if (pieces) this.pending.push(...pieces.map(([piece, count]): [bigint, number] => [piece, count * exponent]));
      else if (part > 1n) this.record(part, exponent);
    }
  }

  private record(prime: bigint, exponent: number): void {
    this.found.set(prime, (this.found.get(prime) ?? 0) + exponent);
  }

  /**
   * Does trial division, and returns the bound that it used. The bound grows with the number, as the other methods'
   * cost does.
   */
  private divideOutSmall(): number {
    const [unfactored] = this.pending;
    let bits = bitLength(unfactored[0]);
    const bound = Math.min(MAX_TRIAL_BOUND, Math.max(MIN_TRIAL_BOUND, 16 * bits));
    smallPrimes ??= primesUpTo(2 ** 13);
    for (const trialPrime of bound > 2 ** 13 ? primesUpTo(bound) : smallPrimes) {
      if (trialPrime > bound || unfactored[0] === 1n) break;
      const prime = BigInt(trialPrime);
      const [cofactor, count] = removeFactor(unfactored[0], prime);
      if (count > 0) {
        this.record(prime, count);
        [unfactored[0], bits] = [cofactor, bitLength(cofactor)];
      }
      if (!this.effort.spend((bits / 4) * (1 + 4 * Math.log2(1 + count)))) throw this.limitError();
    }
    return bound;
  }

  /** Splits n into factors, which need not be prime. Returns undefined if n is prime. */
  private split(n: bigint): Factors<bigint> | undefined {
    const { effort } = this;
    const bits = bitLength(n);
    if (!effort.spendOnProducts(bits, bits)) throw this.limitError();
    if (bits > WORD_BITS) {
      if (isPrime(n)) return undefined;
      const [root, exponent] = perfectPower(n);
      if (exponent > 1) return [[root.toBigInt(), exponent]];
    }
    const residues = residuesModulo(n);
    if (bits <= WORD_BITS && MILLER_RABIN_BASES.every((testBase: bigint) => isStrongProbablePrime(residues, testBase)))
      return undefined;
    const divisor =
      rho(residues, bits <= WORD_BITS ? Number.POSITIVE_INFINITY : RHO_STEPS, effort) ??
      ellipticCurves(residues, effort);
    if (divisor === undefined) throw this.limitError();
    const [cofactor, count] = removeFactor(n, divisor);
    // The last factor is processed first. It is the smaller, so that the error lists its primes if the larger is too
    // hard.
    return cofactor > divisor
      ? [
          [cofactor, 1],
          [divisor, count],
        ]
      : [
          [divisor, count],
          [cofactor, 1],
        ];
  }

  private limitError(): BXCError {
    const format = (factors: Factors<bigint>): string => {
      const texts = factors.slice(0, MAX_SHOWN_FACTORS).map(([value, exponent]) => {
        const text = BXCNumber.from(value, this.base).toString();
        const displayText = text.length > MAX_SHOWN_DIGITS ? `a number of ${text.length} digits` : text;
        return exponent > 1 ? `${displayText}^${BXCNumber.from(exponent, this.base)}` : displayText;
      });
      return texts.join(' * ') + (factors.length > MAX_SHOWN_FACTORS ? ' * …' : '');
    };
    const found = this.found.size > 0 ? format(sortFactors(this.found)) : 'no factor';
    return new BXCError(
      'LIMIT_EXCEEDED',
      `Factoring reached its effort limit. It found ${found}, and the unfactored part is ${format(this.pending)}. In the library, raise the effort option to search longer.`,
    );
  }
}

function sortFactors(found: ReadonlyMap<bigint, number>): Factors<bigint> {
  return [...found].sort(([p], [q]) => (p < q ? -1 : 1));
}

/**
 * Returns the prime factors of n ≥ 1 in rising order. If the effort runs out, the error writes its numbers in `base`.
 */
export function factorise(n: bigint, base: number, effort: Effort): Factors<bigint> {
  const factoring = new Factoring(base, effort);
  factoring.run(n);
  return sortFactors(factoring.found);
}
