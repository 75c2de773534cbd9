import { expect, it } from 'vitest';
import { bxc, folder, success } from './bxc.ts';

it.each([
  [['--to', 'hex', '255'], 'FF'],
  [['--base', 'dozenal', '1E + X'], '29'],
  [['--to', '-3', '146'], '21102'],
  [['--to', 'alphabet:MYBASE', '6*7'], 'YYM'],
  [['--to', '2', '--group', '4', '--width', '8', '5'], '0000 0101'],
  [['255', 'to', 'hex'], 'FF'],
  [['1,234,567'], '1234567'],
  [['--quiet', '1 << 2'], '100'],
  [['table', '--base', 'dozenal', 'add'], expect.stringContaining('E │  E 10 11')],
])('bxc %j', async (args, output) => {
  expect(await bxc(args)).toMatchObject(success(typeof output === 'string' ? `${output}\n` : output));
});

it('prints each kind of note once, and leaves the results alone', async () => {
  const { status, stdout, stderr } = await bxc('', { input: '# sums\n1 << 1\n\n1 << 2 # again\n1;2\nquit\n3\n' });
  expect([status, stdout]).toEqual([0, '10\n100\n2\n']);
  expect(stderr).toMatch(/^bxc: note: line 2: "<<".*\n {2}1 shl 1 {2}gives {2}2\nbxc: note: line 5: ";".*\n$/);
});

it.each(['calc', 'explain'])('%s --strict writes nothing', async (command) => {
  const expected = { status: 1, stdout: '', stderr: expect.stringContaining('not by bits') };
  expect(await bxc([command, '--strict', '1 << 1'])).toMatchObject(expected);
});

it('--strict holds back the lines before a note', async () => {
  expect(await bxc('--strict --keep-going', { input: '1\n1 << 1\n' })).toMatchObject({ status: 1, stdout: '' });
});

it('quit is a numeral where it can be one', async () => {
  expect(await bxc('--base 36', { input: 'quit\nhelp\n' })).toMatchObject(success('QUIT\nHELP\n'));
});

it('--load reads wrapped files, in the base of the expression', async () => {
  const cwd = folder({ a: 'FF\\\r\nFF\r\n', b: ' 0\n 2\n', bad: '12\n3G\n' });
  expect(await bxc(['-b', '16', '--load', 'a=a', '--load', 'b=b', '$a * $b'], { cwd })).toMatchObject(
    success('1FFFE\n'),
  );
  expect(await bxc(['--load', 'a=bad', '$a'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad: "G"'),
  });
});

it.each([
  [['--from', '16', 'FF'], 2, /give --base 16/],
  [['--load', 'a.txt', '1'], 2, /a=a\.txt/],
  [['--base', 'base64', '1'], 2, /cannot be written in base64/],
  [['--to', 'hexx', '1'], 2, /nearest names/],
  [['obase=2'], 1, /--to 2.*":to 2"/],
  [['scale=5; 1/3'], 1, /--places 5/],
])('bxc %j says what to type', async (args, status, message) => {
  expect(await bxc(args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
