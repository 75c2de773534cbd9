// Gibbons's unbounded spigot, which gives the digits of the base that it multiplies by.
import type { BXCNumber } from '@bxc/arithmetic';
import { IMMUTABLE, type Imports, onAccumulators, type Program, type ProgramInput } from './program.ts';

export const spigot: Program = {
  name: 'spigot',
  title: `π by the spigot${IMMUTABLE}`,
  unit: 'digits',
  sizes: [1200],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () => {
      const digits: number[] = [];
      let [q, r, t] = [1, 0, 1].map((value: number) => numbers.from(value, base));
      for (let k = 1; digits.length < size; ) {
        const digit = q.multiply(3).add(r).quotient(t);
        if (k > 1 && digit.equals(q.multiply(4).add(r).quotient(t))) {
          digits.push(digit.toNumber());
          r = r.subtract(t.multiply(digit)).multiply(base);
          q = q.multiply(base);
        } else {
          r = q
            .multiply(2)
            .add(r)
            .multiply(2 * k + 1);
          t = t.multiply(2 * k + 1);
          q = q.multiply(k++);
        }
      }
      return digits;
    },
  rivals: {
    bigint:
      (_read: unknown, { base, size }: ProgramInput) =>
      () => {
        const digits: number[] = [];
        const radix = BigInt(base);
        let [q, r, t] = [1n, 0n, 1n];
        for (let k = 1n; digits.length < size; ) {
          const digit = (q * 3n + r) / t;
          if (k > 1n && digit === (q * 4n + r) / t) {
            digits.push(Number(digit));
            r = (r - t * digit) * radix;
            q *= radix;
          } else {
            r = (q * 2n + r) * (2n * k + 1n);
            t *= 2n * k + 1n;
            q *= k++;
          }
        }
        return digits;
      },
  },
};

export const spigotInPlace: Program = onAccumulators(
  spigot,
  [1200],
  (_: unknown, { base, size }: ProgramInput, { Accumulator }: Imports) =>
    () => {
      const digits: number[] = [];
      const [q, r, t, low, high] = [1, 0, 1, 0, 0].map((value: number) => new Accumulator(value, base));
      for (let k = 1; digits.length < size; ) {
        low.set(r).addProduct(q, 3).divide(t);
        if (k > 1 && low.equals(high.set(r).addProduct(q, 4).divide(t))) {
          const digit = low.value.toNumber();
          digits.push(digit);
          r.addProduct(t, -digit).multiply(base);
          q.multiply(base);
        } else {
          r.addProduct(q, 2).multiply(2 * k + 1);
          t.multiply(2 * k + 1);
          q.multiply(k++);
        }
      }
      return digits;
    },
);
