import type { BXCNumber } from '@bxc/arithmetic';
import { randomDigits } from '../programs/numerals.ts';
import type { Call, ProgramInput } from '../programs/program.ts';

type Reader = (text: string, base: number) => bigint;

const BIT_SIZES = [10_000, 1_000_000];
/** A prime larger than the bits in a limb, so that the shift cannot be done by moving whole limbs. */
const SHIFT_BITS = 67;

function onRandomNumbers(...seeds: number[]): Pick<Call, 'unit' | 'sizes' | 'operands'> {
  const operands = (base: number, size: number): string[] =>
    seeds.map((seed: number) => randomDigits(base, size, seed));
  return { unit: 'digits', sizes: BIT_SIZES, operands };
}

export const xor: Call = {
  name: 'xor',
  title: 'exclusive or',
  ...onRandomNumbers(1, 2),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const [a, b] = operands.map((text: string) => numbers.from(text, base));
    return () => a.xor(b);
  },
  rivals: {
    bigint(read: Reader, { base, operands }: ProgramInput) {
      const [a, b] = operands.map((text: string) => read(text, base));
      return () => a ^ b;
    },
  },
};

export const shiftBits: Call = {
  name: 'shift-bits',
  title: 'a bit shift',
  ...onRandomNumbers(1),
  bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
    const x = numbers.from(operands[0], base);
    return () => x.shiftBits(SHIFT_BITS);
  },
  rivals: {
    bigint(read: Reader, { base, operands }: ProgramInput) {
      const [x, bits] = [read(operands[0], base), BigInt(SHIFT_BITS)];
      return () => x << bits;
    },
  },
};

function changeOfBase(name: string, title: string, change: (x: BXCNumber, base: number) => BXCNumber): Call {
  return {
    name,
    title,
    ...onRandomNumbers(1),
    bxc(numbers: typeof BXCNumber, { base, operands }: ProgramInput) {
      const x = numbers.from(operands[0], base);
      return { run: () => change(x, base), untimed: (result: BXCNumber) => result.toString(base) };
    },
    rivals: {},
    reference: ({ operands }: ProgramInput) => operands[0],
  };
}

// In a base that is not a power of two, a bit operation needs these changes of base.
export const toBinary: Call = changeOfBase('to-binary', 'conversion to binary', (x: BXCNumber) => x.toBase(2));
export const viaBinary: Call = changeOfBase(
  'via-binary',
  'conversion to binary and back',
  (x: BXCNumber, base: number) => x.toBase(2).toBase(base),
);
