import { type Arithmetic, DIGITS, libraryOf } from '@bxc/benchmark';
import { BigNumber } from 'bignumber.js';
import type { Library } from './library.ts';

BigNumber.config({ ALPHABET: DIGITS, DECIMAL_PLACES: 0, RANGE: 1e9 });

const arithmetic: Arithmetic<BigNumber> = {
  // Naming base 10 would take the slow, general path.
  reader: (base: number) =>
    base === 10 ? (text: string) => new BigNumber(text) : (text: string) => new BigNumber(text, base),
  printer: (base: number) => (base === 10 ? (x: BigNumber) => x.toFixed() : (x: BigNumber) => x.toString(base)),
  add: (a: BigNumber, b: BigNumber) => a.plus(b),
  subtract: (a: BigNumber, b: BigNumber) => a.minus(b),
  multiply: (a: BigNumber, b: BigNumber) => a.times(b),
  divide: (a: BigNumber, b: BigNumber) => a.idiv(b),
  compare: (a: BigNumber, b: BigNumber) => a.comparedTo(b) ?? Number.NaN,
  shifter(base: number, places: number): (x: BigNumber) => BigNumber {
    const scale = new BigNumber(base).pow(places);
    return (x: BigNumber) => x.times(scale);
  },
};

export const library: Library = { ...libraryOf(arithmetic), programs: { as: 'bignumber.js', api: BigNumber } };
