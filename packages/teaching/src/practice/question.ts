// Writes the question and the hint of an exercise.
import { BXCNumber } from '@bxc/arithmetic';
import { floatLayoutOf } from '@bxc/convert/floats';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';
import { complementName } from '../columns/complements.ts';
import { givenLayout, type Problem } from '../lesson/problem.ts';
import { describeLayout, layoutOf, type WordLayout } from '../machine/word-layouts.ts';
import type { Explanation, Method } from '../paper/explanation.ts';
import { pluralise } from '../paper/wording.ts';

const SYSTEM_TITLES: Readonly<Record<string, string>> = {
  'base 10': 'decimal',
  bcd: 'BCD',
  gray: 'Gray code',
  excess3: 'excess-3 code',
  roman: 'Roman numerals',
  balancedTernary: 'balanced ternary, where T is −1',
  factoradic: 'the factorial system, with colons between the places and 0 in the last',
};

const METHOD_INSTRUCTIONS: Partial<Record<Method, string>> = {
  lattice: 'Use a lattice.',
  headings: 'Use the headings 128 to 1.',
  doubling: 'Work from the left: multiply by the base and add each digit.',
  'subtracting-powers': 'Subtract powers of the base.',
};

const HINTS: Readonly<Record<Method, string>> = {
  'unknown-base':
    'Write each numeral out by its places, with a letter for the base, and solve. A base exceeds every digit.',
  'missing-digit':
    'Write each numeral out by its places, keeping the letter, and solve. A digit is less than its base.',
  addition: 'Start at the right. When a column reaches the base, take the base away and carry one.',
  rows: 'Add a column in decimal, then see how often the base goes into it. That is the carry.',
  subtraction: 'Start at the right. A borrow from the next column is worth the base.',
  multiplication: 'Make a row for each digit of the second number, each one place further left, then add the rows.',
  lattice: 'Put each product in its box, with a digit on either side of the diagonal. Then add along the diagonals.',
  division: 'List the multiples of the divisor first. Then bring down one digit at a time.',
  'division-with-remainder': 'Divide as far as the units. What is left over is the remainder.',
  'square-root': 'Pair the digits from the point. For each pair, double the root so far and look for the next digit.',
  shift: 'The point stays still, and each digit moves one place for each factor of the base.',
  complement: 'Take each digit of the second number from the top digit, add one, and add that to the first.',
  'reduced-complement':
    'Take each digit of the second number from the top digit, and add. A carry at the left goes round to the right.',
  'place-values': 'Write the value of each place above its digit, starting with the units at the right.',
  doubling: 'Start with the first digit. Multiply by the base and add the next, until none is left.',
  'repeated-division': 'Divide by the base again and again. The first remainder is the units digit.',
  'repeated-multiplication': 'Multiply by the base again and again. Each whole part is the next digit.',
  'subtracting-powers': 'Start with the largest power of the base that fits, and give every smaller power a digit.',
  regrouping: 'One digit of the larger base is a group of digits in the smaller. Count the groups from the point.',
  'negative-base': 'The places are in turn positive and negative, and a digit is never negative.',
  'balanced-base': 'A digit may count negatively. Where a remainder is too large, take one more in the quotient.',
  'mixed-radix': 'Each place has a radix of its own. Work from the right.',
  'repeating-fraction': 'Move the point past one repeat, and subtract so that the endless tails cancel.',
  'word-addition': 'Add from the right, and drop any carry that comes out of the top bit.',
  'flip-and-add': 'Write the size in the full word. Flip every bit, then add one.',
  'negative-weight': 'The top bit has a negative value. All the others are as usual.',
  word: 'Write the size in binary first, at the full width, and then deal with the sign.',
  'fixed-point':
    'The bits after the point are halves, quarters and so on. The sign works as it does for a whole number.',
  'bit-shift': 'The word keeps its width: bits fall off one end, and new ones come in at the other.',
  bitwise: 'Each column stands alone. Nothing is carried.',
  float: 'In binary, the point moves until the number is normalised. The exponent counts how far.',
  bcd: 'Each decimal digit has four bits of its own.',
  'bcd-addition': 'Add a group at a time. Where one passes nine, add six to it and carry.',
  gray: 'A bit of the code says whether a bit of the number differs from the one on its left.',
  headings:
    'Write the headings over the bits: one at the right, doubling to the left. A heading counts where its bit is one.',
  roman: 'Take one decimal place at a time. A smaller letter before a larger one is taken away from it.',
  'excess-3': 'Each decimal digit has four bits of its own, which hold three more than the digit.',
  'expanded-notation': 'Each power of the base is one place. A power that is not in the sum gets a zero.',
  'factorial-zeros':
    'Split the base into primes. For each, count the multiples of the prime, of its square, and so on.',
  normalising:
    'Move the bits of the mantissa left until the first two differ. Lower the exponent by one for each place.',
  'float-addition':
    'Move the mantissa of the smaller exponent right until the exponents agree. Add, and then normalise.',
  ascii: 'Take one character at a time, and count on from the first letter or figure of its kind.',
  'bits-needed': 'Each further bit doubles the number of patterns, and the first pattern stands for zero.',
  'file-size': 'Multiply to find the bits in all. Then divide to get bytes, and again for a larger unit.',
  direct: 'Take one operation at a time, with brackets first.',
};

function systemTitle(system: PreparedSystem): string {
  const float = floatLayoutOf(system);
  if (!float) return Object.hasOwn(SYSTEM_TITLES, system.name) ? SYSTEM_TITLES[system.name] : system.name;
  const [mantissa, exponent] = float.fields;
  if (float.bias !== undefined) return `${/e\dm\d|80$|x87/.test(system.name) ? '' : 'IEEE 754 '}${system.name}, in hex`;
  return `normalised floating point, with a mantissa of ${mantissa.size} bits and then an exponent of ${exponent.size}, both in two's complement`;
}

function titleWithLayout(system: PreparedSystem, layout: WordLayout | undefined): string {
  return layout && system.standard
    ? `${describeLayout(layout)}${system.base === 2 ? '' : `, in ${systemTitle(system)}`}`
    : systemTitle(system);
}

const PRINTED_OPERATORS: Readonly<Record<string, string>> = {
  ' * ': ' × ',
  ' / ': ' ÷ ',
  ' - ': ' − ',
  ' & ': ' AND ',
  ' | ': ' OR ',
  ' xor ': ' XOR ',
};

export function questionOf(
  expression: string,
  problem: Problem,
  method: Method | undefined,
  hasRemainder: boolean,
): string {
  const { calculation, performed, source, loneNumeral: loneValue } = problem;
  const { output, word, base } = calculation;
  const text = expression
    .replace(/\s+to\s+(?:base\s+)?[-−]?\w[\w:./-]*\s*$/i, '')
    .trim()
    .replace(/ (?:[*/&|-]|xor) /g, (sign) => PRINTED_OPERATORS[sign]);
  const { precision, system } = output;
  const from = source
    ? prepare(source.system)
    : loneValue && loneValue.base !== base
      ? prepare(loneValue.base)
      : calculation.system;
  const layout = layoutOf(output.format);
  const target = titleWithLayout(system, layout && word && !word.signed ? { ...layout, sign: 'unsigned' } : layout);
  const sentences: string[] = [];
  if (performed?.length === 0) {
    const sourceLayout = givenLayout(problem);
    const sourceTitle = titleWithLayout(from, sourceLayout);
    const isPlainDecimal = from.standard && from.base === 10 && !sourceLayout;
    sentences.push(
      isPlainDecimal
        ? `Write ${text} in ${target}.`
        : `The number ${text} is in ${sourceTitle}. Write it in ${target}.`,
    );
  } else {
    const wordPhrase = word
      ? `, in ${word.signed ? "a two's complement" : 'an unsigned'} word of ${pluralise(word.bits, 'bit')}`
      : '';
    const calculationText = hasRemainder ? text.split(';')[0].replace(/\s*(?:\/\/|%)\s*/, ' ÷ ') : text;
    sentences.push(`Work out ${calculationText}${base === 10 ? '' : ` in ${systemTitle(from)}`}${wordPhrase}.`);
    if (system.name !== from.name) sentences.push(`Give the answer in ${target}.`);
  }
  if (output.format?.width !== undefined) sentences.push(`Pad it with zeros to a width of ${output.format.width}.`);
  if (hasRemainder) sentences.push('Write the quotient, then r, then the remainder.');
  if (precision.isAsked || !(calculation.answer instanceof BXCNumber)) {
    const roundingPhrase = precision.rounding === 'halfExpand' ? '' : `, by the rule ${precision.rounding}`;
    if (system.codec?.rounds !== 'always')
      sentences.push(
        `Round to ${pluralise(precision.digits, precision.significant ? 'significant digit' : 'place')}${roundingPhrase}.`,
      );
  }
  if (!word && (method === 'complement' || method === 'reduced-complement'))
    sentences.push(`Add the ${complementName(base, method !== 'complement')}.`);
  return [...sentences, METHOD_INSTRUCTIONS[method ?? 'direct'] ?? ''].join(' ').trim();
}

/**
 * Returns the hint for the main working. A change of base is usually only a preparation, so it counts as the main
 * working only if there is no other.
 */
export function hintOf({ workings }: Explanation): string {
  const isMinor = (method: Method): boolean => /^(?:direct|regrouping|place-values|repeated-)/.test(method);
  const main =
    workings.filter(({ method }) => !isMinor(method)).pop() ?? workings.find(({ method }) => method !== 'direct');
  return HINTS[main?.method ?? 'direct'];
}
