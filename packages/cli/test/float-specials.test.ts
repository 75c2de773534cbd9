import { expect, test } from 'vitest';
import { bxc } from './bxc.ts';

test.concurrent.each([
  [['convert', '--to', 'float32', '-0.0', 'inf', 'nan'], '80000000\n7F800000\n7FC00000\n', /^$/],
  [['convert', '--from', 'float32', '--to', 'float16', 'FF800000'], 'FC00\n', /^$/],
  [['convert', '--to', 'float32', '1e39'], '7F800000\n', /too large for float32/],
  [['convert', '--to', 'float32', '--rounding', 'trunc', '1e39'], '7F7FFFFF\n', /last finite value/],
  [['convert', '--to', 'float32', '-1e-46'], '80000000\n', /becomes minus zero/],
  [['convert', '--to', 'float32', '1e-45', '3.4028235e38'], '00000001\n7F7FFFFF\n', /^$/],
  [['convert', '--to', '16', 'inf'], '', /not a finite number/],
  [['convert', '--bits', '16', '--to', '16', '0755'], '02F3\n', /0o755/],
  [['--bits', '16', '0755 + 1'], '756\n', /0o755/],
  [['0755 + 1'], '756\n', /^$/],
  [['-0.0 to float32'], '80000000\n', /^$/],
  [['-inf to float16'], 'FC00\n', /^$/],
  [['exp(-200) to float32'], '≈ 00000000\n', /too small for float32/],
])('%j', async (args, output, told) => {
  const { stdout, stderr } = await bxc(args);
  expect(stdout).toBe(output);
  expect(stderr).toMatch(told);
});

test('a column keeps them', async () => {
  const { stdout } = await bxc('convert --to float32 --column x', { input: 'x\n-0.0\ninf\nNaN\n' });
  expect(stdout).toBe('x,x_float32\n-0.0,80000000\ninf,7F800000\nNaN,7FC00000\n');
});

test('the working names the fields', async () => {
  const { stdout } = await bxc('explain --from float64 --to float32 7FF0000000000000');
  expect(stdout).toContain('an exponent of all ones and a fraction of all zeros: 7F800000');
});
