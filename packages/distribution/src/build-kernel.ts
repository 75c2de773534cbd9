import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';

const { error } = await compile(
  [
    'packages/arithmetic/assembly/index.ts',
    ...['--outFile', 'kernel.wasm', '--runtime', 'stub', '--enable', 'simd'],
    '--importMemory',
    ...(process.env.BXC_KERNEL_NAMES ? ['--debug'] : []),
    ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert'],
  ],
  {
    stderr: process.stderr,
    writeFile(_name: string, binary: Uint8Array | string): void {
      // Hex keeps each byte's spelling the same wherever it stands, so it gzips smaller than base64.
      const hex = Buffer.from(binary).toString('hex');
      writeFileSync(
        'packages/arithmetic/src/kernel/binary.generated.ts',
        `export const KERNEL_HEX: string = '${hex}';\n`,
      );
    },
  },
);
if (error) throw error;
