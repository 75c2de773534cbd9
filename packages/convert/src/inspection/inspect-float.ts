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

/** A float beside another. */
export interface FloatNeighbour {
  readonly pattern: string;
  /** Undefined for an infinity. */
  readonly value: BXCNumber | undefined;
}

/** What `inspectFloat` tells of a pattern. Numbers are exact, and held in base 10. */
export interface FloatInspection {
  readonly kind: FloatKind;
  /** As the format writes it. */
  readonly pattern: string;
  /** The pattern's fields from the left, each with its bits. */
  readonly fields: readonly { readonly name: 'sign' | 'exponent' | 'fraction' | 'mantissa'; readonly bits: string }[];
  /** A finite value is sign × significand × 2^exponent. */
  readonly sign: 1 | -1;
  readonly exponent: number;
  readonly significand: BXCNumber;
  /** Undefined for an infinity or a NaN. */
  readonly value: BXCNumber | undefined;
  /** The shortest decimal that rounds to this float, or `'Infinity'`, `'-Infinity'` or `'NaN'`. */
  readonly shortest: string;
  /** The next float down and the next one up, where there is one. */
  readonly below: FloatNeighbour | undefined;
  readonly above: FloatNeighbour | undefined;
}

export function requireFloatLayout(system: PreparedSystem): FloatLayout {
  const layout = floatLayoutOf(system);
  if (layout) return layout;
  throw new BXCError('INVALID_BASE', `${system.name} is no float format. Use one such as float32 or float64.`);
}

/** In the way of JavaScript: an exponent only for what is very large or very small. */
export function compactDecimal(value: BXCNumber): string {
  const place = value.isZero() ? 0 : rational.leadingPlace(rationalOf(value));
  return place >= -6 && place < 21 ? value.toString() : value.toExponential();
}

/** If some decimal of n digits reads back, the one just above or below does, and so does one of n + 1. */
function shortestDecimal(value: BXCNumber, layout: FloatLayout): string {
  const pattern = tryEncode(layout, value, 'halfEven');
  const readsBack = (significantDigits: number): BXCNumber | undefined =>
    (['halfEven', 'floor', 'ceil'] as const)
      .map((rounding) => value.round({ significantDigits, rounding }))
      .find((candidate) => pattern !== undefined && tryEncode(layout, candidate, 'halfEven')?.equals(pattern));
  let best = value;
  for (let [least, most] = [1, Math.ceil((layout.fractionBits + 1) * Math.log10(2)) + 1]; least <= most; ) {
    const digits = (least + most) >> 1;
    const found = readsBack(digits);
    if (found) [best, most] = [found, digits - 1];
    else least = digits + 1;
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

/** The value is nudged by less than any gap beside it, and rounded onwards. */
function nextPattern(
  value: BXCNumber,
  direction: 1 | -1,
  layout: FloatLayout,
  exponent: number,
): BXCNumber | undefined {
  const rounding = direction > 0 ? 'ceil' : 'floor';
  const nudge = timesPowerOfTwo(hex(direction), exponent - 2 * layout.fractionBits - 2);
  if (layout.bias !== undefined) return tryEncode(layout, hex(value).add(nudge), rounding);
  // The exam form has a gap around zero, which no rounding crosses.
  const least = timesPowerOfTwo(hex(direction), -(2 ** (layout.fields[1].size - 1)) - 1);
  if (value.isZero())
    return tryEncode(layout, direction > 0 ? least : least.add(timesPowerOfTwo(least, -layout.fractionBits)), rounding);
  return tryEncode(layout, hex(value).add(nudge), rounding) ?? (value.sign === direction ? undefined : hex(0));
}

export function readPattern(text: string, system: PreparedSystem, options: CheckedOptions): BXCNumber {
  const layout = requireFloatLayout(system);
  return patternOf(scanPattern(text, layout.base, options), layout, system.name);
}

/**
 * Takes a float's pattern apart, infinities and NaNs too.
 * @example inspectFloat('3DCCCCCD', 'float32').shortest // '0.1'
 */
export function inspectFloat(pattern: string, system: System): FloatInspection {
  const prepared = prepare(system);
  return inspectPattern(
    readPattern(checkString('A pattern', pattern), prepared, NO_OPTIONS),
    requireFloatLayout(prepared),
  );
}
