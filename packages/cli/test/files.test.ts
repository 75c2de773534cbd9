import { describe, expect, it } from 'vitest';
import { bxc, folder, success } from './bxc.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const refusal = (message) => ({ status: 1, stderr: expect.stringMatching(message) });
const convertFile = (name, content, flags = '') =>
  bxc(`convert --to 16 --file ${name} ${flags}`, { cwd: folder({ [name]: content }) });

const FORMS = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'mixed line ends and none at the end': (text) =>
    text
      .trimEnd()
      .replace('\n', '\r\n')
      .replace(/(?<!\r)\n/, '\r'),
  'blank lines and padding': (text) => text.replaceAll('\n', ' \n  \n\n').replaceAll(',', ' , '),
  'quoted cells': (text) => text.replace(/[^,\n]+/g, '"$&"'),
  'trailing delimiters': (text) => `${text.replaceAll('\n', ',\n')},,\n`,
};

describe.concurrent('one numeral a line', () => {
  const RESULTS = 'FF\n4D2.8\nF4240\n';

  it.each(Object.entries(FORMS))('reads %s', async (_, form) => {
    expect(await convertFile('a.txt', form('255\n1234.5\n1000000\n'))).toMatchObject(success(RESULTS));
  });

  it.each([
    ['255\n1,234.5\n1,000,000', RESULTS],
    ['255\n1.234,5\n1.000.000', RESULTS],
    ["255\n1\u00a0234,5\n1'000'000", RESULTS],
    ['1.024\n0,5', '400\n0.8\n'],
    ['1,024\n0.5', '400\n0.8\n'],
    ['1,125\n0,500', '1.2\n0.8\n'],
    ['1.125', '1.2\n'],
    ['1,23,456.5', '1E240.8\n'],
  ])('finds the decimal mark of %j', async (content, results) => {
    expect(await convertFile('a.txt', content)).toMatchObject(success(results));
  });

  it('looks for the decimal mark past the first piece of the file', async () => {
    const { stdout } = await convertFile('a.txt', `1.024\n${'100000000000000000000\n'.repeat(5000)}0,5`);
    expect(stdout.slice(0, 4)).toBe('400\n');
  });

  it('asks for --from-point if a comma is ambiguous, and obeys it', async () => {
    expect(await convertFile('a.txt', '7\n1,125')).toMatchObject(refusal(/line 2: .*--from-point/));
    expect(await convertFile('a.txt', '1,125', '--from-point ,')).toMatchObject(success('1.2\n'));
    expect(await convertFile('a.txt', '1,125', '--from-point .')).toMatchObject(success('465\n'));
  });

  it.each([
    ['a.txt', '0.5\n0,125', /line 2: .*decimal comma.*line 1/],
    ['a.txt', '1,2,456.5', /line 1: /],
    ['a.csv', '1,25\n2,50', /line 1: .*--column/],
    ['a.txt', 'id;value', /line 1: .*--column/],
    ['a.txt', 'Serial numbers\n255', /line 1: .*--column 1/],
    ['a.xlsx', 'PK\x03\x04', /Save it as CSV/],
  ])('refuses %s with %j', async (name, content, message) => {
    expect(await convertFile(name, content)).toMatchObject(refusal(message));
  });

  it('keeps going past a bad line when asked', async () => {
    const outcome = await convertFile('a.txt', '10\n\nx\n11', '--keep-going');
    expect(outcome).toMatchObject({ ...refusal(/line 3: "x"/), stdout: 'A\nB\n' });
  });
});

describe.concurrent('a column', () => {
  const TABLE = 'name,value\nCafé,255\nZoë,-0.25\n';
  const RESULT = 'name,value,value_base16\nCafé,255,FF\nZoë,-0.25,-0.4\n';

  it.each(
    Object.entries({
      ...FORMS,
      semicolons: (text) => `sep=;\n${text.replaceAll(',', ';')}`,
      tabs: (text) => text.replaceAll(',', '\t'),
      'a title that holds the name': (text) => `Value\n# Made today, by a script, at noon\n,\n${text}`,
    }),
  )('is read with %s', async (_, form) => {
    expect(await convertFile('a.csv', form(TABLE), '--column VALUE')).toMatchObject(success(RESULT));
  });

  it('is read in a Windows code page, with a note unless --encoding names it', async () => {
    const stderr = expect.stringMatching(/windows-1252.*--encoding/);
    expect(await convertFile('a.csv', latin1(TABLE), '--column 2')).toMatchObject({
      status: 0,
      stdout: RESULT,
      stderr,
    });
    const cyrillic = latin1('n,v\n\xc8\xe2\xe0\xed,10\n');
    expect(await convertFile('a.csv', cyrillic, '--column v')).toMatchObject(refusal(/line 2: .*--encoding/));
    const named = await convertFile('a.csv', cyrillic, '--column v --encoding windows-1251');
    expect(named).toMatchObject(success('n,v,v_base16\nИван,10,A\n'));
  });

  it('keeps characters that straddle two pieces of the file', async () => {
    const name = '€😀'.repeat(60_000);
    const { stdout } = await convertFile('a.csv', `n,v\n${name},10`, '--column v');
    expect(stdout === `n,v,v_base16\n${name},10,A\n`).toBe(true);
  });

  it.each([
    ['Report,\n\nn,v\na,10', '--column 2', 'n,v,v_base16\na,10,A\n'],
    ['a,10\nb,11', '--column 2', 'a,10,A\nb,11,B\n'],
    ['n,2024\na,10', '--column 2024', 'n,2024,2024_base16\na,10,A\n'],
    ['n,face\na,10', '--column 2 --from 16 --header', 'n,face,face_base16\na,10,10\n'],
    ['v\n0,5\n1,5', '--column v', 'v,v_base16\n"0,5",0.8\n"1,5",1.8\n'],
    ['n;v\na;1.024\nb;\nc;0,5', '--column v --output-delimiter ;', 'n;v;v_base16\na;1.024;400\nb;;\nc;0,5;0.8\n'],
    ['n:v\na:10', '--column v --delimiter : --format tsv', 'n\tv\tv_base16\na\t10\tA\n'],
    [
      'n,v\n漢字,10\n\x1b,1',
      '--column v --format table',
      'n        v  v_base16\n漢字    10         A\n\\u{1b}   1         1\n',
    ],
  ])('is found in %j with %s', async (content, flags, result) => {
    expect(await convertFile('a.csv', content, flags)).toMatchObject(success(result));
  });

  it.each([
    ['n,v\na,1', '--column x', /no column "x".*"n", "v"/],
    ['n,v\na,1\nb,2,3,4', '--column 4', /no column "4"/],
    ['v,v\n1,2', '--column v', /Columns 1 and 2/],
    ['n,face\na,10', '--column 2 --from 16', /--header or --no-header/],
    ['v\n1,5\n2,5', '--column 1', /title, or a header/],
    ['n;v\na;1.024', '--column v', /line 2: .*--from-point/],
    ['n,v\n"two\r\nlines",1\n\nb,x', '--column v', /line 5: "x"/],
    ['n,v\na,1\nb,1,024\nc,3', '--column v', /line 3: The row has 3 cells/],
    ['n,v\na,1\nb,"2\nc,3', '--column v', /line 3: .*no closing quotation mark/],
    [Buffer.concat([Buffer.from('n,v\né,1\n'), latin1('é,2')]), '--column v', /line 3: .*--encoding/],
    ['', '--column v', /no rows/],
  ])('is refused in case %#', async (content, flags, message) => {
    expect(await convertFile('a.csv', content, flags)).toMatchObject(refusal(message));
  });

  it('keeps a bad row, with no result, when it keeps going', async () => {
    const { status, stdout } = await convertFile(
      'a.csv',
      '__proto__,v\na,x\nb,10',
      '--column v --keep-going --format json',
    );
    expect(status).toBe(1);
    expect(JSON.parse(stdout).map(Object.values)).toEqual([
      ['a', 'x', null],
      ['b', '10', 'A'],
    ]);
  });

  it('escapes formulas unless --raw is given, and reads escaped ones back', async () => {
    const table = '=n,v\n@SUM(A1),-255\n+5,-1\n';
    const guarded = "'=n,v,v_base16\n'@SUM(A1),-255,'-FF\n+5,-1,-1\n";
    expect(await convertFile('a.csv', table, '--column v')).toMatchObject(success(guarded));
    expect(await convertFile('a.csv', table, '--column v --raw')).toMatchObject(success(guarded.replaceAll("'", '')));
    expect((await bxc('convert --from 16 --column v_base16', { input: guarded })).stdout).toContain("'-FF,-255\n");
  });
});
