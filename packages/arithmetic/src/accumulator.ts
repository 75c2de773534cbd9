// The public class for whole numbers that change in place. The arithmetic itself is in arena/.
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
  addMultiple,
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
import { smallInteger, type Value } from './forms.ts';
import { checkBase } from './limits.ts';
import type { Radix } from './natural/radix.ts';
import type { Sign } from './rational/rational.ts';

let hasConsoleGetter = false;

const snapshot = (integer: ArenaInteger): BXCNumber => numberFromValue(integer.value);

function wholeValue(value: BXCValue | Accumulator, base: number | undefined, role: string): Value {
  return wholeOperand(value instanceof Accumulator ? value.value : value, base, role);
}

/**
 * A mutable whole number, which makes loops fast because it changes in place. It needs no disposing.
 *
 * Its base never changes, and a text operand is read in that base.
 *
 * @example
 * new Accumulator('FF', 16).multiply('A').add(1); // → 9F7
 */
export class Accumulator {
  /**
   * This is a `#` field because it must be hidden at run time. It refers to the arena that all accumulators share,
   * which code that walks properties (a deep freeze, clone or comparison) must not reach.
   */
  readonly #integer: ArenaInteger;
  /**
   * The fallback for calls through a Proxy, which has no `#` fields. A closure hides the integer too, but is slower in
   * loops.
   */
  declare private readonly integerForProxy: () => ArenaInteger;

  /**
   * Creates an accumulator that holds a whole number.
   *
   * @param value Anything that `BXCNumber.from` accepts, or another accumulator to copy. The default is 0.
   * @param base The base in which text is read and the value is held. The default is the base that the value has or
   * names, or else 10.
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `INVALID_BASE` unless the base is a whole number from 2 to 62.
   * @example
   * new Accumulator(255, 16); // → FF
   */
  constructor(value: BXCValue | Accumulator = 0, base?: number) {
    const start = wholeValue(value, base === undefined ? base : checkBase(base), "An accumulator's value");
    this.#integer = initialise(this, start);
    // This is done on first use, because a side effect at load time would keep the class in every bundle.
    if (!hasConsoleGetter) showInBrowsers(Accumulator.prototype);
    hasConsoleGetter = true;
  }

  /**
   * The base in which the value is held and printed.
   *
   * @example
   * new Accumulator('0xFF').base; // → 16
   */
  get base(): number {
    return this.integer().radix.base;
  }

  /**
   * The sign of the value: −1, 0 or 1.
   *
   * @example
   * new Accumulator(-5).sign; // → -1
   */
  get sign(): -1 | 0 | 1 {
    return signOf(this.integer());
  }

  /**
   * The current value as a BXCNumber, which later changes do not affect.
   *
   * @example
   * new Accumulator(1).value.divide(4); // → 0.25
   */
  get value(): BXCNumber {
    return snapshot(this.integer());
  }

  /**
   * Replaces the value with y, keeps the base, and returns this accumulator.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text.
   * @example
   * new Accumulator(0, 16).set(255); // → FF
   */
  set(y: BXCValue | Accumulator): this {
    const x = this.integer();
    assign(x, this.operand(y, x.radix));
    return this;
  }

  /**
   * Adds y in place, and returns this accumulator.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * new Accumulator(40).add(2); // → 42
   */
  add(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (!(canUseLimbPath(x, y) && addToLowest(x, y))) add(x, this.operand(y, x.radix), 1);
    return this;
  }

  /**
   * Subtracts y in place, and returns this accumulator.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * new Accumulator(40).subtract(42); // → -2
   */
  subtract(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (!(canUseLimbPath(x, y) && addToLowest(x, -y))) add(x, this.operand(y, x.radix), -1);
    return this;
  }

  /**
   * Multiplies by y in place, and returns this accumulator.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * new Accumulator(6).multiply(7); // → 42
   */
  multiply(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (canUseLimbPath(x, y)) multiplyByLimb(x, y);
    else multiply(x, x, this.operand(y, x.radix));
    return this;
  }

  /**
   * Adds x × y in place, and returns this accumulator.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text. `LIMIT_EXCEEDED` if the result would have over 100 million digits.
   * @example
   * new Accumulator(2).addProduct(5, 8); // → 42
   */
  addProduct(x: BXCValue | Accumulator, y: BXCValue | Accumulator): this {
    const sum = this.integer();
    const term = x instanceof Accumulator ? x : y;
    const factor = term === x ? y : x;
    if (term instanceof Accumulator && canUseLimbPath(sum, factor)) {
      const integer = term.integer();
      if (integer.radix === sum.radix && addMultiple(sum, integer, factor)) return this;
    }
    addProduct(sum, this.operand(x, sum.radix), this.operand(y, sum.radix, secondOperand));
    return this;
  }

  /**
   * Changes the sign in place, and returns this accumulator.
   *
   * @example
   * new Accumulator(5).negate(); // → -5
   */
  negate(): this {
    negate(this.integer());
    return this;
  }

  /**
   * Divides by y in place, truncating towards zero, and returns this accumulator.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_ARGUMENT` if an operand is not a whole number.
   * `INVALID_DIGIT` or `INVALID_NUMERAL` for malformed text.
   * @example
   * new Accumulator(-7).divide(2); // → -3
   */
  divide(y: BXCValue | Accumulator): this {
    const x = this.integer();
    if (canUseLimbPath(x, y)) divideByLimb(x, y);
    else divide(x, this.operand(y, x.radix));
    return this;
  }

  /**
   * Reduces the value modulo m in place, and returns this accumulator. The result has the sign of m.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if m is 0. `INVALID_ARGUMENT` if an operand is not a whole number.
   * `INVALID_DIGIT` or `INVALID_NUMERAL` for malformed text.
   * @example
   * new Accumulator(-7).reduce(5); // → 3
   */
  reduce(m: BXCValue | Accumulator): this {
    const x = this.integer();
    reduce(x, this.operand(m, x.radix));
    return this;
  }

  /**
   * Returns the remainder of truncated division by y, without changing this accumulator. The result has the
   * accumulator's sign and base.
   *
   * @throws {BXCError} `DIVISION_BY_ZERO` if the divisor is 0. `INVALID_ARGUMENT` if an operand is not a whole number.
   * `INVALID_DIGIT` or `INVALID_NUMERAL` for malformed text.
   * @example
   * new Accumulator(-7).remainder(5); // → -2
   */
  remainder(y: BXCValue | Accumulator): BXCNumber {
    const x = this.integer();
    return numberFromValue(
      canUseLimbPath(x, y) ? smallInteger(x.radix, remainderByLimb(x, y)) : remainder(x, this.operand(y, x.radix)),
    );
  }

  /**
   * Returns −1, 0 or 1 as the value is less than, equal to or greater than y.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text.
   * @example
   * new Accumulator(3).compare(5); // → -1
   */
  compare(y: BXCValue | Accumulator): -1 | 0 | 1 {
    const x = this.integer();
    return canUseLimbPath(x, y) ? (compareWithLimb(x, y) as Sign) : compare(x, this.operand(y, x.radix));
  }

  /**
   * Returns whether the value equals y, whatever their bases.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` if an operand is not a whole number. `INVALID_DIGIT` or `INVALID_NUMERAL` for
   * malformed text.
   * @example
   * new Accumulator('FF', 16).equals(255); // → true
   */
  equals(y: BXCValue | Accumulator): boolean {
    return this.compare(y) === 0;
  }

  /**
   * Returns whether the value is 0.
   *
   * @example
   * new Accumulator().isZero(); // → true
   */
  isZero(): boolean {
    return this.sign === 0;
  }

  /**
   * Returns whether the value is odd.
   *
   * @example
   * new Accumulator('10', 3).isOdd(); // → true
   */
  isOdd(): boolean {
    return isOdd(this.integer());
  }

  /**
   * Returns the digits of the value.
   *
   * @param base The base of the text. The default is the accumulator's base.
   * @throws {BXCError} `INVALID_BASE` unless the base is a whole number from 2 to 62.
   * @example
   * new Accumulator(255).toString(16); // → FF
   */
  toString(base?: number): string {
    return snapshot(this.integer()).toString(base);
  }

  /**
   * Returns the value with its base, as text that the constructor reads back.
   *
   * @example
   * new Accumulator('-FF', 16).toJSON(); // → -16#FF
   */
  toJSON(): string {
    return snapshot(this.integer()).toJSON();
  }

  /**
   * Always throws, so that `a + b` and `a < b` cannot silently give a wrong answer.
   *
   * @throws {BXCError} `INVALID_ARGUMENT` on every call.
   * @example
   * new Accumulator(1) + 1; // → throws INVALID_ARGUMENT
   */
  valueOf(): never {
    throw operatorError('an Accumulator');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](_depth?: number, options?: InspectOptions): string {
    return inspected('Accumulator', this.toString(), this.base, options);
  }

  /** @internal How an error message describes an accumulator that was passed in place of a number. */
  get [DESCRIPTION](): string {
    return 'an Accumulator, whose .value is a BXCNumber';
  }

  /**
   * @internal Lodash's `cloneDeep` and similar functions assign the enumerable properties to an uninitialised object.
   */
  set json(text: string) {
    initialise(this, wholeValue(text, undefined, "An accumulator's value"));
  }

  private integer(): ArenaInteger {
    return #integer in this ? this.#integer : (this as Accumulator).integerForProxy();
  }

  private operand(y: BXCValue | Accumulator, radix: Radix, scratch?: Scratch): ArenaInteger {
    if (y instanceof Accumulator) {
      const integer = y.integer();
      if (integer.radix === radix) return integer;
    }
    return loadScratch(y, radix, scratch);
  }
}

const JSON_PROPERTY: PropertyDescriptor = {
  enumerable: true,
  get(this: Accumulator): string {
    return this.toJSON();
  },
};

/** Sets up the properties. The enumerable ones depend only on the value and the base, so that deep equality works. */
function initialise(accumulator: Accumulator, start: Value): ArenaInteger {
  const integer = new ArenaInteger(start.radix, start);
  Object.defineProperty(accumulator, 'integerForProxy', { value: (): ArenaInteger => integer, configurable: true });
  Object.defineProperty(accumulator, 'json', JSON_PROPERTY);
  // A symbol makes `structuredClone` throw, as it does for a BXCNumber. It would otherwise return an object with no
  // methods.
  (accumulator as { uncloneable?: symbol }).uncloneable = start.radix.uncloneable;
  return integer;
}

function loadScratch(y: BXCValue | Accumulator, radix: Radix, scratch: Scratch = firstOperand): ArenaInteger {
  const operand = scratch.borrow(radix);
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
