import { describe, expect, it } from 'vitest';
import { bxc, success } from './bxc.ts';

const convert = (input, flags = '--column v') =>
  bxc(['convert', '--to', '16', ...(typeof flags === 'string' ? flags.split(' ').filter(Boolean) : flags)], { input });
const refusal = (message) => ({ status: 1, stderr: expect.stringMatching(message) });
const noted = (stdout, message) => ({ status: 0, stdout, stderr: expect.stringMatching(message) });
const lines = (...texts) => `${texts.join('\n')}\n`;
/** «» marks what is added to the text. */
const ADDED = /«(.*?)»/g;

async function expectAdded(text, flags = '--column v') {
  expect(await convert(text.replace(ADDED, ''), `${flags} --format same`)).toMatchObject(
    success(text.replace(ADDED, '$1')),
  );
}

describe.concurrent('several columns', () => {
  it.each(['--column lo,hi', '--column lo --column HI', '--column 1,2', '--column 1,hi', '--column lo,hi,lo'])(
    'each get a result with %s',
    async (flags) => {
      const result = 'lo,hi,lo_base16,hi_base16\n3,20,3,14\n,75,,4B\n';
      expect(await convert('lo,hi\n3,20\n,75\n', flags)).toMatchObject(success(result));
    },
  );

  it('are added in the order asked, for each target', () =>
    expectAdded('a;b«;b_base16;b_base2;a_base16;a_base2»\r\n1;2,5«;2,8;10,1;1;1»\r\n', '--to 2 --column b,a'));

  it('keep the good cell of a bad row', async () => {
    const { status, stdout } = await convert('a,b\nx,10\n', '--column a,b --keep-going --format json');
    expect([status, JSON.parse(stdout)]).toEqual([1, [{ a: 'x', b: '10', a_base16: null, b_base16: 'A' }]]);
  });

  it.each([
    ['"a,b",a,b\n10,11,12\n', 'a,b', '"a,b",a,b,"a,b_base16"\n10,11,12,A\n'],
    ['a, b;c\n10;11\n', 'a, b,c', '"a, b",c,"a, b_base16",c_base16\n10,11,A,B\n'],
    ['a,b\n', 'a,b', 'a,b,a_base16,b_base16\n'],
    ['a,b\n10\n', 'a,b', '"a,b","a,b_base16"\n10,A\n'],
    ['x;0,5\na;10\n', '0,5', 'x,"0,5","0,5_base16"\na,10,A\n'],
    ['a,b,c\n10,11,"a,b"\n', 'a,b', 'a,b,c,a_base16,b_base16\n10,11,"a,b",A,B\n'],
    ['10,11\n1,2\n', '1,2', '10,11,A,B\n1,2,1,2\n'],
  ])('are distinguished from a name with a comma in %j', async (input, name, result) => {
    expect(await convert(input, ['--column', name])).toMatchObject(success(result));
  });

  it('are not found by splitting one column at its decimal commas', async () => {
    const result = '"Price, EUR","Price, EUR_base16"\n"2,5",2.8\n';
    expect(await convert('Price, EUR\n2,5\n', ['--column', 'Price, EUR'])).toMatchObject(noted(result, /--delimiter/));
  });

  it('must all be there', async () => {
    expect(await convert('a,b\n1,2\n', '--column a,c')).toMatchObject(refusal(/no column "c"/));
  });
});

describe.concurrent('a numeral with an ambiguous decimal mark', () => {
  const resultOf = async (others) => {
    const { stdout, stderr } = await convert(`v\tx\ty\n1.125\t${others}\n`, '--column v --format json');
    return [JSON.parse(stdout)[0].v_base16, stderr];
  };

  it.each([
    ['1.300,50\t1.2', '465', /^$/],
    ['3,75 €\ta', '465', /thousands, because "3,75 €"/],
    ['3,75\t1.5', '1.2', /fraction, although "3,75"/],
    ['192.168.100.200\t21.12.2024', '1.2', /^$/],
    ['1,2\ta\n2\t1,2,3\ta', '1.2', /fraction, but its point may separate thousands/],
  ])('takes the decimal mark that %j shows', async (others, result, note) => {
    expect(await resultOf(others)).toEqual([result, expect.stringMatching(note)]);
  });

  it('gets a note where it may be a serial number', async () => {
    expect(await convert('#0007\n#0010\n', '')).toMatchObject(
      noted('7\n10\n', /line 2: .*hexadecimal, 16.*decimal number 10/),
    );
    expect(await convert('#0010\n', '--from 16')).toMatchObject(success('10\n'));
  });
});

describe.concurrent('remarks', () => {
  it.each([
    ['# made today\nt,v«,v_base16»\n1,10«,A»\n# paused\n//again\n2,11«,B»\n\nEnd of report\nPage 1\n', '--column v'],
    ['v,t«,v_base16»\n10,1«,A»\n# one\n# two more\n# three\n\nEnd of report\nSigned by me\nPage 1\n', '--column 1'],
    ['t,v«,v_base16»\r\n1,10«,A»\r\n\x1a', '--column v'],
    ['t,v«,v_base16»\r\n1,10«,A»\x1a\x1a', '--column v'],
    ['# made today, by me\nt,v«,v_base16»\n1,10«,A»\n', '--column 2'],
    ['```\nt,v«,v_base16»\n1,10«,A»\n```\n', '--column v'],
    ['t,v«,v_base16»\n#1,10«,A»\n# two,11«,B»\n', '--column v'],
  ])('stay as they are in %j', expectAdded);

  it('are left out of a list and of a new layout', async () => {
    expect(await convert('# sizes\n10\n11\x1a', '')).toMatchObject(success('A\nB\n'));
    expect(await convert('t,v\n# paused\n1,10\n(1 row)\n')).toMatchObject(success('t,v,v_base16\n1,10,A\n'));
  });

  it.each([
    't,v\n1,10\nEnd of report\n',
    't,v\n1,10\n\nEnd\n',
    't,v\n1,10\n\nThe end\nMade today, by me\n',
    '# log\nt,v\n1,10\n# paused, then resumed\n',
  ])('get a note where they could be a row, as in %j', async (input) => {
    expect(await convert(input)).toMatchObject(noted('t,v,v_base16\n1,10,A\n', /line \d: .*not converted/));
  });

  it.each([
    'v,t\n10,a\n#N/A,b\n',
    'v,t\n10,a\n#12,b\n',
    'v,t\n10,a\n# 12,\n',
    'v\n10\n#REF!\n',
    'v\n10\n####\n',
    'v\n10\nnot measured\n',
    't,v\n1,10\n#2\n',
    't,v\n1,10\nbolts\n',
    't,v\n1,10\n# of bolts,ten\n',
    't,v\n1,10\nHex bolts\n2,11\n',
    't,v\n1,10\n2,ten\n',
    't,v\n1,10\nThe end\nbolts,1x\n',
  ])('do not hide the bad row in %j', async (input) => {
    expect(await convert(input)).toMatchObject(refusal(/^bxc: line 3: /));
  });
});

describe.concurrent('a text table', () => {
  it.each(
    Object.entries({
      Markdown: lines(
        '# Sizes',
        '',
        '| n | v |« v_base16 |»',
        '|:--|--:|«----------|»',
        '| a \\| b | `255` |« FF       |»',
        '| - | |«          |»',
        '',
        'More | text',
      ),
      'Markdown with no edges': lines('n | v«    | v_base16»', '--- | ---«| --------»', 'a | 255«  | FF»'),
      psql: lines(
        ' n |  v  «| v_base16»',
        '---+-----«+----------»',
        ' a | 255« | FF»',
        '   |  10« | A»',
        '(2 rows)',
        '',
      ),
      'one column of psql': lines('  v  «| v_base16»', '-----«+----------»', ' 255« | FF»', '(1 row)'),
      MySQL: lines(
        'mysql> select 1;',
        '+---+-----+«----------+»',
        '| n | v   |« v_base16 |»',
        '+---+-----+«----------+»',
        '| a | 255 |« FF       |»',
        '+---+-----+«----------+»',
        '1 row in set (0.00 sec)',
      ),
      'box characters': lines(
        '┌─────«┬──────────»┐',
        '│ v   │« v_base16 │»',
        '├─────«┼──────────»┤',
        '│ 255 │« FF       │»',
        '└─────«┴──────────»┘',
      ),
      'spaces in cells and gaps': lines(
        'Name       v Mounted on«  v_base16»',
        'New York 255 /«           FF»',
        '漢字      10 /a b«        A»',
        '# off',
        'none         /c',
      ),
      'an underlined header': lines('n   v«    v_base16»', '--  ---«  --------»', 'a   255«  FF»'),
      'single spaces': lines('n v«      v_base16»', 'abc 255«  FF»', 'd 10«     A»'),
    }),
  )('gains a column and stays one: %s', async (_, text) => {
    await expectAdded(text);
    const again = await convert(text.replace(ADDED, '$1'), '--from 16 --to 10 --column v_base16 --format json');
    expect(JSON.parse(again.stdout)[0].v_base16_base10).toBe('255');
  });

  it('may have no header, as in a listing of files', () =>
    expectAdded(lines('total 8', '-rw- 1 me 4096 Dec  1 a b«  1000»', 'drwx 2 us   10 Dec 21 c«    A»'), '--column 4'));

  it('is the first of a document that has the column', async () => {
    const table = (name, value) => `| ${name} |\n|---|\n| ${value} |\n\n`;
    const input = table('x', 1) + table('v', 10) + table('v', 11);
    expect(await convert(input)).toMatchObject(noted('v,v_base16\n10,A\n', /line 9: Another table/));
  });

  it('is read past the rows that were sampled', async () => {
    const { stdout } = await convert(`n    v\n${'a  255\n'.repeat(50_000)}bc  10\n`);
    expect(stdout === `n,v,v_base16\n${'a,255,FF\n'.repeat(50_000)}bc,10,A\n`).toBe(true);
  });

  it.each([
    [' n | v\n---+---\n a | 1\n b | 2 | 3\n', '--column v', /line 4: The row has 3 cells/],
    ['| n | v |\n|---|---|\n| a | x |\n', '--column v', /line 3: "x"/],
    ['| n | v |\n|---|---|\n| a | 1 |\n', '--column w', /columns are "n", "v"\./],
    ['n  v\na  1\nb  x\n', '--column v', /line 3: "x"/],
    ['id,file v\n1,big 5\n', '--column v', /no column "v"/],
    ['Unit v\n1 234\n2 345\n', '--column v', /no column "v"/],
    [' n | v\n---+---\n a | 17\n', '--column v --separator | --format same', /cannot be written as one cell/],
  ])('is refused in %j', async (input, flags, message) => {
    expect(await convert(input, flags)).toMatchObject(refusal(message));
  });
});
