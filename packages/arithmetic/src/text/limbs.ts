// Converts plain ASCII digits directly to limbs and back, in linear time. Nearly all text takes this path.

import { type SimdRoutines, SYMBOL_TABLE } from '../kernel/routines.ts';
import { simdWorkspace } from '../kernel/select.ts';
import { type Workspace, withMargin } from '../kernel/workspace.ts';
import { allocateBytes } from '../limits.ts';
import { allocateLimbs } from '../memory.ts';
import { digitCount } from '../natural/digits.ts';
import { type Natural, trimmed } from '../natural/natural.ts';
import type { Radix } from '../natural/radix.ts';
import { thresholds } from '../thresholds.ts';
import { asciiToString, DIGIT_SYMBOLS, digitValues } from './symbols.ts';

const ASCII = 128;
/** The kernel reads a limb this many digits at a time. */
const KERNEL_DIGITS = 4;
/** Text up to this length is passed to String.fromCharCode, one argument a digit. */
const MAX_ARGUMENT_COUNT = 256;
let encoder: TextEncoder | undefined;

/** Some hosts have no TextEncoder, and some polyfills of it lack `encodeInto`. */
function hasEncoder(): boolean {
  return encoder !== undefined || (typeof TextEncoder === 'function' && 'encodeInto' in TextEncoder.prototype);
}

/** Returns the number of limbs needed for the digits after `point`. */
export function fractionLimbs({ digitsPerLimb }: Radix, text: string, point: number): number {
  return point + 1 < text.length ? Math.ceil((text.length - point - 1) / digitsPerLimb) : 0;
}

/**
 * Packs the text from `start` on, skipping the character at `point`, which ends a limb. The point may be the end of
 * the text. Returns undefined if any other character is not a digit. `symbols` replaces the standard digits: it has
 * the value of each ASCII character, or -1.
 */
export function readLimbs(
  radix: Radix,
  text: string,
  start: number,
  point: number,
  symbols?: Int32Array,
): Natural | undefined {
  const { digitsPerLimb } = radix;
  const useKernel = text.length - start >= thresholds.simdText * digitsPerLimb && digitsPerLimb >= KERNEL_DIGITS;
  const workspace = useKernel && hasEncoder() ? simdWorkspace() : undefined;
  if (workspace) return readInKernel(workspace, radix, text, start, point, symbols);
  const limbs = allocateLimbs(Math.ceil((point - start) / digitsPerLimb) + fractionLimbs(radix, text, point));
  return readByCharacter(radix, text, start, point, symbols ?? digitValues(radix.base), limbs, limbs.length)
    ? trimmed(limbs)
    : undefined;
}

/** Packs the text as `readLimbs` does, into the `count` limbs that it needs. Returns whether the text was valid. */
export function readByCharacter(
  radix: Radix,
  text: string,
  start: number,
  point: number,
  values: Int32Array,
  limbs: Int32Array,
  count: number,
): boolean {
  const { base, digitsPerLimb, powers } = radix;
  const wholeLimbs = Math.ceil((point - start) / digitsPerLimb);
  const { length } = text;
  let index = count - 1;
  let digitsLeftInLimb = (point - start - (wholeLimbs - 1) * digitsPerLimb) | 0;
  let limb = 0;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    const digit = code < ASCII ? values[code] : -1;
    if (digit >>> 0 >= base) {
      if (at === point) continue;
      return false;
    }
    limb = (Math.imul(limb, base) + digit) | 0;
    if (--digitsLeftInLimb === 0) {
      limbs[index--] = limb;
      limb = 0;
      digitsLeftInLimb = digitsPerLimb;
    }
  }
  if (index === 0) limbs[0] = limb * powers[digitsLeftInLimb];
  return true;
}

function readInKernel(
  workspace: Workspace<SimdRoutines>,
  radix: Radix,
  text: string,
  start: number,
  point: number,
  symbols: Int32Array | undefined,
): Natural | undefined {
  const { base, digitsPerLimb } = radix;
  const wholeLimbs = Math.ceil((point - start) / digitsPerLimb);
  const count = wholeLimbs + fractionLimbs(radix, text, point);
  const leadingZeros = wholeLimbs * digitsPerLimb - (point - start);
  const textBytes = withMargin(count * digitsPerLimb);
  const digitsAt = workspace.reserve(textBytes + 4 * count);
  const { bytes, words, routines } = workspace;
  const textAt = digitsAt + leadingZeros - start;
  let end = textAt + text.length;
  encoder ??= new TextEncoder();
  if (encoder.encodeInto(text, workspace.bytesAt(textAt, text.length)).read !== text.length) return undefined;
  if (point < text.length) bytes.copyWithin(textAt + point, textAt + point + 1, end--);
  if (symbols) words.set(symbols, SYMBOL_TABLE >> 2);
  if (!(symbols ? routines.lookUpDigits : routines.decodeDigits)(digitsAt + leadingZeros, end, base)) return undefined;
  for (let at = digitsAt; at < digitsAt + leadingZeros; at++) bytes[at] = 0;
  for (let at = end; at < digitsAt + count * digitsPerLimb; at++) bytes[at] = 0;
  const limbsAt = digitsAt + textBytes;
  routines.packDigits(digitsAt, count, base, digitsPerLimb, limbsAt);
  return workspace.takeTrimmed(limbsAt, count);
}

const argumentLists: number[][] = [];

function argumentList(length: number): number[] {
  argumentLists[length] ??= Array.from({ length }, (): number => 0);
  return argumentLists[length];
}

/** Returns the digits of x, which for zero is the empty string. */
export function printNatural(radix: Radix, x: Natural): string {
  const { base, digitsPerLimb } = radix;
  const length = digitCount(radix, x);
  const workspace = x.length >= thresholds.simdText ? simdWorkspace() : undefined;
  if (workspace) {
    const limbBytes = withMargin(4 * x.length);
    const limbsAt = workspace.reserve(limbBytes + x.length * digitsPerLimb);
    const end = limbsAt + limbBytes + x.length * digitsPerLimb;
    workspace.put(x, limbsAt);
    workspace.routines.writeDigits(limbsAt, x.length, base, digitsPerLimb, limbsAt + limbBytes);
    return asciiToString(workspace.bytesAt(end - length, length));
  }
  return printByCharacter(radix, x, length);
}

/** The lowest `length` digits of these limbs. */
export function printByCharacter({ base, digitsPerLimb }: Radix, limbs: Int32Array, length: number): string {
  const codes = length <= MAX_ARGUMENT_COUNT ? argumentList(length) : allocateBytes(length);
  const inverse = 1 / base;
  for (let i = 0, at = length - 1; at >= 0; i++) {
    for (let remaining = limbs[i], digitsLeft = digitsPerLimb; digitsLeft > 0 && at >= 0; digitsLeft--) {
      const high = ((remaining + 0.5) * inverse) | 0;
      codes[at--] = DIGIT_SYMBOLS.charCodeAt(remaining - high * base);
      remaining = high;
    }
  }
  return Array.isArray(codes) ? String.fromCharCode.apply(null, codes) : asciiToString(codes);
}
