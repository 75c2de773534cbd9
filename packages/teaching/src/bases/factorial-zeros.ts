// Counts the trailing zeros of n!, by applying Legendre's formula to each prime factor of the base.
import { factor } from '@bxc/math';
import type { Cell, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';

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

export function factorialZeros(n: number, base: number): Working {
  const sheet = new Sheet(`The zeros at the end of ${n}! in base ${base}`, 10);
  const counts = primeCounts(n, base);
  const powers = counts.map(({ prime, exponentInBase }: PrimeCount): string =>
    exponentInBase > 1 ? `${prime}^${exponentInBase}` : `${prime}`,
  );
  const product = powers.join(' × ');
  const factorisationPhrase = product === `${base}` ? ', which is prime' : ` = ${product}`;
  sheet.addStep(
    `Each zero at the end is a factor of ${base}${factorisationPhrase}. Count how often each prime divides ${n}!.`,
  );
  const zerosPerPrime = counts.map(({ prime, exponentInBase, multiples, total }: PrimeCount): Cell => {
    const table = sheet.addGrid('table');
    const writeCount = (row: number, label: string, count: number): Cell => {
      table.write(row, 0, label, 'label');
      return table.write(row, 1, `${count}`, 'work');
    };
    const cells = multiples.map((count: number, row: number): Cell => {
      const power = prime ** (row + 1);
      const cell = writeCount(row, `multiples of ${power}`, count);
      const contribution = row === 0 ? `a factor of ${prime}` : 'one more';
      sheet.addStep(`Each multiple of ${power} gives ${contribution}, and ${n} ÷ ${power} rounds down to ${count}.`);
      return cell;
    });
    table.rule(cells.length - 1, 1, 1);
    const sum = writeCount(cells.length, `factors of ${prime}`, total);
    sheet.addStep(
      `So ${prime} divides ${n}! ${cells.length > 1 ? `${multiples.join(' + ')} = ` : ''}${pluralise(total, 'time')}.`,
      cells,
    );
    if (exponentInBase === 1) return sum;
    const zeros = writeCount(
      cells.length + 1,
      `factors of ${prime ** exponentInBase}`,
      Math.floor(total / exponentInBase),
    );
    sheet.addStep(
      `A zero takes ${exponentInBase} of them, and ${total} ÷ ${exponentInBase} rounds down to ${zeros.text}.`,
      [sum],
    );
    return zeros;
  });
  const zeroCount = Math.min(...zerosPerPrime.map(({ text }: Cell): number => Number(text)));
  const reason = zerosPerPrime.length > 1 ? 'The prime that runs out first decides, so' : 'So';
  sheet.addStep(`${reason} in base ${base}, ${n}! ends in ${pluralise(zeroCount, 'zero')}.`, zerosPerPrime);
  return sheet.finish('factorial-zeros', `${zeroCount}`);
}
