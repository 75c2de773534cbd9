// The parts of the kernel that the worker pool needs. Not public.
export { KERNEL_TEXT } from './binary.generated.ts';
export { encodeBinary } from './binary-text.ts';
export { compile, type Instance, instantiate, PAGE_BYTES } from './instance.ts';
export { type LongRoutines, type SliceRoutines, TWIDDLES } from './routines.ts';
export { isSimdAllowed, KEPT_BYTES, setSharedWorkspaceProvider } from './select.ts';
export { Workspace } from './workspace.ts';
