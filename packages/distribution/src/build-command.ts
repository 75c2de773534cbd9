// Builds the command as minified CommonJS with its dependencies inside, because start-up is most of a typical run:
// Node's ES module loader and a file for each module would take longer than all the rest.
import { build, type InlineConfig, type Rolldown } from 'tsdown';
import { listLicences } from './licences.ts';

const COMMON: InlineConfig = {
  config: false,
  outDir: 'dist',
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  deps: { alwaysBundle: [/./], onlyBundle: false },
  dts: false,
  checks: { pluginTimings: false, legacyCjs: false },
  logLevel: 'warn',
  minify: true,
};

/**
 * Benchmark.js loads lodash and platform through a function of its own named `require`, which a bundler cannot follow.
 * Renaming that function turns those calls into ordinary ones. Its alias `req` only looks for an optional timer.
 */
const benchmarkDependencies: Rolldown.Plugin = {
  name: 'benchmark-dependencies',
  transform(code: string, id: string): string | undefined {
    if (!/node_modules.benchmark.benchmark\.js$/.test(id)) return undefined;
    if (!code.includes('function require(id)')) throw new Error('Benchmark.js has changed how it loads lodash.');
    return code
      .replace('function require(id)', 'function requireIfPresent(id)')
      .replace('var req = require;', 'var req = requireIfPresent;');
  },
};

await build({
  ...COMMON,
  entry: {
    cli: 'packages/cli/src/launch.ts',
    'cli-progress': 'packages/cli/src/progress/worker.ts',
    'cli-prompt': 'packages/cli/src/prompt/worker.ts',
  },
  clean: ['dist/cli*'],
  plugins: [listLicences('dist/cli-licenses.txt')],
  outputOptions: { chunkFileNames: 'cli-[name]-[hash].cjs' },
});

// This is built apart, because sharing the engine with it would split the other commands' code into more files.
await build({
  ...COMMON,
  entry: { 'cli-bench-worker': 'packages/cli/src/bench/worker.ts' },
  clean: false,
  plugins: [benchmarkDependencies, listLicences('dist/cli-bench-licenses.txt')],
  outputOptions: { chunkFileNames: 'cli-bench-[name]-[hash].cjs' },
});
