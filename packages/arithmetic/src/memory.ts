// Allocates arrays of limbs. An array with its own buffer takes about a microsecond to create, which is longer than
// most sums, so medium-sized arrays are views on a shared slab. One live view keeps its whole slab alive. A slab
// therefore holds only a few arrays of similar length, and no array retains more than 2 × ARRAYS_PER_SLAB times its own
// size.
import { outOfMemory } from './limits.ts';

/** V8 keeps arrays up to this length on its heap, where they are cheap to make but costly to view. */
export const MAX_ON_HEAP_LIMBS = 16;
/** Above this length, the cost of a buffer is negligible compared with the work done on the array. */
const MAX_SLAB_ARRAY_LIMBS = 8191;
const ARRAYS_PER_SLAB = 14;
/** The approximate heap size of a number, apart from its limbs. */
const OBJECT_BYTES = 160;
const MAX_SLAB_BYTES = 2 ** 16;

interface Slab {
  buffer: ArrayBuffer;
  usedBytes: number;
  capacityBytes: number;
}

/** The current slab for each size class. Class k has the lengths from 2^k to 2^(k + 1) − 1. */
const slabs: Slab[] = /* @__PURE__ */ Array.from(
  { length: 13 },
  (): Slab => ({ buffer: new ArrayBuffer(0), usedBytes: 0, capacityBytes: 0 }),
);

function fromSlab(length: number): Int32Array {
  const slab = slabs[31 - Math.clz32(length)];
  const bytes = 4 * length;
  if (slab.usedBytes + bytes > slab.capacityBytes) {
    const capacityBytes =
      bytes * Math.floor(Math.min(ARRAYS_PER_SLAB * (bytes + OBJECT_BYTES), MAX_SLAB_BYTES) / bytes);
    slab.buffer = new ArrayBuffer(capacityBytes);
    slab.capacityBytes = capacityBytes;
    slab.usedBytes = 0;
  }
  const limbs = new Int32Array(slab.buffer, slab.usedBytes, length);
  slab.usedBytes += bytes;
  return limbs;
}

/** Returns an array of zero limbs. */
export function allocateLimbs(length: number): Int32Array {
  if (length <= MAX_ON_HEAP_LIMBS) return new Int32Array(length);
  try {
    return length <= MAX_SLAB_ARRAY_LIMBS ? fromSlab(length) : new Int32Array(length);
  } catch {
    throw outOfMemory(4 * length);
  }
}
