import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IS_WINDOWS } from '../../distribution/test/posix.ts';
import { bxc, folder, start } from './bxc.ts';

const ON_BIGINTS = 'prepare: (text) => BigInt(text), print: (x) => String(x)';
const MODULE = 'bench --contenders bigint --sizes 10,40 --seconds 0.01 --module mine.mjs';
const withModule = (source) => folder({ 'mine.mjs': source });

test('the table has times, ratios, exponents and crossovers', async () => {
  const { status, stdout } = await bxc(
    'bench divide --base 7 --sizes 100,20,300x10 --seconds 0.01 --contenders bxc,bigint,jsbi',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^digits +20 +100 +300×10\nbxc( +[\d.]+ [nµm]?s){3}$/m);
  expect(stdout).toMatch(/^jsbi( +([\d.]+×|1\/[\d,]+)){3}$/m);
  expect(stdout).toMatch(/fitted exponent +beats BigInt\nbxc +-?\d\.\d\d +\w.* digits$/m);
});

test('--counts gives exact counts, and skips what would take too long', async () => {
  const { stdout } = await bxc(
    'bench --counts --contenders textbook-schoolbook --sizes 12x5,1e7 --limit 0.01 --format json',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    rows: [{ contender: 'textbook-schoolbook', size: '12x5', counts: { multiplications: 60 } }],
    omitted: [{ size: 1e7, status: 'skipped' }],
  });
});

test('a module on BXCNumbers may print, and its name stays text in the CSV and the chart', async () => {
  const cwd = withModule(`console.log('{}'); export default { name: '=a,"<b>&', run: (x, y) => x.multiply(y) };`);
  const { status, stderr } = await bxc(`${MODULE} --base 62 --output out.csv --chart race.svg`, { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining('wrote to standard output')]);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toMatch(
    /^contender,size,seconds\nbigint,10,.*\n"'=a,""<b>&",10,\d/,
  );
  expect(readFileSync(join(cwd, 'race.svg'), 'utf8')).toMatch(/^<svg[\s\S]*&lt;b&gt;&amp;/);
});

test('a module may print leading zeros', async () => {
  const cwd = withModule(
    'export default { prepare: (text) => BigInt(text), run: (x, y) => x * y, print: (x) => "00" + x };',
  );
  expect(await bxc(`${MODULE} --format csv`, { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^mine,40,\d/m),
  });
});

test('a contender without figures has no line in the table of growth', async () => {
  const { stdout } = await bxc(MODULE, { cwd: withModule('export default { run: (x) => x };') });
  expect(stdout).toMatch(/fitted exponent\nbigint +-?\d\.\d\d\n$/);
});

test('a module converts to the base that it is given', async () => {
  const cwd = withModule('export default { run: (x, base) => x.toBase(base) };');
  const { stdout } = await bxc(`${MODULE} convert --to 7 --format csv`, { cwd });
  expect(stdout).toMatch(/^mine,40,\d/m);
});

test.each([
  ['is wrong', `${ON_BIGINTS}, run: (x, y) => x * y + 1n`, 'mine gave a wrong result at 10 digits'],
  ['throws', 'run() { throw new RangeError("no"); }', 'mine failed at 10 digits: RangeError: no'],
  ['exits', 'run() { process.exit(3); }', 'ended without a result, with status 3'],
  ['hangs', 'run() { for (;;); }', 'It gave no result in'],
  ['is asynchronous', 'run: async (x) => x', 'returned a promise'],
  [
    'changes its operands',
    'prepare: (text) => [BigInt(text)], print: String, run: (x, y) => x[0]++ * y[0]',
    'must not change its operands',
  ],
])('a module that %s gets no figure', async (_, members, message) => {
  const cwd = withModule(`export default { ${members} };`);
  const { status, stdout, stderr } = await bxc(`${MODULE} --limit 0.01 --format json`, { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(JSON.parse(stdout).rows.map(({ contender }) => contender)).toEqual(['bigint', 'bigint']);
});

test.each([
  [undefined, 'There is no such file'],
  ['export default {', 'SyntaxError'],
  ['export const run = () => 1;', 'it has no run function'],
  ['export default { name: "bxc", run() {} };', 'Another contender is named "bxc"'],
])('the module %j is refused, and no file is changed', async (source, message) => {
  const cwd = folder({ 'race.svg': 'old', ...(source && { 'mine.mjs': source }) });
  const { status, stderr } = await bxc(`${MODULE} --chart race.svg`, { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(readFileSync(join(cwd, 'race.svg'), 'utf8')).toBe('old');
});

test.each([
  ['--sizes 1,000', '"000" is not a size'],
  ['convert --sizes 9x9', 'only one operand'],
  ['add --contenders fft', 'fft cannot add'],
  ['--counts --contenders bxc', 'does not count'],
  ['--module mine.mjs --contenders mine', 'leave its name out of --contenders'],
  ['--chart race.png', 'SVG'],
])('bench %s is bad usage', async (args, message) => {
  expect(await bxc(`bench ${args}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.skipIf(IS_WINDOWS)('Ctrl-C prints what was measured, and leaves no process or file', async () => {
  const cwd = withModule(`import { writeSync } from 'node:fs';
    export default { run() { writeSync(2, 'pid ' + process.pid); for (;;); } };`);
  const scratch = folder();
  const { child, done } = start(`${MODULE} --format csv`, { cwd, env: { TMPDIR: scratch } });
  let pid;
  while (!pid) pid = /pid (\d+)/.exec(await once(child.stderr, 'data'))?.[1];
  child.kill('SIGINT');
  // The contender shares the command's standard error, so `done` also waits for its process to end.
  expect(await done).toMatchObject({ status: 130, stdout: expect.stringMatching(/^bigint,10,\d/m) });
  expect(readdirSync(scratch)).toEqual([]);
});

test('after an option, "bench" is still a numeral', async () => {
  expect((await bxc('--base 36 bench')).stdout).toBe('BENCH\n');
});
