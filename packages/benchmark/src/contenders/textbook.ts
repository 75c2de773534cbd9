// The algorithms of `bxc/algorithms` as contenders. They work on arrays of digits, so no BXCNumber is in the timed work.
import { type Digits, digitsFromText, digitsToText, newCounts, TEXTBOOK } from '@bxc/algorithms/digits';
import type { Counts } from '../outcome.ts';
import { type Arithmetic, type Library, libraryOf } from './library.ts';

interface Numeral {
  readonly base: number;
  readonly digits: Digits;
}

function compare({ digits: x }: Numeral, { digits: y }: Numeral): number {
  if (x.length !== y.length) return x.length - y.length;
  for (let place = x.length - 1; place >= 0; place--) if (x[place] !== y[place]) return x[place] - y[place];
  return 0;
}

function shift({ base, digits }: Numeral, places: number): Numeral {
  const shifted = new Uint8Array(places + digits.length);
  shifted.set(digits, places);
  return { base, digits: shifted };
}

/** Each of the named algorithms does its own operation. */
export function textbookLibrary(names: readonly string[]): Library {
  let counts = newCounts();
  const arithmetic: Arithmetic<Numeral> = {
    reader: (base: number) => (text: string) => ({ base, digits: digitsFromText(text, base) }),
    printer: () => (x: Numeral) => digitsToText(x.digits),
    compare,
    shifter: (_base: number, places: number) => (x: Numeral) => shift(x, places),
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
