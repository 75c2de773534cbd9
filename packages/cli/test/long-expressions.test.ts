import { expect, test } from 'vitest';
import { bxc } from './bxc.ts';

test.each([
  ['statements', (n) => `${'1;'.repeat(n)}1`],
  ['assignments', (n) => `${'$x=1;'.repeat(n)}1`],
  ['terms', (n) => `${'0+'.repeat(n)}1`],
  ['arguments', (n) => `max(${'0,'.repeat(n)}1)`],
])('a line with more %s than the heap holds is an error, not a crash', async (_, repeated) => {
  const { stdout, stderr } = await bxc([], { input: `${repeated(20_000)}\n${repeated(2_000_000)}\n`, heap: 64 });
  expect(stdout).toBe('1\n');
  expect(stderr).toContain('line 2: The expression is too long for the memory available.');
});
