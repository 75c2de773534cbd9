import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { bxc, CLI, folder, launch } from './bxc.ts';

const [OLD, NEW] = ['255\n254\n', '11111111\n11111110\n'];
const FAIL = "throw Object.assign(new Error('full'), { code: 'ENOSPC', errno: -os.constants.errno.ENOSPC })";

/** Rewrites a file with `setup` loaded first, and gives the texts of the file and of any drafts that are left. */
async function rewrite(setup, isLinked = true) {
  const [cwd, temporary] = [folder({ a: OLD }), folder()];
  const preload = join(folder({ 'setup.cjs': `const fs = require('fs'), os = require('os'); ${setup}` }), 'setup.cjs');
  if (isLinked) fs.linkSync(join(cwd, 'a'), join(folder(), 'link'));
  const { ino } = fs.statSync(join(cwd, 'a'));
  const env = { NODE_OPTIONS: `--require "${preload}"`, TMPDIR: temporary, NODE_DISABLE_COMPILE_CACHE: '1' };
  const run = await bxc('convert --to 2 --file a --output a', { cwd, env });
  const paths = [cwd, temporary].flatMap((dir) => fs.readdirSync(dir).map((name) => join(fs.realpathSync(dir), name)));
  const [text, ...drafts] = paths.map((path) => fs.readFileSync(path, 'utf8'));
  return { ...run, text, drafts, draftPath: paths[1], isSameFile: fs.statSync(paths[0]).ino === ino };
}

/** Runs `action` before the nth call of `name` on the file that is rewritten. */
const before = (name, nth, action) => `
  const real = fs.${name}, { ino } = fs.statSync('a');
  let calls = 0;
  fs.${name} = (fd, ...rest) => {
    if (fs.fstatSync(fd).ino === ino && ++calls === ${nth}) ${action};
    return real(fd, ...rest);
  };`;

describe.concurrent('a copy into the old file', POSIX, () => {
  it.each(['writeSync', 'fsyncSync'])('leaves the file as it was if %s fails while it grows', async (name) => {
    expect(await rewrite(before(name, 1, FAIL))).toMatchObject({ status: 1, text: OLD, drafts: [] });
  });

  it.each([
    ['writeSync', 2],
    ['fsyncSync', 2],
    ['ftruncateSync', 1],
    ['fsyncSync', 3],
  ])('keeps the draft and names it if %s fails later, in call %i', async (name, nth) => {
    const run = await rewrite(before(name, nth, FAIL));
    expect(run).toMatchObject({ status: 1, drafts: [NEW], stderr: expect.stringContaining(run.draftPath) });
    expect(fs.statSync(run.draftPath).mode & 0o777).toBe(0o600);
  });

  it('leaves the draft if the process is killed', async () => {
    const run = await rewrite(before('writeSync', 2, "process.kill(process.pid, 'SIGKILL')"));
    expect(run).toMatchObject({ signal: 'SIGKILL', drafts: [NEW] });
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])('is finished in spite of %s', async (signal) => {
    const run = await rewrite(before('writeSync', 2, `process.kill(process.pid, '${signal}')`));
    expect(run).toMatchObject({ text: NEW, drafts: [] });
  });

  it('is chosen on NFS, whose ACLs a new file might not get', async () => {
    const run = await rewrite('fs.statfsSync = () => ({ type: 0x6969 });', false);
    expect(run).toMatchObject({ status: 0, text: NEW, drafts: [], isSameFile: true });
  });
});

describe.concurrent('a reader that goes away', POSIX, () => {
  /** The limit on CPU time ends a run that would go on for ever. */
  const shell = (line, cwd) => {
    const command = `bxc() { "${process.execPath}" "${CLI}" "$@"; echo "status $?" >&3; }`;
    return launch('sh', ['-c', `ulimit -t 10; exec 3>&1; ${command}; ${line}`], { cwd }).done;
  };

  it.each([
    ['yes x | bxc --keep-going 2>&1', 1],
    ['yes x | bxc --keep-going 2>&1 >/dev/null', 1],
    ['yes x | bxc convert --keep-going 2>&1', 1],
    ['yes x | bxc convert --keep-going --strict 2>&1', 1],
    ['yes x | bxc convert --keep-going --output out 2>&1', 1],
    ['yes 1 | bxc 2>&1', 0],
    ['yes 1 | bxc convert 2>&1', 0],
    ['yes x | bxc practice --topic addition 2>&1', 0],
  ])('ends %s', async (line, status) => {
    expect((await shell(`${line} | head -1 >/dev/null`, folder())).stdout).toBe(`status ${status}\n`);
  });

  it('does not stop a file from being written, if it read only standard error', async () => {
    const cwd = folder({ a: `${'x\n'.repeat(3000)}1+1\n` });
    await shell('bxc --keep-going --file a --output out 2>&1 | head -1', cwd);
    expect(fs.readFileSync(join(cwd, 'out'), 'utf8')).toBe('2\n');
  });
});
