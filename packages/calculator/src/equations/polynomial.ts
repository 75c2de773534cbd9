// Polynomials in the unknown. Coefficients are integers, from the constant term upwards, with no leading zero.
import { BXCError } from '@bxc/arithmetic';

export type Polynomial = readonly bigint[];
export type Ratio = readonly [top: Polynomial, bottom: Polynomial];

export const MAX_DEGREE = 1000;
const MAX_COEFFICIENT = 2n ** 16_384n;

export const abs = (x: bigint): bigint => (x < 0n ? -x : x);

export function tooLongError(): BXCError {
  return new BXCError(
    'LIMIT_EXCEEDED',
    'This equation is too long: each side can have a value of at most about 1,000 digits.',
  );
}

export function trimZeros(p: Polynomial): Polynomial {
  let length = p.length;
  while (length > 0 && p[length - 1] === 0n) length--;
  return p.slice(0, length);
}

export function addPolynomials(p: Polynomial, q: Polynomial, sign = 1n): Polynomial {
  return trimZeros(Array.from({ length: Math.max(p.length, q.length) }, (_, i) => (p[i] ?? 0n) + sign * (q[i] ?? 0n)));
}

export function multiplyPolynomials(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length + q.length - 2 > MAX_DEGREE) throw tooLongError();
  const product = new Array<bigint>(p.length + q.length).fill(0n);
  for (let i = 0; i < p.length; i++) for (let j = 0; j < q.length; j++) product[i + j] += p[i] * q[j];
  if (product.some((c: bigint) => abs(c) > MAX_COEFFICIENT)) throw tooLongError();
  return trimZeros(product);
}

export function valueAt(p: Polynomial, x: number): bigint {
  const point = BigInt(x);
  return p.reduceRight((sum: bigint, c: bigint) => sum * point + c, 0n);
}

/** Returns p ÷ (x − root) by synthetic division. `root` must be a root of p. */
export function divideOutRoot(p: Polynomial, root: number): Polynomial {
  const quotient = p.slice(1);
  for (let i = quotient.length - 2; i >= 0; i--) quotient[i] += quotient[i + 1] * BigInt(root);
  return quotient;
}

/** Returns Cauchy's bound on the size of p's roots, or `limit` if that is smaller. */
export function rootBound(p: Polynomial, limit: number): number {
  const largest = p.reduce((a: bigint, c: bigint) => (abs(c) > a ? abs(c) : a), 0n);
  return p.length < 2 ? 0 : Math.min(limit, Number(largest / abs(p[p.length - 1])) + 1);
}

/** Returns the integer roots up to `limit` in size, in ascending order. Each divides the lowest nonzero coefficient. */
export function integerRoots(p: Polynomial, limit: number): number[] {
  const lowestCoefficient = p.find((c: bigint) => c !== 0n) ?? 1n;
  const roots = p[0] === 0n ? [0] : [];
  for (let magnitude = 1, end = rootBound(p, limit); magnitude <= end; magnitude++) {
    if (lowestCoefficient % BigInt(magnitude) === 0n)
      roots.push(...[magnitude, -magnitude].filter((x: number) => valueAt(p, x) === 0n));
  }
  return roots.sort((a: number, b: number) => a - b);
}

/** Returns the ratio with common powers of the unknown cancelled. */
export function ratio(numerator: Polynomial, denominator: Polynomial): Ratio {
  let commonPower = 0;
  while (denominator[commonPower] === 0n && !numerator[commonPower]) commonPower++;
  return [numerator.slice(commonPower), denominator.slice(commonPower)];
}
