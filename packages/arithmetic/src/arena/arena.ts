// Memory in which limbs stay between the kernel's calls. It belongs to a second instance of the kernel, so the growing
// and dropping of the scratch space never touch it.
//
// Blocks are allocated one after another and never freed singly. When they reach the limit, every owner spills its value
// to an ordinary array and allocation starts again. Integers still in use return when they are next needed, and the
// garbage collector takes the others.
import { type SimdRoutines, TWIDDLES } from '../kernel/routines.ts';
import { isSimdAllowed, startKernel } from '../kernel/select.ts';
import { Workspace } from '../kernel/workspace.ts';

export interface BlockOwner {
  /** Copies its value out of the arena, and calls `forget`. */
  spill(): void;
}

/** Pages that are never touched cost nothing, so it is all asked for at once and never grows. */
const ARENA_BYTES = 2 ** 26;
const INITIAL_LIMIT_BYTES = 2 ** 20;
/** An operation has at most this many blocks at once, which must fit together. */
const BLOCKS_AT_ONCE = 8;
/** What the routines that work on arena integers may overwrite before and after a number. */
const FRONT_BYTES = 48;
const BACK_BYTES = 80;

export const MAX_BLOCK_LIMBS: number = (ARENA_BYTES / BLOCKS_AT_ONCE - 2 * TWIDDLES) / 4;

export class Arena extends Workspace<SimdRoutines> {
  /**
   * Only integers whose limbs are here, so the arena never keeps a spilled value alive. A WeakRef would not do, since
   * it keeps its target alive until the running job ends.
   */
  private readonly owners: Set<BlockOwner> = new Set();
  private used: number = TWIDDLES;
  private limit: number = INITIAL_LIMIT_BYTES;
  /** Bytes that spilled integers have taken on returning. Only they raise the limit, so abandoned numbers never do. */
  private returned = 0;

  /** The address of room for `limbs`, which are a multiple of 4. Every owner may have spilled meanwhile. */
  allocate(owner: BlockOwner, limbs: number, isReturning: boolean): number {
    const bytes = FRONT_BYTES + 4 * limbs + BACK_BYTES;
    while (this.limit < BLOCKS_AT_ONCE * bytes) this.limit *= 2;
    if (this.used + bytes > this.limit && 4 * this.returned > this.limit && this.limit < ARENA_BYTES) this.limit *= 2;
    if (this.used + bytes > this.limit) this.empty();
    if (isReturning) this.returned += bytes;
    this.owners.add(owner);
    this.used += bytes;
    return this.used - bytes + FRONT_BYTES;
  }

  /** The owner no longer uses its block. */
  forget(owner: BlockOwner): void {
    this.owners.delete(owner);
  }

  private empty(): void {
    for (const owner of this.owners) owner.spill();
    this.used = TWIDDLES;
    this.returned = 0;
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

/** Null where the SIMD kernel cannot run. */
export function openArena(): Arena | null {
  if (!isSimdAllowed()) return null;
  if (arena === undefined) arena = startArena();
  return arena;
}
