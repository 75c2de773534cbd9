import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';
import { spellBytes } from '../../arithmetic/src/kernel/spelling.ts';

const KERNELS = {
  'packages/arithmetic/assembly/index.ts': 'packages/arithmetic/src/kernel/binary.generated.ts',
  'packages/math/assembly/index.ts': 'packages/math/src/factoring/binary.generated.ts',
};

for (const [source, output] of Object.entries(KERNELS)) {
  const { error } = await compile(
    [
      source,
      ...['--outFile', 'kernel.wasm', '--runtime', 'stub', '--enable', 'simd', '--importMemory'],
      ...(process.env.BXC_KERNEL_NAMES ? ['--debug'] : []),
      ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert'],
    ],
    {
      stderr: process.stderr,
      writeFile(_name: string, binary: Uint8Array | string): void {
        writeFileSync(
          output,
          `export const KERNEL_TEXT: string = ${JSON.stringify(spellBytes(Buffer.from(binary)))};\n`,
        );
      },
    },
  );
  if (error) throw error;
}
