// The algorithms of `bxc/algorithms` as contenders. They work on arrays of digits, so no BXCNumber is in the timed work.
import { compare, type Digits, digitsFromText, digitsToText, newCounts, shift, TEXTBOOK } from '@bxc/algorithms/digits';
import type { Counts } from '../outcome.ts';
import { type Arithmetic, type Library, libraryOf } from './library.ts';

interface Numeral {
  readonly base: number;
  readonly digits: Digits;
}

/** Each of the named algorithms does its own operation. */
export function textbookLibrary(names: readonly string[]): Library {
  let counts = newCounts();
  const arithmetic: Arithmetic<Numeral> = {
    reader: (base: number) => (text: string) => ({ base, digits: digitsFromText(text, base) }),
    printer: () => (x: Numeral) => digitsToText(x.digits),
    compare: (x: Numeral, y: Numeral) => compare(x.digits, y.digits),
    shifter: (base: number, places: number) => (x: Numeral) => ({ base, digits: shift(x.digits, places) }),
  };
  for (const { name, operation, run } of TEXTBOOK) {
    if (!names.includes(name)) continue;
    if (operation === 'convert') {
      arithmetic.converter = (base: number) => (x: Numeral) => ({ base, digits: run(x.digits, base, x.base, counts) });
    } else {
      arithmetic[operation] = (x: Numeral, y: Numeral) => ({
        base: x.base,
        digits: run(x.digits, y.digits, x.base, counts),
      });
    }
  }
  const count = (work: () => void): Counts => {
    counts = newCounts();
    work();
    return { ...counts };
  };
  return { ...libraryOf(arithmetic), count };
}
