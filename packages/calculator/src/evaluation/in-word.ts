import { BXCNumber } from '@bxc/arithmetic';
import type { Value } from '@bxc/math/internal';
import type { Operation } from '../syntax/operations.ts';
import type { Interpreter, Node } from '../syntax/tree.ts';
import { type Calculation, locate } from './calculation.ts';
import { type Word, type WordResult, wholeInWord } from './word.ts';

/** A numeral or variable waits to see its use, since a count need not fit the word, and a bare one is decimal. */
export type WordOperand = { readonly token: Node; readonly isNegated?: boolean } | { readonly value: BXCNumber };

/** Hears of each step: its operands as the word holds them, and then any count. */
export type WordListener = (operation: Operation, operands: BXCNumber[], result: WordResult) => void;

export const SHIFTS: readonly Operation[] = ['<<', '>>', '>>>', 'shl', 'shr', 'rol', 'ror'];

export function inWord(calculation: Calculation, word: Word, listen?: WordListener): Interpreter<WordOperand> {
  const givenValue = (token: Node): Value =>
    token.kind === 'variable' ? calculation.variable(token) : calculation.numeral(token);

  function load(operand: WordOperand, position: number): BXCNumber {
    if ('value' in operand) return operand.value;
    const { token, isNegated } = operand;
    const size = givenValue(token);
    const signed = locate(token.position, () => (isNegated ? wholeInWord(size).negate() : size));
    // A pattern with a minus sign is a negation, where a decimal number with one is a number.
    const isNegatedPattern =
      isNegated && !word.fits(signed as BXCNumber, true) && calculation.asWritten(token).base !== 10;
    if (isNegatedPattern) return step('negate', [load({ token }, position)], undefined, position);
    return locate(token.position, () => word.load(signed));
  }

  function countOf(operand: WordOperand, isShift: boolean): BXCNumber {
    if ('value' in operand) return operand.value;
    const { token, isNegated } = operand;
    const isBare = isShift && token.kind === 'numeral' && /^\d+$/.test(token.text);
    const size = isBare ? BXCNumber.from(token.text) : givenValue(token);
    const count = locate(token.position, () => wholeInWord(size)).toBase(calculation.base);
    return isNegated ? count.negate() : count;
  }

  function step(
    operation: Operation,
    operands: BXCNumber[],
    count: BXCNumber | undefined,
    position: number,
  ): BXCNumber {
    const result = locate(position, () =>
      word.apply(operation, operands, count, (...work) => calculation.meaning(...work)),
    );
    calculation.flag(result, position);
    listen?.(operation, count ? [...operands, count] : operands, result);
    return result.value;
  }

  return {
    numeral: (token) => ({ token }),
    variable: (token) => ({ token }),
    statement: (operand, names) =>
      calculation.statement(load(operand, 'token' in operand ? operand.token.position : 0), names),
    apply(operation, operands, position) {
      const [first, second] = operands;
      if (operation === 'negate' && 'token' in first && first.token.kind === 'numeral' && !first.isNegated) {
        return { token: first.token, isNegated: true };
      }
      const isShift = SHIFTS.includes(operation);
      const hasCount = isShift || operation === '^' || operation === 'pow' || operation === 'shift';
      const values = (hasCount ? [first] : operands).map((operand) => load(operand, position));
      return { value: step(operation, values, hasCount ? countOf(second, isShift) : undefined, position) };
    },
  };
}
