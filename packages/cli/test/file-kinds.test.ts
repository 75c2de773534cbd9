import { describe, expect, it } from 'vitest';
import { bxc, folder, success } from './bxc.ts';

const refusal = (message) => ({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
const noted = (message) => ({ status: 0, stderr: expect.stringMatching(message) });
const onFile = (args, content, name = 'a.txt') => bxc(`${args} --file ${name}`, { cwd: folder({ [name]: content }) });
const lastCells = ({ stdout }) => stdout.match(/[^,\t\n]+$/gm);

describe.concurrent('a file of digits', () => {
  const PLACES = '718281828459045235360287471352662497757247093699959574966967';
  const wrap = (text, width, indent = '') => text.match(new RegExp(`.{1,${width}}`, 'g')).join(`\n${indent}`);

  it.each([
    ['five places a line', `2.${wrap(PLACES, 5, '  ')}`],
    ['twelve places a line, with no indent', `2.${wrap(PLACES, 12)}`],
    ['a tab for an indent', `\t2.${wrap(PLACES, 25, '\t')}`],
    ['lines cut at 4 columns', wrap(`2.${PLACES}`, 4)],
    ['lines cut at 36 columns', wrap(`2.${PLACES}`, 36)],
    ['an indent that counts in the width', `2.${PLACES.slice(0, 14)}\n      ${wrap(PLACES.slice(14), 10, '      ')}`],
    ['the units on their own line', `2.\n${wrap(PLACES, 20)}`],
    ['groups of five', `2.${wrap(wrap(PLACES, 5).replaceAll('\n', ' '), 18, '  ')}`],
    ['a comment and counts of places', `# The number e\n2.${wrap(PLACES, 20).replaceAll('\n', ' // 20 more\n')}`],
  ])('with %s gets a note, whose --join gives the number', async (_, content) => {
    expect(await onFile('convert', content)).toMatchObject(noted(/give --join/));
    expect(await onFile('convert --join', content)).toMatchObject(success(`2.${PLACES}\n`));
  });

  it('gets the note for an integer in narrow lines', async () => {
    expect(await onFile('convert', wrap(PLACES, 14))).toMatchObject(noted(/give --join/));
  });

  it.each(['1.5\n2\n3', '12.50\n10000\n20000\n30000', '3.141592653589793\n42', '1700000000\n1700000060\n0'])(
    'is not suspected in the list %j',
    async (content) => {
      expect(await onFile('convert', content)).toMatchObject({ status: 0, stderr: '' });
    },
  );
});

describe.concurrent('an index before each value', () => {
  it.each([
    ['# squares\n1 1\n2 4\n10 100\n', ['1', '4', '64']],
    ['1 1\n2 100\n3 200\n', ['1', '64', 'C8']],
    [' 9   81\n10  100\n', ['51', '64']],
    ['1\t1\n2\t16\n', ['1', '10']],
    ['1 -1\n2 16\n', ['-1', '10']],
    ['1 2 10\n2 3 11\n', ['A', 'B']],
  ])('in %j is answered with a --column that works', async (content, results) => {
    const [flag] = /--column \d/.exec((await onFile('convert --to 16', content)).stderr);
    const outcome = await onFile(`convert --to 16 ${flag}`, content);
    expect(outcome).toMatchObject({ status: 0, stderr: '' });
    expect(lastCells(outcome)).toEqual(results);
  });

  it('is still joined to the value without the flag', async () => {
    expect(await onFile('convert', '3 8\n4 16\n')).toMatchObject({ ...noted(/--split/), stdout: '38\n416\n' });
  });
});

describe.concurrent('a comment in a list', () => {
  it.each(['  // one', '// entry one', '\t# 1', ' #first', ' ; entry 1', ' -- entry 1', ' /* 1 */', ' //'])(
    'may follow a numeral as %j',
    async (comment) => {
      expect(await onFile('convert --from 16', `1F${comment}\r\n20\n`)).toMatchObject(success('31\n32\n'));
    },
  );

  it('may fill a line, and may follow several numerals', async () => {
    const content = '; table\n-- table\n/* table */\n// table\n0A 0B // row 0\n#0C #0D\n';
    expect(await onFile('convert --from 16 --split', content)).toMatchObject(success('10\n11\n12\n13\n'));
  });

  it('stays in a file that is rewritten', async () => {
    const outcome = await onFile('convert --from 16 --format same', '// 10\n10  // was 10\n');
    expect(outcome).toMatchObject(success('// 10\n16  // was 10\n'));
  });

  it.each(['7//2', '1 ; 2', '5 -- 3', '12 #13', '12 #N/A', '1 /* a */ 2', '#N/A', '1G // one'])(
    'is no excuse for %j',
    async (line) => {
      expect(await onFile('convert', line)).toMatchObject(refusal(/line 1: /));
    },
  );

  it('is not recognised if its mark is a digit', async () => {
    expect(await onFile('convert --from base64 --join', 'B//\n//\n')).toMatchObject(success(`${2 ** 25 - 1}\n`));
  });
});

describe.concurrent('bytes in hexadecimal', () => {
  it.each([
    ['xxd', '00000000: 4f6b 210a                                Ok!.\n'],
    ['xxd -g1', '00000100: 4f 6b 21 0a  Ok!.\n'],
    ['hexdump -C', '00000000  4f 6b 21 0a                                       |Ok!.|\n00000004\n'],
    ['hexdump', '0000000 6b4f 0a21\n0000004\n'],
    ['od', '0000000 065517 005041\n0000004\n'],
    ['od -Ax -tx1', '000000 4f 6b 21 0a\n000004\n'],
  ])('are refused as a dump from %s', async (_, input) => {
    for (const system of ['hex', 'base16']) {
      expect(await bxc(`decode ${system}`, { input })).toMatchObject(refusal(/hex dump.*xxd -p/));
    }
  });

  it.each(['hex', '16', 'base16'])('are read by decode %s in spaced pairs, each of them one byte', async (system) => {
    const outcome = await bxc(`decode ${system}`, { input: ' 00 0a  4F\t6b\n ff\n' });
    expect(outcome).toMatchObject({ status: 0, stderr: '', bytes: Buffer.of(0, 10, 0x4f, 0x6b, 255) });
  });

  it('are read from left to right in wider groups, with a note about their order', async () => {
    const outcome = await bxc('decode hex', { input: '6b4f 0a21' });
    expect(outcome).toMatchObject({ status: 0, stdout: 'kO\n!', stderr: expect.stringContaining('opposite order') });
  });

  it.each(['4f 6 b', '4f 6g', '4f 6b\n*\n21'])('are refused in the groups %j', async (input) => {
    expect(await bxc('decode hex', { input })).toMatchObject(refusal(/line \d: .*digit/));
  });
});

describe.concurrent('JSON', () => {
  const records = [
    { id: 1, size: '10' },
    { id: 2, size: '11' },
  ];

  it.each([
    JSON.stringify(records),
    JSON.stringify(records, null, 2),
    JSON.stringify({ records }, null, '\t'),
    records.map((record) => `${JSON.stringify(record)}\n`).join(''),
    JSON.stringify(['10', '11'], null, 2),
  ])('is named in the refusal of %j', async (content) => {
    for (const flags of ['--column size', '--column 2', '']) {
      expect(await onFile(`convert ${flags}`, content)).toMatchObject(refusal(/is JSON.*CSV, TSV, text tables/));
    }
  });

  it('is not seen in brackets that belong to a table', async () => {
    expect(await onFile('convert --column x', '[1],n\na,2\n')).toMatchObject(refusal(/no column "x"/));
    expect(lastCells(await onFile('convert --column 2 --to 16', '[1,10,3]\n[4,11,6]\n'))).toEqual(['A', 'B']);
  });
});

describe.concurrent('points that may separate thousands', () => {
  it.each([
    ['--column n', 'x\tn\na\t2.048\nb\t16\n', ['n_base10', '2.048', '16'], ['n_base10', '2048', '16']],
    ['--column n', 'x,n\na,16\nb,-4.096\n', ['n_base10', '16', '-4.096'], ['n_base10', '16', '-4096']],
    ['--column n', 'x|n\na|12.000\n', ['n_base10', '12'], ['n_base10', '12000']],
    ['', '1.500\n2.250\n', ['1.5', '2.25'], ['1500', '2250']],
  ])('get a note with %j in %j, whose flag works', async (flags, content, fractions, thousands) => {
    const outcome = await onFile(`convert ${flags}`, content);
    expect(outcome).toMatchObject(noted(/^bxc: note: .*--from-point "," for thousands.\n$/));
    expect(lastCells(outcome)).toEqual(fractions);
    for (const [point, results] of Object.entries({ '.': fractions, ',': thousands })) {
      const settled = await onFile(`convert ${flags} --from-point ${point}`, content);
      expect([settled.stderr, lastCells(settled)]).toEqual(['', results]);
    }
  });

  it.each(['x\tn\na\t2.048\nb\t0.5\n', 'x\tn\n1.25\t2.048\n2.5\t16\n'])(
    'get none where %j decides',
    async (content) => {
      expect(await onFile('convert --column n', content)).toMatchObject({ status: 0, stderr: '' });
    },
  );
});

describe.concurrent('a flag overrules a guess', () => {
  it.each([
    ['--column 2 --header', 'x;\na;10\n', 'x,,base16\na,10,A\n'],
    ['--column 2 --header', 'x\na,10\nb,11\n', 'x,,base16\na,10,A\nb,11,B\n'],
    ['--column 2 --header --format same', 'x\na,10\nb,11\n', 'x,,base16\na,10,A\nb,11,B\n'],
    ['--column 2 --header', 'x,\na,\nb,11\n', 'x,,base16\na,,\nb,11,B\n'],
    ['--column 3 --header', 'Stock\n\nx,,\na,b,10\n', 'x,,,base16\na,b,10,A\n'],
    ['--column 1 --header', ',x\n10,a\n', ',x,base16\n10,a,A\n'],
    ['--column 2 --header --from 16', 'x,\na,ff\nb,10\n', 'x,,base16\na,ff,FF\nb,10,10\n'],
    ['--column 2 --header', 'Stock\n\nx,2024\na,10\n', 'x,2024,2024_base16\na,10,A\n'],
    ['--column 2 --header', 'Stock,\nx,n\na,10\n', 'x,n,n_base16\na,10,A\n'],
    ['--column 1 --header --delimiter ,', 'n\n10,5\n11,5\n', 'n,,n_base16\n10,5,A\n11,5,B\n'],
    ['--column 2 --no-header', 'x,\na,10\n', 'x,,\na,10,A\n'],
    ['--column 2', '5 243\n6 729\n', '5,243,F3\n6,729,2D9\n'],
    ['--column 2 --encoding utf-16be', Buffer.from('一一,10\n', 'utf16le').swap16(), '一一,10,A\n'],
  ])('with %s for %j', async (flags, content, result) => {
    expect(await onFile(`convert --to 16 ${flags}`, content)).toMatchObject(success(result));
  });

  it('and is offered where the guess fails', async () => {
    expect(await onFile('convert --column 2', 'x,\na,10\n')).toMatchObject(refusal(/give --header/));
  });
});

it.concurrent.each(['convert --encoding hex', 'calc --encoding BASE-64', 'convert 1 --encoding Hex'])(
  'bxc %s is bad usage, because that is no text encoding',
  async (args) => {
    expect(await bxc(args, { input: '1\n' })).toMatchObject({ ...refusal(/text encoding/), status: 2 });
  },
);
