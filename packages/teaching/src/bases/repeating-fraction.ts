import { BXCNumber } from '@bxc/arithmetic';
import { type Alphabet, inAlphabet } from '../paper/alphabet.ts';
import { type RepeatingDigits, textOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { formatFraction, pluralise } from '../paper/wording.ts';

export function formatRepeating({ negative, whole, fraction, repeating }: RepeatingDigits, alphabet: Alphabet): string {
  return inAlphabet(`${negative ? '-' : ''}${textOf(whole)}.${textOf(fraction)}(${textOf(repeating)})`, alphabet);
}

/** Turns a repeating numeral into a fraction, by subtracting two multiples of it that have the same repeating tail. */
export function repeatingFraction(sheet: Sheet, digits: RepeatingDigits, asFraction: boolean): Working {
  const { negative, whole, fraction, repeating } = digits;
  const { alphabet } = sheet;
  const asRatio = (x: BXCNumber): string => inAlphabet(formatFraction(x), alphabet);
  const number = (run: number[]): BXCNumber => BXCNumber.from(textOf(run), sheet.base);
  const [near, far] = [number([...whole, ...fraction]), number([...whole, ...fraction, ...repeating])];
  const [small, large] = [0, repeating.length].map((more) => number([1]).shift(fraction.length + more));
  const times = (factor: BXCNumber): string => (factor.equals(1) ? 'x' : `${sheet.format(factor)} × x`);
  const tail = `.(${textOf(repeating, alphabet)})`;
  const table = sheet.addGrid('table');
  const equation = (row: number, left: string, right: string, role: 'operand' | 'work' | 'result'): string => {
    table.write(row, 0, left, 'label');
    table.write(row, 1, '=', 'symbol');
    table.write(row, 2, right, role);
    return `${left} = ${right}`;
  };

  sheet.addStep(
    `Give ${negative ? 'its size' : 'the number'} a name: ${equation(0, 'x', formatRepeating({ ...digits, negative: false }, alphabet), 'operand')}.`,
  );
  const moved = pluralise(fraction.length + repeating.length, 'place');
  sheet.addStep(
    `Move the point ${moved}, past one repeat: ${equation(1, times(large), `${sheet.format(far)}${tail}`, 'work')}.`,
  );
  const reason =
    fraction.length > 0
      ? `Move it ${pluralise(fraction.length, 'place')}, to where the repeats start`
      : 'The number itself has the same tail';
  sheet.addStep(`${reason}: ${equation(2, times(small), `${sheet.format(near)}${tail}`, 'work')}.`);
  table.rule(2, 0, 2);
  const [top, bottom] = [far.subtract(near), large.subtract(small)];
  sheet.addStep(`Subtract, and the tails cancel: ${equation(3, times(bottom), sheet.format(top), 'work')}.`);
  const size = top.divide(bottom);
  const common = top.gcd(bottom);
  equation(4, 'x', asRatio(size), 'result');
  sheet.addStep(
    `So x is ${sheet.format(top)}/${sheet.format(bottom)}${common.equals(1) ? '' : `, and dividing both by ${sheet.format(common)} gives ${asRatio(size)}`}.`,
  );
  const value = negative ? size.negate() : size;
  const result = asFraction ? asRatio(value) : sheet.format(value);
  const spellings = new Set([formatRepeating(digits, alphabet), asRatio(value), result]);
  sheet.addStep(`${[...spellings].join(' = ')}, exactly.`);
  return sheet.finish('repeating-fraction', result);
}
