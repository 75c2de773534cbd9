// The syntax errors of a range, such as the `$k = 1..100` in `sum($k = 1..100, 1/$k)`.
import type { BXCError } from '@bxc/arithmetic';
import { expressionError, insert } from './edits.ts';
import type { Token } from './lexer.ts';
import { RANGE_OPERATORS } from './operations.ts';
import { isRangeCall, type Node, postfixOf } from './tree.ts';

export const RANGE_EXAMPLES = 'sum(1..100) or sum($k = 1..100, $k^2)';
export const MISPLACED_RANGE = `Only sum() and product() take a range, as in ${RANGE_EXAMPLES}.`;

/** Checks the dots of a range, inside the brackets of the function `name`. */
export function checkRangeStart(source: string, dots: Token, name: string | undefined, isFirstArgument: boolean): void {
  const { text, position, end } = dots;
  if (!name || !RANGE_OPERATORS[name]) throw expressionError(source, MISPLACED_RANGE, position);
  if (!isFirstArgument) {
    const message = `A range has two ends and no step, and it must be the first argument, as in ${RANGE_EXAMPLES}.`;
    throw expressionError(source, message, position);
  }
  if (text !== '..') throw expressionError(source, 'A range has two dots.', position, [[position, end, '..']]);
}

/** Returns the error for the token that ends the first argument of `sum($k = 1, …)`. */
export function missingRange(source: string, { position }: Token): BXCError {
  return expressionError(source, 'A range must follow "=", as in sum($k = 1..100, $k^2).', position);
}

/** Checks what follows the range of a call, if it has one. */
export function checkRangeArguments(source: string, call: Node): void {
  if (!isRangeCall(call)) return;
  const [range, term, surplus] = call.operands;
  if (surplus)
    throw expressionError(source, `Only one term can follow a range, as in ${RANGE_EXAMPLES}.`, surplus.start);
  if (!term || range.operands.length === 3) return;
  const variable = postfixOf(term).find(({ kind }: Node) => kind === 'variable');
  throw expressionError(
    source,
    `To use a term, name the range's variable, as in ${call.text}($k = 1..100, $k^2).`,
    range.start,
    variable && [insert(range.start, `$${variable.text} = `)],
  );
}
