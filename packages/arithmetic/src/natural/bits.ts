// Bitwise operations on naturals whose limb size is a power of two, so that each limb is a group of the number's bits.
import { BIT_OPERATIONS, MAX_LINEAR_PASS_LIMBS } from '../kernel/routines.ts';
import { simdWorkspace } from '../kernel/select.ts';
import { withMargin } from '../kernel/workspace.ts';
import { allocateLimbs } from '../memory.ts';
import { thresholds } from '../thresholds.ts';
import { type Natural, trimmed } from './natural.ts';
import type { Radix } from './radix.ts';

export type BitOperation = keyof typeof BIT_OPERATIONS;

export function onWords(operation: BitOperation, a: number, b: number): number {
  return operation === 'and' ? a & b : operation === 'or' ? a | b : operation === 'xor' ? a ^ b : a & ~b;
}

export function bitwise(operation: BitOperation, x: Natural, y: Natural): Natural {
  const length = Math.max(x.length, y.length);
  const useKernel = Math.min(x.length, y.length) >= thresholds.simdAdd && length <= MAX_LINEAR_PASS_LIMBS;
  const workspace = useKernel ? simdWorkspace() : undefined;
  if (workspace) {
    const bytes = withMargin(4 * length);
    const at = workspace.reserve(2 * bytes);
    workspace.put(x, at);
    workspace.put(y, at + bytes);
    return workspace.take(
      at,
      workspace.routines.bitwise(BIT_OPERATIONS[operation], at, x.length, at + bytes, y.length),
    );
  }
  const limbs = allocateLimbs(
    operation === 'and' ? Math.min(x.length, y.length) : operation === 'andNot' ? x.length : length,
  );
  for (let i = 0; i < limbs.length; i++)
    limbs[i] = onWords(operation, i < x.length ? x[i] : 0, i < y.length ? y[i] : 0);
  return trimmed(limbs);
}

export function bitsPerLimb({ rootPowers }: Radix): number {
  return rootPowers.length - 1;
}

export function bitLength(radix: Radix, x: Natural): number {
  return x.length === 0 ? 0 : (x.length - 1) * bitsPerLimb(radix) + 32 - Math.clz32(x[x.length - 1]);
}

/**
 * Counts the 1 bits. Within a limb it sums pairs, then nibbles, and then adds the four bytes with one multiplication.
 */
export function bitCount(x: Natural): number {
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    const pairs = x[i] - ((x[i] >> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
