// Chooses the kernel, starts it on first need, and lets a big job's memory go afterwards.
import { thresholds } from '../thresholds.ts';
import { KERNEL_TEXT } from './binary.generated.ts';
import { type Instance, instantiate, PAGE_BYTES } from './instance.ts';
import type { LongRoutines, SimdRoutines, TransformRoutines } from './routines.ts';
import { ScalarRoutines } from './scalar.ts';
import { Workspace } from './workspace.ts';

/** Growing detaches the old buffer, after which V8 checks every typed array for that. Everyday sizes fit in this. */
const INITIAL_BYTES = 2 ** 20;
export const KEPT_BYTES: number = 32 * 2 ** 20;

interface WeakHandle<Target> {
  deref(): Target | undefined;
}

/** A host with no WeakRef holds the target just until the running job ends. */
function holdWeakly<Target extends object>(target: Target): WeakHandle<Target> {
  if (typeof WeakRef === 'function') return new WeakRef(target);
  let held: Target | undefined = target;
  void Promise.resolve().then((): void => {
    held = undefined;
  });
  return { deref: (): Target | undefined => held };
}

/**
 * WebAssembly memory cannot shrink, so a large workspace is held weakly. It lasts through the running job,
 * however many products that takes, and the collector may have it afterwards.
 */
class WorkspaceHolder<Routines> {
  private strong: Workspace<Routines> | undefined;
  private weak: WeakHandle<Workspace<Routines>> | undefined;

  get(): Workspace<Routines> | undefined {
    return this.strong ?? this.weak?.deref();
  }

  create(routines: Routines, grow: (bytes: number) => ArrayBuffer): Workspace<Routines> {
    const workspace: Workspace<Routines> = new Workspace(routines, (bytes: number): ArrayBuffer => {
      if (bytes > KEPT_BYTES && this.strong === workspace) {
        this.strong = undefined;
        this.weak = holdWeakly(workspace);
      }
      return grow(bytes);
    });
    this.strong = workspace;
    return workspace;
  }
}

const simd: WorkspaceHolder<SimdRoutines> = new WorkspaceHolder();
const scalar: WorkspaceHolder<TransformRoutines> = new WorkspaceHolder();
let simdAllowed = true;
let simdMissing = false;

/** An instance of the SIMD kernel with a memory of its own. */
export function startKernel(bytes: number): Instance<SimdRoutines> | undefined {
  return instantiate(KERNEL_TEXT, bytes);
}

function startSimd(): Workspace<SimdRoutines> | undefined {
  const kernel = startKernel(INITIAL_BYTES);
  simdMissing = !kernel;
  if (!kernel) return undefined;
  const { routines, memory } = kernel;
  return simd.create(routines, (bytes: number): ArrayBuffer => {
    const missing = bytes - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    return memory.buffer;
  });
}

export function isSimdAllowed(): boolean {
  return simdAllowed;
}

/** The SIMD kernel, where it can run. */
export function simdWorkspace(): Workspace<SimdRoutines> | undefined {
  return simdAllowed && !simdMissing ? (simd.get() ?? startSimd()) : undefined;
}

/** Whether a length reaches the threshold that holds for the kernel in use. A short one does not start the kernel. */
export function reaches(name: 'fft' | 'newton' | 'halfGcd', length: number): boolean {
  const { fft, scalarFft, newton, scalarNewton, halfGcd, scalarHalfGcd } = thresholds;
  const onSimd = length >= (name === 'fft' ? fft : name === 'newton' ? newton : halfGcd);
  const onScalar = length >= (name === 'fft' ? scalarFft : name === 'newton' ? scalarNewton : scalarHalfGcd);
  return onSimd === onScalar || simdWorkspace() ? onSimd : onScalar;
}

function startScalar(): Workspace<TransformRoutines> {
  const routines = new ScalarRoutines();
  return scalar.create(routines, (bytes: number): ArrayBuffer => routines.grow(bytes));
}

/** Gives the workspace of a team of threads, for work on that many bytes, if it would gain from them. */
export type Team = (bytes: number) => Workspace<LongRoutines> | undefined;

let team: Team | undefined;

export function setTeam(chosen: Team | undefined): void {
  team = chosen;
}

export function longWorkspace(bytes: number): Workspace<LongRoutines> | undefined {
  return (simdAllowed ? team?.(bytes) : undefined) ?? simdWorkspace();
}

/** The fastest kernel that can run. */
export function transformWorkspace(bytes = 0): Workspace<TransformRoutines> {
  return longWorkspace(bytes) ?? scalar.get() ?? startScalar();
}

/** Returns the previous setting. */
export function allowSimd(allowed: boolean): boolean {
  const previous = simdAllowed;
  simdAllowed = allowed;
  return previous;
}
