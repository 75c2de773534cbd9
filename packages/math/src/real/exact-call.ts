// Caches calls of functions on short exact operands, because a script may ask for sqrt(3) on every line.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Radix } from '@bxc/arithmetic/natural';
import { type Rational, rational, rationalOf } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import { isEnclosure, type Outcome } from '../functions/outcome.ts';
import { ballRule } from './ball-rule.ts';
import type { IntervalRule } from './formula.ts';
import type { Accuracy, Interval } from './interval.ts';
import { sizeOf } from './size.ts';

const MAX_CACHED_CALLS = 32;
const MAX_CACHED_OPERAND_DIGITS = 100;
const MAX_CACHED_BOUNDS_DIGITS = 50_000;

type OutcomeOf = (...operands: Rational[]) => Outcome;

export interface ExactCall {
  readonly rule: IntervalRule;
  outcomeIn(radix: Radix): Outcome;
}

const cache = new Map<string, ExactCall>();

function createCall(outcomeOf: OutcomeOf, operands: readonly BXCNumber[]): ExactCall {
  let last: { base: number; outcome: Outcome } | undefined;
  const outcomeIn = (radix: Radix): Outcome => {
    if (last?.base !== radix.base) {
      const converted = operands.map((x: BXCNumber): Rational => rational.toRadix(rationalOf(x), radix));
      last = { base: radix.base, outcome: outcomeOf(...converted) };
    }
    return last.outcome;
  };
  const compute = ballRule((ctx: PrecisionContext): Ball => {
    const outcome = outcomeIn(ctx.radix);
    return isEnclosure(outcome) ? outcome.enclose(ctx) : ctx.from(outcome);
  });
  // The last two results are kept, because each line asks for its initial accuracy and then for that of its variables.
  let recent: { accuracy: Accuracy; bounds: Interval | undefined }[] = [];
  const rule = (accuracy: Accuracy): Interval | undefined => {
    const cached = recent.find(
      ({ accuracy: { base, digits } }) => base === accuracy.base && digits === accuracy.digits,
    );
    const entry = cached ?? { accuracy, bounds: compute(accuracy) };
    if (accuracy.digits <= MAX_CACHED_BOUNDS_DIGITS)
      recent = [entry, ...recent.filter((other) => other !== entry).slice(0, 1)];
    return entry.bounds;
  };
  return { rule, outcomeIn };
}

export function exactCall(name: string, outcomeOf: OutcomeOf, operands: readonly BXCNumber[]): ExactCall {
  if (operands.some((x: BXCNumber): boolean => sizeOf(x) > MAX_CACHED_OPERAND_DIGITS))
    return createCall(outcomeOf, operands);
  const terms = operands
    .map(rationalOf)
    .map((x: Rational): string => `${x.radix.base} ${x.sign} ${x.magnitude} ${x.exponent} ${x.denominator}`);
  const key = `${name} ${terms.join(' ')}`;
  const call = cache.get(key) ?? createCall(outcomeOf, operands);
  if (!cache.has(key) && cache.size === MAX_CACHED_CALLS) cache.clear();
  cache.set(key, call);
  return call;
}
