import { expect, test } from 'vitest';
import { MAX_SHARED_PAGES, patchForSharedMemory } from '../src/shared-kernel.ts';

/** A module that only imports env.memory, with that minimum count of pages. */
const moduleWith = (pages, tail = '') =>
  Buffer.from(`0061736d01000000020f0103656e76066d656d6f727902000${pages}${tail}`, 'hex');

test('the patched kernel accepts a shared memory up to the maximum, and no other', () => {
  const module = new WebAssembly.Module(patchForSharedMemory(moduleWith(0)).header);
  const start = (maximum, shared) => () =>
    new WebAssembly.Instance(module, { env: { memory: new WebAssembly.Memory({ initial: 0, maximum, shared }) } });
  expect(start(MAX_SHARED_PAGES, true)).not.toThrow();
  expect(start(MAX_SHARED_PAGES + 1, true)).toThrow(WebAssembly.LinkError);
  expect(start(MAX_SHARED_PAGES, false)).toThrow(WebAssembly.LinkError);
});

test('a kernel that is not as expected fails the build', () => {
  expect(() => patchForSharedMemory(moduleWith(1))).toThrow('must import only env.memory');
  expect(() => patchForSharedMemory(moduleWith(0, 'ff'))).toThrow('not valid');
});
