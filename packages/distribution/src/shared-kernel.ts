// Derives the kernel that worker threads run. It is the arithmetic kernel, but it imports a shared memory.

/** 2 GB. A shared memory must declare a maximum size. */
export const MAX_SHARED_PAGES = 2 ** 15;

/** An import section, after its ID and size: one import, named "env" "memory", of the kind memory. */
const MEMORY_IMPORT = [1, 3, ...Buffer.from('env'), 6, ...Buffer.from('memory'), 2];
/** The flags for no maximum, and a minimum of 0 pages. */
const PRIVATE_LIMITS = [0, 0];
/** The flags for a shared memory with a maximum, a minimum of 0 pages, and MAX_SHARED_PAGES in three bytes of LEB128. */
const SHARED_LIMITS = [3, 0, 0x80, 0x80, MAX_SHARED_PAGES >> 14];
const IMPORT_SECTION_ID = 2;

function importSection(limits: readonly number[]): Buffer {
  return Buffer.from([IMPORT_SECTION_ID, MEMORY_IMPORT.length + limits.length, ...MEMORY_IMPORT, ...limits]);
}

/** Returns the `header` to put in place of the first `replacedBytes` bytes. Throws if the binary is not as expected. */
export function patchForSharedMemory(binary: Buffer): { header: Buffer; replacedBytes: number } {
  const section = importSection(PRIVATE_LIMITS);
  const start = binary.indexOf(section);
  if (start < 0 || binary.lastIndexOf(section) !== start) {
    throw new Error('The kernel must import only env.memory, with a minimum of 0 pages and no maximum.');
  }
  const header = Buffer.concat([binary.subarray(0, start), importSection(SHARED_LIMITS)]);
  const replacedBytes = start + section.length;
  if (!WebAssembly.validate(Buffer.concat([header, binary.subarray(replacedBytes)]))) {
    throw new Error('The kernel is not valid WebAssembly once it imports a shared memory.');
  }
  return { header, replacedBytes };
}
