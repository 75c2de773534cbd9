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
} from './arena/arithmetic.ts';
import {
  addToLowest,
  canUseLimbPath,
  compareWithLimb,
  divideByLimb,
  multiplyByLimb,
  remainderByLimb,
} from './arena/by-limb.ts';
import { ArenaInteger } from './arena/integer.ts';
import { clearOperands, firstOperand, type Scratch, secondOperand } from './arena/scratch.ts';
import { type BXCNumber, type BXCValue, numberFromValue, wholeOperand } from './bxc-number.ts';
import { type InspectOptions, inspected, operatorError, showInBrowsers } from './display.ts';
import { DESCRIPTION } from './errors.ts';
import { checkBase } from './limits.ts';
import type { Radix } from './natural/radix.ts';
import type { Sign } from './rational/rational.ts';
import { smallInteger, type Value } from './small/small.ts';

let isShown = false;

const snapshot = (integer: ArenaInteger): BXCNumber => numberFromValue(integer.value);

function wholeValue(value: BXCValue | Accumulator, base: number | undefined, role: string): Value {
  return wholeOperand(value instanceof Accumulator ? value.value : value, base, role);
}

/**
 * A whole number that changes in place, for loops. It needs no disposing.
 * @example new Accumulator('FF', 16).multiply('A').add(1).toString(); // '9F7'
 */
export class Accumulator {
  /** It leads to the arena, which all accumulators share, so no walk of the properties may reach it. */
  readonly #integer: ArenaInteger;
  /** A Proxy has no #private fields. A closure hides the integer as well and works there, but is slower in loops. */
  declare private readonly integerForProxy: () => ArenaInteger;

  /** Takes what `BXCNumber.from` takes, or another accumulator, which it copies. */
  constructor(value: BXCValue | Accumulator = 0, base?: number) {
    const start = wholeValue(value, base === undefined ? base : checkBase(base), "An accumulator's value");
    this.#integer = initialise(this, start);
    // Done as the module loads, this would keep the class in every bundle.
    if (!isShown) showInBrowsers(Accumulator.prototype);
    isShown = true;
  }

  /** The base that this number is held and printed in. */
  get base(): number {
    return this.integer().radix.base;
  }

  /** −1, 0 or 1. */
  get sign(): -1 | 0 | 1 {
    return signOf(this.integer());
  }

  /** The value now, which later changes do not touch. */
  get value(): BXCNumber {
    return snapshot(this.integer());
  }

  /** Becomes y, in its own base. */
  set(y: BXCValue | Accumulator): this {
    const x = this.integer();
    assign(x, this.operand(y, x.radix));
    return this;
  }

  /** Becomes this + y. */
  add(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (!(canUseLimbPath(x, y) && addToLowest(x, y))) add(x, this.operand(y, x.radix), 1);
    return this;
  }

  /** Becomes this − y. */
  subtract(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (!(canUseLimbPath(x, y) && addToLowest(x, -y))) add(x, this.operand(y, x.radix), -1);
    return this;
  }

  /** Becomes this × y. */
  multiply(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (canUseLimbPath(x, y)) multiplyByLimb(x, y);
    else multiply(x, x, this.operand(y, x.radix));
    return this;
  }

  /** Becomes this + x × y. */
  addProduct(x: BXCValue | Accumulator, y: BXCValue | Accumulator): this {
    const sum = this.integer();
    addProduct(sum, this.operand(x, sum.radix), this.operand(y, sum.radix, secondOperand));
    return this;
  }

  /** Becomes −this. */
  negate(): this {
    negate(this.integer());
    return this;
  }

  /** Becomes this ÷ y, cut towards zero. */
  divide(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (canUseLimbPath(x, y)) divideByLimb(x, y);
    else divide(x, this.operand(y, x.radix));
    return this;
  }

  /** Becomes what floored division by m leaves over, which has the sign of m. */
  reduce(m: BXCValue | Accumulator): this {
    const x = this.integer();
    reduce(x, this.operand(m, x.radix));
    return this;
  }

  /** What `divide` would leave over, with the sign of this number. It changes nothing. */
  remainder(y: BXCValue | Accumulator): BXCNumber {
    const x = this.integer();
    return numberFromValue(
      canUseLimbPath(x, y) ? smallInteger(x.radix, remainderByLimb(x, y)) : remainder(x, this.operand(y, x.radix)),
    );
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than y. */
  compare(y: BXCValue | Accumulator): -1 | 0 | 1 {
    const x = this.integer();
    return canUseLimbPath(x, y) ? (compareWithLimb(x, y) as Sign) : compare(x, this.operand(y, x.radix));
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
    return isOdd(this.integer());
  }

  /** The digits, in its own base or another. */
  toString(base?: number): string {
    return snapshot(this.integer()).toString(base);
  }

  /** The value with its base, such as `'-16#FF'`, which the constructor reads back. */
  toJSON(): string {
    return snapshot(this.integer()).toJSON();
  }

  /** Always throws, so that `a + b` and `a < b` cannot go wrong silently. */
  valueOf(): never {
    throw operatorError('an Accumulator');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](_depth?: number, options?: InspectOptions): string {
    return inspected('Accumulator', this.toString(), this.base, options);
  }

  /** @internal What an error calls it, where a number was expected. */
  get [DESCRIPTION](): string {
    return 'an Accumulator, whose .value is a BXCNumber';
  }

  /** @internal Lodash's `cloneDeep` and its like assign the enumerable properties to an object that has no state yet. */
  set json(text: string) {
    initialise(this, wholeValue(text, undefined, "An accumulator's value"));
  }

  private integer(): ArenaInteger {
    return #integer in this ? this.#integer : (this as Accumulator).integerForProxy();
  }

  private operand(y: BXCValue | Accumulator, radix: Radix, scratch: Scratch = firstOperand): ArenaInteger {
    const integer = y instanceof Accumulator ? y.integer() : undefined;
    return integer?.radix === radix ? integer : loadScratch(y, radix, scratch);
  }
}

const JSON_PROPERTY: PropertyDescriptor = {
  enumerable: true,
  get(this: Accumulator): string {
    return this.toJSON();
  },
};

/** Deep equality sees only the enumerable properties, which depend on the value and the base alone. */
function initialise(accumulator: Accumulator, start: Value): ArenaInteger {
  const integer = new ArenaInteger(start.radix, start);
  Object.defineProperty(accumulator, 'integerForProxy', { value: (): ArenaInteger => integer, configurable: true });
  Object.defineProperty(accumulator, 'json', JSON_PROPERTY);
  // As with a BXCNumber, `structuredClone` then throws where it would return an object with no methods.
  (accumulator as { uncloneable?: symbol }).uncloneable = start.radix.uncloneable;
  return integer;
}

function loadScratch(y: BXCValue | Accumulator, radix: Radix, scratch: Scratch): ArenaInteger {
  const operand = scratch.in(radix);
  if (Number.isSafeInteger(y) && operand.capacity > 0) operand.load(y as number);
  else operand.store(operandValue(y, radix));
  return operand;
}

function operandValue(y: BXCValue | Accumulator, radix: Radix): Value {
  try {
    return wholeValue(y, radix.base, "An accumulator's operand");
  } catch (error) {
    clearOperands();
    throw error;
  }
}
