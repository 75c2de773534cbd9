// Evaluates an expression in a machine word.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { rationalOf } from '@bxc/arithmetic/rational';
import { clampForWord, toBXCNumber } from '@bxc/convert/writing';
import type { Value } from '@bxc/math/real';
import type { Operation } from '../syntax/operations.ts';
import type { Node } from '../syntax/tree.ts';
import type { Calculation } from './calculation.ts';
import type { Interpreter } from './interpreter.ts';
import { locate } from './locate.ts';
import {
  describeReading,
  loadedWordValue,
  signedReadingNote,
  trackNumberReading,
  type WordValue,
} from './signed-reading.ts';
import { type ExactOperation, requireWordInteger, type WordArithmetic, type WordResult } from './word-arithmetic.ts';

/**
 * A numeral or variable is not loaded until its use is known, because a shift count or an exponent need not fit the
 * word, and a shift count of plain digits is decimal in every base.
 */
interface Leaf {
  readonly token: Node;
  readonly isNegated?: boolean;
  /** The value of a range's variable. */
  readonly index?: BXCNumber | undefined;
}

export type WordOperand = Leaf | WordValue;

/** Called after each step, with the operands as the word holds them, followed by any count. */
export type WordListener = (operation: Operation, operands: BXCNumber[], result: WordResult) => void;

export const SHIFTS: readonly Operation[] = ['<<', '>>', '>>>', 'shl', 'shr', 'rol', 'ror'];

export function wordInterpreter(
  calculation: Calculation,
  word: WordArithmetic,
  listen?: WordListener,
): Interpreter<WordOperand> {
  const givenValue = ({ token, index }: Leaf, inspect?: (written: BXCNumber) => BXCNumber): Value =>
    index ?? (token.kind === 'variable' ? calculation.variable(token, inspect) : calculation.numeral(token, inspect));
  const computeExactly: ExactOperation = (...args) => calculation.compute(...args);

  function load(operand: WordOperand, position: number): WordValue {
    if ('value' in operand) return operand;
    const { token, isNegated } = operand;
    let written: BXCNumber | undefined;
    const magnitude = givenValue(operand, (x: BXCNumber): BXCNumber => {
      written = x;
      const value = rationalOf(x);
      const clamped = clampForWord(value, word);
      return clamped === value ? x : toBXCNumber(clamped);
    });
    const signed = locate(token.position, () => (isNegated ? requireWordInteger(magnitude).negate() : magnitude));
    // -0xC8 negates the bit pattern 0xC8, while -200 is one number that must fit the word.
    const isNegatedPattern = isNegated && !word.fits(signed as BXCNumber, true) && written?.base !== 10;
    if (isNegatedPattern) return step('negate', [load({ token }, position)], undefined, position);
    const stored = locate(token.position, () => word.load(signed));
    return loadedWordValue(token, written ?? stored, signed as BXCNumber, stored);
  }

  function countOf(operand: WordOperand, isShift: boolean): BXCNumber {
    if ('value' in operand) return operand.value;
    const { token, isNegated } = operand;
    const isDecimalCount = isShift && token.kind === 'numeral' && /^\d+$/.test(token.text);
    const magnitude = isDecimalCount ? BXCNumber.from(token.text) : givenValue(operand);
    const count = locate(token.position, () => requireWordInteger(magnitude)).toBase(calculation.base);
    return isNegated ? count.negate() : count;
  }

  function step(operation: Operation, given: WordValue[], count: BXCNumber | undefined, position: number): WordValue {
    const operands = given.map(({ value }: WordValue) => value);
    const result = locate(position, () => {
      try {
        return word.apply(operation, operands, count, computeExactly);
      } catch (error) {
        // A signed byte holds 144 as -112, so sqrt(144) fails on a sign that the user never typed. Explain that.
        const positiveReading =
          error instanceof BXCError ? trackNumberReading(word, operation, given, count, computeExactly) : undefined;
        if (!positiveReading?.value) throw error;
        const { code, message } = error as BXCError;
        throw new BXCError(code, `${message} ${describeReading(word, positiveReading)}`);
      }
    });
    calculation.recordFlags(result, position);
    listen?.(operation, count ? [...operands, count] : operands, result);
    return { value: result.value, asNumber: trackNumberReading(word, operation, given, count, computeExactly) };
  }

  return {
    numeral: (token) => ({ token }),
    variable: (token, index) => ({ token, index }),
    toValue: (operand) => countOf(operand, false),
    total(operator, terms, position) {
      let total: WordValue = { value: calculation.identityOf(operator) };
      terms.evaluateEach((term: WordOperand) => {
        total = step(operator, [total, load(term, position)], undefined, position);
      });
      return total;
    },
    statement(operand, names) {
      const result = load(operand, 'token' in operand ? operand.token.position : 0);
      const isShownAsBits = names.length === 0 && calculation.output.format?.bits !== undefined;
      const note = signedReadingNote(word, result, isShownAsBits);
      if (note) calculation.addNote(note);
      calculation.statement(result.value, names);
    },
    apply(operation, operands, position) {
      const [first, second] = operands;
      if (operation === 'negate' && 'token' in first && first.token.kind === 'numeral' && !first.isNegated) {
        return { token: first.token, isNegated: true };
      }
      const isShift = SHIFTS.includes(operation);
      const hasCount = isShift || operation === '^' || operation === 'pow' || operation === 'shift';
      const values = (hasCount ? [first] : operands).map((operand) => load(operand, position));
      return step(operation, values, hasCount ? countOf(second, isShift) : undefined, position);
    },
  };
}
