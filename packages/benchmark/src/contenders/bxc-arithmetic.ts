import type { BXCNumber } from '@bxc/arithmetic';
import type { Arithmetic } from './library.ts';

/** The public methods of either copy of the class: the built package's, or the one that is bundled with the harness. */
export function bxcArithmetic(numbers: typeof BXCNumber): Arithmetic<BXCNumber> {
  return {
    reader: (base: number) => (text: string) => numbers.from(text, base),
    printer: (base: number) => (x: BXCNumber) => x.toString(base),
    add: (a: BXCNumber, b: BXCNumber) => a.add(b),
    subtract: (a: BXCNumber, b: BXCNumber) => a.subtract(b),
    multiply: (a: BXCNumber, b: BXCNumber) => a.multiply(b),
    divide: (a: BXCNumber, b: BXCNumber) => a.quotient(b),
    compare: (a: BXCNumber, b: BXCNumber) => a.compare(b),
    shifter: (_base: number, places: number) => (x: BXCNumber) => x.shift(places),
    fractions: {
      divide: (a: BXCNumber, b: BXCNumber) => a.divide(b),
      terms: (x: BXCNumber) => [x.numerator, x.denominator],
    },
  };
}
