import { type Arithmetic, libraryOf, NATIVE_PREFIXES } from '@bxc/benchmark';
import { Decimal } from 'decimal.js';
import type { Library } from './library.ts';

/** decimal.js's maximum precision, so that nothing is rounded. It does not slow integer division. */
const PRECISION = 1e9;
const settings: { precision: number } = Decimal.set({ precision: PRECISION });

/** Outside base 10, decimal.js prints in time proportional to the precision, so that is lowered while it prints. */
function printerIn(base: number, print: (x: Decimal) => string): (x: Decimal) => string {
  return (x: Decimal): string => {
    settings.precision = Math.ceil((x.e + 1) / Math.log10(base)) + 1;
    const literal = print(x);
    settings.precision = PRECISION;
    return literal.slice(2);
  };
}

const PRINTERS: Record<number, (x: Decimal) => string> = {
  2: printerIn(2, (x: Decimal) => x.toBinary()),
  8: printerIn(8, (x: Decimal) => x.toOctal()),
  10: (x: Decimal) => x.toFixed(),
  16: printerIn(16, (x: Decimal) => x.toHexadecimal()),
};

const arithmetic: Arithmetic<Decimal> = {
  reader(base: number): (text: string) => Decimal {
    const prefix = NATIVE_PREFIXES[base];
    return (text: string) => new Decimal(prefix + text);
  },
  printer: (base: number) => PRINTERS[base],
  add: (a: Decimal, b: Decimal) => a.plus(b),
  subtract: (a: Decimal, b: Decimal) => a.minus(b),
  multiply: (a: Decimal, b: Decimal) => a.times(b),
  divide: (a: Decimal, b: Decimal) => a.divToInt(b),
  compare: (a: Decimal, b: Decimal) => a.comparedTo(b),
  shifter(base: number, places: number): (x: Decimal) => Decimal {
    const scale = new Decimal(base).pow(places);
    return (x: Decimal) => x.times(scale);
  },
};

export const library: Library = { ...libraryOf(arithmetic), programs: { as: 'decimal.js', api: Decimal } };
