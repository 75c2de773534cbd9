// Manages a kernel's memory, and copies limbs into and out of it.
import { outOfMemory } from '../limits.ts';
import { allocateLimbs, MAX_ON_HEAP_LIMBS } from '../memory.ts';
import { MARGIN, TWIDDLE_BYTES, TWIDDLES } from './routines.ts';
import { writeTwiddles } from './twiddles.ts';

const CACHE_LINE = 64;
const CACHED_VIEWS = 16;

/**
 * Returns the space to reserve for an array of that many bytes, including alignment and the margin that routines may
 * overwrite.
 */
export function withMargin(bytes: number): number {
  return bytes - (bytes % CACHE_LINE) + CACHE_LINE + MARGIN;
}

/**
 * A kernel and its memory, which holds in order the permanent twiddle table, a stack of transforms that are being
 * reused, and scratch space.
 */
export class Workspace<Routines> {
  readonly routines: Routines;
  bytes: Uint8Array = new Uint8Array(0);
  words: Int32Array = new Int32Array(0);
  /** Identifies what was last left in the scratch space, so that its owner can reuse it. `reserve` clears this. */
  scratchContents: unknown;
  /**
   * How many threads may work on this memory. Each one after the first has a kilobyte of scratch space at the memory's
   * end.
   */
  threadCount = 1;
  /**
   * Set when a shared memory loses a thread or cannot grow. The caller must then repeat its work in another workspace.
   */
  isAbandoned = false;
  /** The address of the stack, which moves when the twiddle table grows. */
  stack: number = TWIDDLES + MARGIN;
  /** The size of the stack. Callers increase it to reserve space, and restore it in reverse order. */
  stackBytes = 0;
  doubles: Float64Array = new Float64Array(0);
  private readonly grow: (bytes: number) => ArrayBufferLike;
  /**
   * Recently used views. Creating one costs as much as a short sum, and successive results in a loop often have the
   * same address and length.
   */
  private views: Int32Array[] = [];
  private byteViews: Uint8Array[] = [];
  private twiddleLevels = 0;

  /** `grow` returns a buffer of at least that size which keeps the old contents. */
  constructor(routines: Routines, grow: (bytes: number) => ArrayBufferLike) {
    this.routines = routines;
    this.grow = grow;
  }

  /** Makes room for `bytes` of scratch space and returns its address. Earlier views of the memory may go stale. */
  reserve(bytes: number): number {
    this.scratchContents = undefined;
    const scratch = this.stack + this.stackBytes;
    const needed = scratch + bytes + MARGIN + (this.threadCount - 1) * TWIDDLES;
    if (needed > this.bytes.length) {
      let buffer: ArrayBufferLike;
      try {
        buffer = this.grow(needed);
      } catch {
        throw outOfMemory(needed);
      }
      this.bytes = new Uint8Array(buffer);
      this.words = new Int32Array(buffer);
      this.doubles = new Float64Array(buffer);
      this.views = new Array(CACHED_VIEWS).fill(this.words);
      this.byteViews = new Array(CACHED_VIEWS).fill(this.bytes);
    }
    return scratch;
  }

  /**
   * Makes room for twiddles and scratch space, and returns the scratch address. Returns undefined if a shared memory
   * could not grow and was abandoned.
   */
  prepare(levels: number, bytes: number): number | undefined {
    try {
      this.prepareTwiddles(levels);
      return this.reserve(bytes);
    } catch (error) {
      if (this.isAbandoned) return undefined;
      throw error;
    }
  }

  bytesAt(address: number, count: number): Uint8Array {
    const { byteViews } = this;
    const slot = count % CACHED_VIEWS;
    if (byteViews[slot].length !== count || byteViews[slot].byteOffset !== address) {
      byteViews[slot] = this.bytes.subarray(address, address + count);
    }
    return byteViews[slot];
  }

  /** Copies limbs into the memory, preceded by `shift` zero limbs. */
  put(limbs: Int32Array, address: number, shift = 0): void {
    const { words } = this;
    const start = (address >> 2) + shift;
    if (shift > 0) words.fill(0, address >> 2, start);
    if (limbs.length > MAX_ON_HEAP_LIMBS) words.set(limbs, start);
    else for (let i = 0; i < limbs.length; i++) words[start + i] = limbs[i];
  }

  /** Copies limbs from the memory into a new array. */
  take(address: number, count: number): Int32Array {
    const limbs = allocateLimbs(count);
    const { words, views } = this;
    const start = address >> 2;
    if (count <= MAX_ON_HEAP_LIMBS) {
      for (let i = 0; i < count; i++) limbs[i] = words[start + i];
      return limbs;
    }
    const slot = count % CACHED_VIEWS;
    if (views[slot].length !== count || views[slot].byteOffset !== address) {
      views[slot] = words.subarray(start, start + count);
    }
    limbs.set(views[slot]);
    return limbs;
  }

  /** Copies limbs out, without their leading zeros. */
  takeTrimmed(address: number, count: number): Int32Array {
    let length = count;
    while (length > 0 && this.words[(address >> 2) + length - 1] === 0) length--;
    return this.take(address, length);
  }

  /** Extends the twiddle table, which transforms of every size share. This moves the stack and the scratch space. */
  prepareTwiddles(levels: number): void {
    for (; this.twiddleLevels < levels; this.twiddleLevels++) {
      const nodes = 4 ** this.twiddleLevels;
      const start = TWIDDLES + ((nodes - 1) / 3) * TWIDDLE_BYTES;
      const bytes = nodes * TWIDDLE_BYTES;
      const stack = withMargin(start + bytes);
      this.reserve(stack - this.stack);
      this.bytes.copyWithin(stack, this.stack, this.stack + this.stackBytes);
      this.stack = stack;
      writeTwiddles(new Float64Array(this.bytes.buffer, start, bytes / 8), this.twiddleLevels);
    }
  }
}
