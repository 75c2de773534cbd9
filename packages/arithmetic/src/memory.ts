// Where limbs live. An array with a buffer of its own costs about a microsecond, which is more than most sums, so
// arrays of middling length are views on a shared slab. One survivor keeps its whole slab alive, so a slab holds only a
// few arrays, of like length: what is kept never holds more than 2 × ARRAYS_PER_SLAB times its own size.
import { outOfMemory } from './limits.ts';

/** V8 keeps arrays up to this length on its heap, where they are cheap to make but costly to view. */
export const MAX_ON_HEAP_LIMBS = 16;
/** Past this, the work on an array dwarfs the cost of its buffer. */
const MAX_SLAB_ARRAY_LIMBS = 8191;
const ARRAYS_PER_SLAB = 14;
/** About what a number weighs on the heap beside its limbs. */
const OBJECT_BYTES = 160;
const MAX_SLAB_BYTES = 2 ** 16;

interface Slab {
  buffer: ArrayBuffer;
  used: number;
  size: number;
}

/** The slab in use for lengths from each power of two to the next. */
const slabs: Slab[] = /* @__PURE__ */ Array.from(
  { length: 13 },
  (): Slab => ({ buffer: new ArrayBuffer(0), used: 0, size: 0 }),
);

function fromSlab(length: number): Int32Array {
  const slab = slabs[31 - Math.clz32(length)];
  const bytes = 4 * length;
  if (slab.used + bytes > slab.size) {
    const size = bytes * Math.floor(Math.min(ARRAYS_PER_SLAB * (bytes + OBJECT_BYTES), MAX_SLAB_BYTES) / bytes);
    slab.buffer = new ArrayBuffer(size);
    slab.size = size;
    slab.used = 0;
  }
  const limbs = new Int32Array(slab.buffer, slab.used, length);
  slab.used += bytes;
  return limbs;
}

/** Limbs that are all zero. */
export function allocateLimbs(length: number): Int32Array {
  if (length <= MAX_ON_HEAP_LIMBS) return new Int32Array(length);
  try {
    return length <= MAX_SLAB_ARRAY_LIMBS ? fromSlab(length) : new Int32Array(length);
  } catch {
    throw outOfMemory(4 * length);
  }
}
