// Arithmetic on a machine word, as in C. Each step is computed exactly twice, with its operands as unsigned and as
// signed, which gives the carry and overflow flags. The result for the word's own signedness is then wrapped.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { format, parse } from '@bxc/convert';
import type { Value } from '@bxc/math/real';
import type { Operation } from '../syntax/operations.ts';

export interface WordResult {
  readonly value: BXCNumber;
  /** `carry` says that the true result did not fit an unsigned word, and `overflow` a signed one. */
  readonly carry: boolean;
  readonly overflow: boolean;
}

/** Computes an operation exactly, with no word size. */
export type ExactOperation = (operation: Operation, operands: BXCNumber[]) => Value;

/** A step's result before it is wrapped. One that would be too long to compute is reduced modulo 2^bits. */
interface UnwrappedResult {
  readonly value: BXCNumber;
  readonly isReduced?: boolean;
}

/** n! is a multiple of 2^bits once n exceeds the word's bits by this much, so it wraps to zero. */
const FACTORIAL_MARGIN = 64;

export function requireWordInteger(value: Value): BXCNumber {
  if (value instanceof BXCNumber && value.isInteger()) return value;
  throw new BXCError('INEXACT', 'A word holds whole numbers only. Leave out the word size to work with fractions.');
}

export class WordArithmetic {
  constructor(
    readonly bits: number,
    readonly signed: boolean,
  ) {}

  wrap(x: BXCNumber, signed: boolean = this.signed): BXCNumber {
    return signed ? x.asIntN(this.bits) : x.asUintN(this.bits);
  }

  fits(x: BXCNumber, signed: boolean): boolean {
    return signed ? (x.sign < 0 ? x.not() : x).bitLength() < this.bits : x.sign >= 0 && x.bitLength() <= this.bits;
  }

  /** Returns an operand as the word holds it. It may be given as a signed number or as an unsigned bit pattern. */
  load(given: Value): BXCNumber {
    const x = requireWordInteger(given);
    if (this.fits(x, false) || this.fits(x, true)) return this.wrap(x);
    const { bits } = this;
    const range = bits <= 32 ? `${-(2 ** (bits - 1))} to ${2 ** bits - 1}` : `-2^${bits - 1} to 2^${bits} - 1`;
    throw new BXCError(
      'OUT_OF_RANGE',
      `This number does not fit in ${bits} bits, which hold ${range} in decimal. Use more bits.`,
    );
  }

  /** `count` is a shift count or an exponent, which is passed separately because it need not fit the word. */
  apply(
    operation: Operation,
    operands: BXCNumber[],
    count: BXCNumber | undefined,
    computeExactly: ExactOperation,
  ): WordResult {
    const bitOperation = this.bitOperation(operation, this.wrap(operands[0] ?? BXCNumber.from(0), false), count);
    if (bitOperation) return { value: this.wrap(bitOperation), carry: false, overflow: false };
    const computeUnwrapped = (signed: boolean): UnwrappedResult =>
      this.computeUnwrapped(
        operation,
        operands.map((x) => this.wrap(x, signed)),
        count,
        computeExactly,
      );
    const exceedsWord = ({ value, isReduced }: UnwrappedResult, signed: boolean): boolean =>
      isReduced || !this.fits(value, signed);
    const unwrapped = computeUnwrapped(this.signed);
    let exceedsOppositeSignedness = false;
    try {
      exceedsOppositeSignedness = exceedsWord(computeUnwrapped(!this.signed), !this.signed);
    } catch (error) {
      // The other reading may have no result at all, as a negative number has no root.
      if (!(error instanceof BXCError)) throw error;
    }
    const exceedsThisWord = exceedsWord(unwrapped, this.signed);
    return {
      value: this.wrap(unwrapped.value),
      carry: this.signed ? exceedsOppositeSignedness : exceedsThisWord,
      overflow: this.signed ? exceedsThisWord : exceedsOppositeSignedness,
    };
  }

  /** Computes an operation on the bit pattern, which cannot overflow. Returns undefined for any other operation. */
  private bitOperation(operation: Operation, pattern: BXCNumber, count: BXCNumber | undefined): BXCNumber | undefined {
    if (operation === 'not') return pattern.not();
    if (operation === 'popcount' || operation === 'bitlength') {
      return BXCNumber.from(operation === 'popcount' ? pattern.bitCount() : pattern.bitLength(), pattern.base);
    }
    if (operation === 'clz') return BXCNumber.from(this.bits - pattern.bitLength(), pattern.base);
    if (operation === 'ctz')
      return BXCNumber.from(this.wrap(pattern.subtract(1).and(pattern.not()), false).bitCount(), pattern.base);
    if (operation === 'bswap') return this.swapBytes(pattern);
    if (operation === '>>>') return pattern.shiftBits(-this.shiftCount(count));
    if (operation !== 'rol' && operation !== 'ror') return undefined;
    const leftRotation = (operation === 'rol' ? count : count?.negate())?.modulo(this.bits).toNumber() as number;
    return pattern
      .asUintN(this.bits - leftRotation)
      .shiftBits(leftRotation)
      .or(pattern.shiftBits(leftRotation - this.bits));
  }

  private computeUnwrapped(
    operation: Operation,
    operands: BXCNumber[],
    count: BXCNumber | undefined,
    computeExactly: ExactOperation,
  ): UnwrappedResult {
    const [x] = operands;
    if (operation === '<<' || operation === 'shl') return { value: x.shiftBits(this.shiftCount(count)) };
    if (operation === '>>' || operation === 'shr') return { value: x.shiftBits(-this.shiftCount(count)) };
    if (operation === '^' || operation === 'pow') return this.power(x, count as BXCNumber);
    if ((operation === '!' || operation === 'factorial') && x.greaterThan(this.bits + FACTORIAL_MARGIN))
      return { value: x.multiply(0), isReduced: true };
    return {
      value: requireWordInteger(computeExactly(operation === '/' ? '//' : operation, count ? [x, count] : operands)),
    };
  }

  private swapBytes(pattern: BXCNumber): BXCNumber {
    if (this.bits % 8 !== 0)
      throw new BXCError(
        'INVALID_ARGUMENT',
        `bswap() needs a word size that is a multiple of 8 bits, not ${this.bits}.`,
      );
    return parse(format(pattern, 16, { bits: this.bits }), 16, { byteOrder: 'little' }).toBase(pattern.base);
  }

  private shiftCount(count: BXCNumber | undefined): number {
    if (!count || count.sign < 0)
      throw new BXCError('OUT_OF_RANGE', 'A shift count cannot be negative. Shift the other way.');
    return Math.min(count.toNumber(), this.bits);
  }

  private power(x: BXCNumber, exponent: BXCNumber): UnwrappedResult {
    const minBitsPerFactor = x.bitLength() - 1;
    if (minBitsPerFactor <= 0) return { value: x.power(exponent) };
    if (exponent.sign < 0)
      throw new BXCError('INEXACT', 'A negative power is a fraction, and a word holds whole numbers only.');
    if (minBitsPerFactor * exponent.toNumber() <= this.bits) return { value: x.power(exponent) };
    return { value: x.modPow(exponent, BXCNumber.from(1, x.base).shiftBits(this.bits)), isReduced: true };
  }
}
