import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { watchForEdits } from '../src/output/edits.ts';
import { bxc, CLI, folder, launch, start, success } from './bxc.ts';

const read = (cwd, name = 'a') => fs.readFileSync(join(cwd, name), 'utf8');
/** The limit on file size ends a run that does feed on itself. */
const shell = (cwd, line) =>
  launch('sh', ['-c', `ulimit -f 200; "${process.execPath}" "${CLI}" ${line}`], { cwd }).done;

describe.concurrent('output that goes to the input', POSIX, () => {
  it.each([
    'convert --file a >>a',
    'convert <a >>a',
    'convert --file soft >>hard',
    'convert --file b --file a >>a',
    'convert --column 1 --file a >>a',
    'convert --file a -o /dev/stdout >>a',
    'convert --file a -o /dev/fd/3 3>>a',
    '--file a >>a',
    '<a >>a',
    'decode base58 --uuid a >>a',
  ])('is refused in bxc %s', async (line) => {
    const cwd = folder({ a: '11\n', b: '12\n' });
    fs.symlinkSync('a', join(cwd, 'soft'));
    fs.linkSync(join(cwd, 'a'), join(cwd, 'hard'));
    expect(await shell(cwd, line)).toMatchObject({ status: 1, stderr: expect.stringMatching(/is also the output/) });
    expect(read(cwd)).toBe('11\n');
  });

  it('is refused if the error messages would be read as input', async () => {
    const cwd = folder({ a: 'x\n' });
    expect((await shell(cwd, 'convert --keep-going --file a 2>>a')).status).toBe(1);
    expect(read(cwd)).toMatch(/^x\nbxc: a is also the output.*\n$/);
  });

  it.each([
    ['convert --to 16 --join --file a >>a', 'B\n'],
    ['convert --to 16 --strict --file a >>a', 'B\n'],
    ['encode base64 a >>a', 'MTEK\n'],
    ['1+1 <a >>a', '2\n'],
  ])('is appended by bxc %s, which has finished reading by then', async (line, added) => {
    const cwd = folder({ a: '11\n' });
    expect(await shell(cwd, line)).toMatchObject(success(''));
    expect(read(cwd)).toBe(`11\n${added}`);
  });
});

describe.concurrent('a file that changes while it is rewritten', POSIX, () => {
  const replaceByRename = (path) => {
    fs.writeFileSync(`${path}.new`, '77\n');
    fs.renameSync(`${path}.new`, path);
  };
  const editKeepingTimes = (path) => {
    fs.writeFileSync(path, '77\n');
    fs.utimesSync(path, 1e9, 1e9);
  };

  it.each([
    ['an append', (path) => fs.appendFileSync(path, '12\n'), { a: '11\n12\n' }],
    ['an append through another name', (path) => fs.appendFileSync(`${path}2`, '1\n'), { a: '11\n1\n', a2: '11\n1\n' }],
    ['an edit that keeps its size and time', editKeepingTimes, { a: '77\n' }],
    ['a replacement', replaceByRename, { a: '77\n' }],
    ['a deletion', fs.unlinkSync, {}],
    ['a change of permissions', (path) => fs.chmodSync(path, 0o600), { a: '11\n' }],
  ])('is left alone after %s', async (_, edit, files) => {
    const cwd = folder({ a: '11\n' });
    fs.utimesSync(join(cwd, 'a'), 1e9, 1e9);
    if (files.a2) fs.linkSync(join(cwd, 'a'), join(cwd, 'a2'));
    const { child, done } = start('--file a --file - --output a', { cwd });
    // More than a pipe holds, so the file has been read by the time that it is taken.
    await new Promise((resolve) => child.stdin.write(`${' '.repeat(1 << 20)}1\n`, resolve));
    edit(join(cwd, 'a'));
    child.stdin.end();
    expect(await done).toMatchObject({ status: 1, stderr: expect.stringMatching(/a was changed or removed/) });
    expect(Object.fromEntries(fs.readdirSync(cwd).map((name) => [name, read(cwd, name)]))).toEqual(files);
  });

  it('is detected by its content if the clock is too coarse', () => {
    const path = join(folder({ a: '11\n' }), 'a');
    const stats = { ...fs.statSync(path, { bigint: true }), ctimeMs: BigInt(Number.MAX_SAFE_INTEGER) };
    const isUnchanged = watchForEdits(path, stats);
    expect(isUnchanged()).toBe(true);
    fs.writeFileSync(path, '77\n');
    Object.assign(stats, fs.statSync(path, { bigint: true }));
    expect(isUnchanged()).toBe(false);
  });
});

const HAS_TOOLS = ['setfacl', 'setfattr'].every((tool) => fs.existsSync(`/usr/bin/${tool}`));

describe.concurrent('a rewritten file', { skip: !HAS_TOOLS && !process.env.BXC_REQUIRE_ACL }, () => {
  it.each([
    ['an ACL that shuts its group out', 'chmod 600 a; setfacl -m u:4321:rw a'],
    ['an extended attribute', 'setfattr -n user.origin -v lab a'],
    ['no ACL, in a folder that hands one down', 'chmod 640 a; setfacl -d -m u:4321:rw .'],
    ['another ACL than its folder hands down', 'setfacl -m g:4322:r a; setfacl -d -m u:4321:rw .'],
    ['an ACL and a second name', 'chmod 600 a; setfacl -m u:4321:rw a; ln a b'],
  ])('keeps %s', async (_, setup) => {
    const cwd = folder({ a: '11\n' });
    const run = (line) => execFileSync('sh', ['-ec', line], { cwd, encoding: 'utf8' });
    const describeFile = 'getfacl -n a; getfattr -d a; ls -A';
    const before = run(`${setup}; ${describeFile}`);
    expect(await bxc('convert --to 16 --file a --output a', { cwd })).toMatchObject(success(''));
    expect([read(cwd), run(describeFile)]).toEqual(['B\n', before]);
  });

  it('is replaced in one step, so that a reader of the old one sees it whole', async () => {
    const cwd = folder({ a: '11\n' });
    execFileSync('setfacl', ['-m', 'u:4321:rw', 'a'], { cwd });
    const reader = fs.openSync(join(cwd, 'a'), 'r');
    await bxc('convert --to 16 --file a --output a', { cwd });
    expect([fs.readFileSync(reader, 'utf8'), read(cwd)]).toEqual(['11\n', 'B\n']);
    fs.closeSync(reader);
  });
});
