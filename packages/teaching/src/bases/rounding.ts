import type { BXCNumber, Rounding } from '@bxc/arithmetic';
import { type CheckedPrecision, placesFor } from '@bxc/arithmetic/limits';
import { leadingPlace } from '@bxc/math/real';
import { type Alphabet, inAlphabet } from '../paper/alphabet.ts';
import { shorten } from '../paper/wording.ts';

const ROUNDING_PHRASES: Readonly<Record<Rounding, string>> = {
  ceil: 'the rounding is always up',
  floor: 'the rounding is always down',
  expand: 'the rounding is always away from zero',
  trunc: 'the rounding is always towards zero',
  halfCeil: 'a half goes up',
  halfFloor: 'a half goes down',
  halfExpand: 'a half goes away from zero',
  halfTrunc: 'a half goes towards zero',
  halfEven: 'a half goes to the even neighbour',
};

/** Returns a sentence that explains which way a value rounds. The value must have more than `places` places. */
export function roundingReason(value: BXCNumber, places: number, rounding: Rounding, alphabet?: Alphabet): string {
  const truncated = value.trunc(places);
  const discarded = value.subtract(truncated).abs().shift(places);
  const comparedWithHalf = discarded.multiply(2).compare(1);
  const comparison = ['less than half', 'exactly half', 'more than half'][comparedWithHalf + 1];
  const excessPhrase = `what is cut off starts with the digit ${inAlphabet(`${discarded.shift(1).floor()}`, alphabet)}, and is ${comparison} of a unit in the last place`;
  const reason = !rounding.startsWith('half')
    ? ROUNDING_PHRASES[rounding]
    : comparedWithHalf === 0
      ? `${excessPhrase}, and ${ROUNDING_PHRASES[rounding]}`
      : excessPhrase;
  const action = value.round({ places, rounding }).equals(truncated)
    ? 'the digits stay as they are'
    : `add ${inAlphabet('1', alphabet)} in the last place`;
  return `Keep ${inAlphabet(shorten(truncated.abs().toFixed(Math.max(0, places))), alphabet)}: ${reason}, so ${action}.`;
}

/** Returns how many places after the point are kept when the value is rounded to this precision. */
export function placesKept(precision: CheckedPrecision, value: BXCNumber): number {
  return placesFor(precision, value.isZero() ? 0 : leadingPlace(value));
}
