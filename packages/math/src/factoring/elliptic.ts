// Lenstra's elliptic curve method (ECM). Modulo an unknown prime factor p, a random curve has about p points. Suppose
// that count has only small prime factors (stage 1) and at most one larger one (stage 2). Then a known multiple of any
// point is the point at infinity modulo p, so p divides its Z coordinate, and a gcd finds p.
import { primesUpTo } from '../whole/sieve.ts';
import { Curve, FIRST_FREE_SLOT } from './curve.ts';
import type { Effort } from './effort.ts';
import { gcd, invert } from './integers.ts';
import type { Residues } from './residues.ts';

/**
 * Each level is a stage 1 bound (B1) and the number of curves to try with it. The levels suit prime factors of 9, 12,
 * 15, 20 and 25 digits.
 */
const LEVELS = [
  [150, 6],
  [600, 10],
  [2000, 40],
  [11_000, 120],
  [50_000, Number.POSITIVE_INFINITY],
] as const;
/** The stage 2 bound (B2) is this many times B1. */
const STAGE_TWO_RATIO = 75;

const POINT = FIRST_FREE_SLOT;
const [MULTIPLE, NEXT, STRIDE, PRODUCT, OTHER_PRODUCT, DIFFERENCE, UNUSED, INVERSE, TABLE] = [
  2, 4, 6, 8, 9, 10, 11, 12, 13,
].map((offset: number) => POINT + offset);

/**
 * What all curves of a level have in common. Each stage 2 prime is a giant step plus or minus a baby step, and one
 * comparison of those two points covers both signs.
 */
interface Plan {
  /** The stage 1 multiplier in binary: the product of the largest power of each prime up to B1. */
  readonly bits: string;
  readonly stride: number;
  /**
   * The table starts with the baby steps, the odd multiples up to half a stride. The giant steps, the multiples of the
   * stride, follow.
   */
  readonly babyStepCount: number;
  readonly giantStepCount: number;
  /** The indexes of the table entries that stage 2 compares. `pairs` lists the comparisons, two indexes each. */
  readonly usedEntries: readonly number[];
  readonly pairs: Uint16Array;
}

const plans: Plan[] = [];

function planFor(bound: number): Plan {
  const stride = bound < 1000 ? 210 : bound < 5000 ? 630 : 2310;
  const babyStepCount = (stride / 2 + 1) / 2;
  let multiplier = 1n;
  const keys = new Set<number>();
  for (const prime of primesUpTo(STAGE_TWO_RATIO * bound)) {
    for (let power = prime; power <= bound; power *= prime) multiplier *= BigInt(prime);
    const giant = Math.round(prime / stride);
    if (prime > bound) keys.add(((babyStepCount + giant - 1) << 16) | (Math.abs(prime - giant * stride) >> 1));
  }
  const pairs = Uint16Array.from([...keys].flatMap((key: number) => [key >> 16, key & 0xffff]));
  const giantStepCount = Math.round((STAGE_TWO_RATIO * bound) / stride);
  return {
    bits: multiplier.toString(2),
    stride,
    babyStepCount,
    giantStepCount,
    usedEntries: [...new Set(pairs)],
    pairs,
  };
}

/** Returns the first slot of a table entry. Its three slots hold X, Z and the product of the Z coordinates so far. */
const entry = (index: number): number => TABLE + 3 * index;

function fillTable(curve: Curve, { babyStepCount, giantStepCount }: Plan): void {
  curve.copy(MULTIPLE, entry(0));
  curve.double(MULTIPLE, STRIDE);
  for (let i = 1; i < babyStepCount; i++) curve.add(entry(i - 1), STRIDE, entry(Math.max(0, i - 2)), entry(i));
  curve.double(entry(babyStepCount - 1), entry(babyStepCount));
  curve.double(entry(babyStepCount), entry(babyStepCount + 1));
  for (let i = babyStepCount + 2; i < babyStepCount + giantStepCount; i++)
    curve.add(entry(i - 1), entry(babyStepCount), entry(i - 2), entry(i));
}

/**
 * Divides each X by its Z, with a single modular inversion. Returns the gcd of the modulus and the product of the Z.
 */
function normalise(residues: Residues, usedEntries: readonly number[]): bigint {
  residues.set(PRODUCT, 1n);
  const prefixProductSlot = (at: number): number => (at === 0 ? PRODUCT : entry(usedEntries[at - 1]) + 2);
  for (let at = 0; at < usedEntries.length; at++)
    residues.multiply(prefixProductSlot(at), entry(usedEntries[at]) + 1, entry(usedEntries[at]) + 2);
  const { inverse, common } = invert(residues.get(prefixProductSlot(usedEntries.length)), residues.modulus);
  residues.set(INVERSE, inverse);
  for (let at = usedEntries.length - 1; at >= 0; at--) {
    const point = entry(usedEntries[at]);
    residues.multiply(INVERSE, prefixProductSlot(at), UNUSED);
    residues.multiply(point, UNUSED, point);
    residues.multiply(INVERSE, point + 1, INVERSE);
  }
  return common;
}

function comparePairs(residues: Residues, pairs: Uint16Array): bigint {
  residues.set(OTHER_PRODUCT, 1n);
  for (let at = 0; at < pairs.length; at += 2) {
    // Alternating between two products lets the CPU start one multiplication before the previous one has finished.
    const product = at & 2 ? PRODUCT : OTHER_PRODUCT;
    residues.sumAndDifference(entry(pairs[at]), entry(pairs[at + 1]), UNUSED, DIFFERENCE);
    residues.multiply(product, DIFFERENCE, product);
  }
  residues.multiply(PRODUCT, OTHER_PRODUCT, PRODUCT);
  return gcd(residues.modulus, residues.get(PRODUCT));
}

/**
 * Returns a divisor, which may be 1 or the modulus. Suyama's parametrisation makes the count of points a multiple of
 * 12.
 */
function tryCurve(residues: Residues, seed: bigint, plan: Plan): bigint {
  const { modulus } = residues;
  const [u, v] = [seed * seed - 5n, 4n * seed];
  const { inverse, common } = invert((16n * u ** 3n * v) % modulus, modulus);
  if (common > 1n) return common;
  const curve = new Curve(residues, ((((v - u) ** 3n * (3n * u + v) * inverse) % modulus) + modulus) % modulus);
  residues.set(POINT, u ** 3n);
  residues.set(POINT + 1, v ** 3n);
  curve.multiply(POINT, plan.bits, MULTIPLE, NEXT);
  const stageOneDivisor = gcd(modulus, residues.get(MULTIPLE + 1));
  if (stageOneDivisor > 1n) return stageOneDivisor;
  fillTable(curve, plan);
  const divisorFromInversion = normalise(residues, plan.usedEntries);
  return divisorFromInversion > 1n ? divisorFromInversion : comparePairs(residues, plan.pairs);
}

/** Returns a proper divisor of the modulus, which must not be a prime power, or undefined when the effort runs out. */
export function ellipticCurves(residues: Residues, effort: Effort): bigint | undefined {
  for (let seed = 6n, level = 0, curvesTried = 0; ; seed++) {
    const [bound, curves] = LEVELS[level];
    plans[level] ??= planFor(bound);
    const { bits, babyStepCount, giantStepCount, pairs } = plans[level];
    if (
      !effort.spendOnProducts(
        11 * bits.length + 10 * (babyStepCount + giantStepCount) + pairs.length / 2,
        residues.bits,
      )
    )
      return undefined;
    const divisor = tryCurve(residues, seed, plans[level]);
    if (divisor > 1n && divisor < residues.modulus) return divisor;
    // If a curve finds every prime factor at once, the bound is too high.
    if (divisor > 1n && level > 0) [level, curvesTried] = [level - 1, 0];
    else if (++curvesTried >= curves) [level, curvesTried] = [level + 1, 0];
  }
}
