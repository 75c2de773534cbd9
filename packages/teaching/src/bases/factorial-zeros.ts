// Counts the trailing zeros of n!, by applying Legendre's formula to each prime factor of the base.
import { factor } from '@bxc/math';
import { message } from '../messages/bases.generated.ts';
import type { Message, Wording } from '../messages/message.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';

export interface PrimeCount {
  readonly prime: number;
  /** The exponent of the prime in the base, which is how many factors one trailing zero needs. */
  readonly exponentInBase: number;
  /** How many numbers up to n are multiples of the prime, of its square, and so on. */
  readonly multiples: readonly number[];
  readonly total: number;
}

export function primeCounts(n: number, base: number): PrimeCount[] {
  return factor(base).map(([primeFactor, exponentInBase]): PrimeCount => {
    const prime = primeFactor.toNumber();
    const multiples = [Math.floor(n / prime)];
    for (let power = prime * prime; power <= n; power *= prime) multiples.push(Math.floor(n / power));
    return {
      prime,
      exponentInBase,
      multiples,
      total: multiples.reduce((sum: number, count: number): number => sum + count),
    };
  });
}

export function factorialZeros(n: number, base: number, wording: Wording): Working {
  const sheet = new Sheet(message('factorial-zeros.title', { n: `${n}`, base }), 10, { wording });
  const counts = primeCounts(n, base);
  const powers = counts.map(({ prime, exponentInBase }: PrimeCount): string =>
    exponentInBase > 1 ? `${prime}^${exponentInBase}` : `${prime}`,
  );
  const product = powers.join(' × ');
  sheet.addStep(
    product === `${base}`
      ? message('factorial-zeros.prime-base', { base, n: `${n}` })
      : message('factorial-zeros.composite-base', { base, product, n: `${n}` }),
  );
  const zerosPerPrime = counts.map(({ prime, exponentInBase, multiples, total }: PrimeCount): Cell => {
    const table = sheet.addGrid('table');
    const writeCount = (row: number, label: Message, count: number): Cell => {
      table.write(row, 0, label, 'label');
      return table.write(row, 1, `${count}`, 'work');
    };
    const cells = multiples.map((count: number, row: number): Cell => {
      const power = prime ** (row + 1);
      const cell = writeCount(row, message('factorial-zeros.label.multiples', { power: `${power}` }), count);
      const values = { power: `${power}`, n: `${n}`, count };
      sheet.addStep(
        message(row === 0 ? 'factorial-zeros.multiples-of-prime' : 'factorial-zeros.multiples-of-power', values),
      );
      return cell;
    });
    table.rule(cells.length - 1, 1, 1);
    const sum = writeCount(cells.length, message('factorial-zeros.label.factors', { factor: `${prime}` }), total);
    sheet.addStep(
      cells.length > 1
        ? message('factorial-zeros.add-counts', { prime: `${prime}`, n: `${n}`, sum: multiples.join(' + '), total })
        : message('factorial-zeros.count', { prime: `${prime}`, n: `${n}`, total }),
      cells,
    );
    if (exponentInBase === 1) return sum;
    const zeros = writeCount(
      cells.length + 1,
      message('factorial-zeros.label.factors', { factor: `${prime ** exponentInBase}` }),
      Math.floor(total / exponentInBase),
    );
    sheet.addStep(
      message('factorial-zeros.divide-count', { needed: exponentInBase, total, zeros: Number(zeros.text) }),
      [sum],
    );
    return zeros;
  });
  const zeroCount = Math.min(...zerosPerPrime.map(({ text }: Cell): number => Number(text)));
  const code = zerosPerPrime.length > 1 ? 'factorial-zeros.result-of-several-primes' : 'factorial-zeros.result';
  sheet.addStep(message(code, { base, n: `${n}`, zeros: zeroCount }), zerosPerPrime);
  return sheet.finish('factorial-zeros', `${zeroCount}`);
}
