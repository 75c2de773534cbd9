import { expect, it } from 'vitest';
import { bxc, success } from './bxc.ts';

it.each([
  [['-l'], 'scale=10; 4*a(1)\n', /option of bc[^$]*trunc\(4\*atan\(1\), 10\) {2}gives {2}3\.1415926535\n$/],
  [['-lq'], 'obase=16\nibase=16\nFF-1\nquit\n', /FF-1 from 16 to 16 {2}gives {2}FE\n$/],
  [['-l'], '1\n2\n', /Leave it out.*\n$/],
  [['-q', '2^10'], '', /2\^10 {2}gives {2}1024\n$/],
  [['-l', '+', '1'], '', /write \$l/],
  [['obase=16;ibase=16;FF-1'], '', /--to 16 --base 16.*gives {2}FE\n$/s],
  [[], 'ibase=16\n', /":base 16" and ":to 10"/],
  [[], ':base 16\nobase=A\n', /":to 10"/],
  [['sum(k=1,100,k)'], '', /gives {2}5050\n$/],
  [['for(i=1,10,print(i))'], '', /no loops/],
  [['f(x)=x^2'], '', /no user-defined functions/],
  [['convert', '--from', '12'], '1X\n', /--from dozenal/],
])('bxc %j with the input %j is advised', async (args, input, message) => {
  expect(await bxc(args, { input })).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

it('a very long line of bc is refused without being translated', async () => {
  const { status, stderr } = await bxc([], { input: `scale=2;${'/* '.repeat(300_000)}\n` });
  expect(status).toBe(1);
  expect(stderr).toMatch(/setting of bc/);
  expect(stderr).not.toMatch(/--places/);
});

it('-l is still a number in base 36', async () => {
  expect(await bxc('--base 36 --to 10 -l')).toMatchObject(success('-21\n'));
});

it.each([
  ['--sign-magnitude 5', '--sign magnitude'],
  ['--round-half-even 5', '--rounding halfEven'],
  ['--little-endian 5', '--byte-order little'],
  ['explain --latex 1+1', '--format latex'],
])('bxc %s points to %s', async (line, meaning) => {
  expect(await bxc(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(`(Did you mean ${meaning}?)`) });
});
