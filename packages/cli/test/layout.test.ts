import { describe, expect, it } from 'vitest';
import { bxc, success } from './bxc.ts';

const convert = (input, flags = '--column n') => bxc(`convert --to 16 ${flags}`, { input });
const refusal = (message) => ({ status: 1, stderr: expect.stringMatching(message) });

describe.concurrent('the header', () => {
  it.each([
    [',n\nmin,1\nn,3\n', '--column n', ',n,n_base16\nmin,1,1\nn,3,3\n'],
    [',n\nmin,1\nn,3\n', '--column 2', ',n,n_base16\nmin,1,1\nn,3,3\n'],
    ['\nx,\n', '--column 2 --header', 'x,,base16\n'],
    ['n,,\n1,a,b\n2,n,c\n', '--column n', 'n,,,n_base16\n1,a,b,1\n2,n,c,2\n'],
    ['x,n\na,1\nb;n;c,2\n', '--column n', 'x,n,n_base16\na,1,1\nb;n;c,2,2\n'],
  ])('is the first row that can be one in %j with %s', async (input, flags, result) => {
    expect(await convert(input, flags)).toMatchObject(success(result));
  });

  it.each(['--column n', '--column 2'])('is found under a long preamble with %s', async (flags) => {
    const input = `${`# ${'note '.repeat(60)}\n`.repeat(1500)}x;n\na;10\n`;
    expect(await convert(input, flags)).toMatchObject(success('x,n,n_base16\na,10,A\n'));
  });
});

describe.concurrent('the layout', () => {
  it.each([
    ['n,x\n', '--column n', 'n,x,n_base16\n'],
    ['', '--column 1', ''],
  ])('takes a first cell of 300,000 digits under %j', async (header, flags, heading) => {
    const digits = '7'.repeat(300_000);
    const { stdout } = await convert(`${header}${digits},a\n10,b\n`, `--from 8 ${flags}`);
    expect(stdout === `${heading}${digits},a,${'F'.repeat(225_000)}\n10,b,8\n`).toBe(true);
  });

  it('takes 16,000 columns', async () => {
    const names = Array.from({ length: 16_000 }, (_, index) => `a rather long heading ${index}`).join(',');
    const row = '1,'.repeat(16_000);
    const { stdout } = await convert(`${names},n\n${row}255\n`);
    expect(stdout === `${names},n,n_base16\n${row}255,FF\n`).toBe(true);
  });

  it.each([0, 300, 100_000])('keeps a remark after %i rows apart from the results', async (count) => {
    const { stdout, status } = await convert(`n,m\n${'5,1\n'.repeat(count)}10,a,remark\n11,2\n`);
    expect({ status, end: stdout.split('\n').slice(-3) }).toEqual({
      status: 0,
      end: ['10,a,A,remark', '11,2,B', ''],
    });
  });

  it('keeps a remark in JSON', async () => {
    const { stdout } = await convert('n,m\n5,1\n10,2,late\n', '--column n --format json');
    expect(JSON.parse(stdout)[1]).toEqual({ n: '10', m: '2', n_base16: 'A', column4: 'late' });
  });

  it.each(['n,x\n5,a\n1,024,b\n', 'x,n,y\na,5,b\nRoom, 7,10,c\n'])(
    'refuses cells that may have moved in %j',
    async (input) => {
      expect(await convert(input)).toMatchObject(refusal(/line 3: The row has/));
    },
  );
});

describe.concurrent('quotation marks', () => {
  const STRAY = '"Tall\t11\nmid\t5\nsmall"\t12\n';
  const RESULTS = '"""Tall",11,B\nmid,5,5\n"small""",12,C\n';

  it.each([0, 50_000])('are plain characters in TSV once a row after %i others shows it', async (count) => {
    const { stdout, stderr } = await convert(`x\tn\n${'é\t1\n'.repeat(count)}"Big" box\t10\n${STRAY}`);
    expect(stderr).toBe('');
    expect(stdout === `x,n,n_base16\n${'é,1,1\n'.repeat(count)}"""Big"" box",10,A\n${RESULTS}`).toBe(true);
  });

  it('get a note where they join rows of TSV, and can be turned off', async () => {
    expect(await convert(`x\tn\n${STRAY}`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/lines 2 to 4.*--no-quote/),
    });
    expect(await convert(`x\tn\n${STRAY}`, '--column n --no-quote')).toMatchObject(success(`x,n,n_base16\n${RESULTS}`));
  });

  it('keep the line ends inside a cell', async () => {
    expect(await convert('x,n\r\n"a\r\nb\rc\n",10\r\n')).toMatchObject(success('x,n,n_base16\n"a\r\nb\rc\n",10,A\n'));
  });

  it('keep the spaces of a numeral where a space is a digit', async () => {
    const args = ['convert', '--from', 'alphabet:_ ', '--to', '2'];
    expect(await bxc([...args, '--column', 'n'], { input: 'n\n" _ "\n' })).toMatchObject(
      success('n,n_base2\n" _ ",101\n'),
    );
    expect(await bxc(args, { input: '" _ "\n' })).toMatchObject(success('101\n'));
  });
});

describe.concurrent('a broken encoding', () => {
  const wide = (text) => Buffer.from(text, 'utf16le');
  it.each([
    ['--encoding us-ascii', Buffer.from('x,n\n\xe9,1\n', 'latin1')],
    ['--encoding unicode-1-1-utf-8', Buffer.from('x,n\n\xe9,1\n', 'latin1')],
    ['--encoding UTF_8', Buffer.from('x,n\n\xe9,1\n', 'latin1')],
    ['--encoding shift_jis', Buffer.from('n,x\n1,\x83', 'latin1')],
    ['', Buffer.concat([wide('\ufeffx,n\na,1'), Buffer.of(0x32)])],
    ['', wide('\ufeffx,n\n\ud83d,1\n')],
    ['', wide('\ufeffx,n\n\ude00,1\n').swap16()],
    ['', wide('\ufeffn,x\n1,\ud83d')],
    ['', Buffer.from(Uint32Array.of(0xfeff, 0x6e, 0x0a, 0x110000).buffer)],
    ['', Buffer.from(Uint32Array.of(0xfeff, 0x6e, 0x0a, 0x31).buffer).subarray(0, -1)],
  ])('stops the run in case %#', async (flags, input) => {
    expect(await convert(input, `--column n --keep-going ${flags}`)).toMatchObject(
      refusal(/line 2: .*(?:is not|middle)/),
    );
  });

  it('is not seen in pairs that straddle two pieces, or in a true replacement character', async () => {
    const name = `\ufffd${'😀'.repeat(70_001)}a${'😀'.repeat(70_001)}`;
    const { stdout } = await convert(wide(`\ufeffx,n\n${name},10`).swap16());
    expect(stdout === `x,n,n_base16\n${name},10,A\n`).toBe(true);
  });
});
