// Elementary functions of an argument that is as long as the result. Reading it is not timed, and printing is.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Decimal } from 'decimal.js';
import { randomDigits } from '../programs/numerals.ts';
import type { Call, Imports, ProgramInput } from '../programs/program.ts';

const FUNCTIONS = ['exp', 'ln', 'sin', 'atan'] as const;
type FunctionName = (typeof FUNCTIONS)[number];

/** Between 0.7 and 0.8, only exp has a digit before the point, and none has a zero after it. */
const wholeDigits = (name: FunctionName): number => (name === 'exp' ? 1 : 0);

function callOf(name: FunctionName): Omit<Call, 'name' | 'sizes' | 'rivals'> {
  return {
    title: `${name} as text`,
    unit: 'digits',
    base: 10,
    operands: (base: number, size: number) => [`0.7${randomDigits(base, size - 1, 1)}`],
    bxc(numbers: typeof BXCNumber, { base, size, operands }: ProgramInput, math: Imports) {
      const x = numbers.from(operands[0], base);
      const evaluate = math[name];
      return () => evaluate(x, { significantDigits: size }).toFixed(size - wholeDigits(name));
    },
  };
}

function againstDecimal(name: FunctionName): Call {
  return {
    ...callOf(name),
    name,
    sizes: [20, 100, 500],
    rivals: {
      'decimal.js'(decimals: typeof Decimal, { size, operands }: ProgramInput) {
        const Real = decimals.clone({ precision: size });
        const x = new Real(operands[0]);
        return () => x[name]().toFixed(size - wholeDigits(name));
      },
    },
  };
}

function againstMpfr(name: FunctionName): Call {
  return {
    ...callOf(name),
    name: `long-${name}`,
    title: `${name} as text, first call (MPFR on GMP)`,
    sizes: [1_000_000],
    // Both sides cache π and ln 2, by rules of their own. In a first call, both have to work them out.
    cold: true,
    rivals: {
      gmp: `
get_context().precision = int(size * log2(10)) + 64
x = mpfr(operands[0])
def run():
    digits, point, _ = ${name === 'ln' ? 'log' : name}(x).digits(10, size)
    sign, digits = ("-", digits[1:]) if digits[0] == "-" else ("", digits)
    return sign + (digits[:point] or "0") + "." + digits[point:]`,
    },
  };
}

export const FUNCTION_CALLS: readonly Call[] = [...FUNCTIONS.map(againstDecimal), ...FUNCTIONS.map(againstMpfr)];
