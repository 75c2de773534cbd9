// Continued fractions and best rational approximations. The terms of a continued fraction are the quotients of Euclid's
// algorithm on the numerator and denominator. Stopping early gives a convergent, and no fraction with a smaller
// denominator is nearer.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { type Natural, natural, type Radix } from '@bxc/arithmetic/natural';
import { numberOf, type Rational, rational, rationalOf, wholeNumber } from '@bxc/arithmetic/rational';

/** Below this, a batch of quotients from the leading limbs saves nothing. */
const MIN_BATCH_LIMBS = 60;

type Pair = readonly [Natural, Natural];

/**
 * The state of Euclid's algorithm on (a, b). With (x, y) as `pair`, (p, q) as `last` and (p′, q′) as `before`, the
 * invariant is (a, b) = (p·x + p′·y, q·x + q′·y).
 */
class Expansion {
  readonly terms: Natural[] = [];
  /** The last convergent p/q, and the one before it. */
  last: Pair = [natural.ONE, natural.ZERO];
  before: Pair = [natural.ZERO, natural.ONE];

  constructor(
    private readonly radix: Radix,
    public pair: Pair,
  ) {}

  step(): void {
    const { quotient, remainder } = natural.divide(this.radix, this.pair[0], this.pair[1]);
    this.terms.push(quotient);
    this.pair = [this.pair[1], remainder];
    [this.last, this.before] = [this.combine(quotient, natural.ONE), this.last];
  }

  /** Continues until the smaller number of the pair has at most that many limbs. */
  reduceTo(limbs: number): void {
    while (this.pair[1].length > limbs) {
      const [x, y] = this.pair;
      const limbsToRemove = Math.min(y.length - limbs, x.length >> 2);
      if (
        x.length < MIN_BATCH_LIMBS ||
        limbsToRemove < 8 ||
        this.terms.length === 0 ||
        !this.batch(x.length - 2 * limbsToRemove)
      )
        this.step();
    }
  }

  /**
   * Lehmer's method, applied recursively: the first half of the quotients of the leading limbs are usually those of the
   * whole pair. They are accepted only if the new pair has x > y > 0, which proves them right.
   */
  private batch(dropped: number): boolean {
    const { radix } = this;
    const [x, y] = this.pair;
    const leadingExpansion = new Expansion(radix, [natural.section(x, dropped), natural.section(y, dropped)]);
    leadingExpansion.reduceTo(((x.length - dropped) >> 1) + 2);
    for (; leadingExpansion.terms.length > 0; leadingExpansion.undo()) {
      const isEven = leadingExpansion.terms.length % 2 === 0;
      const difference = ([p, q]: Pair, isPositive: boolean): Natural => {
        const [a, b] = [natural.multiply(radix, x, q), natural.multiply(radix, y, p)];
        const [larger, smaller] = isPositive ? [a, b] : [b, a];
        return natural.compare(larger, smaller) > 0 ? natural.subtract(radix, larger, smaller) : natural.ZERO;
      };
      const pair: Pair = [difference(leadingExpansion.before, isEven), difference(leadingExpansion.last, !isEven)];
      if (pair[1].length === 0 || natural.compare(pair[0], pair[1]) <= 0) continue;
      for (const term of leadingExpansion.terms) this.terms.push(term);
      this.pair = pair;
      [this.last, this.before] = [this.combine(...leadingExpansion.last), this.combine(...leadingExpansion.before)];
      return true;
    }
    return false;
  }

  /** Takes back the last term. The pair is not restored. */
  private undo(): void {
    const { radix, last, before } = this;
    const term = this.terms.pop() as Natural;
    const earlier = (i: number): Natural => natural.subtract(radix, last[i], natural.multiply(radix, term, before[i]));
    [this.last, this.before] = [before, [earlier(0), earlier(1)]];
  }

  private combine(lastWeight: Natural, previousWeight: Natural): Pair {
    const { radix, last, before } = this;
    const part = (i: number): Natural =>
      natural.add(
        radix,
        natural.multiply(radix, lastWeight, last[i]),
        natural.multiply(radix, previousWeight, before[i]),
      );
    return [part(0), part(1)];
  }
}

function expansionOf(x: Rational): Expansion {
  const { numerator, denominator } = rational.lowestTerms(x);
  return new Expansion(x.radix, [numerator, denominator]);
}

/**
 * Returns the terms of the continued fraction of x, in the base of x. The first is the floor of x, and the last is
 * above 1 unless it is the only one.
 *
 * @example
 * continuedFraction('355/113').join(' '); // → 3 7 16
 */
export function continuedFraction(x: BXCValue): BXCNumber[] {
  const number = BXCNumber.from(x);
  const floor = number.floor();
  const fraction = rationalOf(number.subtract(floor));
  const expansion = expansionOf(fraction);
  expansion.reduceTo(0);
  return expansion.terms.map(
    (term: Natural, i: number): BXCNumber => (i === 0 ? floor : numberOf(rational.fromNatural(fraction.radix, term))),
  );
}

/**
 * The nearest fraction is either the last convergent whose denominator fits, or the last semiconvergent that fits after
 * it.
 */
export function nearestFraction(x: Rational, largestDenominator: Natural): Rational {
  const { radix } = x;
  const expansion = expansionOf(x);
  if (natural.compare(expansion.pair[1], largestDenominator) <= 0) return x;
  // A convergent's denominator is at most that of x divided by the larger number of the pair, so this cannot overshoot.
  expansion.reduceTo(expansion.pair[1].length - largestDenominator.length + 2);
  let { last, before } = expansion;
  for (expansion.step(); natural.compare(expansion.last[1], largestDenominator) <= 0; expansion.step()) {
    ({ last, before } = expansion);
  }
  const multiplier = natural.quotient(radix, natural.subtract(radix, largestDenominator, before[1]), last[1]);
  const mediant = (i: number): Natural => natural.add(radix, before[i], natural.multiply(radix, multiplier, last[i]));
  const [convergent, semiconvergent] = [last, [mediant(0), mediant(1)]].map(
    ([p, q]: readonly Natural[]): Rational =>
      rational.divide(rational.fromNatural(radix, p, x.sign), rational.fromNatural(radix, q)),
  );
  // The two candidates lie on either side of x, so comparing x with their midpoint shows which is nearer.
  const side = rational.compare(rational.add(x, x), rational.add(convergent, semiconvergent));
  return side === rational.compare(semiconvergent, convergent) ? semiconvergent : convergent;
}

/**
 * Returns the fraction nearest to x whose denominator is at most `largestDenominator`. The result is in the base of x.
 * A tie goes to the simpler fraction.
 *
 * @throws {BXCError} `INVALID_ARGUMENT` unless the denominator is a whole number. `OUT_OF_RANGE` if it is below 1.
 * @example
 * bestFraction('3.14159', 10).equals('22/7'); // → true
 */
export function bestFraction(x: BXCValue, largestDenominator: BXCValue): BXCNumber {
  const number = BXCNumber.from(x);
  const largest = wholeNumber(largestDenominator, 'The largest denominator', number.base);
  if (largest.sign <= 0) throw new BXCError('OUT_OF_RANGE', 'The largest denominator must be 1 or more.');
  return numberOf(nearestFraction(rationalOf(number), rational.wholeMagnitude(rationalOf(largest))));
}
