// The functions of one argument. By the Lindemann–Weierstrass theorem each is rational at just one rational point.
import { BXCError } from '@bxc/arithmetic';
import { type Rational, rational } from '@bxc/arithmetic/rational';
import type { Ball } from '../ball/ball.ts';
import type { Working } from '../ball/working.ts';
import * as circular from '../elementary/circular.ts';
import * as exponential from '../elementary/exponential.ts';
import * as hyperbolic from '../elementary/hyperbolic.ts';
import type { BallFunction } from '../elementary/near-zero.ts';
import type { Enclosure, Outcome } from './outcome.ts';

type Limits = Pick<Enclosure, 'above' | 'below'>;

export interface Range {
  readonly least: number;
  readonly most?: number;
}

export interface Domain extends Range {
  /** Whether the ends themselves are left out. */
  readonly isOpen: boolean;
  /** Completes "It takes …". */
  readonly wording: string;
}

export interface UnaryFunction {
  readonly name: string;
  readonly onBalls: BallFunction;
  readonly rationalAt: readonly [argument: number, value: number];
  readonly domain?: Domain;
  /** What no value of it lies outside. */
  readonly range?: Range;
  /** Whether it needs the argument's places, however long its whole part is. */
  readonly isPeriodic?: boolean;
  limits?(x: Rational): Limits;
}

const whole = ({ radix }: Rational, value: number): Rational => rational.fromSafeInteger(radix, value);
const isBelowOne = (x: Rational): boolean => rational.leadingPlace(x) < 0;
const nearerZeroThan = (x: Rational): Limits => (x.sign > 0 ? { below: x } : { above: x });
const beyond = (x: Rational): Limits => (x.sign > 0 ? { above: x } : { below: x });

/** The limits on a positive value that is above 1 if `side` is positive, and otherwise below it. */
export function besideOne(x: Rational, side: number): Limits {
  return side > 0 ? { above: whole(x, 1) } : { above: whole(x, 0), below: whole(x, 1) };
}

const TO_ONE: Domain = { least: -1, most: 1, isOpen: false, wording: 'numbers from -1 to 1' };
export const POSITIVE: Domain = { least: 0, isOpen: true, wording: 'only numbers above 0' };

export const exp: UnaryFunction = {
  name: 'exp',
  onBalls: exponential.exp,
  range: { least: 0 },
  rationalAt: [0, 1],
  limits: (x: Rational): Limits => besideOne(x, x.sign),
};
export const ln: UnaryFunction = { name: 'ln', onBalls: exponential.ln, rationalAt: [1, 0], domain: POSITIVE };
export const sin: UnaryFunction = {
  name: 'sin',
  onBalls: circular.sin,
  range: TO_ONE,
  rationalAt: [0, 0],
  isPeriodic: true,
  limits: nearerZeroThan,
};
export const cos: UnaryFunction = {
  name: 'cos',
  onBalls: circular.cos,
  range: TO_ONE,
  rationalAt: [0, 1],
  isPeriodic: true,
  limits: (x: Rational): Limits => ({ below: whole(x, 1) }),
};
export const tan: UnaryFunction = {
  name: 'tan',
  onBalls: circular.tan,
  rationalAt: [0, 0],
  isPeriodic: true,
  limits: (x: Rational): Limits => (isBelowOne(x) ? beyond(x) : {}),
};
export const asin: UnaryFunction = {
  name: 'asin',
  onBalls: circular.asin,
  rationalAt: [0, 0],
  domain: TO_ONE,
  limits: beyond,
};
export const acos: UnaryFunction = {
  name: 'acos',
  onBalls: circular.acos,
  rationalAt: [1, 0],
  domain: TO_ONE,
  range: { least: 0 },
};
export const atan: UnaryFunction = { name: 'atan', onBalls: circular.atan, rationalAt: [0, 0], limits: nearerZeroThan };
export const sinh: UnaryFunction = { name: 'sinh', onBalls: hyperbolic.sinh, rationalAt: [0, 0], limits: beyond };
export const cosh: UnaryFunction = {
  name: 'cosh',
  onBalls: hyperbolic.cosh,
  range: { least: 1 },
  rationalAt: [0, 1],
  limits: (x: Rational): Limits => besideOne(x, 1),
};
export const tanh: UnaryFunction = {
  name: 'tanh',
  onBalls: hyperbolic.tanh,
  range: TO_ONE,
  rationalAt: [0, 0],
  limits: (x: Rational): Limits => nearerZeroThan(isBelowOne(x) ? x : whole(x, x.sign)),
};
export const asinh: UnaryFunction = {
  name: 'asinh',
  onBalls: hyperbolic.asinh,
  rationalAt: [0, 0],
  limits: nearerZeroThan,
};
export const acosh: UnaryFunction = {
  name: 'acosh',
  onBalls: hyperbolic.acosh,
  range: { least: 0 },
  rationalAt: [1, 0],
  domain: { least: 1, isOpen: false, wording: 'numbers from 1 up' },
};
export const atanh: UnaryFunction = {
  name: 'atanh',
  onBalls: hyperbolic.atanh,
  rationalAt: [0, 0],
  domain: { least: -1, most: 1, isOpen: true, wording: 'numbers between -1 and 1, and neither of those' },
  limits: beyond,
};

export function outsideDomain(name: string, { wording }: Domain): BXCError {
  return new BXCError('OUT_OF_RANGE', `${name} has no real value here. It takes ${wording}.`);
}

export function checkDomain(name: string, domain: Domain, x: Rational): void {
  const fromLeast = rational.compare(x, whole(x, domain.least));
  const toMost = domain.most === undefined ? 1 : rational.compare(whole(x, domain.most), x);
  if (Math.min(fromLeast, toMost) < (domain.isOpen ? 1 : 0)) throw outsideDomain(name, domain);
}

export function unaryOutcome(
  { name, onBalls, rationalAt, domain, isPeriodic, limits }: UnaryFunction,
  x: Rational,
): Outcome {
  if (domain) checkDomain(name, domain, x);
  if (rationalAt[0] === 0 ? x.sign === 0 : rational.compare(x, whole(x, rationalAt[0])) === 0)
    return whole(x, rationalAt[1]);
  const { above, below } = limits?.(x) ?? {};
  const enclose = (w: Working): Ball =>
    onBalls(w, (isPeriodic ? circular.forReduction(w, rational.binaryLogarithm(x)) : w.more(30)).from(x));
  return { enclose, above, below };
}
