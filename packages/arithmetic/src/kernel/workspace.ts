import { outOfMemory } from '../limits.ts';
import { allocateLimbs, MAX_ON_HEAP_LIMBS } from '../memory.ts';
import { MARGIN, TWIDDLE_BYTES, TWIDDLES } from './routines.ts';
import { writeTwiddles } from './twiddles.ts';

const CACHE_LINE = 64;
const CACHED_VIEWS = 16;

/** The distance from an array of that size to where the next may start. */
export function withMargin(bytes: number): number {
  return bytes - (bytes % CACHE_LINE) + CACHE_LINE + MARGIN;
}

/** A kernel with its memory: the twiddle table, which lasts, a stack of what is kept for a while, and scratch space. */
export class Workspace<Routines> {
  readonly routines: Routines;
  bytes: Uint8Array = new Uint8Array(0);
  words: Int32Array = new Int32Array(0);
  /** A token for what the last user left in the scratch space. Any reservation clears it. */
  scratchContents: unknown;
  /** How many threads may work on this memory. Each but the first has a kilobyte at its end. */
  seats = 1;
  /** Set when a shared memory loses a thread or cannot grow. Its work must then be done again elsewhere. */
  isAbandoned = false;
  /** Where the stack starts, which moves when the twiddle table grows. */
  stack: number = TWIDDLES + MARGIN;
  /** Its users raise this to keep room, and put it back in the opposite order. */
  stackBytes = 0;
  doubles: Float64Array = new Float64Array(0);
  private readonly grow: (bytes: number) => ArrayBufferLike;
  /** A view costs as much as a short sum, and a loop's results tend to have the place and length of the last. */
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
    const needed = scratch + bytes + MARGIN + (this.seats - 1) * TWIDDLES;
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

  /** Makes room for twiddles and scratch space. Undefined where that made the threads abandon this memory. */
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

  /** Copies limbs in, after `shift` zeros. */
  put(limbs: Int32Array, address: number, shift = 0): void {
    const { words } = this;
    const start = (address >> 2) + shift;
    if (shift > 0) words.fill(0, address >> 2, start);
    if (limbs.length > MAX_ON_HEAP_LIMBS) words.set(limbs, start);
    else for (let i = 0; i < limbs.length; i++) words[start + i] = limbs[i];
  }

  /** Copies limbs out. */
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
