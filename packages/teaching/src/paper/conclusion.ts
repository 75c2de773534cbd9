// Steps that several methods share: deciding the sign, and stating the result.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/paper.generated.ts';
import { inAlphabet } from './alphabet.ts';
import type { Cell, Method, Working } from './explanation.ts';
import type { Sheet } from './sheet.ts';
import { formatPadded } from './wording.ts';

/** Ends a working that calculated with magnitudes: applies the sign and states the result. */
export function conclude(
  sheet: Sheet,
  method: Method,
  magnitude: BXCNumber,
  negative: boolean,
  cells: Cell[],
  width = 0,
): Working {
  const result = negative ? magnitude.negate() : magnitude;
  const [text, padded] = [sheet.format(result), inAlphabet(formatPadded(result, width), sheet.alphabet)];
  const isSigned = result.sign < 0;
  sheet.addStep(
    padded === text
      ? message(isSigned ? 'result.signed' : 'result.plain', { result: text })
      : message(isSigned ? 'result.signed-padded' : 'result.padded', { padded, result: text }),
    cells,
  );
  return sheet.finish(method, result);
}

/** Ends a working early, once it has found enough places for rounding. `truncated` is the magnitude found so far. */
export function concludeTruncated(
  sheet: Sheet,
  method: Method,
  truncated: BXCNumber,
  places: number,
  negative: boolean,
  cells: Cell[],
): Working {
  const result = `${negative ? '-' : ''}${inAlphabet(truncated.toFixed(places), sheet.alphabet)}…`;
  sheet.addStep(message('result.enough-places', { places, result }), cells);
  return sheet.finish(method, result);
}

/**
 * Adds a step about the sign of a product or quotient, if an operand is negative. Returns whether the result is
 * negative.
 */
export function explainSign(sheet: Sheet, x: BXCNumber, y: BXCNumber, kind: 'product' | 'quotient'): boolean {
  const negative = x.sign < 0 !== y.sign < 0;
  if (negative) sheet.addStep(message('sign.one-negative', { kind }));
  else if (x.sign < 0) sheet.addStep(message('sign.both-negative'));
  return negative;
}
