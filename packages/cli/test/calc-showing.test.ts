import { FUNCTIONS } from '@bxc/calculator/syntax';
import { expect, it } from 'vitest';
import { complete } from '../src/prompt/completer.ts';
import { bxc, success } from './bxc.ts';

it('a pipe gets the exact result, and standard error the readable one', async () => {
  const expected = { status: 0, stdout: '617/2839\n', stderr: 'bxc: ≈ 0.217330045791\n' };
  expect(await bxc('1234/5678')).toMatchObject(expected);
  expect(await bxc('--strict 1234/5678')).toMatchObject(expected);
  expect(await bxc('--quiet 1234/5678')).toMatchObject(success('617/2839\n'));
});

it('a batch is told only its first readable result', async () => {
  expect(await bxc('', { input: '1\n1234/5678\n1/2839\n:exact\n' })).toMatchObject({
    stdout: '1\n617/2839\n1/2839\n1/2839\n',
    stderr: 'bxc: line 2: ≈ 0.217330045791\n',
  });
});

it.each([[[]], [['--strict']], [['explain']]])('bxc %j shows what the other reading gives', async (args) => {
  expect((await bxc([...args, '1 << 10'])).stderr).toMatch(/\n {2}1 shl 10 {2}gives {2}1024\n$/);
});

it('a refused line keeps its suggestion', async () => {
  const { status, stderr } = await bxc('', { input: '6/2(1+2)\n' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^bxc: line 1: .*\^\n.+ {2}gives {2}[19]\n$/s)]);
});

it('a long suggestion is shortened, and its hidden characters are spelt out', async () => {
  const { stderr } = await bxc([`${'0+'.repeat(1000)}1 << 1 # \x1b[2J`]);
  expect(stderr).toMatch(/\n {2}0\+.{20,80} {2}gives {2}2\n$/);
  expect(stderr).not.toContain('\x1b');
});

it('--strict lets the result in a shared base pass', async () => {
  const expected = { status: 0, stdout: '122\n', stderr: expect.stringContaining('172') };
  expect(await bxc(['--strict', '461₈ - 267₈'])).toMatchObject(expected);
});

it.each([
  ['--places 2 pi', '3.14'],
  ['--places 2 e', '2.72'],
  ['2 x 3', '6'],
  ['34 + 23 in base 5', '112'],
  ['255 -> hex', 'FF'],
  ['-5 in binary', '-101'],
])('bxc %s is an expression', async (args, result) => {
  expect(await bxc(args)).toMatchObject({ status: 0, stdout: `${result}\n` });
});

it('both helps name every function, within 80 columns', async () => {
  for (const { stdout } of [await bxc('calc --help'), await bxc('', { input: ':help\n' })]) {
    const grammar = stdout.slice(stdout.indexOf('Operators:'));
    for (const { usage } of Object.values(FUNCTIONS)) expect(grammar).toContain(` ${usage.split('(')[0]}`);
    expect(grammar.split('\n').filter((line) => line.length > 80)).toEqual([]);
  }
});

it.each([
  [':help NCR', /^binomial\(n, k\) .*choose/],
  ['help sqrt()', /^sqrt\(x\) /],
  [':help places', /^:places N /],
  [':help prime', /isPrime.*nextPrime/s],
])('%s describes it', async (line, pattern) => {
  expect(await bxc('', { input: line })).toMatchObject(success(expect.stringMatching(pattern)));
});

it('help on an unknown name is refused', async () => {
  expect(await bxc('', { input: ':help zzz' })).toMatchObject({ status: 1, stderr: expect.stringContaining('"zzz"') });
});

it.each([
  ['2pi', ['pi']],
  ['1 + an', ['ans']],
  ['ispr', ['isprime(']],
  ['255 to bina', ['binary']],
  ['pi in deg', ['degrees']],
  [':help sq', ['sqrt']],
  [':exa', [':exact']],
])('Tab after %s offers %j', (line, offers) => {
  expect(complete(line, [])[0].map((offer) => offer.toLowerCase())).toEqual(expect.arrayContaining(offers));
});
