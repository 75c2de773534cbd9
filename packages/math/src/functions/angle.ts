import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import { atan2 } from '../elementary/circular.ts';
import type { Outcome } from './outcome.ts';
import { atan, unaryOutcome } from './unary.ts';

/** The angle of the point (x, y). As in C and JavaScript, that of the origin is 0. */
export function angleOutcome(y: Rational, x: Rational): Outcome {
  if (y.sign === 0 && x.sign >= 0) return y;
  // A tiny angle is just nearer to zero than y ÷ x, which may be on a rounding boundary. The strict bounds of atan
  // decide that.
  const slopeBits = x.sign > 0 ? rational.binaryLogarithm(y) - rational.binaryLogarithm(x) : 0;
  const isWithinDigitLimit = slopeBits > -MAX_DIGITS * Math.log2(y.radix.base);
  if (slopeBits < -1000 && isWithinDigitLimit) return unaryOutcome(atan, rational.divide(y, x));
  return { enclose: (ctx: PrecisionContext): Ball => atan2(ctx, ctx.from(y), ctx.from(x)) };
}
