// The syntax tree of an expression, and the walk that evaluates it.
import type { Clause } from './clause.ts';
import type { Numerals } from './numerals.ts';
import type { Operation } from './operations.ts';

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

/** Gives each kind of node a value of type `T`. `interpret` calls these methods in the order of evaluation. */
export interface Interpreter<T> {
  numeral(node: Node): T;
  variable(node: Node): T;
  apply(operation: Operation, operands: T[], position: number): T;
  /** Ends a statement, which assigns `value` to each of `names`. */
  statement(value: T, names: string[]): void;
  /** Whether to compute `x^n mod m` as `modpow`, which never forms the full power. */
  skipsPower?(operands: T[], operation: 'mod' | '%'): boolean;
}

/** Whether a node is the power in `x^n mod m`. */
const isReducedPower = (node: Node): boolean =>
  node.text === '^' && isOperation(node.parent, 'mod', '%') && node.parent.operands[0] === node;

/** Runs each statement in turn. */
export function interpret<T>({ statements }: Syntax, interpreter: Interpreter<T>): void {
  for (const { nodes, names } of statements) interpreter.statement(interpretNodes(nodes, interpreter), names);
}

/** Returns the value of a tree or subtree, given its nodes in postfix order. */
function interpretNodes<T>(nodes: readonly Node[], interpreter: Interpreter<T>): T {
  const stack: T[] = [];
  for (const node of nodes) {
    const { kind, text, operands, position } = node;
    if (kind === 'numeral') stack.push(interpreter.numeral(node));
    else if (kind === 'variable') stack.push(interpreter.variable(node));
    // The base and the exponent stay on the stack until the modulus is known.
    else if (isReducedPower(node)) continue;
    else if (operands.length === 2 && isReducedPower(operands[0]))
      stack.push(reducedPower(node, popValues(stack, 3), interpreter));
    else stack.push(interpreter.apply(text as Operation, popValues(stack, operands.length), position));
  }
  return stack[0];
}

/** For the usual one or two operands this is several times as fast as `splice`. */
function popValues<T>(stack: T[], count: number): T[] {
  const values = new Array<T>(count);
  for (let index = count - 1; index >= 0; index--) values[index] = stack.pop() as T;
  return values;
}

function reducedPower<T>({ text, operands, position }: Node, values: T[], interpreter: Interpreter<T>): T {
  const operation = text as 'mod' | '%';
  if (interpreter.skipsPower?.(values, operation)) return interpreter.apply('modpow', values, position);
  const power = interpreter.apply('^', values.slice(0, 2), operands[0].position);
  return interpreter.apply(operation, [power, values[2]], position);
}
