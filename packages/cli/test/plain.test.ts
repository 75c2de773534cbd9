import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bxc, folder, success } from './bxc.ts';

const THIRD = `0.${'3'.repeat(20)}`;
const ZERO = `0.${'0'.repeat(20)}`;
const lines = (texts) => texts.map((text) => `${text}\n`).join('');

/** Runs pairs of a line and its result in one batch. A line with no result must print nothing. */
async function expectResults(args, cases) {
  const results = cases.flatMap(([, result]) => result ?? []);
  expect(await bxc(args, { input: lines(cases.map(([line]) => line)) })).toMatchObject(success(lines(results)));
}

/** Writes n/d with BigInt alone: in full if it ends, and otherwise rounded to 20 places. */
function plainFraction(n, d, base) {
  const ends = (n * BigInt(base) ** 64n) % d === 0n;
  const places = ends ? 64 : 20;
  const units = (2n * (n < 0n ? -n : n) * BigInt(base) ** BigInt(places) + d) / (2n * d);
  const digits = units
    .toString(base)
    .toUpperCase()
    .padStart(places + 1, '0');
  const text = `${n < 0n && units > 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return ends ? text.replace(/\.?0*$/, '') : text;
}

it.each([2, 3, 10, 16])('calc and convert round just the fractions that never end in base %i', async (base) => {
  const denominators = [1n, 3n, 7n, 10n, 1019n, 2n ** 60n, 3n ** 60n, 10n ** 25n];
  const cases = [1n, -2n, 10n ** 30n + 7n].flatMap((n) =>
    denominators.map((d) => [`${n}/${d}`, plainFraction(n, d, base)]),
  );
  await expectResults(`--plain --to ${base}`, cases);
  await expectResults(`convert --plain --to ${base}`, cases);
  await expectResults(
    '--plain',
    cases.map(([line, result]) => [`${line} to ${base}`, result]),
  );
});

it('an irrational result is rounded once, and has no mark', () =>
  expectResults('--plain', [
    ['sqrt(2)', '1.41421356237309504880'],
    ['sqrt(16)', '4'],
    ['-exp(-100)', ZERO],
    // Rounding to 30 places first would make this a tie, which then rounds up.
    ['5e-21 - exp(-80)', ZERO],
    ['5e-21 + exp(-80)', '0.00000000000000000001'],
  ]));

it('an assignment prints nothing, even if the system could not write its value', () =>
  expectResults('--plain', [
    ['$x = 1/3'],
    [':exact', THIRD],
    ['$y = 2; $z = 3'],
    ['$w = 4; $x * $y * $z * $w', '8'],
    [':to roman'],
    ['$half = 1/2'],
    ['$half * 4', 'II'],
  ]));

it('an assignment keeps its notes', async () => {
  const expected = { status: 0, stdout: '', stderr: expect.stringContaining('1 shl 10') };
  expect(await bxc(['--plain', '$x = 1 << 10'])).toMatchObject(expected);
});

it('other systems round in their own places', () =>
  expectResults('--plain', [
    ['1/3 to -2', `0.${'01'.repeat(10)}`],
    ['1/3 to 100', `0.${new Array(20).fill(33).join(':')}`],
    ['1/3 to time', `0:00:0${THIRD}`],
    ['1/3 to float32', '3EAAAAAB'],
    ['5 to phi', '1000.1001'],
    // 0.(010) is exactly halfway between the numerals that end in 01001 and 01010.
    ['1/2 to phi', '0.01001001001001001010'],
    ['7 to 5-adic', '12'],
  ]));

it('solutions and factors are on one line', () =>
  expectResults('--plain', [
    ['31x = 25', '8'],
    ['?*? + 6 = 5*?', '2, 3'],
    ['factor(360)', '2^3 * 3^2 * 5'],
  ]));

it.each([
  ['--places 3 2', '2.000'],
  ['--digits 3 2/3', '0.667'],
  ['--rounding trunc 2/3', `0.${'6'.repeat(20)}`],
  ['--minimum-places 25 1/3', `${THIRD}33333`],
  ['--bits 8 --to 2 7/2', '00000011'],
])('bxc --plain %s follows its other options', async (args, result) => {
  expect(await bxc(`--plain ${args}`)).toMatchObject(success(`${result}\n`));
});

it.each([
  ['--places 3 1/3', '0.333'],
  ['--places source --to 2 0.1 1/3', `0.001\n0.${'01'.repeat(10)}`],
  ['--from phi 10', '1.61803398874989484820'],
  ['1234/5678', '0.21733004579077139838'],
])('bxc convert --plain %s rounds only if nothing else does', async (args, result) => {
  expect(await bxc(`convert --plain ${args}`)).toMatchObject(success(`${result}\n`));
});

it.each([
  ['1/3 to fraction', 1, 'never writes a fraction'],
  ['1/7 to 5-adic', 1, 'never end in 5-adic'],
  ['1/3e30 to gray', 1, 'whole numbers only'],
  ['1/3e30 to 8-bit binary', 1, 'whole numbers only'],
  ['11 * 11 = 121', 1, 'base 3 or any above'],
  ['11x = 1', 1, 'no base makes this true'],
  ['--fraction 1', 2, '--fraction'],
  ['--scientific 1', 2, '--scientific'],
  ['--repeat [] 1', 2, '--repeat'],
  ['--exact 1', 2, '--exact'],
])('bxc --plain %s is refused', async (args, status, message) => {
  expect(await bxc(`--plain ${args}`)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});

it('a file of expressions becomes a file of numerals', async () => {
  const cwd = folder({ 'in.txt': '$x = 3\n1/$x\n' });
  expect(await bxc('--plain --file in.txt --output out.txt', { cwd })).toMatchObject(success(''));
  expect(readFileSync(join(cwd, 'out.txt'), 'utf8')).toBe(`${THIRD}\n`);
});

it('--minimum-places adds true digits to an irrational result', async () => {
  expect(await bxc('--minimum-places 35 sqrt(2)')).toMatchObject(success('≈ 1.41421356237309504880168872420969808\n'));
});
