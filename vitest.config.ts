import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { IS_WINDOWS } from './packages/distribution/test/posix.ts';

if (IS_WINDOWS) console.warn('The tests that need a POSIX shell, links, owners or signals are skipped on Windows.');

/** These install the package, drive a browser, run the rivals or start hundreds of processes. */
const SLOW = [
  'packages/distribution/test/{packaging,hosts,script,lesson}.test.ts',
  'packages/web/test/**/*.test.ts',
  'packages/cli/test/{bench,in-place,tables,layout}.test.ts',
  'bench/test/**/*.test.ts',
];
/** These mock a module, or need a kernel or a folder of their own. All others share their modules, which are then compiled once. */
const ISOLATED = [
  'packages/arithmetic/test/{dispatch,estimates,hosts,limits,series}.test.ts',
  'packages/cli/test/*.test.ts',
  'packages/convert/test/graphemes.test.ts',
  'packages/threads/test/*.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['packages/distribution/test/seed.ts'],
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // No test asserts on time. This only ends a hang, so it leaves room for a slow machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['packages/*/test/**/*.test.ts'],
          exclude: [...SLOW, ...ISOLATED],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED, exclude: SLOW } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
  },
});
