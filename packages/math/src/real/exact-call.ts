// A function of exact operands. A loop asks for sqrt(3) on every line, so calls with short operands share their work.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import type { Working } from '../ball/working.ts';
import { isEnclosure, type Outcome } from '../functions/outcome.ts';
import { ballRule } from './ball-rule.ts';
import type { Rule } from './formula.ts';
import type { Accuracy, Interval } from './interval.ts';
import { sizeOf } from './size.ts';

const MOST_SHARED_CALLS = 32;
const LONGEST_SHARED_OPERAND = 100;
const LONGEST_KEPT_BOUNDS = 50_000;

type OutcomeOf = (...operands: Rational[]) => Outcome;

export interface ExactCall {
  readonly rule: Rule;
  outcomeIn(radix: Radix): Outcome;
}

const shared = new Map<string, ExactCall>();

function createCall(outcomeOf: OutcomeOf, operands: readonly BXCNumber[]): ExactCall {
  let last: { base: number; outcome: Outcome } | undefined;
  const outcomeIn = (radix: Radix): Outcome => {
    if (last?.base !== radix.base) {
      const held = operands.map((x: BXCNumber): Rational => rational.toRadix(rationalOf(x), radix));
      last = { base: radix.base, outcome: outcomeOf(...held) };
    }
    return last.outcome;
  };
  const compute = ballRule((w: Working): Ball => {
    const outcome = outcomeIn(w.radix);
    return isEnclosure(outcome) ? outcome.enclose(w) : w.from(outcome);
  });
  // Each line works at its own first accuracy, and then at that of its variables.
  let kept: { accuracy: Accuracy; bounds: Interval | undefined }[] = [];
  const rule = (accuracy: Accuracy): Interval | undefined => {
    const known = kept.find(({ accuracy: { base, digits } }) => base === accuracy.base && digits === accuracy.digits);
    const entry = known ?? { accuracy, bounds: compute(accuracy) };
    if (accuracy.digits <= LONGEST_KEPT_BOUNDS) kept = [entry, ...kept.filter((other) => other !== entry).slice(0, 1)];
    return entry.bounds;
  };
  return { rule, outcomeIn };
}

export function exactCall(name: string, outcomeOf: OutcomeOf, operands: readonly BXCNumber[]): ExactCall {
  if (operands.some((x: BXCNumber): boolean => sizeOf(x) > LONGEST_SHARED_OPERAND))
    return createCall(outcomeOf, operands);
  const terms = operands
    .map(rationalOf)
    .map((x: Rational): string => `${x.radix.base} ${x.sign} ${x.magnitude} ${x.exponent} ${x.denominator}`);
  const key = `${name} ${terms.join(' ')}`;
  const call = shared.get(key) ?? createCall(outcomeOf, operands);
  if (!shared.has(key) && shared.size === MOST_SHARED_CALLS) shared.clear();
  shared.set(key, call);
  return call;
}
