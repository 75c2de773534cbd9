// Compiles the AssemblyScript kernels, and writes each binary as a string in a generated TypeScript module.
import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';
import { encodeBinary } from '../../arithmetic/src/kernel/binary-text.ts';
import { MAX_SHARED_PAGES, patchForSharedMemory } from './shared-kernel.ts';

async function compileKernel(source: string): Promise<Buffer> {
  let binary = Buffer.alloc(0);
  const { error } = await compile(
    [
      source,
      ...['--outFile', 'kernel.wasm', '--runtime', 'stub', '--enable', 'simd', '--importMemory'],
      ...(process.env.BXC_KERNEL_NAMES ? ['--debug'] : []),
      ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert'],
    ],
    {
      stderr: process.stderr,
      writeFile(_name: string, contents: Uint8Array | string): void {
        binary = Buffer.from(contents);
      },
    },
  );
  if (error) throw error;
  return binary;
}

const stringLiteral = (bytes: Uint8Array): string => JSON.stringify(encodeBinary(bytes));

function writeKernel(path: string, binary: Uint8Array): void {
  writeFileSync(path, `export const KERNEL_TEXT: string = ${stringLiteral(binary)};\n`);
}

/** The two variants differ only in their first bytes, so the shared one reuses the remaining text of the other. */
function writeSharedKernel(path: string, binary: Buffer): void {
  const { header, replacedBytes } = patchForSharedMemory(binary);
  const replacedLength = encodeBinary(binary.subarray(0, replacedBytes)).length;
  writeFileSync(
    path,
    `import { KERNEL_TEXT } from '@bxc/arithmetic/kernel';
export const MAX_PAGES = ${MAX_SHARED_PAGES};
export const SHARED_KERNEL_TEXT: string = ${stringLiteral(header)} + KERNEL_TEXT.slice(${replacedLength});
`,
  );
}

const arithmetic = await compileKernel('packages/arithmetic/assembly/index.ts');
writeKernel('packages/arithmetic/src/kernel/binary.generated.ts', arithmetic);
writeSharedKernel('packages/threads/src/binary.generated.ts', arithmetic);
writeKernel('packages/math/src/factoring/binary.generated.ts', await compileKernel('packages/math/assembly/index.ts'));
