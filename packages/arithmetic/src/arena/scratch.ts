// Temporary integers that all accumulators share, so that an operation allocates nothing. Each has one owner, named
// below, which overwrites it on every use. None carries a value from one public call to the next, and operations are
// synchronous, so two uses never overlap.

import { smallInteger } from '../forms.ts';
import type { Radix } from '../natural/radix.ts';
import { ArenaInteger } from './integer.ts';

/** A temporary integer that is created on first use. */
export class Scratch {
  private integer: ArenaInteger | undefined;

  /** Returns the integer, set to this radix. The caller must overwrite its value before reading it. */
  borrow(radix: Radix): ArenaInteger {
    this.integer ??= new ArenaInteger(radix, smallInteger(radix, 0));
    this.integer.radix = radix;
    this.integer.limb = radix.limb;
    return this.integer;
  }

  clear(): void {
    this.integer?.clear();
  }
}

/**
 * Owned by `Accumulator.operand`, for an operand that is not an accumulator of the receiver's base. The functions of
 * arithmetic.ts only read it.
 */
export const firstOperand: Scratch = /* @__PURE__ */ new Scratch();
/** As `firstOperand`, for the second factor of `addProduct`. */
export const secondOperand: Scratch = /* @__PURE__ */ new Scratch();
/** Owned by `multiply` and `longDivision`, neither of which calls the other, for their 64-bit column sums. */
export const columnSums: Scratch = /* @__PURE__ */ new Scratch();
/** Owned by `longDivision`. Its caller takes the quotient with `moveResult`, or clears it. */
export const longQuotient: Scratch = /* @__PURE__ */ new Scratch();
/** Owned by `addProduct`, for the product that it adds. */
export const productTerm: Scratch = /* @__PURE__ */ new Scratch();

/** Releases the operands, which may be long arrays, once an operation has read them or has failed. */
export function clearOperands(): void {
  firstOperand.clear();
  secondOperand.clear();
  productTerm.clear();
}
