// Describes how the digits of each base are packed into limbs, the machine words of a long number.

/** A prime and how many times it divides something. */
export interface PrimePower {
  readonly prime: number;
  readonly count: number;
}

/** The constants needed to compute in one base. */
export interface Radix {
  readonly base: number;
  readonly digitsPerLimb: number;
  /** The limb size, base^digitsPerLimb. It is above 2^13 and at most 2^26. */
  readonly limb: number;
  /** base^0 … base^digitsPerLimb. */
  readonly powers: readonly number[];
  /** base^0, base^1 and so on, as far as a double holds them exactly. */
  readonly safePowers: readonly number[];
  /** The least number of which the base is a power: 6 for base 36. Limbs can be cut at any of its digits. */
  readonly root: number;
  /** root^0 … limb. */
  readonly rootPowers: readonly number[];
  /** The prime factors of `limb`. */
  readonly factors: readonly PrimePower[];
  /**
   * Every number refers to this symbol through its radix, which makes `structuredClone` throw. It would otherwise
   * return an object with no methods.
   */
  readonly uncloneable: symbol;
}

/** The error from `structuredClone` quotes this description, so it is worded as advice. */
const UNCLONEABLE: symbol = /* @__PURE__ */ Symbol('BXCNumber: send its toJSON()');

/** A product of two limbs plus two more is then below 2^53, and so exact in a double. */
const MAX_LIMB_SIZE = 2 ** 26;
/** The cache is indexed by the base modulo this, so smaller bases never evict each other. */
const CACHED_RADIXES = 256;
const cache: (Radix | undefined)[] = /* @__PURE__ */ new Array(CACHED_RADIXES).fill(undefined);

export function powersOf(base: number, highest: number): number[] {
  const powers = [1];
  for (let i = 0; i < highest; i++) powers.push((powers[i] * base) | 0);
  return powers;
}

function factorise(value: number): PrimePower[] {
  const factors: PrimePower[] = [];
  for (let prime = 2, remaining = value; remaining > 1; prime++) {
    if (prime * prime > remaining) prime = remaining;
    let count = 0;
    for (; remaining % prime === 0; remaining /= prime) count++;
    if (count > 0) factors.push({ prime, count });
  }
  return factors;
}

/** Returns the largest power of `step` that is at most `bound`, with its exponent. */
function largestPower(step: number, bound: number): [exponent: number, power: number] {
  let [exponent, power] = [1, step];
  for (; power * step <= bound; power *= step) exponent++;
  return [exponent, power | 0];
}

function createRadix(base: number): Radix {
  const [digitsPerLimb, limb] = largestPower(base, MAX_LIMB_SIZE);
  let root = 2;
  while (root < base && largestPower(root, base)[1] !== base) root = root * root > base ? base : root + 1;
  const safePowers = [1];
  for (let power = base; power <= Number.MAX_SAFE_INTEGER; power *= base) safePowers.push(power);
  return {
    base,
    digitsPerLimb,
    limb,
    powers: powersOf(base, digitsPerLimb),
    safePowers,
    root,
    rootPowers: powersOf(root, largestPower(root, limb)[0]),
    factors: factorise(limb),
    uncloneable: UNCLONEABLE,
  };
}

/**
 * Returns the radix of any base from 2 to 2^20. Compare radixes by `base`, because one that was evicted from the cache
 * is created again.
 */
export function radixOf(base: number): Radix {
  const cached = cache[base % CACHED_RADIXES];
  if (cached?.base === base) return cached;
  const radix = createRadix(base);
  cache[base % CACHED_RADIXES] = radix;
  return radix;
}
