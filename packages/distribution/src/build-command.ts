// Builds the command as minified CommonJS with its dependencies inside, because start-up is most of a typical run:
// Node's ES module loader and a file for each module would take longer than all the rest.
import { build } from 'tsdown';
import { listLicences } from './licences.ts';

await build({
  config: false,
  entry: {
    cli: 'packages/cli/src/launch.ts',
    'cli-progress': 'packages/cli/src/progress/worker.ts',
    'cli-prompt': 'packages/cli/src/prompt/worker.ts',
  },
  outDir: 'dist',
  clean: ['dist/cli*'],
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  deps: { alwaysBundle: [/./], onlyBundle: false },
  dts: false,
  checks: { pluginTimings: false, legacyCjs: false },
  logLevel: 'warn',
  plugins: [listLicences('dist/cli-licenses.txt')],
  outputOptions: { chunkFileNames: 'cli-[name]-[hash].cjs' },
  minify: true,
});
