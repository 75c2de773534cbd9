// A signed byte reads 200 as the bit pattern of -56. That is what the writer of 0xC8 expects, but the writer of 200 may
// mean two hundred. Such a number is followed through the expression in a wider word, to see whether the result differs.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { QUICK_BUDGET, withBudget } from '@bxc/arithmetic/limits';
import { rationalOf } from '@bxc/arithmetic/rational';
import type { Note } from '@bxc/convert';
import type { Operation } from '../syntax/operations.ts';
import type { Node } from '../syntax/tree.ts';
import { type ExactOperation, WordArithmetic } from './word-arithmetic.ts';

/** A value in a word. */
export interface WordValue {
  readonly value: BXCNumber;
  readonly asNumber?: NumberReading | undefined;
}

/**
 * The value that a step would have if `token` were read as a positive number. `stored` is what the word holds for the
 * token. `value` is undefined if computing it fails or is slow.
 */
interface NumberReading {
  readonly token: Node;
  readonly stored: BXCNumber;
  readonly value: BXCNumber | undefined;
}

/** These operations treat their operands as bit patterns, whatever base they are written in. */
const BIT_OPERATIONS: readonly Operation[] = [
  '&',
  '|',
  'xor',
  'not',
  '>>>',
  'rol',
  'ror',
  'popcount',
  'clz',
  'ctz',
  'bswap',
];
const MAX_SHOWN_BITS = 128;

/**
 * Returns a loaded operand, with its other reading if it has one. `written` is the number in the base that it was typed
 * in. A numeral in binary, octal or hex is meant as a pattern, so it has no other reading.
 */
export function loadedWordValue(token: Node, written: BXCNumber, given: BXCNumber, stored: BXCNumber): WordValue {
  const isReinterpreted = given.sign > 0 && stored.sign < 0 && rationalOf(written).radix.root !== 2;
  return isReinterpreted ? { value: stored, asNumber: { token, stored, value: given } } : { value: stored };
}

/** Returns the other reading of a step's result, if one of its operands has one. */
export function trackNumberReading(
  word: WordArithmetic,
  operation: Operation,
  operands: readonly WordValue[],
  count: BXCNumber | undefined,
  computeExactly: ExactOperation,
): NumberReading | undefined {
  const first = operands.find(({ asNumber }: WordValue) => asNumber)?.asNumber;
  if (!first) return undefined;
  const numbers = operands.map(({ value, asNumber }: WordValue) => (asNumber ? asNumber.value : value));
  if (!numbers.every((x) => x !== undefined)) return { ...first, value: undefined };
  const widerWord = BIT_OPERATIONS.includes(operation) ? word : new WordArithmetic(2 * word.bits + 2, true);
  try {
    return {
      ...first,
      value: withBudget(QUICK_BUDGET, () => widerWord.apply(operation, numbers, count, computeExactly).value),
    };
  } catch (error) {
    if (error instanceof BXCError) return { ...first, value: undefined };
    throw error;
  }
}

export function describeReading({ bits }: WordArithmetic, { token, stored }: NumberReading): string {
  const name = token.text === '..' ? 'A term' : quote(token.kind === 'variable' ? `$${token.text}` : token.text);
  const negative = bits <= MAX_SHOWN_BITS ? stored.toString(10) : 'a negative number';
  return `${name} does not fit in a signed word of ${bits} bits, so it is read as the bit pattern of ${negative}. To keep it positive, use more bits or an unsigned word.`;
}

/** Returns a note if the two readings differ. With `isShownAsBits` only the pattern is seen, so 200 equals -56. */
export function signedReadingNote(
  word: WordArithmetic,
  { value, asNumber }: WordValue,
  isShownAsBits: boolean,
): Note | undefined {
  if (!asNumber) return undefined;
  const positiveReading = asNumber.value && isShownAsBits ? word.wrap(asNumber.value) : asNumber.value;
  if (positiveReading?.equals(value)) return undefined;
  return { code: 'SIGNED_PATTERN', message: describeReading(word, asNumber), position: asNumber.token.position };
}
