import { type Arithmetic, DIGITS, libraryOf } from '@bxc/benchmark';
import bigInt, { type BigInteger } from 'big-integer';
import type { Library } from './library.ts';

// It wraps a native BigInt where there is one. Hexadecimal goes through that, as its own code for it is quadratic.
const arithmetic: Arithmetic<BigInteger> = {
  reader(base: number): (text: string) => BigInteger {
    if (base === 10) return (text: string) => bigInt(text);
    if (base === 16) return (text: string) => bigInt(BigInt(`0x${text}`));
    return (text: string) => bigInt(text, base, DIGITS, true);
  },
  printer(base: number): (x: BigInteger) => string {
    if (base === 10) return (x: BigInteger) => x.toString();
    if (base === 16) return (x: BigInteger) => (x as unknown as { value: bigint }).value.toString(16);
    return (x: BigInteger) => x.toString(base, DIGITS);
  },
  add: (a: BigInteger, b: BigInteger) => a.add(b),
  subtract: (a: BigInteger, b: BigInteger) => a.subtract(b),
  multiply: (a: BigInteger, b: BigInteger) => a.multiply(b),
  divide: (a: BigInteger, b: BigInteger) => a.divide(b),
  compare: (a: BigInteger, b: BigInteger) => a.compare(b),
  shifter(base: number, places: number): (x: BigInteger) => BigInteger {
    const scale = bigInt(base).pow(places);
    return (x: BigInteger) => x.multiply(scale);
  },
};

export const library: Library = libraryOf(arithmetic);
