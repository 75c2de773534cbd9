import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';

const { error } = await compile(
  [
    'packages/arithmetic/assembly/index.ts',
    ...['--outFile', 'kernel.wasm', '--runtime', 'stub', '--enable', 'simd'],
    // Growing detaches the old buffer, after which V8 checks every typed array for that. Everyday sizes fit in this.
    ...['--initialMemory', '16'],
    ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert'],
  ],
  {
    stderr: process.stderr,
    writeFile(_name: string, binary: Uint8Array | string): void {
      const base64 = Buffer.from(binary).toString('base64');
      writeFileSync(
        'packages/arithmetic/src/kernel/binary.generated.ts',
        `export const KERNEL_BASE64: string = '${base64}';\n`,
      );
    },
  },
);
if (error) throw error;
