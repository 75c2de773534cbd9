import { type BXCNumber, type BXCValue, numberHolding, wholeOperand } from './bxc-number.ts';
import { type InspectOptions, inspected, operatorError, showInBrowsers } from './display.ts';
import { checkBase } from './limits.ts';
import type { Radix } from './natural/radix.ts';
import type { Sign } from './rational/rational.ts';
import {
  add,
  addProduct,
  assign,
  compare,
  divide,
  isOdd,
  multiply,
  negate,
  reduce,
  remainder,
  signOf,
  spare,
} from './resident/arithmetic.ts';
import {
  addToLowest,
  compareWithLimb,
  divideByLimb,
  multiplyByLimb,
  restByLimb,
  suitsLimb,
} from './resident/by-limb.ts';
import { Resident } from './resident/resident.ts';
import { smallInteger, type Value } from './small/small.ts';

let isShown = false;

function wholeValue(value: BXCValue | Accumulator, base: number | undefined, role: string): Value {
  return wholeOperand(value instanceof Accumulator ? value.value : value, base, role);
}

/**
 * A whole number that changes in place, for loops. It needs no disposing.
 * @example new Accumulator('FF', 16).multiply('A').add(1).toString(); // '9F7'
 */
export class Accumulator {
  declare private readonly resident: Resident;

  /** Takes what `BXCNumber.from` takes, or another accumulator, which it copies. */
  constructor(value: BXCValue | Accumulator = 0, base?: number) {
    const start = wholeValue(value, base === undefined ? base : checkBase(base), "An accumulator's value");
    this.resident = new Resident(start.radix, start);
    // Done as the module loads, this would keep the class in every bundle.
    if (!isShown) showInBrowsers(Accumulator.prototype);
    isShown = true;
  }

  /** The base that this number is held and printed in. */
  get base(): number {
    return this.resident.radix.base;
  }

  /** −1, 0 or 1. */
  get sign(): -1 | 0 | 1 {
    return signOf(this.resident);
  }

  /** The value now, which later changes do not touch. */
  get value(): BXCNumber {
    return numberHolding(this.resident.value);
  }

  /** Becomes y, in its own base. */
  set(y: BXCValue | Accumulator): this {
    assign(this.resident, this.operand(y, 0));
    return this;
  }

  /** Becomes this + y. */
  add(y: BXCValue | Accumulator): this {
    const x = this.resident;
    if (!(suitsLimb(x, y) && addToLowest(x, y))) add(x, this.operand(y, 0), 1);
    return this;
  }

  /** Becomes this − y. */
  subtract(y: BXCValue | Accumulator): this {
    const x = this.resident;
    if (!(suitsLimb(x, y) && addToLowest(x, -y))) add(x, this.operand(y, 0), -1);
    return this;
  }

  /** Becomes this × y. */
  multiply(y: BXCValue | Accumulator): this {
    const x = this.resident;
    if (suitsLimb(x, y)) multiplyByLimb(x, y);
    else multiply(x, x, this.operand(y, 0));
    return this;
  }

  /** Becomes this + x × y. */
  addProduct(x: BXCValue | Accumulator, y: BXCValue | Accumulator): this {
    addProduct(this.resident, this.operand(x, 0), this.operand(y, 1));
    return this;
  }

  /** Becomes −this. */
  negate(): this {
    negate(this.resident);
    return this;
  }

  /** Becomes this ÷ y, cut towards zero. */
  divide(y: BXCValue | Accumulator): this {
    const x = this.resident;
    if (suitsLimb(x, y)) divideByLimb(x, y);
    else divide(x, this.operand(y, 0));
    return this;
  }

  /** Becomes what floored division by m leaves over, which has the sign of m. */
  reduce(m: BXCValue | Accumulator): this {
    reduce(this.resident, this.operand(m, 0));
    return this;
  }

  /** What `divide` would leave over, with the sign of this number. It changes nothing. */
  remainder(y: BXCValue | Accumulator): BXCNumber {
    const x = this.resident;
    return numberHolding(suitsLimb(x, y) ? smallInteger(x.radix, restByLimb(x, y)) : remainder(x, this.operand(y, 0)));
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than y. */
  compare(y: BXCValue | Accumulator): -1 | 0 | 1 {
    const x = this.resident;
    return suitsLimb(x, y) ? (compareWithLimb(x, y) as Sign) : compare(x, this.operand(y, 0));
  }

  /** Whether the values are equal, whatever their bases. */
  equals(y: BXCValue | Accumulator): boolean {
    return this.compare(y) === 0;
  }

  /** Whether this is 0. */
  isZero(): boolean {
    return this.sign === 0;
  }

  /** Whether this is odd. */
  isOdd(): boolean {
    return isOdd(this.resident);
  }

  /** The digits, in its own base or another. */
  toString(base?: number): string {
    return this.value.toString(base);
  }

  /** The value with its base, such as `'-16#FF'`, which the constructor reads back. */
  toJSON(): string {
    return this.value.toJSON();
  }

  /** Always throws, so that `a + b` and `a < b` cannot go wrong silently. */
  valueOf(): never {
    throw operatorError('an Accumulator');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](_depth?: number, options?: InspectOptions): string {
    return inspected('Accumulator', this.toString(), this.base, options);
  }

  private operand(y: BXCValue | Accumulator, index: number): Resident {
    const { radix } = this.resident;
    return y instanceof Accumulator && y.resident.radix === radix ? y.resident : inSpare(y, radix, index);
  }
}

function inSpare(y: BXCValue | Accumulator, radix: Radix, index: number): Resident {
  const operand = spare(index, radix);
  if (Number.isSafeInteger(y) && operand.capacity > 0) operand.load(y as number);
  else operand.hold(wholeValue(y, radix.base, "An accumulator's operand"));
  return operand;
}
