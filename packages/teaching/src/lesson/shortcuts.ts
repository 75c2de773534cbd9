// Methods that explain a whole problem at once, where explaining each operation would miss the point of it.
import { BXCNumber } from '@bxc/arithmetic';
import { type Node, nodesOf } from '@bxc/calculator/syntax';
import { floatLayoutOf } from '@bxc/convert/floats';
import { prepare } from '@bxc/convert/systems';
import { fromExpandedNotation } from '../bases/expanded-notation.ts';
import { factorialZeros } from '../bases/factorial-zeros.ts';
import { MAX_PAPER_BITS } from '../machine/bits.ts';
import { addFloats, normaliseFloat } from '../machine/float-arithmetic.ts';
import { type Wording, withPoint } from '../messages/message.ts';
import type { Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import type { PerformedOperation, Problem } from './problem.ts';

type TracedProblem = Pick<Problem, 'calculation' | 'performed' | 'source'>;

const rootNodeOf = ({ calculation }: TracedProblem): Node => nodesOf(calculation.expression).at(-1) as Node;

/** Returns n and the base, if the whole problem is `trailingZeros(n!, base)`. */
export function factorialAndBase(problem: TracedProblem): [n: number, base: number] | undefined {
  const { performed = [], calculation } = problem;
  const { text, operands } = rootNodeOf(problem);
  if (text !== 'trailingzeros' || operands[0].text !== '!' || performed.length !== 2) return undefined;
  const [n, base = BXCNumber.from(calculation.base)] = [performed[0].operands[0], performed[1].operands.at(1)];
  return n instanceof BXCNumber && base instanceof BXCNumber ? [n.toNumber(), base.toNumber()] : undefined;
}

function zerosOfFactorial(problem: TracedProblem, wording: Wording): Working | undefined {
  const operands = factorialAndBase(problem);
  return operands && factorialZeros(...operands, wording);
}

/** Returns the working that reads a decimal sum of powers of the output base as a numeral, if the problem is that. */
function sumOfPowers(problem: TracedProblem, isRequested: boolean, wording: Wording): Working | undefined {
  const { base, output, expression } = problem.calculation;
  const { text, start, end } = rootNodeOf(problem);
  const to = output.system.base;
  const isPowerOfBase = ({ operation, operands: [x] }: PerformedOperation): boolean =>
    operation === '^' && x instanceof BXCNumber && x.equals(to);
  const applies =
    base === 10 &&
    (to !== 10 || isRequested) &&
    output.system.standard &&
    text === '+' &&
    problem.performed?.some(isPowerOfBase);
  return applies ? fromExpandedNotation(expression.source.slice(start, end), to, wording) : undefined;
}

/** Returns the working that normalises one float or adds two in the school exam format, if the problem is that. */
function examFloatWorking(problem: TracedProblem, wording: Wording): Working | undefined {
  const { calculation, source, performed = [] } = problem;
  const { system, to } = calculation.output;
  const layout = floatLayoutOf(system);
  const { answer } = calculation;
  if (!layout || layout.bias !== undefined || layout.bits > MAX_PAPER_BITS) return undefined;
  if (!(answer instanceof BXCNumber) || answer.isZero()) return undefined;
  if (source) {
    const isSameFormat = prepare(source.system).name === system.name && Object.keys(source.options).length === 0;
    return isSameFormat ? normaliseFloat(source.text, to, wording) : undefined;
  }
  const terms = performed.length === 1 && rootNodeOf(problem).text === '+' ? performed[0].operands : [];
  // A term outside the float format's range cannot be written in that format.
  const limit = BXCNumber.from(2).power(Math.min(MAX_PAPER_BITS, 2 ** (layout.fields[1].size - 1) - 1));
  const inRange = terms.flatMap((term): BXCNumber[] =>
    term instanceof BXCNumber && term.abs().lessThan(limit) && term.abs().multiply(limit).greaterThan(0.25)
      ? [term]
      : [],
  );
  return inRange.length === 2 ? addFloats(inRange, to, wording) : undefined;
}

/** Replaces the workings so far by a shortcut, if one reaches the same answer. Returns whether it did. */
export function takeShortcut(
  lesson: Lesson,
  problem: TracedProblem,
  { text, exact }: { text: string; exact: boolean },
): boolean {
  const { word, expression } = problem.calculation;
  if (word || !exact || expression.statements.length > 1) return false;
  const working =
    zerosOfFactorial(problem, lesson.wording) ??
    sumOfPowers(problem, lesson.method === 'expanded-notation', lesson.wording) ??
    examFloatWorking(problem, lesson.wording);
  if (
    !working ||
    withPoint(working.result, lesson.wording) !== text ||
    (lesson.method ?? working.method) !== working.method
  )
    return false;
  for (const earlier of [...lesson.workings]) lesson.remove(earlier);
  lesson.add(working);
  return true;
}
