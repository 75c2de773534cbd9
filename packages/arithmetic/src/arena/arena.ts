// The arena: memory in which the limbs of accumulators stay between calls of the kernel. It belongs to a second
// instance of the kernel, so it is unaffected when the main workspace grows or is released.
//
// Blocks are allocated consecutively and never freed individually. When they reach the limit, every owner spills its
// value to an ordinary array and allocation restarts. An integer that is still in use moves back in when it is next
// needed, and the garbage collector frees the others.
import { type SimdRoutines, TWIDDLES } from '../kernel/routines.ts';
import { isSimdAllowed, startKernel } from '../kernel/select.ts';
import { Workspace } from '../kernel/workspace.ts';

export interface BlockOwner {
  /** Its position in the arena's list of owners, or -1 if it has no block. Only the arena changes this. */
  ownerIndex: number;
  /** Copies its value out of the arena, and calls `forget`. */
  spill(): void;
}

/** The arena is allocated at its full size and never grows, because untouched pages use no physical memory. */
const ARENA_BYTES = 2 ** 26;
const INITIAL_LIMIT_BYTES = 2 ** 20;
/** One operation uses at most this many blocks, which must all fit in the arena together. */
const BLOCKS_AT_ONCE = 8;
/** The padding before and after each block, which the kernel's routines may overwrite. */
const FRONT_BYTES = 48;
const BACK_BYTES = 80;

export const MAX_BLOCK_LIMBS: number = (ARENA_BYTES / BLOCKS_AT_ONCE - 2 * TWIDDLES) / 4;

export class Arena extends Workspace<SimdRoutines> {
  /**
   * The integers whose limbs are in the arena. A spilled integer is removed, so that it can be garbage collected. A
   * WeakRef would not work here, because it keeps its target alive until the current JavaScript job ends.
   */
  private readonly owners: BlockOwner[] = [];
  private usedBytes: number = TWIDDLES;
  private limitBytes: number = INITIAL_LIMIT_BYTES;
  /**
   * The bytes taken by spilled integers that moved back in. The limit grows with this count, so that abandoned integers
   * never enlarge the arena.
   */
  private reloadedBytes = 0;

  /** Returns the address of a block for `limbs` limbs, a multiple of 4. This may spill every other owner. */
  allocate(owner: BlockOwner, limbs: number, isReload: boolean): number {
    const bytes = FRONT_BYTES + 4 * limbs + BACK_BYTES;
    while (this.limitBytes < BLOCKS_AT_ONCE * bytes) this.limitBytes *= 2;
    if (
      this.usedBytes + bytes > this.limitBytes &&
      4 * this.reloadedBytes > this.limitBytes &&
      this.limitBytes < ARENA_BYTES
    )
      this.limitBytes *= 2;
    if (this.usedBytes + bytes > this.limitBytes) this.spillAll();
    if (isReload) this.reloadedBytes += bytes;
    if (owner.ownerIndex < 0) owner.ownerIndex = this.owners.push(owner) - 1;
    this.usedBytes += bytes;
    return this.usedBytes - bytes + FRONT_BYTES;
  }

  /** Records that the owner no longer uses its block. */
  forget(owner: BlockOwner): void {
    const last = this.owners.pop() as BlockOwner;
    if (last !== owner) {
      this.owners[owner.ownerIndex] = last;
      last.ownerIndex = owner.ownerIndex;
    }
    owner.ownerIndex = -1;
  }

  private spillAll(): void {
    const { owners } = this;
    while (owners.length > 0) owners[owners.length - 1].spill();
    this.usedBytes = TWIDDLES;
    this.reloadedBytes = 0;
  }
}

let arena: Arena | null | undefined;

function startArena(): Arena | null {
  const kernel = startKernel(ARENA_BYTES);
  if (!kernel) return null;
  const started = new Arena(kernel.routines, (): ArrayBuffer => kernel.memory.buffer);
  started.reserve(0);
  return started;
}

/** Returns the arena, or null if the SIMD kernel cannot run. */
export function openArena(): Arena | null {
  if (!isSimdAllowed()) return null;
  if (arena === undefined) arena = startArena();
  return arena;
}
