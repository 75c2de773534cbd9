import type { BXCNumber } from '@bxc/arithmetic';
import type { Decimal } from 'decimal.js';
import { numeralOf, roundedQuotient, unitsIn, withPoint } from './numerals.ts';
import type { Program, ProgramInput } from './program.ts';

const STEPS = 2000;
const OPERAND_PLACES = 4;
/** More than the zeros that can follow the point, since no term is below 0.09. */
const SPARE_PLACES = 8;

/** As many digits of the base as are worth `size` decimal ones. */
const digitsFor = ({ base, size }: ProgramInput): number => Math.ceil(size / Math.log10(base));

/** x → 3.9 x (1 − x), rounded after each operation. It is chaotic, so one wrong rounding changes the result. */
export const logistic: Program = {
  name: 'logistic',
  title: 'the logistic map',
  unit: 'significant digits',
  sizes: [50],
  operands: (base: number) =>
    [3.9, 0.2].map((value: number) => withPoint(Math.floor(value * base ** OPERAND_PLACES), base, OPERAND_PLACES)),
  bxc(numbers: typeof BXCNumber, given: ProgramInput) {
    const precision = { significantDigits: digitsFor(given) };
    const [rate, start, one] = [...given.operands, '1'].map((text: string) => numbers.from(text, given.base));
    return () => {
      let x = start;
      for (let i = 0; i < STEPS; i++) {
        x = rate.multiply(x).round(precision).multiply(one.subtract(x).round(precision)).round(precision);
      }
      return x.toFixed(precision.significantDigits + SPARE_PLACES);
    };
  },
  rivals: {
    'decimal.js'(decimals: typeof Decimal, { size, operands }: ProgramInput) {
      const Real = decimals.clone({ precision: size });
      const [rate, start, one] = [...operands, '1'].map((text: string) => new Real(text));
      return () => {
        let x = start;
        for (let i = 0; i < STEPS; i++) x = rate.times(x).times(one.minus(x));
        return x.toFixed(size + SPARE_PLACES);
      };
    },
  },
  reference(given: ProgramInput) {
    const { base, operands } = given;
    const power = (exponent: number): bigint => BigInt(base) ** BigInt(exponent);
    const places = digitsFor(given) + SPARE_PLACES;
    const one = power(places);
    const times = (a: bigint, b: bigint): bigint => {
      const unit = power(numeralOf(a * b, base).length - digitsFor(given));
      return (roundedQuotient(a * b, unit) * unit) / one;
    };
    const [rate, start] = operands.map((text: string) => unitsIn(text, base) * power(places - OPERAND_PLACES));
    let x = start;
    for (let i = 0; i < STEPS; i++) x = times(times(rate, x), times(one, one - x));
    return withPoint(x, base, places);
  },
};
