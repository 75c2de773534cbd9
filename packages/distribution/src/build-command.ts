// The command is minified CommonJS with its dependencies inside, because start-up is most of a typical run:
// Node's ES module loader and a file for each module would take longer than all the rest.
import { build, type Rolldown } from 'tsdown';
import { writeLicences } from './licences.ts';

const LAZY_SPAWN = '\0lazy-spawn.cjs';

/** Commander loads node:child_process, and the network stack with it, for a feature that the command does not use. */
const deferChildProcess: Rolldown.Plugin = {
  name: 'defer-child-process',
  resolveId: {
    order: 'pre',
    handler: (id: string, importer: string | undefined): string | undefined =>
      id === 'node:child_process' && importer?.includes('commander') ? LAZY_SPAWN : undefined,
  },
  load: (id: string): string | undefined =>
    id === LAZY_SPAWN ? "exports.spawn = (...args) => require('node:child_process').spawn(...args);" : undefined,
};

const listLicences: Rolldown.Plugin = {
  name: 'list-licences',
  writeBundle(): void {
    const folders = [...this.getModuleIds()].flatMap(
      (id: string): string[] => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [],
    );
    writeLicences('dist/cli-licenses.txt', new Set(folders));
  },
};

await build({
  config: false,
  entry: {
    cli: 'packages/cli/src/main.ts',
    'cli-progress': 'packages/cli/src/progress/worker.ts',
    'cli-prompt': 'packages/cli/src/prompt/worker.ts',
  },
  outDir: 'dist',
  clean: ['dist/*.cjs'],
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  deps: { alwaysBundle: [/./], onlyBundle: false },
  plugins: [deferChildProcess, listLicences],
  outputOptions: {
    chunkFileNames: 'cli-[name]-[hash].cjs',
    // Each file has a cost of its own, so what a sum needs comes in few. A group takes in what its modules import.
    codeSplitting: {
      groups: [
        { name: 'board', test: /rolldown|board\.ts$/ },
        { name: 'engine', test: /(?:arithmetic|threads)[\\/]src|(?:signs|report|threads|grammar-help)\.ts$/ },
        { name: 'numerals', test: /cli[\\/]src.*[\\/](?:systems|format-flags|notes|readable|bad-lines)\.ts$|(?:reader|float-range)\.ts$/ },
        { name: 'calculator', test: /calc-command\.ts$/ },
      ],
    },
  },
  minify: true,
  dts: false,
  checks: { pluginTimings: false, legacyCjs: false },
  logLevel: 'warn',
});
