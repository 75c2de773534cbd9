import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { bxc, folder, start, success } from './bxc.ts';

const PI =
  '3.1415926535897932384626433832795028841971693993751058209749\n445923078164062862089986280348253421170679821480865132823066\n470938446095505822317253594081284811174502\n';

describe.concurrent('the same text as an argument, in a pipe and in a cell', () => {
  const everyWay = (text) =>
    Promise.all([
      bxc(['convert', '--format', 'json', '--', text]),
      bxc('convert --format json', { input: `${text}\n` }),
      bxc('convert --format json --column n', { input: `x,n\na,"${text.replaceAll('"', '""')}"\n` }),
    ]);

  it.each([
    ['1,234,567', '1234567'],
    ['1.234,5', '1234.5'],
    ['2,5', '2.5'],
    ['1.234', '1.234'],
    ["1'000'000", '1000000'],
    ['010', '10'],
    ['0xFFULL', '255'],
    ["8'hFF", '255'],
    ['$FF', '255'],
    ['2½', '2.5'],
    ['١٢٣', '123'],
    ["'0012", '12'],
    ['="0034"', '34'],
  ])('gives one value for %s', async (text, value) => {
    for (const { stdout, stderr } of await everyWay(text)) {
      expect({ stderr, value: Object.values(JSON.parse(stdout)[0]).at(-1) }).toEqual({ stderr: '', value });
    }
  });

  it.each([
    ['65,535', /--from-point/],
    ['#DIV/0!', /spreadsheet/],
    ['12%', /12 or 12e-2/],
  ])('is refused alike for %s', async (text, message) => {
    for (const outcome of await everyWay(text))
      expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

describe.concurrent('lines and files', () => {
  const wrapped = (2n ** 300n).toString().replace(/.{30}/g, '$&\\\r\n');

  it.each([
    ['convert --to 16', `5\n${wrapped}\n6`, `5\n1${'0'.repeat(75)}\n6\n`],
    ['convert --to 16 --join', wrapped, `1${'0'.repeat(75)}\n`],
    ['calc', '1 + \\\n2\n', '3\n'],
    ['convert --from alphabet:/\\', '\\\\\n\\/\n', '3\n2\n'],
    ['convert --from 16 --join', '    00:01:\n    00:ff\n', '65791\n'],
    ['convert --to 16 --places 20 --join', PI, '3.243F6A8885A308D3131A\n'],
    ['convert --to 16 --split', '10 11\t12\n\n13, 14; 15,\n1,2,3', 'A\nB\nC\nD\nE\nF\n1\n2\n3\n'],
    ['convert --split --from-point ,', '2,5 3,5', '2.5\n3.5\n'],
    ['convert --split --from-point .', '10,20', '10\n20\n'],
    ['decode base64', 'Zm\\\n9v\n', 'foo'],
  ])('bxc %s reads %j', async (args, input, result) => {
    expect(await bxc(args, { input })).toMatchObject(success(result));
  });

  it.each([
    ['convert', '1\\\n2\nx\n', /line 3: /],
    ['convert', '12\\\n', /line 1: /],
    ['convert --split', '10,20', /may separate two numbers/],
    ['convert --from 16', '00:01:\n02\n', /--join/],
  ])('bxc %s refuses %j', async (args, input, message) => {
    expect(await bxc(args, { input })).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  it('are all read in order, each with its own layout and decimal mark', async () => {
    const cwd = folder({
      a: '1.5',
      b: '2,5\n',
      c: '3\nx',
      'd.csv': 'x,n\na,1',
      'e.csv': 'Title\nx;n\nb;2',
      'f.csv': 'n,y\n3,c',
    });
    expect(await bxc('convert --file a --file b', { cwd })).toMatchObject(success('1.5\n2.5\n'));
    expect(await bxc('--file a --file c', { cwd })).toMatchObject({
      stdout: '1.5\n3\n',
      stderr: expect.stringMatching(/^bxc: c, line 2: /),
    });
    const tables = 'convert --column n --file d.csv --file';
    expect(await bxc(`${tables} e.csv`, { cwd })).toMatchObject(success('x,n,n_base10\na,1,1\nb,2,2\n'));
    expect(await bxc(`${tables} f.csv`, { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Column 1 is "n" in f.csv/),
    });
  });

  it('fail after a bad one, even if the reader has gone', async () => {
    const { child, done } = start('convert --keep-going');
    child.stdout.destroy();
    child.stdin.end('1\nx\n2\n');
    expect((await done).status).toBe(1);
  });
});

describe.concurrent('notes', () => {
  const CASES = [
    ['convert', '1\n10 20 30\n40 50 60\n', /line 2: /],
    ['convert', PI, /--join/],
    ['convert --column id', 'id\n1.23457E+15\n1.23458E+15\n', /line 2: .*round/],
    ['convert --from hex --to base64', '00ff\n', /number/],
    ['encode hex', '\n', /base16/],
    ['decode hex', '000a\n', /base16/],
  ];

  it.each(CASES)('are printed once by bxc %s, and change nothing else', async (args, input, message) => {
    const { stdout, ...quiet } = await bxc(`${args} --quiet`, { input });
    expect(quiet).toMatchObject({ status: 0, stderr: '' });
    const noted = await bxc(args, { input });
    expect(noted).toMatchObject({ status: 0, stdout, stderr: expect.stringMatching(/^bxc: note: .*\n$/) });
    expect(noted.stderr).toMatch(message);
  });

  it.each(CASES)('leave nothing written by bxc %s --strict', async (args, input, message) => {
    const refusal = { status: 1, stdout: '', stderr: expect.stringMatching(message) };
    const cwd = folder();
    expect(await bxc(`${args} --strict`, { input })).toMatchObject(refusal);
    expect(await bxc(`${args} --strict --output out`, { input, cwd })).toMatchObject(refusal);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('end a strict run that keeps going, and do not touch a clean one', async () => {
    expect(await bxc('convert --strict --keep-going', { input: '1\n10 20 30\n2' })).toMatchObject({
      status: 1,
      stdout: '',
    });
    expect(await bxc('convert --strict', { input: '1\n1 000\n' })).toMatchObject(success('1\n1000\n'));
  });
});

describe.concurrent('notes about systems', () => {
  it.each([
    ['convert --from Q0.15 4000', '-0.5\n', /write Q1\.15/],
    ['convert --to Q3.12 1.5', '1800\n', /write Q4\.12/],
    ['convert --from hex --to base58 00ff', '5Q\n', /decode base16 and then encode base58/],
    ['convert --from base58 --to hex 115T', '102\n', /decode base58 and then encode base16/],
  ])('%s keeps its result and says what else to type', async (args, stdout, message) => {
    expect(await bxc(args)).toMatchObject({ status: 0, stdout, stderr: expect.stringMatching(message) });
  });

  it('are left out where a width keeps the leading zeros', async () => {
    expect(await bxc('convert --from hex --to base58 --width 3 00ff')).toMatchObject(success('15Q\n'));
  });
});
