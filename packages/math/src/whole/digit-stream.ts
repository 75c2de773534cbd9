// Streams digits of unlimited length. Each round asks for twice as many places as the one before, so all the rounds
// together cost about twice as much as the last.
import { BXCError, BXCNumber, type BXCValue, type Precision } from '@bxc/arithmetic';
import { type Digits, type Natural, natural, naturalToDigits, type Radix } from '@bxc/arithmetic/natural';
import { lowestPlace, type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import { checkOptions, type DigitOptions, digitRadix } from './arguments.ts';
import { inBase } from './digits.ts';
import { digitsFrom } from './places.ts';

type RoundedSource = (precision: Precision) => BXCValue;

const FIRST_PLACES = 64;
const MAX_BATCH_DIGITS = 2 ** 20;
/**
 * This many final places are ignored, because a source that calculates with rounded values is off by more than a unit.
 */
const UNTRUSTED_PLACES = 20;
/** How far to look ahead through a run such as 999… before giving up on the digit before it. */
const MAX_UNDECIDED_DIGITS = 100_000;

function* rationalDigits(x: Rational, yielded: number): Generator<number, void, undefined> {
  const end = !rational.terminates(x) ? Number.POSITIVE_INFINITY : x.sign === 0 ? 0 : -lowestPlace(x);
  for (let done = yielded; done < end; ) {
    const count = Math.min(end - done, MAX_BATCH_DIGITS, Math.max(FIRST_PLACES, done));
    yield* digitsFrom(x, BXCNumber.from(-done - 1), count);
    done += count;
  }
}

/** The digits after the point, up to `count`, that are shared by every number from `low` up to just below `high`. */
function sharedDigits(radix: Radix, low: BXCNumber, high: BXCNumber, count: number): Digits {
  const scale = BXCNumber.from(radix.base, low.base).power(count);
  const inRadix = (x: BXCNumber): Natural => rational.wholeMagnitude(rational.toRadix(rationalOf(x), radix));
  const [lowest, highest] = [inRadix(low.multiply(scale).floor()), inRadix(high.multiply(scale).ceil().subtract(1))];
  const width = Math.max(count, natural.digitCount(radix, highest));
  const [first, second] = [naturalToDigits(radix, lowest, width), naturalToDigits(radix, highest, width)];
  let sharedLength = 0;
  while (sharedLength < width && first[sharedLength] === second[sharedLength]) sharedLength++;
  return first.subarray(width - count, sharedLength);
}

function* sourceDigits(source: RoundedSource, requestedRadix: Radix | undefined): Generator<number, void, undefined> {
  let yielded: Digits = new Uint8Array(0);
  for (let places = FIRST_PLACES; ; places *= 2) {
    const truncated = BXCNumber.from(source({ places, rounding: 'trunc' })).abs();
    const radix = requestedRadix ?? digitRadix(truncated.base);
    const count = Math.floor(((places - UNTRUSTED_PLACES) * Math.log(truncated.base)) / Math.log(radix.base));
    const margin = BXCNumber.from(1, truncated.base).shift(UNTRUSTED_PLACES - places);
    let certainDigits = sharedDigits(radix, BXCNumber.max(truncated.subtract(margin), 0), truncated.add(margin), count);
    if (certainDigits.length <= yielded.length || truncated.isZero()) {
      // The value is at or near a point where a digit changes. Rounding it the other way shows which side it is on.
      const roundedAway = BXCNumber.from(source({ places, rounding: 'expand' }), truncated.base).abs();
      if (roundedAway.equals(truncated))
        return yield* rationalDigits(rational.toRadix(rationalOf(truncated), radix), yielded.length);
      certainDigits = sharedDigits(
        radix,
        BXCNumber.min(truncated, roundedAway),
        BXCNumber.max(truncated, roundedAway),
        count,
      );
    }
    if (certainDigits.some((digit: number, at: number) => at < yielded.length && digit !== yielded[at])) {
      throw new BXCError(
        'INEXACT',
        'The source function changed an earlier digit when it was called with more places. It must use the rounding mode that it is passed.',
      );
    }
    if (count > 2 * certainDigits.length + MAX_UNDECIDED_DIGITS) {
      throw new BXCError(
        'INEXACT',
        `Digit ${certainDigits.length + 1} cannot be decided: the value may end there. If it is rational, give the number itself.`,
      );
    }
    yield* certainDigits.subarray(yielded.length);
    if (certainDigits.length > yielded.length) yielded = certainDigits;
  }
}

/**
 * Returns an iterator over the digits after the point, ignoring the sign. It ends only if the digits do.
 *
 * @param source A number, or a function that returns the number rounded to the precision that it is given.
 * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 2^20. `INVALID_ARGUMENT` for an unknown
 * option. While iterating, `INEXACT` if the source contradicts its earlier digits or a digit cannot be decided.
 * @example
 * const [first, second, third] = digitStream((precision) => ln(2, precision));
 * [first, second, third]; // → [6,9,3]
 */
export function digitStream(
  source: BXCValue | ((precision: Precision) => BXCValue),
  options?: DigitOptions,
): IterableIterator<number> {
  const { base } = checkOptions(options, undefined, 'base');
  if (typeof source === 'function') return sourceDigits(source, base === undefined ? base : digitRadix(base));
  return rationalDigits(inBase(BXCNumber.from(source), { base }), 0);
}
