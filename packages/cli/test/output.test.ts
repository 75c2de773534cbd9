import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { bxc, CLI, folder, launch, start, success } from './bxc.ts';

const contents = (cwd) =>
  Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));

describe.concurrent('--output', () => {
  it('takes its format from its name', async () => {
    const cwd = folder();
    expect(await bxc('convert --to 16 255 --output a.csv', { cwd })).toMatchObject(success(''));
    expect(contents(cwd)).toEqual({ 'a.csv': 'input,base16\n255,FF\n' });
  });

  it('may be the input, and keeps its link and permissions', POSIX, async () => {
    const cwd = folder({ real: '255\n'.repeat(50_000) });
    chmodSync(join(cwd, 'real'), 0o640);
    symlinkSync('real', join(cwd, 'link'));
    expect(await bxc('convert --to 16 --file link --output link', { cwd })).toMatchObject(success(''));
    expect(contents(cwd)).toEqual({ link: 'FF\n'.repeat(50_000), real: 'FF\n'.repeat(50_000) });
    expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, 'real')).mode & 0o777).toBe(0o640);
  });

  it.each(['--output old', '--output new', '--keep-going --output in', '--output missing/new'])(
    'changes nothing after a bad line with %s',
    async (flags) => {
      const files = { in: '1\n2\nx\n', old: 'old' };
      const cwd = folder(files);
      expect((await bxc(`convert --file in ${flags}`, { cwd })).status).toBe(1);
      expect(contents(cwd)).toEqual(files);
    },
  );

  it('follows links as the system does', POSIX, async () => {
    const cwd = folder({ t: 'unrelated' });
    mkdirSync(join(cwd, 'real/sub'), { recursive: true });
    symlinkSync('real/sub', join(cwd, 's'));
    symlinkSync('s/../t', join(cwd, 'link'));
    for (const [value, path] of [
      ['5', 'link'],
      ['6', 's/../t'],
    ]) {
      expect(await bxc(`convert ${value} --output ${path}`, { cwd })).toMatchObject(success(''));
      expect(['t', 'real/t'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['unrelated', `${value}\n`]);
    }
  });

  it.each(['', 'a much longer text'])('keeps the hard links of a file that holds %j', async (a) => {
    const cwd = folder({ a });
    linkSync(join(cwd, 'a'), join(cwd, 'b'));
    expect(await bxc('convert 255 --output a', { cwd })).toMatchObject(success(''));
    expect(contents(cwd)).toEqual({ a: '255\n', b: '255\n' });
  });

  it.each(['convert 1 -o out.xlsx', 'convert 1 -o OUT.ODS', '1 -o out.pdf'])(
    'refuses the name in bxc %s',
    async (args) => {
      const cwd = folder();
      expect(await bxc(args, { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(/is not text/) });
      expect(contents(cwd)).toEqual({});
    },
  );

  it('takes any name for decoded bytes', async () => {
    const cwd = folder();
    expect(await bxc('decode base64 -o out.zip', { cwd, input: 'UEs=' })).toMatchObject(success(''));
    expect(contents(cwd)).toEqual({ 'out.zip': 'PK' });
  });

  it.each(['', 'x\n'])('replaces nothing when %j gives no result', async (input) => {
    const cwd = folder({ old: 'old' });
    expect((await bxc('convert --keep-going --output old', { cwd, input })).status).toBe(1);
    expect(contents(cwd)).toEqual({ old: 'old' });
  });

  it('holds the good lines with --keep-going', async () => {
    const cwd = folder();
    expect((await bxc('convert --keep-going --output new', { cwd, input: '1\nx\n2' })).status).toBe(1);
    expect(contents(cwd)).toEqual({ new: '1\n2\n' });
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('changes nothing and leaves nothing on %s', POSIX, async (signal) => {
    const cwd = folder({ old: 'old' });
    const { child, done } = start('convert --output old', { cwd });
    // More than a pipe holds, so results have been written by the time that it is taken.
    await new Promise((resolve) => child.stdin.write('12345678\n'.repeat(100_000), resolve));
    child.kill(signal);
    expect((await done).signal).toBe(signal);
    expect(contents(cwd)).toEqual({ old: 'old' });
  });

  it('does not replace a file that the shell holds open', POSIX, async () => {
    const cwd = folder();
    const run = `"${process.execPath}" "${CLI}"`;
    await launch('sh', ['-c', `{ echo a; ${run} 1 -o /dev/stdout; ${run} 2 -o /dev/stderr; echo b; } >>log 2>&1`], {
      cwd,
    }).done;
    expect(contents(cwd)).toEqual({ log: 'a\n1\n2\nb\n' });
  });
});
