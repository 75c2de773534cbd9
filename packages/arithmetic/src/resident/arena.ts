// Memory in which limbs stay between the kernel's calls. It belongs to a second instance of the kernel, so the growing
// and dropping of the scratch space never touch it.
//
// Blocks are handed out in a row and never freed. When the row reaches its limit, every tenant moves out and the row
// starts again. Those still in use come back when they are next needed, and the collector has the rest.
import { type SimdRoutines, TWIDDLES } from '../kernel/routines.ts';
import { isSimdAllowed, startKernel } from '../kernel/select.ts';
import { Workspace } from '../kernel/workspace.ts';

export interface Tenant {
  moveOut(): void;
}

/** Pages that are never touched cost nothing, so it is all asked for at once and never grows. */
const ARENA_BYTES = 2 ** 26;
const FIRST_LIMIT = 2 ** 20;
/** An operation has at most this many blocks at once, which must fit together. */
const BLOCKS_AT_ONCE = 8;
/** What the routines that work on residents may overwrite before and after a number. */
const FRONT_BYTES = 48;
const BACK_BYTES = 80;

export const LARGEST_BLOCK: number = (ARENA_BYTES / BLOCKS_AT_ONCE - 2 * TWIDDLES) / 4;

export class Arena extends Workspace<SimdRoutines> {
  private tenants: Tenant[] = [];
  private used: number = TWIDDLES;
  private limit: number = FIRST_LIMIT;
  /** Bytes that tenants have taken on coming back. Only they raise the limit, so abandoned numbers never do. */
  private returned = 0;

  /** The address of room for `limbs`, which are a multiple of 4. Every tenant may have moved out meanwhile. */
  allocate(tenant: Tenant, limbs: number, isReturning: boolean): number {
    const bytes = FRONT_BYTES + 4 * limbs + BACK_BYTES;
    while (this.limit < BLOCKS_AT_ONCE * bytes) this.limit *= 2;
    if (this.used + bytes > this.limit && 4 * this.returned > this.limit && this.limit < ARENA_BYTES) this.limit *= 2;
    if (this.used + bytes > this.limit) this.empty();
    if (isReturning) this.returned += bytes;
    this.tenants.push(tenant);
    this.used += bytes;
    return this.used - bytes + FRONT_BYTES;
  }

  private empty(): void {
    for (const tenant of this.tenants) tenant.moveOut();
    this.tenants = [];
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
