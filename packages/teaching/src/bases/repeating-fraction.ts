import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import { type Alphabet, inAlphabet } from '../paper/alphabet.ts';
import { type RepeatingDigits, textOf } from '../paper/digits.ts';
import type { Working } from '../paper/explanation.ts';
import type { Sheet } from '../paper/sheet.ts';
import { formatFraction } from '../paper/wording.ts';

export function formatRepeating({ negative, whole, fraction, repeating }: RepeatingDigits, alphabet: Alphabet): string {
  return inAlphabet(`${negative ? '-' : ''}${textOf(whole)}.${textOf(fraction)}(${textOf(repeating)})`, alphabet);
}

/** Turns a repeating numeral into a fraction, by subtracting two multiples of it that have the same repeating tail. */
export function repeatingFraction(sheet: Sheet, digits: RepeatingDigits, asFraction: boolean): Working {
  const { negative, whole, fraction, repeating } = digits;
  const { alphabet } = sheet;
  const asRatio = (x: BXCNumber): string => inAlphabet(formatFraction(x), alphabet);
  const fromDigits = (digitValues: number[]): BXCNumber => BXCNumber.from(textOf(digitValues), sheet.base);
  const [beforeRepeat, throughRepeat] = [
    fromDigits([...whole, ...fraction]),
    fromDigits([...whole, ...fraction, ...repeating]),
  ];
  const [smallMultiplier, largeMultiplier] = [0, repeating.length].map((extraPlaces) =>
    fromDigits([1]).shift(fraction.length + extraPlaces),
  );
  const formatMultiple = (factor: BXCNumber): string => (factor.equals(1) ? 'x' : `${sheet.format(factor)} × x`);
  const tail = `.(${textOf(repeating, alphabet)})`;
  const table = sheet.addGrid('table');
  const writeEquation = (row: number, left: string, right: string, role: 'operand' | 'work' | 'result'): string => {
    table.write(row, 0, left, 'label');
    table.write(row, 1, '=', 'symbol');
    table.write(row, 2, right, role);
    return `${left} = ${right}`;
  };

  const definition = writeEquation(0, 'x', formatRepeating({ ...digits, negative: false }, alphabet), 'operand');
  sheet.addStep(
    message(negative ? 'repeating-fraction.name-magnitude' : 'repeating-fraction.name', { equation: definition }),
  );
  const larger = writeEquation(1, formatMultiple(largeMultiplier), `${sheet.format(throughRepeat)}${tail}`, 'work');
  sheet.addStep(
    message('repeating-fraction.move-past-repeat', { places: fraction.length + repeating.length, equation: larger }),
  );
  const smaller = writeEquation(2, formatMultiple(smallMultiplier), `${sheet.format(beforeRepeat)}${tail}`, 'work');
  sheet.addStep(
    fraction.length > 0
      ? message('repeating-fraction.move-to-repeat', { places: fraction.length, equation: smaller })
      : message('repeating-fraction.same-tail', { equation: smaller }),
  );
  table.rule(2, 0, 2);
  const [numerator, denominator] = [throughRepeat.subtract(beforeRepeat), largeMultiplier.subtract(smallMultiplier)];
  const difference = writeEquation(3, formatMultiple(denominator), sheet.format(numerator), 'work');
  sheet.addStep(message('repeating-fraction.subtract', { equation: difference }));
  const magnitude = numerator.divide(denominator);
  const commonFactor = numerator.gcd(denominator);
  writeEquation(4, 'x', asRatio(magnitude), 'result');
  const unreduced = `${sheet.format(numerator)}/${sheet.format(denominator)}`;
  sheet.addStep(
    commonFactor.equals(1)
      ? message('repeating-fraction.solve', { fraction: unreduced })
      : message('repeating-fraction.solve-and-cancel', {
          fraction: unreduced,
          factor: sheet.format(commonFactor),
          reduced: asRatio(magnitude),
        }),
  );
  const value = negative ? magnitude.negate() : magnitude;
  const result = asFraction ? asRatio(value) : sheet.format(value);
  const spellings = new Set([formatRepeating(digits, alphabet), asRatio(value), result]);
  sheet.addStep(message('repeating-fraction.result', { equation: [...spellings].join(' = ') }));
  return sheet.finish('repeating-fraction', result);
}
