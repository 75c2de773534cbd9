import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { EXAMPLES } from '../src/arguments/examples.ts';
import { bxc, CLI, folder, launch, ROOT, start, success } from './bxc.ts';

describe.concurrent('arguments', () => {
  it.each([
    ['-2^2', '-4'],
    ['31x = 25', 'base x = 8'],
    ['--threads 3 2^100', '1267650600228229401496703205376'],
    ['-FF + 1 --base 16', '-FE'],
    ['-b 16 -- -b', '-B'],
    ['--5', '5'],
    ['--base 36 --to 10 calc web', '41987'],
    ['--base 36 -- web', 'WEB'],
    ['--to -2 convert -3', '1101'],
    ['convert --to 2 --separator -h 5', '1-h0-h1'],
    ['sqrt(2)', '≈ 1.414213562373095048801688724210'],
    ['--places 2 --rounding floor -1/3', '-0.34'],
  ])('bxc %s', async (args, result) => {
    expect(await bxc(args)).toMatchObject(success(`${result}\n`));
  });

  it.each([
    ['--bse 3 1', /Did you mean --base/],
    ['1 --base', /argument missing/],
    ['--base 63 1', /from 2 to 62/],
    ['--file a.txt 1', /not both/],
    ['table subtract', /add, multiply/],
    ['explain', /missing required argument/],
  ])('bxc %s is bad usage', async (args, message) => {
    expect(await bxc(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  it('tells the version of the package', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await bxc('--version')).toMatchObject(success(`${version}\n`));
  });

  it.each(['--help', 'help convert', 'encode -h'])('bxc %s has examples', async (args) => {
    expect(await bxc(args)).toMatchObject(success(expect.stringMatching(/^Usage: bxc.*Examples:/s)));
  });

  const examples = Object.values(EXAMPLES).flatMap((text) => [...text.matchAll(/^ {2}(.*bxc.*)\n +prints (.*)$/gm)]);
  it.each(examples.map(([, command, result]) => [command, result]))(
    'the help is right that %s',
    POSIX,
    async (command, result) => {
      const script = `bxc() { "${process.execPath}" "${CLI}" "$@"; }; ${command}`;
      expect((await launch('sh', ['-c', script]).done).stdout.trimEnd()).toBe(result);
    },
  );

  it("reads file names from where npm start was typed, and only for this package's script", async () => {
    const typedIn = folder({ 'sums.txt': '1+1' });
    const env = { INIT_CWD: typedIn, npm_lifecycle_event: 'start', npm_package_json: join(ROOT, 'package.json') };
    expect(await bxc('--file sums.txt', { cwd: ROOT, env })).toMatchObject(success('2\n'));
    const cwd = folder({ 'sums.txt': '2+2', 'package.json': '{}' });
    const theirs = { ...env, npm_package_json: join(cwd, 'package.json') };
    expect(await bxc('--file sums.txt', { cwd, env: theirs })).toMatchObject(success('4\n'));
  });
});

describe.concurrent('lines', () => {
  it('share variables and settings', async () => {
    const input = '$x = 1/3\r\n\r\n$ans * 3 + $x\n:base 16\n:to 2\nF\n:to off\n:places 1\n1/3\n:quit\n1';
    expect(await bxc('', { input })).toMatchObject(success('0.(3)\n1.(3)\n1111\n0.5\n'));
  });

  it('explain the last expression with the values that it had', async () => {
    expect((await bxc('', { input: '47\n$ans + 85\n:explain' })).stdout).toMatch(
      /^47\n132\n47 \+ 85\n.*Answer: 132\n$/s,
    );
  });

  it('stop at a bad one, unless told to keep going', async () => {
    const input = '1\n\n2 + G\n3';
    const stderr = expect.stringMatching(/^bxc: line 3: "G".*\n {2}2 \+ G\n {6}\^\n/);
    expect(await bxc('', { input })).toMatchObject({ status: 1, stdout: '1\n', stderr });
    expect(await bxc('--keep-going', { input })).toMatchObject({ status: 1, stdout: '1\n3\n', stderr });
  });

  it.each([
    ['', ''],
    ['convert', expect.stringMatching(/^bxc: note: line 2: "1\.250" .* may separate thousands.*\n$/)],
  ])('are answered by bxc %s before the pipe ends', async (args, stderr) => {
    const { child, until, done } = start(args);
    child.stdin.write('7\n');
    await until(/7\n/);
    child.stdin.write('1.250\n');
    await until(/1\.25\n/);
    child.stdin.end();
    expect(await done).toMatchObject({ status: 0, stdout: '7\n1.25\n', stderr });
  });
});

describe.concurrent('errors', () => {
  const caretLines = async (expression) => (await bxc([expression])).stderr.split('\n').slice(1, 3);

  it('put the caret under wide characters, tabs and escapes', async () => {
    expect(await caretLines('１２\t+ Ｇ')).toEqual(['  １２ + Ｇ', '         ^']);
    expect(await caretLines('1+\x1b[2J')).toEqual(['  1+\\u{1b}[2J', '    ^']);
  });

  it('show only the part of a long line that is near the fault', async () => {
    const [text, caret] = await caretLines(`${'1+'.repeat(5000)}G${'+1'.repeat(5000)}`);
    expect(text).toMatch(/^ {2}….{60,76}…$/);
    expect(text[caret.indexOf('^')]).toBe('G');
  });

  it.each([
    ['9^9^9'],
    ['1e999999999'],
    ['1<<10^12'],
    ['(10^10)!'],
    ['(1/3)^(10^10)'],
    [['('.repeat(50_000)]],
    ['--places 1000000000 1/3'],
    ['convert --width 1000000000 1'],
    ['convert --to 2 --bits 1000000000 1'],
    ['--file missing.txt'],
    ['--file .'],
  ])('refuse case %# in a few lines with no stack trace', async (args) => {
    const stderr = expect.stringMatching(/^bxc: (?!Something unexpected).{10,200}\n(?:.{1,80}\n +\^\n)?$/);
    expect(await bxc(args)).toMatchObject({ status: 1, stdout: '', stderr });
  });
});

describe.concurrent('explain and table', () => {
  it('give the working as text, JSON and LaTeX', async () => {
    expect((await bxc('explain --base 5 34 + 23')).stdout).toMatch(/carry 1.*Answer: 112/s);
    expect(JSON.parse((await bxc('explain --format json --to 2 -5')).stdout)).toMatchObject({ answer: '-101', to: 2 });
    expect((await bxc('explain --format latex 47*85')).stdout).toContain('\\begin{');
  });

  it("print a base's table", async () => {
    const table = ['× │  0  1  2', '──┼─────────', '0 │  0  0  0', '1 │  0  1  2', '2 │  0  2 11', ''];
    expect(await bxc('table --base 3 multiply')).toMatchObject(success(table.join('\n')));
  });
});
