import type { BXCNumber } from '@bxc/arithmetic';
import { inAlphabet } from './alphabet.ts';
import type { Cell, Method, Working } from './explanation.ts';
import type { Sheet } from './sheet.ts';
import { formatPadded, pluralise } from './wording.ts';

/** The last step of a method that has worked on sizes: it puts the sign back. */
export function conclude(
  sheet: Sheet,
  method: Method,
  magnitude: BXCNumber,
  negative: boolean,
  cells: Cell[],
  width = 0,
): Working {
  const result = negative ? magnitude.negate() : magnitude;
  const [text, wide] = [sheet.format(result), inAlphabet(formatPadded(result, width), sheet.alphabet)];
  const written = wide === text ? text : `${wide}, which is ${text}`;
  sheet.addStep(`${result.sign < 0 ? 'With its sign, the' : 'The'} result is ${written}.`, cells);
  return sheet.finish(method, result);
}

/** The last step of a working that has found as many places as are needed. */
export function concludeTruncated(
  sheet: Sheet,
  method: Method,
  start: BXCNumber,
  places: number,
  negative: boolean,
  cells: Cell[],
): Working {
  const result = `${negative ? '-' : ''}${inAlphabet(start.toFixed(places), sheet.alphabet)}…`;
  sheet.addStep(
    `${pluralise(places, 'place')} ${places === 1 ? 'is' : 'are'} enough to round by, so ${result} is all that is needed.`,
    cells,
  );
  return sheet.finish(method, result);
}

/** Says what sign a product or quotient has, if an operand is negative. Returns whether it is negative. */
export function explainSign(sheet: Sheet, x: BXCNumber, y: BXCNumber, noun: string): boolean {
  const negative = x.sign < 0 !== y.sign < 0;
  if (negative) sheet.addStep(`One number is negative, so work without the sign and make the ${noun} negative.`);
  else if (x.sign < 0) sheet.addStep('Both numbers are negative, so the signs cancel: work without them.');
  return negative;
}
