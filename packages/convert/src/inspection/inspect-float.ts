// Decodes a float's bit pattern into its fields, its exact value, its shortest decimal and its neighbours.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { rational, rationalOf } from '@bxc/arithmetic/rational';
import { prepare } from '../catalogue/resolve.ts';
import { scanPattern } from '../codes/pattern.ts';
import {
  type FloatKind,
  type FloatLayout,
  hex,
  timesPowerOfTwo,
  tryEncode,
  valueOfParts,
} from '../floats/float-layout.ts';
import { floatLayoutOf, patternOf, patternWidth, spaceFields } from '../floats/float-system.ts';
import { checkString } from '../options/arguments.ts';
import { type CheckedOptions, NO_OPTIONS } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { System } from '../system/system.ts';

/** The next float above or below an inspected one. */
export interface FloatNeighbour {
  /** The bit pattern, as `format` writes it. */
  readonly pattern: string;
  /** The exact value in base 10, or `undefined` for an infinity. */
  readonly value: BXCNumber | undefined;
}

/** The result of `inspectFloat`. Its numbers are exact, and in base 10. */
export interface FloatInspection {
  /** The class of the pattern, such as `'normal'`, `'subnormal'` or `'nan'`. */
  readonly kind: FloatKind;
  /** The bit pattern, as `format` writes it. */
  readonly pattern: string;
  /** The fields of the pattern from left to right, each with its bits as binary text. */
  readonly fields: readonly { readonly name: 'sign' | 'exponent' | 'fraction' | 'mantissa'; readonly bits: string }[];
  /** -1 if the sign bit is set, and otherwise 1. A finite value equals sign × significand × 2^exponent. */
  readonly sign: 1 | -1;
  /** The power of two, with the format's bias removed. */
  readonly exponent: number;
  /** The significand without its sign, including any implicit leading bit. */
  readonly significand: BXCNumber;
  /** The exact value, or `undefined` for an infinity or a NaN. */
  readonly value: BXCNumber | undefined;
  /** The shortest decimal that rounds to this float, or `'Infinity'`, `'-Infinity'` or `'NaN'`. */
  readonly shortest: string;
  /** The next smaller float, or `undefined` if there is none. */
  readonly below: FloatNeighbour | undefined;
  /** The next larger float, or `undefined` if there is none. */
  readonly above: FloatNeighbour | undefined;
}

export function requireFloatLayout(system: PreparedSystem): FloatLayout {
  const layout = floatLayoutOf(system);
  if (layout) return layout;
  throw new BXCError('INVALID_BASE', `${system.name} is not a float format. Use one such as float32 or float64.`);
}

/** Writes a decimal as JavaScript does, with an exponent only if the value is very large or very small. */
export function compactDecimal(value: BXCNumber): string {
  const place = value.isZero() ? 0 : rational.leadingPlace(rationalOf(value));
  return place >= -6 && place < 21 ? value.toString() : value.toExponential();
}

/**
 * Finds the shortest decimal that rounds to this float, by binary search on the number of digits. If any decimal of n
 * digits rounds to it, so does the value rounded up or down to n digits, and so does some decimal of n + 1 digits.
 */
function shortestDecimal(value: BXCNumber, layout: FloatLayout): string {
  const pattern = tryEncode(layout, value, 'halfEven');
  const roundTripDecimal = (significantDigits: number): BXCNumber | undefined =>
    (['halfEven', 'floor', 'ceil'] as const)
      .map((rounding) => value.round({ significantDigits, rounding }))
      .find((candidate) => pattern !== undefined && tryEncode(layout, candidate, 'halfEven')?.equals(pattern));
  let best = value;
  for (
    let [minDigits, maxDigits] = [1, Math.ceil((layout.fractionBits + 1) * Math.log10(2)) + 1];
    minDigits <= maxDigits;
  ) {
    const digits = (minDigits + maxDigits) >> 1;
    const found = roundTripDecimal(digits);
    if (found) [best, maxDigits] = [found, digits - 1];
    else minDigits = digits + 1;
  }
  return compactDecimal(best);
}

function writePattern(pattern: BXCNumber, layout: FloatLayout): string {
  return spaceFields(pattern.toString(layout.base).padStart(patternWidth(layout), '0'), layout);
}

export function inspectPattern(pattern: BXCNumber, layout: FloatLayout): FloatInspection {
  const parts = layout.decode(pattern);
  const { kind, exponent, isNegative } = parts;
  const value = valueOfParts(parts, layout);
  const neighbour = (direction: 1 | -1): FloatNeighbour | undefined => {
    let next: BXCNumber | undefined;
    if (kind === 'infinity')
      next = isNegative === direction > 0 ? (layout.beforeInfinity?.(pattern) ?? pattern.subtract(1)) : undefined;
    else if (value) next = nextPattern(value, direction, layout, exponent);
    return next && { pattern: writePattern(next, layout), value: valueOfParts(layout.decode(next), layout) };
  };
  const bits = pattern.toString(2).padStart(layout.bits, '0');
  let end = 0;
  const fields = layout.fields.map(({ name, size }) => {
    end += size;
    return { name, bits: bits.slice(end - size, end) };
  });
  const size = value ? (kind === 'zero' ? '0' : shortestDecimal(value, layout).replace(/^-/, '')) : 'Infinity';
  return {
    kind,
    pattern: writePattern(pattern, layout),
    fields,
    sign: isNegative ? -1 : 1,
    exponent,
    significand: timesPowerOfTwo(parts.units.abs().toBase(10), -layout.fractionBits),
    value,
    shortest: kind === 'nan' ? 'NaN' : (isNegative ? '-' : '') + size,
    below: neighbour(-1),
    above: neighbour(1),
  };
}

/** Finds a neighbouring float by adding less than any gap between floats, and rounding in the same direction. */
function nextPattern(
  value: BXCNumber,
  direction: 1 | -1,
  layout: FloatLayout,
  exponent: number,
): BXCNumber | undefined {
  const rounding = direction > 0 ? 'ceil' : 'floor';
  const nudge = timesPowerOfTwo(hex(direction), exponent - 2 * layout.fractionBits - 2);
  if (layout.bias !== undefined) return tryEncode(layout, hex(value).add(nudge), rounding);
  // The exam form has no subnormals, and rounding never crosses the resulting gap around zero, so zero is a special
  // case.
  const smallest = timesPowerOfTwo(hex(direction), -(2 ** (layout.fields[1].size - 1)) - 1);
  if (value.isZero())
    return tryEncode(
      layout,
      direction > 0 ? smallest : smallest.add(timesPowerOfTwo(smallest, -layout.fractionBits)),
      rounding,
    );
  return tryEncode(layout, hex(value).add(nudge), rounding) ?? (value.sign === direction ? undefined : hex(0));
}

export function readPattern(text: string, system: PreparedSystem, options: CheckedOptions): BXCNumber {
  const layout = requireFloatLayout(system);
  return patternOf(scanPattern(text, layout.base, options), layout, system.name);
}

/**
 * Decodes a float's bit pattern into its fields, its exact value and its neighbours. It accepts infinities and NaNs.
 *
 * @param pattern The bits, in hexadecimal or binary. To get the pattern of a value, use `format(value, system)`.
 * @param system A floating-point format, such as `'float32'` or a result of `floatFormat`.
 * @throws {BXCError} `INVALID_BASE` if the system is not a floating-point format. `INVALID_DIGIT` or `INVALID_NUMERAL`
 * if the pattern is malformed or has the wrong length. `INVALID_ARGUMENT` if it is not a string.
 * @example
 * inspectFloat('3DCCCCCD', 'float32').shortest; // → 0.1
 * inspectFloat('3DCCCCCD', 'float32').value; // → 0.100000001490116119384765625
 * inspectFloat('7C00', 'float16').kind; // → infinity
 */
export function inspectFloat(pattern: string, system: System): FloatInspection {
  const prepared = prepare(system);
  return inspectPattern(
    readPattern(checkString('A pattern', pattern), prepared, NO_OPTIONS),
    requireFloatLayout(prepared),
  );
}
