// Products and quotients of a short value and a whole number that fits one limb, which are the usual steps of loops.
import { fromArray, type Short, type Value } from '../forms.ts';

/** Returns x × factor × limb^limbShift, for 0 < factor < limb. */
export const multiplyByLimb = ({ radix, signum, limbs, exponent }: Short, factor: number, limbShift: number): Value => {
  const { limb } = radix;
  const { length } = limbs;
  const mayGrow = (limbs[length - 1] + 1) * factor > limb;
  const product: number[] = new Array(mayGrow ? length + 1 : length);
  let carry = 0;
  for (let i = 0; i < length; i++) {
    // Each product is split before the carry is added, so that no division depends on the previous one.
    const high = ((limbs[i] * factor) / limb) | 0;
    const excess = (Math.imul(limbs[i], factor) - Math.imul(high, limb) + carry - limb) | 0;
    product[i] = excess + (limb & (excess >> 31));
    carry = high + 1 + (excess >> 31);
  }
  if (mayGrow) product[length] = carry;
  return fromArray(radix, signum, product, (exponent + limbShift) | 0);
};

/** Returns x × step^count, where `powers` lists the powers of the step from 1 up to the limb size. */
export const shift = (x: Short, count: number, powers: readonly number[]): Value => {
  const stepsPerLimb = powers.length - 1;
  const limbs = Math.floor(count / stepsPerLimb);
  return multiplyByLimb(x, powers[count - limbs * stepsPerLimb], limbs);
};

/** Returns the truncated quotient, for 0 < divisor < limb. The exponent of x must be 0. */
export const divideByLimb = ({ radix, signum, limbs }: Short, divisor: number): Value => {
  const { limb } = radix;
  const length = limbs[limbs.length - 1] < divisor ? limbs.length - 1 : limbs.length;
  const quotient: number[] = new Array(length);
  let remaining = length < limbs.length ? limbs[length] : 0;
  for (let i = length - 1; i >= 0; i--) {
    const digit = ((remaining * limb + limbs[i]) / divisor) | 0;
    quotient[i] = digit;
    remaining = (Math.imul(remaining, limb) + limbs[i] - Math.imul(digit, divisor)) | 0;
  }
  return fromArray(radix, signum, quotient, 0);
};
