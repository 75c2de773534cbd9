// What a team of threads needs of the kernel. None of it is public.
export { KERNEL_HEX } from './binary.generated.ts';
export { compile, PAGE_BYTES } from './instance.ts';
export { type LongRoutines, type SliceRoutines, TWIDDLES } from './routines.ts';
export { KEPT_BYTES, setTeam } from './select.ts';
export { Workspace } from './workspace.ts';
