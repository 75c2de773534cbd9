// The expression graph of an inexact value, and its evaluation in interval arithmetic.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { type Accuracy, add, around, type Interval, isTooWide } from './interval.ts';
import type { Extent } from './search.ts';
import { sizeOf } from './size.ts';

/** Every step of a formula is kept, to be evaluated again when more digits are needed. This many take about 100 MB. */
const MAX_STEPS = 500_000;
/** Exact terms are merged only up to this length, so that each step stays quick. */
const MAX_MERGED_TERM_DIGITS = 100;

/** Computes bounds on an operation's result from bounds on its operands. Returns undefined if it needs more digits. */
export type IntervalRule = (accuracy: Accuracy, ...operands: Interval[]) => Interval | undefined;

/** How a value is computed from exact numbers. Formulas share their subexpressions, and store no computed digits. */
export type Formula = BXCNumber | Step;

interface Step {
  readonly rule: IntervalRule;
  readonly operands: readonly Formula[];
  readonly depth: number;
  /** How many steps the rule takes within itself, as that of a range does. */
  readonly innerSteps: number;
}

const isShort = (x: Formula | undefined): x is BXCNumber =>
  x instanceof BXCNumber && sizeOf(x) <= MAX_MERGED_TERM_DIGITS;

/** Merges exact terms that are added one after another, so that the formula of a running total does not grow. */
export function formulaOf(rule: IntervalRule, operands: readonly Formula[], innerSteps = 0): Formula {
  const [first, term] = operands;
  if (
    rule === add &&
    isShort(term) &&
    !(first instanceof BXCNumber) &&
    first.rule === add &&
    isShort(first.operands[1])
  ) {
    return { rule, operands: [first.operands[0], term.add(first.operands[1])], depth: first.depth, innerSteps };
  }
  const depth = 1 + Math.max(0, ...operands.map((x: Formula): number => (x instanceof BXCNumber ? 0 : x.depth)));
  if (depth <= MAX_STEPS) return { rule, operands, depth, innerSteps };
  const message = `An inexact value can go through at most ${MAX_STEPS.toLocaleString('en-US')} operations without being rounded. Round it along the way, as in $x = round($x, 40).`;
  throw new BXCError('LIMIT_EXCEEDED', message);
}

export function applyRule(rule: IntervalRule, accuracy: Accuracy, operands: Interval[]): Interval | undefined {
  const bounds = rule(accuracy, ...operands);
  return bounds && !isTooWide(bounds) ? bounds : undefined;
}

function operandsOf(formula: Formula): readonly Formula[] {
  return formula instanceof BXCNumber ? [] : formula.operands;
}

/** Counts how many times each subexpression is used as an operand. */
function countUses(root: Formula): Map<Formula, number> {
  const uses = new Map<Formula, number>([[root, 1]]);
  // Iterating a Map also visits the entries that are added on the way.
  for (const formula of uses.keys()) {
    for (const operand of operandsOf(formula)) uses.set(operand, (uses.get(operand) ?? 0) + 1);
  }
  return uses;
}

export function countSteps(root: Formula): number {
  let steps = 0;
  for (const formula of countUses(root).keys()) steps += 1 + (formula instanceof BXCNumber ? 0 : formula.innerSteps);
  return steps;
}

/**
 * Returns bounds on a formula's value, or undefined if it needs more digits. A long session can build a very deep
 * formula, so this uses an explicit stack, evaluates a shared subexpression once, and frees its bounds after their last
 * use.
 */
export function enclose(root: Formula, accuracy: Accuracy, extent: Extent): Interval | undefined {
  const uses = countUses(root);
  const boundsByFormula = new Map<Formula, Interval>();
  const consume = (formula: Formula): Interval => {
    const bounds = boundsByFormula.get(formula) as Interval;
    const usesLeft = (uses.get(formula) as number) - 1;
    uses.set(formula, usesLeft);
    if (usesLeft === 0) boundsByFormula.delete(formula);
    return bounds;
  };

  const stack = [root];
  while (stack.length > 0) {
    const formula = stack[stack.length - 1];
    const pendingOperand = operandsOf(formula).find((operand) => !boundsByFormula.has(operand));
    if (pendingOperand) {
      stack.push(pendingOperand);
      continue;
    }
    const bounds =
      formula instanceof BXCNumber
        ? around(accuracy, formula)
        : applyRule(formula.rule, accuracy, formula.operands.map(consume));
    if (!bounds) return undefined;
    extent.include(bounds);
    boundsByFormula.set(formula, bounds);
    stack.pop();
  }
  return boundsByFormula.get(root);
}
