import { createHash } from 'node:crypto';
import type { Work } from '../worker/protocol.ts';
import { DIGIT_VALUES, DIGITS } from './digits.ts';

/** Short operands come in several sets, so that neither the compiler nor the processor can learn one by heart. */
const SHORT_OPERAND_SETS = 8;
const MAX_SHORT_OPERAND_LENGTH = 1024;

/** The same pseudo-random digits on every run, with no leading zero. */
export function randomNumeral(base: number, length: number, seed: number): string {
  const codes = createHash('shake256', { outputLength: length }).update(`${base} ${length} ${seed}`).digest();
  const first = 1 + (codes[0] % (base - 1));
  for (let at = 1; at < length; at++) codes[at] = DIGITS.charCodeAt(codes[at] % base);
  codes[0] = DIGITS.charCodeAt(first);
  return codes.toString('latin1');
}

function withLastDigit(numeral: string, digit: number): string {
  return numeral.slice(0, -1) + DIGITS[digit];
}

/** Makes the numeral a multiple of base − 1, so that a fraction has a factor to cancel. */
function withCommonFactor(numeral: string, base: number): string {
  let sum = 0;
  for (let at = 0; at < numeral.length - 1; at++) sum += DIGIT_VALUES[numeral.charCodeAt(at)];
  return withLastDigit(numeral, base - 1 - (sum % (base - 1)));
}

function operandsFor(work: Work, base: number, length: number, set: number): string[] {
  const first = randomNumeral(base, length, 2 * set);
  if (work === 'keep' || work === 'shift') return [first];
  if (work === 'divide') return [randomNumeral(base, 2 * length, 2 * set), first];
  // They differ in the last digit alone, which is the worst case.
  if (work === 'compare') return [withLastDigit(first, 0), withLastDigit(first, 1)];
  const pair = [first, randomNumeral(base, length, 2 * set + 1)].sort().reverse();
  return work === 'exact-divide' ? pair.map((numeral: string) => withCommonFactor(numeral, base)) : pair;
}

export function operandSets(work: Work, base: number, length: number): string[][] {
  const count = length <= MAX_SHORT_OPERAND_LENGTH ? SHORT_OPERAND_SETS : 1;
  return Array.from({ length: count }, (_: unknown, set: number) => operandsFor(work, base, length, set));
}
