import type { BXCNumber } from '@bxc/arithmetic';
import type Big from 'big.js';
import type { BigNumber } from 'bignumber.js';
import { randomSource, roundedQuotient, unitsIn, withPoint } from './numerals.ts';
import type { Program, ProgramInput } from './program.ts';

const RATE_PLACES = 4;

/** Prices come as text, with two places of the base, and each product is rounded to two places. */
export const prices: Program = {
  name: 'prices',
  title: 'prices times a rate, rounded and summed',
  unit: 'prices',
  sizes: [100_000],
  operands(base: number, size: number) {
    const below = randomSource(1);
    const rate = withPoint(Math.round(1.0825 * base ** RATE_PLACES), base, RATE_PLACES);
    return [rate, ...Array.from({ length: size }, () => withPoint(1 + below(99_999), base, 2))];
  },
  bxc:
    (numbers: typeof BXCNumber, { base, operands: [rateText, ...list] }: ProgramInput) =>
    () => {
      const rate = numbers.from(rateText, base);
      let total = numbers.from(0, base);
      for (const price of list) total = total.add(numbers.from(price, base).multiply(rate).round({ places: 2 }));
      return total.toFixed(2);
    },
  rivals: {
    'big.js':
      (Money: typeof Big, { operands: [rateText, ...list] }: ProgramInput) =>
      () => {
        const rate = new Money(rateText);
        let total = new Money(0);
        for (const price of list) total = total.plus(new Money(price).times(rate).round(2));
        return total.toFixed(2);
      },
    'bignumber.js':
      (Money: typeof BigNumber, { operands: [rateText, ...list] }: ProgramInput) =>
      () => {
        const rate = new Money(rateText);
        let total = new Money(0);
        for (const price of list) total = total.plus(new Money(price).times(rate).decimalPlaces(2));
        return total.toFixed(2);
      },
  },
  reference({ base, operands }: ProgramInput) {
    const [rate, ...list] = operands.map((text: string) => unitsIn(text, base));
    const scale = BigInt(base ** RATE_PLACES);
    return withPoint(
      list.reduce((sum: bigint, price: bigint) => sum + roundedQuotient(price * rate, scale), 0n),
      base,
      2,
    );
  },
};
