// Adapts a function on balls to a rule on intervals.
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf, rationalOf } from '@bxc/arithmetic/rational';
import { type Ball, isKnown, widen } from '../ball/ball.ts';
import { boundsOf } from '../ball/conversion.ts';
import { PrecisionContext } from '../ball/precision-context.ts';
import type { IntervalRule } from './formula.ts';
import { type Accuracy, type Interval, roundOutwards } from './interval.ts';

/**
 * A result with more zeros than this after the point is only bounded as tiny, so that its products stay within the
 * limit on digits.
 */
const MAX_LEADING_ZEROS = MAX_DIGITS / 8;

function ballOf(ctx: PrecisionContext, x: Interval): Ball {
  const [low, high] = [ctx.from(rationalOf(x.low)), ctx.from(rationalOf(x.high))];
  return widen(ctx.halve(ctx.add(low, high)), ctx.log2Upper(ctx.subtract(high, low)) - 1);
}

export function ballRule(onBalls: (ctx: PrecisionContext, ...operands: Ball[]) => Ball): IntervalRule {
  return (accuracy: Accuracy, ...operands: Interval[]): Interval | undefined => {
    const digitBits = Math.log2(accuracy.base);
    const ctx = new PrecisionContext(radixOf(accuracy.base), accuracy.digits * digitBits + 8);
    const result = onBalls(ctx, ...operands.map((x: Interval): Ball => ballOf(ctx.withExtraBits(32), x)));
    if (!isKnown(result) || (result.error > 0 && !ctx.hasKnownSign(result))) return undefined;
    const log2Size = ctx.log2Upper(result);
    const minError = log2Size < -MAX_LEADING_ZEROS * digitBits ? -8 * ctx.bits - 2 ** 20 : log2Size - ctx.bits - 32;
    const [low, high] = boundsOf(ctx, result, minError);
    return roundOutwards(accuracy, numberOf(low), numberOf(high));
  };
}
