// Regroups long sums and products as balanced trees.
import { BXCNumber } from '@bxc/arithmetic';
import { InexactTotal, isExact, type Real, resolved, sizeOf, type Value } from '@bxc/math/real';
import type { Operation } from '../syntax/operations.ts';
import type { Node } from '../syntax/tree.ts';
import type { Calculation } from './calculation.ts';
import type { Interpreter, Terms } from './interpreter.ts';
import { locate } from './locate.ts';

const CHAIN_OPERATORS: Partial<Record<Operation, '+' | '*'>> = { '+': '+', '-': '+', '*': '*', '/': '*' };

/** A longer divisor is not replaced by its reciprocal, which can be far longer than the quotient. */
const MAX_INVERTED_DIVISOR_DIGITS = 100;

/**
 * A sum or product that is still collecting terms. Each exact partial result is over twice as long as the next, so
 * there are only logarithmically many.
 */
class Chain {
  private readonly parts: Value[];
  /** The index in the source of the latest operator, for errors. */
  private position = 0;

  constructor(
    private readonly calculation: Calculation,
    readonly operator: '+' | '*',
    first: Value,
  ) {
    this.parts = [first];
  }

  include(term: Value, position: number): this {
    const { parts } = this;
    this.position = position;
    let part = term;
    // Safe integers are joined with each other first, which is several times as fast as joining each to a longer part.
    if (isSafeInteger(part) && isSafeInteger(parts[parts.length - 1])) {
      const last = parts.pop() as BXCNumber;
      part = this.operator === '+' ? last.add(part as BXCNumber) : last.multiply(part as BXCNumber);
    }
    while (!isSafeInteger(part) && parts.length > 0 && haveSimilarSize(parts[parts.length - 1], part))
      part = this.join(parts.pop() as Value, part);
    parts.push(part);
    return this;
  }

  total(): Value {
    const total = this.parts.reduceRight((later, earlier) => this.join(earlier, later));
    this.parts.splice(0, Infinity, total);
    return total;
  }

  private join(x: Value, y: Value): Value {
    return this.calculation.apply(this.operator, [x, y], this.position);
  }
}

function haveSimilarSize(earlier: Value, later: Value): boolean {
  return isExact(earlier) && isExact(later) && (isSafeInteger(earlier) || sizeOf(earlier) <= 2 * sizeOf(later));
}

type Operand = Value | Chain;

/** Only a `BXCNumber` has the field `safe`, and reading it is faster than `instanceof`. */
const isSafeInteger = (operand: Operand): boolean => Number.isInteger((operand as BXCNumber).safe);

function toValue(operand: Operand): Value {
  return !isSafeInteger(operand) && operand instanceof Chain ? operand.total() : (operand as Value);
}

/**
 * Evaluates a chain such as `1*2*3*…` by combining partial results of similar length, which exact arithmetic allows.
 * Evaluation from left to right takes quadratic time once the total outgrows the terms.
 */
export class BalancingInterpreter implements Interpreter<Operand> {
  constructor(private readonly calculation: Calculation) {}

  numeral(node: Node): Operand {
    return this.calculation.numeral(node);
  }

  variable(node: Node, index?: BXCNumber): Operand {
    return index ?? this.calculation.variable(node);
  }

  toValue(operand: Operand): Value {
    return toValue(operand);
  }

  total(operator: '+' | '*', terms: Terms<Operand>, position: number): Operand {
    const { calculation } = this;
    const newChain = (): Chain => new Chain(calculation, operator, calculation.identityOf(operator));
    const forEachValue = (visit: (term: Value) => void): void =>
      terms.evaluateEach((term: Operand) => visit(toValue(term)));
    const exactPart = newChain();
    let inexactPart: InexactTotal | undefined;
    forEachValue((term: Value) => {
      if (isSafeInteger(term) || isExact(term)) exactPart.include(term, position);
      else {
        inexactPart ??= new InexactTotal(operator, calculation.target, terms.isRepeatable ? forEachValue : undefined);
        locate(position, () => inexactPart?.include(term as Real));
      }
    });
    const inexactTotal = inexactPart?.finish((): BXCNumber => {
      const chain = newChain();
      inexactPart?.forEachTerm((term: Real) => chain.include(resolved(term), 0));
      return chain.total() as BXCNumber;
    });
    return inexactTotal ? calculation.apply(operator, [exactPart.total(), inexactTotal], position) : exactPart.total();
  }

  statement(value: Operand, names: string[]): void {
    this.calculation.statement(toValue(value), names);
  }

  skipsPower(operands: Operand[], operation: 'mod' | '%'): boolean {
    return this.calculation.skipsPower(operands.map(toValue), operation);
  }

  apply(operation: Operation, operands: Operand[], position: number): Operand {
    const { calculation } = this;
    // Regrouping gains nothing until a value outgrows a double.
    if (operands.every(isSafeInteger)) return calculation.apply(operation, operands as Value[], position);
    const operator = CHAIN_OPERATORS[operation];
    if (!operator) return calculation.apply(operation, operands.map(toValue), position);

    const left = operands[0];
    const right = toValue(operands[1]);
    if (!(right instanceof BXCNumber) || (operation === '/' && sizeOf(right) > MAX_INVERTED_DIVISOR_DIGITS)) {
      return calculation.apply(operation, [toValue(left), right], position);
    }
    const chain =
      left instanceof Chain && left.operator === operator ? left : new Chain(calculation, operator, toValue(left));
    if (operation !== '/') return chain.include(operation === '-' ? right.negate() : right, position);
    return chain.include(calculation.apply('/', [BXCNumber.from(1, calculation.base), right], position), position);
  }
}
