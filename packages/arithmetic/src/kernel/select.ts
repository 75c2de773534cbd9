// Chooses a kernel, starts it on first use, and releases its memory after a large computation.
import { thresholds } from '../thresholds.ts';
import { KERNEL_TEXT } from './binary.generated.ts';
import { type Instance, instantiate, PAGE_BYTES } from './instance.ts';
import type { LongRoutines, SimdRoutines, TransformRoutines } from './routines.ts';
import { ScalarRoutines } from './scalar.ts';
import { Workspace } from './workspace.ts';

/**
 * Enough for everyday sizes. Growing the memory detaches its buffer, after which V8 checks every typed array access for
 * detachment.
 */
const INITIAL_BYTES = 2 ** 20;
/** A workspace of up to this size is kept between operations. A larger one may be released. */
export const KEPT_BYTES: number = 32 * 2 ** 20;

interface WeakHandle<Target> {
  deref(): Target | undefined;
}

/** Returns a weak reference. Without WeakRef, the target is held until the current JavaScript job ends. */
function holdWeakly<Target extends object>(target: Target): WeakHandle<Target> {
  if (typeof WeakRef === 'function') return new WeakRef(target);
  let strongReference: Target | undefined = target;
  void Promise.resolve().then((): void => {
    strongReference = undefined;
  });
  return { deref: (): Target | undefined => strongReference };
}

/**
 * Holds a kernel's workspace. WebAssembly memory cannot shrink, so a large workspace is held weakly: it survives the
 * current JavaScript job, however many products that computes, and can be garbage collected afterwards.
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

/** Starts an instance of the SIMD kernel with its own memory. */
export function startKernel(bytes: number): Instance<SimdRoutines> | undefined {
  return instantiate(KERNEL_TEXT, bytes);
}

function startSimd(): Workspace<SimdRoutines> | undefined {
  const kernel = startKernel(INITIAL_BYTES);
  simdMissing = !kernel;
  if (!kernel) return undefined;
  const { routines, memory } = kernel;
  return simd.create(routines, (bytes: number): ArrayBuffer => {
    const missingBytes = bytes - memory.buffer.byteLength;
    if (missingBytes > 0) memory.grow(Math.ceil(missingBytes / PAGE_BYTES));
    return memory.buffer;
  });
}

export function isSimdAllowed(): boolean {
  return simdAllowed;
}

/** Returns the workspace of the SIMD kernel, or undefined if that kernel cannot run. */
export function simdWorkspace(): Workspace<SimdRoutines> | undefined {
  return simdAllowed && !simdMissing ? (simd.get() ?? startSimd()) : undefined;
}

/**
 * Returns whether a length reaches the named threshold for the kernel in use. The kernel is started only if the answer
 * depends on it.
 */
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

/** Returns the worker pool's workspace, or undefined if work on that many bytes would not gain from threads. */
export type SharedWorkspaceProvider = (bytes: number) => Workspace<LongRoutines> | undefined;

let sharedProvider: SharedWorkspaceProvider | undefined;

export function setSharedWorkspaceProvider(provider: SharedWorkspaceProvider | undefined): void {
  sharedProvider = provider;
}

/** Returns the worker pool's workspace if work on that many bytes gains from threads, or else the SIMD kernel's. */
export function longWorkspace(bytes: number): Workspace<LongRoutines> | undefined {
  return (simdAllowed ? sharedProvider?.(bytes) : undefined) ?? simdWorkspace();
}

/** Returns the workspace of the fastest kernel that can run. */
export function transformWorkspace(bytes = 0): Workspace<TransformRoutines> {
  return longWorkspace(bytes) ?? scalar.get() ?? startScalar();
}

/** Turns the SIMD kernel on or off, and returns the previous setting. */
export function allowSimd(allowed: boolean): boolean {
  const previous = simdAllowed;
  simdAllowed = allowed;
  return previous;
}
