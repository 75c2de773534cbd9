// Explains the rounding of a calculation's answer.

import { BXCNumber } from '@bxc/arithmetic';
import type { Calculation } from '@bxc/calculator/evaluation';
import { placesKept, roundingReason } from '../bases/rounding.ts';
import { message } from '../messages/lesson.generated.ts';
import { sentenceOf, type Wording } from '../messages/message.ts';
import { alphabetOf } from '../paper/alphabet.ts';
import { directWorking, withDigits } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';
import { fitsOnPaper, MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { systemValues } from '../paper/system-values.ts';

/** An inexact value is computed to this many extra places, to show why it rounds as it does. */
const GUARD_PLACES = 20;

/**
 * Returns the unrounded answer in its output base or, if it is inexact, an approximation that rounds the same way.
 * Returns undefined if the rounding cannot be explained.
 */
function valueToRound(calculation: Calculation, rounded: BXCNumber): BXCNumber | undefined {
  const { answer, base, output } = calculation;
  const { digits, significant, isAsked } = output.precision;
  if (!(output.system.standard || alphabetOf(output.system)) || digits > MAX_PAPER_DIGITS) return undefined;
  if (answer instanceof BXCNumber) return fitsOnPaper(answer) ? answer.toBase(output.workingBase) : undefined;
  if (!isAsked || significant || output.workingBase !== base || !fitsOnPaper(rounded)) return undefined;
  const approximation = BXCNumber.from(calculation.leadingDigits(answer, digits + GUARD_PLACES), base);
  // Very near a rounding boundary, the guard places cannot tell which side the value is on.
  const inHalfUnits = approximation.shift(digits).multiply(2);
  const distance = inHalfUnits.subtract(inHalfUnits.round()).abs();
  return distance.shift(GUARD_PLACES - 2).lessThan(1) ? undefined : approximation;
}

export function roundingWorking(calculation: Calculation, rounded: BXCNumber, text: string, wording: Wording): Working {
  const { system, precision, workingBase, format } = calculation.output;
  const isRoundedToBits = system.codec?.rounds === 'always' || format?.fractionBits !== undefined;
  const kind = isRoundedToBits ? 'to-fit' : precision.significant ? 'significant' : 'places';
  const values = { digits: precision.digits, ...systemValues(system) };
  const sentence = message(`round.${kind}`, { ...values, formatted: text });
  const working = withDigits(
    directWorking(message(`round.${kind}-title`, values), workingBase, text, false, sentence, wording),
    alphabetOf(system),
  );
  const value = isRoundedToBits ? undefined : valueToRound(calculation, rounded);
  if (!value) return working;
  const reason = roundingReason(value, placesKept(precision, value), precision.rounding, alphabetOf(system));
  return { ...working, steps: [{ ...sentenceOf(reason, wording), cells: [] }, ...working.steps] };
}
