import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { IS_WINDOWS } from './packages/distribution/test/posix.ts';

if (IS_WINDOWS) console.warn('The tests that need a POSIX shell, links, owners or signals are skipped on Windows.');

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'bench/test/**/*.test.ts'],
    setupFiles: ['packages/distribution/test/seed.ts'],
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // No test asserts on time. This only ends a hang, so it leaves room for a slow machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
