import { defineConfig } from 'vitest/config';
import { IS_WINDOWS } from './packages/distribution/test/posix.ts';

if (IS_WINDOWS) console.warn('The tests that need a POSIX shell, links, owners or signals are skipped on Windows.');

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'bench/test/**/*.test.ts'],
    setupFiles: ['packages/distribution/test/seed.ts'],
    // No test asserts on time. This only ends a hang, so it leaves room for a slow machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
