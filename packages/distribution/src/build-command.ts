// The command is minified CommonJS with its dependencies inside, because start-up is most of a typical run:
// Node's ES module loader and a file for each module would take longer than all the rest.
import { execFileSync } from 'node:child_process';
import { build, type InlineConfig, type Rolldown } from 'tsdown';
import { listLicences } from './licences.ts';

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

const OPTIONS: InlineConfig = {
  config: false,
  entry: {
    cli: 'packages/cli/src/launch.ts',
    'cli-main': 'packages/cli/src/main.ts',
    'cli-progress': 'packages/cli/src/progress/worker.ts',
    'cli-prompt': 'packages/cli/src/prompt/worker.ts',
  },
  outDir: 'dist',
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  deps: { alwaysBundle: [/./], onlyBundle: false },
  dts: false,
  checks: { pluginTimings: false, legacyCjs: false },
  logLevel: 'warn',
};

type Chunk = Rolldown.OutputChunk;

// A trial build shows what each kind of run loads once unused code is gone, which the imports alone do not.
const [trial] = await build({ ...OPTIONS, write: false, clean: false, plugins: [deferChildProcess] });
const chunks = trial.chunks.filter((chunk) => chunk.type === 'chunk') as Chunk[];

/** The modules that are loaded with the file of that name. An entry runs as it loads, so it stays by itself. */
function loadedWith(file: string): Set<string> {
  const reached = new Set(
    chunks.filter(({ moduleIds }: Chunk) =>
      moduleIds.some((id: string) => id.replaceAll('\\', '/').endsWith(`cli/src/${file}`)),
    ),
  );
  for (const { imports } of reached)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk);
  return new Set([...reached].flatMap(({ isEntry, moduleIds }: Chunk) => (isEntry ? [] : moduleIds)));
}

const [progress, start, calc, convert] = [
  'progress/worker.ts',
  'main.ts',
  'calc/calc-command.ts',
  'convert/convert-command.ts',
].map(loadedWith);

await build({
  ...OPTIONS,
  clean: ['dist/*.cjs', 'dist/*.cjs.cache'],
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  plugins: [deferChildProcess, listLicences('dist/cli-licenses.txt')],
  outputOptions: {
    chunkFileNames: 'cli-[name]-[hash].cjs',
    // Each file has a cost of its own, so what a sum needs comes in a few. A module goes to the first that wants it.
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        { name: 'board', test: (id: string): boolean => progress.has(id) },
        { name: 'start', test: (id: string): boolean => start.has(id) },
        { name: 'numerals', test: (id: string): boolean => calc.has(id) && convert.has(id) },
        { name: 'calculator', test: (id: string): boolean => calc.has(id) },
      ],
    },
  },
  minify: true,
});

// V8 takes bytecode only under the flags that it was made with, so this run has none.
execFileSync(
  process.execPath,
  ['-e', "process.on('exit', require(process.argv[1]).keepBytecode)", './dist/cli.cjs', '1+1'],
  {
    env: { ...process.env, NODE_OPTIONS: '' },
  },
);
