import type { BXCNumber, Rounding } from '@bxc/arithmetic';
import { type CheckedPrecision, placesFor } from '@bxc/arithmetic/limits';
import { leadingPlace } from '@bxc/math/real';
import type { Message } from '../messages/message.ts';
import { message } from '../messages/rounding.generated.ts';
import { type Alphabet, inAlphabet } from '../paper/alphabet.ts';
import { shorten } from '../paper/wording.ts';

/** Returns a sentence that explains which way a value rounds. The value must have more than `places` places. */
export function roundingReason(value: BXCNumber, places: number, rounding: Rounding, alphabet?: Alphabet): Message {
  const truncated = value.trunc(places);
  const kept = inAlphabet(shorten(truncated.abs().toFixed(Math.max(0, places))), alphabet);
  const one = inAlphabet('1', alphabet);
  const action = value.round({ places, rounding }).equals(truncated) ? 'keep' : 'add';
  if (!rounding.startsWith('half')) return message('rounding.directed', { kept, rounding, action, one });

  const discarded = value.subtract(truncated).abs().shift(places);
  const digit = inAlphabet(`${discarded.shift(1).floor()}`, alphabet);
  const comparedWithHalf = discarded.multiply(2).compare(1);
  if (comparedWithHalf < 0) return message('rounding.below-half', { kept, digit });
  if (comparedWithHalf > 0) return message('rounding.above-half', { kept, digit, one });
  return message('rounding.exactly-half', { kept, digit, rounding, action, one });
}

/** Returns how many places after the point are kept when the value is rounded to this precision. */
export function placesKept(precision: CheckedPrecision, value: BXCNumber): number {
  return placesFor(precision, value.isZero() ? 0 : leadingPlace(value));
}
