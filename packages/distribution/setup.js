// Installs and builds whatever is out of date. It runs before any tool is installed, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const STAMPS = 'node_modules/.cache/bxc';
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * @param {string} path
 * @returns {string[]}
 */
function sourceFiles(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name !== 'node_modules' && name !== 'test')
    .sort()
    .flatMap((name) => sourceFiles(join(path, name)));
}

/**
 * Runs `command` unless its inputs are as they were last time and its output is still there.
 * @param {{ name: string, inputs: string[], output: string, command: string }} step
 * @returns {void}
 */
function refresh({ name, inputs, output, command }) {
  const hash = createHash('sha256');
  // A step's own output may be among its inputs, and must not make it run again.
  const isOwnOutput = (/** @type {string} */ file) =>
    file.endsWith('.generated.ts') && dirname(file) === dirname(join(output));
  for (const file of inputs.flatMap(sourceFiles)) if (!isOwnOutput(file)) hash.update(file).update(readFileSync(file));
  const fingerprint = hash.digest('hex');
  const stamp = join(STAMPS, name);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  // Standard input and output belong to the command that follows, which may be part of a pipe.
  console.error(`bxc: preparing the ${name}`);
  rmSync(stamp, { force: true });
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, fingerprint);
}

/** @type {(script: string) => string} */
const typeScript = (script) => `node --import tsx packages/distribution/src/${script}`;
const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', 'packages/distribution'];
const libraries = [
  'packages/arithmetic',
  'packages/algorithms',
  'packages/threads',
  'packages/math',
  'packages/convert',
  'packages/calculator',
  'packages/teaching',
];

refresh({
  name: 'dependencies',
  inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  output: 'packages/distribution/node_modules',
  // The flags undo what an enclosing `npm install --global` or `npm pack --dry-run` passes down.
  command: `npx --yes --global=false --dry-run=false ${packageManager} install --frozen-lockfile --ignore-scripts --prod=false --config.global=false --config.confirm-modules-purge=false --reporter=append-only --loglevel=error`,
});
refresh({
  name: 'kernel',
  inputs: [
    ...settings,
    'packages/arithmetic/assembly',
    'packages/math/assembly',
    'packages/arithmetic/src/kernel/binary-text.ts',
  ],
  output: 'packages/math/src/factoring/binary.generated.ts',
  command: typeScript('build-kernel.ts'),
});
refresh({
  name: 'messages',
  inputs: [...settings, 'packages/teaching/src/messages'],
  output: 'packages/teaching/src/messages/all.generated.ts',
  command: typeScript('build-messages.ts'),
});
refresh({
  name: 'libraries',
  inputs: [...settings, ...libraries],
  output: 'dist/index.js',
  command: typeScript('build-libraries.ts'),
});
refresh({
  name: 'command',
  inputs: [...settings, ...libraries, 'packages/benchmark', 'packages/cli'],
  output: 'dist/cli.cjs',
  command: typeScript('build-command.ts'),
});
refresh({
  name: 'page',
  inputs: [...settings, ...libraries, 'packages/benchmark', 'packages/web'],
  output: 'dist/web/index.html',
  command: typeScript('build-page.ts'),
});
