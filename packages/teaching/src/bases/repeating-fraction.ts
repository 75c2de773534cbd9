import { BXCNumber } from '@bxc/arithmetic';
import { type Alphabet, inAlphabet } from '../paper/alphabet.ts';
import { type RepeatingDigits, textOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { counted, spellFraction } from '../paper/wording.ts';

export function spellRepeating({ negative, whole, fraction, repeating }: RepeatingDigits, alphabet: Alphabet): string {
  return inAlphabet(`${negative ? '-' : ''}${textOf(whole)}.${textOf(fraction)}(${textOf(repeating)})`, alphabet);
}

/** Two multiples of x have the same endless tail, so their difference is whole. */
export function repeatingFraction(sheet: Sheet, digits: RepeatingDigits, asFraction: boolean): Working {
  const { negative, whole, fraction, repeating } = digits;
  const { alphabet } = sheet;
  const asRatio = (x: BXCNumber): string => inAlphabet(spellFraction(x), alphabet);
  const number = (run: number[]): BXCNumber => BXCNumber.from(textOf(run), sheet.base);
  const [near, far] = [number([...whole, ...fraction]), number([...whole, ...fraction, ...repeating])];
  const [small, large] = [0, repeating.length].map((more) => number([1]).shift(fraction.length + more));
  const times = (factor: BXCNumber): string => (factor.equals(1) ? 'x' : `${sheet.spell(factor)} × x`);
  const tail = `.(${textOf(repeating, alphabet)})`;
  const table = sheet.paper('table');
  const equation = (row: number, left: string, right: string, role: 'operand' | 'work' | 'result'): string => {
    table.write(row, 0, left, 'label');
    table.write(row, 1, '=', 'symbol');
    table.write(row, 2, right, role);
    return `${left} = ${right}`;
  };

  sheet.say(
    `Give ${negative ? 'its size' : 'the number'} a name: ${equation(0, 'x', spellRepeating({ ...digits, negative: false }, alphabet), 'operand')}.`,
  );
  const moved = counted(fraction.length + repeating.length, 'place');
  sheet.say(
    `Move the point ${moved}, past one repeat: ${equation(1, times(large), `${sheet.spell(far)}${tail}`, 'work')}.`,
  );
  const reason =
    fraction.length > 0
      ? `Move it ${counted(fraction.length, 'place')}, to where the repeats start`
      : 'The number itself has the same tail';
  sheet.say(`${reason}: ${equation(2, times(small), `${sheet.spell(near)}${tail}`, 'work')}.`);
  table.rule(2, 0, 2);
  const [top, bottom] = [far.subtract(near), large.subtract(small)];
  sheet.say(`Subtract, and the tails cancel: ${equation(3, times(bottom), sheet.spell(top), 'work')}.`);
  const size = top.divide(bottom);
  const common = top.gcd(bottom);
  equation(4, 'x', asRatio(size), 'result');
  sheet.say(
    `So x is ${sheet.spell(top)}/${sheet.spell(bottom)}${common.equals(1) ? '' : `, and dividing both by ${sheet.spell(common)} gives ${asRatio(size)}`}.`,
  );
  const value = negative ? size.negate() : size;
  const result = asFraction ? asRatio(value) : sheet.spell(value);
  const spellings = new Set([spellRepeating(digits, alphabet), asRatio(value), result]);
  sheet.say(`${[...spellings].join(' = ')}, exactly.`);
  return sheet.finish('repeating-fraction', result);
}
