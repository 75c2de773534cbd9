// Chooses the kernel, starts it on first need, and lets a big job's memory go afterwards.
import { thresholds } from '../thresholds.ts';
import { KERNEL_HEX } from './binary.generated.ts';
import type { SimdRoutines, TransformRoutines } from './routines.ts';
import { ScalarRoutines } from './scalar.ts';
import { Workspace } from './workspace.ts';

const PAGE_BYTES = 65536;
/** Growing detaches the old buffer, after which V8 checks every typed array for that. Everyday sizes fit in this. */
const FIRST_BYTES = 2 ** 20;
const KEPT_BYTES = 32 * 2 ** 20;

interface Loan<Target> {
  deref(): Target | undefined;
}

/** A host with no WeakRef holds the target just until the running job ends. */
function holdWeakly<Target extends object>(target: Target): Loan<Target> {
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
class Slot<Routines> {
  private kept: Workspace<Routines> | undefined;
  private lent: Loan<Workspace<Routines>> | undefined;

  get(): Workspace<Routines> | undefined {
    return this.kept ?? this.lent?.deref();
  }

  fill(routines: Routines, grow: (bytes: number) => ArrayBuffer): Workspace<Routines> {
    const workspace: Workspace<Routines> = new Workspace(routines, (bytes: number): ArrayBuffer => {
      if (bytes > KEPT_BYTES && this.kept === workspace) {
        this.kept = undefined;
        this.lent = holdWeakly(workspace);
      }
      return grow(bytes);
    });
    this.kept = workspace;
    return workspace;
  }
}

const simd: Slot<SimdRoutines> = new Slot();
const scalar: Slot<TransformRoutines> = new Slot();
let compiled: WebAssembly.Module | undefined;
let simdAllowed = true;
let simdMissing = false;

function kernelBytes(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(KERNEL_HEX.length / 2);
  // Modulo 39, the codes of 0-9 and a-f are 9 to 24.
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = 16 * ((KERNEL_HEX.charCodeAt(2 * i) % 39) - 9) + ((KERNEL_HEX.charCodeAt(2 * i + 1) % 39) - 9);
  }
  return bytes;
}

/** An instance of the SIMD kernel with a memory of its own. */
export function startKernel(bytes: number): { routines: SimdRoutines; memory: WebAssembly.Memory } | undefined {
  try {
    compiled ??= new WebAssembly.Module(kernelBytes());
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    // V8 keeps the exports in a dictionary, where every call would look its routine up.
    const routines = { ...new WebAssembly.Instance(compiled, { env: { memory } }).exports };
    return { routines: routines as unknown as SimdRoutines, memory };
  } catch {
    // No WebAssembly, no SIMD, a content security policy against it, or no address space for its memory.
    return undefined;
  }
}

function startSimd(): Workspace<SimdRoutines> | undefined {
  const kernel = startKernel(FIRST_BYTES);
  simdMissing = !kernel;
  if (!kernel) return undefined;
  const { routines, memory } = kernel;
  return simd.fill(routines, (bytes: number): ArrayBuffer => {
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
  return scalar.fill(routines, (bytes: number): ArrayBuffer => routines.grow(bytes));
}

/** The fastest kernel that can run. */
export function transformWorkspace(): Workspace<TransformRoutines> {
  return simdWorkspace() ?? scalar.get() ?? startScalar();
}

/** Returns the previous setting. */
export function allowSimd(allowed: boolean): boolean {
  const previous = simdAllowed;
  simdAllowed = allowed;
  return previous;
}
