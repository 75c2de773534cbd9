// Lets the functions of balls serve as rules on intervals.
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { radixOf } from '@bxc/arithmetic/natural';
import { numberOf, rationalOf } from '@bxc/arithmetic/rational';
import { type Ball, isKnown, widen } from '../ball/ball.ts';
import { boundsOf } from '../ball/conversion.ts';
import { Working } from '../ball/working.ts';
import type { Rule } from './formula.ts';
import { type Accuracy, type Interval, outwards } from './interval.ts';

/** A result with more zeros than this after its point is only known to be tiny, so that its products can be held. */
const MOST_ZEROS = MAX_DIGITS / 8;

function ballOf(w: Working, x: Interval): Ball {
  const [low, high] = [w.from(rationalOf(x.low)), w.from(rationalOf(x.high))];
  return widen(w.halve(w.add(low, high)), w.upper(w.subtract(high, low)) - 1);
}

export function ballRule(onBalls: (w: Working, ...operands: Ball[]) => Ball): Rule {
  return (accuracy: Accuracy, ...operands: Interval[]): Interval | undefined => {
    const digitBits = Math.log2(accuracy.base);
    const w = new Working(radixOf(accuracy.base), accuracy.digits * digitBits + 8);
    const result = onBalls(w, ...operands.map((x: Interval): Ball => ballOf(w.more(32), x)));
    if (!isKnown(result) || (result.error > 0 && !w.isSigned(result))) return undefined;
    const size = w.upper(result);
    const finest = size < -MOST_ZEROS * digitBits ? -8 * w.bits - 2 ** 20 : size - w.bits - 32;
    const [low, high] = boundsOf(w, result, finest);
    return outwards(accuracy, numberOf(low), numberOf(high));
  };
}
