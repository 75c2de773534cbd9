// Functions such as factor(x) and divisors(x) evaluate to x itself, but replace the result's text. This file writes it.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { checkBudget } from '@bxc/arithmetic/limits';
import { rationalOf } from '@bxc/arithmetic/rational';
import { numeralWriter } from '@bxc/convert/writing';
import { continuedFraction, digitCounts, digits, divisors, factor, primes, repetend } from '@bxc/math';
import { isExact, type RealArithmetic, type Value } from '@bxc/math/real';
import { digitOptions, leadingTerms } from './implementations.ts';
import type { Output } from './output.ts';

/** Returns undefined if the call's result is a number after all. The operands have been checked. */
export type TextWriter = (operands: Value[], output: Output, math: RealArithmetic) => string | undefined;

/** How many terms are listed of an irrational number's continued fraction, which never ends. */
const IRRATIONAL_TERMS = 20;
/** The primes among this many numbers take about 60 million characters. */
const MAX_PRIME_RANGE = 100_000_000;

function wholeWriter({ to, format }: Output): (x: BXCNumber | number) => string {
  // A rounded factor or divisor would be a wrong one.
  const writer = numeralWriter(to, format && { ...format, places: undefined, significantDigits: undefined });
  return (x: BXCNumber | number): string => writer({ value: rationalOf(BXCNumber.from(x)), places: 0 });
}

function list(items: Iterable<BXCNumber | number>, output: Output): string {
  return Array.from(items, wholeWriter(output)).join(', ');
}

export const TEXT_WRITERS: Readonly<Record<string, TextWriter | undefined>> = {
  factor([n, effort], output): string {
    const write = wholeWriter(output);
    const powers = factor(n as BXCNumber, { effort: effort && isExact(effort) ? effort.toNumber() : undefined }).map(
      ([prime, exponent]) => write(prime) + (exponent > 1 ? `^${write(exponent)}` : ''),
    );
    return powers.join(' * ') || write(1);
  },
  repetend([x], { system }): string {
    if (system.standard) return repetend(x as BXCNumber, { base: system.base }) || '0';
    throw new BXCError(
      'INVALID_ARGUMENT',
      `repetend() needs a base with the standard digits, so it cannot write its result in ${system.name}.`,
    );
  },
  digits: ([n, base], output, math) => list(digits(n as BXCNumber, digitOptions(math, base)), output),
  digitcounts: ([x, base], output, math) => list(digitCounts(x as BXCNumber, digitOptions(math, base)), output),
  divisors: ([n], output) => list(divisors(n as BXCNumber), output),
  continuedfraction([x, index], output, math): string | undefined {
    if (index) return undefined;
    return isExact(x)
      ? list(continuedFraction(x), output)
      : `${list(leadingTerms(math, x, IRRATIONAL_TERMS), output)}, …`;
  },
  primes([a, b], output, math): string {
    const [first, last] = [BXCNumber.max(math.round(a, 0, 'ceil'), 0), math.round(b, 0, 'floor')];
    const width = last.subtract(first).toNumber();
    if (width > MAX_PRIME_RANGE)
      throw new BXCError('LIMIT_EXCEEDED', 'The two arguments of primes() can be at most 100 million apart.');
    checkBudget('digits', width);
    return list(primes(first, last), output);
  },
};
