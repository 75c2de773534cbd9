import { expect, it } from 'vitest';
import { bxc, success } from './bxc.ts';

it.each([
  [['--bits', '32', '--to', 'hex', '(0xDEADBEEF >> 4) ^ 0xFF'], '', '0DEADB11\n'],
  [['--base', '36', '--to', '10', 'float'], '', '26205509\n'],
  ['', ':bits 8 signed\n0xFF\n:bits\n:bits off\n0xFF\n', '-1\n:bits 8 signed\n255\n'],
  ['convert --to float32,bcd --column x', 'x\n1\n', 'x,x_float32,x_bcd\n1,3F800000,0001\n'],
  ['convert --to 2 --bits 8 --fraction-bits 2 --sign magnitude -7.25', '', '10011101\n'],
  ['convert --from 16 --from-bits 16 --from-fraction-bits 8 --from-byte-order little 80FF', '', '-0.5\n'],
  ['convert --from time --to mixed:24:60:60 25:01:01', '', '1:1:1:1\n'],
  [
    'convert --to roman,zeckendorf,Q8.8,5-adic --column x',
    'x\n12\n',
    'x,x_roman,x_zeckendorf,x_Q8.8,x_5-adic\n12,XII,10101,0C00,22\n',
  ],
  ['convert --from phi --places 5 --column x', 'x\n10\n', 'x,x_base10\n10,1.61803\n'],
  ['convert --from 2-adic --to 1.5 --places 3 (01)', '', '-0.001\n'],
])('bxc %j', async (args, input, output) => {
  expect(await bxc(args, { input })).toMatchObject(success(output));
});

it('float shows the fields, the exact value, the error and the neighbours', async () => {
  const { stdout } = await bxc('float 0.1');
  expect(stdout).toMatch(
    /float32 3DCCCCCD.*01111011 +123 - 127 = -4.*0\.100000001490116119384765625.*1\.49012e-9.*3DCCCCCC.*3DCCCCCE.*float64 3FB999999999999A/s,
  );
  expect((await bxc('float --from float32 00000001')).stdout).toMatch(/subnormal.*shortest +1e-45\n/s);
  expect(await bxc('float --from float32 40A7')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('8 hex digits'),
  });
  expect(await bxc('float --to hex 1')).toMatchObject({ status: 2 });
});
