import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bxc, CLI, folder, launch, success } from './bxc.ts';

describe('bxc practice', () => {
  const round = 'practice --topic addition --base 5 --level 2 --seed 3 --count 2';

  test('names the slip, then hints, then shows the working, and scores the round', async () => {
    const { status, stdout } = await bxc(round, { input: '236\n231\n1\n430\n' });
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /132 \+ 104.*worked in decimal.*carry was left out.*Hint: .*The result is 241.*Right\..*1 of 2 right first time/s,
    );
  });

  test('an entry that cannot be read costs no point', async () => {
    const { stdout } = await bxc(round, { input: '249\nwhat\n241u\n=241\n' });
    expect(stdout).toMatch(/"9" is not a digit.*cannot be read.*"u" is not a digit.*Right\..*1 of 1 right first time/s);
    expect(stdout).not.toContain('Hint');
  });

  test('asks for each square of the grid, and stops when the input does', async () => {
    const { stdout } = await bxc(`${round} --grid`, { input: '1\n1\n4\n2\n241\n' });
    expect(stdout.match(/^Right\.$/gm)).toHaveLength(5);
    expect(stdout).toContain('1 of 1 right first time');
    expect(stdout).toContain('Add the units column: 2 + 4. What do you carry? ');
  });

  test('lists the topics, and refuses one that is not there', async () => {
    expect((await bxc('practice')).stdout).toMatch(/^twos-complement +Two's complement$/m);
    expect(await bxc('practice --topic sums')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a topic'),
    });
    expect(await bxc('--base 36 practice')).toMatchObject(success('PRACTICE\n'));
  });
});

describe('bxc worksheet', () => {
  test("takes its format from the output's ending, and a teacher's file as it was saved", async () => {
    const cwd = folder({ 'q.txt': Buffer.from('\uFEFF# Week 1\r\n34 + 23 # <Ann> & Bo\r\n', 'utf16le') });
    expect(await bxc('worksheet --base 5 --file q.txt -o sheet.html', { cwd })).toMatchObject(success(''));
    expect(readFileSync(join(cwd, 'sheet.html'), 'utf8')).toMatch(
      /&#60;Ann&#62; &#38; Bo Work out 34 \+ 23.*<li>112<\/li>/s,
    );
  });

  test('tells the teacher, and not the pupils, when questions are repeated', async () => {
    expect(await bxc('worksheet --topic multiplication --base 2 --count 20')).toMatchObject({
      stdout: expect.not.stringContaining('repeated'),
      stderr: expect.stringMatching(/Only 8 of the 20 .* Level \d gives 20 different/),
    });
  });

  test('--no-grids leaves only the questions and their lines', async () => {
    const [full, bare] = await Promise.all(
      ['', ' --no-grids'].map((flag) => bxc(`worksheet --topic addition --count 1${flag}`)),
    );
    expect(full.stdout).toContain('·');
    expect(bare.stdout).toMatch(/^1\. Work out [^\n]+\n\n +Answer: _/m);
  });

  test('each file is a list of its own, and a doubtful label gets a note', async () => {
    const cwd = folder({ 'a.txt': '- 34 + 23 =\n- 41 x 2\n', 'b.txt': '- 5 + 3\n' });
    expect(await bxc('worksheet --file a.txt --file b.txt', { cwd })).toMatchObject({
      stdout: expect.stringMatching(/1\. 57\s+2\. 82\s+3\. -2/),
      stderr: expect.stringMatching(/b\.txt, line 1: .*minus sign/),
    });
  });

  test
    .skipIf(process.platform === 'win32')
    .each([
      'worksheet --file q.txt -o ./q.txt',
      'worksheet --file q.txt -o soft.txt',
      'worksheet --file other.txt --file hard.txt -o q.txt',
      'worksheet --file q.txt >> q.txt',
      'worksheet --file q.txt -o /dev/stdout >> q.txt',
      'worksheet --file - -o q.txt < q.txt',
      'practice --topic addition < q.txt >> q.txt',
    ])('bxc %s leaves its input alone', async (line) => {
    const cwd = folder({ 'q.txt': '1 + 1\n', 'other.txt': '2 + 2\n' });
    symlinkSync('q.txt', join(cwd, 'soft.txt'));
    linkSync(join(cwd, 'q.txt'), join(cwd, 'hard.txt'));
    expect(await launch('sh', ['-c', `"$0" "$1" ${line}`, process.execPath, CLI], { cwd }).done).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is being read'),
    });
    expect(readFileSync(join(cwd, 'q.txt'), 'utf8')).toBe('1 + 1\n');
  });

  test('a bad line is named, and nothing is written', async () => {
    const cwd = folder({ 'q.txt': '1 + 1\n7 + 1\n' });
    expect(await bxc('worksheet --base 5 --file q.txt -o sheet.tex', { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('line 2'),
    });
    expect(readdirSync(cwd)).toEqual(['q.txt']);
  });

  test.each(['worksheet', 'worksheet --topic addition --bits 8', 'worksheet --topic masks --base 5'])(
    'bxc %s is bad usage',
    async (line) => {
      expect((await bxc(line)).status).toBe(2);
    },
  );
});

test('bxc explain takes a method, and reads a pattern', async () => {
  expect((await bxc('explain --method lattice 47*85')).stdout).toContain('diagonal');
  expect((await bxc('explain --from float32 C0C80000')).stdout).toMatch(/bias.*Answer: -6\.25/s);
  expect((await bxc('explain --from 2 --from-bits 8 11100010')).stdout).toMatch(/worth -128.*Answer: -30/s);
});
