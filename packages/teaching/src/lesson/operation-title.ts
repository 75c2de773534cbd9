import { isFunctionName, type Operation } from '@bxc/calculator/syntax';
import { bracket, infix } from '../paper/wording.ts';

const MAX_ARGUMENTS_SHOWN = 20;

/** Writes an operation as a teacher would, using `formatOperand` to write each operand. */
export function operationTitle<T>(operation: Operation, operands: T[], formatOperand: (operand: T) => string): string {
  const texts = operands.slice(0, MAX_ARGUMENTS_SHOWN).map(formatOperand);
  if (isFunctionName(operation))
    return `${operation}(${texts.join(', ')}${operands.length > texts.length ? ', …' : ''})`;
  if (operation === 'negate') return `−(${texts[0]})`;
  const [left, right] = texts.map(bracket);
  if (operation === '!') return `${left}!`;
  if (operation === 'percent') return `${left}%`;
  if (operation === '+%' || operation === '-%') return `${left} ${operation === '+%' ? '+' : '−'} ${right}%`;
  return operation === '^' ? `${left}^${right}` : infix(operation, texts);
}
