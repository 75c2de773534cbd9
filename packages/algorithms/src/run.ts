// Runs an algorithm for a caller: checks the arguments, and adds the signs that the algorithms leave out.
import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';
import { describe, divisionByZero, quote } from '@bxc/arithmetic/errors';
import { checkBase } from '@bxc/arithmetic/limits';
import { wholeNumber } from '@bxc/arithmetic/rational';
import { type AlgorithmName, findAlgorithm } from './catalogue.ts';
import { add } from './column-addition.ts';
import { signedDifference } from './column-subtraction.ts';
import { newCounts, type OperationCounts } from './counts.ts';
import { type Digits, digitsFromText, digitsToText } from './digits.ts';
import { estimateOperations, MAX_OPERAND_DIGITS, MAX_OPERATIONS } from './estimate.ts';

/** The options of `runAlgorithm`. */
export interface AlgorithmOptions {
  /**
   * The length in digits at or below which a recursive algorithm uses the simple one: a whole number from 1 up. The
   * default is 24 for `karatsuba`, 64 for `toom3`, and 32 for the divisions and the conversion. The other
   * algorithms ignore it.
   */
  readonly cutoff?: number;
}

/** What `runAlgorithm` returns. */
export interface AlgorithmRun {
  /** The answer, in the base of x, or for a conversion in the target base. A quotient is truncated toward zero. */
  readonly result: BXCNumber;
  /** The remainder, which has the sign of x. Only a division has one. */
  readonly remainder?: BXCNumber;
  /** The operations that the run made. */
  readonly counts: OperationCounts;
}

/**
 * Runs a textbook algorithm one digit at a time, in the base of x, and returns its result with the operations it made.
 *
 * @param name One of the names in `algorithms`.
 * @param x A whole number of either sign.
 * @param y A whole number of either sign, or for a conversion the target base.
 * @throws {BXCError} `INVALID_ARGUMENT` for an unknown name, an operand that is not whole, or a bad option.
 * `INVALID_BASE` for a target base outside 2 to 62. `DIVISION_BY_ZERO` if a divisor is zero. `LIMIT_EXCEEDED` if the
 * run is estimated at over 10^10 operations, or an operand has over 10 million digits.
 * @example
 * runAlgorithm('karatsuba', 1234, 5678, { cutoff: 1 }).counts.multiplications; // → 9
 * runAlgorithm('long-division', -7, 2).remainder; // → -1
 * runAlgorithm('horner', 255, 16).result; // → FF
 */
export function runAlgorithm(name: AlgorithmName, x: BXCValue, y: BXCValue, options?: AlgorithmOptions): AlgorithmRun {
  const algorithm = findAlgorithm(name);
  const cutoff = checkCutoff(options);
  const first = wholeNumber(x, 'An operand of a textbook algorithm');
  const { base } = first;
  const counts = newCounts();
  const xDigits = magnitudeOf(first);
  const isXNegative = first.sign < 0;

  if (algorithm.operation === 'convert') {
    const target = checkBase(y as number);
    checkEstimate(name, estimateOperations(name, xDigits.length, target, base, cutoff));
    return { result: signed(algorithm.run(xDigits, target, base, counts, cutoff), isXNegative, target), counts };
  }

  const second = wholeNumber(y, 'An operand of a textbook algorithm', base);
  if (algorithm.operation === 'divide' && second.isZero()) throw divisionByZero();
  const yDigits = magnitudeOf(second);
  checkEstimate(name, estimateOperations(name, xDigits.length, yDigits.length, base, cutoff));
  const signsDiffer = isXNegative !== second.sign < 0;
  const context = { base, counts };

  if (algorithm.operation === 'multiply') {
    return { result: signed(algorithm.method(xDigits, yDigits, context, cutoff), signsDiffer, base), counts };
  }
  if (algorithm.operation === 'divide') {
    const { quotient, remainder } = algorithm.method(xDigits, yDigits, context, cutoff);
    return { result: signed(quotient, signsDiffer, base), remainder: signed(remainder, isXNegative, base), counts };
  }
  // As on paper, the signs decide whether the magnitudes are added or subtracted.
  if (signsDiffer === (algorithm.operation === 'subtract')) {
    return { result: signed(add(xDigits, yDigits, context), isXNegative, base), counts };
  }
  const { magnitude, isNegative } = signedDifference(xDigits, yDigits, context);
  return { result: signed(magnitude, isNegative !== isXNegative, base), counts };
}

function checkCutoff(options: AlgorithmOptions | undefined): number | undefined {
  if (options === undefined || options === null) return undefined;
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new BXCError(
      'INVALID_ARGUMENT',
      `Pass the options as an object, such as { cutoff: 1 }, not ${describe(options)}.`,
    );
  }
  const { cutoff, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new BXCError('INVALID_ARGUMENT', `There is no option ${quote(unknown)}. The only option is cutoff.`);
  }
  if (cutoff === undefined || (Number.isInteger(cutoff) && cutoff >= 1)) return cutoff;
  throw new BXCError('INVALID_ARGUMENT', `The cutoff must be a whole number from 1 up, not ${describe(cutoff)}.`);
}

function checkEstimate(name: string, operations: number): void {
  if (operations <= MAX_OPERATIONS) return;
  throw new BXCError(
    'LIMIT_EXCEEDED',
    `${name} would take about ${operations.toExponential(1)} operations, and the limit is ${MAX_OPERATIONS.toExponential()}. Use shorter numbers or a faster algorithm.`,
  );
}

function magnitudeOf(x: BXCNumber): Digits {
  const magnitude = x.abs();
  // Comparing first avoids writing out a number such as 1e100000000.
  if (magnitude.greaterThanOrEqual(BXCNumber.from(1, x.base).shift(MAX_OPERAND_DIGITS))) {
    throw new BXCError(
      'LIMIT_EXCEEDED',
      `A textbook algorithm takes at most ${MAX_OPERAND_DIGITS} digits in an operand.`,
    );
  }
  return digitsFromText(magnitude.toString(), x.base);
}

function signed(magnitude: Digits, isNegative: boolean, base: number): BXCNumber {
  const number = BXCNumber.from(digitsToText(magnitude), base);
  return isNegative ? number.negate() : number;
}
