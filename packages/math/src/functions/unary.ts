// Describes each function of one argument. By the Lindemann–Weierstrass theorem, each has a rational value at exactly
// one rational argument.
import { BXCError } from '@bxc/arithmetic';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import type { PrecisionContext } from '../ball/precision-context.ts';
import * as circular from '../elementary/circular.ts';
import * as exponential from '../elementary/exponential.ts';
import * as hyperbolic from '../elementary/hyperbolic.ts';
import type { BallFunction } from '../elementary/near-zero.ts';
import type { Enclosure, Outcome } from './outcome.ts';

type StrictBounds = Pick<Enclosure, 'above' | 'below'>;

export interface Range {
  readonly min: number;
  readonly max?: number;
}

export interface Domain extends Range {
  /** Whether `min` and `max` themselves are excluded. */
  readonly isOpen: boolean;
  /** Completes the error message "It takes …". */
  readonly description: string;
}

export interface UnaryFunction {
  readonly name: string;
  readonly onBalls: BallFunction;
  readonly rationalAt: readonly [argument: number, value: number];
  readonly domain?: Domain;
  /** Every value of the function lies in this range. */
  readonly range?: Range;
  /** A periodic function needs its argument's digits after the point, however long the whole part is. */
  readonly isPeriodic?: boolean;
  strictBounds?(x: Rational): StrictBounds;
}

const integerInRadixOf = ({ radix }: Rational, value: number): Rational => rational.fromSafeInteger(radix, value);
const isBelowOne = (x: Rational): boolean => rational.leadingPlace(x) < 0;
const nearerZeroThan = (x: Rational): StrictBounds => (x.sign > 0 ? { below: x } : { above: x });
const furtherFromZeroThan = (x: Rational): StrictBounds => (x.sign > 0 ? { above: x } : { below: x });

/** Returns strict bounds on a positive value that is above 1 if `side` is positive, and otherwise below 1. */
export function besideOne(x: Rational, side: number): StrictBounds {
  return side > 0
    ? { above: integerInRadixOf(x, 1) }
    : { above: integerInRadixOf(x, 0), below: integerInRadixOf(x, 1) };
}

const MINUS_ONE_TO_ONE: Domain = { min: -1, max: 1, isOpen: false, description: 'numbers from -1 to 1' };
export const POSITIVE: Domain = { min: 0, isOpen: true, description: 'only numbers above 0' };

export const exp: UnaryFunction = {
  name: 'exp',
  onBalls: exponential.exp,
  range: { min: 0 },
  rationalAt: [0, 1],
  strictBounds: (x: Rational): StrictBounds => besideOne(x, x.sign),
};
export const ln: UnaryFunction = { name: 'ln', onBalls: exponential.ln, rationalAt: [1, 0], domain: POSITIVE };
export const sin: UnaryFunction = {
  name: 'sin',
  onBalls: circular.sin,
  range: MINUS_ONE_TO_ONE,
  rationalAt: [0, 0],
  isPeriodic: true,
  strictBounds: nearerZeroThan,
};
export const cos: UnaryFunction = {
  name: 'cos',
  onBalls: circular.cos,
  range: MINUS_ONE_TO_ONE,
  rationalAt: [0, 1],
  isPeriodic: true,
  strictBounds: (x: Rational): StrictBounds => ({ below: integerInRadixOf(x, 1) }),
};
export const tan: UnaryFunction = {
  name: 'tan',
  onBalls: circular.tan,
  rationalAt: [0, 0],
  isPeriodic: true,
  strictBounds: (x: Rational): StrictBounds => (isBelowOne(x) ? furtherFromZeroThan(x) : {}),
};
export const asin: UnaryFunction = {
  name: 'asin',
  onBalls: circular.asin,
  rationalAt: [0, 0],
  domain: MINUS_ONE_TO_ONE,
  strictBounds: furtherFromZeroThan,
};
export const acos: UnaryFunction = {
  name: 'acos',
  onBalls: circular.acos,
  rationalAt: [1, 0],
  domain: MINUS_ONE_TO_ONE,
  range: { min: 0 },
};
export const atan: UnaryFunction = {
  name: 'atan',
  onBalls: circular.atan,
  rationalAt: [0, 0],
  strictBounds: nearerZeroThan,
};
export const sinh: UnaryFunction = {
  name: 'sinh',
  onBalls: hyperbolic.sinh,
  rationalAt: [0, 0],
  strictBounds: furtherFromZeroThan,
};
export const cosh: UnaryFunction = {
  name: 'cosh',
  onBalls: hyperbolic.cosh,
  range: { min: 1 },
  rationalAt: [0, 1],
  strictBounds: (x: Rational): StrictBounds => besideOne(x, 1),
};
export const tanh: UnaryFunction = {
  name: 'tanh',
  onBalls: hyperbolic.tanh,
  range: MINUS_ONE_TO_ONE,
  rationalAt: [0, 0],
  strictBounds: (x: Rational): StrictBounds => nearerZeroThan(isBelowOne(x) ? x : integerInRadixOf(x, x.sign)),
};
export const asinh: UnaryFunction = {
  name: 'asinh',
  onBalls: hyperbolic.asinh,
  rationalAt: [0, 0],
  strictBounds: nearerZeroThan,
};
export const acosh: UnaryFunction = {
  name: 'acosh',
  onBalls: hyperbolic.acosh,
  range: { min: 0 },
  rationalAt: [1, 0],
  domain: { min: 1, isOpen: false, description: 'numbers from 1 up' },
};
export const atanh: UnaryFunction = {
  name: 'atanh',
  onBalls: hyperbolic.atanh,
  rationalAt: [0, 0],
  domain: { min: -1, max: 1, isOpen: true, description: 'numbers strictly between -1 and 1' },
  strictBounds: furtherFromZeroThan,
};

export function domainError(name: string, { description }: Domain): BXCError {
  return new BXCError('OUT_OF_RANGE', `${name} has no real value here. It takes ${description}.`);
}

export function checkDomain(name: string, domain: Domain, x: Rational): void {
  const aboveMin = rational.compare(x, integerInRadixOf(x, domain.min));
  const belowMax = domain.max === undefined ? 1 : rational.compare(integerInRadixOf(x, domain.max), x);
  if (Math.min(aboveMin, belowMax) < (domain.isOpen ? 1 : 0)) throw domainError(name, domain);
}

export function unaryOutcome(
  { name, onBalls, rationalAt, domain, isPeriodic, strictBounds }: UnaryFunction,
  x: Rational,
): Outcome {
  if (domain) checkDomain(name, domain, x);
  if (rationalAt[0] === 0 ? x.sign === 0 : rational.compare(x, integerInRadixOf(x, rationalAt[0])) === 0)
    return integerInRadixOf(x, rationalAt[1]);
  const { above, below } = strictBounds?.(x) ?? {};
  const enclose = (ctx: PrecisionContext): Ball =>
    onBalls(
      ctx,
      (isPeriodic ? circular.contextForReduction(ctx, rational.binaryLogarithm(x)) : ctx.withExtraBits(30)).from(x),
    );
  return { enclose, above, below };
}
