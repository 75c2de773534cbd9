import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { COMMAND } from './built.ts';

function bxcOnSmallHeap(args, input = '') {
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 26 };
  return spawnSync(process.execPath, ['--max-old-space-size=256', COMMAND, ...args], options);
}

test.each([
  [['9^9^9']],
  [['1e999999999']],
  [['1 << 10^12']],
  [['(10^10)!']],
  [['(1/3)^(10^10)']],
  [['('.repeat(50_000)]],
  [['--places', '1000000000', '1/3']],
  [['--places', '1000000000', 'pi()']],
  [['convert', '--to', '2', '--places', '1000000000', '0.1']],
  [['convert', '--to', '2', '--width', '1000000000', '1']],
  [['convert', '--to', '2', '--bits', '1000000000', '1']],
])('case %# is refused under a 256 MB heap, with a message and no stack trace', (args) => {
  const { status, stdout, stderr } = bxcOnSmallHeap(args);
  expect([1, 2]).toContain(status);
  expect(stdout).toBe('');
  expect(stderr).toMatch(/100 million|1,000/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stderr.length).toBeLessThan(600);
});

test('ten million digits of a power fit in that heap', () => {
  const digits = bxcOnSmallHeap(['7^12000000']).stdout.trim();
  let ending = 1n;
  for (const bit of (12_000_000).toString(2)) ending = (ending * ending * (bit === '1' ? 7n : 1n)) % 10n ** 60n;
  expect(digits.length).toBe(Math.ceil(12_000_000 * Math.log10(7)));
  expect(BigInt(digits.slice(-60))).toBe(ending);
});

test('a fraction with an enormous period stays a fraction', () => {
  const denominator = `1${'0'.repeat(99_998)}7`;
  expect(bxcOnSmallHeap(['1/(10^99999+7)']).stdout).toBe(`1/${denominator}\n`);
});

test('the library evaluates two million statements in that heap', () => {
  const entry = JSON.stringify(new URL('../../../dist/calculator.js', import.meta.url).href);
  const script = `import { evaluate } from ${entry};
    console.log(evaluate('$x=0;' + '1;$x=$x+1;'.repeat(1_000_000)).text);`;
  const args = ['--max-old-space-size=256', '--input-type=module', '--eval', script];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout).toBe('1000000\n');
});
