// Tracks angles that are a rational number of degrees, so that sin(30°) is exactly 1/2. By Niven's theorem only a few
// such angles have a rational sine, cosine or tangent.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { isExact, Real, type Value } from '@bxc/math/real';
import type { Operation } from '../syntax/operations.ts';

interface Angle {
  readonly degrees: BXCNumber;
  /** Whether the user wrote the angle in degrees. Only then is its sine exact: sin(pi) is as inexact as pi is. */
  readonly isInDegrees: boolean;
}

const angles: WeakMap<Value, Angle> = new WeakMap();
const SINES: Readonly<Record<number, number>> = {
  0: 0,
  30: 0.5,
  90: 1,
  150: 0.5,
  180: 0,
  210: -0.5,
  270: -1,
  330: -0.5,
};
const TANGENTS: Readonly<Record<number, number>> = { 0: 0, 45: 1, 135: -1 };

/** Returns the angle modulo `turn`, or NaN if it is not a whole number of degrees. */
function reduceDegrees(degrees: BXCNumber, turn: number): number {
  return degrees.isInteger() ? degrees.modulo(turn).toNumber() : Number.NaN;
}

/** Returns the exact result of the operation, if `x` is a tracked angle that has one. */
export function exactAngleResult(operation: Operation, x: Value | undefined, base: number): BXCNumber | undefined {
  if (!(x instanceof Real)) return undefined;
  const angle = angles.get(x);
  if (operation === 'degrees') return angle?.degrees.toBase(base);
  if (!angle?.isInDegrees) return undefined;
  const { degrees } = angle;
  if (operation === 'tan' && reduceDegrees(degrees, 180) === 90) {
    throw new BXCError('OUT_OF_RANGE', 'tan is undefined at odd multiples of a right angle.');
  }
  const isSineOrCosine = operation === 'sin' || operation === 'cos';
  const value =
    operation === 'tan'
      ? TANGENTS[reduceDegrees(degrees, 180)]
      : isSineOrCosine
        ? SINES[reduceDegrees(degrees.add(operation === 'cos' ? 90 : 0), 360)]
        : undefined;
  return value === undefined ? value : BXCNumber.from(value, base);
}

/** Returns the result of asin, acos, atan or atan2 in degrees, if that is a whole number. */
function inverseDegrees(operation: Operation, [x, y]: BXCNumber[]): number | undefined {
  if (operation === 'atan') return x.abs().equals(1) ? 45 * x.sign : undefined;
  if (operation === 'atan2') {
    const isOnAxisOrDiagonal = x.isZero() || y.isZero() || x.abs().equals(y.abs());
    return isOnAxisOrDiagonal ? Math.round((Math.atan2(x.sign, y.sign) * 180) / Math.PI) : undefined;
  }
  const degrees = [-90, -30, 0, 30, 90].find((angle: number) => x.equals(SINES[(angle + 360) % 360]));
  return degrees === undefined || operation === 'asin' ? degrees : 90 - degrees;
}

function degreesOf(operation: Operation, operands: Value[]): BXCNumber | number | undefined {
  const [x, y] = operands;
  const [first, second] = operands.map((operand: Value) =>
    isExact(operand) && operand.isZero() ? operand : angles.get(operand)?.degrees,
  );
  switch (operation) {
    case 'pi':
      return 180;
    case 'radians':
      return isExact(x) ? x : undefined;
    case 'negate':
      return first?.negate();
    case '+':
    case '-':
      return second && first?.add(operation === '+' ? second : second.negate());
    case '*':
      return isExact(y) ? first?.multiply(y) : isExact(x) ? second?.multiply(x) : undefined;
    case '/':
      return isExact(y) ? first?.divide(y) : undefined;
    case 'asin':
    case 'acos':
    case 'atan':
    case 'atan2':
      return operands.every(isExact) ? inverseDegrees(operation, operands) : undefined;
    default:
      return undefined;
  }
}

/** Records the size of `result` in degrees, if it follows from the operands. */
export function trackAngle(operation: Operation, operands: Value[], result: Real): void {
  const degrees = degreesOf(operation, operands);
  if (degrees === undefined) return;
  const isInDegrees = operation === 'radians' || operands.some((operand: Value) => angles.get(operand)?.isInDegrees);
  angles.set(result, { degrees: BXCNumber.from(degrees), isInDegrees });
}
