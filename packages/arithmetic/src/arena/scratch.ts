// Integers that every accumulator shares, for operands and intermediate results. Each is made on first use.
import type { Radix } from '../natural/radix.ts';
import { smallInteger } from '../small/small.ts';
import { ArenaInteger } from './integer.ts';

export class Scratch {
  private integer: ArenaInteger | undefined;

  /** The integer, ready to be written over in that radix. */
  in(radix: Radix): ArenaInteger {
    this.integer ??= new ArenaInteger(radix, smallInteger(radix, 0));
    this.integer.radix = radix;
    this.integer.limb = radix.limb;
    return this.integer;
  }

  clear(): void {
    this.integer?.clear();
  }
}

/** Operands that are not accumulators of the receiver's base. Only `addProduct` has a second. */
export const firstOperand: Scratch = /* @__PURE__ */ new Scratch();
export const secondOperand: Scratch = /* @__PURE__ */ new Scratch();
/** The column sums of a schoolbook product or a long division. */
export const columnSums: Scratch = /* @__PURE__ */ new Scratch();
export const longQuotient: Scratch = /* @__PURE__ */ new Scratch();
/** The product that `addProduct` adds. */
export const productTerm: Scratch = /* @__PURE__ */ new Scratch();

/** Drops the operands, which may be long spilled values, once an operation has read them or has failed. */
export function clearOperands(): void {
  firstOperand.clear();
  secondOperand.clear();
  productTerm.clear();
}
