// The syntax tree of an expression.
import type { Clause } from './clause.ts';
import type { Numerals } from './numerals.ts';
import { LIST_FUNCTIONS, type Operation } from './operations.ts';

export interface Node {
  readonly kind: 'numeral' | 'variable' | 'operation';
  /** The numeral as written, the variable's name without its `$`, or the name of the operation. */
  readonly text: string;
  /** The index in the source of the numeral, the variable, the operator or the function's name. */
  readonly position: number;
  readonly operands: readonly Node[];
  /** How the node is written. A product with no operator, such as `2pi`, is `implied`. */
  readonly form: 'leaf' | 'call' | 'prefix' | 'infix' | 'suffix' | 'implied';
  parent: Node | undefined;
  /** `start` and `end` span the node's whole subtree in the source, including any brackets around it. */
  start: number;
  end: number;
  isBracketed: boolean;
}

export interface Statement {
  /** The nodes in postfix order, so that no walk needs recursion. The last one is the root. */
  readonly nodes: Node[];
  /** The names of the variables that the statement assigns. */
  readonly names: string[];
}

export interface Syntax {
  readonly source: string;
  readonly numerals: Numerals;
  /** Whether the expression is computed in a machine word, where `^` means exclusive or. */
  readonly isInWord: boolean;
  readonly statements: readonly Statement[];
  /** The clause that names the system of the result, such as `to hex`. */
  readonly target: Clause | undefined;
  /** The clause that names, or may name, the base of the numerals, such as `in base 5` or `from hex`. */
  readonly scope: Clause | undefined;
}

export function nodesOf({ statements }: Syntax): Node[] {
  return statements.length === 1 ? statements[0].nodes : statements.flatMap(({ nodes }: Statement) => nodes);
}

/** Visits the same nodes as `nodesOf`, but holds the tree of only one statement at a time. */
export function iterateNodes({ statements }: Syntax): Iterable<Node> {
  return statements.length === 1 ? statements[0].nodes : chainNodes(statements);
}

function* chainNodes(statements: readonly Statement[]): Iterable<Node> {
  for (const { nodes } of statements) yield* nodes;
}

export function someNode({ statements }: Syntax, matches: (node: Node) => boolean): boolean {
  return statements.some(({ nodes }: Statement) => nodes.some(matches));
}

export function rootOf({ nodes }: Statement): Node {
  return nodes[nodes.length - 1];
}

export function isOperation(
  node: Node | undefined,
  ...operations: readonly Operation[]
): node is Node & { readonly kind: 'operation' } {
  return node?.kind === 'operation' && operations.includes(node.text as Operation);
}

/** Returns the first or last operand of a subtree, without descending into brackets or calls. */
export function edgeOf(node: Node, side: 'first' | 'last'): Node {
  let edge = node;
  while (edge.form !== 'call' && edge.operands.length > 0 && !edge.isBracketed) {
    edge = edge.operands[side === 'first' ? 0 : edge.operands.length - 1];
  }
  return edge;
}

/** Returns the nodes of a subtree in postfix order. It leaves out the operands of each node that `isOpaque`. */
export function postfixOf(root: Node, isOpaque?: (node: Node) => boolean): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (!isOpaque?.(node)) for (const operand of node.operands) pending.push(operand);
  }
  return nodes.reverse();
}

/** Whether the node is a sum or a product over a range. */
export const isRangeCall = (node: Node): boolean => node.form === 'call' && node.operands[0]?.text === '..';

/** Whether the node is a call that decides which of its operands are evaluated, and how often. */
export const isLazyCall = (node: Node): boolean => node.form === 'call' && (node.text === 'if' || isRangeCall(node));

export function isListCall(node: Node): boolean {
  return isOperation(node, ...LIST_FUNCTIONS) && !(node.text === 'continuedfraction' && node.operands.length > 1);
}
