// Evaluates a statement that has `if` or a range. These calls decide which operands are evaluated, and how often.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { checkBudget } from '@bxc/arithmetic/limits';
import type { Value } from '@bxc/math/real';
import type { Ambiguity } from '../syntax/ambiguities.ts';
import { type Operation, RANGE_OPERATORS } from '../syntax/operations.ts';
import { isLazyCall, isOperation, isRangeCall, type Node, postfixOf } from '../syntax/tree.ts';
import { requireInteger } from './implementations.ts';
import { type Interpreter, interpretNodes, type Steps } from './interpreter.ts';
import { locate } from './locate.ts';

const MAX_TERMS = 10_000_000;
/** Each range takes about ten frames of the call stack. */
const MAX_NESTED_RANGES = 100;
/** The cost of a term in a budget, as a number of limb products. It lets a suggestion have 10,000 terms. */
const WORK_PER_TERM = 10_000;

/** Counts the terms of an expression's ranges, and throws once there are too many. */
export class TermCounter {
  constructor(public count = 0) {}

  add(terms: number, position: number): void {
    this.count += terms;
    if (this.count > MAX_TERMS) {
      const message = 'The ranges of one expression can have at most 10 million terms in all, including nested ones.';
      throw new BXCError('LIMIT_EXCEEDED', message, position);
    }
    checkBudget('work', this.count * WORK_PER_TERM);
  }
}

/** The value of a range's variable for one term, and those of the ranges around it. */
interface Scope {
  readonly name: string | undefined;
  readonly index: BXCNumber;
  readonly outer: Scope | undefined;
}

interface Range {
  readonly name: string | undefined;
  readonly first: BXCNumber;
  readonly length: number;
}

/** What the evaluator needs from its calculation. */
interface Context {
  readonly source: string;
  readonly base: number;
  asWritten(numeral: Node): BXCNumber;
  isTrue(condition: Value, position: number): boolean;
  addAmbiguity(ambiguity: Ambiguity): void;
}

/** Returns the note for `10..1`. `1..0` gets none, because it is the usual way to write an empty range. */
function reversedRange(source: string, { operands, position }: Node): Ambiguity {
  const [first, last] = operands.slice(-2);
  return {
    code: 'EMPTY_RANGE',
    message: 'This range has no terms, because a range counts upwards. Put the smaller end first.',
    position,
    edits: [
      [first.start, first.end, source.slice(last.start, last.end)],
      [last.start, last.end, source.slice(first.start, first.end)],
    ],
  };
}

export class LazyEvaluator<T> implements Steps<T> {
  private scope: Scope | undefined;
  /**
   * The values of numerals, and of variables that no range defines. They are read once, which saves time, and lets the
   * terms be computed again after a variable has changed.
   */
  private readonly leaves = new Map<Node, T>();
  private readonly postfixByRoot = new Map<Node, Node[]>();
  /** The nodes that are a range or have one inside, and how deeply those ranges nest. */
  private readonly rangeDepths = new Map<Node, number>();
  private readonly isRandom: boolean;
  /** Undefined while terms are evaluated that have already been counted. */
  private counter: TermCounter | undefined;

  constructor(
    private readonly context: Context,
    private readonly interpreter: Interpreter<T>,
    private readonly nodes: readonly Node[],
  ) {
    this.isRandom = nodes.some((node: Node) => isOperation(node, 'randombelow'));
    for (const node of nodes) {
      let depth = 0;
      for (const operand of node.operands) depth = Math.max(depth, this.rangeDepths.get(operand) ?? 0);
      if (isRangeCall(node) && ++depth > MAX_NESTED_RANGES)
        throw new BXCError('LIMIT_EXCEEDED', 'Ranges can be nested at most 100 deep.', node.position);
      if (depth > 0) this.rangeDepths.set(node, depth);
    }
  }

  /**
   * Returns the statement's value. Its terms are counted first, so that too many are refused at once. They are counted
   * again as they are evaluated, because `randomBelow` can make the two counts differ.
   */
  run(counter: TermCounter): T {
    // A misspelt numeral is an error even in a branch that is not taken.
    for (const node of this.nodes) if (node.kind === 'numeral') this.context.asWritten(node);
    const root = this.nodes[this.nodes.length - 1];
    this.countTerms(root, new TermCounter(counter.count));
    this.counter = counter;
    return this.evaluate(root);
  }

  numeral(node: Node): T {
    return this.leaves.get(node) ?? this.remember(node, this.interpreter.numeral(node));
  }

  variable(node: Node): T {
    for (let { scope } = this; scope; scope = scope.outer)
      if (scope.name === node.text) return this.interpreter.variable(node, scope.index);
    return this.leaves.get(node) ?? this.remember(node, this.interpreter.variable(node));
  }

  apply(operation: Operation, operands: T[], position: number): T {
    return this.interpreter.apply(operation, operands, position);
  }

  skipsPower(operands: T[], operation: 'mod' | '%'): boolean {
    return this.interpreter.skipsPower?.(operands, operation) ?? false;
  }

  private remember(leaf: Node, value: T): T {
    this.leaves.set(leaf, value);
    return value;
  }

  private postfix(root: Node): Node[] {
    let nodes = this.postfixByRoot.get(root);
    if (!nodes) {
      nodes = postfixOf(root, isLazyCall);
      this.postfixByRoot.set(root, nodes);
    }
    return nodes;
  }

  private evaluate(root: Node): T {
    // A leaf is the commonest term or branch, and needs no stack.
    if (root.kind !== 'operation') return root.kind === 'numeral' ? this.numeral(root) : this.variable(root);
    return interpretNodes(this.postfix(root), this, this.evaluateLazyCall);
  }

  private readonly evaluateLazyCall = (call: Node): T =>
    isRangeCall(call) ? this.total(call) : this.evaluate(this.branchOf(call));

  private branchOf({ operands: [condition, whenTrue, whenFalse], position }: Node): Node {
    const value = this.interpreter.toValue(this.evaluate(condition));
    return this.context.isTrue(value, position) ? whenTrue : whenFalse;
  }

  private rangeOf({ operands }: Node): Range {
    const [first, last] = operands.slice(-2).map((end: Node): BXCNumber => {
      const value = this.interpreter.toValue(this.evaluate(end));
      return locate(end.start, () => requireInteger(value, 'Each end of a range').toBase(this.context.base));
    });
    const name = operands.length === 3 ? operands[0].text : undefined;
    return { name, first, length: last.subtract(first).toNumber() + 1 };
  }

  private total(call: Node): T {
    const [rangeNode, term] = call.operands;
    const range = this.rangeOf(rangeNode);
    const { scope: outer, interpreter, context } = this;
    if (range.length < 0 && !outer) context.addAmbiguity(reversedRange(context.source, rangeNode));
    let { counter } = this;
    counter?.add(Math.max(0, range.length), rangeNode.position);
    const evaluateEach = (visit: (term: T) => void): void => {
      const previousCounter = this.counter;
      // Nested terms are counted only the first time.
      [this.counter, counter] = [counter, undefined];
      this.forEachIndex(range, outer, (index: BXCNumber) =>
        visit(term ? this.evaluate(term) : interpreter.variable(rangeNode, index)),
      );
      this.counter = previousCounter;
    };
    const operator = RANGE_OPERATORS[call.text] as '+' | '*';
    return (interpreter as Required<Interpreter<T>>).total(
      operator,
      { evaluateEach, isRepeatable: !this.isRandom },
      call.position,
    );
  }

  private forEachIndex(
    { name, first, length }: Range,
    outer: Scope | undefined,
    visit: (index: BXCNumber) => void,
  ): void {
    const previousScope = this.scope;
    for (let offset = 0; offset < length; offset++) {
      const index = first.add(offset);
      this.scope = { name, index, outer };
      visit(index);
    }
    this.scope = previousScope;
  }

  /** Counts the terms in a subtree. It evaluates only the ends of ranges, and the conditions that lead to one. */
  private countTerms(root: Node, counter: TermCounter): void {
    const { rangeDepths } = this;
    if (!rangeDepths.has(root)) return;
    for (const call of this.postfix(root)) {
      if (!rangeDepths.has(call) || !isLazyCall(call)) continue;
      const [first, ...others] = call.operands;
      this.countTerms(first, counter);
      const hasNestedRange = others.some((operand: Node) => rangeDepths.has(operand));
      if (isRangeCall(call)) {
        const range = this.rangeOf(first);
        counter.add(Math.max(0, range.length), first.position);
        if (hasNestedRange) this.forEachIndex(range, this.scope, () => this.countTerms(others[0], counter));
      } else if (hasNestedRange) this.countTerms(this.branchOf(call), counter);
    }
  }
}
