import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import module from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bxc, CLI, folder, launch, success } from './bxc.ts';

it.runIf('enableCompileCache' in module)("fills Node's compile cache, and survives damage to it", async () => {
  const temporary = folder();
  const env = { TMPDIR: temporary, TEMP: temporary };
  expect(await bxc('1+1', { env })).toMatchObject(success('2\n'));

  const paths = readdirSync(temporary, { recursive: true }).map((name) => join(temporary, name));
  const files = paths.filter((path) => statSync(path).isFile());
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) writeFileSync(file, readFileSync(file).fill(0xab, 100));
  expect(await bxc('1+1', { env })).toMatchObject(success('2\n'));
});

it('names the versions of Node that it needs, on one that is too old', async () => {
  const script = 'delete process.getBuiltinModule; require(process.argv[1]);';
  const { status, stderr } = await launch(process.execPath, ['-e', script, CLI, '1+1']).done;
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^bxc: Node \S+ is not supported\..*>=22\.12\.0\.\n$/)]);
});
