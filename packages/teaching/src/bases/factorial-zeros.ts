// Counts the trailing zeros of n!, by applying Legendre's formula to each prime factor of the base.
import { factor } from '@bxc/math';
import type { Cell, Working } from '../paper/explanation.ts';
import { Sheet } from '../paper/sheet.ts';
import { pluralise } from '../paper/wording.ts';

export interface PrimeCount {
  readonly prime: number;
  /** The exponent of the prime in the base, which is how many factors one trailing zero needs. */
  readonly needed: number;
  /** How many numbers up to n are multiples of the prime, of its square, and so on. */
  readonly multiples: readonly number[];
  readonly total: number;
}

export function primeCounts(n: number, base: number): PrimeCount[] {
  return factor(base).map(([found, needed]): PrimeCount => {
    const prime = found.toNumber();
    const multiples = [Math.floor(n / prime)];
    for (let power = prime * prime; power <= n; power *= prime) multiples.push(Math.floor(n / power));
    return { prime, needed, multiples, total: multiples.reduce((sum: number, count: number): number => sum + count) };
  });
}

export function factorialZeros(n: number, base: number): Working {
  const sheet = new Sheet(`The zeros at the end of ${n}! in base ${base}`, 10);
  const counts = primeCounts(n, base);
  const powers = counts.map(({ prime, needed }: PrimeCount): string =>
    needed > 1 ? `${prime}^${needed}` : `${prime}`,
  );
  const product = powers.join(' × ');
  const goal = product === `${base}` ? ', which is prime' : ` = ${product}`;
  sheet.addStep(`Each zero at the end is a factor of ${base}${goal}. Count how often each prime divides ${n}!.`);
  const allowed = counts.map(({ prime, needed, multiples, total }: PrimeCount): Cell => {
    const table = sheet.addGrid('table');
    const write = (row: number, label: string, count: number): Cell => {
      table.write(row, 0, label, 'label');
      return table.write(row, 1, `${count}`, 'work');
    };
    const cells = multiples.map((count: number, row: number): Cell => {
      const power = prime ** (row + 1);
      const cell = write(row, `multiples of ${power}`, count);
      const gives = row === 0 ? `a factor of ${prime}` : 'one more';
      sheet.addStep(`Each multiple of ${power} gives ${gives}, and ${n} ÷ ${power} rounds down to ${count}.`);
      return cell;
    });
    table.rule(cells.length - 1, 1, 1);
    const sum = write(cells.length, `factors of ${prime}`, total);
    sheet.addStep(
      `So ${prime} divides ${n}! ${cells.length > 1 ? `${multiples.join(' + ')} = ` : ''}${pluralise(total, 'time')}.`,
      cells,
    );
    if (needed === 1) return sum;
    const zeros = write(cells.length + 1, `factors of ${prime ** needed}`, Math.floor(total / needed));
    sheet.addStep(`A zero takes ${needed} of them, and ${total} ÷ ${needed} rounds down to ${zeros.text}.`, [sum]);
    return zeros;
  });
  const least = Math.min(...allowed.map(({ text }: Cell): number => Number(text)));
  const reason = allowed.length > 1 ? 'The prime that runs out first decides, so' : 'So';
  sheet.addStep(`${reason} in base ${base}, ${n}! ends in ${pluralise(least, 'zero')}.`, allowed);
  return sheet.finish('factorial-zeros', `${least}`);
}
