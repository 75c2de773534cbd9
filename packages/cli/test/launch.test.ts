import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, folder, launch, success } from './bxc.ts';

/** Works out 1+1, and then prints whether every file ran from its bytecode. */
function run(command, ...flags) {
  const script = `const { loaded } = require(process.argv[1]);
    process.on('exit', () => console.log([...loaded.values()].every(({ script }) => script.cachedDataRejected === false)));`;
  return launch(process.execPath, [...flags, '-e', script, command, '1+1']).done;
}

it('runs a sum from the bytecode that the build kept', async () => {
  expect(await run(CLI)).toMatchObject(success('2\ntrue\n'));
});

it('compiles afresh under flags that V8 does not take the bytecode with', async () => {
  expect(await run(CLI, '--max-old-space-size=200')).toMatchObject(success('2\nfalse\n'));
});

it('runs a file as it stands after a change that keeps its length', async () => {
  const copy = folder();
  cpSync(dirname(CLI), copy, { recursive: true, filter: (path) => /(?:dist|\.cjs|\.cache)$/.test(path) });
  const main = join(copy, 'cli-main.cjs');
  writeFileSync(main, readFileSync(main, 'utf8').replace('Exact arithmetic', 'EXACT ARITHMETIC'));
  const { stdout } = await launch(process.execPath, [join(copy, 'cli.cjs'), '--help']).done;
  expect(stdout).toContain('EXACT ARITHMETIC');
});

it('names the versions of Node that it needs, on one that is too old', async () => {
  const script = 'delete process.getBuiltinModule; require(process.argv[1]);';
  const { status, stderr } = await launch(process.execPath, ['-e', script, CLI, '1+1']).done;
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^bxc: Node \S+ is not supported\..*>=22\.12\.0\.\n$/)]);
});
