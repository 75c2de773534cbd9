import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { shellText } from '../src/advice/command-line.ts';
import { bxc, CLI, launch, success } from './bxc.ts';

/** Runs a line as it would be pasted. */
const paste = (line) =>
  launch('sh', ['-c', `bxc() { "$NODE" "$CLI" "$@"; }; ${line}`], { env: { NODE: process.execPath, CLI } }).done;

describe('every suggested command line gives what it is said to', () => {
  it.for([
    ['convert --bits 16 0xFF9C', 0, '-100'],
    ['convert --strict --bits 16 0xFF9C', 0, '-100'],
    ['convert --from 2 --bits 8 --sign ones 11111010', 1, '-5'],
    ['convert --from 2 --sign magnitude 10000101', 2, '-5'],
    ['convert --from hex --bits 16 --fraction-bits 15 C000', 1, '-0.5'],
    ['convert --bits 16 --fraction-bits 15 -16384', 1, '-0.5'],
    ['convert --byte-order little 0x3412', 2, '4660'],
    ['convert --from-bits 8 --to 2 -5', 0, '11111011'],
    ['convert --from-bits 16 --from-fraction-bits 15 --to 16 -0.5', 1, 'C000'],
    ['convert --signed 0xFF9C 0x0001', 2, '-100, 1'],
    ['convert --signed --to 2 -5', 2, '11111011'],
    ['convert 200 to hex', 1, 'C8'],
    ['convert FF from hex to bin', 1, '11111111'],
    ['convert FF base 16 to base 3', 1, '100110'],
    ['convert --little-endian --to hex 4660', 2, '3412'],
    ['convert --hex --le --signed 9CFF', 2, '-100'],
    ['convert --hex 255', 2, 'FF', '597'],
    ['convert FF --radix 16', 2, '255'],
    ['convert --obase=2 5', 2, '101'],
    ['convert --precision 3 100/7', 2, '14.286', '14.3'],
    ['convert --unsigned --bits 8 --to 2 5', 2, '00000101'],
    ["convert --to 2 --group 2 --group-separator ' 34_5", 0, "1'00'11"],
    ['convert --sign-magnitude --bits 8 --to 2 -5', 2, '10000101'],
    ['convert --sign-magnitude --from 2 10000101', 2, '-5'],
    ['convert --ones-complement --to 2 -5', 2, '11111010'],
    ['convert --lowercase --to 16 255', 2, 'ff'],
    ['convert --from 12 1X', 1, '22'],
    ['convert 1F', 1, '31'],
    ['convert 1F 10', 1, '31, 16'],
    ['convert 0.9666... $12', 1, '0.9(6), 18'],
    ['convert --bits 16 --to 16 0755', 0, '01ED'],
    ['convert --to float32 0x3F800000', 0, '1'],
    ['float 0x40490FDB', 0, '3.1415927'],
    ['float 3FB999999999999A', 1, '0.1'],
    ['float --to bfloat16 0x3F80', 0, '1'],
    ['float --double 0.1', 2, '0.1'],
  ])('%s', POSIX, async ([line, status, ...results]) => {
    const ran = await bxc(line);
    const offers = [...ran.stderr.matchAll(/^ {2}(bxc .*) {2}gives {2}(.*)$/gm)];
    expect([ran.status, ...offers.map((offer) => offer[2])]).toEqual([status, ...results]);
    for (const [, suggestion, result] of offers) {
      const { stdout, status: ended } = await paste(suggestion);
      const shown = suggestion.startsWith('bxc float') ? /shortest +(.*)/.exec(stdout)[1] : stdout.trim();
      expect([ended, shown.replaceAll('\n', ', ')]).toEqual([0, result]);
    }
  });
});

it.each([
  'convert --bits 8 --to 2 -5',
  'convert --bits 16 --to 16 0xFF9C',
  'convert --bits 8 --from 16 --to 2 E2',
  'convert --bits 8 -5',
  'convert --bits 16 0x7F',
  'convert --bits 16 --fraction-bits 8 3',
  'convert --from-bits 8 200',
  'convert --from-bits 8 --bits 16 0xE2',
  'convert --from-bits 8 --bits 16 --to 16 200',
  'convert --to 16 --byte-order little 4660',
  'convert --from 36 to be or',
  'convert --to float32 10000000',
  'convert --quiet --bits 16 0xFF9C',
  'float 0.1 0xFF 1e10 16777217 1000000000000000',
  'float --from float32 0x40490FDB',
])('%s gets no note', async (line) => {
  expect(await bxc(line)).toMatchObject({ status: 0, stderr: '' });
});

it('offers nothing where the other reading is refused too', async () => {
  const { status, stderr } = await bxc('convert 200 to nowhere');
  expect([status, stderr.includes('bxc convert')]).toEqual([1, false]);
});

it('reads a signed decimal as a raw fixed-point word', async () => {
  expect(await bxc('convert --from-bits 16 --from-fraction-bits 15 -16384')).toMatchObject(success('-0.5\n'));
});

it('gives the readable form of an argument on standard error, when standard output is a pipe', async () => {
  const told = { status: 0, stdout: '617/2839\n', stderr: 'bxc: ≈ 0.217330045791\n' };
  expect(await bxc('convert 1234/5678')).toMatchObject(told);
  expect(await bxc('convert --strict 1234/5678')).toMatchObject(told);
  expect(await bxc('convert --quiet 1234/5678')).toMatchObject(success(told.stdout));
  expect(await bxc('convert --fraction 1234/5678')).toMatchObject(success(told.stdout));
  expect(await bxc('convert', { input: '1234/5678' })).toMatchObject(success(told.stdout));
});

it.each([
  ['-6.25', '-6.25'],
  ['2,8,16', '"2,8,16"'],
  ['-A.8', '"-A.8"'],
  ['1010 0101', '"1010 0101"'],
  ["8'hFF", `"8'hFF"`],
  ['$FF', "'$FF'"],
  ['a!b', "'a!b'"],
  ['a"b', `'a"b'`],
])('a suggested command quotes %s as %s, preferring the double quotes that every shell has', (value, quoted) => {
  expect(shellText({ command: 'convert', flags: [], values: [value] })).toBe(`bxc convert ${quoted}`);
});
