import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { bxc, start, success } from './bxc.ts';

describe.concurrent('values', () => {
  it.each([
    ['010 0xFF -7#66 FF₁₆', '10 255 -48 255'],
    ['--from auto 010', '8'],
    ['--from 62 --to 64 6f4', '6:16:10'],
    ['--to balanced:3 -5', 'T11'],
    ['--to bijective:AB --start 0 0 2', 'A AA'],
    ['--to bijective:AB --signed 0 -1 1', 'A B AA'],
    ['--to alphabet:do,re,mi --symbol-separator , --separator _ 5', 're_mi'],
    ['--from alphabet:AB --ignore-case --alias 1=B ba1', '5'],
    ['--to 2 --places 3 --rounding ceil 0.1', '0.001'],
    ['--to 2 --places source --extra-places 1 0.1', '0.00011'],
    ['--to 16 --fraction --case lower --suffix subscript 0.1', '1/a₁₆'],
    ['--group-separator . --point , --repeat [] 3703/3', '1.234,[3]'],
    ['--from-point , --from-repeat [] 1.234,[3]', '1234.(3)'],
    ['--from 2 --from-group 2 --from-group-separator : 10:01', '9'],
    ['--from 16 --from-separator : F:F', '255'],
  ])('convert %s', async (args, results) => {
    expect(await bxc(`convert ${args}`)).toMatchObject(success(`${results.replaceAll(' ', '\n')}\n`));
  });

  it('go to several targets as a table, CSV or JSON', async () => {
    const table = 'input  base2  base16\n   10   1010       A\n   -1     -1      -1\n';
    expect(await bxc('convert --to 2,16 10 -1')).toMatchObject(success(table));
    expect(await bxc('convert --to 2 --to hex --format csv 10')).toMatchObject(success('input,base2,hex\n10,1010,A\n'));
    const { stdout } = await bxc('convert --to 16,base16,alphabet:a,b --format json 10');
    expect(JSON.parse(stdout)).toEqual([{ input: '10', base16: 'A', base16_2: 'A', alphabet: ',a,' }]);
  });

  it.each([
    ['--to hx 1', 2, /nearest names are hex/],
    ['--to base58 --case upper 1', 2, /is case-sensitive/],
    ['--signed 1', 2, /bijective/],
    ['--file a.txt 1', 2, /not both/],
    ['1,500', 1, /--from-point/],
    ['--base 16 FF', 2, /--from 16.*--to 16/],
    ['--format same 1', 2, /one file or pipe/],
    ['--join --column n', 2, /--join.*cannot be used with.*--column/],
    ['ids.csv', 1, /--file/],
    ['--width 2 --overflow throw 255', 1, /width/],
    ['--width 2 --overflow warn 255', 0, /width of 3, but --width is 2/],
  ])('convert %s ends with %i', async (args, status, message) => {
    expect(await bxc(`convert ${args}`)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});

describe.concurrent('streams', () => {
  it('take more lines than the heap could hold, and agree with BigInt', async () => {
    const values = Array.from({ length: 400_000 }, (_, index) =>
      BigInt.asUintN(64, BigInt(index) * 0x9e3779b97f4a7c15n),
    );
    const { status, stdout } = await bxc('convert --to 2', { input: values.join('\r\n'), heap: 24 });
    expect(status).toBe(0);
    expect(stdout === `${values.map((value) => value.toString(2)).join('\n')}\n`).toBe(true);
  });

  it.each(['', '--format table'])('pass on huge results of short lines one by one %s', async (format) => {
    const { status, bytes } = await bxc(`convert ${format}`, { input: '1e1000000\n'.repeat(50), heap: 32 });
    expect(status).toBe(0);
    expect(bytes.length).toBeGreaterThan(50_000_000);
  });

  it('take a numeral of ten million digits', async () => {
    const { stdout } = await bxc('convert --from 8 --to 16', { input: '7'.repeat(10_000_000) });
    expect(stdout === `${'F'.repeat(7_500_000)}\n`).toBe(true);
  });

  it('end quietly when the reader goes away', async () => {
    const { child, until, done } = start('convert --to 2');
    child.stdin.write('123456789\n'.repeat(500_000));
    await until(/1/);
    child.stdout.destroy();
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  });
});

describe.concurrent('bytes', () => {
  const data = Buffer.concat([Buffer.of(0, 0, 0xff, 0xfe), createHash('sha512').update('bxc').digest()]);

  it.each(['base58', '36', 'alphabet:🌑🌕'])('come back from %s', async (system) => {
    const { stdout } = await bxc(`encode ${system}`, { input: data });
    expect((await bxc(`decode ${system}`, { input: stdout })).bytes).toEqual(data);
  });

  it('agree with Node in base64, and may be wrapped', async () => {
    const text = data.toString('base64');
    expect(await bxc('encode base64', { input: data })).toMatchObject(success(`${text}\n`));
    expect((await bxc('decode base64', { input: text.replace(/.{20}/g, '$&\r\n') })).bytes).toEqual(data);
  });

  it('are refused with the line and place of a bad digit', async () => {
    const stderr = expect.stringMatching(/^bxc: line 2: "!".*\n {2}Yg!=\n {4}\^\n$/);
    expect(await bxc('decode base64', { input: 'Zm9v\nYg!=\n' })).toMatchObject({ status: 1, stdout: '', stderr });
  });

  it('may be UUIDs', async () => {
    const [uuid, short] = ['00000000-0000-0000-0000-000000012345\n', '1111111111111111111oaB\n'];
    expect(await bxc('encode base58flickr --uuid', { input: uuid })).toMatchObject(success(short));
    expect(await bxc('decode base58flickr --uuid', { input: short })).toMatchObject(success(uuid));
  });
});

it('lists the named systems', async () => {
  expect((await bxc('systems')).stdout).toMatch(/^dozenal +12 {2}0123456789XE$/m);
});
