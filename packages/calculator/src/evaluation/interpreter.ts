// The walk that evaluates a syntax tree.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Value } from '@bxc/math/real';
import type { Operation } from '../syntax/operations.ts';
import { isLazyCall, type Node } from '../syntax/tree.ts';

/** The steps that `interpretNodes` takes, in the order of evaluation. Each gives a value of type `T`. */
export interface Steps<T> {
  numeral(node: Node): T;
  /** `index` is the variable's value if it belongs to a range. */
  variable(node: Node, index?: BXCNumber): T;
  apply(operation: Operation, operands: T[], position: number): T;
  /** Whether to compute `x^n mod m` as `modpow`, which never forms the full power. */
  skipsPower?(operands: T[], operation: 'mod' | '%'): boolean;
}

/** The terms of a range. */
export interface Terms<T> {
  /** Evaluates each term in turn. */
  evaluateEach(visit: (term: T) => void): void;
  /** Whether a later call of `evaluateEach` gives the same terms. */
  readonly isRepeatable: boolean;
}

/** One way to evaluate an expression, such as exactly, in a machine word, or with worked steps. */
export interface Interpreter<T> extends Steps<T> {
  /** Returns the value of a condition, or of an end of a range. */
  toValue(operand: T): Value;
  /** Adds or multiplies the terms of a range. Without this method, an expression must not have a range. */
  total?(operator: '+' | '*', terms: Terms<T>, position: number): T;
  /** Ends a statement, which assigns `value` to each of `names`. */
  statement(value: T, names: string[]): void;
}

/** Whether a node is the power in `x^n mod m`. */
const isReducedPower = (node: Node): boolean =>
  node.text === '^' && (node.parent?.text === 'mod' || node.parent?.text === '%') && node.parent.operands[0] === node;

/**
 * Returns the value of a tree or subtree, given its nodes in postfix order. The operands of a lazy call must be left
 * out, because `evaluateLazyCall` gives that call's value.
 */
export function interpretNodes<T>(nodes: readonly Node[], steps: Steps<T>, evaluateLazyCall?: (call: Node) => T): T {
  const stack: T[] = [];
  for (const node of nodes) {
    const { kind, text, operands, position } = node;
    if (kind === 'numeral') stack.push(steps.numeral(node));
    else if (kind === 'variable') stack.push(steps.variable(node));
    else if (evaluateLazyCall && isLazyCall(node)) stack.push(evaluateLazyCall(node));
    // The base and the exponent stay on the stack until the modulus is known.
    else if (isReducedPower(node)) continue;
    else if (operands.length === 2 && isReducedPower(operands[0]))
      stack.push(reducedPower(node, popValues(stack, 3), steps));
    else stack.push(steps.apply(text as Operation, popValues(stack, operands.length), position));
  }
  return stack[0];
}

/** For the usual one or two operands this is several times as fast as `splice`. */
function popValues<T>(stack: T[], count: number): T[] {
  const values = new Array<T>(count);
  for (let index = count - 1; index >= 0; index--) values[index] = stack.pop() as T;
  return values;
}

function reducedPower<T>({ text, operands, position }: Node, values: T[], steps: Steps<T>): T {
  const operation = text as 'mod' | '%';
  if (steps.skipsPower?.(values, operation)) return steps.apply('modpow', values, position);
  const power = steps.apply('^', values.slice(0, 2), operands[0].position);
  return steps.apply(operation, [power, values[2]], position);
}
