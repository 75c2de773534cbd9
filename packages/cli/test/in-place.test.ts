import { chownSync, linkSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { bxc, CLI, folder, launch, success } from './bxc.ts';

async function rewrite(content, flags = '--column n', name = 'a.csv') {
  const cwd = folder({ [name]: content });
  const outcome = await bxc(`convert --to 16 --file ${name} --output ${name} ${flags}`, { cwd });
  return { ...outcome, file: readFileSync(join(cwd, name)) };
}

// Marks the place of the added cells while a table is made up.
const ADDED = /«(.*?)»/gs;

const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
const words = fc.string({ unit: fc.constantFrom(...'xyz =+\'é°"\n\r,;\t|'), maxLength: 6 });
const tables = fc.record({
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', 'windows-1252', 'gb18030'),
  hasMark: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  title: fc.constantFrom('', 'Stock', 'n'),
  endsLastLine: fc.boolean(),
  headerEnd: lineEnd,
  rows: fc.array(
    fc.record({
      before: words,
      value: fc.integer({ min: 0, max: 1e9 }),
      after: words,
      remarks: fc.array(words, { maxLength: 2 }),
      quotesAll: fc.boolean(),
      padding: fc.constantFrom('', ' '),
      blank: fc.constantFrom(undefined, undefined, 0, 2),
      end: lineEnd,
    }),
    { minLength: 1, maxLength: 6 },
  ),
});

function tableText({ delimiter, title, endsLastLine, headerEnd, rows }) {
  let text = `${title && title + headerEnd}${['item', 'n', 'more'].join(delimiter)}«${delimiter}n_base16»`;
  for (const { before, value, after, remarks, quotesAll, padding, blank, end } of rows) {
    const cell = (content) => {
      const needsQuotes = quotesAll || /["\r\n]/.test(content) || content.includes(delimiter);
      return padding + (needsQuotes ? `"${content.replaceAll('"', '""')}"` : content) + padding;
    };
    if (blank !== undefined) text += end + delimiter.repeat(blank);
    text += `${end}${[before, String(value), after].map(cell).join(delimiter)}`;
    text += `«${delimiter}${value.toString(16).toUpperCase()}»${remarks.map((remark) => delimiter + cell(remark)).join('')}`;
  }
  return endsLastLine ? text + headerEnd : text;
}

describe.concurrent('rewriting in place', () => {
  it('gives the same bytes again once the added column is removed', async () => {
    const property = fc.asyncProperty(tables, async (table) => {
      const { encoding, hasMark } = table;
      const mark = hasMark && encoding.startsWith('utf') ? '\ufeff' : '';
      const text = mark + tableText(table);
      const before = iconv.encode(text.replace(ADDED, ''), encoding);
      const { status, stderr, file } = await rewrite(
        before,
        `--column n --quiet ${mark ? '' : `--encoding ${encoding}`}`,
      );
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      // The same text as went in, with nothing but the added cells between its pieces.
      expect(file.toString('latin1')).toBe(iconv.encode(text.replace(ADDED, '$1'), encoding).toString('latin1'));
    });
    await fc.assert(property, { numRuns: 100 });
  });

  it.each([
    ['a decimal comma', 'List\r\n\r\nx;n«;n_base16»\r\n" a ";1.024«;400»\r\n;\r\n=B5;2,5«;2,8»'],
    ['a quoted decimal comma', 'n«,n_base16»\n1/2«,"0,8"»\n"2,5"«,"2,8"»\n'],
    ['one column of decimal commas', 'n«;n_base16»\n2,5«;2,8»\n'],
    ['the decimal mark of another column', 'n;price«;n_base16»\n1/2;3,50«;0,8»\n'],
    ['a result that looks like a formula', "x,n«,n_base16»\n@a,-255«,'-FF»\n"],
    ['delimiters at the ends of rows', 'x,n«,n_base16»,\na,10«,A»,\nb,«,»,\n'],
    ['a short row', 'n,x,y«,n_base16»\n10«,,,A»\n11,a,b«,B»\n12,a,b«,C»'],
    ['a row named like the header', ',n«,n_base16»\nmin,1«,1»\nmax,2«,2»\nn,3«,3»\n'],
    ['a table that does not quote', 'x\tn«\tn_base16»\n"Big" box\t10«\tA»\n"Tall\t11«\tB»\nsmall"\t12«\tC»\n'],
    ['many pieces', `x,n«,n_base16»\r\n${'"é\r\n😀",255«,FF»\r\n\r\n'.repeat(30_000)}`],
  ])('adds only a column with %s', async (_, text) => {
    const { file, ...outcome } = await rewrite(text.replace(ADDED, ''));
    expect(outcome).toMatchObject(success(''));
    expect(file.toString() === text.replace(ADDED, '$1') || file.toString().slice(0, 200)).toBe(true);
  });

  it('keeps a line end whose two bytes are read apart', async () => {
    const text = `1.5  \r\n${'1.5\r\n'.repeat(14_000)}`;
    expect(text.slice(2 ** 16 - 1, 2 ** 16 + 1)).toBe('\r\n');
    expect((await rewrite(text, '', 'a.txt')).file.toString() === text.replaceAll('5', '8')).toBe(true);
  });

  it('does not mix encodings when a late row shows that the file is not UTF-8', async () => {
    const before = Buffer.from(`x,n\n${'a,1.5\n'.repeat(14_000)}\xe9,1\n`, 'latin1');
    const { stderr, file } = await rewrite(before, '--column n --suffix subscript');
    expect([stderr, file.equals(before)]).toEqual([expect.stringMatching(/turned out to be windows-1252/), true]);
  });

  it('keeps characters that have two codes', async () => {
    const { file } = await rewrite(
      Buffer.from('x|n\n\x87\x90\x83\x7c|10|\x83\x7c\n', 'latin1'),
      '--column n --encoding shift_jis',
    );
    expect(file.toString('latin1')).toBe('x|n|n_base16\n\x87\x90\x83\x7c|10|A|\x83\x7c\n');
  });

  it.each([
    ['a.txt', '', '\ufeff 255 \r\n\r\n"2,5"\r\n1\\\r\n6', '\ufeff FF \r\n\r\n"2,8"\r\n10'],
    ['a.txt', '', '\ufeff1\\\n6', '\ufeff10'],
    ['a.txt', '--to 2', '10\r\n\r\n3', '10\tA\t1010\r\n\r\n3\t3\t11'],
    ['a.csv', '', '10\r\n\r\n11', '10,A\r\n\r\n11,B'],
  ])('keeps the layout of the list %s %s', async (name, flags, before, after) => {
    expect((await rewrite(before, flags, name)).file.toString()).toBe(after);
  });

  it.each([
    ['x,n\n', '--column n', /No numeral was converted/],
    ['Title\n\nx,n\na,\n', '--column n', /No numeral was converted/],
    ['\n\n', '', /No numeral was converted/],
    ['x,n\na,1\nb,z\n', '--column n --keep-going', /was not changed/],
    ['x,n\n\xe9,1\n', '--column n --suffix subscript', /cannot be written in windows-1252/],
    ['x,n\na,255\n', '--column n --no-quote --separator ,', /needs quotation marks/],
    ['n\n1.23457E+15\n', '--column n --strict', /line 2: /],
  ])('leaves %j alone with %s', async (text, flags, message) => {
    const before = Buffer.from(text, 'latin1');
    expect(await rewrite(before, flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
      file: before,
    });
  });

  it.each([
    '--file a.csv --output ./sub/../a.csv',
    '--file a.csv --output soft',
    '--file hard --output a.csv',
    '--output a.csv <a.csv',
  ])('is recognised in %s', POSIX, async (flags) => {
    const cwd = folder({ 'a.csv': 'Title\r\nx;n\r\na;10' });
    mkdirSync(join(cwd, 'sub'));
    symlinkSync('a.csv', join(cwd, 'soft'));
    linkSync(join(cwd, 'a.csv'), join(cwd, 'hard'));
    await launch('sh', ['-c', `"${process.execPath}" "${CLI}" convert --to 16 --column n ${flags}`], { cwd }).done;
    for (const name of ['a.csv', 'hard']) {
      expect(readFileSync(join(cwd, name), 'utf8')).toBe('Title\r\nx;n;n_base16\r\na;10;A');
    }
  });

  it('keeps the group of the file', POSIX, async () => {
    const cwd = folder({ a: '10\n' });
    const group = process.getuid() === 0 ? 4321 : process.getgroups().at(-1);
    chownSync(join(cwd, 'a'), process.getuid(), group);
    expect(await bxc('convert --to 16 --file a --output a', { cwd })).toMatchObject(success(''));
    expect(statSync(join(cwd, 'a')).gid).toBe(group);
  });
});

it('--format same writes whole lines before a bad row', async () => {
  const outcome = await bxc('convert --to 16 --column n --format same', { input: 'x,n\r\na,10\r\nb,z\r\n' });
  expect(outcome).toMatchObject({ status: 1, stdout: 'x,n,n_base16\r\na,10,A\r\n' });
});

it('--format same does the same for any output', async () => {
  const input = Buffer.from('\ufeffTitle\r\nx;n\r\na;2,5\r\n\r\n', 'utf16le');
  const { bytes } = await bxc('convert --to 16 --column n --format same', { input });
  expect(bytes.toString('utf16le')).toBe('\ufeffTitle\r\nx;n;n_base16\r\na;2,5;2,8\r\n\r\n');
});
