import type { BXCNumber } from '@bxc/arithmetic';
import { DIGITS } from '@bxc/benchmark';
import { printerOf } from './numerals.ts';
import type { Imports, Program, ProgramInput } from './program.ts';

/** In base 10, the least number that is not known ever to reach a palindrome. */
const START = 196;

export const reverseAndAdd: Program = {
  name: 'reverse-and-add',
  title: 'reverse and add, from 196',
  unit: 'steps',
  sizes: [3000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput, { reverseDigits }: Imports) =>
    () => {
      let n = numbers.from(START, base);
      for (let step = 0; step < size; step++) n = n.add(reverseDigits(n));
      return n;
    },
  rivals: {
    // Text is reversed as bytes, which is several times faster than by split, reverse and join.
    bigint(read: (text: string, base: number) => bigint, { base, size }: ProgramInput) {
      const { print, values } = printerOf(base);
      const standard = values.map((value: number) => DIGITS.charCodeAt(value));
      // A step adds at most one digit.
      const bytes = new Uint8Array(size + START.toString(2).length);
      const decoder = new TextDecoder();
      return () => {
        let n = BigInt(START);
        for (let step = 0; step < size; step++) {
          const text = print(n);
          for (let at = 0, last = text.length - 1; at <= last; at++) bytes[last - at] = standard[text.charCodeAt(at)];
          n += read(decoder.decode(bytes.subarray(0, text.length)), base);
        }
        return n;
      };
    },
  },
};
