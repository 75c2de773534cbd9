import { allocateBytes, decodeAscii } from './ascii.ts';
import { DIGIT_VALUES, DIGITS } from './digits.ts';
import type { Work } from './job.ts';
import { lengthsOf, type Size } from './size.ts';

/** Short operands come in several sets, so that neither the compiler nor the processor can learn one by heart. */
const SHORT_OPERAND_SETS = 8;
const MAX_SHORT_OPERAND_LENGTH = 1024;

/** The finaliser of MurmurHash3, in which every bit of the input affects every bit of the result. */
function hash(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The same pseudo-random digits on every run, with no leading zero. */
export function randomNumeral(base: number, length: number, seed: number): string {
  const key = hash(hash(hash(base) + length) + seed);
  const draw = (at: number, limit: number): number => (hash(hash(at) ^ key) >>> 1) % limit;
  const codes = allocateBytes(length);
  codes[0] = DIGITS.charCodeAt(1 + draw(0, base - 1));
  for (let at = 1; at < length; at++) codes[at] = DIGITS.charCodeAt(draw(at, base));
  return decodeAscii(codes, 0, length);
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

/** Says why the work cannot be done at that size, or returns undefined if it can. */
export function sizeProblem(work: Work, size: Size): string | undefined {
  const [first, second] = lengthsOf(size);
  if (second === undefined) return undefined;
  if (work === 'keep' || work === 'shift') return 'this operation has only one operand';
  if (work === 'compare') return 'a comparison needs operands of the same length';
  return work === 'subtract' && first < second
    ? 'the first operand of a subtraction must not be shorter than the second'
    : undefined;
}

function operandsFor(work: Work, base: number, size: Size, set: number): string[] {
  const [firstLength, secondLength] =
    typeof size === 'number' ? [work === 'divide' ? 2 * size : size, size] : lengthsOf(size);
  const first = randomNumeral(base, firstLength, 2 * set);
  if (work === 'keep' || work === 'shift') return [first];
  // They differ in the last digit alone, which is the worst case.
  if (work === 'compare') return [withLastDigit(first, 0), withLastDigit(first, 1)];
  const pair = [first, randomNumeral(base, secondLength, 2 * set + 1)];
  if (firstLength === secondLength) pair.sort().reverse();
  return work === 'exact-divide' ? pair.map((numeral: string) => withCommonFactor(numeral, base)) : pair;
}

/** With a plain size, a dividend has twice as many digits as that. */
export function operandSets(work: Work, base: number, size: Size): string[][] {
  const count = Math.max(...lengthsOf(size)) <= MAX_SHORT_OPERAND_LENGTH ? SHORT_OPERAND_SETS : 1;
  return Array.from({ length: count }, (_: unknown, set: number) => operandsFor(work, base, size, set));
}
